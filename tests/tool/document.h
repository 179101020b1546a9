/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Scripts that work on SVG documents. */

#ifndef CPML_TESTS_TOOL_DOCUMENT_H
#define CPML_TESTS_TOOL_DOCUMENT_H

#include "tool/shell.h"

/* Writes a file; attributes take double quotes. */
#define SAVE(name, attributes, body) "echo '<svg " attributes ">" body "</svg>' >" name "; "
#define DOC(body) SAVE("a.svg", "", body)

/* A page on which a unit is a millimetre. */
#define MM_PAGE "width=\"100mm\" height=\"50mm\" viewBox=\"0 0 100 50\""
#define MM(body) SAVE("a.svg", MM_PAGE, body)

#define SQUARE "<rect width=\"10\" height=\"10\"/>"

#define DATA "cpml convert a.svg --format text --keep-arcs -d 6"

/* After a command, these print its result's extents or its area. */
#define BOX " | cpml info -d 3 | sed -n 's/^origin: //p; s/^size: //p' | xargs"
#define AREA " | cpml info -d 2 | sed -n 's/^area: //p'"

/* Prints the paths' attributes, without their data. */
#define PAINTS " | sed -n 's/^  <path \\(.*\\) d=.*/\\1/p' | tr -d '\"'"

#endif
