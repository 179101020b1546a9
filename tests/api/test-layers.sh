#!/bin/sh
# Each directory of src includes only itself and the layers before it, and the command includes
# nothing of the library but its public header.
set -eu

status=0

# Usage: check_includes DIRECTORY ALLOWED, the latter an extended regular expression.
check_includes() {
    test -d "$srcdir/src/$1"
    if grep -rEn --include='*.[ch]' '^#include "' "$srcdir/src/$1" | grep -Ev "#include \"($2)"; then
        echo "These includes in src/$1 point the wrong way."
        status=1
    fi
}

check_includes cpml 'cpml-'
allowed='math/'
check_includes math "$allowed"
allowed="$allowed|geom/"
check_includes geom "$allowed"
allowed="$allowed|cpml/"
for layer in primitive path ops region; do
    allowed="$allowed|$layer/"
    check_includes $layer "$allowed"
done
check_includes tool 'tool/|cpml\.h'
exit $status
