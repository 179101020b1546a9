#!/bin/sh
# Usage: build.sh html|check DIRECTORY [FIGURES]
# Builds the reference manual in DIRECTORY/html. With "check", any gap in it is an error.
# FIGURES is the directory that make draws them in; without it, only the text is built and checked.
set -eu

mode=$1
out=$2
figures=${3:+$(cd "$3" && pwd)}
here=$(cd "$(dirname "$0")" && pwd)
top=$here/../..

if ! command -v gtkdoc-scan >/dev/null; then
    echo "The reference manual needs gtk-doc (Debian: gtk-doc-tools)." >&2
    exit 1
fi

make_docbook() {
    cp "$here"/*.xml .
    gtkdoc-scan --module=cpml --source-dir="$top/src/cpml" --rebuild-sections \
        --ignore-headers='cpml.h cpml-drawing.h cpml-macros.h' --ignore-decorators=CPML_API
    # gtk-doc would hide the GType functions and macros, and excuse them from being documented.
    grep -v '^<SUBSECTION Standard>' cpml-decl-list.txt >cpml-sections.txt
    gtkdoc-mkdb --module=cpml --source-dir="$top/src" --source-suffixes=c,h --xml-mode \
        --output-format=xml --main-sgml-file=cpml-docs.xml --default-includes=cpml.h \
        --name-space=cpml
    awk -v id=other-libraries -f "$here/markdown.awk" cpml-sections.txt "$top/docs/other-libraries.md" \
        >xml/other-libraries.xml
}

# The tutorial and the recipes quote the programs that the tests run.
quote_examples() {
    mkdir examples
    for file in "$top"/docs/examples/*.c "$top"/docs/examples/*.py; do
        sed -e '/^#!/d' -e '/SPDX/d' "$file" | sed '1{/^$/d;}' >"examples/${file##*/}"
    done
    awk '/\/\* Step [0-9]/ { step = "examples/step-" ++n; next }
         step && !/^}/ { sub(/^    /, ""); print >step }' examples/tutorial.c
    awk '/^\/\* Part [0-9]/ { part = "examples/editor-" ++n; getline; next }
         part { print >part }' examples/editor.c
}

attach_figures() {
    if [ -n "$figures" ]; then
        cp "$figures"/*.svg "$figures"/*.png html
        cp "$figures/captions" .
    else
        : >captions
    fi
    # Without the drawing library, its recipe has no picture.
    [ -e html/text-on-path.png ] ||
        sed '/<mediaobject role="needs-drawing">/,/<\/mediaobject>/d' "$here/recipes.xml" >recipes.xml
    for page in xml/cpml-*.xml; do
        awk -f "$here/figures.awk" captions "$page" >page.tmp
        awk -f "$here/parameters.awk" page.tmp >"$page"
    done
    awk -v gallery=1 -f "$here/figures.awk" captions >xml/gallery.xml
}

make_html() {
    (cd html && gtkdoc-mkhtml cpml ../cpml-docs.xml)
    # It warns of each link to cairo or GLib unless their manuals are installed.
    gtkdoc-fixxref --module=cpml --module-dir=html >fixxref.log 2>&1 || { cat fixxref.log; false; }
    cat "$here/style.css" >>html/style.css
}

list_figure_gaps() {
    cut -f1 captions >illustrated
    grep -Fvxf cpml-sections.txt illustrated | sed 's/$/: a figure of no function/'
    # An operation is a function that returns a path and takes options. A copy has nothing to
    # show, and a form for bindings repeats another function. Drawings are shown by example.
    echo cpml_path_copy >>illustrated
    sed -n '/^<FILE>cpml-bindings</,/^<.SECTION>/p' cpml-sections.txt >>illustrated
    sed -n '/^<FILE>cpml-drawing-/,/^<.SECTION>/p' cpml-sections.txt >>illustrated
    awk '/^<NAME>/ { gsub(/<[^>]*>/, ""); name = $0 }
         /^<RETURNS>/ { returns_path = /cairo_path_t/ }
         returns_path && /CpmlOptions/ { print name }' cpml-decl.txt |
        grep -Fvxf illustrated | sed 's/$/: an operation with no figure/'
    grep -ho '<img src="[^"]*' html/*.html | cut -d\" -f2 | sort -u | while read -r image; do
        [ -s "html/$image" ] || echo "$image: shown, but not drawn"
    done
}

# A recipe's picture must be what its own program drew.
list_foreign_pictures() {
    awk -F\" '/<section/ { picture = "" }
              /fileref=/ { picture = $2 }
              /href="examples/ && picture != "" {
                  drawn = $2; sub(/.*\//, "", drawn); sub(/\.[a-z]*$/, ".png", drawn)
                  if (picture != drawn) print picture ": not drawn by " $2
              }' recipes.xml
}

# Parameters that run into the next word, or stand off from their punctuation.
list_bad_spacing() {
    for page in html/*.html; do
        tr '\n' ' ' <"$page" |
            grep -Eo '[[:alnum:]_]*</code></em>([[:alnum:]+=(]|- |<(a|code|em|span)[ >]| +[.,;:] ).{0,12}' |
            sed "s|^|$page: bad spacing at |"
    done
}

list_undated() {
    find "$top/src" -name '*.[ch]' -exec awk '
        previous == "/**" { name = $2; sub(/:.*/, "", name) }
        /^ \* Since: [0-9]+\.[0-9]/ { print name }
        { previous = $0 }' {} + >dated
    grep -v -e '^<' -e '^$' cpml-sections.txt | grep -Fvxf dated | sed 's/$/: no Since tag/'
}

# Prints nothing when the manual is complete.
list_gaps() {
    cat warnings.log cpml-undeclared.txt cpml-unused.txt
    if ! grep -qx '0 symbols incomplete.' cpml-undocumented.txt ||
        ! grep -qx '0 not documented.' cpml-undocumented.txt ||
        [ -n "$(sed 1,4d cpml-undocumented.txt | tr -d '\n')" ]; then
        cat cpml-undocumented.txt
    fi
    grep -hFvxf cpml-sections.txt "$top"/tests/api/*symbols.txt | sed 's/$/: exported, on no page/'
    grep -i 'no link for: *.cpml' fixxref.log || true
    sed -n 's|^<FILE>\(.*\)</FILE>|\1|p' cpml-sections.txt | while read -r page; do
        grep -Fq "\"xml/$page.xml\"" cpml-docs.xml || echo "$page.h: in no chapter of cpml-docs.xml"
    done
    list_bad_spacing
    list_foreign_pictures
    list_undated
    [ -z "$figures" ] || list_figure_gaps
}

rm -rf "$out"
mkdir -p "$out/html"
cd "$out"
trap 'cat warnings.log >&2' EXIT
{
    make_docbook
    quote_examples
    attach_figures
    make_html
} >warnings.log 2>&1

if [ "$mode" = check ]; then
    trap - EXIT
    if list_gaps | grep .; then
        echo "The reference manual has gaps." >&2
        exit 1
    fi
    head -n 2 cpml-undocumented.txt
fi
