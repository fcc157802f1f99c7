package monitor

import (
	"maps"
	"slices"

	"pdp10/cpu"
	"pdp10/monitor/internal/uuo"
)

// temporaryCore is TMPCOR: the accumulator has function,,block, and the block
// a name and an IOWD.
func (j *Job) temporaryCore(r *request) {
	const (
		free, read, readAndDelete, write, list, listAndClear = 0, 1, 2, 3, 4, 5

		capacity = 0o4000
	)
	room := func() int {
		n := capacity
		for _, words := range j.tmpcor {
			n -= len(words) + 1
		}
		return n
	}
	function, block := r.AC().Left(), r.AC().Right()
	if function == free {
		r.Answer(cpu.Word(room()))
		return
	}
	name := r.Read(block).Left()
	buffer, size := uuo.IOWD(r.Read(block + 1))
	words, found := j.tmpcor[name]
	count := len(words)
	switch function {
	case read:
	case readAndDelete:
		delete(j.tmpcor, name)
	case write:
		delete(j.tmpcor, name)
		if r.Skip = size < room(); r.Skip {
			j.tmpcor[name] = r.ReadBlock(buffer, size)
		}
		r.SetAC(cpu.Word(room()))
		return
	case list, listAndClear:
		words, found, count = nil, true, len(j.tmpcor)
		for _, name := range slices.Sorted(maps.Keys(j.tmpcor)) {
			words = append(words, cpu.Halves(name, cpu.Addr(len(j.tmpcor[name]))))
		}
		if function == listAndClear {
			clear(j.tmpcor)
		}
	default:
		return
	}
	if !found {
		r.SetAC(cpu.Word(room()))
		return
	}
	r.WriteBlock(buffer, words[:min(size, len(words))])
	r.Answer(cpu.Word(count))
}
