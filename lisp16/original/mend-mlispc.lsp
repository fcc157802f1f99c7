~ Mends the defect of the tape's MLISPC.SAV, which docs/background/provenance.md describes.
~ The compiler calls a twin of %CSPLD2#1, whose name ends in a continuation mark.

(PUTPROP (READLIST (APPEND (EXPLODE @%CSPLD2#1) (LIST @// (ASCII 126.))))
	 (GET @%CSPLD2#1 @SUBR)
	 @SUBR)
