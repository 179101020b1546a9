suites += tests/ops/sort/test-sort
