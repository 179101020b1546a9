/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The basic shapes as path data. */

#ifndef CPML_DRAWING_SVG_SHAPES_H
#define CPML_DRAWING_SVG_SHAPES_H

#include "drawing/svg/style.h"

bool node_is_shape(const Node *node);

/* Appends nothing for a shape that SVG does not draw, such as a circle of radius 0. Each starts
 * where SVG says and runs the way it says, which dashes show. */
void append_shape_data(const Node *node, const Style *style, GString *data);

#endif
