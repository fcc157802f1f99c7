~ An image that was saved in the first format has its own kernel, which lacks
~ these.  The files of SYS: that need them load this first.

(OR (GET @*BPS-GROWS @VALUE) (SETQ *BPS-GROWS NIL))

(DE *APPLY1 (%A %F) (APPLY %F (LIST %A)))
(DE *APPLY2 (%A %B %F) (APPLY %F (LIST %A %B)))
(DE *APPLY3 (%A %B %C %F) (APPLY %F (LIST %A %B %C)))
(DE *APPLY4 (%A %B %C %D %F) (APPLY %F (LIST %A %B %C %D)))

(DE *OCCURS (%X %TREE)
 (COND ((EQ %X %TREE))
       ((ATOM %TREE) NIL)
       (T (OR (*OCCURS %X (CAR %TREE)) (*OCCURS %X (CDR %TREE))))))

(DE *ELEMENT (%L %N)
 (COND ((ATOM %L) NIL) ((*LESS %N 2) (CAR %L)) (T (*ELEMENT (CDR %L) (SUB1 %N)))))

(DE *PRINT-ITEMS (%ITEMS) (MAPC (FUNCTION (LAMBDA (%X) (TERPRI (PRIN1 %X)))) %ITEMS))
