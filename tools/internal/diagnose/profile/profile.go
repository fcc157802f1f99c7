// Package profile charges every instruction of a guest, and its KA10 time, to
// the calls that led to it. It runs the machine a step at a time, and changes nothing in it.
package profile

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	pprof "github.com/google/pprof/profile"

	"pdp10/cpu"
	"pdp10/monitor"
	"pdp10/tools/internal/guest"
	"pdp10/tools/internal/toolchain/dis"
)

// maxDepth is the longest call stack that is kept. Deeper calls are charged to its last.
const maxDepth = 200

// A site is an address that has run. With the flag interpreted, it is the atom of an interpreted function.
type site uint32

const interpreted site = 1 << 18

// A node is a site, as reached by one chain of calls.
type node struct {
	site               site
	parent             *node
	children           map[site]*node
	depth              int
	instructions, time int64
}

func (n *node) child(s site) *node {
	c := n.children[s]
	if c == nil {
		if n.children == nil {
			n.children = map[site]*node{}
		}
		c = &node{site: s, parent: n, depth: n.depth + 1}
		n.children[s] = c
	}
	return c
}

// A frame is an active call. It has returned once its stack is lower than height.
type frame struct {
	node   *node
	ac     int
	height cpu.Addr
}

// A Profiler gathers the profile of one job.
type Profiler struct {
	// Paused leaves instructions out.
	Paused bool

	root   node
	frames []frame
	loads  int

	program *guest.Program
	err     error // why the image could not be inspected
}

// New returns an empty profile.
func New() *Profiler { return &Profiler{} }

func (p *Profiler) top() *node {
	if len(p.frames) == 0 {
		return &p.root
	}
	return p.frames[len(p.frames)-1].node
}

// under returns the node for a site in the present call. The interpreter's own
// calls are left out from between one LISP function and the next.
func (p *Profiler) under(s site) *node {
	n := p.top()
	for k := p.program.Kernel; k != nil && s >= site(k.CodeEnd) && n.parent != nil && n.site < site(k.CodeEnd); {
		n = n.parent
	}
	if n.depth > maxDepth {
		n = n.parent
	}
	return n.child(s)
}

// Execute is for monitor.Config.
func (p *Profiler) Execute(j *monitor.Job, budget int) (stop cpu.Stop) {
	const opPUSHJ, firstMonitorCall, uuoHandler = 0o260, 0o40, 0o41
	c := j.CPU
	if p.program == nil || p.loads != j.Loads {
		c.Close() // the interpreter is better at single steps
		p.program, p.err = guest.Inspect(c)
		p.loads, p.frames = j.Loads, nil
	}
	for ; budget > 0 && stop == cpu.BudgetSpent; budget-- {
		if atom, pops := p.program.Entering(); atom != 0 {
			p.frames = append(p.frames, frame{p.under(interpreted | site(atom)), guest.P, p.program.Depth() - cpu.Addr(pops)})
		}
		here, w, before := p.under(site(c.PC)), c.Read(c.PC), c.Time
		stop = c.Run(1)
		if !p.Paused {
			here.instructions, here.time = here.instructions+1, here.time+int64(c.Time-before)
		}
		if w.Opcode() > 0 && w.Opcode() < firstMonitorCall {
			w = c.Read(uuoHandler)
		}
		p.dropReturned()
		if w.Opcode() == opPUSHJ {
			p.frames = append(p.frames, frame{here, w.AC(), p.program.Height(w.AC())})
		}
	}
	return stop
}

func (p *Profiler) dropReturned() {
	for n := len(p.frames) - 1; n >= 0 && !p.program.StacksMoving(); n-- {
		if p.program.Height(p.frames[n].ac) >= p.frames[n].height {
			return
		}
		p.frames = p.frames[:n]
	}
}

// A Sample is the cost of one stack of functions, the latest first.
type Sample struct {
	Stack              []string
	Instructions, Time int64
}

// Samples names the sites by what is in the job's core now.
func (p *Profiler) Samples(j *monitor.Job) []Sample {
	program, _ := guest.Inspect(j.CPU) // Encode reports the error
	routines, _ := program.Functions()
	for _, l := range guest.Labels(j.Image()) {
		if last := l.Name[len(l.Name)-1]; last < '0' || last > '9' { // the others are inside routines
			routines = append(routines, l)
		}
	}
	routines = dis.Sorted(routines)
	name := func(s site) string {
		if s&interpreted != 0 {
			return program.Show(cpu.Addr(s&^interpreted), 40)
		}
		if routine, ok := routines.Before(cpu.Addr(s)); ok {
			return routine.Name
		}
		return fmt.Sprintf("%06o", s&^0o77)
	}
	samples := map[string]*Sample{}
	var visit func(n *node, callers []string)
	visit = func(n *node, callers []string) {
		for s, c := range n.children {
			stack := append([]string{name(s)}, callers...)
			if key := strings.Join(stack, "\n"); c.instructions != 0 {
				if samples[key] == nil {
					samples[key] = &Sample{Stack: stack}
				}
				samples[key].Instructions += c.instructions
				samples[key].Time += c.time
			}
			visit(c, stack)
		}
	}
	visit(&p.root, nil)
	var list []Sample
	for _, key := range slices.Sorted(maps.Keys(samples)) {
		list = append(list, *samples[key])
	}
	return list
}

// Encode returns the profile in the format of pprof.
func (p *Profiler) Encode(j *monitor.Job) ([]byte, error) {
	if p.err != nil {
		return nil, p.err
	}
	image := &pprof.Mapping{ID: 1, File: j.Program, HasFunctions: true}
	out := &pprof.Profile{
		SampleType:        []*pprof.ValueType{{Type: "instructions", Unit: "count"}, {Type: "ka10", Unit: "nanoseconds"}},
		DefaultSampleType: "ka10", Mapping: []*pprof.Mapping{image},
	}
	locations := map[string]*pprof.Location{}
	for _, s := range p.Samples(j) {
		sample := &pprof.Sample{Value: []int64{s.Instructions, s.Time}}
		for _, name := range s.Stack {
			if locations[name] == nil {
				id := uint64(len(locations) + 1)
				f := &pprof.Function{ID: id, Name: name}
				locations[name] = &pprof.Location{ID: id, Mapping: image, Line: []pprof.Line{{Function: f}}}
				out.Function, out.Location = append(out.Function, f), append(out.Location, locations[name])
			}
			sample.Location = append(sample.Location, locations[name])
		}
		out.Sample, out.DurationNanos = append(out.Sample, sample), out.DurationNanos+s.Time
	}
	var data bytes.Buffer
	err := out.Write(&data)
	return data.Bytes(), err
}
