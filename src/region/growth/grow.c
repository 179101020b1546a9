/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Growing and shrinking: clean the region, then add or take away what a pen sweeps along its border. */

#include "cpml/cpml-region.h"

#include "region/growth/border-specks.h"
#include "region/growth/growth.h"

/* A side that pivots between lines at more than one corner in this many has edges that are short for
 * the distance, and is not worth drawing to the end. A small job gets an allowance. */
#define PIECES_PER_PIVOT 6
#define PIVOT_ALLOWANCE 32

/* With more than one pivot in this many pieces, solving a side twice is quicker than snapping its loops; but not
 * if it has more curves than pivots, since their crossings need vertices either way. */
#define PIECES_PER_LOOP 64

/* A pivot crosses those whose gaps overlap its own. Where the gaps together are this many times as long as the
 * border, there are too many crossings to solve at once. */
#define PIVOT_OVERLAP 3

/* Pairs of boxes for each piece of the side, at which its crossings cost as much as the other route. */
#define PAIRS_TO_CULL 4
#define PAIRS_TO_UNITE 16

/* In bytes: what solving takes for a piece and for a crossing of lines, and may take for a piece of the input. A
 * side that would need more is united instead, which is slower by half or more. But that needs as much if the side
 * has many pieces, so a crossing on every other one is always allowed. */
#define PIECE_MEMORY 152
#define CROSSING_MEMORY 58
#define MOST_MEMORY 395
#define LEAST_CROSSINGS 0.5

/* Room beyond one piece for each of the region's: for the joins and curves of a glyph, and for the bevels and
 * pivots of a polygon that has few. */
#define JOIN_ROOM 64
#define PIECES_PER_JOIN 16

/* In pieces: half a megabyte. Making such a region again takes a tenth of the time that a tangled one does. */
#define LARGE_REGION 6000

typedef struct {
    const Growth *growth;
    PieceList list;
} Sides;

/* No disc of the distance fits into a shape that is narrower. Bevels may take less than discs do, but a
 * convex shape has none. */
static bool vanishes(const Growth *growth, const Shape *shape, Convexity convexity)
{
    const Vec2 size = box_size(shape->rough_box);

    return 2 * growth->pen.distance >= min2(size.x, size.y) &&
           (growth->pen.join == CAIRO_LINE_JOIN_ROUND || convexity.sign != 0);
}

/* Round joins go by distance alone, and so do those that stand out from them by next to nothing: for a
 * turn of a, a miter by d a^2 / 8. */
static bool may_be_steered(const Growth *growth, Convexity convexity)
{
    const SidePen *pen = &growth->pen;

    return pen->join != CAIRO_LINE_JOIN_ROUND &&
           !(convexity.sign != 0 && fabs(pen->distance) * square(convexity.widest_turn) / 8 <=
                                        CLEANING_SHARE * growth->tolerance);
}

/* A hair grows wide and a crack opens wide, so only what rounding may have made is cleaned away. */
static bool clean_shape(Growth *growth, Shape *shape, const RegionSpec *spec, Convexity convexity)
{
    if (!convexity_has_room(convexity, 2 * spec->tolerance))
        return _cpml_region_solve(spec, &growth->region, growth->error);

    g_auto(PieceList) polygon;

    piece_list_init(&polygon);
    _cpml_shape_give_pieces(shape, &polygon);
    _cpml_region_take_convex(&growth->region, &polygon, convexity);
    return true;
}

/* The region lies on the side of its normals, so outwards is against them. */
static bool read_region(Growth *growth, const cairo_path_t *path, double distance,
                        const CpmlOptions *options)
{
    RegionSpec spec;
    g_auto(Shape) shape;

    if (!_cpml_shape_read_filled(&shape, path, growth->progress, growth->error) ||
        !_cpml_check_number(distance, "distance", growth->error) ||
        !_cpml_side_pen_init(&growth->pen, &shape, -distance, options, growth->error))
        return false;
    _cpml_growth_prepare(growth, &shape, options);
    if (!_cpml_region_spec_for(&shape, options, growth->blur, &spec, growth->error))
        return false;

    const Convexity convexity = _cpml_convexity_of(shape.pieces, shape.n_pieces);

    if (vanishes(growth, &shape, convexity))
        return true;
    if (!clean_shape(growth, &shape, &spec, convexity))
        return false;
    _cpml_shape_clear(&shape);

    if (growth->pen.join == CAIRO_LINE_JOIN_ROUND)
        return _cpml_growth_fill_dents(growth);

    /* Only now, since moving the ends of an edge that two parts share would open a crack. */
    if (may_be_steered(growth, convexity))
        _cpml_growth_set_tolerance(
            growth, _cpml_region_drop_specks(&growth->region, growth->tolerance, growth->progress));
    return true;
}

