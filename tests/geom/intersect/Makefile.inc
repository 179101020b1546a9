suites += tests/geom/intersect/test-intersect
suites += tests/geom/intersect/test-piece-index
