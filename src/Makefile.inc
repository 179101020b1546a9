include src/cpml/Makefile.inc
include src/containers/Makefile.inc
include src/geom/curve/Makefile.inc
include src/geom/fit/Makefile.inc
include src/geom/fit/quadratics/Makefile.inc
include src/geom/intersect/Makefile.inc
include src/geom/parallel/Makefile.inc
include src/math/Makefile.inc
include src/ops/corners/Makefile.inc
include src/ops/edit/Makefile.inc
include src/ops/hull/Makefile.inc
include src/ops/join/Makefile.inc
include src/ops/sort/Makefile.inc
include src/ops/morph/Makefile.inc
include src/ops/nodes/Makefile.inc
include src/ops/stroke/Makefile.inc
include src/ops/warp/Makefile.inc
include src/path/Makefile.inc
include src/path/measure/Makefile.inc
include src/path/specks/Makefile.inc
include src/path/svg/Makefile.inc
include src/primitive/Makefile.inc
include src/region/Makefile.inc
include src/region/dogbone/Makefile.inc
include src/region/faces/Makefile.inc
include src/region/graph/Makefile.inc
include src/region/growth/Makefile.inc
include src/region/sweep/Makefile.inc
include src/region/trim/Makefile.inc
include src/toolkit/Makefile.inc
include src/types/Makefile.inc
include src/bindings/Makefile.inc

cpmlincludedir = $(includedir)/cpml-1
cpmlinclude_HEADERS = src/cpml.h
cpmlsubincludedir = $(cpmlincludedir)/cpml
cpmlsubinclude_HEADERS = $(public_headers)
noinst_HEADERS = src/cpml-1/cpml.h

install-data-hook: install-lua

uninstall-hook: uninstall-lua uninstall-python
	rmdir '$(DESTDIR)$(python_sitedir)/_cpml' 2>/dev/null || :
	rmdir '$(DESTDIR)$(cpmlsubincludedir)' '$(DESTDIR)$(cpmlincludedir)' 2>/dev/null || :

# Each library has its own hidden copy of these.
noinst_LTLIBRARIES = src/libcontainers.la
src_libcontainers_la_SOURCES = $(container_sources)

# All of the code, as an archive in which the tests can reach hidden functions.
noinst_LTLIBRARIES += src/libcore.la
src_libcore_la_SOURCES = $(core_sources) $(lanes_sources)
src_libcore_la_LIBADD = src/libcontainers.la

if HAVE_AVX2_BACKEND
noinst_LTLIBRARIES += src/libavx2.la
src_libavx2_la_SOURCES = $(lanes_sources)
src_libavx2_la_CFLAGS = $(common_cflags) $(CPML_AVX2_CFLAGS) -ffp-contract=fast -DLANES_AVX2
src_libcore_la_LIBADD += src/libavx2.la
endif

lib_LTLIBRARIES = src/libcpml-1.la
src_libcpml_1_la_SOURCES =
src_libcpml_1_la_LIBADD = src/libcore.la $(DEPS_LIBS) $(LIBM)
src_libcpml_1_la_LDFLAGS = -version-info $(CPML_LT_VERSION) -no-undefined $(CPML_LDFLAGS)
src_libcpml_1_la_LIBTOOLFLAGS =

# A DLL knows no visibility. Marking the exports in the headers would mark them in the static
# archive too, which shares these objects.
if FOR_WINDOWS
src_libcpml_1_la_LDFLAGS += -export-symbols-regex '^cpml_'
endif

include src/io/Makefile.inc
include src/drawing/Makefile.inc
include src/drawing/cutting/Makefile.inc
include src/drawing/dxf/Makefile.inc
include src/drawing/dxf/read/Makefile.inc
include src/drawing/parts/Makefile.inc
include src/drawing/svg/Makefile.inc
include src/drawing/svg/css/Makefile.inc
include src/drawing/svg/in-place/Makefile.inc
include src/drawing/text/Makefile.inc
include src/bindings/vala/Makefile.inc
include src/tool/Makefile.inc