/* Arcs become cubics before solving, which spares untangling them afterwards. */
static void collect(void *data, const Piece *piece)
{
    Sides *sides = data;
    if (sides->list.n > MAX_ITEMS)
        return;
    if (piece->kind == PIECE_LINE)
        piece_list_add_line(&sides->list, piece->line);
    else
        _cpml_growth_add_piece(sides->growth, &sides->list, piece,
                               FIT_SHARE * sides->growth->pen.tolerance);
}

/* In the taxicab norm, which takes no root. */
static double rough_length(const PieceList *list)
{
    double length = 0;

    for (const Piece *piece = list->pieces; piece < list->pieces + list->n; piece++)
        length += vec2_sum_abs(vec2_sub(piece_end(piece), piece_start(piece)));
    return length;
}

/* Without culling, pivots are worth drawing for as long as they cross few others. */
static Pivots most_pivots_for(const Growth *growth)
{
    const PieceList *list = &growth->region.list;

    return (Pivots){list->n / PIECES_PER_PIVOT + PIVOT_ALLOWANCE,
                    growth->pen.join == CAIRO_LINE_JOIN_ROUND ? 0
                                                              : PIVOT_OVERLAP * rough_length(list)};
}

/* Uniting saves memory only by its shortcuts, for which the edges must be shorter than the distance. */
static TangleLimit limit_for(const Growth *growth, const PieceList *sides)
{
    const PieceList *list = &growth->region.list;

    if (growth->pen.join == CAIRO_LINE_JOIN_ROUND)
        return (TangleLimit){PAIRS_TO_CULL, 0};
    if (rough_length(list) >= (double)list->n * fabs(growth->pen.distance))
        return (TangleLimit){PAIRS_TO_UNITE, 0};

    const double memory = MOST_MEMORY * (double)growth->n_input / (double)MAX(sides->n, 1);

    return (TangleLimit){PAIRS_TO_UNITE,
                         max2((memory - PIECE_MEMORY) / CROSSING_MEMORY, LEAST_CROSSINGS)};
}

/* Snaps and sieves outlines that wind positively round the result. */
static bool finish(const Growth *growth, const PieceList *outlines, Region *result)
{
    const RegionSpec spec = _cpml_growth_spec(growth, outlines);

    return _cpml_region_solve(&spec, result, growth->error);
}

/* Sides with many loops are near themselves all along, but mostly inside the result. So only their outline is
 * snapped. It empties them. */
static Solving solve_looping_sides(const Growth *growth, PieceList *sides, TangleLimit limit,
                                   Region *result)
{
    _cpml_piece_list_trim(sides);

    const ProgressStage stage = progress_stage(growth->progress);
    const RegionSpec unsnapped =
        region_spec(sides, FILL_POSITIVE, growth_fine_tolerance(growth), growth->progress);
    g_auto(Region) outline;

    _cpml_region_init(&outline);
    progress_enter(growth->progress, stage, 0, 0.6);

    const Solving solving = _cpml_region_try(&unsnapped, limit, &outline, growth->error);

    if (solving != SOLVING_DONE)
        return solving;
    piece_list_clear(sides);
    progress_enter(growth->progress, stage, 0.6, 1);
    return finish(growth, &outline.list, result) ? SOLVING_DONE : SOLVING_FAILED;
}

static size_t count_curves(const PieceList *list)
{
    size_t n = 0;

    for (size_t i = 0; i < list->n; i++)
        n += list->pieces[i].kind != PIECE_LINE;
    return n;
}

/* A large region is let go meanwhile. */
static Solving solve_sides(Growth *growth, PieceList *sides, size_t n_pivots, Region *result)
{
    const Convexity convexity = _cpml_convexity_of(sides->pieces, sides->n);

    if (convexity.sign > 0 && convexity_has_room(convexity, 2 * growth->thinnest)) {
        _cpml_region_take_convex(result, sides, convexity);
        return SOLVING_DONE;
    }

    const TangleLimit limit = limit_for(growth, sides);

    if (growth->region.list.n > LARGE_REGION)
        _cpml_region_clear(&growth->region);
    if (n_pivots * PIECES_PER_LOOP > sides->n && count_curves(sides) < n_pivots)
        return solve_looping_sides(growth, sides, limit, result);

    const RegionSpec spec = _cpml_growth_spec(growth, sides);

    return _cpml_region_try(&spec, limit, result, growth->error);
}

