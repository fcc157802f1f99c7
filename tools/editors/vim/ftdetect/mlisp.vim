autocmd BufNewFile,BufRead *.m2 setlocal filetype=mlisp2
autocmd BufNewFile,BufRead *.m69 setlocal filetype=mlisp
" OCaml has the extension .mli too, but its files do not start so.
autocmd BufNewFile,BufRead *.mli if join(getline(1, 20)) =~? '^\s*\(%\|BEGIN\>\|#!\)' | setlocal filetype=mlisp | endif
