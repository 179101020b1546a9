#!/bin/sh
# Each shared library exports exactly the names in its list, all cpml_* and none versioned.
# After adding a public function, `make update-symbols` rewrites the lists.
set -eu

mode=${1-}

exported() {
    # Some linkers add the bounds of the sections.
    $NM -D --defined-only "$1" | awk '{ print $NF }' |
        grep -Evx '_init|_fini|_edata|_*end_*|_*bss_(start|end)_*' | LC_ALL=C sort
}

# Usage: check LIBRARY LIST
check() {
    list=$srcdir/tests/api/$2
    if [ "$mode" = --update ]; then
        exported "$1" >"$list"
    fi
    if grep -vx 'cpml_[a-z0-9_]*' "$list"; then
        echo "Only plain cpml_* names may be exported."
        exit 1
    fi
    if ! exported "$1" | diff -u "$list" -; then
        echo "A line with - breaks the ABI. If each line with + is meant, run: make update-symbols"
        exit 1
    fi
}

core=src/.libs/libcpml-1.so
drawing=src/.libs/libcpml-drawing-1.so

if [ ! -e $core ]; then
    echo "There is no $core to inspect."
    exit 77
fi
check $core symbols.txt
[ ! -e $drawing ] || check $drawing drawing-symbols.txt

if $NM -D --undefined-only $core | grep -E ' (xml|pango_|Fc|FT_|inflate)'; then
    echo "libcpml-1 may use only cairo, GLib and libm."
    exit 1
fi
