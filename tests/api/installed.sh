#!/bin/sh
# Usage: installed.sh PKGCONFIGDIR
# Builds and runs consumer.c against an installed CPML with pkg-config's flags alone: as C99 and
# C++, with each spelling of the include, on the shared and on the static library.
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

# Usage: try COMPILER HEADER LIBS SONAME, the last being what the program must ask the loader for.
try() {
    $1 -Wall -Wextra -pedantic -Werror "-DCPML_HEADER=<$2>" $cflags "$consumer" -o "$work/a" $3
    LD_LIBRARY_PATH="$libdir${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" "$work/a"
    needed=$($OBJDUMP -p "$work/a" | awk '$1 == "NEEDED" && /cpml/ { print $2 }')
    if [ "$needed" != "$4" ]; then
        echo "FAIL: the program needs '$needed', not '$4'" >&2
        exit 1
    fi
    echo "PASS: $1, <$2>, ${4:-libcpml-1.a}"
}

for compiler in "$CC -std=c99" "$CXX -x c++"; do
    for header in cpml.h cpml-1/cpml.h cpml/cpml.h; do
        try "$compiler" $header "$shared_libs" libcpml-1.so.4
    done
    try "$compiler" cpml.h "$static_libs" ""
done
