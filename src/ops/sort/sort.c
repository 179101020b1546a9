/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-sort
 * @title: Sorting
 * @short_description: Ordering subpaths for a plotter or a cutter
 *
 * A machine draws subpaths in their order, and travels from the end of each to the start of the next.
 * In a drawing that was made for the screen, that can take longer than the drawing itself.
 */

#include "cpml/cpml-sort.h"

#include "ops/sort/tour.h"
#include "path/options.h"

/* Of the progress, roughly: where the enclosures are known, and where the tours are. */
#define ENCLOSED 0.2
#define TOURED 0.95

/* Of the progress of one tour. */
#define GREEDY_SHARE 0.4

/* Where a subpath comes. The pens take turns; a loop round something of a later pen waits for the
 * next round. */
typedef struct {
    guint round;
    guint pen_depth; /* the fewest loops round any subpath of its pen */
    guint pen;       /* the first subpath of its group */
    guint height;    /* the most subpaths within each other inside it */
    guint subpath;
} PenTurn;

static int compare_pens(const PenTurn *a, const PenTurn *b)
{
    if (a->pen_depth != b->pen_depth)
        return a->pen_depth > b->pen_depth ? -1 : 1;
    return (a->pen > b->pen) - (a->pen < b->pen);
}

static int compare_turns(const void *first, const void *second)
{
    const PenTurn *a = first, *b = second;

    if (a->round != b->round)
        return a->round < b->round ? -1 : 1;
    if (a->pen != b->pen)
        return compare_pens(a, b);
    if (a->height != b->height)
        return a->height < b->height ? -1 : 1;
    return (a->subpath > b->subpath) - (a->subpath < b->subpath);
}

static PenTurn *turns_by_group(const guint *groups, guint n)
{
    g_autoptr(GHashTable) pens = g_hash_table_new(NULL, NULL);
    PenTurn *turns = g_new0(PenTurn, n + 1);

    for (guint i = n; groups != NULL && i-- > 0;)
        g_hash_table_insert(pens, GUINT_TO_POINTER(groups[i]), GUINT_TO_POINTER(i));
    for (guint i = 0; i < n; i++) {
        turns[i].subpath = i;
        if (groups != NULL)
            turns[i].pen = GPOINTER_TO_UINT(g_hash_table_lookup(pens, GUINT_TO_POINTER(groups[i])));
    }
    return turns;
}

/* Pens that draw only inside the loops of others go first. */
static void rank_pens(const Enclosure *enclosures, const guint *outer_first, guint n,
                      PenTurn *turns)
{
    g_autofree guint *depths = g_new0(guint, n + 1);

    for (guint i = 0; i < n; i++) {
        const guint inner = outer_first[i];

        for (guint k = 0; k < enclosures[inner].n; k++)
            depths[inner] = MAX(depths[inner], depths[enclosures[inner].loops[k]] + 1);
    }
    for (guint i = 0; i < n; i++)
        depths[turns[i].pen] = MIN(depths[turns[i].pen], depths[i]);
    for (guint i = 0; i < n; i++)
        turns[i].pen_depth = depths[turns[i].pen];
}

static Enclosure *put_holes_first(const Shape *shape, double tolerance, PenTurn *turns)
{
    const guint n = (guint)shape->n_subpaths;
    g_autofree guint *outer_first = g_new(guint, n + 1);
    Enclosure *enclosures = _cpml_find_enclosures(shape, tolerance, outer_first);

    rank_pens(enclosures, outer_first, n, turns);
    for (guint i = n; i-- > 0;) {
        const PenTurn *inner = &turns[outer_first[i]];
        const Enclosure *enclosure = &enclosures[inner->subpath];

        for (guint k = 0; k < enclosure->n; k++) {
            PenTurn *loop = &turns[enclosure->loops[k]];

            loop->round = MAX(loop->round, inner->round + (compare_pens(inner, loop) > 0));
            loop->height = MAX(loop->height, inner->height + 1);
        }
    }
    return enclosures;
}

/* A tour is as long backwards, so it starts at the end that is nearer to where the last one stopped. */
static void plan_tour(const Tour *tour, const TourStop *before)
{
    const ProgressStage stage = progress_stage(tour->shape->progress);

    tour_note_places(tour, 0, tour->n);
    progress_enter(tour->shape->progress, stage, 0, GREEDY_SHARE);
    _cpml_tour_search_greedily(tour);
    progress_enter(tour->shape->progress, stage, GREEDY_SHARE, 1);
    _cpml_tour_improve(tour);
    if (before != NULL && site_distance(before->exit, tour->stops[tour->n - 1].exit) <
                              site_distance(before->exit, tour->stops[0].entry))
        _cpml_tour_reverse(tour, 0, tour->n - 1);
    for (guint i = 0; i < tour->n; i++)
        tour->places[tour->stops[i].subpath] = NO_SITE;
}

