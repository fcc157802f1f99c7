(DEFPROP TALLY
 (LAMBDA (L)
  (&FOR ((NEW X IN L) (NEW N TO 1. 9. 1.))
        APPEND
        (LIST (CAT X N))
        NIL))
 EXPR)

(DEFPROP RESTART
 (LAMBDA NIL
  (PROG NIL
        (PRINT (LIST (TALLY (QUOTE (A B)))
                     (&VECTOR (QUOTE PLUS) (QUOTE (1. 2.)) 10.)
                     (&INDEX (QUOTE (P Q R)) (LIST 2.))
                     1.5))))
 EXPR)

