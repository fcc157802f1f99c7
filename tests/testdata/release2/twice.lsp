~ Translated from mlisp2
(DEFPROP TWICE (LAMBDA (L) (CONS (QUOTE LIST) (APPEND L L))) EXPR)

(&PRODUCTION TWICE
             (* * L *)
             PRIMARY
             ((NIL NIL WORD TWICE)
              (NIL NIL TOKEN /()
              (NIL NIL CALL ARGUMENTS)
              (NIL NIL TOKEN /))))

(PRINT (LIST 1. 2. 1. 2.))

