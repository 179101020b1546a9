/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Drawings from fragments of SVG, for the suites of parts, kerf and occlusion. */

#ifndef CPML_TESTS_DRAWING_DRAWINGS_H
#define CPML_TESTS_DRAWING_DRAWINGS_H

#include "cpml-drawing.h"
#include "support/support.h"

#include <math.h>
#include <string.h>

#define CUT(body) "<g fill='none' stroke='red' stroke-width='.1'>" body "</g>"
#define PLATE "<rect id='plate' x='10' y='10' width='40' height='30'/>"
#define HOLE "<rect id='hole' x='20' y='20' width='10' height='10'/>"

/* On a page of 100 by 60 mm. */
static inline CpmlDrawing *drawing_of(const char *body)
{
    char *text = g_strconcat("<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='60mm' "
                             "viewBox='0 0 100 60'>",
                             body, "</svg>", NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    CpmlDrawing *drawing = cpml_drawing_from_bytes(bytes, NULL, NULL);

    ck_assert_ptr_nonnull(drawing);
    return drawing;
}

/* The id and the length of each element, as in "plate:140.8 :39.2". */
static inline void assert_elements(const CpmlDrawing *drawing, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++) {
        const char *id = cpml_drawing_get_id(drawing, i);
        char length[G_ASCII_DTOSTR_BUF_SIZE];

        g_ascii_formatd(length, sizeof length, "%.4g",
                        cpml_path_get_length(cpml_drawing_peek_path(drawing, i), NULL));
        g_string_append_printf(text, "%s%s:%s", i > 0 ? " " : "", id != NULL ? id : "", length);
    }
    ck_assert_str_eq(text->str, expected);
}

/* NULL expects none. */
static inline void assert_warning(const CpmlDrawing *drawing, const char *expected)
{
    g_auto(GStrv) lines = cpml_drawing_dup_warnings(drawing);
    g_autofree char *all = g_strjoinv("; ", lines);

    ck_assert_msg(expected != NULL ? strstr(all, expected) != NULL : *all == '\0', "warned: %s",
                  all);
}

#endif
