drawing_suites += tests/drawing/dxf/test-dxf-reading
