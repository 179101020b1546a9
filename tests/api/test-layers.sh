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
allowed="$allowed|containers/"
check_layer containers "$allowed"

# What stands on the public API may still link these privately, but has no geometry of its own.
above_api="$allowed|types/|cpml\.h|io/"
check_layer io "$above_api"
check_layer drawing "$above_api|drawing/|cpml-drawing\.h|cpml/cpml-drawing"
check_layer tool "$above_api|tool/|cpml-drawing\.h"

for layer in curve intersect fit parallel; do
    allowed="$allowed|geom/$layer/"
    check_layer geom/$layer "$allowed"
done
allowed="$allowed|cpml/|types/"
check_layer types 'math/|cpml/'

# The classic API and the path API are two doors to the kernels, and do not know each other.
check_layer primitive "$allowed|primitive/"
check_layer path "$allowed|path/"
allowed="$allowed|path/|ops/"
check_layer ops "$allowed"
check_layer region "$allowed|region/"
check_layer toolkit "$allowed|primitive/|toolkit/"
check_layer bindings "$allowed|primitive/|bindings/"

# A type that a private header defines has its name to itself.
taken=$(find "$srcdir/src" "$srcdir/playground" -name '*.[ch]' -exec grep -EH '^(\} |typedef .*[ *])[A-Z][A-Za-z0-9]*;' {} + |
    sed -E 's/^[^:]*\.([ch]):.*[ *]([A-Za-z0-9]+);.*/\2 \1/' |
    awk '{ n[$1]++ } $2 == "h" { shared[$1] } END { for (t in shared) if (n[t] > 1) print t }' |
    grep -v '^Cpml' | sort | xargs)
if [ -n "$taken" ]; then
    echo "These type names mean more than one thing: $taken"
    status=1
fi

shared_guards=$(find "$srcdir/src" -name '*.h' -exec grep -hm1 '^#ifndef' {} + | sort | uniq -d | xargs)
if [ -n "$shared_guards" ]; then
    echo "Several headers have this guard: $shared_guards"
    status=1
fi

crowded=$(find "$srcdir/src" -name '*.c' | sed 's|/[^/]*$||' | sort | uniq -c |
    awk -v most=$most_files '$1 > most')
if [ -n "$crowded" ]; then
    echo "More than $most_files C files: $crowded"
    status=1
fi
exit $status
