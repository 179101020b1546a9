test_helpers =
EXTRA_DIST += tests/tool/document.h tests/tool/shell.h

if ENABLE_TOOL
tool_suites =
tool_suites += tests/tool/test-commands
tool_suites += tests/tool/test-curves
tool_suites += tests/tool/test-cutting
tool_suites += tests/tool/test-editing
tool_suites += tests/tool/test-files
tool_suites += tests/tool/test-making
tool_suites += tests/tool/test-many-paths
tool_suites += tests/tool/test-memory
tool_suites += tests/tool/test-pictures
tool_suites += tests/tool/test-regions
tool_suites += tests/tool/test-svg-commands
tool_suites += tests/tool/test-svg-files
tool_suites += tests/tool/test-svg-reading
tool_suites += tests/tool/test-text
tool_suites += tests/tool/test-usage
suites += $(tool_suites)
tool_logs = $(tool_suites:=.log)
$(tool_logs): $(test_helpers)

# The command's own objects, linked without libtool's wrapper script, which TEST_WRAPPER cannot run.
test_helpers += tests/tool/cpml
tests_tool_cpml_SOURCES = $(tool_sources)
tests_tool_cpml_LDADD = $(tool_libs)
tests_tool_cpml_LDFLAGS = -no-install
endif
