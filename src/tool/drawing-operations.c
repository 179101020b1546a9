/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/drawing-operations.h"

#include "tool/documents.h"
#include "tool/operations.h"
#include "tool/warning.h"

static Path *make_one(const Path *path, G_GNUC_UNUSED guint index, gpointer job, GError **error)
{
    CommandJob one = *(const CommandJob *)job;
    Input inputs[] = {one.inputs[0], one.inputs[1]};

    inputs[0].path = (Path *)path;
    one.inputs = inputs;
    /* cppcheck-suppress returnDanglingLifetime ; it takes the call for an initializer list */
    return one.make(&one, error);
}

static Path *make_with_partner(const Path *path, guint index, gpointer job, GError **error)
{
    CommandJob one = *(const CommandJob *)job;
    Input inputs[] = {one.inputs[0], one.inputs[1]};

    inputs[1].path = (Path *)cpml_drawing_peek_path(one.inputs[1].drawing, index);
    one.inputs = inputs;
    return make_one(path, index, &one, error);
}

/* The first element takes the result, and the others go. */
static Path *hand_over(G_GNUC_UNUSED const Path *path, guint index, gpointer result, GError **error)
{
    return index == 0 ? g_steal_pointer((Path **)result) : cpml_path_from_svg("", NULL, error);
}

/* Path data and plain pictures have no colours to tell parts apart by. */
CpmlWeld weld_of(const CommandJob *job)
{
    return job->settings->format == FORMAT_SVG || is_for_machine(job->settings) ? CPML_WELD_BY_COLOR
                                                                                : CPML_WELD_ALL;
}

bool remake_each(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_map(drawing, make_one, (gpointer)job, error);
}

bool remake_whole(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    if (cpml_drawing_get_n_elements(drawing) == 0)
        return true;

    g_autoptr(Path) result = job->make(job, error);

    return result != NULL && cpml_drawing_map(drawing, hand_over, &result, error);
}

bool remake_in_pairs(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    if (cpml_drawing_get_n_elements(drawing) != cpml_drawing_get_n_elements(job->inputs[1].drawing))
        return remake_whole(job, drawing, error);
    return cpml_drawing_map(drawing, make_with_partner, (gpointer)job, error);
}

bool remake_transformed(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_transform(drawing, &job->settings->matrix, job->options, error);
}

bool remake_joined(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_join(drawing, job->values[0].number, job->options, error);
}

bool remake_traced(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    if (!remake_each(job, drawing, error))
        return false;
    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++) {
        double opacity = 1;
        const char *stroke = cpml_drawing_get_stroke(drawing, i, &opacity);
        cpml_drawing_set_fill_rule(drawing, i, CAIRO_FILL_RULE_WINDING);
        if (stroke != NULL && !(cpml_drawing_set_fill(drawing, i, stroke, opacity, error) &&
                                cpml_drawing_set_stroke(drawing, i, NULL, 1, error)))
            return false;
    }
    return true;
}

bool remake_strokes(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    if (job->settings->profile != NULL)
        return remake_traced(job, drawing, error);

    const Settings *settings = job->settings;
    const int flags = (was_given(settings, "width") ? CPML_STROKE_USE_WIDTH : 0) |
                      (was_given(settings, "cap") ? CPML_STROKE_USE_CAP : 0) |
                      (was_given(settings, "join") ? CPML_STROKE_USE_JOIN : 0) |
                      (was_given(settings, "miter-limit") ? CPML_STROKE_USE_MITER_LIMIT : 0) |
                      (settings->remove_overlaps ? CPML_STROKE_REMOVE_OVERLAPS : 0);

    return cpml_drawing_stroke(drawing, (CpmlStrokeFlags)flags, job->options, error);
}

bool remake_grown(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_grow(drawing, job->values[0].number, weld_of(job), job->options, error);
}

bool remake_without_overlaps(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_remove_overlaps(drawing, weld_of(job), job->options, error);
}

/* To be filled, an outline and its holes must be one element. */
bool remake_dogbones(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_copy(job->options);

    if (job->settings->fill) {
        cpml_options_set_tolerance(options, cpml_options_get_tolerance(options) / 2);
        cpml_options_set_keep_arcs(options, TRUE);
        if (!cpml_drawing_remove_overlaps(drawing, CPML_WELD_BY_COLOR, options, error))
            return false;
        cpml_options_set_keep_arcs(options, cpml_options_get_keep_arcs(job->options));
    }
    return cpml_drawing_dogbone(drawing, job->values[0].number, job->settings->pocket, options,
                                error);
}

bool remake_hatched(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    const double spacing = job->values[0].number;

    if (job->settings->concentric)
        return cpml_drawing_hatch_concentric(drawing, spacing, job->options, error);
    return cpml_drawing_hatch(drawing, spacing, job->settings->angle, job->options, error);
}

