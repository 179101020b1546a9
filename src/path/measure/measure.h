/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The inside of a CpmlMeasure. */

#ifndef CPML_PATH_MEASURE_MEASURE_H
#define CPML_PATH_MEASURE_MEASURE_H

#include "geom/intersect/piece-index.h"
#include "path/location.h"
#include "path/measure/merge-contacts.h"
#include "path/measure/subpath-tree.h"

struct _CpmlMeasure {
    gatomicrefcount n_references;
    double *starts; /* the distance to each piece, and then the length; never decreasing */
    Box box;        /* tight */

    /* Each is made once, by the first query that needs it. */
    PieceIndex *piece_index;
    SubpathTree *subpath_tree;
    PieceLinks *links;
    CpmlMeasure *regions[2]; /* the shape without overlaps, by each fill rule */

    Shape shape;
};

/* Fills one of those slots. Threads that race each make their own, and all but the first free it. */
static inline void measure_keep(gpointer *slot, gpointer made, GDestroyNotify destroy)
{
    if (!g_atomic_pointer_compare_and_exchange(slot, NULL, made))
        destroy(made);
}

const PieceIndex *_cpml_measure_piece_index(const CpmlMeasure *measure);
const SubpathTree *_cpml_measure_subpath_tree(const CpmlMeasure *measure);

/* Whether it is quicker to look at all its pieces than to build an index. */
static inline bool measure_is_tiny(const CpmlMeasure *measure)
{
    return measure->shape.n_pieces <= BOX_RUN;
}

/* As _cpml_index_visit_pairs(), with a piece of each, also if the two are one measure. */
bool _cpml_measure_visit_pairs(const CpmlMeasure *a, const CpmlMeasure *b, double reach,
                               IndexPairFunc func, void *data);

int _cpml_measure_winding(const CpmlMeasure *measure, Vec2 point);

static inline double measure_length(const CpmlMeasure *measure)
{
    return measure->starts[measure->shape.n_pieces];
}

/* All the pieces as one subpath. */
static inline Subpath measure_whole(const CpmlMeasure *measure)
{
    return (Subpath){0, measure->shape.n_pieces, false};
}

static inline double measure_start_of(const CpmlMeasure *measure, Subpath subpath)
{
    return measure->starts[subpath.first];
}

static inline double measure_end_of(const CpmlMeasure *measure, Subpath subpath)
{
    return measure->starts[subpath.first + subpath.n_pieces];
}

/* The fraction of a piece's length that lies before a distance along the path; not clamped. */
static inline double measure_pos_in(const CpmlMeasure *measure, size_t piece, double distance)
{
    const double *starts = measure->starts + piece;
    return starts[1] > starts[0] ? (distance - starts[0]) / (starts[1] - starts[0]) : 0;
}

/* What is left of a distance after whole turns round a positive length. */
static inline double wrap_distance(double distance, double length)
{
    const double rest = fmod(distance, length);
    return rest < 0 ? rest + length : rest;
}

/* Which side of a joint is meant. */
typedef enum {
    JOINT_LEAVING,
    JOINT_ARRIVING
} JointSide;

/* The piece of `within` at a distance along the path, which is clamped to it. The piece has some
 * length if any there has. */
size_t _cpml_measure_find_piece(const CpmlMeasure *measure, Subpath within, double distance,
                                JointSide side);

Place _cpml_measure_find(const CpmlMeasure *measure, Subpath within, double distance,
                         JointSide side);

double _cpml_measure_distance_to(const CpmlMeasure *measure, Place place);

/* Writes what lies between two distances along the path, within a subpath, after a move if asked. */
void _cpml_measure_write_stretch(const CpmlMeasure *measure, Subpath subpath, double start,
                                 double end, bool moves, Writer *writer);

#endif
