suites += tests/ops/compose/test-hull
suites += tests/ops/compose/test-interpolate
suites += tests/ops/compose/test-join
suites += tests/ops/compose/test-stamp
EXTRA_DIST += tests/ops/compose/compose.h
