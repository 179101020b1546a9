#!/bin/sh
# SPDX-License-Identifier: LGPL-2.1-or-later
set -eu
. "$srcdir/tests/bindings/environment.sh"

use_python_overrides
${TEST_WRAPPER-} $PYTHON "$srcdir/tests/bindings/test-drawing.py"
