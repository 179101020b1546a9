#!/bin/sh
# Usage: playground.sh PKGCONFIGDIR
# Builds the playground on an installed CPML with the command in its README, and works it with the
# mouse and keyboard on an X server of its own. Needs Xvfb, xdotool, xclip and a font.
set -eu

source=$(cd "$(dirname "$0")/../../playground" && pwd)
title='CPML Playground' log_domain=playground
. "$(dirname "$0")/x-session.sh"

quit() {
    xdotool key ctrl+q
    await lacks_window 'CPML Playground'
    wait $program
    echo 'PASS: it quits'
}

clipboard_is() {
    [ "$(xclip -o -selection clipboard 2>/dev/null)" = "$1" ]
}

paste_text() {
    printf %s "$1" | xclip -i -selection clipboard >/dev/null 2>&1
    await clipboard_is "$1"
    xdotool key Escape ctrl+v
}

# Usage: copy_to FILE KEYS
copy_to() {
    xdotool key "$2"
    await_status Copied
    xclip -o -selection clipboard >"$1"
}

# Usage: answer_dialog KEYS TITLE FILE
answer_dialog() {
    xdotool key "$1"
    focus "$2"
    xdotool key ctrl+a type --delay 0 "$3"
    await accepts "$2"
    focus 'CPML Playground'
}

# The dialog ignores the key until it has read the folder.
accepts() {
    lacks_window "$1" || { xdotool key Return && false; }
}

# The copied program draws its result with the call that its comment names, before it prints it.
cat >draw.h <<'END'
#include <cpml.h>
static char *draw_and_print(const cairo_path_t *result, int decimals, GError **error)
{
    cairo_t *cr = cairo_create(cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1));
    DRAW;
    g_assert(cairo_status(cr) == CAIRO_STATUS_SUCCESS);
    g_assert(cairo_has_current_point(cr) == (result->num_data > 0));
    return cpml_path_to_svg(result, decimals, error);
}
#define cpml_path_to_svg draw_and_print
END

# Usage: check_code CALL. The program must name that call, and print the path on the screen. Those
# whose purpose is arcs always name the call for those.
check_code() {
    copy_to example.c ctrl+shift+c
    copy_to expected ctrl+c
    if grep -Eq 'cpml_path_(to|fit)_arcs' example.c; then
        set -- 'cpml_path_to_cairo(result, cr)'
    fi
    grep -q "Draw the result with ${1%%(*}()" example.c
    cc -Wall -Wextra -Werror -include draw.h "-DDRAW=$1" example.c -o example $cpml_flags
    ./example >printed
    echo >>expected
    cmp expected printed
    cksum <example.c >>programs
}

