#!/bin/sh
# Usage: installed.sh PKGCONFIGDIR
# Builds and runs consumer.c against an installed CPML with pkg-config's flags alone: as C99 and
# C++, with each spelling of the include, on the shared and on the static library. Then does so
# with Meson.
set -eu

consumer=$(dirname "$0")/consumer.c
: "${CC:=cc}" "${CXX:=c++}" "${PKG_CONFIG:=pkg-config}" "${OBJDUMP:=objdump}"
export PKG_CONFIG_PATH="$1${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

$PKG_CONFIG --print-errors --atleast-version=1.0.0 cpml-1
libdir=$($PKG_CONFIG --variable=libdir cpml-1)
cflags=$($PKG_CONFIG --cflags cpml-1)
shared_libs=$($PKG_CONFIG --libs cpml-1)
static_libs=$(echo "$shared_libs" | sed 's/-lcpml-1/-l:libcpml-1.a/')

# Usage: run PROGRAM SONAME TITLE. SONAME is what the program must ask the loader for.
run() {
    LD_LIBRARY_PATH="$libdir${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" "$1"
    needed=$($OBJDUMP -p "$1" | awk '$1 == "NEEDED" && /cpml/ { print $2 }' | xargs)
    if [ "$needed" != "$2" ]; then
        echo "FAIL: $3: the program needs '$needed', not '$2'" >&2
        exit 1
    fi
    echo "PASS: $3, ${2:-libcpml-1.a}"
}

# Usage: try COMPILER HEADER LIBS SONAME
try() {
    $1 -Wall -Wextra -pedantic -Werror "-DCPML_HEADER=<$2>" $cflags "$consumer" -o "$work/a" $3
    run "$work/a" "$4" "$1, <$2>"
}

for compiler in "$CC -std=c99" "$CXX -x c++"; do
    for header in cpml.h cpml-1/cpml.h cpml/cpml.h; do
        try "$compiler" $header "$shared_libs" libcpml-1.so.4
    done
    try "$compiler" cpml.h "$static_libs" ""
done

for compiler in "$CC -std=c99" "$CXX -x c++"; do
    for cleanup in NO_OWN_CLEANUP OWN_CLEANUP_BEFORE OWN_CLEANUP_AFTER; do
        $compiler -Wall -Wextra -pedantic -Werror -D$cleanup $cflags "$(dirname "$0")/app.c" \
            -o "$work/a" $shared_libs
        run "$work/a" libcpml-1.so.4 "$compiler, $cleanup" >"$work/output"
        sed 1d "$work/output"
        $PKG_CONFIG --print-errors "cpml-1 = $(head -n 1 "$work/output")"
    done
done

if [ -e "$1/cpml-drawing-1.pc" ]; then
    for compiler in "$CC -std=c99" "$CXX -x c++"; do
        for header in cpml-drawing.h cpml/cpml-drawing.h; do
            $compiler -Wall -Wextra -Werror "-DCPML_HEADER=<$header>" \
                "$(dirname "$0")/drawing-consumer.c" -o "$work/a" $($PKG_CONFIG --cflags --libs cpml-drawing-1)
            run "$work/a" "libcpml-drawing-1.so.0 libcpml-1.so.4" "$compiler, <$header>"
        done
    done
fi

if ! command -v meson >/dev/null; then
    echo "SKIP: Meson is not installed"
    exit
fi
if ! { meson setup "$work/meson" "$(dirname "$0")" && meson compile -C "$work/meson"; } >"$work/log"
then
    cat "$work/log" >&2
    exit 1
fi
run "$work/meson/shared" libcpml-1.so.4 Meson
run "$work/meson/static" "" Meson
