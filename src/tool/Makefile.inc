tool_sources =
tool_sources += src/tool/arguments.c
tool_sources += src/tool/arguments.h
tool_sources += src/tool/booleans.c
tool_sources += src/tool/booleans.h
tool_sources += src/tool/commands.c
tool_sources += src/tool/commands.h
tool_sources += src/tool/documents.c
tool_sources += src/tool/documents.h
tool_sources += src/tool/drawing-operations.c
tool_sources += src/tool/drawing-operations.h
tool_sources += src/tool/failure.c
tool_sources += src/tool/failure.h
tool_sources += src/tool/finest.c
tool_sources += src/tool/finest.h
tool_sources += src/tool/help.c
tool_sources += src/tool/help.h
tool_sources += src/tool/input.c
tool_sources += src/tool/input.h
tool_sources += src/tool/job.h
tool_sources += src/tool/main.c
tool_sources += src/tool/numbers.c
tool_sources += src/tool/numbers.h
tool_sources += src/tool/operations.c
tool_sources += src/tool/operations.h
tool_sources += src/tool/options.c
tool_sources += src/tool/options.h
tool_sources += src/tool/out-of-memory.c
tool_sources += src/tool/out-of-memory.h
tool_sources += src/tool/output.c
tool_sources += src/tool/output.h
tool_sources += src/tool/picture/picture-cairo.c
tool_sources += src/tool/picture/picture-svg.c
tool_sources += src/tool/picture/picture.c
tool_sources += src/tool/picture/picture.h
tool_sources += src/tool/progress-line.c
tool_sources += src/tool/progress-line.h
tool_sources += src/tool/reports.c
tool_sources += src/tool/reports.h
tool_sources += src/tool/run.c
tool_sources += src/tool/run.h
tool_sources += src/tool/system.c
tool_sources += src/tool/system.h
tool_sources += src/tool/warning.c
tool_sources += src/tool/warning.h
tool_sources += src/tool/widths.c
tool_sources += src/tool/widths.h

# It links the real libraries, so it can use only what they export.
tool_libs = src/libio.la src/libcontainers.la src/libcpml-drawing-1.la src/libcpml-1.la $(TOOL_LIBS) $(DEPS_LIBS) $(LIBM)

if ENABLE_TOOL
AM_CPPFLAGS += $(TOOL_CFLAGS)
bin_PROGRAMS = src/tool/cpml
src_tool_cpml_SOURCES = $(tool_sources)
src_tool_cpml_LDADD = $(tool_libs)
endif
