#include "textflag.h"

// func callNative(code uintptr, frame *host.Frame)
//
// The code may change R0 to R17 and R19 to R27. It runs for a bounded time and
// makes no calls, so the scheduler and the collector only wait for it.
TEXT ·callNative(SB), NOSPLIT, $16-16
	MOVD code+0(FP), R0
	MOVD frame+8(FP), R23
	ISB  $15 // the code may have been written on another core
	CALL (R0)
	RET

// func synchronize(code []byte)
//
// The kernel does this when a page first becomes executable, but need not when
// more is written to the same page. The step is the smallest line that a cache
// may have, since macOS does not let a program ask.
TEXT ·synchronize(SB), NOSPLIT, $0-24
	MOVD code_base+0(FP), R1
	MOVD code_len+8(FP), R2
	ADD  R1, R2
	MOVD R1, R0

clean:
	DC   CVAU, R0
	ADD  $16, R0
	CMP  R2, R0
	BLO  clean
	DSB  $11 // inner shareable
	MOVD R1, R0

invalidate:
	WORD $0xd50b7520 // IC IVAU, R0
	ADD  $16, R0
	CMP  R2, R0
	BLO  invalidate
	DSB  $11
	ISB  $15
	RET
