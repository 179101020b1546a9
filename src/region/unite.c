/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The union of many regions. Once each is clean it winds once round what it fills, whatever the
 * fill rule, so together they wind round their union and nothing else. */

#include "cpml/cpml-region.h"

#include "region/union-tree.h"

/* The part of the tolerance that cleaning may use. It removes only what rounding may have made,
 * since paths that are each too thin to keep may be thick enough together. */
#define CLEANING_SHARE 0.03

/* The part of the progress that cleaning stands for. */
#define CLEANING_PROGRESS 0.5

/* Pairs of boxes for each piece, at which crossing them all costs as much as uniting a few at a time. */
#define PAIRS_TO_UNITE 8

/* Cleaned paths, one after another. */
typedef struct {
    PieceList list;
    FLAT_ARRAY(guint) ends; /* of those that fill anything */
} Members;

static void members_clear(Members *members)
{
    piece_list_clear(&members->list);
    g_free(members->ends.at);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Members, members_clear)

static Operand member_at(const Members *members, guint index)
{
    const guint first = index > 0 ? members->ends.at[index - 1] : 0;
    return (Operand){members->list.pieces + first, members->ends.at[index] - first};
}

static bool read_member(Shape *shape, const cairo_path_t *const *paths, size_t index,
                        GError **error)
{
    if (_cpml_shape_read_closed(shape, paths[index], error))
        return true;
    g_prefix_error(error, "path %" G_GSIZE_FORMAT ": ", index);
    return false;
}

static bool put_extents(const cairo_path_t *const *paths, size_t n_paths, Progress *progress,
                        Box *extents, GError **error)
{
    size_t n_items = 0;

    *extents = box_empty();
    for (size_t i = 0; i < n_paths; i++) {
        if (!progress_tick(progress))
            return _cpml_fail_cancelled(error);

        g_auto(Shape) shape;
        if (!read_member(&shape, paths, i, error))
            return false;
        *extents = box_union(*extents, _cpml_shape_box(&shape));
        n_items += (size_t)paths[i]->num_data;
        if (n_items > MAX_ITEMS)
            return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                              "path %" G_GSIZE_FORMAT
                              ": together the paths have more than %d items",
                              i, MAX_ITEMS);
    }
    return true;
}

static bool add_cleaned(const cairo_path_t *path, RegionSpec spec, Members *members, GError **error)
{
    g_auto(Shape) shape;
    if (!_cpml_shape_read_closed(&shape, path, error))
        return false;
    if (box_diagonal(shape.rough_box) == 0)
        return true;

    g_auto(Region) region;
    _cpml_region_init(&region);
    spec.operands[0] = (Operand){shape.pieces, shape.n_pieces};
    spec.tolerance = region_fine_tolerance(shape.rough_box, CLEANING_SHARE * spec.tolerance);
    spec.thinnest = spec.tolerance;
    if (!_cpml_region_solve(&spec, &region, error))
        return false;

    _cpml_piece_list_append(&members->list, region.list.pieces, region.list.n);
    if (region.list.n > 0)
        *flat_extend(&members->ends) = (guint)members->list.n;
    return members->list.n <= MAX_ITEMS || _cpml_fail_too_many_items(error);
}

static bool clean_all(const cairo_path_t *const *paths, size_t n_paths, const RegionSpec *spec,
                      Members *members, GError **error)
{
    const ProgressStage stage = progress_begin(spec->progress, 0, CLEANING_PROGRESS);

    for (size_t i = 0; i < n_paths; i++) {
        progress_enter_items(spec->progress, stage, i, 1, n_paths);
        if (!progress_tick(spec->progress))
            return _cpml_fail_cancelled(error);
        if (!add_cleaned(paths[i], *spec, members, error)) {
            if (!progress_is_cancelled(spec->progress))
                g_prefix_error(error, "path %" G_GSIZE_FORMAT ": ", i);
            return false;
        }
    }
    return true;
}

/* Replaces the list by a few regions that fill as much. */
static bool unite_in_tree(Members *members, Box extents, double tolerance, Progress *progress,
                          GError **error)
{
    const guint n = members->ends.n;
    const ProgressStage stage = progress_stage(progress);
    g_autofree Piece *samples = g_new(Piece, n + 1);
    g_auto(UnionTree) tree;

    _cpml_union_tree_init(&tree, extents, tolerance, progress);
    for (guint i = 0; i < n; i++)
        samples[i] = *member_at(members, i).pieces;

    g_autofree guint *order = _cpml_union_order(samples, n, progress);
    for (guint i = 0; i < n; i++) {
        progress_enter_items(progress, stage, i, 1, n);
        if (!_cpml_union_tree_add(&tree, member_at(members, order[i]), FILL_NONZERO, error))
            return false;
    }
    members->list.n = 0;
    _cpml_union_tree_finish(&tree, &members->list);
    return true;
}

static cairo_path_t *unite_members(Members *members, Box extents, double tolerance,
                                   Progress *progress, const CpmlOptions *options, GError **error)
{
    RegionSpec spec =
        region_spec(&members->list, FILL_NONZERO, (1 - 2 * CLEANING_SHARE) * tolerance, progress);
    g_auto(Region) region;

    _cpml_region_init(&region);
    spec.thinnest = tolerance;
    spec.settles = true;
    progress_begin(progress, CLEANING_PROGRESS, 1);
    const Solving solving =
        _cpml_region_try(&spec, (TangleLimit){PAIRS_TO_UNITE, 0}, &region, error);
    if (solving != SOLVING_TANGLED)
        return solving == SOLVING_DONE ? _cpml_region_write(&region, &spec, options, error) : NULL;

    progress_begin(progress, CLEANING_PROGRESS, 1);
    if (!unite_in_tree(members, extents, CLEANING_SHARE * tolerance, progress, error))
        return NULL;
    spec.operands[0] = (Operand){members->list.pieces, members->list.n};
    return _cpml_region_to_path(&spec, options, error);
}

/**
 * cpml_path_unite:
 * @paths: (array length=n_paths): the regions
 * @n_paths: how many there are; with none the result is empty
 * @options: (nullable): the tolerance, the fill rule of each path, and keep_arcs
 * @error: return location for an error
 *
 * Makes the union of many regions. Each path is filled on its own, so one never cuts a hole in
 * another, whichever way they run and whatever the fill rule. Unlike a chain of
 * cpml_path_combine() calls, this spends the tolerance once. Paths that lie on top of each other
 * in great numbers are united with their neighbours first, so they need not all be crossed.
 *
 * The automatic tolerance follows the extents of all together, and the limit of 2^24 data items is
 * for all together too. An error in a path names its index, from 0.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_unite(const cairo_path_t *const *paths, size_t n_paths,
                              const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(paths != NULL || n_paths == 0, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);
    for (size_t i = 0; i < n_paths; i++)
        g_return_val_if_fail(paths[i] != NULL, NULL);

    static const Shape no_shape;
    Box extents;
    double tolerance = 0;
    RegionSpec spec;
    Progress storage, *progress = options_progress(options, &storage);
    g_auto(Members) members = {.ends = {NULL, 0, 0}};
    piece_list_init(&members.list);
    if (!put_extents(paths, n_paths, progress, &extents, error) ||
        !_cpml_options_tolerance(options, extents, 0, &tolerance, error) ||
        !_cpml_region_spec_for(&no_shape, options, tolerance, &spec, error))
        return NULL;
    spec.progress = progress;
    if (!clean_all(paths, n_paths, &spec, &members, error))
        return NULL;
    return unite_members(&members, extents, tolerance, progress, options, error);
}
