/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A user of the installed libcpml-drawing-1, in the common ground of C99 and C++. */

#ifndef CPML_HEADER
#define CPML_HEADER "cpml-drawing.h"
#endif
#include CPML_HEADER

#include <string.h>

int main(void)
{
    static const char svg[] = "<svg><rect width='4' height='2'/></svg>";
    GBytes *bytes = g_bytes_new_static(svg, strlen(svg));
    CpmlDrawing *drawing = cpml_drawing_from_bytes(bytes, NULL, NULL);
    const gboolean is_grown = cpml_drawing_grow(drawing, 1, CPML_WELD_ALL, NULL, NULL);
    const double area = cpml_path_get_area(cpml_drawing_peek_path(drawing, 0), NULL);

    cpml_drawing_free(drawing);
    g_bytes_unref(bytes);
    return is_grown && ABS(area - 6 * 4) < 1e-9 ? 0 : 1;
}
