package arm64

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"

	"pdp10/cpu/internal/native/host"
)

// listing returns what an independent disassembler makes of some operations.
func listing(t *testing.T, emit func(x *arm64)) string {
	x := &arm64{}
	emit(x)
	var lines []string
	for code := x.Finished(); len(code) > 0; code = code[4:] {
		instruction, err := arm64asm.Decode(code)
		if err != nil {
			t.Fatalf("% x: %v", code[:4], err)
		}
		lines = append(lines, strings.TrimSpace(arm64asm.GNUSyntax(instruction)))
	}
	return strings.Join(lines, "; ")
}

func TestEncodings(t *testing.T) {
	const a, c, v, s = host.AddressTemp, host.CountTemp, host.ValueTemp, host.SpareTemp
	n, r := host.Constant, host.InRegister
	eight := host.AttributeField.Element(r(s))
	eight.N, eight.Size = eight.N-5, 8
	for want, emit := range map[string]func(x *arm64){
		"mov x22, x2": func(x *arm64) { x.Move(x.Register(15), r(v)) },
		"mov x0, #0x2345; movk x0, #0x1, lsl #16":                    func(x *arm64) { x.Move(a, n(0x12345)) },
		"mov x0, #0xfffffffffffffffe":                                func(x *arm64) { x.Move(a, n(-2)) },
		"ldr x2, [x24,x0,lsl #3]":                                    func(x *arm64) { x.Move(v, host.MemoryField.Element(r(a))) },
		"add x16, x24, #0x8, lsl #12; str x2, [x16,#8]":              func(x *arm64) { x.Store(host.MemoryField.Element(n(0o10001)), v) },
		"sub x2, x3, #0x5":                                           func(x *arm64) { x.Compute(host.Plus, v, s, n(-5)) },
		"and x2, x2, #0xfffffffff":                                   func(x *arm64) { x.Compute(host.And, v, v, n(1<<36-1)) },
		"lsl x1, x2, #28":                                            func(x *arm64) { x.Compute(host.ShiftLeft, c, v, n(28)) },
		"asr x2, x2, x1":                                             func(x *arm64) { x.Compute(host.ShiftSigned, v, v, r(c)) },
		"mov x17, #0x96; mul x1, x1, x17":                            func(x *arm64) { x.Compute(host.Times, c, c, n(150)) },
		"b .+0x4; b .+0xfffffffffffffffc":                            func(x *arm64) { x.OpenJump(); x.OpenJump(); x.PatchJump(x.out, 8, 0) },
		"ldr w16, [x23,#100]; orr x16, x16, x1; str w16, [x23,#100]": func(x *arm64) { x.Update(host.Or, host.FlagsField, r(c)) },
		"udiv x16, x0, x1; msub x2, x16, x1, x0; mov x0, x16":        func(x *arm64) { x.Divide(c) },
		"fmov d0, x3; cnt v0.8b, v0.8b; addv b0, v0.8b; fmov w1, s0": func(x *arm64) { x.CountOnes(c, s) },
		"ldrb w16, [x25,x0]; tst x16, #0x3; b.ne .+0xfffffffffffffff8": func(x *arm64) {
			x.BranchIf(host.Overlapping, host.AttributeField.Element(r(a)), n(3), x.NewLabel())
		},
		"add x16, x25, x3; ldur x16, [x16,#-5]; cmp x16, #0x0; b.eq .+0x4": func(x *arm64) {
			past := x.NewLabel()
			x.BranchIf(host.Equal, eight, n(0), past)
			x.Place(past)
		},
		"ldr x16, [x23,#136]; add x16, x16, #0x96; str x16, [x23,#136]; sub x27, x27, #0x7": func(x *arm64) {
			x.Spend(7, 150)
		},
		"cmp x27, #0x78; b.lt .+0xfffffffffffffffc; b .+0xfffffffffffffff8": func(x *arm64) {
			top := x.NewLabel()
			x.CheckBudget(top)(120)
			x.Jump(top)
		},
	} {
		if got := listing(t, emit); got != want {
			t.Errorf("want %s\n got %s", want, got)
		}
	}
}

func TestEveryMask(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 64))
	for range 5000 {
		mask := uint64(1)<<(1+r.IntN(63)) - 1
		by := r.IntN(64)
		mask = mask<<by | mask>>(64-by)
		if got := listing(t, func(x *arm64) { x.Compute(host.Xor, 0, 1, host.Constant(int64(mask))) }); got != fmt.Sprintf("eor x0, x1, #%#x", mask) {
			t.Fatalf("%#x gives %s", mask, got)
		}
	}
}
