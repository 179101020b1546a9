/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A drawing as regions and open lines, in the order of painting. */

#ifndef CPML_DRAWING_PARTS_PARTS_H
#define CPML_DRAWING_PARTS_PARTS_H

#include "drawing/element.h"

typedef struct {
    const Element *element; /* borrowed; it gives the name and the paint */
    Path *path;             /* a clean region, unless it is a line */
    bool is_line;
    bool is_whole; /* the path is still the element's */
} Part;

/* Of Part, whose paths it owns. */
typedef GArray Parts;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Parts, g_array_unref)

Parts *parts_new(void);

static inline Part *part_at(const Parts *parts, guint i)
{
    return &g_array_index(parts, Part, i);
}

/* As drawing_add_same(). */
bool parts_add(Parts *parts, const Part *model, Path *path);

/* Sorts the elements into clean regions and strokes that enclose nothing. Nothing is welded. */
Parts *parts_from_drawing(const Call *call, const Drawing *drawing, GError **error);

Drawing *parts_to_drawing(const Parts *parts);

bool parts_have_lines(const Parts *parts);

/* What an element's fill covers, as a clean region. */
Path *filled_region(const Element *element, const CpmlOptions *options, GError **error);

/* All that the regions cover. */
Path *unite_parts(const Parts *parts, const CpmlOptions *options, GError **error);

#endif
