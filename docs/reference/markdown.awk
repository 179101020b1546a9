# Usage: awk -v id=ID -f markdown.awk cpml-sections.txt PAGE.md
# Prints a page of headings, paragraphs and tables as a chapter. Code that names a function of the
# manual, less its "cpml_", links to it. Other links lose their targets, which are not in the manual.

function inline(text,    out, code, target) {
    gsub(/&/, "\\&amp;", text)
    gsub(/</, "\\&lt;", text)
    gsub(/\]\([^)]*\)|\[|\*/, "", text)
    for (out = ""; match(text, /`[^`]*`/); text = substr(text, RSTART + RLENGTH)) {
        code = substr(text, RSTART + 1, RLENGTH - 2)
        target = "cpml_" code
        code = "<literal>" code "</literal>"
        if (may_link && target in symbols) {
            gsub(/_/, "-", target)
            code = "<link linkend='" target "'>" code "</link>"
        }
        out = out substr(text, 1, RSTART - 1) code
    }
    return out text
}

function end_block() {
    if (block == "para")
        print "</para>"
    if (block == "table")
        print "</tbody></tgroup></informaltable>"
    block = ""
}

# In a wide table, only the first column is CPML's.
function print_row(    n, i, cells) {
    n = split($0, cells, "|")
    if (block == "")
        print "<informaltable><tgroup cols='" n - 2 "'><thead>"
    printf "<row>"
    for (i = 2; i < n; i++) {
        may_link = i == 2 || n == 4
        printf "<entry>%s</entry>", inline(cells[i])
    }
    print "</row>" (block == "" ? "</thead><tbody>" : "")
    block = "table"
}

FILENAME == ARGV[1] { symbols[$0]; next }
/^# / { print "<chapter id='" id "'><title>" inline(substr($0, 3)) "</title>"; next }
/^## / { print "<bridgehead>" inline(substr($0, 4)) "</bridgehead>"; next }
/^\|-/ { next }
/^\|/ { print_row(); next }
/^$/ { end_block(); next }

{
    print (block == "" ? "<para>" : "") inline($0)
    block = "para"
}

END {
    end_block()
    print "</chapter>"
}
