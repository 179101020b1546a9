drawing_suites += tests/drawing/cutting/test-kerf
