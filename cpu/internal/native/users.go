package native

import (
	"iter"

	"pdp10/cpu/internal/ka10"
)

// users records, for each word, the slots whose traces were made from it. Each word has a linked list.
type users struct {
	latest  [ka10.MemorySize]int32 // one more than an index in entries, or 0
	entries []user
}

type user struct {
	word    ka10.Addr
	slot    uint32
	earlier int32
}

func (u *users) add(a ka10.Addr, slot uint32) {
	if i := u.latest[a]; i == 0 || u.entries[i-1].slot != slot {
		u.entries = append(u.entries, user{a, slot, i})
		u.latest[a] = int32(len(u.entries))
	}
}

// take empties a word's list, and returns the slots that were on it.
func (u *users) take(a ka10.Addr) iter.Seq[uint32] {
	i := u.latest[a]
	u.latest[a] = 0
	return func(yield func(uint32) bool) {
		for ; i != 0 && yield(u.entries[i-1].slot); i = u.entries[i-1].earlier {
		}
	}
}

// forgetAll empties every list, and tells the machine that the words are no longer translated.
func (u *users) forgetAll(c *ka10.Machine) {
	for _, e := range u.entries {
		c.Attributes()[e.word] &^= ka10.IsTranslated
		u.latest[e.word] = 0
	}
	u.entries = u.entries[:0]
}
