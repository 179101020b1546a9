#!/bin/sh
# The README's program, the tutorial and the recipes run without a GLib warning, and print what
# geometry says they must.
set -eux

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

run() {
    G_DEBUG=fatal-warnings ./libtool --mode=execute ${TEST_WRAPPER-} "$@" >"$work/output"
    cat "$work/output"
}

draws() {
    run "docs/examples/$1" "$work/$1.png"
    head -c 4 "$work/$1.png" | grep -aq PNG
}

prints() {
    grep -Fx "$1" "$work/output"
}

# The triangle's inscribed circle grows from a radius of 10 to 15, so 600 and 120 are scaled by 1.5.
run docs/examples/readme
prints 'area 1350, outline 180'
grep -Fq "$(cat "$work/output")" "$srcdir/README.md"

# Sides of 500, six quarter circles of radius 10 and a half circle of radius 20: 500 + 50 pi.
draws tutorial
prints 'length 657.1, closest point 180.0, 55.0'
grep -Fq "$(cat "$work/output")" "$srcdir/docs/reference/tutorial.xml"

draws offset
prints 'the parallel ends at 330, 120'

# The head takes the last 0.3 radians of a circle of radius 100 about 220, 125.
draws arrow
prints 'the head runs from 316, 95 to 320, 125'

# The tip is 100 + 25 pi along the outline. The last click is inside the extents only.
run docs/examples/hit-test
prints '152, 50: on the outline, 178.5 from its start'
prints '120, 50: inside'
prints '145, 5: outside'

# The wedge's extents meet the band's, but its slanted side passes the corner.
run docs/examples/rubber-band
prints 'triangle: held'
prints 'disc: touched, with 2 crossings'
prints 'wedge: apart'

run docs/examples/walk
prints 'closed, with 4 primitives'
prints 'to 40, 0: an arc of radius 20'
prints 'to 40, 10: degree 1'
prints 'to 0, 10: degree 3'

run docs/examples/join-pens
prints 'black: M 0 0 L 40 0 L 40 30 Z'
prints 'red: M 40 0 L 60 0 L 60 9'

# The width is a tenth of the distance, so its means are 2 and 8.
run docs/examples/eraser
prints 'from 0 to 40, ink of 80'
prints 'from 60 to 100, ink of 320'

# A box of 110 by 120, less one corner of the triangle's size.
run docs/examples/sum
prints 'the sum has an area of 13100'

# Sides of 180, corners of radius 0.1 and a hole of radius 3.9: 180 + 8 pi.
run docs/examples/kerf
prints 'the beam travels 205.133 mm'
grep -q 'A 0.1 0.1 .*A 3.9 3.9 \|A 3.9 3.9 .*A 0.1 0.1 ' "$work/output"

# Every operation in the manual's figures succeeds; the program stops if one does not.
run docs/reference/figures/draw "$work" >/dev/null
grep -q '<path ' "$work/cpml_path_grow.svg"
