/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/operations.h"
#include "tool/profile.h"
#include "tool/warning.h"

Path *make_offset(const CommandJob *job, GError **error)
{
    const Path *path = job->inputs[0].path;
    const double distance = job->values[0].number;
    const GArray *profile = job->settings->profile;

    if (profile != NULL)
        return cpml_path_offset_variable(path, &g_array_index(profile, CpmlPair, 0), profile->len,
                                         job->options, error);
    return job->settings->trim ? cpml_path_offset_trimmed(path, distance, job->options, error)
                               : cpml_path_offset(path, distance, job->options, error);
}

/* If overlaps go, each step gets half the tolerance, and arcs stay exact between them. */
static Path *make_tapered_stroke(const CommandJob *job, GError **error)
{
    const Path *path = job->inputs[0].path;
    const CpmlPair *widths = &g_array_index(job->settings->profile, CpmlPair, 0);
    const size_t n = job->settings->profile->len;
    if (!job->settings->remove_overlaps)
        return cpml_path_stroke_variable(path, widths, n, job->options, error);

    g_autoptr(CpmlOptions) options = cpml_options_copy(job->options);
    const double widest = profile_reach(job->settings);

    cpml_options_set_tolerance(options,
                               cpml_path_get_tolerance(path, widest / 2, options, NULL, NULL) / 2);
    cpml_options_set_keep_arcs(options, TRUE);

    g_autoptr(Path) outline = cpml_path_stroke_variable(path, widths, n, options, error);
    cpml_options_set_keep_arcs(options, cpml_options_get_keep_arcs(job->options));
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_WINDING);
    return outline != NULL ? cpml_path_remove_overlaps(outline, options, error) : NULL;
}

Path *make_stroke(const CommandJob *job, GError **error)
{
    if (job->settings->profile != NULL)
        return make_tapered_stroke(job, error);
    if (job->settings->remove_overlaps)
        return cpml_path_stroke_region(job->inputs[0].path, job->options, error);
    return cpml_path_stroke(job->inputs[0].path, job->options, error);
}

Path *make_without_overlaps(const CommandJob *job, GError **error)
{
    return cpml_path_remove_overlaps(job->inputs[0].path, job->options, error);
}

Path *make_grown(const CommandJob *job, GError **error)
{
    return cpml_path_grow(job->inputs[0].path, job->values[0].number, job->options, error);
}

Path *make_swept(const CommandJob *job, GError **error)
{
    return cpml_path_sweep(job->inputs[0].path, job->inputs[1].path, job->options, error);
}

/* Takes the paths, which are NULL after an error. */
static Path *as_one_path(Path **paths, const CpmlOptions *options, GError **error)
{
    if (paths == NULL)
        return NULL;

    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (Path **path = paths; *path != NULL; path++)
        cpml_builder_append_path(builder, *path);
    cpml_path_destroy_all(paths);
    return cpml_builder_to_path(builder, options, error);
}

Path **find_faces(const CommandJob *job, GError **error)
{
    const Path *lines = job->inputs[0].path;
    const double gap = MAX(job->settings->gap, 0);

    if (!was_given(job->settings, "around"))
        return cpml_path_find_faces(lines, gap, job->options, NULL, error);

    g_autoptr(Path) face =
        cpml_path_find_face_around(lines, &job->settings->around, gap, job->options, error);

    if (face == NULL)
        return NULL;
    if (face->num_data == 0)
        add_warning("no face holds the point (--gap closes leaks)");

    Path **faces = g_new0(Path *, 2);

    faces[0] = g_steal_pointer(&face);
    return faces;
}

Path *make_faces(const CommandJob *job, GError **error)
{
    return as_one_path(find_faces(job, error), job->options, error);
}

Path *make_divided(const CommandJob *job, GError **error)
{
    return as_one_path(
        cpml_path_divide(job->inputs[0].path, job->inputs[1].path, job->options, NULL, error),
        job->options, error);
}

Path *make_clipped(const CommandJob *job, GError **error)
{
    const CpmlClipSide side =
        job->settings->outside ? CPML_CLIP_SIDE_OUTSIDE : CPML_CLIP_SIDE_INSIDE;

    return cpml_path_clip(job->inputs[0].path, job->inputs[1].path, side, job->options, error);
}

