suites += tests/geom/parallel/test-cubic-offset
