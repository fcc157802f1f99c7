" MLISP, as AIM-135 has it. A file with no capitals is read as capitals.
if exists('b:current_syntax')
  finish
endif
syntax case ignore
syntax iskeyword @,48-57,_,:,!

syntax match mlispEscaped /?.\(\k\|?.\)*/
syntax keyword mlispKeyword BEGIN END NEW SPECIAL LAMBDA DEFINE OCTAL RETURN GO
syntax keyword mlispConditional IF THEN ELSE ALSO
syntax keyword mlispRepeat FOR IN ON TO BY DO COLLECT WHILE UNTIL
syntax keyword mlispDefinition EXPR FEXPR LEXPR MACRO nextgroup=mlispFunction skipwhite
syntax keyword mlispConstant T NIL
syntax match mlispFunction /\(\k\|?.\)\+/ contained
syntax match mlispNumber /\<\d\+\(\.\d\+\)\=\(E[-+]\=\d\+\)\=/
syntax match mlispOperator /[←≠≤≥ε∧∨¬↑↓⊗@=+*\/&|^-]\|\<_\>/
syntax match mlispQuoted /'\(\k\|?.\)*/
syntax region mlispString start=/"/ end=/"/
syntax region mlispComment start=/%/ end=/%/ contains=@Spell
syntax match mlispComment /\%^#!.*/
" A comment's two ends look alike.
syntax sync fromstart

highlight default link mlispKeyword Keyword
highlight default link mlispConditional Conditional
highlight default link mlispRepeat Repeat
highlight default link mlispDefinition Type
highlight default link mlispFunction Function
highlight default link mlispConstant Constant
highlight default link mlispQuoted Constant
highlight default link mlispNumber Number
highlight default link mlispOperator Operator
highlight default link mlispString String
highlight default link mlispComment Comment
let b:current_syntax = 'mlisp'
