suites += tests/ops/morph/test-interpolate
