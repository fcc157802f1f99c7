package ka10

import "encoding/binary"

const (
	// MemorySize is the number of words that an address can name: 256K.
	MemorySize = 1 << 18
	// Accumulators is the number of accumulators. They are also addresses 0 to 17.
	Accumulators = 16
)

// Each word has a byte of attributes. An ordinary word of data has none, so
// that one test before a reference finds every special case.
const (
	IsAccumulator uint8 = 1 << iota
	IsAbsent
	IsProtected
	IsDecoded    // it is in the cache of decoded words
	IsTranslated // native code was made from it

	ReadHazards  = IsAccumulator | IsAbsent
	WriteHazards = ReadHazards | IsProtected | IsDecoded | IsTranslated
	Faults       = IsAbsent | IsProtected
)

type memory struct {
	_    Word // NoIndex
	mem  [MemorySize]Word
	attr [MemorySize]uint8
	// The native engine reads attributes eight at a time, and must not find plain core past the end.
	beyond [8]uint8
	code   [MemorySize]Decoded
	_      [2]Decoded // the interpreter may step or skip past the end
	layout Segments
}

// Segments says which words a program has.
type Segments struct {
	LowEnd, HighOrigin, HighEnd int
	Protected                   bool // the high segment is
}

// Segments returns what SetSegments has made.
func (c *Machine) Segments() Segments { return c.layout }

// SetLayout makes the segments that Segments has returned.
func (c *Machine) SetLayout(s Segments) {
	c.SetSegments(s.LowEnd, s.HighOrigin, s.HighEnd-s.HighOrigin, s.Protected)
}

// SetSegments gives the program a low segment of lowSize words, and a high
// segment of highSize words at highOrigin, write-protected if protect is set.
// Words that leave the address space are cleared.
func (c *Machine) SetSegments(lowSize, highOrigin, highSize int, protect bool) {
	lowSize = min(max(lowSize, Accumulators), MemorySize)
	highOrigin = min(max(highOrigin, lowSize), MemorySize)
	highEnd := min(highOrigin+highSize, MemorySize)
	old := c.layout.zones()
	c.layout = Segments{lowSize, highOrigin, highEnd, protect}
	for i, z := range c.layout.zones() {
		if was := old[i]; was.access == z.access { // what they have in common stays as it is
			c.setAccess(z.from, min(z.to, was.from), z.access)
			z.from = max(z.from, was.to)
		}
		c.setAccess(z.from, z.to, z.access)
	}
}

// A zone is a run of words that have the same access.
type zone struct {
	from, to int
	access   uint8
}

func (s Segments) zones() [5]zone {
	var high uint8
	if s.Protected {
		high = IsProtected
	}
	return [...]zone{{0, min(Accumulators, s.LowEnd), IsAccumulator}, {min(Accumulators, s.LowEnd), s.LowEnd, 0},
		{s.LowEnd, s.HighOrigin, IsAbsent}, {s.HighOrigin, s.HighEnd, high}, {s.HighEnd, MemorySize, IsAbsent}}
}

func (c *Machine) setAccess(from, to int, access uint8) {
	const eachByte = 0x0101010101010101
	for a := from; a < to; a++ {
		// Most of core stays as it is, so it is looked at eight words at a time.
		if a+8 <= to && binary.LittleEndian.Uint64(c.attr[a:])&(eachByte*uint64(Faults|IsAccumulator)) == eachByte*uint64(access) {
			a += 7
			continue
		}
		old := c.attr[a]
		if old&(Faults|IsAccumulator) == access {
			continue
		}
		if access == IsAbsent {
			c.stale.Overflow() // native code may count on reading it
		}
		if access == IsAbsent && (c.mem[a] != 0 || old&IsDecoded != 0) {
			c.Write(Addr(a), 0)
		}
		c.attr[a] = c.attr[a]&^Faults | access
	}
}

// Readable reports whether the program may read address a.
func (c *Machine) Readable(a Addr) bool { return a < MemorySize && c.attr[a]&IsAbsent == 0 }

// Writable reports whether the program may store into address a.
func (c *Machine) Writable(a Addr) bool { return a < MemorySize && c.attr[a]&Faults == 0 }

// Read returns the word at a, whatever its protection.
func (c *Machine) Read(a Addr) Word { return c.mem[a&HalfMask] }

// Write stores w at a, whatever its protection.
func (c *Machine) Write(a Addr, w Word) {
	a &= HalfMask
	if c.attr[a]&IsDecoded != 0 {
		c.Forget(a)
	}
	c.mem[a] = w & WordMask
}

// Forget drops what was derived from the word at a, which is about to change.
// A translated word is always a decoded one too.
func (c *Machine) Forget(a Addr) {
	a &= HalfMask
	if c.attr[a]&IsTranslated != 0 {
		c.stale.add(a)
	}
	c.code[a].Op, c.code[a].Form = OpUndecoded, 0
	c.attr[a] &^= IsDecoded | IsTranslated
}

// admit prepares a reference to a that has the given hazards, and reports
// whether it is allowed. If a is an accumulator, the clock gets saving back.
func (c *Machine) admit(a Addr, hazards uint8, saving uint64) bool {
	switch found := c.attr[a&HalfMask] & hazards; {
	case found&Faults != 0:
		return false
	case found&IsAccumulator != 0:
		c.Time -= saving
	case found != 0:
		c.Forget(a)
	}
	return true
}

// resolve works out the effective address of an instruction or a byte pointer,
// and charges for the indexing and the indirection.
func (c *Machine) resolve(w Word) (Addr, Stop) {
	for range MemorySize {
		e := w.Right()
		c.lastWord = w
		if x := w.Index(); x != 0 {
			c.lastWord = c.mem[x]
			e = (e + c.lastWord.Right()) & HalfMask
			c.Time += TimeIndex
		}
		if !w.Indirect() {
			return e, BudgetSpent
		}
		if !c.Readable(e) {
			return e, MemoryFault
		}
		c.Time += TimeIndirect
		if e < Accumulators {
			c.Time -= SavedOnFetch
		}
		w = c.mem[e]
	}
	return 0, EndlessChain // a chain longer than memory has met itself
}
