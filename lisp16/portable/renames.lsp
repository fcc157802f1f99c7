~ The translator uses these functions in ways that the genuine ones do not allow.

(DECLARE
 (*EXPR *READCH *READ-NUMBER *PGLINE *INC *OUTC *GET *GETL)
 (*PARTS (READCH *READCH) (READLIST *READ-NUMBER) (PGLINE *PGLINE)
	 (INC *INC) (OUTC *OUTC) (GET *GET) (GETL *GETL)))
