#!/bin/sh
# Each directory of src includes only itself and the layers that it stands on, the command includes
# nothing of the library but its public header, and no directory outgrows a glance.
set -eu

most_files=24
status=0

# Usage: check_layer DIRECTORY ALLOWED, the latter an extended regular expression.
check_layer() {
    test -d "$srcdir/src/$1"
    if grep -rEn --include='*.[ch]' '^#include "' "$srcdir/src/$1" | grep -Ev "#include \"($2)"; then
        echo "These includes in src/$1 point the wrong way."
        status=1
    fi
}

check_layer cpml 'cpml[-.]'
allowed='math/'
check_layer math "$allowed"
for layer in curve intersect fit parallel; do
    allowed="$allowed|geom/$layer/"
    check_layer geom/$layer "$allowed"
done
allowed="$allowed|cpml/|common/"
check_layer common 'math/|cpml/'

# The classic API and the path API are two doors to the kernels, and do not know each other.
check_layer primitive "$allowed|primitive/"
check_layer path "$allowed|path/"
allowed="$allowed|path/|ops/"
check_layer ops "$allowed"
check_layer region "$allowed|region/"
check_layer toolkit "$allowed|primitive/|toolkit/"
check_layer bindings "$allowed|primitive/|bindings/"
check_layer shared 'shared/|cpml\.h'
check_layer drawing 'drawing/|shared/|cpml(-drawing)?\.h|cpml/cpml-drawing'
check_layer tool 'tool/|shared/|cpml(-drawing)?\.h'

crowded=$(find "$srcdir/src" -name '*.c' | sed 's|/[^/]*$||' | sort | uniq -c |
    awk -v most=$most_files '$1 > most')
if [ -n "$crowded" ]; then
    echo "More than $most_files C files: $crowded"
    status=1
fi
exit $status
