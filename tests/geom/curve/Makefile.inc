suites += tests/geom/curve/test-arc
suites += tests/geom/curve/test-convexity
suites += tests/geom/curve/test-cubic-length
suites += tests/geom/curve/test-cubic-loop
suites += tests/geom/curve/test-cubic
suites += tests/geom/curve/test-ellipse
suites += tests/geom/curve/test-piece-area
suites += tests/geom/curve/test-piece