cp "$source"/*.[ch] .
grep '^cc .*cpml-drawing-1' "$source/README.md" | sh -eu &
grep '^cc .*WITHOUT_DRAWING' "$source/README.md" | sed 's/-o cpml-playground/-o plain/' | sh -eu
wait $!
cpml_flags=$(pkg-config --cflags --libs cpml-1)

white=ffffff blue=cce1ff
some_text='[1-9][0-9]+ pieces from [1-9][0-9]+,'
start ./cpml-playground
expect 'it starts on grown text' "$some_text"
check_code 'cairo_append_path(cr, result)'
echo 'PASS: its first C code draws with cairo_append_path()'
xdotool key alt+k
await_status "$some_text"
xdotool key alt+w ctrl+a BackSpace
expect 'no text is no pieces' '0 pieces from 0, length 0,'
xdotool type 'B8'
expect 'typed text' "$some_text"
for operation in o s d f h l m a u i e x g; do
    xdotool key alt+$operation
    await_status '[1-9][0-9]* pieces? from'
done
echo 'PASS: operations have a result on the text'

# Growing a convex polygon by d adds an arc at each corner, and 2 pi d to the length.
xdotool key alt+p
expect 'a rectangle of 400 by 200 grows by 10' '8 pieces from 4, length 1262\.8, in [0-9.]+ ms'

# Without a window manager the canvas is at the corner of the screen, so after Ctrl+1 the pixels
# are the shape's coordinates.
xdotool key ctrl+1
await pixel_is 350 170 $white
await pixel_is 350 300 $blue
xdotool key alt+v End
expect 'the slider goes to 50' '8 pieces from 4, length 1514\.2,'
await pixel_is 350 170 $blue

await pixel_is 500 520 $white
drag 550 400 550 550
expect 'a dragged corner makes sides of 400, 350, 427.2 and 200' '8 pieces from 4, length 1691\.4,'
await pixel_is 500 520 $blue
drag 550 550 550 400
expect 'it is dragged back' '8 pieces from 4, length 1514\.2,'
xdotool key shift+Down space shift+Down
expect 'the keys move two corners down by 10' '8 pieces from 4, length 1534\.2,'
xdotool key shift+Up space space space shift+Up
expect 'and back' '8 pieces from 4, length 1514\.2,'

# Usage: left_side_is_at X. Unzoomed, the result's is at 100.
left_side_is_at() {
    await pixel_is $(($1 + 4)) 300 $blue
    await pixel_is $(($1 - 4)) 300 $white
}
left_side_is_at 100
xdotool key Left
left_side_is_at 150
drag 30 30 60 30
left_side_is_at 180
echo 'PASS: the keys and the mouse pan'
xdotool mousemove 280 300 click --repeat 4 --delay 1 4
left_side_is_at 80
echo 'PASS: four notches of the wheel double the size about the pointer'
xdotool key ctrl+0
await pixel_is 30 300 $white
await pixel_is 100 300 $blue
xdotool key ctrl+plus
await pixel_is 30 300 $blue
xdotool key ctrl+minus
await pixel_is 30 300 $white
echo 'PASS: the keys fit and zoom'

xdotool key alt+b
expect 'bevels add 4 * 50 sqrt(2)' '8 pieces from 4, length 1482\.8,'
xdotool key alt+i
expect 'half of a disc of radius 80 is inside' '[0-9]+ pieces from 4, length 411\.33,'
xdotool key alt+r alt+g
expect 'joins were disabled for it, so bevels add 4 * 10 sqrt(2)' '8 pieces from 4, length 1256\.6,'
xdotool key alt+d
expect '30 dashes, 4 with a join, cover half of the outline' '34 pieces from 4, length 600,'
xdotool key alt+v Home
expect "dashes of no length are the library's error" 'Error: .*dash'
await pixel_is 350 300 $white

xdotool key alt+g
await_status '8 pieces'
paste_text 'M0,0 L6,x'
expect "bad path data gets the library's error" 'Cannot read the clipboard: line 1, column 9'
paste_text 'M0,0 H6 V3 H0 Z'
expect 'the slider follows a small pasted shape, which grows by 0.1' '8 pieces from 4, length 18\.566,'

paste_text '<svg xmlns="http://www.w3.org/2000/svg"><rect width="60" height="30"/></svg>'
expect 'a pasted document' '8 pieces from 4, length 185\.66,'
paste_text 'M5,5'
expect 'a lone point is refused' 'Cannot read the clipboard: it holds no shape'

# It has an inner corner, a curve and open ends.
paste_text 'M0,0 H6 V1 H3 V3 C2,4 1,4 0,3'
await_status '[0-9]+ pieces from 5,'
xdotool key alt+k
await_status '[0-9]+ pieces from 5,'
xdotool key alt+g
: >programs
n_operations=$(grep -c '^OPERATION(' operations.c)
down='Down Down Down Down Down Down Down Down' up='Up Up Up Up Up Up Up Up'
check_code 'cairo_append_path(cr, result)'
# The arrows wind through the three columns of operations.
for key in $down Right $up Right $down; do
    xdotool key "$key"
    await_status '[0-9]+ pieces? from'
    check_code 'cairo_append_path(cr, result)'
done
test "$(sort -u programs | wc -l)" = "$n_operations"
echo "PASS: the C code of all $n_operations operations compiles, draws, and prints the result"
for control in s q r k; do
    xdotool key alt+$control
    await_status '[0-9]+ pieces from'
done
check_code 'cpml_path_to_cairo(result, cr)'
grep -q CAIRO_LINE_CAP_SQUARE example.c
echo 'PASS: so does that of another pen, with arcs kept'
quit

# The squares run opposite ways, so that as one path they would have a hole.
cat >squares.svg <<END
<svg xmlns="http://www.w3.org/2000/svg" width="600mm" height="600mm" viewBox="0 0 600 600">
<path d="M0,0 H400 V400 H0 Z"/><path d="M200,200 V600 H600 V200 Z"/></svg>
END
echo '<svg' >broken.svg
start ./cpml-playground squares.svg
await_status '[0-9]+ pieces from 8,'
xdotool key alt+k
# 2400 + 6 quarter circles of radius 10 - 2 * 20 at the inner corners.
expect 'a file on the command line grows as one region' '14 pieces from 8, length 2454\.2,'
xdotool key alt+z Right
expect 'by the even-odd rule its overlap is a hole, of side 180' '[0-9]+ pieces from 8, length 3174\.2,'
xdotool key Left
await_status '14 pieces from 8,'
answer_dialog ctrl+s 'Export SVG' "$work/grown.svg"
expect 'it exports' 'Exported grown.svg'
answer_dialog ctrl+o 'Open SVG' "$work/broken.svg"
expect 'a broken file is an error' 'Cannot read broken.svg: .*line'
answer_dialog ctrl+o 'Open SVG' "$work/grown.svg"
expect 'the export opens at its size, and grows by as much again' '14 pieces from 14, length 2508\.5,'
quit

start ./plain squares.svg
await grep -q 'Cannot read squares.svg: .*libcpml-drawing-1' log
paste_text 'M0,0 H600 V300 H0 Z'
await_status '[0-9]+ pieces from 4,'
xdotool key alt+k
expect 'without the drawing library, files are refused and pasting works' '8 pieces from 4, length 1862\.8,'
quit
