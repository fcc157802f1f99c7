runtime! ftplugin/mlisp.vim
