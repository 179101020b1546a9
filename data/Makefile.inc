EXTRA_DIST += data/man-page.awk data/completions/cpml

if ENABLE_TOOL
nodist_man1_MANS = data/cpml.1
CLEANFILES += data/cpml.1

data/cpml.1: docs/command.md data/man-page.awk
	$(AM_V_GEN)$(MKDIR_P) data
	$(AM_V_at)LC_ALL=C $(AWK) -v version=$(PACKAGE_VERSION) -f $(srcdir)/data/man-page.awk \
	    $(srcdir)/docs/command.md >$@.tmp
	$(AM_V_at)mv $@.tmp $@

completiondir = $(datadir)/bash-completion/completions
completion_DATA = data/completions/cpml
endif
