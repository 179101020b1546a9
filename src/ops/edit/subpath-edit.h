/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Rewriting a few primitives of one subpath, and copying the rest of the path. Only those few are read
 * as pieces, so an edit of a long path costs little more than the copy.
 *
 * Node i is the start of primitive i. In a closed subpath, numbers go on round the seam. */

#ifndef CPML_OPS_EDIT_SUBPATH_EDIT_H
#define CPML_OPS_EDIT_SUBPATH_EDIT_H

#include "containers/flat-array.h"
#include "path/location.h"
#include "path/options.h"

/* A dragged node changes its two primitives, and those may turn their neighbours. */
#define MAX_REPLACEMENTS 4

typedef struct {
    size_t index;
    PieceList pieces; /* there may be none */
} Replacement;

/* It must not be copied. */
typedef struct {
    const cairo_path_t *path;
    const CpmlOptions *options;
    double tolerance;

    int first_item, end_item; /* of the subpath, with its move */
    FLAT_ARRAY(int) items;    /* of its primitives, but for a close that draws nothing */
    Vec2 start;
    bool is_closed;
    Place place; /* that the caller has named */

    Replacement replacements[MAX_REPLACEMENTS];
    int n_replacements;
    Writer writer; /* it keeps arcs, and has all that comes before the subpath */
} SubpathEdit;

/* The edit may be cleared after a failure too. */
bool _cpml_edit_begin(SubpathEdit *edit, const cairo_path_t *path, const CpmlLocation *location,
                      const CpmlOptions *options, GError **error);
void _cpml_edit_clear(SubpathEdit *edit);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SubpathEdit, _cpml_edit_clear)

/* As it is in the path. */
Piece _cpml_edit_piece(const SubpathEdit *edit, size_t index);

/* What stands for a primitive, to be changed. At first it is the primitive itself. */
PieceList *_cpml_edit_replace(SubpathEdit *edit, size_t index);

/* Writes a subpath of so many primitives as they are now; nothing if they have no pieces. */
void _cpml_edit_write(SubpathEdit *edit, size_t first, size_t count, bool is_closed);

/* Copies what follows the subpath, and hands over the result. */
cairo_path_t *_cpml_edit_finish(SubpathEdit *edit, GError **error);

/* Writes the whole subpath, and finishes. */
static inline cairo_path_t *edit_finish_whole(SubpathEdit *edit, GError **error)
{
    _cpml_edit_write(edit, 0, edit->items.n, edit->is_closed);
    return _cpml_edit_finish(edit, error);
}

/* Whether a primitive ends at the node and another starts there. */
static inline bool edit_is_joint(const SubpathEdit *edit, size_t node)
{
    return edit->is_closed || (node > 0 && node < edit->items.n);
}

/* The primitive that ends at a joint. */
static inline size_t edit_before(const SubpathEdit *edit, size_t node)
{
    return (node + edit->items.n - 1) % edit->items.n;
}

/* Whether the place is on a node, as it is at the times 0 and 1 and within a rounding of them. */
bool _cpml_edit_is_at_node(const SubpathEdit *edit);

/* The node that is nearest to the place in time. */
static inline size_t edit_nearest_node(const SubpathEdit *edit)
{
    return edit->place.piece + (edit->place.t >= 0.5);
}

#endif
