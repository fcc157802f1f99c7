package guest

import (
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/image"
	"pdp10/tools/internal/toolchain/dis"
)

// A FrameKind says what has put a Frame on the stacks.
type FrameKind int

// The kinds of frame.
const (
	// Interpreted is a call of an interpreted function.
	Interpreted FrameKind = iota + 1
	// Block is a PROG, an ERRSET or compiled code that has bound variables.
	Block
	// Return is a call that machine code has made.
	Return
)

// A Frame is one item that the stack walker finds.
type Frame struct {
	Kind FrameKind
	// Depth is the frame's place on P. A Block has the depth of the interpreted function that it is in.
	Depth cpu.Addr
	// Function is the atom or the LAMBDA of an Interpreted frame.
	Function cpu.Addr
	// Call is the address of the instruction that made a Return frame.
	Call     cpu.Addr
	Bindings []Binding

	start cpu.Addr // of the frame on SP
}

// A Binding is the value that a variable has in one frame. The variable is known by its value cell.
type Binding struct{ Cell, Value cpu.Addr }

// depthOver returns how far a stack pointer is above a base. It returns 0 if the program has ruined the pointer.
func (p *Program) depthOver(ac, base cpu.Addr) cpu.Addr {
	top := p.Cdr(ac)
	if top < base || !p.c.Readable(top) {
		return 0
	}
	return top - base
}

// Depth returns the number of words on P. Our LISP moves its stacks as it grows, so only depths can be compared.
func (p *Program) Depth() cpu.Addr { return p.Height(P) }

// Height returns a number that grows as the stack of an accumulator does. For P in our LISP it is the Depth.
func (p *Program) Height(ac int) cpu.Addr {
	if p.Kernel != nil && ac == P {
		return p.depthOver(P, p.Cdr(p.Kernel.stackBase))
	}
	return p.Cdr(cpu.Addr(ac))
}

// StackWord returns the word at a depth of P, in our LISP.
func (p *Program) StackWord(depth cpu.Addr) cpu.Word {
	return p.c.Read((p.Cdr(p.Kernel.stackBase) + depth) & cpu.HalfMask)
}

// StacksMoving reports whether our LISP may be moving its stacks. Until it has finished, depths mean nothing.
func (p *Program) StacksMoving() bool {
	return p.Kernel != nil && p.c.PC >= p.Kernel.movingStart && p.c.PC < p.Kernel.movingEnd
}

// Stack returns the frames of a LISP, the outermost first. It reads each word of the stacks once, whatever they hold.
func (p *Program) Stack() (frames []Frame) {
	var base cpu.Addr
	var bound []Frame
	switch {
	case p.Kernel != nil:
		base, bound = p.Cdr(p.Kernel.stackBase), p.bindingFrames()
	case p.genuine != nil:
		base = p.genuineStackBase()
	default:
		return nil
	}
	takeBlocks := func(depth cpu.Addr) {
		for ; len(bound) > 0 && bound[0].Kind == Block; bound = bound[1:] {
			bound[0].Depth = depth
			frames = append(frames, bound[0])
		}
	}
	takeBlocks(0)
	for depth, last := cpu.Addr(1), p.depthOver(P, base); depth <= last; depth++ {
		switch w := p.c.Read(base + depth); {
		case len(bound) > 0 && w == cpu.Word(p.Kernel.lambdaReturn):
			bound[0].Depth = depth
			frames, bound = append(frames, bound[0]), bound[1:]
			takeBlocks(depth)
		case p.genuine != nil && p.lambda(w.Left()) != 0: // a genuine LISP leaves the atom in a left half
			frames = append(frames, Frame{Kind: Interpreted, Depth: depth, Function: w.Left()})
		case isReturnAddress(w):
			frames = append(frames, Frame{Kind: Return, Depth: depth, Call: w.Right() - 1})
		}
	}
	return frames
}

