package profile

import (
	"cmp"
	"maps"
	"slices"

	"pdp10/cpu"
	"pdp10/tools/internal/diagnose/srcmap"
	"pdp10/tools/internal/guest"
)

// A Cost is the work of one of the user's functions, with that of the built-in functions that it calls.
type Cost struct {
	Name               string
	Instructions, Time uint64
}

// Functions charges each instruction to the innermost active function of the user's. It keeps no tree of calls.
type Functions struct {
	lisp    *guest.Program
	sources *srcmap.Map
	costs   map[string]*Cost
	active  []call // the outermost first

	interpreted map[cpu.Addr]*Cost // by atom; nil for a function that is not the user's
	compiled    []*Cost            // by address
	visited     []bool             // by address
	located     map[*srcmap.Routine]bool
	previous    cpu.Addr // the address of the last instruction
	backtracked bool
}

// A call is over when the stack is less deep.
type call struct {
	*Cost
	depth cpu.Addr
}

// NewFunctions returns an empty profile of an image of our LISP.
func NewFunctions(lisp *guest.Program, sources *srcmap.Map) *Functions {
	return &Functions{
		lisp: lisp, sources: sources, costs: map[string]*Cost{}, interpreted: map[cpu.Addr]*Cost{},
		compiled: make([]*Cost, cpu.MemorySize), visited: make([]bool, cpu.MemorySize), located: map[*srcmap.Routine]bool{},
	}
}

// Run runs the processor as its own Run does, but an instruction at a time.
func (f *Functions) Run(budget int) (stop cpu.Stop) {
	c, backtrack := f.lisp.CPU(), cpu.Addr(0)
	if r := f.sources.Backtrack; r != nil {
		backtrack = f.lisp.Entry(r.Data[0])
	}
	for ; budget > 0 && stop == cpu.BudgetSpent; budget-- {
		f.backtracked = f.backtracked || c.PC == backtrack
		f.look(c.PC & cpu.HalfMask)
		instructions, time := c.Instructions, c.Time
		stop = c.Run(1)
		if n := len(f.active); n > 0 {
			f.active[n-1].Instructions += c.Instructions - instructions
			f.active[n-1].Time += c.Time - time
		}
	}
	return stop
}

// look brings the active calls up to date, before the instruction at an address.
func (f *Functions) look(pc cpu.Addr) {
	if f.lisp.StacksMoving() {
		return
	}
	depth := f.lisp.Depth()
	if f.backtracked && pc == f.lisp.Kernel.Evaluate {
		f.readStack()
	}
	f.dropDeeperThan(depth)
	if atom, pops := f.lisp.Entering(); atom != 0 && f.named(atom) != nil {
		f.enter(f.named(atom), depth-cpu.Addr(pops))
	}
	if jumped := pc != f.previous+1; jumped && !f.visited[pc] {
		f.visited[pc] = true
		f.locateRoutines(pc)
	}
	f.previous = pc
	if cost := f.compiled[pc]; cost != nil && (len(f.active) == 0 || f.active[len(f.active)-1].Cost != cost) {
		f.enter(cost, depth)
	}
}

func (f *Functions) dropDeeperThan(depth cpu.Addr) {
	for len(f.active) > 0 && f.active[len(f.active)-1].depth > depth {
		f.active = f.active[:len(f.active)-1]
	}
}

// enter starts a call. A tail call takes the place of its caller.
func (f *Functions) enter(cost *Cost, depth cpu.Addr) {
	f.dropDeeperThan(max(depth, 1) - 1)
	f.active = append(f.active, call{cost, depth})
}

// readStack finds the interpreted calls again, after MLISP2 has restored an earlier stack.
func (f *Functions) readStack() {
	f.active, f.backtracked = f.active[:0], false
	for _, frame := range f.lisp.Stack() {
		if frame.Kind == guest.Interpreted && f.named(frame.Function) != nil {
			f.enter(f.named(frame.Function), frame.Depth)
		}
	}
}

// named returns the cost of an interpreted function, or nil if it is not the user's.
func (f *Functions) named(atom cpu.Addr) *Cost {
	cost, asked := f.interpreted[atom]
	if !asked {
		if name := f.lisp.Name(atom); f.sources.Definition(name).Known() {
			cost = f.costOf(name)
		}
		f.interpreted[atom] = cost
	}
	return cost
}

// costOf returns the cost of a function. The program itself has no name.
func (f *Functions) costOf(name string) *Cost {
	if f.sources.IsProgram(name) {
		name = ""
	}
	if f.costs[name] == nil {
		f.costs[name] = &Cost{Name: name}
	}
	return f.costs[name]
}

// locateRoutines looks for newly loaded code of the user's, at the first jump to an address.
func (f *Functions) locateRoutines(pc cpu.Addr) {
	if f.compiled[pc] != nil || f.lisp.InKernel(pc) || f.sources.InImage(f.lisp.CPU(), pc) {
		return
	}
	var atoms map[string]cpu.Addr
	for name, r := range f.sources.Routines {
		if f.located[r] || r.Anonymous {
			continue
		}
		if atoms == nil {
			atoms = f.lisp.Atoms()
		}
		if atoms[name] != 0 && f.lisp.Entry(atoms[name]) == pc {
			f.located[r] = true
			for a := pc; a < min(pc+cpu.Addr(len(r.Words)), cpu.MemorySize); a++ {
				f.compiled[a] = f.costOf(name)
			}
		}
	}
}

// Costs returns the functions that have run, the most costly first.
func (f *Functions) Costs() []*Cost {
	return slices.SortedFunc(maps.Values(f.costs), func(a, b *Cost) int {
		return cmp.Or(cmp.Compare(b.Time, a.Time), cmp.Compare(a.Name, b.Name))
	})
}
