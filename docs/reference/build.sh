#!/bin/sh
# Usage: build.sh html|check DIRECTORY
# Builds the reference manual in DIRECTORY/html. With "check", any gap in it is an error.
# Every header in src/cpml becomes a page, so a new symbol or header needs no listing here.
set -eu

mode=$1
out=$2
top=$(cd "$(dirname "$0")/../.." && pwd)

if ! command -v gtkdoc-scan >/dev/null; then
    echo "The reference manual needs gtk-doc (Debian: gtk-doc-tools)." >&2
    exit 1
fi

make_docbook() {
    gtkdoc-scan --module=cpml --source-dir="$top/src/cpml" --rebuild-sections \
        --ignore-headers='cpml.h cpml-macros.h' --ignore-decorators=CPML_API
    # gtk-doc would hide the GType functions and macros, and excuse them from being documented.
    grep -v '^<SUBSECTION Standard>' cpml-decl-list.txt >cpml-sections.txt
    sed -n 's|^<FILE>\(.*\)</FILE>|<xi:include href="xml/\1.xml"/>|p' cpml-sections.txt >pages
    sed -e '/@SECTIONS@/{r pages' -e 'd;}' "$top/docs/reference/cpml-docs.xml.in" >cpml-docs.xml
    gtkdoc-mkdb --module=cpml --source-dir="$top/src" --source-suffixes=c,h --xml-mode \
        --output-format=xml --main-sgml-file=cpml-docs.xml --default-includes=cpml.h \
        --name-space=cpml
}

make_html() {
    mkdir html
    (cd html && gtkdoc-mkhtml cpml ../cpml-docs.xml)
    # It warns of each link to cairo or GLib unless their manuals are installed.
    gtkdoc-fixxref --module=cpml --module-dir=html >fixxref.log 2>&1 || { cat fixxref.log; false; }
}

# Prints nothing when the manual is complete.
list_gaps() {
    cat warnings.log cpml-undeclared.txt cpml-unused.txt
    if ! grep -qx '0 symbols incomplete.' cpml-undocumented.txt ||
        ! grep -qx '0 not documented.' cpml-undocumented.txt ||
        [ -n "$(sed 1,4d cpml-undocumented.txt | tr -d '\n')" ]; then
        cat cpml-undocumented.txt
    fi
    grep -Fvxf cpml-sections.txt "$top/tests/api/symbols.txt" | sed 's/$/: exported, on no page/'
    grep -i 'no link for: *.cpml' fixxref.log || true
}

rm -rf "$out"
mkdir -p "$out"
cd "$out"
trap 'cat warnings.log >&2' EXIT
make_docbook >warnings.log 2>&1
make_html >>warnings.log 2>&1

if [ "$mode" = check ]; then
    trap - EXIT
    if list_gaps | grep .; then
        echo "The reference manual has gaps." >&2
        exit 1
    fi
    head -n 2 cpml-undocumented.txt
fi
