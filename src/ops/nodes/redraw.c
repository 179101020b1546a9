/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A fit knows only its own subpath, and may cross what passes within the tolerance of it. So the
 * result is searched for crossings, each of the input's excuses one near it, and the others become
 * tight spots. The subpaths at those are drawn again, until no new crossing is left. A place where the
 * input only touches itself excuses only a touch. */

#include "ops/nodes/redraw.h"

#include "containers/site-tree.h"
#include "path/measure/intersection.h"

/* In tolerances: how far a crossing may move and still be the same. That is enough for lines that
 * cross at 30 degrees; flatter ones are fitted more closely until it is. */
#define CROSSING_DRIFT 4

/* Spots double in size with each round, so few inputs take more than five. After this many, a subpath
 * that still has a new crossing stays as it was. */
#define MOST_ROUNDS 16

/* Of the progress, for the first round. */
#define FIRST_ROUND_SHARE 0.85

typedef struct {
    Redrawing redrawing;
    RedrawFunc func;
    const Shape *input;
    Shape result; /* its subpaths are in step with the input's */
    bool *is_due; /* for each subpath, whether it is to be drawn in the next round */
    TightSpots spots;
    Site *crossings; /* of the input, touches too, once they are needed */
    bool *is_across; /* for each of those */
    size_t n_crossings;
} Redrawer;

static void redrawer_clear(Redrawer *redrawer)
{
    _cpml_shape_clear(&redrawer->result);
    _cpml_spots_clear(&redrawer->spots);
    g_free(redrawer->is_due);
    g_free(redrawer->crossings);
    g_free(redrawer->is_across);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Redrawer, redrawer_clear)

bool _cpml_redraw_prepare(const Redrawing *redrawing, Chain chain, double error, PieceList *list)
{
    bool has_lost_arcs = false;

    for (const Piece *piece = chain.pieces;
         piece < chain.pieces + chain.n_pieces && progress_tick(redrawing->progress); piece++) {
        if (piece->kind == PIECE_ARC && !redrawing->keeps_arcs) {
            _cpml_piece_list_add_arc_as_cubics(list, &piece->arc, error, MAX_ITEMS);
            has_lost_arcs = true;
        } else if (!_cpml_piece_is_point(piece)) {
            piece_list_add(list, *piece);
        }
    }
    return has_lost_arcs;
}

static void add_subpath(const Redrawer *redrawer, size_t index, bool may_change, PieceList *list)
{
    const Chain chain =
        shape_chain(redrawer->is_due[index] ? redrawer->input : &redrawer->result, index);
    g_auto(PieceList) drawn;

    piece_list_init(&drawn);
    if (redrawer->is_due[index] && may_change)
        redrawer->func(&redrawer->redrawing, chain, &drawn);
    if (drawn.n > 0)
        _cpml_piece_list_append(list, drawn.pieces, drawn.n);
    else
        _cpml_piece_list_append(list, chain.pieces, chain.n_pieces);
}

static void draw_round(Redrawer *redrawer, bool may_change)
{
    const Shape *input = redrawer->input;
    Progress *progress = input->progress;
    const ProgressStage stage = progress_stage(progress);
    g_auto(PieceList) list;

    piece_list_init(&list);
    for (size_t i = 0; i < input->n_subpaths && progress_enter_subpath(progress, stage, input, i);
         i++) {
        const size_t first = list.n;

        add_subpath(redrawer, i, may_change, &list);
        redrawer->result.subpaths[i] =
            (Subpath){first, list.n - first, input->subpaths[i].is_closed};
        redrawer->is_due[i] = false;
    }
    _cpml_shape_set_pieces(&redrawer->result, &list);
}

static bool find_crossings_of_input(Redrawer *redrawer)
{
    g_autofree CpmlIntersection *found = NULL;

    if (redrawer->crossings != NULL)
        return true;
    if (!_cpml_shape_self_intersect(redrawer->input, &found, &redrawer->n_crossings, NULL))
        return false;
    redrawer->crossings = g_new0(Site, redrawer->n_crossings + 1);
    redrawer->is_across = g_new(bool, redrawer->n_crossings + 1);
    for (size_t i = 0; i < redrawer->n_crossings; i++) {
        redrawer->crossings[i].point = vec2(found[i].point.x, found[i].point.y);
        redrawer->is_across[i] = _cpml_shape_crosses_at(redrawer->input, &found[i]);
    }
    return true;
}

static bool is_across(const void *redrawer, guint site)
{
    return ((const Redrawer *)redrawer)->is_across[site];
}

