~ For "pdp10 bench", which must count only the lines that a translator has read.
~ (%UNREAD) writes to OUT:TEXT.LSP how many characters of the selected input are left,
~ not counting blanks.  It must work in a genuine LISP 1.6 too.

(DE %UNREAD NIL
 (PROG (%N *EOF BASE *NOPOINT)
	(OUTC (OUTPUT %RESULT OUT: (TEXT . LSP)) NIL)
	(SETQ %N 0.)
	(SETQ BASE 10.)
	(SETQ *NOPOINT T)
	(ERRSET (PROG NIL
		 NEXT	(OR (MEMQ (TYI) (QUOTE (0. 9. 10. 11. 12. 13. 32.))) (SETQ %N (ADD1 %N)))
			(GO NEXT))
		NIL)
	(PRINT %N)
	(OUTC NIL T)))
