" Vim may have taken a .mli file for OCaml first, so that language's settings are replaced.
if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1
setlocal commentstring=%\ %s\ % comments= indentexpr= indentkeys< autoindent
let b:undo_ftplugin = 'setlocal commentstring< comments< indentexpr< autoindent<'
