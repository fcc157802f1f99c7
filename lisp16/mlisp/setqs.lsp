~ The atoms that MLISP gives values (AIM-135, section 2.4), and decimal numbers.
~ The codes here are decimal, so that it reads the same in any radix.

(SETQ TRUE T)
(SETQ FALSE NIL)
(SETQ F NIL)

(MAPC (FUNCTION (LAMBDA (&X) (SET (CAR &X) (INTERN (ASCII (CADR &X))))))
 @((CIRCLEX 22.) (COLON 58.) (COMMA 44.) (DASH 45.) (DBQUOTE 34.) (DOLLAR 36.) (EQSIGN 61.)
   (LARROW 95.) (LABR 60.) (LPAR 40.) (LSBR 91.) (PERCENT 37.) (PERIOD 46.) (PLUSS 43.)
   (QT 39.) (RABR 62.) (RPAR 41.) (RSBR 93.) (SEMICOLON 59.) (SLASH 47.) (STAR 42.)
   (UNDERBAR 24.) (TAB 9.) (LF 10.) (VT 11.) (FF 12.) (CR 13.) (BLANK 32.) (ALTMODE 125.)))

(SETQ *NOPOINT T)
(SETQ BASE (SETQ IBASE 10.))
