~ How many arguments the run-time functions take, for "check" and for the checked mode.
(MAPC @(LAMBDA (%F) (*TAKES %F 1)) @(STR STRP STRLEN PRINTSTR AT))
(MAPC @(LAMBDA (%F) (*TAKES %F 2)) @(CAT SEQ PRELIST SUFLIST NEQ NEQUAL LEQUAL GEQUAL))
(*TAKES @SUBSTR 3)