/* One for each subpath, for g_free(). */
static TourStop *plan_stops(const Shape *shape, const guint *groups, CpmlSortFlags flags,
                            double tolerance)
{
    const guint n = (guint)shape->n_subpaths;
    g_autofree PenTurn *turns = turns_by_group(groups, n);
    g_autofree guint *places = g_new(guint, n + 1);
    TourStop *stops = g_new0(TourStop, n + 1);

    progress_begin(shape->progress, 0, ENCLOSED);
    g_autofree Enclosure *enclosures = flags & CPML_SORT_HOLES_FIRST
                                           ? put_holes_first(shape, tolerance, turns)
                                           : g_new0(Enclosure, n + 1);
    qsort(turns, n, sizeof *turns, compare_turns);
    for (guint i = 0; i < n; i++) {
        stops[i] = tour_stop(shape, turns[i].subpath, 0);
        places[i] = NO_SITE;
    }
    for (guint first = 0, end = 0; first < n && progress_tick(shape->progress); first = end) {
        while (end < n && turns[end].round == turns[first].round &&
               turns[end].pen == turns[first].pen)
            end++;
        progress_enter_items(shape->progress, (ProgressStage){ENCLOSED, TOURED}, first, end - first,
                             n);
        plan_tour(&(Tour){shape, enclosures, places, stops + first, end - first},
                  first > 0 ? &stops[first - 1] : NULL);
    }
    return stops;
}

/* A close that has no length would be a line of no length anywhere else. */
static void write_stop(Writer *writer, Chain chain, const TourStop *stop, bool has_close,
                       Piece *pieces)
{
    size_t n = chain.n_pieces;

    if (has_close && stop->seam > 0 && _cpml_piece_is_point(&chain.pieces[n - 1]))
        n--;
    for (size_t i = 0; i < n; i++)
        pieces[i] = stop->is_reversed && !chain.is_closed ? piece_reversed(&chain.pieces[n - 1 - i])
                                                          : chain.pieces[(stop->seam + i) % n];
    _cpml_writer_chain(writer, (Chain){pieces, n, has_close});
}

static cairo_path_t *write_stops(const Shape *shape, const TourStop *stops, const bool *has_close,
                                 Writer *writer, GError **error)
{
    g_autofree Piece *pieces = g_new(Piece, shape->n_pieces + 1);

    writer->progress = shape->progress;
    for (size_t i = 0; i < shape->n_subpaths && writer_step(writer, 0, 1); i++) {
        const guint subpath = stops[i].subpath;

        progress_enter_items(shape->progress, (ProgressStage){TOURED, 1}, i, 1, shape->n_subpaths);
        write_stop(writer, shape_chain(shape, subpath), &stops[i], has_close[subpath], pieces);
    }
    return _cpml_writer_finish(writer, error);
}

/**
 * cpml_path_sort_groups:
 * @path: a path
 * @groups: (array length=n_groups) (nullable): any number for each subpath, such as its pen
 * @n_groups: as many as cpml_path_next_subpath() finds; or 0 for one group
 * @flags: what to keep to
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @order: (out) (array length=n_order) (transfer container) (optional): for each subpath of the
 *   result, which of @path it is, for g_free(); %NULL if there are none
 * @n_order: (out) (optional): how many those are
 * @error: return location for an error
 *
 * As cpml_path_sort(), but one group is done after another, in the order of their first subpaths.
 *
 * With %CPML_SORT_HOLES_FIRST, groups that lie only inside the loops of others go first. Where two
 * groups lie inside each other's loops, they take more than one turn.
 *
 * Returns: (transfer full): the sorted path, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_sort_groups(const cairo_path_t *path, const guint *groups, size_t n_groups,
                                    CpmlSortFlags flags, const CpmlOptions *options, guint **order,
                                    size_t *n_order, GError **error)
{
    g_return_val_if_fail(path != NULL && (groups != NULL || n_groups == 0), NULL);
    g_return_val_if_fail((order == NULL) == (n_order == NULL), NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance = 0;
    g_auto(Shape) shape;

    if (order != NULL) {
        *order = NULL;
        *n_order = 0;
    }
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error) ||
        !_cpml_check_flags(flags, CPML_SORT_HOLES_FIRST, error) ||
        !_cpml_check_groups(n_groups, shape.n_subpaths, error))
        return NULL;

    g_autofree bool *has_close = g_new(bool, shape.n_subpaths + 1);
    for (size_t i = 0; i < shape.n_subpaths; i++)
        has_close[i] = shape.subpaths[i].is_closed;
    _cpml_shape_close_loops(&shape);

    g_autofree TourStop *stops = plan_stops(&shape, n_groups > 0 ? groups : NULL, flags, tolerance);
    g_auto(Writer) writer = options_writer(options, tolerance);
    cairo_path_t *result = write_stops(&shape, stops, has_close, &writer, error);
    if (result != NULL && order != NULL) {
        *n_order = shape.n_subpaths;
        *order = g_new(guint, *n_order);
        for (size_t i = 0; i < *n_order; i++)
            (*order)[i] = stops[i].subpath;
    }
    return result;
}

/**
 * cpml_path_sort:
 * @path: a path
 * @flags: what to keep to
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Orders the subpaths so that the travel between them is short. An open subpath may be reversed. A
 * loop, with or without a close, keeps its direction, and may start at another of its nodes.
 *
 * The travel is no longer than before, nor than that of always going on to the nearest subpath, from
 * the first one or from the origin. Time grows as n log n; with %CPML_SORT_HOLES_FIRST, also with the
 * loops whose boxes hold a subpath that they do not enclose. Whether a subpath is inside a loop is
 * told from four of its points, so a notch that overhangs an edge comes first too. An outline of loose
 * pieces is no loop until cpml_path_join() has made it one.
 *
 * Returns: (transfer full): the sorted path, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_sort(const cairo_path_t *path, CpmlSortFlags flags,
                             const CpmlOptions *options, GError **error)
{
    return cpml_path_sort_groups(path, NULL, 0, flags, options, NULL, NULL, error);
}
