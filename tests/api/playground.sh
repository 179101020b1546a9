#!/bin/sh
# Usage: playground.sh PKGCONFIGDIR
# Builds the playground on an installed CPML with the command in its README, and works it with the
# mouse and keyboard on an X server of its own. Needs Xvfb, xdotool and a font.
set -eu

source=$(cd "$(dirname "$0")/../../playground" && pwd)
PKG_CONFIG_PATH=$(cd "$1" && pwd)
export PKG_CONFIG_PATH
work=$(mktemp -d)
children=
trap 'kill $children 2>/dev/null || :; wait; rm -rf "$work"' EXIT
cd "$work"
width=1200 height=700

# Usage: await COMMAND..., which is tried until it succeeds.
await() {
    deadline=$(($(date +%s) + 30))
    until "$@"; do
        if [ "$(date +%s)" -gt $deadline ]; then
            echo "FAIL: $*" >&2
            tail log >&2
            exit 1
        fi
        sleep 0.05
    done
}

status_is() {
    tail -n 1 log | grep -Eq ": $1"
}

# Usage: pixel_is X Y RRGGBB. The frame buffer's file ends with the pixels, a word each.
pixel_is() {
    tail -c $((4 * (width * (height - $2) - $1))) Xvfb_screen0 | od -An -N4 -tx4 | grep -q "$3\$"
}

# Usage: expect WHAT STATUS
expect() {
    await status_is "$2"
    echo "PASS: $1"
}

drag() {
    xdotool mousemove "$1" "$2" mousedown 1 mousemove "$3" "$4" mouseup 1
}

cp "$source"/*.[ch] .
grep '^cc ' "$source/README.md" | sh -eu

: >log
Xvfb -displayfd 3 -screen 0 ${width}x${height}x24 -fbdir . -nolisten tcp -noreset 3>display 2>>log &
children=$!
await test -s display
DISPLAY=:$(cat display)
export DISPLAY

# No setting or service of the desktop reaches it, and any warning ends it.
env -i DISPLAY="$DISPLAY" HOME="$work" LD_LIBRARY_PATH="$(pkg-config --variable=libdir cpml-1)" \
    DBUS_SESSION_BUS_ADDRESS=disabled: GDK_BACKEND=x11 GSK_RENDERER=cairo GDK_DEBUG=gl-disable \
    GTK_A11Y=none GSETTINGS_BACKEND=memory G_DEBUG=fatal-warnings G_MESSAGES_DEBUG=playground \
    ./cpml-playground >>log 2>&1 &
playground=$!
children="$playground $children"

# Without a window manager the canvas is at the corner of the screen.
white=ffffff blue=cce1ff
await pixel_is 350 300 $blue
xdotool search --onlyvisible --name 'CPML Playground' windowfocus --sync

# Growing a convex polygon by d adds an arc at each corner, and 2 pi d to the length.
expect 'a rectangle of 400 by 200 grows by 10' '8 pieces from 4, length 1262\.8, in [0-9.]+ ms'
await pixel_is 350 170 $white
xdotool key alt+v End
expect 'the slider goes to 50' '8 pieces from 4, length 1514\.2,'
await pixel_is 350 170 $blue

await pixel_is 500 520 $white
drag 550 400 550 550
expect 'a dragged corner makes sides of 400, 350, 427.2 and 200' '8 pieces from 4, length 1691\.4,'
await pixel_is 500 520 $blue
drag 550 550 550 400
expect 'it is dragged back' '8 pieces from 4, length 1514\.2,'

xdotool key alt+b
expect 'bevels add 4 * 50 sqrt(2)' '8 pieces from 4, length 1482\.8,'
xdotool key alt+i
expect 'half of a disc of radius 80 is inside' '[0-9]+ pieces from 4, length 411\.3,'
xdotool key alt+d
expect '30 dashes, 4 with a join, cover half of the outline' '34 pieces from 4, length 600\.0,'
xdotool key alt+v Home
expect "dashes of no length are the library's error" 'Error: .*dash'
await pixel_is 350 300 $white

xdotool key alt+g alt+t
expect 'text grows, after the error' '[1-9][0-9]+ pieces from [1-9][0-9]+,'
xdotool key alt+w ctrl+a BackSpace
expect 'no text is no pieces' '0 pieces from 0, length 0\.0,'
xdotool type 'B8'
expect 'typed text' '[1-9][0-9]+ pieces from [1-9][0-9]+,'

for operation in o s d f h l m a u i e x; do
    lines=$(wc -l <log)
    xdotool key alt+$operation
    await awk -v lines="$lines" 'END { exit NR <= lines }' log
    await status_is '[1-9][0-9]* pieces? from'
done
echo 'PASS: every operation has a result on the text'

xdotool key ctrl+q
await sh -c "! xdotool search --onlyvisible --name 'CPML Playground' >/dev/null 2>&1"
wait $playground
echo 'PASS: it quits'
