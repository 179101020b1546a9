#!/bin/sh
# The shared library exports exactly the names in symbols.txt, all cpml_* and none versioned.
# After adding a public function, `make update-symbols` rewrites the list.
set -eu

list=$srcdir/tests/api/symbols.txt
library=src/.libs/libcpml-1.so

if [ ! -e $library ]; then
    echo "There is no $library to inspect."
    exit 77
fi

exported() {
    # Some linkers add the bounds of the sections.
    $NM -D --defined-only $library | awk '{ print $NF }' |
        grep -Evx '_init|_fini|_edata|_*end_*|_*bss_(start|end)_*' | LC_ALL=C sort
}

if [ "${1-}" = --update ]; then
    exported >"$list"
fi
if grep -vx 'cpml_[a-z0-9_]*' "$list"; then
    echo "Only plain cpml_* names may be exported."
    exit 1
fi
if ! exported | diff -u "$list" -; then
    echo "A line with - breaks the ABI. If each line with + is meant, run: make update-symbols"
    exit 1
fi
