drawing_suites += tests/drawing/text/test-lettering
