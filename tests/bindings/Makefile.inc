suites += tests/bindings/test-bindings
suites += tests/bindings/test-packed

script_tests += tests/bindings/test-gjs.sh
script_tests += tests/bindings/test-lua.sh
script_tests += tests/bindings/test-python.sh

EXTRA_DIST += docs/bindings.md
EXTRA_DIST += docs/examples/grow.py
EXTRA_DIST += tests/bindings/environment.sh
EXTRA_DIST += tests/bindings/test-gjs.js
EXTRA_DIST += tests/bindings/test-lua.lua
EXTRA_DIST += tests/bindings/test-python.py

if ENABLE_DRAWING
script_tests += tests/bindings/test-drawing.sh
endif
EXTRA_DIST += tests/bindings/test-drawing.py tests/bindings/test-drawing.sh

script_tests += tests/bindings/test-fonts.sh
script_tests += tests/bindings/test-overrides.sh
EXTRA_DIST += docs/examples/remove-overlaps.py
EXTRA_DIST += tests/bindings/pickles-1.0.txt
EXTRA_DIST += tests/bindings/test-bulk.py
EXTRA_DIST += tests/bindings/test-classic.py
EXTRA_DIST += tests/bindings/test-fonts.py
EXTRA_DIST += tests/bindings/test-overrides.py
EXTRA_DIST += tests/bindings/test-wrong-arguments.py
EXTRA_DIST += tests/bindings/installed-python.sh tests/bindings/typed-user.py
