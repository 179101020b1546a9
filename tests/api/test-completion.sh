#!/bin/sh
# Calls the bash completion as bash would, on the command that was built.
if [ -z "${BASH_VERSION-}" ] || [ "${1-}" != --in-bash ]; then
    [ -x tests/tool/cpml ] && command -v bash >/dev/null || exit 77
    exec bash "$0" --in-bash
fi
set -u

. "${srcdir:-.}/data/completions/cpml"
tool=$PWD/tests/tool/cpml
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" && touch 'my shape.svg' star.txt || exit 1
status=0

cpml() {
    ${TEST_WRAPPER-} "$tool" "$@"
}

# Usage: expect OFFERS WORD..., where OFFERS are sorted and joined by commas.
expect() {
    local COMP_WORDS=(cpml "${@:2}") COMP_CWORD=$(($# - 1)) COMPREPLY=() offers
    _cpml cpml "${COMP_WORDS[COMP_CWORD]#=}" "${COMP_WORDS[COMP_CWORD - 1]}"
    offers=$(printf '%s\n' "${COMPREPLY[@]}" | LC_ALL=C sort | paste -sd, -)
    if [[ $offers != "$1" ]]; then
        echo "FAIL: cpml ${*:2}: '$offers', not '$1'"
        status=1
    fi
}

expect stroke str
expect remove-overlaps,render,reverse re
expect stroke -o info str
expect --version --v
expect --width,--widths stroke --w
expect '' offset --w
expect --dash,--dash-offset stroke 'M0,0 H1' --da
expect butt,round,square stroke --cap ''
expect round stroke --cap = r
expect butt,round,square stroke --cap =
expect left bend --align l
expect '' stroke --width ''
expect '' stroke --text s
expect 'my shape.svg' stroke -o m
expect 'my shape.svg,star.txt' grow -1 ''
expect star.txt stroke --keep-arcs st
expect star.txt stroke --cap = round st
expect stamp,star.txt,stroke render st
expect star.txt render star.txt st
expect --cap,--color,--control-points render stroke --c
expect '' info ']$(touch ran)' '-]$(touch ran)' '' x
[[ ! -e ran ]] || status=1
exit $status
