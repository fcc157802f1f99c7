package link

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pdp10/cpu"
	"pdp10/monitor/packing"
	"pdp10/tools/internal/toolchain/asm"
	"pdp10/tools/internal/toolchain/rel"
)

func assemble(t testing.TB, source string) File {
	result, err := asm.Assemble([]asm.Source{{Name: "t.mac", Data: []byte(source)}})
	if err != nil {
		t.Fatal(err)
	}
	blocks, err := rel.Decode(rel.Encode(result.Blocks))
	if err != nil || !reflect.DeepEqual(blocks, result.Blocks) {
		t.Fatalf("the .REL file does not read back: %v", err)
	}
	return File{Name: "t.rel", Blocks: blocks}
}

const caller = "TWOSEG\nEXTERN G,.JBFF\nL: G+1,,.JBFF\nRELOC 400000\nS: JRST G\nL,,S\nEND S"

func TestTwoSegments(t *testing.T) {
	im, err := Link([]File{assemble(t, caller), assemble(t, "0\nG:: G\nEND")}, false)
	if err != nil {
		t.Fatal(err)
	}
	for a, want := range map[int]cpu.Word{0o140: 0o143_000121, 0o142: 0o142, 0o400010: 0o254000_000142, 0o400011: 0o140_400010, 0o120: 0o143_400010} {
		if im.At(a) != want {
			t.Errorf("%o holds %v", a, im.At(a))
		}
	}
}

// DEC's assembler chains the words that want a global through their right halves.
func TestChains(t *testing.T) {
	moving := func(w cpu.Word) rel.Word { return rel.Word{Word: w, RelRight: true} }
	chained := File{Name: "c.rel", Blocks: []rel.Block{
		{Type: rel.Code, Words: []rel.Word{moving(0), {Word: 0o254000_000000}, moving(0o200000_000000)}},
		{Type: rel.Symbols, Words: []rel.Word{{Word: rel.Radix50(rel.Request, "G")}, moving(1)}},
		{Type: rel.End, Words: []rel.Word{moving(2)}},
	}}
	im, err := Link([]File{chained, assemble(t, "G:: 0\nEND")}, false)
	if err != nil || im.At(0o140) != 0o254000_000142 || im.At(0o141) != 0o200000_000142 {
		t.Errorf("%v", err)
	}
}

func TestLibrarySearch(t *testing.T) {
	library := assemble(t, "ENTRY A\nA: B##\nPRGEND\nENTRY UNUSED\nUNUSED: 7\nPRGEND\nENTRY B\nB: 5\nEND")
	read := func(string) ([]byte, error) { return packing.FiveByte.Pack(rel.Encode(library.Blocks)), nil }
	asking := assemble(t, ".REQUEST SYS:LIB\nA##\nEND")
	asking.Read, library.Library = read, true
	for _, files := range [][]File{{assemble(t, "A##\nEND"), library}, {asking}} {
		im, err := Link(files, false)
		if err != nil || !slices.Equal(im.Low[0o140:], []cpu.Word{0o141, 0o142, 5}) {
			t.Errorf("%v, %v", im, err)
		}
	}
}

func TestDefinedTwice(t *testing.T) {
	g := assemble(t, "G:: 0\nEND")
	if _, err := Link([]File{g, g}, false); err == nil || !strings.Contains(err.Error(), "G is already defined") {
		t.Error(err)
	}
}

func FuzzLink(f *testing.F) {
	f.Add(packing.FiveByte.Pack(rel.Encode(assemble(f, "G::"+strings.Replace(caller, "G,", "", 1)).Blocks)))
	f.Fuzz(func(t *testing.T, data []byte) {
		blocks, _, err := rel.Parse(data)
		if err != nil {
			return
		}
		if im, err := Link([]File{{Name: "f.rel", Blocks: blocks}}, true); err == nil && len(im.Low) > cpu.MemorySize {
			t.Fatalf("the image has %d words", len(im.Low))
		}
	})
}
