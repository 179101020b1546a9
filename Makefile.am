# One make run builds everything. Each directory's Makefile.inc adds its files, one a line, to:
#
#   public_headers   installed headers
#   core_sources     the library's sources and private headers
#   drawing_sources  those of the drawing library; container_sources, those of both
#   lanes_sources    *-lanes.c, compiled once for each vector back end
#   support_sources  code that every Check suite may use
#   suites           Check programs, each built from the .c file of its name; drawing_suites too
#   script_tests     tests written in shell
#   examples         programs on the public API, each built from the .c file of its name

ACLOCAL_AMFLAGS = -I m4

public_headers =
container_sources =
core_sources =
drawing_sources =
lanes_sources =
support_sources =
suites =
drawing_suites =
script_tests =
examples =

AM_CPPFLAGS = -I$(srcdir)/src -I$(srcdir)/tests -DG_LOG_DOMAIN=\"CPML\" $(DEPS_CFLAGS) $(CHECK_CFLAGS)
if HAVE_AVX2_BACKEND
AM_CPPFLAGS += -DHAVE_AVX2_BACKEND
endif

# Contraction is off because exact predicates rely on each operation being rounded by itself.
common_cflags = -std=c11 -fvisibility=hidden -fno-math-errno $(CPML_ARITHMETIC_CFLAGS) -Wall -Wextra
AM_CFLAGS = $(common_cflags) -ffp-contract=off
AM_DEFAULT_SOURCE_EXT = .c

# Compile each source once: the static archive takes the shared library's objects.
AM_LIBTOOLFLAGS = --tag=disable-static

pkgconfig_DATA = pkgconfig/cpml-1.pc

EXTRA_DIST = README.md autogen.sh quickstart .ci/run .ci/cppcheck.xml .clang-format .clang-tidy .flake8 .mypy.ini
CLEANFILES =
PHONY_TARGETS =

include src/Makefile.inc
include data/Makefile.inc
include playground/Makefile.inc
include docs/Makefile.inc
include tests/Makefile.inc

.PHONY: $(PHONY_TARGETS)
