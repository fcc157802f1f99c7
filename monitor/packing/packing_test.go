package packing

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"pdp10/cpu"
)

func TestKnownBytes(t *testing.T) {
	const w = 0o123456_701235
	for name, want := range map[string]string{
		"octal": "123456701235\n", "five-byte": "\x14\x72\x77\x02\xce", "simh": "\x9d\x82\xbb\x9c\x02\x00\x00\x00",
		"core-dump": "\x29\xcb\xb8\x29\x0d", "its": "\xf2\x9c\xbb\x82\x9d", "nine-byte": "\x29\xcb\xb8\x29\xd0",
	} {
		p, err := Named(name)
		if err != nil {
			t.Fatal(err)
		}
		if got := string(p.Pack([]cpu.Word{w})); got != want {
			t.Errorf("%s gives %q", name, got)
		}
	}
}

func TestRoundTrip(t *testing.T) {
	// Words of text, with the characters that the ITS form treats specially, and any others.
	textual := rapid.Map(rapid.SliceOfN(rapid.SampledFrom([]cpu.Word{0, 7, '\n', '\r', 'A', 0o155, 0o156, 0o177}), 5, 5),
		func(c []cpu.Word) cpu.Word { return c[0]<<29 | c[1]<<22 | c[2]<<15 | c[3]<<8 | c[4]<<1 })
	word := rapid.OneOf(textual, rapid.Map(rapid.Int64Range(-1<<35, 1<<35-1), cpu.FromInt))
	rapid.Check(t, func(t *rapid.T) {
		words := rapid.SliceOfN(word, 1, 20).Draw(t, "words")
		for _, p := range All {
			if got, ok := p.Unpack(p.Pack(words)); !ok || !slices.Equal(got, words) {
				t.Fatalf("%s gives back %v", p.Name, got)
			}
		}
	})
}

func FuzzUnpack(f *testing.F) {
	f.Add([]byte("123456701235\n\xf2\x9c"))
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, p := range All {
			words, ok := p.Unpack(data)
			if again, _ := p.Unpack(p.Pack(words)); ok && !slices.Equal(again, words) {
				t.Fatalf("%s reads %v, and then %v", p.Name, words, again)
			}
		}
	})
}
