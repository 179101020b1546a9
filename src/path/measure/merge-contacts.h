/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Turns the contacts between single pieces into the intersections of whole paths. */

#ifndef CPML_PATH_MEASURE_MERGE_CONTACTS_H
#define CPML_PATH_MEASURE_MERGE_CONTACTS_H

#include "cpml/cpml-intersection.h"
#include "geom/intersect/intersect.h"
#include "path/location.h"

#define NO_PIECE G_MAXUINT32

/* How a piece sits in its subpath. Pieces of no length are passed over, except one for each subpath
 * that has no others. */
typedef struct {
    guint32 previous, next; /* round a closed subpath too; NO_PIECE at an open end */
    bool is_passed_over;
} PieceLinks;

typedef struct {
    const Shape *shape;
    const PieceLinks *links;
} Track;

typedef struct {
    const Track *tracks[2]; /* the same twice for a path against itself */
    GArray *meetings;
} Meetings;

Meetings _cpml_meetings_new(const Track *first, const Track *second);
void _cpml_meetings_clear(Meetings *meetings);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Meetings, _cpml_meetings_clear)

/* Takes all the contacts of two pieces, as _cpml_intersect() writes them. */
void _cpml_meetings_add(Meetings *meetings, size_t first, size_t second, const Contact *contacts,
                        int n);

/* The intersections in the first path's order, for g_free(); NULL if there are none. */
CpmlIntersection *_cpml_meetings_finish(Meetings *meetings, size_t *n_intersections);

#endif
