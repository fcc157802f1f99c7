package tymshare

import (
	"bytes"
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"

	"pdp10/cpu"
	"pdp10/monitor/packing"
)

// Characters returns a word as its five characters, quoted.
func Characters(w cpu.Word) string { return strconv.Quote(string(bytesOf(w &^ 1))) }

func bytesOf(words ...cpu.Word) []byte { return packing.FiveByte.Pack(words) }

func isOrdinary(c byte) bool { return c >= ' ' && c < 0o177 || c >= '\t' && c <= '\r' || c == 0 }

// isText reports whether the words before the gap are lines of text.
func isText(words []cpu.Word) bool {
	codes, odd := symbols(words[:LostIndex]), 0
	for _, c := range codes {
		if !isOrdinary(c) && c != lineNumber {
			odd++
		}
	}
	return odd*12 < len(codes) && bytes.Count(codes, []byte("\r\n")) > 10
}

// lineNumber stands for a line number of the editor SOS, which is a word with bit 35 set.
const lineNumber = 0o200

var sosWord = regexp.MustCompile(`^([0-9]{5}| {5})$`)

// symbols returns the characters of some words, with one symbol for each line number.
func symbols(words []cpu.Word) (codes []byte) {
	for _, w := range words {
		five := [5]byte{byte(w>>29) & 0o177, byte(w>>22) & 0o177, byte(w>>15) & 0o177, byte(w>>8) & 0o177, byte(w>>1) & 0o177}
		switch {
		case w&1 == 0:
			codes = append(codes, five[:]...)
		case sosWord.Match(five[:]):
			codes = append(codes, lineNumber)
		default:
			codes = append(codes, 0o377, 0o377, 0o377, 0o377, 0o377)
		}
	}
	return codes
}

// usualEnd matches the last word of a text that ends in a line end or in padding.
var usualEnd = regexp.MustCompile(`^[\t-\r -~]*([\n\f]|\x00+|\x03+|\x1a+\x00*)$`)

// asText finds the damage in a text by its last word, and chooses the candidate that reads like the rest of the file.
func (d damaged) asText() (*Loss, []cpu.Word) {
	// The odds, as a natural logarithm, by which the best candidate must beat the next.
	const margin = 9
	last, before := d.words[len(d.words)-1], bytesOf(d.whole[len(d.whole)-1])[4]
	if usualEnd.Match(bytesOf(last)) || symbols([]cpu.Word{last})[0] == lineNumber {
		return nil, nil
	}
	m := newModel(d.whole)
	candidates := slices.DeleteFunc(d.allowed(), func(w cpu.Word) bool { return slices.ContainsFunc(symbols([]cpu.Word{w}), m.foreign) })
	loss := &Loss{Line: 1 + bytes.Count(symbols(d.words[:LostIndex]), []byte("\n"))}
	if len(candidates) == 0 && before == 0 { // something follows the padding
		return loss, d.allowed()
	} else if len(candidates) == 0 {
		return nil, nil
	}
	scores := map[cpu.Word]float64{}
	for _, w := range candidates {
		scores[w] = m.score(w)
	}
	slices.SortStableFunc(candidates, func(a, b cpu.Word) int { return cmp.Compare(scores[b], scores[a]) })
	best := candidates[0]
	// An undamaged file may lack its last line end, so that alone is not evidence.
	couldBeText := last&1 == 0 && before != 0 && !slices.ContainsFunc(bytesOf(last), m.foreign)
	if couldBeText && scores[best] < m.scoreOfNoLoss()-2*margin {
		return nil, nil
	}
	rival := slices.IndexFunc(candidates, func(w cpu.Word) bool { return w&best&1 == 0 && w != best }) // any line number will do
	if rival < 0 || scores[best]-scores[candidates[rival]] > margin {
		loss.Word, loss.Known, loss.Chosen = best, true, last&clearedBits == 0
	}
	return loss, candidates
}

// A model gives the probability of a character from the few before it, as counted in the text around the gap.
type model struct {
	counts        map[string]int
	before, after []byte
}

const contextLength = 4

func newModel(whole []cpu.Word) *model {
	const mostWords = 12_000
	before, after := symbols(whole[:LostIndex]), symbols(whole[LostIndex+1:min(len(whole), mostWords)])
	m := &model{map[string]int{}, before[len(before)-contextLength:], after[:min(len(after), contextLength)]}
	for _, part := range []string{string(before), string(after)} {
		for i := range len(part) {
			for end := i; end <= min(i+contextLength+1, len(part)); end++ {
				m.counts[part[i:end]]++
			}
		}
	}
	return m
}

func (m *model) foreign(c byte) bool { return !isOrdinary(c) && m.counts[string([]byte{c})] == 0 }

// score returns the logarithm of the probability of a word in the gap, and of the characters after it.
func (m *model) score(w cpu.Word) float64 { return m.scoreOf(symbols([]cpu.Word{w})) }

func (m *model) scoreOfNoLoss() float64 { return m.scoreOf(nil) }

func (m *model) scoreOf(gap []byte) (sum float64) {
	const weight = 4 // of the shorter context, against the counts of a longer one
	s := string(slices.Concat(m.before, gap, m.after))
	for i := contextLength; i < len(s); i++ {
		p := 1.0 / 128
		for from := i; from >= i-contextLength; from-- {
			p = (float64(m.counts[s[from:i+1]]) + weight*p) / (float64(m.counts[s[from:i]]) + weight)
		}
		sum += math.Log(p)
	}
	return sum
}
