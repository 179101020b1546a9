drawing_suites += tests/drawing/test-export
drawing_suites += tests/drawing/test-host
drawing_suites += tests/drawing/test-model
drawing_suites += tests/drawing/test-settings
EXTRA_DIST += tests/drawing/drawings.h

EXTRA_DIST += tests/drawing/test-ezdxf.py tests/drawing/test-ezdxf.sh

if ENABLE_TOOL
script_tests += tests/drawing/test-ezdxf.sh
endif
