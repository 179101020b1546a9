#!/bin/sh
# SPDX-License-Identifier: LGPL-2.1-or-later
set -eu
. "$srcdir/tests/bindings/environment.sh"

[ -n "$GJS" ] || skip "This test needs gjs."
${TEST_WRAPPER-} $GJS -m "$srcdir/tests/bindings/test-gjs.js"
