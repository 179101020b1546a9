#!/bin/sh
# SPDX-License-Identifier: LGPL-2.1-or-later
set -eu
. "$srcdir/tests/bindings/environment.sh"

[ -n "$LUA" ] || skip "This test needs Lua and lgi (Debian: lua5.3 and lua-lgi)."
modules=$(mktemp -d)
trap 'rm -rf "$modules"' EXIT
mkdir -p "$modules/lgi/override"
cp "$srcdir/src/bindings/lua/Cpml.lua" "$modules/lgi/override"
export LUA_PATH="$modules/?.lua;;"

${TEST_WRAPPER-} $LUA "$srcdir/tests/bindings/test-lua.lua"
sed -n '/^```lua$/,/^```$/ { /^```/!p; }' "$srcdir/docs/bindings.md" >"$modules/manual.lua"
[ "$(${TEST_WRAPPER-} $LUA "$modules/manual.lua" | tr '\n' ' ')" = '144 10 10 10 10 ' ]
