// Package native is a tracing JIT. A trace is one path that the program has taken through
// hot code, translated to host code while the interpreter ran it. Wherever the program could
// go another way, the trace has a guard that exits. Each trace has a slot in a dispatch table,
// and links.go chains traces with direct jumps. docs/background/architecture.md says more.
package native

import (
	"pdp10/cpu/internal/interpret"
	"pdp10/cpu/internal/ka10"
	"pdp10/cpu/internal/native/host"
)

const (
	hot         = 16 // an address that is jumped to this often gets a trace
	maxVariants = 10

	traced      = 254 // the heat of a slot whose trace is installed, or is waiting to be
	untraceable = 255 // the heat of a slot whose first instruction cannot be translated
	coldLength  = 8   // the interpreter runs at least this many instructions of cold code
	maxChanges  = 2   // a translated word that has been overwritten this often is read at run time

	// Costs are in units of one interpreted instruction. The engine may spend on translation half of
	// what the program has run, plus a starting credit. If entering and leaving traces costs
	// more than they save, it backs off and lets the interpreter run for a while.
	costOfTrace   = 500
	firstCredit   = 1200 * costOfTrace
	maxCredit     = 4 << 20
	backoffLength = 100_000
	maxLoss       = 200_000
)

// A store keeps the code of traces, and runs it. Each method that reports a failure means that the host has refused.
type store interface {
	// reset forgets all traces.
	reset() bool
	// install fills the slots of some traces. It also fails if there is no room.
	install(traces []trace) bool
	// drop is told of a slot that has been emptied.
	drop(slot uint32) bool
	// link may make traces jump straight to each other. With now set, it does not wait for a batch.
	link(now bool) bool
	// run runs the frame's slot.
	run()
	release()
}

// A variant is a further trace for an address, which is tried when a guard on the first instruction fails.
type variant struct {
	pc    ka10.Addr
	depth int
}

// An Engine runs a machine by native code, once it has been started, and until then by the interpreter.
type Engine struct {
	c           *ka10.Machine
	interpreter *interpret.Engine
	frame       *host.Frame
	code        store
	host        host.Host
	filled      []uint32 // the slots that have had traces
	traps       uint32   // the value of Machine.Traps that the traces assume
	heat        *[host.SlotCount]uint8
	changes     *[ka10.MemorySize]uint8
	users       *users // nil until the first trace is wanted
	translator  translator
	variants    []variant
	waiting     []trace
	missed      int // how often the program has reached a waiting trace

	credit  int  // what may still be spent on translation
	loss    int  // how much more the recent exits from traces have cost than the traces saved
	backoff int  // instructions that are still to be left to the interpreter
	eager   bool // for tests: translate everything at once
}

// New returns a machine and its engine.
func New() (*ka10.Machine, *Engine) {
	frame := new(host.Frame)
	frame.Machine.Init()
	return &frame.Machine, &Engine{c: &frame.Machine, interpreter: interpret.New(&frame.Machine), frame: frame}
}

// Start begins to make code, and reports whether this processor and its system allow that.
func (n *Engine) Start() bool {
	if n.host != nil {
		return true
	}
	n.host, n.code = newStore(n.frame)
	if n.host != nil {
		n.credit, n.backoff, n.interpreter.Shared = firstCredit, warmUp, true
		n.heat, n.changes = new([host.SlotCount]uint8), new([ka10.MemorySize]uint8)
	}
	return n.host != nil
}

// Stop goes back to the interpreter, and releases the code.
func (n *Engine) Stop() {
	if n.host != nil {
		n.dropTraces()
		n.code.release()
		n.interpreter.Shared = false
		*n = Engine{c: n.c, interpreter: n.interpreter, frame: n.frame}
	}
}

func (n *Engine) dropTraces() {
	if n.users != nil {
		n.users.forgetAll(n.c)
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
	} else {
		n.users = new(users)
	}
	n.variants, n.traps = nil, c.Traps
	n.frame.CarryFlags, n.frame.Constants = ka10.CarryFlags, host.Constants
	return n.code.reset()
}

// invalidate drops the traces whose code has been overwritten. It returns false if native code cannot go on.
func (n *Engine) invalidate() bool {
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
		n.changes[a] = min(n.changes[a]+1, maxChanges)
		for slot := range n.users.take(a) {
			n.frame.Slots[slot], n.heat[slot] = 0, 0
			if !n.code.drop(slot) {
				return false
			}
		}
	}
	return true
}

// Run runs at most budget instructions.
func (n *Engine) Run(budget int) (stop ka10.Stop) {
	c := n.c
	if n.host == nil {
		return n.interpreter.Run(budget)
	}
	end := c.Instructions + uint64(budget)
	for stop == ka10.BudgetSpent && c.Instructions < end {
		left, before := int(end-c.Instructions), c.Instructions
		switch {
		case n.backoff > 0 && !n.eager:
			stop = n.interpreter.Run(min(left, n.backoff))
			n.backoff -= int(c.Instructions - before)
		case n.loss > maxLoss && !n.eager:
			n.backoff, n.loss = 10*backoffLength, maxLoss-backoffLength/10
		case (c.Stale().Any() || n.users == nil || c.Traps != n.traps) && !n.invalidate(), !n.code.link(n.eager):
			n.Stop()
			return n.interpreter.Run(left)
		case c.Flags&ka10.ByteInterrupt != 0:
			stop = n.interpreter.Run(1)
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
		most := min(left, host.MaxBudget)
		n.frame.Budget, n.frame.Slot, n.frame.LowCore = int64(most), uint64(slot), int64(c.Segments().LowEnd-ka10.Accumulators)
		n.code.run()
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
		return n.interpreter.Run(left)
	case heat == untraceable:
		return c.Step()
	case heat == traced:
		if n.missed++; n.missed >= maxMissed {
			n.install()
			return ka10.BudgetSpent
		}
		return n.interpreter.RunUntil(left, left-coldLength)
	case heat >= hot && left >= host.MaxTrace && n.credit >= 0 || n.eager:
		return n.record(slot, left)
	}
	n.heat[slot] = min(n.heat[slot]+1, hot)
	return n.interpreter.RunUntil(left, left-coldLength)
}
