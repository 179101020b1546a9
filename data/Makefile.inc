if ENABLE_TOOL
dist_man1_MANS = data/cpml.1

completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = data/completions/cpml
endif
