package tymshare

import (
	"bytes"
	"fmt"
	"math/rand"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"pdp10/cpu"
	"pdp10/monitor/packing"
)

// program returns the words of a long source that differs with the seed.
func program(seed int64) []cpu.Word {
	r, text := rand.New(rand.NewSource(seed)), []byte{}
	for len(text) < 6*LostIndex {
		op := []string{"MOVE", "ADDI", "CAME", "PUSH", "SKIPE"}[r.Intn(5)]
		text = fmt.Appendf(text, "\t%s\t%c,%s\t; THE %[3]s\r\n", op, 'A'+r.Intn(4), []string{"COUNT", "TOTAL", "LIMIT"}[r.Intn(3)])
	}
	words, _ := packing.FiveByte.Unpack(append(text, make([]byte, 5-len(text)%5)...))
	return words
}

// damage does what the extraction of the tapes did.
func damage(words []cpu.Word, cleared cpu.Word) []byte {
	var sum cpu.Word
	for _, w := range words {
		sum = ((sum<<7|sum>>29)&cpu.WordMask ^ w + 1) & cpu.WordMask
	}
	return packing.FiveByte.Pack(slices.Concat(words[:LostIndex], words[LostIndex+1:], []cpu.Word{sum &^ cleared}))
}

func TestTextIsMendedOrRefused(t *testing.T) {
	mended, tried := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		words := program(rapid.Int64().Draw(t, "seed"))
		whole := packing.FiveByte.Pack(words)
		if same, loss := Mend(whole); loss != nil || !bytes.Equal(same, whole) {
			t.Fatalf("a whole file was changed: %v", loss)
		}
		got, loss := Mend(damage(words, rapid.SampledFrom([]cpu.Word{0, clearedBits}).Draw(t, "cleared")))
		tried++
		if loss != nil && loss.Known {
			mended++
			if !bytes.Equal(got, whole) {
				t.Fatalf("wrongly %v", loss)
			}
		}
	})
	if mended*10 < tried*9 {
		t.Errorf("only %d of %d were mended", mended, tried)
	}
}
