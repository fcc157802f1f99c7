" MLISP2: MLISP, with productions and backtracking.
if exists('b:current_syntax')
  finish
endif
runtime! syntax/mlisp.vim

syntax keyword mlispDefinition LET nextgroup=mlispFunction skipwhite
syntax keyword mlispKeyword MEAN REP OPT ALT INLINE RECOMPILE _EOF_
syntax keyword mlispConditional CASE OF SELECT FROM SUCCESSOR UNLESS FINALLY
syntax region mlispComment start=/\<COMMENT\s/ end=/;/ contains=@Spell
let b:current_syntax = 'mlisp2'
