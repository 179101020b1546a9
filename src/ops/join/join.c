/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-join
 * @title: Joining
 * @short_description: Stitching loose pieces into subpaths
 *
 * Drawings from CAD programs and plotters are often heaps of single lines and arcs. They must be
 * joined before they can be filled, offset or rounded.
 */

#include "cpml/cpml-join.h"

#include "containers/union-find.h"
#include "geom/curve/contact-margin.h"
#include "ops/join/strands.h"
#include "path/options.h"

#define ALL_JOIN_FLAGS (CPML_JOIN_SHARED_EDGES | CPML_JOIN_LOOPS_ACROSS_GROUPS)

/* Of the progress. The steps before take about alike. */
#define WRITING_SHARE 0.05

static CpmlJoinedPiece *copy_joined_piece(const CpmlJoinedPiece *piece)
{
    return g_memdup2(piece, sizeof *piece);
}

/**
 * cpml_joined_piece_get_type:
 *
 * Registers #CpmlJoinedPiece as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.1
 */
G_DEFINE_BOXED_TYPE(CpmlJoinedPiece, cpml_joined_piece, copy_joined_piece, g_free)

static void strand_set_clear(StrandSet *set)
{
    g_free(set->pieces.at);
    g_free(set->origins.at);
    g_free(set->strands.at);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(StrandSet, strand_set_clear)

static void complete_set(StrandSet *set)
{
    size_t first = 0;

    for (guint i = 0; i < set->strands.n; i++) {
        Strand *strand = &set->strands.at[i];

        strand->chain.pieces = set->pieces.at + first;
        strand->origins = set->origins.at + first;
        first += strand->chain.n_pieces;
    }
}

static void read_strands(const Shape *shape, const guint *groups, StrandSet *set)
{
    for (guint32 i = 0; i < shape->n_subpaths; i++) {
        const Chain chain = shape_chain(shape, i);

        for (size_t k = 0; k < chain.n_pieces; k++)
            strand_set_add_piece(set, chain.pieces[k], (PieceOrigin){i, false});
        strand_set_end(set, &(Strand){.earliest = i, .group = groups != NULL ? groups[i] : 0},
                       chain.is_closed);
        progress_ticks(shape->progress, chain.n_pieces);
    }
    complete_set(set);
}

static int compare_earliest(const void *first, const void *second)
{
    const Strand *a = first, *b = second;
    return a->earliest != b->earliest ? (a->earliest > b->earliest) - (a->earliest < b->earliest)
                                      : (a->origins > b->origins) - (a->origins < b->origins);
}

static int compare_groups(const void *first, const void *second)
{
    const Strand *a = first, *b = second;
    return a->group != b->group ? (a->group > b->group) - (a->group < b->group)
                                : compare_earliest(a, b);
}

static void sort_strands(StrandSet *set, bool is_by_group)
{
    if (set->strands.n > 1)
        qsort(set->strands.at, set->strands.n, sizeof(Strand),
              is_by_group ? compare_groups : compare_earliest);
}

static void close_loops(const Joining *joining, const Strand *strands, guint n, StrandSet *result)
{
    g_autofree size_t *junctions = union_find_new(2 * (size_t)n);

    g_free(_cpml_join_find_mates(joining, strands, n, junctions));

    g_autofree guint *mates = _cpml_join_find_loops(joining, strands, n, junctions);
    _cpml_join_stitch(joining, strands, n, mates, result);
}

static void join_the_rest(const Joining *joining, const Strand *strands, guint n, StrandSet *result)
{
    g_autofree guint *mates = _cpml_join_find_mates(joining, strands, n, NULL);

    _cpml_join_stitch(joining, strands, n, mates, result);
}

typedef struct {
    JoinStep run; /* NULL to leave it out */
    bool is_by_group;
} PlannedStep;

static void take_step(const Joining *joining, PlannedStep step, StrandSet *set)
{
    const ProgressStage stage = progress_stage(joining->progress);
    const Strand *strands = set->strands.at;
    const guint n = set->strands.n;
    StrandSet result = {0};

    sort_strands(set, step.is_by_group);
    for (guint first = 0, end = 1; first < n && progress_tick(joining->progress); first = end++) {
        while (end < n && (!step.is_by_group || strands[end].group == strands[first].group))
            end++;
        progress_enter_items(joining->progress, stage, first, end - first, n);
        step.run(joining, strands + first, end - first, &result);
    }
    complete_set(&result);
    strand_set_clear(set);
    *set = result;
}

/* An edge that is to serve two loops must still be there twice when they are closed. */
static void join_strands(const Joining *joining, CpmlJoinFlags flags, StrandSet *set)
{
    const PlannedStep steps[] = {
        {joining->shares_edges ? _cpml_join_trim_overruns : _cpml_join_drop_repeats, true},
        {close_loops, true},
        {flags & CPML_JOIN_LOOPS_ACROSS_GROUPS ? close_loops : NULL, false},
        {joining->shares_edges ? _cpml_join_drop_repeats : NULL, true},
        {join_the_rest, true},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        progress_enter_items(joining->progress, (ProgressStage){0, 1 - WRITING_SHARE}, i, 1,
                             G_N_ELEMENTS(steps));
        if (steps[i].run != NULL)
            take_step(joining, steps[i], set);
    }
    sort_strands(set, false);
}

static CpmlJoinedPiece *list_places(const StrandSet *set, const bool *is_cut, size_t *n_pieces)
{
    FLAT_ARRAY(CpmlJoinedPiece) places = {0};

    for (guint i = 0; i < set->strands.n; i++) {
        const PieceOrigin *origins = set->strands.at[i].origins;

        for (size_t k = 0; k < set->strands.at[i].chain.n_pieces; k++)
            if (k == 0 || origins[k].subpath != origins[k - 1].subpath)
                *flat_extend(&places) = (CpmlJoinedPiece){
                    origins[k].subpath, i, origins[k].is_reversed, !is_cut[origins[k].subpath]};
    }
    *n_pieces = places.n;
    return places.at;
}

static bool check_arguments(const Shape *shape, size_t n_groups, double gap, CpmlJoinFlags flags,
                            GError **error)
{
    if (!_cpml_check_number(gap, "gap", error))
        return false;
    if (gap < 0)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the gap, %s, is negative",
                          _cpml_number_text(gap).text);
    return _cpml_check_flags(flags, ALL_JOIN_FLAGS, error) &&
           _cpml_check_groups(n_groups, shape->n_subpaths, error);
}

