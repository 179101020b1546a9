core_sources += src/bindings/bezier-arrays.c
core_sources += src/bindings/bindings.c
core_sources += src/bindings/owning-views.c
core_sources += src/bindings/packed-path.c
core_sources += src/bindings/packed-quadratics.c
core_sources += src/bindings/path-numbers.c

EXTRA_DIST += src/bindings/complete-gir.py

if ENABLE_INTROSPECTION
girdir = $(datadir)/gir-1.0
gir_DATA = src/bindings/Cpml-1.0.gir
typelibdir = $(libdir)/girepository-1.0
typelib_DATA = src/bindings/Cpml-1.0.typelib
CLEANFILES += src/bindings/scanned.xml $(gir_DATA) $(typelib_DATA)

# CI sets GI_SCANNER_FLAGS=--warn-error. The scanner's own program is not held to our CFLAGS.
src/bindings/scanned.xml: src/libcpml-1.la $(public_headers)
	$(AM_V_GEN)$(MKDIR_P) src/bindings && \
	CC='$(CC)' CFLAGS= LDFLAGS='$(LDFLAGS)' PKG_CONFIG='$(PKG_CONFIG)' GI_SCANNER_DISABLE_CACHE=1 \
	$(GI_SCANNER) --quiet --warn-all $(GI_SCANNER_FLAGS) --namespace=Cpml --nsversion=1.0 \
	    --include=GObject-2.0 --include=cairo-1.0 --pkg=cairo --pkg=gobject-2.0 \
	    --pkg-export=cpml-1 --c-include=cpml.h --sources-top-dirs=$(srcdir)/src -I$(srcdir)/src \
	    --libtool='$(LIBTOOL)' --library=src/libcpml-1.la --output=$@ \
	    `for file in $(public_headers) $(core_sources); do \
	        case $$file in src/cpml/* | *.c) echo $(srcdir)/$$file;; esac; \
	    done`

src/bindings/Cpml-1.0.gir: src/bindings/scanned.xml $(srcdir)/src/bindings/complete-gir.py
	$(AM_V_GEN)$(PYTHON) $(srcdir)/src/bindings/complete-gir.py src/bindings/scanned.xml $@

src/bindings/Cpml-1.0.typelib: src/bindings/Cpml-1.0.gir
	$(AM_V_GEN)$(GI_COMPILER) --output=$@ src/bindings/Cpml-1.0.gir
endif

include src/bindings/lua/Makefile.inc
include src/bindings/python/Makefile.inc
