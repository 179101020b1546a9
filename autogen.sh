#!/bin/sh
# Generates the build system, then runs configure in the current directory with the given
# arguments, unless NOCONFIGURE is set.
set -e

srcdir=$(dirname "$0")
(cd "$srcdir" && autoreconf --force --install)
[ -n "${NOCONFIGURE-}" ] || exec "$srcdir/configure" "$@"
