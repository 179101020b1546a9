/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The route for a round pen's side that is tangled. */

#include "region/growth/growth.h"

#include "geom/fit/thin-lines.h"
#include "region/growth/culling.h"

/* Of the tolerance. A border that bends round a point at just the distance is searched piece by
 * piece, so lines too fine to matter are first made fewer. */
#define THINNING_SHARE 0.02

/* Of the tolerance. The parallels of cubics are fitted this closely: the less their error, the less
 * of them must be kept for fear of it. */
#define CULLED_FIT_SHARE 0.05

/* Errors of the side and of solving it, in a slack; and slacks in the least distance. */
#define ERRORS_PER_SLACK 2.5
#define LEAST_SLACKS 16

/* A quarter turn, and what rounding may add. */
#define WIDEST_QUARTER (G_PI_2 * (1 + 0x1p-20))

typedef struct {
    Culler culler;
    const SidePen *pen;
    Marks *marks;
} CulledSides;

static double side_error(const Growth *growth)
{
    const PieceList *list = &growth->region.list;
    for (size_t i = 0; i < list->n; i++)
        if (list->pieces[i].kind == PIECE_CUBIC)
            return CULLED_FIT_SHARE * growth->tolerance;
    return 0;
}

/* Lines and arcs are drawn exactly, but for flat joins, which stray outwards. */
static double slack_of(const Growth *growth)
{
    return max2(ERRORS_PER_SLACK * side_error(growth), CULLED_FIT_SHARE * growth->tolerance / 2) +
           ERRORS_PER_SLACK * _cpml_region_rounding(growth->box);
}

/* Squared distances are compared, so the coordinates must be of a safe scale. */
bool _cpml_growth_can_cull(const Growth *growth)
{
    return growth->pen.join == CAIRO_LINE_JOIN_ROUND &&
           fabs(growth->pen.distance) > LEAST_SLACKS * slack_of(growth) &&
           safe_scale(box_diagonal(growth->box)) == 1;
}

/* Writes the times that cut a curve into parts that turn by a quarter at most, and then 1. */
static int put_quarter_times(const Piece *piece, double shortest, double times[5])
{
    int n = 0;

    if (piece->kind == PIECE_ARC) {
        const int n_parts = (int)clamp(ceil(fabs(piece->arc.sweep) / WIDEST_QUARTER), 1, 4);
        for (; n + 1 < n_parts; n++)
            times[n] = (n + 1.0) / n_parts;
    } else {
        double turns[4];
        const int n_turns = _cpml_piece_turning_times(piece, turns);
        for (int i = 0; i < n_turns; i++) {
            const Vec2 turn = _cpml_piece_point(piece, turns[i]),
                       before = _cpml_piece_point(piece, n > 0 ? times[n - 1] : 0);
            if (vec2_distance(turn, before) > shortest &&
                vec2_distance(turn, piece_end(piece)) > shortest)
                times[n++] = turns[i];
        }
    }
    times[n] = 1;
    return n + 1;
}

/* In place. No chord may span a whole contour, or a speck would leave nothing to grow. */
static void thin_lines(Growth *growth)
{
    Region *region = &growth->region;
    Piece *pieces = region->list.pieces;

    region->list.n = 0;
    for (guint c = 0, first = 0; c < region->contours.n; c++) {
        const guint end = region->contours.at[c].end;
        for (size_t i = first, n = 1; i < end; i += n) {
            n = _cpml_count_flat_lines(&pieces[i], end - MAX(i, first + 1),
                                       THINNING_SHARE * growth->tolerance);
            pieces[region->list.n++] =
                n > 1 ? piece_line(piece_start(&pieces[i]), piece_end(&pieces[i + n - 1]))
                      : pieces[i];
            progress_tick(growth->progress);
        }
        region->contours.at[c].end = (guint)region->list.n;
        first = end;
    }
    growth->blur = max2(growth->blur, THINNING_SHARE * growth->tolerance / 4);
}

