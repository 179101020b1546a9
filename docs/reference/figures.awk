# Usage: awk -f figures.awk CAPTIONS PAGE.xml     the page, with a figure in each function that has one
#        awk -v gallery=1 -f figures.awk CAPTIONS  every figure, with a link to its function
# A line of CAPTIONS is a function's name, a tab and the caption.

function print_figure(symbol, text) {
    print "<mediaobject><imageobject><imagedata fileref='" symbol ".svg'/></imageobject>"
    print "<textobject><phrase>" caption[symbol] "</phrase></textobject>"
    print "<caption><para>" text "</para></caption></mediaobject>"
}

BEGIN {
    FS = "\t"
    if (gallery)
        print "<blockquote>"
}

FILENAME == ARGV[1] {
    caption[$1] = $2
    id = $1
    gsub(/_/, "-", id)
    if (gallery)
        print_figure($1, "<link linkend='" id "'><function>" $1 "()</function></link> " $2)
    next
}

/^<refsect2 id=/ {
    split($0, words, "\"")
    pending = words[2]
    gsub(/-/, "_", pending)
}

# The description ends where the table of parameters starts.
/^<refsect3/ && (pending in caption) {
    print_figure(pending, caption[pending])
    pending = ""
}

{ print }

END {
    if (gallery)
        print "</blockquote>"
}
