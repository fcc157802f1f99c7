~ The variables of lap.lsp, for when it is compiled.  They are not declared in that
~ file, since the interpreter would then call a program's own function SPECIAL.

(DECLARE
 (SPECIAL
  ~ (name kind), the items that are not yet read, the latest one, and the word in hand:
  %HEAD %SOURCE %ITEM %WORD
  ~ (label . offset) for each label; the addresses of the first word, this one, and the next free:
  %LABELS %START %HERE %END
  %LAP-SHARED %LAP-PIECE *BPS-GROWS *LAP-FILTER *EOF IBASE)
 (*EXPR *ALIAS))
