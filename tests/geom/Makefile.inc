suites += tests/geom/test-arc
suites += tests/geom/test-cubic-length
suites += tests/geom/test-cubic-offset
suites += tests/geom/test-cubic
suites += tests/geom/test-ellipse
suites += tests/geom/test-intersect
suites += tests/geom/test-piece-area
suites += tests/geom/test-piece
