#!/bin/sh
# Usage: editor.sh PKGCONFIGDIR
# Builds the manual's editor on an installed CPML with the command in its first comment, and tries each
# tool with the mouse. Needs Xvfb and xdotool.
set -eu

source=$(cd "$(dirname "$0")/../../docs/examples" && pwd)
title='CPML Editor' log_domain=editor
. "$(dirname "$0")/x-session.sh"

choose() {
    xdotool key "alt+$(echo "$1" | cut -c1 | tr A-Z a-z)"
    await_status "_$1"
}

click() {
    xdotool mousemove "$1" "$2" click --repeat "${3-1}" --delay 30 1
}

# Usage: trace X Y X Y... GTK drops a motion if the next comes within a frame.
trace() {
    xdotool mousemove "$1" "$2" mousedown 1
    while shift 2 && [ $# -gt 0 ]; do
        xdotool mousemove "$1" "$2" sleep 0.1
    done
    xdotool mouseup 1
}

cp "$source/editor.c" .
sed -n 's|^ \* \(cc .*\) \*/$|\1 -Wall -Wextra -Wconversion -Werror|p' editor.c | sh -eu
start ./a.out

# It starts with a square of 100, and a diamond whose sides are 64.03 long. Without a window manager the
# canvas is at the corner of the screen.
white=ffffff blue=cce1ff
await pixel_is 150 150 $blue
click 150 150
expect 'a click picks' '1 selected, 8 primitives, length 656,'
drag 50 50 600 250
expect 'a rubber band selects what it holds' '2 selected'
drag 50 50 450 250
expect 'and not what it only touches' '1 selected'

choose Arrow
drag 150 150 450 150
expect 'an arrow runs from border to border' '.*arrows 210$'
choose Select
drag 150 150 100 150
expect 'it follows a shape that is dragged' '1 selected, 8 primitives, length 656, arrows 260$'

# The square now runs from 50 to 150. Its top gets a peak, with sides of 50 by 50.
choose Nodes
click 100 102 2
expect 'a double click inserts a node' '1 selected, 9 primitives, length 656,'
sleep 0.5
drag 100 100 100 50
expect 'a node is dragged' '1 selected, 9 primitives, length 698,'
sleep 0.5
drag 100 50 100 100
await_status '1 selected, 9 primitives, length 656,'
sleep 0.5
click 100 100 2
expect 'a double click removes it' '1 selected, 8 primitives, length 656,'

# A box of 200 by 100 that is open by 5.
choose Pen
trace 105 300 300 300 300 400 100 400 100 300
expect 'the pen keeps its corners' '1 selected, 12 primitives, length 1251,'
choose Erase
trace 150 370 150 430 && await_status '1 selected, 13 primitives, length 1231,'
choose Fill
click 250 350
expect 'paint runs out where the eraser has been' '1 selected, 13 primitives, length 1231,'
choose Pen
trace 130 400 170 400 && await_status '1 selected, 14 primitives, length 1271,'
choose Fill
click 250 350
expect 'but not through a narrow gap' '1 selected, [0-9]+ primitives, length 1871,'
await pixel_is 250 350 $blue
choose Erase
click 250 350
expect 'the eraser makes a hole in paint' '1 selected, [0-9]+ primitives, length 1934,'
await pixel_is 250 350 $white
