suites += tests/api/test-progress

script_tests += tests/api/test-completion.sh
script_tests += tests/api/test-demo.sh
script_tests += tests/api/test-headers.sh
script_tests += tests/api/test-manual-page.sh
script_tests += tests/api/test-layers.sh
script_tests += tests/api/test-symbols.sh

EXTRA_DIST += tests/api/app.c
EXTRA_DIST += tests/api/consumer.c
EXTRA_DIST += tests/api/drawing-consumer.c
EXTRA_DIST += tests/api/drawing-symbols.txt
EXTRA_DIST += tests/api/install-from.sh
EXTRA_DIST += tests/api/installed.sh
EXTRA_DIST += tests/api/meson.build
EXTRA_DIST += tests/api/other-systems.sh
EXTRA_DIST += tests/api/editor.sh
EXTRA_DIST += tests/api/playground.sh
EXTRA_DIST += tests/api/x-session.sh
EXTRA_DIST += tests/api/recipes.sh
EXTRA_DIST += tests/api/symbols.txt
EXTRA_DIST += tests/api/vala/drawings.vala
EXTRA_DIST += tests/api/vala/paths.vala
EXTRA_DIST += tests/api/watched-drawing-calls.h
EXTRA_DIST += tests/api/watched-path-calls.h

PHONY_TARGETS += update-symbols
update-symbols: $(lib_LTLIBRARIES)
	srcdir='$(srcdir)' NM='$(NM)' $(SHELL) $(srcdir)/tests/api/test-symbols.sh --update

installcheck-local: installcheck-lua installcheck-python
	CC='$(CC)' PKG_CONFIG='$(PKG_CONFIG)' OBJDUMP='$(OBJDUMP)' \
	    $(SHELL) $(srcdir)/tests/api/installed.sh '$(pkgconfigdir)'
