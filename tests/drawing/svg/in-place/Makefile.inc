drawing_suites += tests/drawing/svg/in-place/test-in-place
