/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the properties of an element come to, with inheritance. */

#ifndef CPML_DRAWING_SVG_STYLE_H
#define CPML_DRAWING_SVG_STYLE_H

#include "drawing/element.h"
#include "drawing/svg/css/properties.h"
#include "drawing/svg/values.h"

typedef struct {
    const char *name; /* a colour or "currentcolor"; or NULL for none */
    double alpha;
    const char *server; /* as in Finish */
} Colour;

typedef struct {
    Finish finish; /* in the element's own units, without its colours */
    Colour fill, stroke, color;
    Colour context_fill, context_stroke; /* those of the innermost <use> */
    Names *names;                        /* keeps the strings of the colours */
    Warnings *warnings;
    Scale scale;
    cairo_fill_rule_t clip_rule;
    bool is_hidden;   /* by visibility, which a child may undo */
    unsigned markers; /* a bit for each of the three that is set */

    /* The element's own, without keywords such as "inherit". NULL stands for the parent's value if
     * the property is inherited, and otherwise for the initial one. */
    const char *values[N_PROPERTIES];

    /* These are not inherited. */
    bool is_undisplayed;
    bool has_fixed_pen; /* transforms do not apply to it */
    bool shows_overflow;
} Style;

Style default_style(Scale scale, Names *names, Warnings *warnings);

/* Turns the parent's style into the node's. */
void style_descend(Style *style, const Tree *tree, const Node *node);

/* With its colours resolved, and NULL for those that paint nothing. */
Finish style_get_finish(const Style *style);

/* Whether its transform refers to the box round the element's geometry. */
bool style_needs_bounds(const Style *style, const Node *node);

/* All of the node's transforms, about their origin. Percentages refer to the box. */
cairo_matrix_t style_get_transform(const Style *style, const Node *node, const CpmlExtents *box);

/* As node_get_length() and node_get_size(), but a property of that name wins over the attribute. Here
 * and above, an attribute that is faulty counts as not given, with a warning. */
double style_get_length(const Style *style, const Node *node, const char *name, LengthAxis axis);
double style_get_size(const Style *style, const Node *node, const char *name, LengthAxis axis,
                      double fallback);

/* Takes the error, which may be NULL. */
void style_warn_of_fault(const Style *style, GError *fault);

#endif
