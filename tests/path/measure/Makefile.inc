suites += tests/path/measure/test-intersection
suites += tests/path/measure/test-measure
