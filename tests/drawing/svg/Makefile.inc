drawing_suites += tests/drawing/svg/test-reading
