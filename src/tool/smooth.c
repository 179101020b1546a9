/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/smooth.h"

typedef struct {
    const Settings *settings;
    const CpmlOptions *options;
    CpmlBuilder *builder;
    GArray *row; /* of CpmlPair: the vertices since the last curve or arc */
} Smoother;

static Path *curve_of_row(const Smoother *smoother, bool is_loop, GError **error)
{
    const CpmlPair *points = &g_array_index(smoother->row, CpmlPair, 0);
    const guint n = smoother->row->len;

    if (!smoother->settings->through)
        return cpml_path_fit_points(points, n, smoother->settings->corner_angle, smoother->options,
                                    error);

    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_catmull_rom(builder, points, n, is_loop);
    return cpml_builder_to_path(builder, smoother->options, error);
}

/* The next row starts where this one ends. A loop is a whole subpath, and comes out closed. */
static bool end_row(Smoother *smoother, bool is_loop, GError **error)
{
    if (smoother->row->len < 2)
        return true;

    g_autoptr(Path) curve = curve_of_row(smoother, is_loop, error);

    if (curve != NULL)
        cpml_builder_extend_path(smoother->builder, curve);
    g_array_remove_range(smoother->row, 0, smoother->row->len - 1);
    return curve != NULL;
}

static void add_as_it_is(Smoother *smoother, const CpmlPrimitiveIter *at)
{
    if (at->location.primitive == 0)
        cpml_builder_move_to(smoother->builder, at->start.x, at->start.y);
    if (at->type == CPML_ARC)
        cpml_builder_arc_to(smoother->builder, at->control1.x, at->control1.y, at->end.x,
                            at->end.y);
    else
        cpml_builder_curve_to(smoother->builder, at->control1.x, at->control1.y, at->control2.x,
                              at->control2.y, at->end.x, at->end.y);
    g_array_index(smoother->row, CpmlPair, 0) = at->end;
}

/* The primitives of the subpath are those that follow `at`. */
static bool smooth_subpath(Smoother *smoother, const Path *path, const CpmlSubpathIter *subpath,
                           CpmlPrimitiveIter *at, GError **error)
{
    bool is_loop = cpml_pair_equal(&subpath->start, &subpath->end);

    cpml_builder_new_sub_path(smoother->builder);
    g_array_append_val(g_array_set_size(smoother->row, 0), subpath->start);
    for (size_t i = 0; i < subpath->n_primitives && cpml_path_next_primitive(path, at, NULL); i++) {
        if (at->type == CPML_LINE ||
            (at->type == CPML_CLOSE && (i == 0 || !cpml_pair_equal(&at->start, &at->end)))) {
            g_array_append_val(smoother->row, at->end);
        } else if (at->type != CPML_CLOSE) {
            is_loop = false;
            if (!end_row(smoother, false, error))
                return false;
            add_as_it_is(smoother, at);
        }
    }
    if (!end_row(smoother, is_loop, error))
        return false;
    if (subpath->is_closed && !is_loop)
        cpml_builder_close_path(smoother->builder);
    return true;
}

Path *make_smooth(const CommandJob *job, GError **error)
{
    const Path *path = job->inputs[0].path;
    g_autoptr(CpmlOptions) options = cpml_options_copy(job->options);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(GArray) row = g_array_new(FALSE, FALSE, sizeof(CpmlPair));
    Smoother smoother = {job->settings, options, builder, row};
    CpmlPrimitiveIter at = {0};

    /* An automatic one would follow each row. */
    cpml_options_set_tolerance(options, cpml_path_get_tolerance(path, 0, options, NULL, NULL));
    for (CpmlSubpathIter subpath = {0}; cpml_path_next_subpath(path, &subpath, NULL);)
        if (!smooth_subpath(&smoother, path, &subpath, &at, error))
            return NULL;
    return cpml_builder_to_path(builder, job->options, error);
}