/* Returns whether there are any. Where there are too many crossings to list, a few more do no harm. */
static bool note_new_crossings(Redrawer *redrawer, const bool *has_changed)
{
    const double tolerance = redrawer->redrawing.tolerance, drift = CROSSING_DRIFT * tolerance;
    Progress *progress = redrawer->input->progress;
    g_autofree CpmlIntersection *found = NULL;
    size_t n_found = 0;
    bool has_any = false;

    if (progress_is_cancelled(progress) ||
        !_cpml_shape_self_intersect(&redrawer->result, &found, &n_found, NULL) || n_found == 0 ||
        !find_crossings_of_input(redrawer))
        return false;

    g_autoptr(SiteTree) excuses =
        _cpml_site_tree_new(redrawer->crossings, (guint)redrawer->n_crossings, 0, progress);
    for (size_t i = 0; i < n_found && progress_tick(progress); i++) {
        const SiteQuery query = {
            {.point = {found[i].point.x, found[i].point.y}},
            drift,
            .point_weight = 1,
            .accepts = _cpml_shape_crosses_at(&redrawer->result, &found[i]) ? is_across : NULL,
            .data = redrawer};
        const guint excuse = _cpml_site_tree_find(excuses, &query, INFINITY);
        const size_t a = found[i].location.subpath, b = found[i].location2.subpath;

        if (excuse != NO_SITE) {
            _cpml_site_tree_remove(excuses, excuse);
        } else if (has_changed[a] || has_changed[b]) {
            _cpml_spots_add(&redrawer->spots, query.target.point, tolerance);
            redrawer->is_due[a] = redrawer->is_due[b] = has_any = true;
        }
    }
    _cpml_spots_index(&redrawer->spots);
    return has_any;
}

static void draw_without_new_crossings(Redrawer *redrawer)
{
    const size_t n = redrawer->input->n_subpaths;
    g_autofree bool *has_changed = g_new(bool, n + 1);

    for (size_t i = 0; i < n; i++)
        redrawer->is_due[i] = has_changed[i] = true;
    progress_begin(redrawer->input->progress, 0, FIRST_ROUND_SHARE);
    draw_round(redrawer, true);
    progress_begin(redrawer->input->progress, FIRST_ROUND_SHARE, FIRST_ROUND_SHARE);
    for (int round = 1; note_new_crossings(redrawer, has_changed); round++) {
        for (size_t i = 0; i < n && round >= MOST_ROUNDS; i++)
            has_changed[i] &= !redrawer->is_due[i];
        draw_round(redrawer, round < MOST_ROUNDS);
    }
}

/* Arcs are the only pieces that can multiply. */
static bool is_within_limit(const Shape *shape, double tolerance)
{
    size_t n_cubics = 0;

    for (size_t i = 0; i < shape->n_pieces && n_cubics <= MAX_ITEMS / 4; i++)
        if (shape->pieces[i].kind == PIECE_ARC)
            n_cubics += _cpml_arc_count_cubics(&shape->pieces[i].arc, tolerance);
    return n_cubics <= MAX_ITEMS / 4;
}

cairo_path_t *_cpml_redraw(const cairo_path_t *path, RedrawFunc func, const CpmlOptions *options,
                           GError **error)
{
    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance = 0;
    g_auto(Shape) shape;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error))
        return NULL;

    g_auto(Writer) writer = options_writer(options, tolerance);
    if (!writer.keeps_arcs && !is_within_limit(&shape, tolerance)) {
        _cpml_fail_too_many_items(error);
        return NULL;
    }

    const double scale = safe_scale(tolerance);
    g_auto(Redrawer) redrawer = {{tolerance * scale, writer.keeps_arcs, &redrawer.spots, progress},
                                 func,
                                 &shape,
                                 .is_due = g_new(bool, shape.n_subpaths + 1)};
    Shape *result = &redrawer.result;

    _cpml_shape_scale(&shape, scale);
    result->subpaths = g_new(Subpath, shape.n_subpaths + 1);
    result->n_subpaths = shape.n_subpaths;
    result->rough_box = shape.rough_box;
    result->progress = writer.progress = progress;
    draw_without_new_crossings(&redrawer);
    _cpml_shape_scale(result, 1 / scale);

    const ProgressStage stage = progress_begin(progress, FIRST_ROUND_SHARE, 1);
    for (size_t i = 0; i < shape.n_subpaths && !progress_is_cancelled(progress) &&
                       writer_enter_subpath(&writer, stage, result, i);
         i++)
        _cpml_writer_chain(&writer, shape_chain(result, i));
    return _cpml_writer_finish(&writer, error);
}
