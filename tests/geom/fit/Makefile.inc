suites += tests/geom/fit/test-fitting
