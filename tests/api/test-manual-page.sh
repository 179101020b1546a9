#!/bin/sh
# The man page, which make derives from docs/command.md, has an entry for each command and option in
# the command's help, with the same operands and values, and has no other.
set -eu

[ -x tests/tool/cpml ] || exit 77
page=data/cpml.1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cpml() {
    ${TEST_WRAPPER-} tests/tool/cpml "$@"
}

for command in $(cpml --help | sed -n '/^Commands:/,/^$/s/^  \([^ ]*\) .*/\1/p'); do
    cpml "$command" --help
done | sed -nE -e 's/^Usage: cpml ([^ ]+) \[OPTION\.\.\.\]/\1/p' \
    -e 's/^  (-., |    )(--[^ ]+ [^ ]*).*/\1\2/p' | sed 's/^ *//; s/ $//' | sort -u >"$work/help"
grep -q '^offset DISTANCE' "$work/help"

# The line after each .TP, without its fonts.
sed -n '/^\.SH COMMANDS/,/^\.SH INPUT/{/^\.TP/{n;p;};}' "$page" |
    sed 's/\\f[BIR]//g; s/\\-/-/g' | sort >"$work/page"
diff -u "$work/help" "$work/page"

# Markdown that the converter cannot show must stop the build.
for line in 'a [link](other.md)' '**bold**' 'an `open quote' '| a | b |\n| c |' '```'; do
    if printf '%b\n' "$line" | awk -f "${srcdir:-.}/data/man-page.awk" >/dev/null 2>&1; then
        echo "accepted: $line" >&2
        exit 1
    fi
done

if command -v groff >/dev/null; then
    groff -man -ww -z "$page" 2>&1 | diff /dev/null -
fi
