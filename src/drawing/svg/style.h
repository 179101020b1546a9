/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Properties from attributes and from `style`, with inheritance. */

#ifndef CPML_DRAWING_SVG_STYLE_H
#define CPML_DRAWING_SVG_STYLE_H

#include "drawing/element.h"
#include "drawing/svg/values.h"

typedef struct {
    Finish finish; /* in the element's own units; a colour may still be "currentcolor" */
    Scale scale;
    const char *color;
    bool is_hidden; /* by visibility, which a child may undo */
    bool has_markers;

    /* These are not inherited. */
    bool is_undisplayed;
    bool has_fixed_pen; /* transforms do not apply to it */
    bool shows_overflow;
    cairo_matrix_t transform;
} Style;

Style default_style(CpmlPair viewport);

/* Turns the parent's style into the node's. */
bool style_descend(Style *style, const Node *node, GError **error);

/* With its colours resolved, and NULL for those that paint nothing. */
Finish style_get_finish(const Style *style);

#endif
