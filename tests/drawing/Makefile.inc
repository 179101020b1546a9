if ENABLE_DRAWING
suites += tests/drawing/test-model
endif
