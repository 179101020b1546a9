/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The edits of all shapes, and the copies that their instances need. */

#ifndef CPML_DRAWING_SVG_IN_PLACE_INSTANCES_H
#define CPML_DRAWING_SVG_IN_PLACE_INSTANCES_H

#include "drawing/svg/in-place/plan.h"

bool plan_edits(Plan *plan, const Drawing *elements, GError **error);

/* NULL if the node stays as it is. */
const Edit *plan_find_edit(const Plan *plan, const Node *node, guint scope);

/* The id of the copy that a <use> or a <textPath> must now refer to, or NULL if it stays. */
const char *plan_relink(Plan *plan, const Node *link, guint scope);

#endif