// isReturnAddress reports whether the left half of a word has the flags that a subroutine call saves in user mode.
func isReturnAddress(w cpu.Word) bool {
	const alwaysZero = 0o7637
	return w.Left()&(cpu.UserMode|alwaysZero) == cpu.UserMode && w.Right() != 0
}

// MarkReturnAddress sets a flag that has no effect in the word at a depth of P, if that is a return address.
func (p *Program) MarkReturnAddress(depth cpu.Addr) (marked cpu.Word, ok bool) {
	const unusedFlag = 0o200 << 18
	marked = p.StackWord(depth) | unusedFlag
	if ok = isReturnAddress(marked &^ unusedFlag); ok {
		p.c.Write((p.Cdr(p.Kernel.stackBase)+depth)&cpu.HalfMask, marked)
	}
	return marked, ok
}

// bindingFrames returns the frames of SP, the outermost first. Each is a word that
// has the function in its left half, and then old value,,cell for each variable.
func (p *Program) bindingFrames() (frames []Frame) {
	base := p.Cdr(p.Kernel.bindingBase)
	saved := map[cpu.Addr]cpu.Addr{} // by the next binding of each cell
	var bindings []Binding
	for a := base + p.depthOver(SP, base); a > base; a-- {
		if cell := p.Cdr(a); cell&p.Kernel.bindingBits != 0 {
			value, rebound := saved[cell]
			if !rebound {
				value = p.Cdr(cell)
			}
			bindings, saved[cell] = append(bindings, Binding{cell, value}), p.Car(a)
			continue
		}
		slices.Reverse(bindings)
		f := Frame{Kind: Interpreted, Function: p.Car(a), Bindings: bindings, start: a}
		if f.Function == 0 {
			f.Kind = Block
		}
		frames, bindings = append(frames, f), nil
	}
	slices.Reverse(frames)
	return frames
}

// UnbindFrom changes a copy of core, so that its variables have the values that
// they had just before the interpreted function at a depth was called.
func (p *Program) UnbindFrom(core *image.Image, depth cpu.Addr) {
	stack := p.Stack()
	i := slices.IndexFunc(stack, func(f Frame) bool { return f.Kind == Interpreted && f.Depth >= depth })
	for a := p.Cdr(SP); i >= 0 && a > stack[i].start; a-- {
		if cell := p.Cdr(a); cell&p.Kernel.bindingBits != 0 && int(cell) < len(core.Low) {
			core.Low[cell] = cpu.Word(p.Car(a))
		}
	}
}

// RestOfProg returns the statements that an interpreted PROG has yet to start. It looks for the PROG just above a depth.
func (p *Program) RestOfProg(prog, depth cpu.Addr) (rest cpu.Addr, running bool) {
	const wordsSearched = 100
	statements := p.Cdr(p.Cdr(prog))
	for at := depth + 1; at+p.Kernel.progRest <= min(p.Depth(), depth+wordsSearched); at++ {
		if p.StackWord(at).Right() == statements {
			return p.StackWord(at + p.Kernel.progRest).Right(), true
		}
	}
	return 0, false
}

// Backtrace returns the names of the active functions, the innermost first, and at most so many.
// The functions in machine code are given, and those of the kernel are left out.
func (p *Program) Backtrace(compiled dis.Symbols, most int) (names []string) {
	var kernelEnd cpu.Addr
	if p.Kernel != nil {
		kernelEnd = p.Kernel.CodeEnd
	} else if p.genuine != nil {
		kernelEnd = p.genuine.codeEnd()
	}
	for _, f := range slices.Backward(append(p.Stack(), Frame{Kind: Return, Call: p.c.PC})) {
		owner, found := compiled.Before(f.Call)
		switch {
		case len(names) == most:
			return names
		case f.Kind == Interpreted:
			names = append(names, p.Show(f.Function, 30))
		case f.Kind == Return && found && owner.Addr >= kernelEnd:
			names = append(names, owner.Name)
		}
	}
	return names
}