/* In place, from the back. */
static void quarter_curves(Growth *growth)
{
    Region *region = &growth->region;
    const double shortest = THINNING_SHARE * growth->tolerance;
    size_t from = region->list.n, to = 0;
    double times[5];

    for (size_t i = 0; i < from; i++) {
        to += (size_t)put_quarter_times(&region->list.pieces[i], shortest, times);
        progress_tick(growth->progress);
    }
    _cpml_piece_list_reserve(&region->list, to);
    region->list.n = to;
    for (guint c = region->contours.n; c-- > 0 && from < to;) {
        region->contours.at[c].end = (guint)to;
        while (from > (c > 0 ? region->contours.at[c - 1].end : 0)) {
            const Piece piece = region->list.pieces[--from];
            for (int k = put_quarter_times(&piece, shortest, times); k-- > 0;)
                region->list.pieces[--to] =
                    _cpml_piece_part(&piece, k > 0 ? times[k - 1] : 0, times[k]);
            progress_tick(growth->progress);
        }
    }
}

void _cpml_growth_make_plain(Growth *growth)
{
    thin_lines(growth);
    quarter_curves(growth);
}

static void begin_culled(void *sides, Chain chain)
{
    _cpml_culler_begin(&((CulledSides *)sides)->culler, chain);
}

static void emit_culled(void *data, const Piece *piece)
{
    CulledSides *sides = data;
    const PieceList *kept = sides->culler.list;
    const size_t n_before = kept->n;

    _cpml_culler_add(&sides->culler, piece, sides->pen->source);
    if (sides->marks != NULL && sides->marks->is_on)
        _cpml_piece_list_append(&sides->marks->list, kept->pieces + n_before, kept->n - n_before);
}

static void end_culled(void *sides)
{
    _cpml_culler_end(&((CulledSides *)sides)->culler);
}

static bool solve_culled(const Growth *growth, DrawSidesFunc draw, Region *result)
{
    const ProgressStage stage = progress_stage(growth->progress);
    const double error = side_error(growth);
    SidePen pen = growth->pen;
    CulledSides sides = {.pen = &pen, .marks = growth->marks};
    g_auto(PieceList) kept;

    piece_list_init(&kept);
    _cpml_culler_init(&sides.culler, &growth->region, pen.distance, slack_of(growth), &kept,
                      growth->progress);
    sides.culler.may_cross = growth->marks != NULL;
    side_pen_set_tolerance(&pen, CULLED_FIT_SHARE * growth->tolerance);
    pen.weld = max2(WELD_SHARE * error, growth_fine_tolerance(growth) / 8);
    pen.emit = emit_culled;
    pen.data = &sides;

    progress_enter(growth->progress, stage, 0, 0.7);
    bool is_done = draw(growth, &pen, &(SideHooks){begin_culled, end_culled, NULL});
    const RegionSpec spec =
        region_spec(&kept, FILL_POSITIVE, growth_fine_tolerance(growth), growth->progress);
    progress_enter(growth->progress, stage, 0.7, 1);
    is_done = is_done && _cpml_region_solve(&spec, result, growth->error);
    if (is_done)
        _cpml_culler_sieve(&sides.culler, result);
    _cpml_culler_clear(&sides.culler);
    return is_done;
}

/* Arcs that were cut up for culling are put together again, up to half a turn. */
static void add_contour(const Growth *growth, Chain contour, PieceList *outlines)
{
    for (size_t i = 0; i < contour.n_pieces && progress_tick(growth->progress);) {
        Piece piece = contour.pieces[i++];
        while (piece.kind == PIECE_ARC && i < contour.n_pieces &&
               contour.pieces[i].kind == PIECE_ARC &&
               _cpml_arc_extend(&piece.arc, &contour.pieces[i].arc, 2 * WIDEST_QUARTER,
                                growth_fine_tolerance(growth)))
            i++;
        _cpml_growth_add_piece(growth, outlines, &piece, SIDE_SHARE / 2 * growth->tolerance);
    }
}

bool _cpml_grow_by_culling(Growth *growth, DrawSidesFunc draw, PieceList *outlines)
{
    g_auto(Region) result;

    _cpml_region_init(&result);
    if (!solve_culled(growth, draw, &result))
        return false;
    _cpml_region_clear(&growth->region);
    _cpml_piece_list_reserve(outlines, result.list.n);
    for (guint i = 0; i < result.contours.n; i++)
        add_contour(growth, region_contour(&result, i), outlines);
    return true;
}
