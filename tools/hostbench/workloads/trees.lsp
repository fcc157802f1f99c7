~ Keeps one large tree, and makes garbage, so that most of the time is the collector's.
(DE TREE (N) (COND ((ZEROP N) NIL) (T (CONS (TREE (SUB1 N)) (TREE (SUB1 N))))))
(DE CHURN (N) (PROG NIL MORE (TREE 4) (GC) (COND ((*GREAT (SETQ N (SUB1 N)) 0) (GO MORE)))))
(NULL (SETQ KEPT (TREE 14.)))
