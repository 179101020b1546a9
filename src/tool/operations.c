/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/operations.h"

#include <float.h>
#include <math.h>

/* The library's automatic tolerance, as a share of the diagonal. */
#define AUTOMATIC_SHARE 1e-5

/* Four times the finest tolerance that the library takes, by the size of a shape and by its distance
 * from the origin, so that half of it is still taken. */
#define FINEST_PER_SIZE 0x1p-38
#define FINEST_PER_MAGNITUDE (64 * DBL_EPSILON)

/* A miter limit may be any number, but a miter longer than this many widths is not reckoned with. */
#define MOST_WIDTHS 1000

Path *make_offset(const Job *job, GError **error)
{
    return cpml_path_offset(job->inputs[0].path, job->values[0].number, job->options, error);
}

/* The tolerance as a number, which two steps can share. */
static double stroke_tolerance(const Path *path, const CpmlOptions *options)
{
    CpmlExtents extents = {0};

    if (cpml_options_get_tolerance(options) > 0 || !cpml_path_put_extents(path, &extents, NULL))
        return cpml_options_get_tolerance(options);

    const double width = cpml_options_get_line_width(options);
    const double size = hypot(extents.size.x, extents.size.y);
    const double span = size + width * fmin(cpml_options_get_miter_limit(options), MOST_WIDTHS);

    return fmax(AUTOMATIC_SHARE * (size > 0 ? size : width),
                FINEST_PER_SIZE * span +
                    FINEST_PER_MAGNITUDE * hypot(extents.org.x, extents.org.y));
}

/* Each step gets half the tolerance, and arcs stay exact between them. */
static Path *make_clean_stroke(const Job *job, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_copy(job->options);

    cpml_options_set_tolerance(options, stroke_tolerance(job->inputs[0].path, options) / 2);
    cpml_options_set_keep_arcs(options, TRUE);

    g_autoptr(Path) outline = cpml_path_stroke(job->inputs[0].path, options, error);

    if (outline == NULL)
        return NULL;
    cpml_options_set_keep_arcs(options, cpml_options_get_keep_arcs(job->options));
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_WINDING);
    return cpml_path_remove_overlaps(outline, options, error);
}

Path *make_stroke(const Job *job, GError **error)
{
    if (job->settings->remove_overlaps)
        return make_clean_stroke(job, error);
    return cpml_path_stroke(job->inputs[0].path, job->options, error);
}

static Path *combine(const Job *job, CpmlPathOp op, GError **error)
{
    return cpml_path_combine(job->inputs[0].path, job->inputs[1].path, op, job->options, error);
}

Path *make_union(const Job *job, GError **error)
{
    return combine(job, CPML_PATH_OP_UNION, error);
}

Path *make_intersection(const Job *job, GError **error)
{
    return combine(job, CPML_PATH_OP_INTERSECTION, error);
}

Path *make_difference(const Job *job, GError **error)
{
    return combine(job, CPML_PATH_OP_DIFFERENCE, error);
}

Path *make_xor(const Job *job, GError **error)
{
    return combine(job, CPML_PATH_OP_XOR, error);
}

Path *make_without_overlaps(const Job *job, GError **error)
{
    return cpml_path_remove_overlaps(job->inputs[0].path, job->options, error);
}

Path *make_grown(const Job *job, GError **error)
{
    return cpml_path_grow(job->inputs[0].path, job->values[0].number, job->options, error);
}

Path *make_clipped(const Job *job, GError **error)
{
    const CpmlClipSide side =
        job->settings->outside ? CPML_CLIP_SIDE_OUTSIDE : CPML_CLIP_SIDE_INSIDE;

    return cpml_path_clip(job->inputs[0].path, job->inputs[1].path, side, job->options, error);
}

Path *make_dash(const Job *job, GError **error)
{
    return cpml_path_dash(job->inputs[0].path, job->options, error);
}

Path *make_flatten(const Job *job, GError **error)
{
    return cpml_path_flatten(job->inputs[0].path, job->options, error);
}

Path *make_transform(const Job *job, GError **error)
{
    return cpml_path_transform(job->inputs[0].path, &job->settings->matrix, job->options, error);
}

Path *make_reverse(const Job *job, GError **error)
{
    return cpml_path_reverse(job->inputs[0].path, job->options, error);
}

Path *make_copy(const Job *job, GError **error)
{
    return cpml_path_copy(job->inputs[0].path, job->options, error);
}

Path *make_slice(const Job *job, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(job->inputs[0].path, error);

    if (measure == NULL)
        return NULL;

    const double length = cpml_measure_get_length(measure);

    return cpml_measure_slice(measure, value_along(job->values[0], length),
                              value_along(job->values[1], length), job->options, error);
}
