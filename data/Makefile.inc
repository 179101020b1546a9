EXTRA_DIST += data/cpml.1 data/completions/cpml

if ENABLE_TOOL
man1_MANS = data/cpml.1

completiondir = $(datadir)/bash-completion/completions
completion_DATA = data/completions/cpml
endif
