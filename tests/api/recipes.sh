#!/bin/sh
# Usage: recipes.sh installed PKGCONFIGDIR | recipes.sh subproject TARBALL
# Follows the manual's recipes, in a temporary directory: CMake and Vala on an installed copy, or a
# Meson subproject on a release tarball. A missing tool is a failure.
set -eu

here=$(cd "$(dirname "$0")" && pwd)
docs=$here/../../docs
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

quietly() {
    "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2 && exit 1; }
}

# Usage: quoted PAGE LANGUAGE N. Prints the page's Nth block in that language.
quoted() {
    awk -v fence="\`\`\`$2" -v wanted="$3" '
        /^```$/ { inside = 0 }
        inside
        $0 == fence { inside = ++n == wanted }' "$docs/$1"
}

try_cmake() {
    quoted building.md cmake 1 >"$work/CMakeLists.txt"
    quietly cmake -S "$work" -B "$work/cmake"
    quietly cmake --build "$work/cmake"
    quietly "$work/cmake/app"
    echo "PASS: CMake"
}

# Usage: try_vala PACKAGE SOURCE. The sanitizer shows a wrong owner, as a leak or a second free.
# A wrong type, such as of an array's length, is only a warning to older C compilers.
try_vala() {
    quietly valac --fatal-warnings --vapidir="$(pkg-config --variable=vapidir "$1")" --pkg "$1" \
        -X -fsanitize=address -X -Werror=incompatible-pointer-types -X -Werror=int-conversion \
        -X -Werror=implicit-function-declaration --directory="$work" -o vala-program "$2"
    quietly env G_SLICE=always-malloc G_DEBUG=fatal-warnings \
        LSAN_OPTIONS="suppressions=$here/../leaks.supp" \
        LD_LIBRARY_PATH="$(pkg-config --variable=libdir "$1")" "$work/vala-program"
    echo "PASS: Vala, ${2##*/}"
}

try_installed() {
    PKG_CONFIG_PATH=$(realpath "$1")${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
    export PKG_CONFIG_PATH
    try_cmake
    cp "$here"/vala/*.vala "$work"
    cd "$work"
    quoted vala.md vala 1 >grow.vala
    quoted vala.md vala 2 >document.vala
    echo '<svg><rect width="4" height="2"/></svg>' >in.svg
    try_vala cpml-1 paths.vala
    try_vala cpml-1 grow.vala
    try_vala cpml-drawing-1 drawings.vala
    try_vala cpml-drawing-1 document.vala
    grep -q '<path' out.svg
}

try_subproject() {
    mkdir -p "$work/subprojects/cpml"
    tar -xf "$1" -C "$work/subprojects/cpml" --strip-components=1
    quoted building.md meson 1 >"$work/meson.build"
    quoted building.md meson 2 >"$work/subprojects/cpml/meson.build"
    quietly meson setup --force-fallback-for=cpml-1 "$work/meson" "$work"
    quietly meson compile -C "$work/meson"
    version=$("$work/meson/app")
    if ! grep -Fq "version: '$version'" "$work/subprojects/cpml/meson.build"; then
        echo "FAIL: the recipe in docs/building.md does not name version $version" >&2
        exit 1
    fi
    echo "PASS: Meson subproject"
}

cp "$here/app.c" "$work"
"try_$1" "$2"
