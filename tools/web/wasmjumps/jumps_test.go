package main

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

const (
	block, loop, when, end = "\x02\x40", "\x03\x40", "\x04\x40", "\x0b"
	// Numbers 0 and 1 go to the first block, 2 to the second, and all others to the third.
	head = loop + block + block + block + "\x20\x00\x0e\x03\x00\x00\x01\x02" + end
)

func jump(to, depth byte) string { return string([]byte{opI32Const, to, opLocalSet, 0, opBr, depth}) }

// module has a section that is not code, and one function with two locals.
func module(code string) []byte {
	out := appendSized([]byte(header+"\x00"), []byte("\x01x"+jump(2, 2)))
	return appendSized(append(out, codeSection), appendSized([]byte{1}, []byte("\x01\x02\x7e"+code+end)))
}

func TestJumps(t *testing.T) {
	const lookalike = "\x44\x41\x02\x21\x00\x0c\x02\x00\x00\x1a" // a float
	for _, c := range []struct{ name, first, second, wantFirst, wantSecond string }{
		{"forward", jump(2, 2), jump(3, 1), jump(2, 0), jump(3, 0)},
		{"past the table's end", jump(9, 2), "", jump(9, 1), ""},
		{"out of an if", when + jump(3, 3) + end, "", when + jump(3, 2) + end, ""},
		{"backward", jump(1, 2), jump(2, 1), jump(1, 2), jump(2, 1)},
		{"not to the loop", jump(2, 1), jump(3, 2), jump(2, 1), jump(3, 2)},
		{"negative", jump(0x7f, 2), "", jump(0x7f, 2), ""},
		{"another variable", "\x41\x02\x21\x01\x0c\x02", "", "\x41\x02\x21\x01\x0c\x02", ""},
		{"within an operand", lookalike, "", lookalike, ""},
	} {
		got, err := eachFunction(module(head+c.first+end+c.second+end+end), func(code []instruction) { retargetJumps(code) })
		if want := module(head + c.wantFirst + end + c.wantSecond + end + end); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s: %v\n got %x\nwant %x", c.name, err, got, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	whole := module(head + end + end + end)
	for want, data := range map[string][]byte{
		"not WebAssembly":       []byte("#!/bin/sh"),
		"only 0 of 1 functions": whole,
		"cut short":             whole[:len(whole)-1],
		"function 0: it has the unknown instruction 0xfd": module("\xfd\x0c"),
	} {
		if _, err := optimize(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// Whatever the code, it is refused, or only the labels of its jumps change.
func TestOnlyLabelsChange(t *testing.T) {
	piece := rapid.OneOf(
		rapid.SampledFrom([]string{block, loop, when, end, head, "\x42\xff\xff\xff\x7f", "\x29\x03\x80\x01", "\xfc\x0a\x00\x00"}),
		rapid.Custom(func(t *rapid.T) string {
			return jump(rapid.ByteMax(4).Draw(t, "to"), rapid.ByteMax(4).Draw(t, "depth"))
		}),
		rapid.Map(rapid.Byte(), func(b byte) string { return string([]byte{b}) }))
	rapid.Check(t, func(t *rapid.T) {
		var texts [2][]string
		data := module(head + strings.Join(rapid.SliceOf(piece).Draw(t, "code"), ""))
		for pass := range texts {
			var err error
			data, err = eachFunction(data, func(code []instruction) {
				for _, in := range code {
					if in.op == opBr {
						in.text = in.text[:1]
					}
					texts[pass] = append(texts[pass], string(in.text))
				}
				retargetJumps(code)
			})
			if err != nil && pass == 0 {
				return
			}
		}
		if !slices.Equal(texts[0], texts[1]) {
			t.Fatalf("%x became %x", texts[0], texts[1])
		}
	})
}
