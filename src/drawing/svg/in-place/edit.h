/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What one shape of a document becomes. */

#ifndef CPML_DRAWING_SVG_IN_PLACE_EDIT_H
#define CPML_DRAWING_SVG_IN_PLACE_EDIT_H

#include "drawing/svg/in-place/plan.h"

/* The originals are those of one shape in one scope, and the elements are what became of them. */
Edit *edit_new(Plan *plan, const Element *originals, guint n_originals, const GPtrArray *elements,
               GError **error);

/* For a group round an outline; NULL if it can stay. */
Edit *edit_new_for_group(Plan *plan, const Node *group);
bool edits_agree(const Edit *a, const Edit *b);
bool element_is_as_read(const Element *element, const Element *original);

#endif
