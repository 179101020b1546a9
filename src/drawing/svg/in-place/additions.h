/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where the elements go that are not the document's own. */

#ifndef CPML_DRAWING_SVG_IN_PLACE_ADDITIONS_H
#define CPML_DRAWING_SVG_IN_PLACE_ADDITIONS_H

#include "drawing/svg/in-place/plan.h"

void plan_additions(Plan *plan, const Drawing *elements);

/* Those for the end of a node, if there are any. */
bool append_additions(const Plan *plan, const Node *node, GString *out, GError **error);

#endif
