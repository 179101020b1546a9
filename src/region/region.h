/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From closed outlines that may do anything to the clean outline of a region. */

#ifndef CPML_REGION_REGION_H
#define CPML_REGION_REGION_H

#include "containers/flat-array.h"
#include "geom/curve/convexity.h"
#include "geom/curve/piece-list.h"
#include "geom/intersect/piece-index.h"
#include "path/options.h"

/* The part of a region's tolerance that is left for writing its arcs as curves. */
#define REGION_ARC_SHARE 0.2

typedef enum {
    FILL_NONZERO,
    FILL_EVEN_ODD,
    FILL_POSITIVE
} Fill;

/* Closed chains, one after another. */
typedef struct {
    const Piece *pieces;
    size_t n_pieces;
} Operand;

typedef struct {
    Operand operands[2];
    Fill fill;
    bool keeps[2][2]; /* by whether a point is in the first operand, and in the second */
    double tolerance;
    double thinnest; /* faces that are nowhere this thick are left out */
    Progress *progress;
    bool settles; /* it is for the caller: solving it again, at `thinnest`, should change nothing */
    bool is_clean; /* the outlines are some of a region's, so their windings need no rays */

    /* The second operand is *walls*: any pieces, which change no winding but part the region into faces.
     * The result has the contours of each face, so those of neighbours run along each other. */
    bool has_walls;

    /* If there is one, the contours may all be written to it at once, and the region stay empty. */
    Writer *writer;
} RegionSpec;

typedef struct {
    guint end;     /* of its pieces in the region's list */
    guint source;  /* the earliest piece of the input that it is made of */
    bool has_room; /* known to be thick enough on both sides */
    bool is_sliver;
} Contour;

/* Contours that do not cross, with the region on the side of their normals: outlines have a
 * positive area and holes a negative one. It must not be copied. */
typedef struct {
    PieceList list;
    FLAT_ARRAY(Contour) contours;
} Region;

void _cpml_region_init(Region *region);
void _cpml_region_clear(Region *region);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Region, _cpml_region_clear)

static inline Chain region_contour(const Region *region, size_t index)
{
    const size_t first = index > 0 ? region->contours.at[index - 1].end : 0;
    return (Chain){region->list.pieces + first, region->contours.at[index].end - first, true};
}

static inline void region_end_contour(Region *region, guint source, bool has_room)
{
    *flat_extend(&region->contours) = (Contour){(guint)region->list.n, source, has_room, false};
}

static inline Operand region_operand(const Region *region)
{
    return (Operand){region->list.pieces, region->list.n};
}

void _cpml_region_add_contour(Region *region, const Region *from, size_t index, guint source);

/* Gives the region what another holds, and empties that. */
void _cpml_region_take(Region *region, Region *from);

/* Makes an empty region of a convex polygon, and empties that. If the polygon has room for twice the
 * tolerance, solving would give the same. */
void _cpml_region_take_convex(Region *region, PieceList *polygon, Convexity convexity);

/* Keeps the contours for which `keeps` is true. It sees each before any later one has moved. */
void _cpml_region_filter(Region *region, bool (*keeps)(void *data, size_t index, Chain contour),
                         void *data);

/* Fills an empty region. Its contours are in the order of their earliest pieces in the input. */
bool _cpml_region_solve(const RegionSpec *spec, Region *region, GError **error);

typedef enum {
    SOLVING_FAILED,
    SOLVING_DONE,
    SOLVING_TANGLED
} Solving;

/* For each piece, or 0 for no limit: the pairs whose boxes overlap, of which an ordinary outline has 1 or 2; and
 * with that, the crossings of lines. */
typedef struct {
    size_t pairs;
    double crossings;
} TangleLimit;

/* The same, for callers that have a better way past a limit. They get SOLVING_TANGLED and an empty region, in
 * linear time. */
Solving _cpml_region_try(const RegionSpec *spec, TangleLimit limit, Region *region, GError **error);

/* The spec for what one set of outlines winds round. */
static inline RegionSpec region_spec(const PieceList *outlines, Fill fill, double tolerance,
                                     Progress *progress)
{
    return (RegionSpec){.operands = {{outlines->pieces, outlines->n}},
                        .fill = fill,
                        .keeps = {{false}, {true}},
                        .tolerance = tolerance,
                        .progress = progress};
}

/* The finest tolerance that solving is comfortable with, in a box. */
double _cpml_region_rounding(Box box);

/* The tolerance for a step that is to change nothing but what rounding made, and may err by `most`. */
static inline double region_fine_tolerance(Box box, double most)
{
    return min2(_cpml_region_rounding(box), most);
}

/* The spec for what a shape, read closed, fills by the options' rule. */
bool _cpml_region_spec_for(const Shape *shape, const CpmlOptions *options, double tolerance,
                           RegionSpec *spec, GError **error);

/* The writer for a spec's result. */
Writer _cpml_region_writer(const RegionSpec *spec, const CpmlOptions *options);

/* Writes a region that a spec gave, and empties it. If the spec has a writer, that is the one. */
cairo_path_t *_cpml_region_write(Region *region, const RegionSpec *spec, const CpmlOptions *options,
                                 GError **error);

/* Solves, and writes the result. */
cairo_path_t *_cpml_region_to_path(const RegionSpec *spec, const CpmlOptions *options,
                                   GError **error);

/* Marks the contours of the faces, filled or empty, that are nowhere as thick as this. The index is
 * of the region's pieces. */
void _cpml_region_mark_slivers(Region *region, const PieceIndex *index, double thickness,
                               Progress *progress);

/* Whether a marked contour holds a point that is farther than the thickness from all the input. Only
 * snapping can have made that face thin. */
bool _cpml_region_has_false_sliver(const Region *region, Operand input, double thickness,
                                   Progress *progress);

#endif
