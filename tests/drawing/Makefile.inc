EXTRA_DIST += tests/drawing/parts-support.h
EXTRA_DIST += tests/drawing/test-ezdxf.py tests/drawing/test-ezdxf.sh

if ENABLE_DRAWING
suites += tests/drawing/test-model
suites += tests/drawing/test-host
suites += tests/drawing/test-in-place
suites += tests/drawing/test-kerf
suites += tests/drawing/test-parts
suites += tests/drawing/test-reading
suites += tests/drawing/test-lettering
suites += tests/drawing/test-export
endif

if ENABLE_TOOL
script_tests += tests/drawing/test-ezdxf.sh
endif
