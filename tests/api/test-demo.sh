#!/bin/sh
# The demo runs without a GLib warning, writes a PNG, and prints the plate's true figures.
set -eux

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Before it is installed the demo is a script of libtool's, which an emulator cannot run.
demo() {
    G_DEBUG=fatal-warnings ./libtool --mode=execute ${TEST_WRAPPER-} docs/examples/demo "$@"
}

demo "$work/demo.png" >"$work/output"
cat "$work/output"
head -c 4 "$work/demo.png" | grep -aq PNG

# The outline is 1200 + 160 pi long, and its round end is crossed at 200 - sqrt(100^2 - 24^2).
grep -Fx 'plate: length 1702.655, 2 crossings with y = 484: 780.000 102.923' "$work/output"
# The bore is 80 pi long, and is crossed at 200 -+ sqrt(40^2 - 24^2).
grep -Fx 'plate: length 251.327, 2 crossings with y = 484: 168.000 232.000' "$work/output"
# The text's figures depend on the font.
grep -q '^text: length [1-9]' "$work/output"

if demo "$work/missing/demo.png" >/dev/null; then
    echo "A file that cannot be written must be an error."
    exit 1
fi