/**
 * cpml_path_join_groups:
 * @path: a path of loose pieces, in any order and direction
 * @gap: how far apart two ends may be; with 0 they may differ only by rounding
 * @groups: (array length=n_groups) (nullable): any number for each subpath, such as its pen
 * @n_groups: as many as cpml_path_next_subpath() finds; or 0 for one group
 * @flags: how to close loops
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @pieces: (out) (array length=n_pieces) (transfer container) (optional): where the subpaths went,
 *   in the order of the result, for g_free(); %NULL if there are none
 * @n_pieces: (out) (optional): how many those are
 * @error: return location for an error
 *
 * As cpml_path_join(), but a subpath is joined to, and dropped for, only those of its own group.
 *
 * A subpath is listed once among @pieces, unless it was dropped, or a repeat in its middle has parted
 * it in several.
 *
 * Returns: (transfer full): the joined path, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_join_groups(const cairo_path_t *path, double gap, const guint *groups,
                                    size_t n_groups, CpmlJoinFlags flags,
                                    const CpmlOptions *options, CpmlJoinedPiece **pieces,
                                    size_t *n_pieces, GError **error)
{
    g_return_val_if_fail(path != NULL && (groups != NULL || n_groups == 0), NULL);
    g_return_val_if_fail((pieces == NULL) == (n_pieces == NULL), NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    Joining joining = {.shares_edges = flags & CPML_JOIN_SHARED_EDGES, .progress = progress};
    g_auto(Shape) shape;
    if (pieces != NULL) {
        *pieces = NULL;
        *n_pieces = 0;
    }
    if (!_cpml_read_operand(&shape, path, options, progress, &joining.tolerance, error) ||
        !check_arguments(&shape, n_groups, gap, flags, error))
        return NULL;

    g_autofree bool *is_cut = joining.is_cut = g_new0(bool, shape.n_subpaths + 1);
    g_auto(StrandSet) set = {0};
    joining.noise = contact_margin(shape.rough_box);
    joining.gap = gap + joining.noise;
    read_strands(&shape, n_groups > 0 ? groups : NULL, &set);
    _cpml_shape_clear(&shape);
    join_strands(&joining, flags, &set);

    g_auto(Writer) writer = options_writer(options, joining.tolerance);
    const ProgressStage stage = progress_begin(progress, 1 - WRITING_SHARE, 1);
    writer.progress = progress;
    for (guint i = 0; i < set.strands.n && writer_step(&writer, 0, 1); i++) {
        progress_enter_items(progress, stage, i, 1, set.strands.n);
        _cpml_writer_chain(&writer, set.strands.at[i].chain);
    }

    cairo_path_t *result = _cpml_writer_finish(&writer, error);
    if (result != NULL && pieces != NULL)
        *pieces = list_places(&set, is_cut, n_pieces);
    return result;
}

/**
 * cpml_path_join:
 * @path: a path of loose pieces, in any order and direction
 * @gap: how far apart two ends may be; with 0 they may differ only by rounding
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Joins the open ends that are within @gap of each other, and closes the loops that this makes.
 *
 * - Where more than two ends meet, the smallest loops are closed first. Of the other ends, those that
 *   go on straightest are joined first. Pieces shorter than the gap are joined to their nearest
 *   neighbours.
 * - Ends are moved together: that of a line to that of a curve or an arc, and those of one kind
 *   half way. Where that would move an end by more than a quarter of its primitive, or bend an arc
 *   that is nearly a circle, a line is added.
 * - A primitive, or a stretch of one, that repeats another subpath within the gap, either way round,
 *   is dropped. So is a point at an open end.
 * - A closed subpath stays as it is, unless all of it repeats another.
 *
 * Each subpath of the result has the place in the order, and the direction, of its earliest piece.
 *
 * Returns: (transfer full): the joined path, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_join(const cairo_path_t *path, double gap, const CpmlOptions *options,
                             GError **error)
{
    return cpml_path_join_groups(path, gap, NULL, 0, CPML_JOIN_DEFAULT, options, NULL, NULL, error);
}