static Solving grow_directly(Growth *growth, Region *result)
{
    const ProgressStage stage = progress_stage(growth->progress);
    SidePen pen = growth->pen;
    Sides sides;
    Solving solving = SOLVING_FAILED;

    sides.growth = growth;
    piece_list_init(&sides.list);
    _cpml_piece_list_reserve(&sides.list, growth->region.list.n +
                                              growth->region.list.n / PIECES_PER_JOIN + JOIN_ROOM);
    pen.emit = collect;
    pen.data = &sides;
    pen.most_pivots = most_pivots_for(growth);
    progress_enter(growth->progress, stage, 0, 0.3);
    if (_cpml_growth_draw_sides(growth, &pen, NULL)) {
        progress_enter(growth->progress, stage, 0.3, 1);
        solving = side_pen_has_stopped(&pen) || sides.list.n > MAX_ITEMS
                      ? SOLVING_TANGLED
                      : solve_sides(growth, &sides.list, pen.pivots.n, result);
    }
    piece_list_clear(&sides.list);
    return solving;
}

static bool grow_tangled(Growth *growth, Region *result)
{
    const ProgressStage stage = progress_stage(growth->progress);
    const bool culls = _cpml_growth_can_cull(growth);
    g_auto(PieceList) outlines;

    piece_list_init(&outlines);
    progress_enter(growth->progress, stage, 0, 0.8);
    if (culls)
        _cpml_growth_make_plain(growth);
    if (!(culls ? _cpml_grow_by_culling(growth, _cpml_growth_draw_sides, &outlines)
                : _cpml_grow_by_uniting(growth, &outlines)))
        return false;
    progress_enter(growth->progress, stage, 0.8, 1);
    return finish(growth, &outlines, result);
}

cairo_path_t *_cpml_grow(const cairo_path_t *path, double distance, bool is_tangled,
                         const CpmlOptions *options, GError **error)
{
    Progress storage;
    g_auto(Growth) growth;
    g_auto(Region) result;
    growth.progress = options_progress(options, &storage);
    growth.error = error;
    growth.marks = NULL;
    _cpml_region_init(&growth.region);
    _cpml_region_init(&result);
    progress_begin(growth.progress, 0, 0.2);
    if (!read_region(&growth, path, distance, options))
        return NULL;
    progress_begin(growth.progress, 0.2, 0.9);

    const Solving solving = is_tangled ? SOLVING_TANGLED : grow_directly(&growth, &result);

    if (solving == SOLVING_TANGLED) {
        const double done = growth.progress != NULL ? growth.progress->fraction : 0;

        progress_begin(growth.progress, done, done);
        if (growth.region.list.n == 0 && !read_region(&growth, path, distance, options))
            return NULL;
        progress_begin(growth.progress, done, 1);
    }
    if (solving == SOLVING_FAILED ||
        (solving == SOLVING_TANGLED && !grow_tangled(&growth, &result)))
        return NULL;

    _cpml_region_clear(&growth.region);
    const RegionSpec spec = _cpml_growth_spec(&growth, &result.list);
    return _cpml_region_write(&result, &spec, options, error);
}

/**
 * cpml_path_grow:
 * @path: a region
 * @distance: how far to move its border outwards; negative to shrink it
 * @options: (nullable): the tolerance, fill rule, line join, miter limit and keep_arcs
 * @error: return location for an error
 *
 * Makes the region larger or smaller, whichever way its contours run. Holes close, necks split,
 * and a region that vanishes gives an empty path. Parts that enclose no area are no part of the
 * region, and do not grow; cpml_path_stroke() widens lines. Every crack opens on shrinking, however
 * thin: cpml_path_remove_overlaps() closes those between parts that were only drawn to fit.
 *
 * With round joins the result is the set of points whose signed distance from the region is at
 * most @distance. With the others, the corners that the border moves away from are mitred or
 * bevelled. Lines and arcs give lines and arcs, which keep_arcs leaves exact.
 *
 * A round join that is flat within the tolerance, beside a line, adds no primitive; nor need a dent
 * that is too narrow to show in the result. Time grows about as n log n in the primitives of @path
 * and of the result. Where the edges are short for @distance, miters and bevels take about twice as
 * long as round joins.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_grow(const cairo_path_t *path, double distance, const CpmlOptions *options,
                             GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);
    if (distance == 0)
        return cpml_path_remove_overlaps(path, options, error);
    return _cpml_grow(path, distance, false, options, error);
}
