#!/bin/sh
# cpml.h includes every public header, and each way to include it compiles from the source tree.
set -eu

for header in "$srcdir"/src/cpml/cpml-*.h; do
    name=$(basename "$header")
    case $name in
    cpml-macros.h | cpml-drawing.h) continue ;;
    cpml-drawing-*) umbrella=cpml-drawing.h ;;
    *) umbrella=cpml.h ;;
    esac
    if ! grep -Fqx "#include \"$name\"" "$srcdir/src/cpml/$umbrella"; then
        echo "src/cpml/$umbrella does not include $name"
        exit 1
    fi
done

for header in cpml.h cpml-1/cpml.h cpml/cpml.h; do
    $CC -std=c99 -pedantic -fsyntax-only "-DCPML_HEADER=<$header>" -I"$srcdir/src" $DEPS_CFLAGS \
        "$srcdir/tests/api/consumer.c"
done

# Each header of the drawing library stands by itself.
[ -n "${DRAWING_CFLAGS-}" ] || exit 0
for header in "$srcdir"/src/cpml-drawing.h "$srcdir"/src/cpml/cpml-drawing*.h; do
    $CC -std=c99 -fsyntax-only $DEPS_CFLAGS $DRAWING_CFLAGS -xc "$header"
done

# Whatever takes options reports its progress and is in the test of that, but for what reads or sets
# them, answers one question, or makes a path from one curve.
silent='options_|drawing_set_pen|path_get_tolerance|measure_in_stroke|bezier_|builder_|(ellipse|spiral|spline)_'
for name in $(cat "$srcdir"/src/cpml/*.h | tr '\n' ' ' | grep -oE 'CPML_API [^;]*const CpmlOptions \*[^;]*;' |
    grep -oE 'cpml_[a-z_]+\(' | tr -d '(' | grep -Ev "^cpml_($silent)"); do
    grep -qw "$name" "$srcdir"/tests/api/watched-*-calls.h || {
        echo "$name() is missing from tests/api/watched-*-calls.h."
        exit 1
    }
done
