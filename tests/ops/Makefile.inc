suites += tests/ops/test-corner
suites += tests/ops/test-dash
suites += tests/ops/test-flatten
suites += tests/ops/test-offset
suites += tests/ops/test-simplify
suites += tests/ops/test-stroke
suites += tests/ops/test-to-arcs
