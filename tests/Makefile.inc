include tests/stress/Makefile.inc
include tests/support/Makefile.inc
include tests/api/Makefile.inc
include tests/bindings/Makefile.inc
include tests/drawing/Makefile.inc
include tests/drawing/cutting/Makefile.inc
include tests/drawing/dxf/Makefile.inc
include tests/drawing/parts/Makefile.inc
include tests/drawing/svg/Makefile.inc
include tests/drawing/svg/in-place/Makefile.inc
include tests/drawing/text/Makefile.inc
include tests/geom/curve/Makefile.inc
include tests/geom/fit/Makefile.inc
include tests/geom/intersect/Makefile.inc
include tests/geom/parallel/Makefile.inc
include tests/math/Makefile.inc
include tests/ops/Makefile.inc
include tests/ops/corners/Makefile.inc
include tests/ops/edit/Makefile.inc
include tests/ops/hull/Makefile.inc
include tests/ops/join/Makefile.inc
include tests/ops/morph/Makefile.inc
include tests/ops/nodes/Makefile.inc
include tests/ops/sort/Makefile.inc
include tests/ops/stroke/Makefile.inc
include tests/ops/warp/Makefile.inc
include tests/path/Makefile.inc
include tests/path/measure/Makefile.inc
include tests/path/svg/Makefile.inc
include tests/primitive/Makefile.inc
include tests/region/Makefile.inc
include tests/region/dogbone/Makefile.inc
include tests/region/faces/Makefile.inc
include tests/region/growth/Makefile.inc
include tests/region/sweep/Makefile.inc
include tests/region/trim/Makefile.inc
include tests/toolkit/Makefile.inc
include tests/tool/Makefile.inc
include tests/fuzz/Makefile.inc
include tests/bench/Makefile.inc
include tests/containers/Makefile.inc

EXTRA_DIST += tests/count-results tests/leaks.supp tests/run-suite $(script_tests)

# Not check_PROGRAMS, which are all built before any test. A suite is built when its log is wanted.
EXTRA_PROGRAMS += $(examples) $(test_helpers)
CLEANFILES += $(EXTRA_PROGRAMS)
TESTS = $(script_tests)
script_logs = $(script_tests:.sh=.log)
$(script_logs): all-am $(examples) $(test_helpers)

PHONY_TARGETS += suites
suites: $(suites)

if ENABLE_DRAWING
suites += $(drawing_suites)
LDADD = tests/libsupport.la src/libdrawing.la src/libcore.la $(CHECK_LIBS) $(DRAWING_LIBS) $(DEPS_LIBS) $(LIBM)
else
LDADD = tests/libsupport.la src/libcore.la $(CHECK_LIBS) $(DEPS_LIBS) $(LIBM)
endif

if HAVE_CHECK
check_LTLIBRARIES = tests/libsupport.la
tests_libsupport_la_SOURCES = $(support_sources)
EXTRA_PROGRAMS += $(suites)
TESTS += $(suites)
check-local: $(also_build)
else
check-local:
	@echo "The test suites need Check 0.15 or later (Debian: check)." >&2
	@echo "Install it, then run configure again." >&2
	@exit 1
endif

if HAVE_AVX2_BACKEND
back_ends = default baseline
else
back_ends = default
endif

TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = $(SHELL)
LOG_COMPILER = $(SHELL) $(srcdir)/tests/run-suite
AM_TESTS_ENVIRONMENT = export BACK_ENDS='$(back_ends)' TEST_WRAPPER='$(TEST_WRAPPER)' \
                       INTROSPECTION='$(INTROSPECTION)' PYTHON='$(PYTHON)' GJS='$(GJS)' LUA='$(LUA)' \
                       CC='$(CC)' DEPS_CFLAGS='$(DEPS_CFLAGS)' NM='$(NM)' \
                       DRAWING_CFLAGS='$(DRAWING_CFLAGS)';
