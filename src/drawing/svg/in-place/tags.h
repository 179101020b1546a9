/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Start tags: those of the document with some attributes changed, and those of new passes. */

#ifndef CPML_DRAWING_SVG_IN_PLACE_TAGS_H
#define CPML_DRAWING_SVG_IN_PLACE_TAGS_H

#include "drawing/svg/in-place/plan.h"

typedef struct {
    const char *name;       /* a new one, or NULL */
    const char *attributes; /* as markup; they replace those of the same names */
    bool loses_geometry, loses_id;
    bool has_new_neighbours; /* other rules may match it now */
    Overrides overrides;
} Retag;

/* These leave the tag open. */
void append_retagged(GString *out, const Plan *plan, const Node *node, Retag retag);
void append_pass_style(GString *out, const Plan *plan, const Node *node, const PaintPass *pass);

/* The declarations that keep every rule off a new tag, for g_free(); NULL if there are no rules. */
char *pins_of_new_tags(const Plan *plan);

/* The attributes that give a shape its geometry. */
void append_own_geometry(GString *out, const Plan *plan, const Node *node);

/* The namespaces that are declared between the root and the node. */
void append_namespaces(GString *out, const Plan *plan, const Node *node);

/* Whether CSS, and not attributes alone, gives a shape its geometry. */
bool has_styled_geometry(const Node *node);

#endif
