/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The union of many regions. Once each is clean it winds once round what it fills, whatever the
 * fill rule, so together they wind round their union and nothing else. */

#include "cpml/cpml-region.h"

#include "region/region.h"

/* The part of the tolerance that cleaning may use. It removes only what rounding may have made,
 * since paths that are each too thin to keep may be thick enough together. */
#define CLEANING_SHARE 0.03

/* The part of the progress that cleaning stands for. */
#define CLEANING_PROGRESS 0.5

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

static bool add_cleaned(const cairo_path_t *path, RegionSpec spec, PieceList *outlines,
                        GError **error)
{
    g_auto(Shape) shape;
    if (!_cpml_shape_read_closed(&shape, path, error))
        return false;
    if (box_diagonal(shape.rough_box) == 0)
        return true;

    g_auto(Region) region;
    _cpml_region_init(&region);
    spec.operands[0] = (Operand){shape.pieces, shape.n_pieces};
    spec.tolerance = min2(CLEANING_SHARE * spec.tolerance, _cpml_region_rounding(shape.rough_box));
    spec.thinnest = spec.tolerance;
    if (!_cpml_region_solve(&spec, &region, error))
        return false;

    for (size_t i = 0; i < region.list.n; i++)
        piece_list_add(outlines, region.list.pieces[i]);
    return outlines->n <= MAX_ITEMS || _cpml_fail_too_many_items(error);
}

static bool clean_all(const cairo_path_t *const *paths, size_t n_paths, const RegionSpec *spec,
                      PieceList *outlines, GError **error)
{
    const ProgressStage stage = progress_begin(spec->progress, 0, CLEANING_PROGRESS);

    for (size_t i = 0; i < n_paths; i++) {
        progress_enter_items(spec->progress, stage, i, 1, n_paths);
        if (!progress_tick(spec->progress))
            return _cpml_fail_cancelled(error);
        if (!add_cleaned(paths[i], *spec, outlines, error)) {
            if (!progress_is_cancelled(spec->progress))
                g_prefix_error(error, "path %" G_GSIZE_FORMAT ": ", i);
            return false;
        }
    }
    return true;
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
 * cpml_path_combine() calls, this spends the tolerance once.
 *
 * The automatic tolerance follows the extents of all together, and the limit of 2^24 data items is
 * for all together too. An error in a path names its index, from 0.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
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
    g_auto(PieceList) outlines;
    piece_list_init(&outlines);
    if (!put_extents(paths, n_paths, progress, &extents, error) ||
        !_cpml_options_tolerance(options, extents, 0, &tolerance, error) ||
        !_cpml_region_spec_for(&no_shape, options, tolerance, &spec, error))
        return NULL;
    spec.progress = progress;
    if (!clean_all(paths, n_paths, &spec, &outlines, error))
        return NULL;

    progress_begin(progress, CLEANING_PROGRESS, 1);
    spec.operands[0] = (Operand){outlines.pieces, outlines.n};
    spec.fill = FILL_NONZERO;
    spec.tolerance = (1 - CLEANING_SHARE) * tolerance;
    return _cpml_region_to_path(&spec, options, error);
}
