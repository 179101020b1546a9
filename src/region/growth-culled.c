/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The route for a round pen's side that is tangled. */

#include "region/growth.h"

#include "geom/fit/thin-lines.h"
#include "region/culling.h"

/* Of the tolerance. A border that bends round a point at just the distance is searched piece by
 * piece, so lines too fine to matter are first made fewer. */
#define THINNING_SHARE 0.02

/* Of the tolerance. The parallels of cubics are fitted this closely: the less their error, the less
 * of them must be kept for fear of it. */
#define CULLED_FIT_SHARE 0.05

/* Errors of the side and of solving it, in a slack; and slacks in the least distance. */
#define ERRORS_PER_SLACK 2.5
#define LEAST_SLACKS 8

typedef struct {
    Culler culler;
    const SidePen *pen;
} CulledSides;

static double rounding_of(const Growth *growth)
{
    return min2(_cpml_region_rounding(growth->box), CLEANING_SHARE * growth->tolerance);
}

static double side_error(const Growth *growth)
{
    const PieceList *list = &growth->region.list;
    for (size_t i = 0; i < list->n; i++)
        if (list->pieces[i].kind == PIECE_CUBIC)
            return CULLED_FIT_SHARE * growth->tolerance;
    return 0;
}

static double slack_of(const Growth *growth)
{
    return ERRORS_PER_SLACK * (side_error(growth) + _cpml_region_rounding(growth->box));
}

/* Squared distances are compared, so the coordinates must be of a safe scale. */
bool _cpml_growth_can_cull(const Growth *growth)
{
    return growth->pen.join == CAIRO_LINE_JOIN_ROUND && fabs(growth->pen.distance) > LEAST_SLACKS * slack_of(growth) &&
           safe_scale(box_diagonal(growth->box)) == 1;
}

static void add_monotone_parts(PieceList *list, const Piece *piece, double shortest)
{
    double times[5], from = 0;
    const int n = _cpml_piece_turning_times(piece, times);

    for (int i = 0; i < n; i++) {
        const Vec2 turn = _cpml_piece_point(piece, times[i]);
        if (vec2_distance(turn, _cpml_piece_point(piece, from)) > shortest && vec2_distance(turn, piece_end(piece)) > shortest) {
            piece_list_add(list, _cpml_piece_part(piece, from, times[i]));
            from = times[i];
        }
    }
    piece_list_add(list, from > 0 ? _cpml_piece_part(piece, from, 1) : *piece);
}

static void add_plain_contour(const Growth *growth, Chain contour, PieceList *list)
{
    const double tolerance = THINNING_SHARE * growth->tolerance;

    for (size_t i = 0, n = 1; i < contour.n_pieces; i += n) {
        /* No chord may span the whole contour, or a speck would leave nothing to grow. */
        const Piece *piece = &contour.pieces[i];
        n = _cpml_count_flat_lines(piece, contour.n_pieces - MAX(i, 1), tolerance);
        if (piece->kind == PIECE_LINE)
            piece_list_add(list, piece_line(piece_start(piece), piece_end(piece + n - 1)));
        else if (piece->kind == PIECE_ARC)
            piece_list_add(list, *piece);
        else
            add_monotone_parts(list, piece, tolerance);
        progress_tick(growth->progress);
    }
}

/* Gives the region fewer lines, and cubics that each run one way in x and in y. */
static void make_plain(Growth *growth)
{
    Region *region = &growth->region;
    const guint n = region->contours.n;
    g_auto(PieceList) plain;

    piece_list_init(&plain);
    _cpml_piece_list_reserve(&plain, region->list.n);
    for (guint i = 0, first = 0; i < n; i++) {
        const guint end = region->contours.at[i].end;
        add_plain_contour(growth, (Chain){region->list.pieces + first, end - first, true}, &plain);
        region->contours.at[i].end = (guint)plain.n;
        first = end;
    }
    region->list.n = 0;
    _cpml_piece_list_append(&region->list, plain.pieces, plain.n);
    growth->blur = max2(growth->blur, THINNING_SHARE * growth->tolerance / 4);
}

static void begin_culled(void *sides, Chain chain)
{
    _cpml_culler_begin(&((CulledSides *)sides)->culler, chain);
}

static void emit_culled(void *data, const Piece *piece)
{
    CulledSides *sides = data;
    _cpml_culler_add(&sides->culler, piece, sides->pen->source);
}

static void end_culled(void *sides)
{
    _cpml_culler_end(&((CulledSides *)sides)->culler);
}

/* Lines and arcs are drawn exactly, but for flat joins, which stray outwards. */
static bool solve_culled(const Growth *growth, Region *result)
{
    const ProgressStage stage = progress_stage(growth->progress);
    const double error = side_error(growth);
    SidePen pen = growth->pen;
    CulledSides sides = {.pen = &pen};
    g_auto(PieceList) kept;

    piece_list_init(&kept);
    _cpml_culler_init(&sides.culler, &growth->region, pen.distance, slack_of(growth), &kept, growth->progress);
    side_pen_set_tolerance(&pen, error > 0 ? error : CULLED_FIT_SHARE * growth->tolerance);
    pen.weld = max2(WELD_SHARE * error, rounding_of(growth) / 8);
    pen.emit = emit_culled;
    pen.data = &sides;

    progress_enter(growth->progress, stage, 0, 0.7);
    bool is_done = _cpml_growth_draw_sides(growth, &pen, &(SideHooks){begin_culled, end_culled});
    const RegionSpec spec = region_spec(&kept, FILL_POSITIVE, rounding_of(growth), growth->progress);
    progress_enter(growth->progress, stage, 0.7, 1);
    is_done = is_done && _cpml_region_solve(&spec, result, growth->error);
    if (is_done)
        _cpml_culler_sieve(&sides.culler, result);
    _cpml_culler_clear(&sides.culler);
    return is_done;
}

bool _cpml_grow_by_culling(Growth *growth, PieceList *outlines)
{
    g_auto(Region) result;

    _cpml_region_init(&result);
    make_plain(growth);
    if (!solve_culled(growth, &result))
        return false;
    _cpml_region_clear(&growth->region);
    _cpml_piece_list_reserve(outlines, result.list.n);
    for (size_t i = 0; i < result.list.n; i++) {
        _cpml_growth_add_piece(growth, outlines, &result.list.pieces[i], SIDE_SHARE / 2 * growth->tolerance);
        progress_tick(growth->progress);
    }
    return true;
}

