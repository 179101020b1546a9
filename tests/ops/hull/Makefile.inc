suites += tests/ops/hull/test-hull
