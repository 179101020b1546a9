#!/bin/sh
# A circle of radius 40 from GTK grows to one of 50, and is still made of arcs after the way there and
# back.
set -eu

output=$(G_DEBUG=fatal-warnings ./libtool --mode=execute ${TEST_WRAPPER-} docs/examples/gsk-path)
echo "$output"
echo "$output" | grep -Eqx 'length 314.16: M [0-9. ]+(A 50 50 [0-9. ]+)+Z'
