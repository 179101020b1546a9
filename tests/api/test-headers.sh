#!/bin/sh
# cpml.h includes every public header, and each way to include it compiles from the source tree.
set -eu

for header in "$srcdir"/src/cpml/cpml-*.h; do
    name=$(basename "$header")
    [ "$name" = cpml-macros.h ] && continue
    if ! grep -Fqx "#include \"$name\"" "$srcdir/src/cpml/cpml.h"; then
        echo "src/cpml/cpml.h does not include $name"
        exit 1
    fi
done

for header in cpml.h cpml-1/cpml.h cpml/cpml.h; do
    $CC -std=c99 -pedantic -fsyntax-only "-DCPML_HEADER=<$header>" -I"$srcdir/src" $DEPS_CFLAGS \
        "$srcdir/tests/api/consumer.c"
done
