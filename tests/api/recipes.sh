#!/bin/sh
# Usage: recipes.sh installed PKGCONFIGDIR | recipes.sh subproject|venv|conda TARBALL
# Follows the manual's recipes, in a temporary directory: CMake and Vala on an installed copy; or,
# from a release tarball, a Meson subproject or a Python environment. A missing tool is a failure.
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

# Usage: follow_in_release TARBALL N. Runs the Nth shell block of the bindings' page.
follow_in_release() {
    tar -xf "$1" -C "$work" --strip-components=1
    quoted bindings.md sh "$2" >"$work/recipe.sh"
    cd "$work"
    unset PYTHONPATH GI_TYPELIB_PATH LD_LIBRARY_PATH
    quietly sh -e recipe.sh
}

try_venv() {
    CFLAGS=-O0 && export CFLAGS
    follow_in_release "$1" 2
    quietly sh -ec '. venv/bin/activate && python tests/bindings/typed-user.py'
    echo "PASS: a virtual environment"
}

in_conda() {
    micromamba run -p "$work/conda" "$@"
}

# The whole suite runs there too. The system's gjs and Lua have another GLib, so they stay out.
try_conda() {
    follow_in_release "$1" 3
    if grep -E '\.[ch]:[0-9]+:[0-9]+: warning:' log; then
        exit 1
    fi
    quietly in_conda python tests/bindings/typed-user.py
    echo "PASS: a conda environment"

    quietly micromamba install -y -p "$work/conda" -c conda-forge --freeze-installed check fonttools gtk4 numpy
    micromamba list -p "$work/conda" |
        awk '$1 ~ /^(gcc|cairo|glib|gtk4|pango|libxml2|pygobject|python)$/ { printf "%s %s; ", $1, $2 }'
    echo
    cd build-conda
    quietly in_conda sh -c './config.status --recheck && ./config.status'
    quietly in_conda make -s -j"$(getconf _NPROCESSORS_ONLN)" check VERBOSE=1 CFLAGS=-O1 GJS= LUA=
    for test in python overrides drawing fonts; do
        grep -qx ':test-result: PASS' "tests/bindings/test-$test.trs"
    done
    grep -qx ':test-result: PASS' docs/examples/test-gsk-path.trs
    clang-tidy --quiet --config-file="$here/../../.clang-tidy" ../docs/examples/gsk-path.c -- -std=c11 \
        -I../src -fno-caret-diagnostics $(in_conda pkg-config --cflags gtk4 | sed 's/-I/-isystem /g')
    sh "$here/../count-results" .
}

cp "$here/app.c" "$work"
"try_$1" "$2"
