~ This folder is LISP 1.6's library, in LISP.  A name that starts with % is
~ private to it, and one that starts with * is for other programs to call.
~
~	lap.lsp, trace.lsp, grindef.lsp	loaded from SYS: on first use
~	dskin.lsp, break.lsp, alvine.lsp	likewise
~	ops.lsp, alias.lsp, bignum.lsp	likewise
~	smile.lsp, uci.lsp		loaded by those who want them
~	complr/				the compiler; see its overview.lsp
~	exec.lsp, repl.lsp		top levels for the host's commands
~	longs.lsp, wide.lsp		the numbers of LISP 3600 and LISP 2
~	upgrade.lsp			for images that were saved in the first format
