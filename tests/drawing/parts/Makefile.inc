drawing_suites += tests/drawing/parts/test-parts
