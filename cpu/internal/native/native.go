// Package native runs hot code as traces. A trace is one path that the
// program has taken, made into host code as the interpreter took it. Wherever
// the program could go another way, the trace has a guard, which leaves it.
// Each trace has a slot in a table, and links.go joins them by direct jumps.
// docs/architecture.md says more.
package native

import (
	"pdp10/cpu/internal/interpret"
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

const (
	hot         = 40 // a place that is jumped to so often gets a trace
	joinAt      = 8  // a trace that is this long ends where another starts
	maxVariants = 10

	codeCacheSize = 16 << 20

	traced     = 254 // the heat of a slot that has a trace, or is waiting for it
	mostMissed = 30  // visits to waiting traces, before they are installed
	hopeless   = 255 // the heat of a slot that cannot have a trace
	coldLength = 8   // the least that the interpreter runs of cold code
	restless   = 2   // a word that has changed under traces so often is read each time

	// The engine keeps accounts, in units of one interpreted instruction. It may spend on
	// traces half of what the program has run, and some more to start with. When even running
	// those that it has is a loss, the interpreter has the machine for a while.
	costOfExit  = 10
	costOfTrace = 2000
	firstCredit = 300 * costOfTrace
	maxCredit   = 4 << 20
	restLength  = 100_000
	maxLoss     = 200_000
)

type variant struct {
	pc    ka10.Addr
	depth int
}

// An Engine runs a machine by native code, once it has been started, and until then by the interpreter.
type Engine struct {
	c        *ka10.Machine
	slow     *interpret.Engine
	frame    *host.Frame
	code     *codeCache
	host     host.Host
	filled   []uint32 // the slots that have had traces
	traps    uint32   // for which the traces were made
	heat     *[host.SlotCount]uint8
	changes  *[ka10.MemorySize]uint8
	users    map[ka10.Addr][]uint32 // the slots whose traces were made from each word
	variants []variant
	links    links
	waiting  []trace
	missed   int // how often the program has come to those

	credit int  // what has been saved, less the cost of traces
	loss   int  // of late, on running traces
	rest   int  // instructions that are still to be left to the interpreter
	eager  bool // for tests: translate everything at once
}

// New returns a machine and its engine.
func New() (*ka10.Machine, *Engine) {
	frame := new(host.Frame)
	frame.Machine.Init()
	return &frame.Machine, &Engine{c: &frame.Machine, slow: interpret.New(&frame.Machine), frame: frame}
}

// Start begins to make code, and reports whether this processor and its system allow that.
func (n *Engine) Start() bool {
	if n.host != nil {
		return true
	}
	h := thisHost()
	if h == nil {
		return false
	}
	code, err := newCodeCache(codeCacheSize)
	if err == nil {
		n.code, n.host, n.credit, n.rest, n.slow.Shared = code, h, firstCredit, restLength, true
		n.heat, n.changes = new([host.SlotCount]uint8), new([ka10.MemorySize]uint8)
	}
	return err == nil
}

// Stop goes back to the interpreter, and releases the code.
func (n *Engine) Stop() {
	if n.host != nil {
		n.dropTraces()
		n.code.release()
		n.slow.Shared = false
		*n = Engine{c: n.c, slow: n.slow, frame: n.frame}
	}
}

func (n *Engine) dropTraces() {
	for a := range n.users {
		n.c.Attributes()[a] &^= ka10.IsTranslated
	}
	for _, slot := range n.filled {
		n.frame.Slots[slot] = 0
	}
	n.filled = nil
	n.c.Stale().Take()
}

// reset drops all traces. It fails if the host will not run our code.
func (n *Engine) reset() bool {
	c := n.c
	n.dropTraces()
	if n.users != nil {
		clear(n.heat[:])
	}
	n.users, n.variants, n.traps = map[ka10.Addr][]uint32{}, nil, c.Traps
	n.links = links{aimed: map[uint32][]int{}, wait: firstWait, at: c.Instructions + firstWait}
	n.code.used = 0
	gate, leave := n.host.Gates()
	if !n.code.rewrite(0, len(gate), n.host, func() { n.code.add(gate) }) {
		return false
	}
	n.frame.Leave, n.frame.CarryFlags, n.frame.Constants = n.code.address()+uintptr(leave), ka10.CarryFlags, host.Constants
	return true
}

// catchUp drops the traces that no longer fit the machine.
func (n *Engine) catchUp() bool {
	c := n.c
	if len(n.waiting) > 0 {
		n.install()
	}
	changed, listed := c.Stale().Take()
	if n.users == nil || !listed || c.Traps != n.traps {
		n.credit -= len(n.filled) * costOfTrace / 2
		return n.reset()
	}
	for _, a := range changed {
		n.changes[a] = min(n.changes[a]+1, restless)
		for _, slot := range n.users[a] {
			if !n.empty(slot) {
				return false
			}
		}
		delete(n.users, a)
	}
	return true
}

// Run runs at most budget instructions.
func (n *Engine) Run(budget int) (stop ka10.Stop) {
	c := n.c
	if n.host == nil {
		return n.slow.Run(budget)
	}
	end := c.Instructions + uint64(budget)
	for stop == ka10.BudgetSpent && c.Instructions < end {
		left, before := int(end-c.Instructions), c.Instructions
		switch {
		case n.rest > 0 && !n.eager:
			stop = n.slow.Run(min(left, n.rest))
			n.rest -= int(c.Instructions - before)
		case n.loss > maxLoss && !n.eager:
			n.rest, n.loss = 10*restLength, maxLoss-restLength/10
		case (c.Stale().Any() || n.users == nil || c.Traps != n.traps) && !n.catchUp(),
			n.links.due && (c.Instructions >= n.links.at || n.eager) && !n.aimLinks():
			n.Stop()
			return n.slow.Run(left)
		case c.Flags&ka10.ByteInterrupt != 0:
			stop = n.slow.Run(1)
		default:
			stop = n.step(left)
		}
		n.credit = min(n.credit+int(c.Instructions-before)/2, maxCredit)
	}
	return stop
}

// step runs traces for as long as there are any, and then deals with what comes next.
func (n *Engine) step(left int) ka10.Stop {
	c := n.c
	slot := c.PC & ka10.HalfMask
	if n.frame.Slots[slot] != 0 {
		most := min(left, host.MostBudget)
		n.frame.Budget, n.frame.Slot, n.frame.LowCore = int64(most), uint64(slot), int64(c.Segments().LowEnd-ka10.Accumulators)
		n.host.Call(n.code.address(), n.frame)
		done := most - int(n.frame.Budget)
		c.Instructions += uint64(done)
		n.loss = max(n.loss+costOfExit-done, -maxLoss)
		slot, left = uint32(n.frame.Slot), left-done
		if c.PC = slot; slot >= ka10.MemorySize {
			c.PC = n.variants[slot-ka10.MemorySize].pc
		}
	}

	switch heat := n.heat[slot]; {
	case left == 0, left >= host.MaxTrace && n.frame.Slots[slot] != 0:
		return ka10.BudgetSpent
	case n.frame.Slots[slot] != 0: // the trace is longer than the budget
		return n.slow.Run(left)
	case heat == hopeless:
		return n.slow.Run(1)
	case heat == traced:
		if n.missed++; n.missed >= mostMissed {
			n.install()
			return ka10.BudgetSpent
		}
		return n.slow.RunUntil(left, left-coldLength)
	case heat >= hot && left >= host.MaxTrace && n.credit >= 0 || n.eager:
		return n.record(slot, left)
	}
	n.heat[slot] = min(n.heat[slot]+1, hot)
	return n.slow.RunUntil(left, left-coldLength)
}
