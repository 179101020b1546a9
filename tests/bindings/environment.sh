# SPDX-License-Identifier: LGPL-2.1-or-later
# Points an interpreter at the library and the typelib of this build.

# Usage: skip REASON. With CPML_TEST_BINDINGS=required, as in CI, it is a failure.
skip() {
    echo "$1" >&2
    [ "${CPML_TEST_BINDINGS-}" != required ] || exit 1
    exit 77
}

[ "$INTROSPECTION" = yes ] || skip "This build has no introspection."

export GI_TYPELIB_PATH="$PWD/src/bindings${GI_TYPELIB_PATH:+:$GI_TYPELIB_PATH}"
export LD_LIBRARY_PATH="$PWD/src/.libs${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
export DYLD_LIBRARY_PATH="$PWD/src/.libs${DYLD_LIBRARY_PATH:+:$DYLD_LIBRARY_PATH}"
export G_DEBUG=fatal-warnings
# So that a use after free gives a wrong value, and not the old one.
export G_SLICE=always-malloc MALLOC_PERTURB_=165 GLIBC_TUNABLES=glibc.malloc.tcache_count=0

# Lays the overrides out as they are installed, in a directory that lasts as long as the test.
use_python_overrides() {
    $PYTHON -c 'import gi; gi.require_foreign("cairo")' ||
        skip "This test needs PyGObject and pycairo (Debian: python3-gi-cairo)."
    site=$(mktemp -d)
    trap 'rm -rf "$site"' EXIT
    mkdir -p "$site/gi/overrides" "$site/_cpml"
    cp "$srcdir"/src/bindings/python/overrides/*.py "$site/gi/overrides"
    cp "$srcdir"/src/bindings/python/_cpml/*.py src/bindings/*.json "$site/_cpml"
    export PYTHONPATH="$site${PYTHONPATH:+:$PYTHONPATH}" PYTHONMALLOC=malloc
}
