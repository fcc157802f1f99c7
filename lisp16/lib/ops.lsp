~ (OPS (name number) ...) defines opcodes, and (DEFSYM name number) any other symbol.
~ OPS also takes its names and numbers without the inner parentheses.
(DF OPS (%PAIRS)
 (COND ((NULL %PAIRS) T)
       ((ATOM (CAR %PAIRS)) (DEFSYM (CAR %PAIRS) (CADR %PAIRS)) (EVAL (CONS @OPS (CDDR %PAIRS))))
       (T (DEFSYM (CAAR %PAIRS) (CADAR %PAIRS)) (EVAL (CONS @OPS (CDR %PAIRS))))))

(DE DEFSYM (%NAME %NUMBER) (PUTPROP %NAME %NUMBER @SYM))
