/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/region-job.h"

#include "drawing/parts/restack.h"
#include "drawing/parts/weld.h"

/* The share of finding parts that goes before the welding. */
#define SORTING_SHARE 0.4

Parts *find_parts(const RegionJob *job, guint i, guint *n_outlines, GError **error)
{
    Progress *progress = job->call->progress;

    progress_enter_items(progress, (ProgressStage){IMPORTED, PARTS_FOUND}, i, 1,
                         job->inputs[1] != NULL ? 2 : 1);

    const ProgressStage stage = progress_stage(progress);

    progress_enter(progress, stage, 0, SORTING_SHARE);

    g_autoptr(Parts) loose = parts_from_drawing(job->call, job->inputs[i], error);
    Welding welding = {.finds_holes = true};

    progress_enter(progress, stage, SORTING_SHARE, 1);

    Parts *parts = loose != NULL ? weld_parts(job->call, loose, &welding, error) : NULL;

    if (welding.has_alien_holes)
        warn(job->call->warnings, CPML_WARNING_HOLE_OF_OTHER_COLOR, NULL);
    if (n_outlines != NULL)
        *n_outlines = welding.n_outlines;
    progress_begin(progress, PARTS_FOUND, PARTS_CHANGED);
    return parts;
}

Parts *weld_again(const RegionJob *job, const Parts *parts, GError **error)
{
    Welding welding = {.ignores_paint = job->weld == CPML_WELD_ALL};

    progress_begin(job->call->progress, PARTS_CHANGED, PARTS_WELDED);
    return weld_parts(job->call, parts, &welding, error);
}

Drawing *finish_parts(const RegionJob *job, const Parts *parts, GError **error)
{
    g_autoptr(Parts) restacked = NULL;

    progress_begin(job->call->progress, PARTS_WELDED, 1 - FINISHING_SHARE);
    if (parts != NULL && job->weld == CPML_WELD_BY_COLOR) {
        restacked = restack_parts(job->call, parts, job->inputs[0], job->keeps_names, error);
        parts = restacked;
    }

    g_autoptr(Drawing) result = parts != NULL ? parts_to_drawing(parts) : NULL;

    return result != NULL ? finish_arcs(job->call, result, error) : NULL;
}

Drawing *weld_and_finish(const RegionJob *job, const Parts *parts, GError **error)
{
    g_autoptr(Parts) welded = weld_again(job, parts, error);

    return finish_parts(job, welded, error);
}

bool enter_part(const RegionJob *job, const Parts *parts, guint i, GError **error)
{
    return call_enter_item(job->call, (ProgressStage){PARTS_FOUND, PARTS_CHANGED}, i, parts->len,
                           error);
}

bool replace_path(Part *part, Path *path, GError **error)
{
    if (path == NULL)
        return element_blame(part->element, error);
    cpml_path_destroy(part->path);
    part->path = path;
    part->is_whole = false;
    return true;
}

void warn_of_lines(const RegionJob *job, const Parts *parts)
{
    if (parts_have_lines(parts))
        warn(job->call->warnings, CPML_WARNING_OPEN_LINES, NULL);
}

bool change_regions(const RegionJob *job, Parts *parts, RegionFunc func, const void *data,
                    GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->call->options);

    for (guint i = 0; i < parts->len; i++) {
        Part *part = part_at(parts, i);

        if (!enter_part(job, parts, i, error) ||
            (!part->is_line && !replace_path(part, func(part->path, data, options, error), error)))
            return false;
    }
    warn_of_lines(job, parts);
    return true;
}
