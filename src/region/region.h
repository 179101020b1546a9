/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From closed outlines that may do anything to the clean outline of a region. */

#ifndef CPML_REGION_REGION_H
#define CPML_REGION_REGION_H

#include "geom/curve/piece-list.h"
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
} RegionSpec;

/* Contours that do not cross, with the region on the side of their normals: outlines have a
 * positive area and holes a negative one. It must not be copied. */
typedef struct {
    PieceList list;
    GArray *ends; /* of size_t: where each contour's pieces end */
} Region;

void _cpml_region_init(Region *region);
void _cpml_region_clear(Region *region);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Region, _cpml_region_clear)

static inline Chain region_contour(const Region *region, size_t index)
{
    const size_t first = index > 0 ? g_array_index(region->ends, size_t, index - 1) : 0;
    return (Chain){region->list.pieces + first, g_array_index(region->ends, size_t, index) - first,
                   true};
}

/* Fills an empty region. */
bool _cpml_region_solve(const RegionSpec *spec, Region *region, GError **error);

/* The finest tolerance that solving is comfortable with, in a box. */
double _cpml_region_rounding(Box box);

/* The spec for what a shape, read closed, fills by the options' rule. */
bool _cpml_region_spec_for(const Shape *shape, const CpmlOptions *options, double tolerance,
                           RegionSpec *spec, GError **error);

/* Solves, and writes the result. */
cairo_path_t *_cpml_region_to_path(const RegionSpec *spec, const CpmlOptions *options,
                                   GError **error);

/* Removes the faces, filled or empty, that are nowhere as thick as this. */
void _cpml_region_drop_slivers(Region *region, double thickness);

#endif
