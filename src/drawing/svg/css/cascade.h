/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Gives each element the values that win among its attributes, the style sheets and its `style`. */

#ifndef CPML_DRAWING_SVG_CSS_CASCADE_H
#define CPML_DRAWING_SVG_CSS_CASCADE_H

#include "cpml.h"
#include "drawing/svg/css/properties.h"

/* Once for a tree. The size of the page, in pixels, is for media queries. */
bool tree_apply_styles(Tree *tree, CpmlPair size, Progress *progress, GError **error);

/* A valid value, which may be a keyword such as "inherit"; or NULL. Attributes that hold geometry
 * or a transform have a syntax of their own, and are not among these. */
const char *node_get_property(const Node *node, Property property);

#endif
