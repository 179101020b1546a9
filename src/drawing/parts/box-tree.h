/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Boxes, and an index that finds those which meet another. */

#ifndef CPML_DRAWING_BOX_TREE_H
#define CPML_DRAWING_BOX_TREE_H

#include <cpml/cpml.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
    double x0, y0, x1, y1;
} Box;

#define EMPTY_BOX ((Box){INFINITY, INFINITY, -INFINITY, -INFINITY})

static inline bool boxes_meet(Box a, Box b)
{
    return a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
}

static inline bool box_holds(Box outer, Box inner)
{
    return outer.x0 <= inner.x0 && inner.x1 <= outer.x1 && outer.y0 <= inner.y0 &&
           inner.y1 <= outer.y1;
}

static inline Box box_union(Box a, Box b)
{
    return (Box){MIN(a.x0, b.x0), MIN(a.y0, b.y0), MAX(a.x1, b.x1), MAX(a.y1, b.y1)};
}

static inline Box box_widen(Box box, double margin)
{
    return (Box){box.x0 - margin, box.y0 - margin, box.x1 + margin, box.y1 + margin};
}

static inline Box box_of_point(CpmlPair point)
{
    return (Box){point.x, point.y, point.x, point.y};
}

static inline double box_diagonal(Box box)
{
    return hypot(box.x1 - box.x0, box.y1 - box.y0);
}

static inline double box_area(Box box)
{
    return (box.x1 - box.x0) * (box.y1 - box.y0);
}

Box box_of_path(const cairo_path_t *path);

typedef struct BoxTree BoxTree;

/* Copies the boxes. */
BoxTree *box_tree_new(const Box *boxes, guint n);
void box_tree_free(BoxTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BoxTree, box_tree_free)

static inline GArray *indices_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(guint));
}

static inline guint index_at(const GArray *indices, guint i)
{
    return g_array_index(indices, guint, i);
}

void indices_sort(GArray *indices);

/* Sets `found` to the indices below `limit` of the boxes that meet the window, in no order. */
void box_tree_find(const BoxTree *tree, Box window, guint limit, GArray *found);

/* The highest of those indices, or -1. It need not visit the others. */
int box_tree_find_last(const BoxTree *tree, Box window, guint limit);

#endif
