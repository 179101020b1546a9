drawing_suites += tests/drawing/cutting/test-kerf
drawing_suites += tests/drawing/cutting/test-plotting
