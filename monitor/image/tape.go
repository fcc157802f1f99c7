package image

import (
	"pdp10/cpu"
	"pdp10/monitor/tymshare"
)

// LostIndex is [tymshare.LostIndex].
const LostIndex = tymshare.LostIndex

// A Loss tells of the word that a file of the Tymshare tapes lacks.
type Loss = tymshare.Loss

// Restore is [tymshare.Restore].
func Restore(words []cpu.Word) ([]cpu.Word, *Loss) { return tymshare.Restore(words) }

// Candidates is [tymshare.Candidates].
func Candidates(words []cpu.Word) []cpu.Word { return tymshare.Candidates(words) }
