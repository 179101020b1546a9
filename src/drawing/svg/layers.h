/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* SVG has no layers: editors mark groups as such, each in its own way. */

#ifndef CPML_DRAWING_SVG_LAYERS_H
#define CPML_DRAWING_SVG_LAYERS_H

#include "drawing/element.h"

/* The name of the layer that a child of `parent` is, or NULL if it is none. It is the tree's. */
const char *layer_name(const Tree *tree, const Node *parent, const Node *node);

/* Views of the elements, each of one layer. Fills keep their order, so a layer may come again. Lines
 * alone, whose order hardly shows, are gathered. */
GPtrArray *split_by_layer(const Drawing *elements);

#endif
