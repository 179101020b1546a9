/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Elements as a flat list of paths. */

#ifndef CPML_DRAWING_SVG_WRITER_H
#define CPML_DRAWING_SVG_WRITER_H

#include "drawing/drawing.h"

typedef struct {
    GString *svg;
    int decimals;
    GHashTable *taken; /* ids */

    /* Where the rules of a sheet outrank attributes, each tag also gets a style: these declarations,
     * and then its own. Otherwise it is NULL. */
    const char *pins;
    bool is_important;
} SvgWriter;

/* As a group that shows them as they are, whatever it inherits. It is a layer unless the name is NULL.
 * The matrix leads from the units of the place to working units. */
bool append_added_group(const SvgWriter *writer, const Drawing *elements, const char *layer,
                        cairo_matrix_t of_place, GError **error);

/* The flat document, with a group for each layer. */
char *write_layered_svg(const CpmlDrawing *drawing, int decimals, GError **error);

/* The attributes of a root whose viewBox is the page. */
void append_page_in_mm(GString *svg, const CpmlExtents *page, double mm_per_unit);

static inline void append_declaration(GString *style, const char *name, const char *value,
                                      bool is_important)
{
    g_string_append_printf(style, "%s:%s%s;", name, value, is_important ? " !important" : "");
}

/* "matrix(...)", with the commas that CSS needs or with spaces. For g_free(). */
char *spell_matrix(const cairo_matrix_t *matrix, char separator);

/* The ids that a document has, to begin with those of a tree, which may be NULL. */
GHashTable *taken_ids_new(const Tree *tree);

/* An id that is taken gets a number. One that is NULL or empty is not written. */
void append_id(GString *svg, const char *id, GHashTable *taken);

#endif
