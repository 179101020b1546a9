#!/bin/sh
# SPDX-License-Identifier: LGPL-2.1-or-later
set -eu
. "$srcdir/tests/bindings/environment.sh"

use_python_overrides
# These break preconditions on purpose, which must raise.
unset G_DEBUG
${TEST_WRAPPER-} $PYTHON "$srcdir/tests/bindings/test-overrides.py"
${TEST_WRAPPER-} $PYTHON "$srcdir/tests/bindings/test-bulk.py"
${TEST_WRAPPER-} $PYTHON -X faulthandler "$srcdir/tests/bindings/test-classic.py"
${TEST_WRAPPER-} $PYTHON -X faulthandler "$srcdir/tests/bindings/test-wrong-arguments.py"