Path *make_hatching(const CommandJob *job, GError **error)
{
    const Path *path = job->inputs[0].path;
    const double spacing = job->values[0].number;

    if (job->settings->concentric)
        return cpml_path_hatch_concentric(path, spacing, job->options, error);
    return cpml_path_hatch(path, spacing, job->settings->angle, job->options, error);
}

Path *make_dogbones(const CommandJob *job, GError **error)
{
    return (job->settings->pocket ? cpml_path_dogbone_pocket : cpml_path_dogbone)(
        job->inputs[0].path, job->values[0].number, job->options, error);
}

Path *make_hull(const CommandJob *job, GError **error)
{
    return cpml_path_hull(job->inputs[0].path, job->options, error);
}

Path *make_joined(const CommandJob *job, GError **error)
{
    return cpml_path_join(job->inputs[0].path, job->values[0].number, job->options, error);
}

Path *make_dash(const CommandJob *job, GError **error)
{
    return cpml_path_dash(job->inputs[0].path, job->options, error);
}

Path *make_flatten(const CommandJob *job, GError **error)
{
    return cpml_path_flatten(job->inputs[0].path, job->options, error);
}

Path *make_simplified(const CommandJob *job, GError **error)
{
    return (job->settings->lines ? cpml_path_simplify_lines
                                 : cpml_path_simplify)(job->inputs[0].path, job->options, error);
}

Path *make_tidy(const CommandJob *job, GError **error)
{
    return cpml_path_tidy(job->inputs[0].path, job->options, error);
}

Path *make_arcs(const CommandJob *job, GError **error)
{
    if (job->settings->fit)
        return cpml_path_fit_arcs(job->inputs[0].path, job->options, error);
    return cpml_path_to_arcs(job->inputs[0].path, job->options, error);
}

Path *make_fillets(const CommandJob *job, GError **error)
{
    return cpml_path_fillet(job->inputs[0].path, job->values[0].number, job->options, error);
}

Path *make_chamfers(const CommandJob *job, GError **error)
{
    return cpml_path_chamfer(job->inputs[0].path, job->values[0].number, job->options, error);
}

/* The x of the path that goes to --start. */
static double anchor_of(const Path *path, Align align)
{
    CpmlExtents extents = {0};

    if (align == ALIGN_ORIGIN || !cpml_path_put_extents(path, &extents, NULL))
        return 0;
    return extents.org.x + extents.size.x * (align - ALIGN_LEFT) / (ALIGN_RIGHT - ALIGN_LEFT);
}

Path *make_bent(const CommandJob *job, GError **error)
{
    const Path *path = job->inputs[0].path, *guide = job->inputs[1].path;
    const double start = value_along(job->settings->start, cpml_path_get_length(guide, NULL));
    const cairo_matrix_t shift = {
        .xx = 1, .yy = 1, .x0 = start - anchor_of(job->whole, job->settings->align)};
    g_autoptr(CpmlOptions) exact = watched_options();
    g_autoptr(Path) shifted = cpml_path_transform(path, &shift, exact, error);

    return shifted != NULL ? cpml_path_bend(shifted, guide, job->options, error) : NULL;
}

Path *make_stamps(const CommandJob *job, GError **error)
{
    const Path *path = job->inputs[0].path, *guide = job->inputs[1].path;

    if (!was_given(job->settings, "at"))
        return cpml_path_stamp(path, guide, job->values[0].number, job->options, error);

    const double distance = value_along(job->settings->at, cpml_path_get_length(guide, NULL));

    return cpml_path_stamp_at(path, guide, distance, job->options, error);
}

Path *make_interpolated(const CommandJob *job, GError **error)
{
    return cpml_path_interpolate(job->inputs[0].path, job->inputs[1].path, job->values[0].number,
                                 job->options, error);
}

Path *make_transform(const CommandJob *job, GError **error)
{
    return cpml_path_transform(job->inputs[0].path, &job->settings->matrix, job->options, error);
}

Path *make_reverse(const CommandJob *job, GError **error)
{
    return cpml_path_reverse(job->inputs[0].path, job->options, error);
}

Path *make_copy(const CommandJob *job, GError **error)
{
    return cpml_path_copy(job->inputs[0].path, job->options, error);
}

Path *make_slice(const CommandJob *job, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(job->inputs[0].path, error);

    if (measure == NULL)
        return NULL;

    const double length = cpml_measure_get_length(measure);

    return cpml_measure_slice(measure, value_along(job->values[0], length),
                              value_along(job->values[1], length), job->options, error);
}
