#!/bin/sh
# The Pango recipe bends its text round the top of a half circle of radius 130 about 180, 180.
set -eux

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

G_DEBUG=fatal-warnings ./libtool --mode=execute ${TEST_WRAPPER-} \
    docs/examples/text-on-path "$work/text.png" >"$work/output"
cat "$work/output"
head -c 4 "$work/text.png" | grep -aq PNG
grep -Fx 'the guide is 408.4 long' "$work/output"

# In any font the text is about centred, rises less than its size of 32 above the guide's top at
# y = 50, and is taller than a straight line of it would be.
set -- $(sed -n 's/^the text spans//p' "$work/output" | tr -c '0-9' ' ')
test $(($1 + $2)) -gt 330
test $(($1 + $2)) -lt 390
test "$3" -ge 18
test "$3" -lt 50
test $(($4 - $3)) -gt 40
