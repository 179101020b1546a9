suites += tests/geom/test-arc
suites += tests/geom/test-cubic-length
suites += tests/geom/test-cubic
suites += tests/geom/test-piece
