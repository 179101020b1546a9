reference_sources =
reference_sources += docs/reference/build.sh
reference_sources += docs/reference/cpml-docs.xml
reference_sources += docs/reference/editor.xml
reference_sources += docs/reference/figures.awk
reference_sources += docs/reference/markdown.awk
reference_sources += docs/reference/parameters.awk
reference_sources += docs/reference/recipes.xml
reference_sources += docs/reference/style.css
reference_sources += docs/reference/tutorial.xml
EXTRA_DIST += $(reference_sources) docs/reference/overview.svg

examples += docs/reference/figures/draw
docs_reference_figures_draw_LDADD = $(example_libs)
docs_reference_figures_draw_SOURCES =
docs_reference_figures_draw_SOURCES += docs/reference/figures/canvas.c
docs_reference_figures_draw_SOURCES += docs/reference/figures/canvas.h
docs_reference_figures_draw_SOURCES += docs/reference/figures/curves.c
docs_reference_figures_draw_SOURCES += docs/reference/figures/editing.c
docs_reference_figures_draw_SOURCES += docs/reference/figures/lines.c
docs_reference_figures_draw_SOURCES += docs/reference/figures/main.c
docs_reference_figures_draw_SOURCES += docs/reference/figures/queries.c
docs_reference_figures_draw_SOURCES += docs/reference/figures/regions.c
docs_reference_figures_draw_SOURCES += docs/reference/figures/shapes.c

reference = docs/reference/out
drawn = docs/reference/drawn
build_reference = $(SHELL) $(srcdir)/docs/reference/build.sh
run_uninstalled = $(LIBTOOL) --mode=execute $(TEST_WRAPPER)

# Each draws the picture that stands beside its source.
pictured_examples = docs/examples/arrow$(EXEEXT) docs/examples/offset$(EXEEXT) \
                    docs/examples/tutorial$(EXEEXT)
if ENABLE_DRAWING
pictured_examples += docs/examples/text-on-path$(EXEEXT)
endif

$(drawn)/captions: docs/reference/figures/draw$(EXEEXT) $(pictured_examples)
	$(AM_V_GEN)rm -rf $(drawn) && $(MKDIR_P) $(drawn)
	$(AM_V_at)for program in $(pictured_examples); do \
	    name=$$(basename $$program $(EXEEXT)); \
	    $(run_uninstalled) $$program $(drawn)/$$name.png >/dev/null || exit; \
	done
	$(AM_V_at)$(run_uninstalled) docs/reference/figures/draw$(EXEEXT) $(drawn) >$@.tmp
	$(AM_V_at)mv $@.tmp $@

$(reference)/html/index.html: $(public_headers) $(core_sources) $(reference_sources) \
                              $(drawing_headers) $(drawing_sources) $(quoted_examples) $(drawn)/captions \
                              docs/other-libraries.md
	$(AM_V_GEN)$(build_reference) html $(reference) $(drawn)

PHONY_TARGETS += docs check-docs update-overview
docs: $(reference)/html/index.html
check-docs: $(drawn)/captions
	$(AM_V_GEN)$(build_reference) check $(reference) $(drawn)

# The README's picture is in git, so that it shows before anything is built.
update-overview: $(drawn)/captions
	cp $(drawn)/overview.svg $(srcdir)/docs/reference/overview.svg

clean-local:
	rm -rf $(reference) $(drawn)

if ENABLE_GTK_DOC
# Devhelp looks here for a directory with the name of its .devhelp2 file.
referencedir = $(datadir)/gtk-doc/html/cpml

all-local: $(reference)/html/index.html

install-data-local: $(reference)/html/index.html
	$(MKDIR_P) '$(DESTDIR)$(referencedir)'
	$(INSTALL_DATA) $(reference)/html/* '$(DESTDIR)$(referencedir)'

uninstall-local:
	rm -rf '$(DESTDIR)$(referencedir)'
endif
