# Usage: awk -v version=VERSION -f man-page.awk docs/command.md
# Makes the man page of the command's page, in POSIX awk, which configure needs anyway.
#
# It knows the Markdown that the page uses: headings, paragraphs, lists, tables, fenced code, `code`
# and links within the page. Anything else that it sees is an error, as it would come out wrong.
# A table becomes a tagged list, which reads better than columns in a narrow terminal.

function fail(message) {
    print FILENAME ":" FNR ": " message | "cat >&2"
    has_failed = 1
    exit 1
}

# Awks differ on backslashes in the replacement of gsub().
function replace(text, old, new,    at, done) {
    done = ""
    while ((at = index(text, old)) > 0) {
        done = done substr(text, 1, at - 1) new
        text = substr(text, at + length(old))
    }
    return done text
}

function escape(text) {
    text = replace(replace(text, "\\", "\\e"), "é", "\\[u00E9]")
    if (text ~ /[^ -~]/)
        fail("a character that has no troff name here")
    return text
}

# What is typed must not be set with typographic hyphens and quotes.
function literal(text) {
    return replace(replace(escape(text), "-", "\\-"), "'", "\\(aq")
}

# Words in capitals stand for values, and go in italics.
function code(text,    done) {
    done = ""
    while (match(text, /(^|[^A-Za-z0-9_])[A-Z][A-Z0-9]*([^A-Za-z0-9_]|$)/)) {
        done = done literal(substr(text, 1, RSTART - 1))
        text = substr(text, RSTART)
        match(text, /[A-Z][A-Z0-9]*/)
        done = done literal(substr(text, 1, RSTART - 1)) "\\fI" substr(text, RSTART, RLENGTH) "\\fB"
        text = substr(text, RSTART + RLENGTH)
    }
    return "\\fB" done literal(text) "\\fR"
}

function prose(text,    label) {
    while (match(text, /\[[^]]*\]\(#[^)]*\)/)) {
        label = substr(text, RSTART + 1, index(substr(text, RSTART), "]") - 2)
        text = substr(text, 1, RSTART - 1) label substr(text, RSTART + RLENGTH)
    }
    if (index(text, "](") || index(text, "*"))
        fail("emphasis, or a link to a file that is not installed")
    return escape(text)
}

function inline(text,    n, parts, i, done) {
    n = split(text, parts, "`")
    if (n > 0 && n % 2 == 0)
        fail("code that does not end on its line")
    done = ""
    for (i = 1; i <= n; i++)
        done = done (i % 2 ? prose(parts[i]) : code(parts[i]))
    return done
}

# A line that starts with a dot or a quote would be a request.
function put(text) {
    print (text ~ /^[.']/ ? "\\&" : "") text
}

function split_row(row, cells,    n, i) {
    n = split(replace(row, "\\|", "\t"), cells, "|") - 2
    for (i = 1; i <= n; i++) {
        cells[i] = replace(cells[i + 1], "\t", "|")
        gsub(/^ +| +$/, "", cells[i])
    }
    return n
}

# The first cell is the tag and the second its text. Others follow, each after its column's name.
function put_row(row,    cells, i) {
    if (split_row(row, cells) != n_columns)
        fail("a row with the wrong number of cells")
    print ".TP 7"
    put(inline(cells[1]))
    put(inline(cells[2]))
    for (i = 3; i <= n_columns; i++)
        if (cells[i] != "") {
            print ".br"
            put(inline(columns[i] ": " cells[i]))
        }
}

BEGIN {
    print ".\\\" Made from the command's page in CPML's source. Do not edit."
    print ".nr HY 0" # groff's macros would hyphenate names in spite of .nh
    print ".TH CPML 1 \"\" \"CPML " version "\" \"User Commands\"\n.nh\n.ad l"
}

/^```/ {
    print (block == "code" ? ".EE" : ".IP\n.EX")
    block = block == "code" ? "" : "code"
    next
}
block == "code" { put(literal($0)); next }

/^$/ { block = ""; next }
/^# / { print ".SH NAME"; put(replace(escape(substr($0, 3)), ": ", " \\- ")); next }
/^## / { print ".SH " escape(toupper(substr($0, 4))); next }
/^### / { print ".SS " escape(substr($0, 5)); next }
/^(#|>|<|[0-9]+\. )/ { fail("Markdown that the man page cannot show") }

/^\|[-|]*$/ { next }
/^\|/ && block != "table" { n_columns = split_row($0, columns); block = "table"; next }
/^\|/ { put_row($0); next }

/^- / { print ".IP \\(bu 2"; block = "text"; sub(/^- /, "") }
block == "" { print ".PP"; block = "text" }
{ sub(/^ +/, ""); put(inline($0)) }

END {
    if (!has_failed && block == "code")
        fail("a code block with no end")
}
