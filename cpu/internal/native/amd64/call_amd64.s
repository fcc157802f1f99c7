#include "textflag.h"

// func callNative(code uintptr, frame *host.Frame)
//
// The code may change any register but SP. It runs for a bounded time and makes
// no calls, so the scheduler and the collector only wait for it.
TEXT ·callNative(SB), NOSPLIT, $16-16
	MOVQ code+0(FP), AX
	MOVQ frame+8(FP), BX
	MOVQ BP, 0(SP)
	MOVQ R14, 8(SP)
	CALL AX
	MOVQ 0(SP), BP
	MOVQ 8(SP), R14
	RET
