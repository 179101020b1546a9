test_helpers =
EXTRA_DIST += tests/tool/document.h tests/tool/shell.h

if ENABLE_TOOL
suites += tests/tool/test-commands
suites += tests/tool/test-curves
suites += tests/tool/test-cutting
suites += tests/tool/test-files
suites += tests/tool/test-making
suites += tests/tool/test-many-paths
suites += tests/tool/test-memory
suites += tests/tool/test-pictures
suites += tests/tool/test-regions
suites += tests/tool/test-svg-commands
suites += tests/tool/test-svg-files
suites += tests/tool/test-svg-reading
suites += tests/tool/test-text
suites += tests/tool/test-usage

# The command's own objects, linked without libtool's wrapper script, which TEST_WRAPPER cannot run.
test_helpers += tests/tool/cpml
tests_tool_cpml_SOURCES = $(tool_sources)
tests_tool_cpml_LDADD = $(tool_libs)
tests_tool_cpml_LDFLAGS = -no-install
endif
