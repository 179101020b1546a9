/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The boxes of a shape's subpaths, and of the stretches that halving each of them gives.
 *
 * A stretch and its chord both lie in the stretch's box, so putting one for the other changes no
 * winding number outside that box. Seen from a point or a window, a subpath of n pieces thus shrinks
 * to those nearby and about log n chords. */

#ifndef CPML_PATH_MEASURE_SUBPATH_TREE_H
#define CPML_PATH_MEASURE_SUBPATH_TREE_H

#include "containers/box-tree.h"
#include "path/writer.h"

typedef struct {
    const Shape *shape;
    BoxTree *subpaths;
    BoxTree stretches; /* a tree for each subpath, over its pieces in their order */
    guint32 *roots;    /* the node at which each of those starts */
} SubpathTree;

/* The shape must outlive it. */
SubpathTree *_cpml_subpath_tree_new(const Shape *shape);
void _cpml_subpath_tree_free(SubpathTree *tree);

/* As if each subpath were closed. */
int _cpml_subpath_tree_winding(const SubpathTree *tree, Vec2 point);

/* Writes the subpaths whose boxes meet the window, with chords for their stretches outside it. */
void _cpml_subpath_tree_crop(const SubpathTree *tree, Box window, Writer *writer);

#endif
