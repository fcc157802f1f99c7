~ What the host's commands have the image do.

~ TASK exec IN lisp2
(*EXIT (NOT (LISP2 SOURCE NIL)))

~ TASK translate IN lisp2
(*EXIT (NOT (LISP2 SOURCE RESULT)))

~ TASK load IN lisp2
(*EXIT (NOT (RUNSTORED SOURCE)))

~ TASK converse IN lisp2
(SETQ *PROMPT (COND ((*INTERACTIVE) 42.))) (TOP)

~ TASK check IN lisp2
(*EXIT (NOT (LISP2 SOURCE RESULT)))
