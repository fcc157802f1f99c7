package interpret

import (
	"math/bits"

	"pdp10/cpu/internal/ka10"
)

// The usual cases of floating point, in pieces that are small enough for the
// compiler to put in line. ka10/float.go is the statement of the whole.

// A float is a number being worked on, with the time that that has taken. Its
// fraction has single length when it is unpacked or packed, and double in between.
type float struct {
	exponent, fraction int64
	time               uint64
}

func floatOperand(d *ka10.Decoded, m ka10.Word, e ka10.Addr) ka10.Word {
	if d.Op&ka10.Immediate != 0 {
		return ka10.Word(e) << 18
	}
	return m
}

func unpack(w ka10.Word) float {
	sign := int64(w<<28) >> 63
	return float{exponent: (int64(w>>ka10.FractionBits) ^ sign) & ka10.ExponentMask, fraction: int64(w&ka10.FractionMask) | sign<<ka10.FractionBits}
}

func (f float) high() int64 { return f.fraction >> ka10.LowBits }

func (f float) times(g float) float {
	steps := ones(uint32(g.fraction^g.fraction<<1) & (2<<ka10.FractionBits - 1))
	return float{f.exponent + g.exponent - ka10.Excess, f.fraction * g.fraction << 1, ka10.TimeFMP + ka10.TimeMultiplyStep*steps}
}

// ones counts bits by a table, since on some hosts the library's count is a call.
func ones(n uint32) uint64 { return uint64(onesIn[n&0x3fff] + onesIn[n>>14&0x3fff]) }

var onesIn [1 << 14]uint8

func init() {
	for n := range onesIn {
		onesIn[n] = uint8(bits.OnesCount(uint(n)))
	}
}

// single cuts the fraction to one word, and rounds it if round is 1.
func (f float) single(round int64) float {
	up := (f.fraction&ka10.LowMask + f.fraction>>63 + 2*ka10.HalfFraction) >> ka10.LowBits & round
	return float{f.exponent, f.high() + up, f.time + uint64(up)*ka10.TimeRound}
}

func (f float) isNormal() bool {
	return uint64(f.exponent) <= ka10.ExponentMask && ka10.Abs(f.fraction)>>(ka10.FractionBits-1) == 1
}

func (f float) pack() ka10.Word {
	return ka10.Word((f.exponent^f.fraction>>63)&0o777<<ka10.FractionBits | f.fraction&ka10.FractionMask)
}
