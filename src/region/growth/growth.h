/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The three routes from a clean region to the outlines of the grown one.
 *
 * The side of each contour, with pivots at its inner corners, winds round the region and, with the
 * sign of the distance, round all that the pen sweeps. Where it is seldom near itself it is solved as
 * it is. Where it is tangled it would cross itself n^2 times: a round pen's is then culled first, and
 * for the others the sweeps of short stretches are united a few at a time. */

#ifndef CPML_REGION_GROWTH_GROWTH_H
#define CPML_REGION_GROWTH_GROWTH_H

#include "ops/stroke/side.h"
#include "region/region.h"

/* How the tolerance is shared. Where approximate sides nearly touch they may cross, and the slivers
 * that this leaves, twice the sides' share thick, must be thin enough for the last step to remove. */
#define CLEANING_SHARE 0.03
#define SIDE_SHARE 0.27
#define UNION_SHARE 0.7

typedef struct Growth Growth;

/* Called before and after each closed side. */
typedef struct {
    void (*begin)(void *data, Chain chain);
    void (*end)(void *data);
    const guint *order; /* of the contours; NULL for their own */
} SideHooks;

/* Draws closed sides, unless the pen stops at its most pivots. The hooks may be NULL, and get the
 * pen's data. */
typedef bool (*DrawSidesFunc)(const Growth *growth, SidePen *pen, const SideHooks *hooks);

/* Copies of those pieces of the outline that were drawn while it was on. */
typedef struct {
    PieceList list;
    bool is_on;
    const Shape *path; /* that the contours' sources are pieces of */
} Marks;

struct Growth {
    Region region;    /* clean, unless it is a path */
    size_t n_input;   /* pieces */
    Box box;          /* of the result */
    SidePen pen;      /* with no `emit` */
    double tolerance; /* what is left of the caller's */
    double thinnest;  /* all of it */
    double blur;      /* the region's contours may cross themselves by this much */
    bool keeps_arcs;
    Progress *progress;
    GError **error;
    Marks *marks; /* for the side of a path, whose contours may cross; otherwise NULL */
};

static inline void growth_clear(Growth *growth)
{
    _cpml_region_clear(&growth->region);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Growth, growth_clear)

/* For solving without snapping. */
static inline double growth_fine_tolerance(const Growth *growth)
{
    return region_fine_tolerance(growth->box, CLEANING_SHARE * growth->tolerance);
}

/* Sets all but the region, the progress, the error and the marks, for a pen that has been set up. */
void _cpml_growth_prepare(Growth *growth, const Shape *shape, const CpmlOptions *options);

void _cpml_growth_set_tolerance(Growth *growth, double tolerance);

/* For outlines that wind positively round the result. */
RegionSpec _cpml_growth_spec(const Growth *growth, const PieceList *outlines);

/* cpml_path_grow() for a distance that is not 0. Any shape may be treated as tangled. */
cairo_path_t *_cpml_grow(const cairo_path_t *path, double distance, bool is_tangled,
                         const CpmlOptions *options, GError **error);

/* The DrawSidesFunc for a region. */
bool _cpml_growth_draw_sides(const Growth *growth, SidePen *pen, const SideHooks *hooks);

typedef bool (*DrawFunc)(const Growth *growth, SidePen *pen, Chain chain);

/* For a closed chain. */
bool _cpml_growth_draw_side(const Growth *growth, SidePen *pen, Chain chain);

/* For an open chain followed by its reverse: both sides, with round caps. Only the first is marked. */
bool _cpml_growth_draw_stroke(const Growth *growth, SidePen *pen, Chain chain);

/* The tip of a horn needs a round join, but the side pivots there if the horn is twisted. Where that
 * may be, the whole stroke of the piece must be added, which is right whichever way things turn.
 * The next piece may be NULL. */
bool _cpml_growth_is_in_doubt(const Growth *growth, const Piece *piece, const Piece *next);

/* Draws with one of those, and closes the side. */
bool _cpml_growth_draw_closed(const Growth *growth, SidePen *pen, const SideHooks *hooks,
                              DrawFunc draw, Chain chain);

/* Appends a piece; as cubics if it is an arc that is not to be kept. */
void _cpml_growth_add_piece(const Growth *growth, PieceList *list, const Piece *piece,
                            double tolerance);

/* For a round pen: gives a border with many small dents fewer lines, and pays for that from the tolerance. */
bool _cpml_growth_fill_dents(Growth *growth);

/* Whether the pen is round, and wide enough for culling to have any room. */
bool _cpml_growth_can_cull(const Growth *growth);

/* Gives the region fewer lines, and curves that turn by a quarter at most, as culling needs. */
void _cpml_growth_make_plain(Growth *growth);

/* Appends the outline of the result, which has yet to be snapped and sieved. It empties the region. */
bool _cpml_grow_by_culling(Growth *growth, DrawSidesFunc draw, PieceList *outlines);

/* The same into an empty list, for any pen. */
bool _cpml_grow_by_uniting(Growth *growth, PieceList *outlines);

#endif
