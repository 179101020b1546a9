bench_sources =
bench_sources += tests/bench/batch.c
bench_sources += tests/bench/editing.c
bench_sources += tests/bench/growth.c
bench_sources += tests/bench/harness.c
bench_sources += tests/bench/harness.h
bench_sources += tests/bench/library.h
bench_sources += tests/bench/main.c
bench_sources += tests/bench/operations.c
bench_sources += tests/bench/polygon-library.h
bench_sources += tests/bench/polygon-work.c
bench_sources += tests/bench/polygon-work.h
bench_sources += tests/bench/polygons-with-cpml.c
bench_sources += tests/bench/polygons.c
bench_sources += tests/bench/scaling.c
bench_sources += tests/bench/sections.h
bench_sources += tests/bench/with-cairo.c
bench_sources += tests/bench/with-cpml.c
bench_sources += tests/bench/work.c
bench_sources += tests/bench/work.h
# Built only on request. It links the shared library, as a user's program does.
EXTRA_PROGRAMS = tests/bench/bench
tests_bench_bench_SOURCES = $(bench_sources)
tests_bench_bench_CPPFLAGS = $(AM_CPPFLAGS)
tests_bench_bench_LDADD = $(tool_libs)
if HAVE_LIB2GEOM
tests_bench_bench_SOURCES += tests/bench/with-lib2geom.cpp
tests_bench_bench_CPPFLAGS += -DHAVE_LIB2GEOM -DLIB2GEOM_VERSION=\"$(LIB2GEOM_VERSION)\" $(LIB2GEOM_CFLAGS)
tests_bench_bench_LDADD += $(LIB2GEOM_LIBS)
endif

if HAVE_GEOS
tests_bench_bench_SOURCES += tests/bench/polygons-with-geos.c
tests_bench_bench_CPPFLAGS += -DHAVE_GEOS $(GEOS_CFLAGS)
tests_bench_bench_LDADD += $(GEOS_LIBS)
endif

if HAVE_CLIPPER
tests_bench_bench_SOURCES += tests/bench/polygons-with-clipper.cpp
tests_bench_bench_CPPFLAGS += -DHAVE_CLIPPER $(CLIPPER_CFLAGS)
tests_bench_bench_LDADD += $(CLIPPER_LIBS)
endif

# Automake would link with the C++ compiler even where the C++ files are left out.
if BENCH_HAS_CXX
tests_bench_bench_LINK = $(CXXLINK)
else
tests_bench_bench_LINK = $(LINK)
endif
PHONY_TARGETS += bench
if ENABLE_TOOL
bench: tests/bench/bench$(EXEEXT)
	@tests/bench/bench$(EXEEXT) $(SECTIONS)
else
bench:
	@echo "The benchmark reads fonts as the cpml command does: configure without --disable-tool." >&2
	@exit 1
endif
