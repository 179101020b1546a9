drawing_sources += src/drawing/access.c
drawing_sources += src/drawing/call.c
drawing_sources += src/drawing/call.h
drawing_sources += src/drawing/choice.c
drawing_sources += src/drawing/choice.h
drawing_sources += src/drawing/drawing.c
drawing_sources += src/drawing/drawing.h
drawing_sources += src/drawing/element.c
drawing_sources += src/drawing/element.h
drawing_sources += src/drawing/indexed-path.c
drawing_sources += src/drawing/indexed-path.h
drawing_sources += src/drawing/isolate.c
drawing_sources += src/drawing/limits.h
drawing_sources += src/drawing/map.c
drawing_sources += src/drawing/names.c
drawing_sources += src/drawing/names.h
drawing_sources += src/drawing/pdf.c
drawing_sources += src/drawing/render.c
drawing_sources += src/drawing/render.h
drawing_sources += src/drawing/size.c
drawing_sources += src/drawing/stroke.c
drawing_sources += src/drawing/stroke.h
drawing_sources += src/drawing/warnings.c
drawing_sources += src/drawing/warnings.h

drawing_headers =
drawing_headers += src/cpml/cpml-drawing-elements.h
drawing_headers += src/cpml/cpml-drawing-export.h
drawing_headers += src/cpml/cpml-drawing-kerf.h
drawing_headers += src/cpml/cpml-drawing-model.h
drawing_headers += src/cpml/cpml-drawing-regions.h
drawing_headers += src/cpml/cpml-drawing-render.h
drawing_headers += src/cpml/cpml-drawing-size.h
drawing_headers += src/cpml/cpml-drawing-stroke.h
drawing_headers += src/cpml/cpml-drawing-svg.h
drawing_headers += src/cpml/cpml-drawing-text.h
drawing_headers += src/cpml/cpml-drawing-warnings.h
drawing_headers += src/cpml/cpml-drawing.h

drawing_libs = src/libcpml-1.la $(DRAWING_LIBS) $(DEPS_LIBS) $(LIBM)

if ENABLE_DRAWING
AM_CPPFLAGS += $(DRAWING_CFLAGS) -DHAVE_DRAWING
cpmlinclude_HEADERS += src/cpml-drawing.h
cpmlsubinclude_HEADERS += $(drawing_headers)
pkgconfig_DATA += pkgconfig/cpml-drawing-1.pc

# All of the code, as an archive in which the fuzz targets can reach hidden functions.
noinst_LTLIBRARIES += src/libdrawing.la
src_libdrawing_la_SOURCES = $(drawing_sources)
src_libdrawing_la_LIBADD = src/libio.la src/libcontainers.la

# It has no static archive beside it, in which its private names would meet a program's own.
lib_LTLIBRARIES += src/libcpml-drawing-1.la
src_libcpml_drawing_1_la_SOURCES =
src_libcpml_drawing_1_la_LIBADD = src/libdrawing.la $(drawing_libs)
src_libcpml_drawing_1_la_LDFLAGS = -version-info $(CPML_DRAWING_LT_VERSION) -no-undefined $(CPML_LDFLAGS)
if FOR_WINDOWS
src_libcpml_drawing_1_la_LDFLAGS += -export-symbols-regex '^cpml_'
endif

if ENABLE_INTROSPECTION
gir_DATA += src/bindings/CpmlDrawing-1.0.gir
typelib_DATA += src/bindings/CpmlDrawing-1.0.typelib

# The scanner links a program, and not every linker finds one uninstalled library through another.
src/bindings/CpmlDrawing-1.0.gir: src/libcpml-drawing-1.la src/bindings/Cpml-1.0.gir $(drawing_headers)
	$(AM_V_GEN)CC='$(CC)' CFLAGS= LDFLAGS='$(LDFLAGS)' PKG_CONFIG='$(PKG_CONFIG)' GI_SCANNER_DISABLE_CACHE=1 \
	$(GI_SCANNER) --quiet --warn-all $(GI_SCANNER_FLAGS) --namespace=CpmlDrawing --nsversion=1.0 \
	    --identifier-prefix=Cpml --symbol-prefix=cpml \
	    --include-uninstalled=src/bindings/Cpml-1.0.gir --include=Pango-1.0 --pkg=pangocairo \
	    --pkg-export=cpml-drawing-1 --c-include=cpml-drawing.h --sources-top-dirs=$(srcdir)/src \
	    -I$(srcdir)/src --libtool='$(LIBTOOL)' --output=$@ \
	    --library=src/libcpml-drawing-1.la --library=src/libcpml-1.la \
	    `for file in $(drawing_headers) $(drawing_sources); do \
	        case $$file in src/cpml/* | *.c) echo $(srcdir)/$$file;; esac; \
	    done`

src/bindings/CpmlDrawing-1.0.typelib: src/bindings/CpmlDrawing-1.0.gir
	$(AM_V_GEN)$(GI_COMPILER) --includedir=src/bindings --output=$@ src/bindings/CpmlDrawing-1.0.gir
endif
endif
