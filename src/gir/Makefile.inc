EXTRA_DIST += src/gir/complete.py

if ENABLE_INTROSPECTION
girdir = $(datadir)/gir-1.0
gir_DATA = src/gir/Cpml-1.0.gir
typelibdir = $(libdir)/girepository-1.0
typelib_DATA = src/gir/Cpml-1.0.typelib
CLEANFILES += src/gir/scanned.xml $(gir_DATA) $(typelib_DATA)

# CI sets GI_SCANNER_FLAGS=--warn-error. The scanner's own program is not held to our CFLAGS.
src/gir/scanned.xml: src/libcpml-1.la $(public_headers)
	$(AM_V_GEN)$(MKDIR_P) src/gir && \
	CC='$(CC)' CFLAGS= LDFLAGS='$(LDFLAGS)' PKG_CONFIG='$(PKG_CONFIG)' GI_SCANNER_DISABLE_CACHE=1 \
	$(GI_SCANNER) --quiet --warn-all $(GI_SCANNER_FLAGS) --namespace=Cpml --nsversion=1.0 \
	    --include=GObject-2.0 --include=cairo-1.0 --pkg=cairo --pkg=gobject-2.0 \
	    --pkg-export=cpml-1 --c-include=cpml.h --sources-top-dirs=$(srcdir)/src -I$(srcdir)/src \
	    --libtool='$(LIBTOOL)' --library=src/libcpml-1.la --output=$@ \
	    `for file in $(public_headers) $(core_sources); do \
	        case $$file in src/cpml/* | *.c) echo $(srcdir)/$$file;; esac; \
	    done`

src/gir/Cpml-1.0.gir: src/gir/scanned.xml $(srcdir)/src/gir/complete.py
	$(AM_V_GEN)$(PYTHON) $(srcdir)/src/gir/complete.py src/gir/scanned.xml $@

src/gir/Cpml-1.0.typelib: src/gir/Cpml-1.0.gir
	$(AM_V_GEN)$(GI_COMPILER) --output=$@ src/gir/Cpml-1.0.gir
endif
