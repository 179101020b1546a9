#!/bin/sh
# SPDX-License-Identifier: LGPL-2.1-or-later
# Usage: installed-python.sh LIBDIR SITEDIR
# Uses the installed overrides and stubs, found as docs/bindings.md says.
set -eu
program=$(cd "$(dirname "$0")" && pwd)/typed-user.py
export GI_TYPELIB_PATH="$1/girepository-1.0" LD_LIBRARY_PATH="$1" PYTHONPATH="$2"

if ! $PYTHON -c 'import gi; gi.require_foreign("cairo")' 2>/dev/null; then
    echo "Python is not checked: it lacks PyGObject or pycairo."
    exit 0
fi
$PYTHON "$program"
if $PYTHON -c 'import mypy' 2>/dev/null; then
    $PYTHON -m mypy --config-file= --cache-dir=/dev/null --warn-unused-ignores "$program"
fi
