EXTRA_DIST += docs/reference/build.sh
EXTRA_DIST += docs/reference/cpml-docs.xml.in

reference = docs/reference/out
build_reference = $(SHELL) $(srcdir)/docs/reference/build.sh

$(reference)/html/index.html: $(public_headers) $(core_sources) \
                              docs/reference/build.sh docs/reference/cpml-docs.xml.in
	$(AM_V_GEN)$(build_reference) html $(reference)

PHONY_TARGETS += docs check-docs
docs: $(reference)/html/index.html
check-docs:
	$(AM_V_GEN)$(build_reference) check $(reference)

clean-local:
	rm -rf $(reference)

if ENABLE_GTK_DOC
referencedir = $(datadir)/gtk-doc/html/cpml

all-local: $(reference)/html/index.html

install-data-local: $(reference)/html/index.html
	$(MKDIR_P) '$(DESTDIR)$(referencedir)'
	$(INSTALL_DATA) $(reference)/html/* '$(DESTDIR)$(referencedir)'

uninstall-local:
	rm -rf '$(DESTDIR)$(referencedir)'
endif
