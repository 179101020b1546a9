EXTRA_DIST += tests/drawing/parts-support.h

if ENABLE_DRAWING
suites += tests/drawing/test-model
suites += tests/drawing/test-in-place
suites += tests/drawing/test-kerf
suites += tests/drawing/test-parts
suites += tests/drawing/test-reading
suites += tests/drawing/test-lettering
suites += tests/drawing/test-export
endif