bool remake_sorted(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_sort(drawing,
                             job->settings->holes_first ? CPML_SORT_HOLES_FIRST : CPML_SORT_DEFAULT,
                             job->options, error);
}

bool remake_clipped(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    const CpmlClipSide side =
        job->settings->outside ? CPML_CLIP_SIDE_OUTSIDE : CPML_CLIP_SIDE_INSIDE;

    return cpml_drawing_clip(drawing, job->inputs[1].drawing, side, job->options, error);
}

bool remake_divided(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_divide(drawing, job->inputs[1].path, job->options, error);
}

/* With the colour and the layer of the first element, and its pen if it has one. */
static bool add_like_first(CpmlDrawing *drawing, const CpmlDrawing *model, const Path *path,
                           GError **error)
{
    const guint i = cpml_drawing_get_n_elements(drawing);
    g_autoptr(CpmlOptions) pen = cpml_drawing_dup_pen(model, 0);

    return cpml_drawing_add(drawing, path, NULL, cpml_drawing_get_layer(model, 0), error) &&
           cpml_drawing_set_pen(drawing, i, pen, error) &&
           cpml_drawing_set_stroke(drawing, i, cpml_drawing_get_stroke(model, 0, NULL), 1, error) &&
           cpml_drawing_set_fill(drawing, i, cpml_drawing_get_fill(model, 0, NULL), 1, error);
}

bool remake_faces(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    Path **faces = find_faces(job, error);
    bool is_done = faces != NULL;

    for (guint n = cpml_drawing_get_n_elements(drawing); n > 0; n--)
        cpml_drawing_remove(drawing, n - 1);
    for (Path **face = faces; is_done && *face != NULL && (*face)->num_data > 0; face++)
        is_done = add_like_first(drawing, job->inputs[0].drawing, *face, error);
    cpml_path_destroy_all(faces);
    return is_done;
}

bool remake_occluded(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_occlude(drawing, job->options, error);
}

static const char *plural(guint n)
{
    return n == 1 ? "" : "s";
}

bool remake_kerfed(const CommandJob *job, CpmlDrawing *drawing, GError **error)
{
    const Settings *settings = job->settings;
    const char *const *layers = (const char *const *)settings->layers->pdata;
    const char *const *colors = (const char *const *)settings->colors->pdata;
    CpmlKerfReport found = {0};

    if (!cpml_drawing_kerf(drawing, job->values[0].number, settings->gap, layers, colors,
                           settings->has_sheet, job->options, &found, error))
        return false;
    set_note(g_strdup_printf("%u part%s, %u hole%s, %u open line%s", found.n_parts,
                             plural(found.n_parts), found.n_holes, plural(found.n_holes),
                             found.n_open_lines, plural(found.n_open_lines)));
    return true;
}

/* Takes path data as one element, on a page that has room for what is within reach of it. */
static Path *make_as_drawing(const CommandJob *job,
                             bool (*remake)(const CommandJob *job, CpmlDrawing *drawing,
                                            GError **error),
                             double reach, GError **error)
{
    g_autoptr(CpmlDrawing) page = page_round(job->inputs[0].path, reach, error);
    g_autoptr(CpmlDrawing) drawing =
        page != NULL ? drawing_of_path(page, job->inputs[0].path, job->inputs[0].is_filled, error)
                     : NULL;

    if (drawing == NULL || !remake(job, drawing, error))
        return NULL;
    add_warnings_of(drawing);
    return cpml_drawing_to_path(drawing, job->options, error);
}

Path *make_kerfed(const CommandJob *job, GError **error)
{
    return make_as_drawing(job, remake_kerfed,
                           job->values[0].number * cpml_options_get_miter_limit(job->options),
                           error);
}

Path *make_sorted(const CommandJob *job, GError **error)
{
    if (job->settings->holes_first)
        return make_as_drawing(job, remake_sorted, 0, error);
    return cpml_path_sort(job->inputs[0].path, CPML_SORT_DEFAULT, job->options, error);
}

static Path *close_if_filled(const Path *path, guint index, gpointer drawing, GError **error)
{
    if (cpml_drawing_get_stroke(drawing, index, NULL) != NULL)
        return path_clone(path);

    g_autoptr(CpmlOptions) exact = watched_options();
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(path, &iter, NULL);) {
        g_autoptr(Path) subpath = cpml_path_dup_subpath(path, &iter, NULL);

        cpml_builder_append_path(builder, subpath);
        if (!iter.is_closed && (iter.n_primitives > 1 || cpml_path_get_area(subpath, NULL) != 0))
            cpml_builder_close_path(builder);
    }
    return cpml_builder_to_path(builder, exact, error);
}

bool close_fills(CpmlDrawing *drawing, GError **error)
{
    return cpml_drawing_map(drawing, close_if_filled, drawing, error);
}
