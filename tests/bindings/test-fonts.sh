#!/bin/sh
# SPDX-License-Identifier: LGPL-2.1-or-later
set -eu
. "$srcdir/tests/bindings/environment.sh"

use_python_overrides
$PYTHON -c 'import fontTools' || skip "This test needs fontTools (Debian: python3-fonttools)."
command -v fc-list >/dev/null || skip "This test needs fontconfig's fc-list."
${TEST_WRAPPER-} $PYTHON "$srcdir/tests/bindings/test-fonts.py"
