/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A tool path is what one side of a path adds to the outline of its round stroke. So the whole stroke
 * is solved, and those stretches of its outline are kept that lie on the pieces of that side.
 *
 * The side is always that against the normals, which runs the same way as the outline. For the other
 * one the path is reversed, and the result again. */

#include "cpml/cpml-offset.h"

#include "path/location.h"
#include "path/specks/specks.h"
#include "region/growth/growth.h"
#include "region/growth/miters.h"
#include "region/trim/side-stretches.h"

/* Of the tolerance: what snapping leaves for miters, and for writing arcs as curves. */
#define FINISH_SHARE 0.1

/* For each piece of the result: its middle, and near each end. */
#define N_CLEARANCE_PROBES 3

typedef struct {
    Growth growth;
    Marks marks;
    Region outline;
    SideStretches stretches;
} Trimming;

static void trimming_clear(Trimming *trimming)
{
    growth_clear(&trimming->growth);
    piece_list_clear(&trimming->marks.list);
    _cpml_region_clear(&trimming->outline);
    piece_list_clear(&trimming->stretches.list);
    g_free(trimming->stretches.all.at);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Trimming, trimming_clear)

static void take_subpaths(Growth *growth, const Shape *shape, bool is_reversed)
{
    PieceList *list = &growth->region.list;

    growth->marks->path = shape;
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        const size_t subpath = is_reversed ? shape->n_subpaths - 1 - i : i;
        const Chain chain = shape_chain(shape, subpath);
        const size_t first = list->n;
        for (const Piece *piece = chain.pieces; piece < chain.pieces + chain.n_pieces; piece++)
            if (!_cpml_side_is_empty(&growth->pen, (Chain){piece, 1, false}))
                piece_list_add(list, *piece);
        if (is_reversed)
            _cpml_piece_list_reverse(list, first);
        if (list->n > first)
            region_end_contour(&growth->region, (guint)shape->subpaths[subpath].first, false);
        progress_ticks(growth->progress, chain.n_pieces);
    }
}

/* Each contour is followed by its reverse, within the same contour. */
static void add_reverses(Region *region)
{
    g_auto(Region) doubled;

    _cpml_region_init(&doubled);
    for (guint i = 0; i < region->contours.n; i++) {
        const Chain chain = region_contour(region, i);
        _cpml_piece_list_append(&doubled.list, chain.pieces, chain.n_pieces);
        _cpml_piece_list_append(&doubled.list, chain.pieces, chain.n_pieces);
        _cpml_piece_list_reverse(&doubled.list, doubled.list.n - chain.n_pieces);
        region_end_contour(&doubled, region->contours.at[i].source, false);
    }
    _cpml_region_take(region, &doubled);
}

static bool draw_both_sides(const Growth *growth, SidePen *pen, const SideHooks *hooks,
                            size_t index)
{
    const Chain both = region_contour(&growth->region, index);
    const size_t n = both.n_pieces / 2;
    const Shape *path = growth->marks->path;

    growth->marks->is_on = true;
    if (!path->subpaths[shape_subpath_of(path, growth->region.contours.at[index].source)].is_closed)
        return _cpml_growth_draw_closed(growth, pen, hooks, _cpml_growth_draw_stroke, both);
    if (!_cpml_growth_draw_closed(growth, pen, hooks, _cpml_growth_draw_side,
                                  (Chain){both.pieces, n, true}))
        return false;
    growth->marks->is_on = false;
    return _cpml_growth_draw_closed(growth, pen, hooks, _cpml_growth_draw_side,
                                    (Chain){both.pieces + n, n, true});
}

static bool draw_strokes(const Growth *growth, SidePen *pen, const SideHooks *hooks)
{
    const ProgressStage stage = progress_stage(growth->progress);
    const Region *region = &growth->region;

    for (guint i = 0; i < region->contours.n; i++) {
        const size_t n = region_contour(region, i).n_pieces;
        progress_enter_items(growth->progress, stage, region->contours.at[i].end - n, n,
                             region->list.n);
        if (!draw_both_sides(growth, pen, hooks, i))
            return false;
    }
    return true;
}

typedef struct {
    PieceList *outlines;
    Marks *marks;
} MarkedOutlines;

static void collect(void *data, const Piece *piece)
{
    const MarkedOutlines *drawing = data;
    piece_list_add(drawing->outlines, *piece);
    if (drawing->marks->is_on)
        piece_list_add(&drawing->marks->list, *piece);
}

