/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Documents as programs save them, and the limits on them. */

#include "tool/document.h"

#define LINE "<line x2=\"1\"/>"
#define DTD(subset, root) "echo '<!DOCTYPE svg [" subset "]>" root "' >a.svg; "

/* Prints its format for n from 1 to 36, with n, n - 1 and n - 1. */
#define DOUBLING                                                                                   \
    "doubling() { for n in $(seq 36); do printf \"$1\" $n $((n - 1)) $((n - 1)); done; }; "

static const Case cases[] = {
    {"printf '\\357\\273\\277\\r\\n<?xml version=\"1.0\"?>\\r\\n<svg>" LINE "</svg>' >a.svg; " DATA,
     "M 0 0 L 1 0\n", 0, NULL},
    {"printf '<?xml version=\"1.0\" encoding=\"UTF-16\"?><svg><line id=\"\\360\\237\\231\\202\" "
     "x2=\"1\"/></svg>' | iconv -f UTF-8 -t UTF-16 | cpml convert | grep -c \"$(printf "
     "'\\360\\237\\231\\202')\"",
     "1\n", 0, NULL},
    {"printf '<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><svg><line id=\"\\351\" "
     "x2=\"1\"/></svg>' | cpml convert | grep -c \"$(printf '\\303\\251')\"",
     "1\n", 0, NULL},
    {"echo '<s:svg xmlns:s=\"http://www.w3.org/2000/svg\" xmlns:l=\"http://www.w3.org/1999/xlink\" "
     "xmlns:o=\"urn:other\"><o:line x2=\"7\"/><s:defs><s:line id=\"a\" o:x2=\"9\" "
     "x2=\"1\"/></s:defs><s:use l:href=\"#a\"/></s:svg>' >a.svg; " DATA,
     "M 0 0 L 1 0\n", 0, NULL},
    {DTD("<!ENTITY ns \"http://www.w3.org/2000/svg\"><!ENTITY n \"2\"><!ENTITY l \"<line "
         "x2=&#34;&n;&#34;/>\">",
         "<svg xmlns=\"&ns;\">&l;&l;</svg>") DATA,
     "M 0 0 L 2 0 M 0 0 L 2 0\n", 0, NULL},
    {DOC(LINE) "gzip <a.svg >a.svgz; cpml length a.svgz", "1\n", 0, NULL},
    {DOC(LINE) "gzip <a.svg | head -c 20 | cpml length", NULL, 1, "damaged or cut short"},
    {": >a.svg; " DATA, NULL, 1, "a.svg: the file is empty"},

    /* Other files are never read. Opening the pipe would hang. */
    {"mkfifo other; " DTD("<!ENTITY e SYSTEM \"other\">", "\n<svg>&e;</svg>") DATA, NULL, 1,
     "a.svg: line 2: the entity 'e' is not defined in the file"},
    {"mkfifo other; " DTD("<!ENTITY % e SYSTEM \"other\">%e;", "<svg/>") DATA, NULL, 1,
     "external ones are not read"},
    {"mkfifo other; echo '<!DOCTYPE svg SYSTEM \"other\"><svg "
     "xmlns:i=\"http://www.w3.org/2001/XInclude\"><i:include href=\"other\"/><use "
     "href=\"other#a\"/>" LINE "</svg>' >a.svg; " DATA,
     "M 0 0 L 1 0\n", 0, "skipped <use>"},

    /* Limits. Unchecked, the expansions would never end. */
    {"{ echo '<svg>'; head -c 67108864 /dev/zero | tr '\\0' ' '; } | cpml length", NULL, 1,
     "limit of 64 MiB"},
    {"head -c 1048576 /dev/zero | gzip >z; cat $(yes z | head -n 4096) | cpml length", NULL, 1,
     "unpacks to more than the limit of 64 MiB"},
    {DOUBLING "echo \"<!DOCTYPE svg [<!ENTITY e0 ''>$(doubling '<!ENTITY e%d "
              "\"&e%d;&e%d;\">')]><svg id='&e36;'/>\" | cpml length",
     NULL, 1, "expand beyond the limit of 64 MiB"},
    {DOUBLING "echo \"<!DOCTYPE svg [<!ENTITY e0 '$(printf %9999s)'>$(doubling '<!ENTITY e%d "
              "\"&e%d;&e%d;\">')]><svg>&e36;</svg>\" | cpml length",
     NULL, 1, "expand beyond the limit of 64 MiB"},
    {DTD("<!ENTITY a \"&b;\"><!ENTITY b \"&a;\">", "<svg>&a;</svg>") DATA, NULL, 1,
     "a.svg: line 1:"},
    {"{ echo '<svg>'; yes '<g>' | head -n 256; } | cpml length", NULL, 1,
     "line 257: elements are nested beyond the limit of 256"},
    {"{ echo '<svg>'; yes '<g>' | head -n 254; echo '" LINE
     "'; yes '</g>' | head -n 254; echo '</svg>'; } | cpml length",
     "1\n", 0, NULL},
    {"{ echo '<svg>'; yes '<g/>' | head -n 250000; } | cpml length", NULL, 1,
     "more elements than the limit of 250000"},
    {DOUBLING "echo \"<svg><g id='e0'/>$(doubling '<g id=\"e%d\"><use href=\"#e%d\"/><use "
              "href=\"#e%d\"/></g>')</svg>\" | cpml length",
     NULL, 1, "<use> expands beyond the limit of 250000 elements"},
    {DOUBLING "echo \"<svg><path id='e0' d='M0$(printf %99999s)0'/>$(doubling '<g id=\"e%d\"><use "
              "href=\"#e%d\"/><use href=\"#e%d\"/></g>')</svg>\" | cpml length",
     NULL, 1, "<use> expands beyond the limit of 64 MiB"},
    {"{ echo '<svg>'; seq 300 | awk '{ printf \"<use id=\\\"u%d\\\" href=\\\"#u%d\\\"/>\", $1, $1 "
     "+ 1 }'; echo '</svg>'; } | cpml length",
     NULL, 1, "<use> nests elements beyond the limit of 256"},
    {"echo \"<svg $(seq 1001 | sed \"s/.*/a&=''/\")/>\" | cpml length", NULL, 1,
     "line 1001: more attributes than the limit of 1000"},
    {"echo \"<svg><g id='g'>$(yes '<symbol/>' | head -n 999)</g>$(yes '<use href=\"#g\"/>' | head "
     "-n 999)</svg>\" | cpml length",
     NULL, 1, "<use> expands beyond the limit of 250000"},
    {DOC("<g id=\"g\">\n<use href=\"#g\"/></g>") DATA, NULL, 1,
     "line 2: <use> refers to an element that contains it"},
};

START_TEST(test_cases)
{
    check_case(&cases[_i]);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_cases, 0, G_N_ELEMENTS(cases));
}
