#!/bin/sh
# A plate of 40 by 30 gains 0.2 on each side, its hole of 10 by 10 loses as much, and the text stays.
set -eux

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cat >"$work/in.svg" <<END
<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="50mm" viewBox="0 0 200 100">
  <g id="Cut" fill="none" stroke="red">
    <rect width="80" height="60"/><rect x="20" y="20" width="20" height="20"/>
  </g>
  <text>Lid</text>
</svg>
END
G_DEBUG=fatal-warnings ./libtool --mode=execute ${TEST_WRAPPER-} docs/examples/cut-file \
    "$work/in.svg" "$work/out.svg" >"$work/output"
printf 'parts: 1, holes: 1\nCut: 140.8 mm\nCut: 39.2 mm\n' | diff - "$work/output"
grep -Fq '<text>Lid</text>' "$work/out.svg"