/* Culling cuts a curve where it turns, and at a cusp the two sides may then each leave the tip to
 * the other. A whole curve goes round it on both. */
static bool draw_doubtful_curves(const Growth *growth, SidePen *pen)
{
    const PieceList *list = &growth->region.list;

    for (const Piece *piece = list->pieces;
         piece < list->pieces + list->n && progress_tick(growth->progress); piece++) {
        growth->marks->is_on = true;
        if (piece->kind == PIECE_CUBIC && _cpml_growth_is_in_doubt(growth, piece, NULL) &&
            !_cpml_growth_draw_closed(growth, pen, NULL, _cpml_growth_draw_stroke,
                                      (Chain){(Piece[]){*piece, piece_reversed(piece)}, 2, true}))
            return false;
    }
    return true;
}

/* Culling and snapping may each, rarely, open a slit towards the path. A careful solve does neither. */
static bool solve_stroke(Trimming *trimming, bool is_careful)
{
    Growth *growth = &trimming->growth;
    const bool culls = !is_careful && _cpml_growth_can_cull(growth);
    g_auto(PieceList) outlines;
    SidePen pen = growth->pen;

    piece_list_init(&outlines);
    pen.emit = collect;
    pen.data = &(MarkedOutlines){&outlines, &trimming->marks};
    progress_begin(growth->progress, 0, 0);
    if (culls && !draw_doubtful_curves(growth, &pen))
        return false;
    if (culls)
        _cpml_growth_make_plain(growth);
    add_reverses(&growth->region);
    progress_begin(growth->progress, 0, 0.7);
    if (!(culls ? _cpml_grow_by_culling(growth, draw_strokes, &outlines)
                : draw_strokes(growth, &pen, NULL)))
        return false;

    RegionSpec spec = _cpml_growth_spec(growth, &outlines);
    spec.tolerance = is_careful ? growth->blur : spec.tolerance - FINISH_SHARE * growth->tolerance;
    spec.settles = false;
    progress_begin(growth->progress, 0.7, 0.85);
    return _cpml_region_solve(&spec, &trimming->outline, growth->error);
}

/* A gouge ruins the work, so the result is held against the path itself. The probes find any piece
 * that is astray; one that is a parallel is as near to the path all along. */
static bool keeps_its_distance(const Trimming *trimming, const PieceIndex *path)
{
    const Growth *growth = &trimming->growth;
    const PieceList *list = &trimming->stretches.list;
    const double least = fabs(growth->pen.distance) - (1 - FINISH_SHARE) * growth->tolerance;

    for (size_t i = 0; i < list->n && progress_step(growth->progress, i, list->n); i++)
        for (int k = 0; k < N_CLEARANCE_PROBES; k++) {
            const Vec2 probe = _cpml_piece_point(&list->pieces[i], (k + 0.5) / N_CLEARANCE_PROBES);
            if (_cpml_index_nearest_within(path, probe, least).distance < least)
                return false;
        }
    return true;
}

static bool find_stretches(Trimming *trimming, const Shape *shape, bool is_reversed,
                           bool is_careful)
{
    Growth *growth = &trimming->growth;

    _cpml_region_clear(&growth->region);
    _cpml_region_clear(&trimming->outline);
    trimming->marks.list.n = trimming->stretches.list.n = trimming->stretches.all.n = 0;
    take_subpaths(growth, shape, is_reversed);
    if (!solve_stroke(trimming, is_careful))
        return false;
    progress_begin(growth->progress, 0.85, 0.95);
    _cpml_find_side_stretches(&trimming->outline, &trimming->marks.list,
                              UNION_SHARE * growth->tolerance, growth->progress,
                              &trimming->stretches);
    progress_begin(growth->progress, 0.95, 1);
    return true;
}

static int compare_starts(const void *a, const void *b)
{
    const double first = ((const SideStretch *)a)->places[0],
                 second = ((const SideStretch *)b)->places[0];
    return (first > second) - (first < second);
}

static int compare_ends_backwards(const void *a, const void *b)
{
    const double first = ((const SideStretch *)a)->places[1],
                 second = ((const SideStretch *)b)->places[1];
    return (first < second) - (first > second);
}

