# Sourced by a test whose first argument is the PKGCONFIGDIR of an installed CPML, and which has set the
# `title` of its program's window and its `log_domain`. Enters a temporary directory, starts an X
# server of its own, and defines the steps that work a window.

PKG_CONFIG_PATH=$(cd "$1" && pwd)
export PKG_CONFIG_PATH
work=$(mktemp -d)
children=
trap 'kill $children 2>/dev/null || :; wait; rm -rf "$work"' EXIT
cd "$work"
width=1200 height=800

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

# The program logs each status and message. Only a line after the last one expected counts.
lines_seen=0
status_is() {
    tail -n +$((lines_seen + 1)) log | tail -n 1 | grep -Eq ": $1"
}

await_status() {
    await status_is "$1"
    lines_seen=$(wc -l <log)
}

# Usage: expect WHAT STATUS
expect() {
    await_status "$2"
    echo "PASS: $1"
}

# Usage: pixel_is X Y RRGGBB. The frame buffer's file ends with the pixels, a word each.
pixel_is() {
    tail -c $((4 * (width * (height - $2) - $1))) Xvfb_screen0 | od -An -N4 -tx4 | grep -q "$3\$"
}

drag() {
    xdotool mousemove "$1" "$2" mousedown 1 mousemove "$3" "$4" mouseup 1
}

has_window() {
    xdotool search --onlyvisible --name "$1" >/dev/null 2>&1
}

lacks_window() {
    ! has_window "$1"
}

focus() {
    await has_window "$1"
    xdotool search --onlyvisible --name "$1" windowfocus --sync
}

# Usage: start PROGRAM ARGUMENT... No setting or service of the desktop reaches it, and any warning
# ends it.
start() {
    env -i DISPLAY="$DISPLAY" HOME="$work" LD_LIBRARY_PATH="$LD_LIBRARY_PATH" \
        DBUS_SESSION_BUS_ADDRESS=disabled: GDK_BACKEND=x11 GSK_RENDERER=cairo GDK_DEBUG=gl-disable \
        GTK_A11Y=none GSETTINGS_BACKEND=memory GIO_USE_VFS=local GIO_USE_VOLUME_MONITOR=unix \
        G_DEBUG=fatal-warnings G_MESSAGES_DEBUG="$log_domain" "$@" >>log 2>&1 &
    program=$!
    children="$program $children"
    focus "$title"
}

LD_LIBRARY_PATH=$(pkg-config --variable=libdir cpml-1)
export LD_LIBRARY_PATH

: >log
Xvfb -displayfd 3 -screen 0 ${width}x${height}x24 -fbdir . -nolisten tcp -noreset 3>display 2>>log &
children=$!
await test -s display
DISPLAY=:$(cat display)
export DISPLAY
