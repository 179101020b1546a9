#!/bin/sh
# SPDX-License-Identifier: LGPL-2.1-or-later
set -eu
. "$srcdir/tests/bindings/environment.sh"

$PYTHON -c 'import gi; gi.require_foreign("cairo")' ||
    skip "This test needs PyGObject and pycairo (Debian: python3-gi-cairo)."
PYTHONMALLOC=malloc ${TEST_WRAPPER-} $PYTHON "$srcdir/tests/bindings/test-drawing.py"