static void write_stretch(const SideStretches *stretches, size_t index, const Mitering *mitering,
                          bool is_reversed, Writer *writer)
{
    const SideStretch *stretch = &stretches->all.at[index];
    const Chain chain = {stretches->list.pieces + stretch->first, stretch->n, stretch->is_closed};
    g_auto(PieceList) list;

    piece_list_init(&list);
    if (mitering->path != NULL)
        _cpml_add_mitered(mitering, chain, &list);
    else
        _cpml_piece_list_append(&list, chain.pieces, chain.n_pieces);
    if (is_reversed)
        _cpml_piece_list_reverse(&list, 0);
    _cpml_writer_chain(writer, (Chain){list.pieces, list.n, chain.is_closed});
}

static cairo_path_t *write_stretches(Trimming *trimming, const PieceIndex *path, double distance,
                                     const CpmlOptions *options)
{
    const Growth *growth = &trimming->growth;
    const bool is_mitered = _cpml_options_or_default(options)->line_join == CAIRO_LINE_JOIN_MITER;
    const size_t n = trimming->stretches.all.n;
    const Mitering mitering = {is_mitered ? path : NULL, fabs(distance), growth->tolerance,
                               growth->pen.miter_limit};
    Writer writer = options_writer(options, FINISH_SHARE * growth->tolerance);

    writer.progress = growth->progress;
    if (n > 0)
        qsort(trimming->stretches.all.at, n, sizeof(SideStretch),
              distance > 0 ? compare_ends_backwards : compare_starts);
    for (size_t i = 0; i < n && progress_tick(growth->progress); i++)
        write_stretch(&trimming->stretches, i, &mitering, distance > 0, &writer);
    return _cpml_writer_finish(&writer, growth->error);
}

/**
 * cpml_path_offset_trimmed:
 * @path: a path
 * @distance: how far to move, along the normal (−y, x) of the direction of travel; it may be
 *   negative
 * @options: (nullable): the tolerance, line join, miter limit and keep_arcs
 * @error: return location for an error
 *
 * Makes a tool path: the parallel of cpml_path_offset(), less all that is nearer than @distance to
 * any part of @path. Loops go, and what is left is joined where it meets. So one subpath may give
 * several, or none. They run the way @path does and in its order, and those that come round are
 * closed.
 *
 * A bevel would come too near, so a corner is round unless the join is a miter that is within the
 * limit and keeps clear. A passage that is just twice @distance wide, within the tolerance, counts
 * as closed. Subpaths of no length are passed over, and one that ends on its start is a loop.
 *
 * The distance of the result from @path is checked at points of each primitive before it is returned.
 *
 * Returns: (transfer full): the trimmed parallel, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_offset_trimmed(const cairo_path_t *path, double distance,
                                       const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);
    if (distance == 0)
        return cpml_path_offset(path, 0, options, error);

    Progress storage;
    g_auto(Trimming) trimming = {
        .growth = {.progress = options_progress(options, &storage), .error = error}};
    Growth *growth = &trimming.growth;
    g_auto(Shape) shape;

    _cpml_region_init(&growth->region);
    _cpml_region_init(&trimming.outline);
    piece_list_init(&trimming.marks.list);
    piece_list_init(&trimming.stretches.list);
    if (!_cpml_shape_read_watched(&shape, path, growth->progress, error) ||
        !_cpml_check_number(distance, "distance", error) ||
        !_cpml_side_pen_init(&growth->pen, &shape, -fabs(distance), options, error))
        return NULL;

    _cpml_shape_close_loops(&shape);
    _cpml_growth_prepare(growth, &shape, options);
    _cpml_growth_set_tolerance(growth,
                               _cpml_shape_drop_specks(&shape, growth->tolerance, SPECKS_ALL));
    growth->pen.join = CAIRO_LINE_JOIN_ROUND;
    growth->keeps_arcs = true;
    growth->marks = &trimming.marks;

    g_autoptr(PieceIndex) index =
        _cpml_index_new_watched(shape.pieces, shape.n_pieces, growth->progress);
    for (int attempt = 0; attempt < 2; attempt++) {
        if (!find_stretches(&trimming, &shape, distance > 0, attempt > 0))
            return NULL;
        if (keeps_its_distance(&trimming, index))
            return write_stretches(&trimming, index, distance, options);
    }
    _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
               "the parallel cannot be kept clear of the path within a tolerance of %s",
               _cpml_number_text(growth->thinnest).text);
    return NULL;
}
