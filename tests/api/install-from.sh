#!/bin/sh
# Usage: install-from.sh SOURCE [CONFIGURE_ARGUMENT...]
# Does in a temporary directory what a user does: builds CPML, installs it, builds programs on the
# installed copy, and uninstalls it. A warning of the compiler is an error. SOURCE is either
#   a release tarball  which is built without autotools and gtk-doc, or
#   a git repository   whose HEAD is cloned, and built in place with the tests; git must then see no
#                      change.
set -eu

source=$(realpath "$1")
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
prefix=$work/prefix

# Usage: expect_none WHAT LIST
expect_none() {
    if [ -n "$2" ]; then
        printf 'FAIL: %s:\n%s\n' "$1" "$2" >&2
        exit 1
    fi
    echo "PASS: no $1"
}

run_make() {
    make -s -j"$(getconf _NPROCESSORS_ONLN)" LIBTOOLFLAGS=--silent CFLAGS='-O0 -Werror' "$@"
}

# Leaves on the PATH one directory, of links to all other programs.
hide_maintainer_tools() {
    mkdir "$work/bin"
    echo "$PATH" | tr : '\n' | while read -r directory; do
        # Where a name comes twice, ln refuses the second, as the PATH would.
        ln -s "$directory"/* "$work/bin" 2>/dev/null || :
    done
    (cd "$work/bin" && rm -f aclocal* autoconf* autoheader* autom4te* automake* autoreconf* \
        libtool* m4 gtkdoc* xsltproc git)
    PATH=$work/bin
}

if [ -d "$source" ]; then
    git clone --quiet "$source" "$work/source"
    cd "$work/source"
    NOCONFIGURE=1 ./autogen.sh >"$work/log" 2>&1 || { cat "$work/log" >&2 && exit 1; }
    ./configure --quiet --prefix="$prefix" "$@"
    run_make all suites examples >/dev/null
else
    mkdir "$work/source" "$work/build"
    tar -xf "$source" -C "$work/source" --strip-components=1
    hide_maintainer_tools
    cd "$work/build"
    ../source/configure --quiet --prefix="$prefix" "$@"
fi

run_make install >/dev/null
run_make installcheck
if [ -e "$prefix/bin/cpml" ]; then
    expect_none "wrong answer from the installed command" \
        "$("$prefix/bin/cpml" length 'M0,0 L3,4' 2>&1 | awk '$0 != 5; END { if (!NR) print "silence" }')"
    test -s "$prefix/share/man/man1/cpml.1"
    test -s "$prefix/share/bash-completion/completions/cpml"
fi
[ ! -e .git ] || expect_none "changes that git sees" "$(git status --porcelain)"

# Directories that packages share, such as lib, may stay.
run_make uninstall >/dev/null
expect_none "remains after make uninstall" "$(cd "$prefix" && find . ! -type d -o -iname '*cpml*')"
