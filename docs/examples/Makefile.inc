# Examples link the real library, so they can use only what it exports.
example_libs = src/libcpml-1.la $(DEPS_LIBS) $(LIBM)

examples += docs/examples/demo
docs_examples_demo_LDADD = $(example_libs)
examples += docs/examples/arrow
docs_examples_arrow_LDADD = $(example_libs)
examples += docs/examples/hit-test
docs_examples_hit_test_LDADD = $(example_libs)
examples += docs/examples/join-pens
docs_examples_join_pens_LDADD = $(example_libs)
examples += docs/examples/rubber-band
docs_examples_rubber_band_LDADD = $(example_libs)
examples += docs/examples/walk
docs_examples_walk_LDADD = $(example_libs)
examples += docs/examples/eraser
docs_examples_eraser_LDADD = $(example_libs)
examples += docs/examples/sum
docs_examples_sum_LDADD = $(example_libs)
examples += docs/examples/kerf
docs_examples_kerf_LDADD = $(example_libs)
examples += docs/examples/offset
docs_examples_offset_LDADD = $(example_libs)
examples += docs/examples/tutorial
docs_examples_tutorial_LDADD = $(example_libs)
script_tests += docs/examples/test-recipes.sh

if ENABLE_DRAWING
examples += docs/examples/text-on-path
docs_examples_text_on_path_LDADD = src/libcpml-drawing-1.la $(drawing_libs)
script_tests += docs/examples/test-text-on-path.sh
endif
EXTRA_DIST += docs/examples/test-text-on-path.sh

if ENABLE_DRAWING
examples += docs/examples/cut-file
docs_examples_cut_file_LDADD = src/libcpml-drawing-1.la $(example_libs)
script_tests += docs/examples/test-cut-file.sh
endif
EXTRA_DIST += docs/examples/test-cut-file.sh

# tests/api/editor.sh builds it on an installed copy, and works it.
EXTRA_DIST += docs/examples/editor.c

if HAVE_GSK_PATH
examples += docs/examples/gsk-path
docs_examples_gsk_path_CPPFLAGS = $(AM_CPPFLAGS) $(GSK_CFLAGS)
docs_examples_gsk_path_LDADD = $(example_libs) $(GSK_LIBS)
script_tests += docs/examples/test-gsk-path.sh
endif
EXTRA_DIST += docs/examples/test-gsk-path.sh

# The README's program is compiled from the README's own text.
examples += docs/examples/readme
nodist_docs_examples_readme_SOURCES = docs/examples/readme.c
docs_examples_readme_LDADD = $(example_libs)
CLEANFILES += docs/examples/readme.c
docs/examples/readme.c: README.md
	$(AM_V_GEN)$(MKDIR_P) docs/examples
	$(AM_V_at)sed -n '/^```c$$/,/^```$$/{/^```/!p;}' $(srcdir)/README.md >$@

# The reference manual shows these.
quoted_examples = docs/examples/arrow.c docs/examples/grow.py docs/examples/hit-test.c \
                  docs/examples/kerf.c docs/examples/offset.c docs/examples/text-on-path.c \
                  docs/examples/tutorial.c docs/examples/cut-file.c docs/examples/remove-overlaps.py \
                  docs/examples/join-pens.c docs/examples/rubber-band.c docs/examples/walk.c \
                  docs/examples/editor.c docs/examples/eraser.c docs/examples/gsk-path.c \
                  docs/examples/sum.c

PHONY_TARGETS += examples
examples: $(examples)
