suites += tests/ops/nodes/test-fit-arcs
suites += tests/ops/nodes/test-fit-points
suites += tests/ops/nodes/test-flatten
suites += tests/ops/nodes/test-simplify
suites += tests/ops/nodes/test-tidy
suites += tests/ops/nodes/test-to-arcs
