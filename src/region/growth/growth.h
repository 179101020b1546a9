/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The three routes from a clean region to the outlines of the grown one.
 *
 * The side of each contour, with pivots at its inner corners, winds round the region and, with the
 * sign of the distance, round all that the pen sweeps. Where it is seldom near itself it is solved as
 * it is. Where it is tangled it would cross itself n^2 times: a round pen's is then culled first, and
 * for the others the sweeps of short stretches are united a few at a time. */

#ifndef CPML_REGION_GROWTH_GROWTH_H
#define CPML_REGION_GROWTH_GROWTH_H

#include "ops/side.h"
#include "region/region.h"

/* How the tolerance is shared. Where approximate sides nearly touch they may cross, and the slivers
 * that this leaves, twice the sides' share thick, must be thin enough for the last step to remove. */
#define CLEANING_SHARE 0.03
#define SIDE_SHARE 0.27
#define UNION_SHARE 0.7

typedef struct {
    Region region; /* clean */
    Box box;       /* of the result */
    SidePen pen;   /* with no `emit` */
    double tolerance;
    double blur; /* the region's contours may cross themselves by this much */
    bool keeps_arcs;
    Progress *progress;
    GError **error;
} Growth;

/* cpml_path_grow() for a distance that is not 0. Any shape may be treated as tangled. */
cairo_path_t *_cpml_grow(const cairo_path_t *path, double distance, bool is_tangled,
                         const CpmlOptions *options, GError **error);

/* Called before and after each closed side. */
typedef struct {
    void (*begin)(void *data, Chain chain);
    void (*end)(void *data);
    const guint *order; /* of the contours; NULL for their own */
} SideHooks;

/* Draws the sides of all contours, unless the pen stops at its most pivots. The hooks may be NULL,
 * and get the pen's data. */
bool _cpml_growth_draw_sides(const Growth *growth, SidePen *pen, const SideHooks *hooks);

/* Appends a piece; as cubics if it is an arc that is not to be kept. */
void _cpml_growth_add_piece(const Growth *growth, PieceList *list, const Piece *piece,
                            double tolerance);

/* Whether the pen is round, and wide enough for culling to have any room. */
bool _cpml_growth_can_cull(const Growth *growth);

/* Appends the outline of the result, which has yet to be snapped and sieved. It spoils the region. */
bool _cpml_grow_by_culling(Growth *growth, PieceList *outlines);

/* Appends outlines that fill, by the nonzero rule, what the pen sweeps. */
bool _cpml_growth_unite_sweeps(const Growth *growth, PieceList *outlines);

#endif
