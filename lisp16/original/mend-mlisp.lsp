~ Mends two defects of the tape's MLISP.SAV, which docs/background/provenance.md describes:
~ a constant that should be NIL, and an opcode whose name is overwritten.

(DEPOSIT 5754. 0.)
(DEFPROP MOVE 65536. SYM)
