/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which of many paths may meet one of them. Upright boxes tell, until they prove to part the paths badly;
 * the tree then gets oriented boxes as well. */

#ifndef CPML_DRAWING_PARTS_PATH_TREE_H
#define CPML_DRAWING_PARTS_PATH_TREE_H

#include "containers/box-tree.h"
#include "drawing/indexed-path.h"
#include "math/oriented-box.h"

typedef struct {
    const IndexedPath *path; /* borrowed */
    double reach;            /* of its paint, beyond it */
    guint leaf;              /* which the tree sets, unless the path is empty */
} PathTreeItem;

typedef struct {
    BoxTree *boxes;
    PathTreeItem *items;
    OrientedBox *oriented; /* for each node, or NULL */
    size_t n_found;
} PathTree;

/* Takes the array. */
PathTree path_tree_new(PathTreeItem *items, guint n);
void path_tree_clear(PathTree *tree);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PathTree, path_tree_clear)

/* These do as the box tree's calls do, for the items that may meet one item. */
int path_tree_find_last(PathTree *tree, guint item, guint limit, BoxFilter filter);
void path_tree_walk(PathTree *tree, guint item, guint limit, BoxFilter filter);

#endif
