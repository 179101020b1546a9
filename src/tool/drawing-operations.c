/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/drawing-operations.h"

#include "tool/operations.h"
#include "tool/parts.h"
#include "tool/warning.h"

/* The command itself gets half of the tolerance where there are steps round it: at most eight,
 * which clean, weld and convert, with this share each. */
#define STEP_SHARE (1.0 / 16)

static double step_tolerance(const Job *job)
{
    return cpml_options_get_tolerance(job->options) * STEP_SHARE;
}

static CpmlOptions *inner_options(const Job *job)
{
    CpmlOptions *options = cpml_options_copy(job->options);

    cpml_options_set_tolerance(options, cpml_options_get_tolerance(options) / 2);
    cpml_options_set_keep_arcs(options, TRUE);
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_WINDING);
    return options;
}

/* A second path of NULL leaves the job's own. */
static Path *make_from(const Job *job, Path *path, Path *path2, const CpmlOptions *options,
                       GError **error)
{
    Job one = *job;

    one.options = options;
    one.inputs[0].path = path;
    if (path2 != NULL)
        one.inputs[1].path = path2;
    /* cppcheck-suppress returnDanglingLifetime ; it takes the call for an initializer list */
    return job->make(&one, error);
}

/* `cutters` is NULL, or the parts that make the second path. */
static bool add_each(Drawing *result, const Job *job, const Drawing *drawing,
                     const Drawing *cutters, const CpmlOptions *options, GError **error)
{
    g_autofree CpmlExtents *boxes = cutters != NULL ? boxes_of_parts(cutters) : NULL;

    for (guint i = 0; i < drawing->len; i++) {
        const Element *element = drawing_at(drawing, i);
        g_autoptr(Path) near =
            cutters != NULL ? parts_near(cutters, boxes, element->path, error) : NULL;

        if ((cutters != NULL && near == NULL) ||
            !drawing_add(result, element, make_from(job, element->path, near, options, error)))
            return element_blame(element, error);
    }
    return true;
}

/* Ends a chain of steps that kept arcs. */
static Drawing *finish_arcs(const Job *job, const Drawing *drawing, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();
    g_autoptr(CpmlOptions) options = cpml_options_copy(job->options);

    cpml_options_set_tolerance(options, step_tolerance(job));
    return drawing_add_all(result, drawing, options, error) ? g_steal_pointer(&result) : NULL;
}

Drawing *remake_each(const Job *job, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();

    if (!add_each(result, job, job->inputs[0].drawing, NULL, job->options, error))
        return NULL;
    for (guint i = 0; i < result->len; i++)
        pen_transform(&drawing_at(result, i)->finish.pen, &job->settings->matrix);
    return g_steal_pointer(&result);
}

Drawing *remake_whole(const Job *job, GError **error)
{
    const Drawing *drawing = job->inputs[0].drawing;
    g_autoptr(Drawing) result = drawing_new();

    if (drawing->len > 0 && !drawing_add(result, drawing_at(drawing, 0), job->make(job, error)))
        return NULL;
    return g_steal_pointer(&result);
}

Drawing *remake_in_pairs(const Job *job, GError **error)
{
    const Drawing *drawing = job->inputs[0].drawing, *drawing2 = job->inputs[1].drawing;

    if (drawing->len != drawing2->len)
        return remake_whole(job, error);

    g_autoptr(Drawing) result = drawing_new();

    for (guint i = 0; i < drawing->len; i++) {
        const Element *element = drawing_at(drawing, i);
        Path *partner = drawing_at(drawing2, i)->path;

        if (!drawing_add(result, element,
                         make_from(job, element->path, partner, job->options, error))) {
            element_blame(element, error);
            return NULL;
        }
    }
    return g_steal_pointer(&result);
}

Drawing *remake_joined(const Job *job, GError **error)
{
    g_autoptr(Drawing) layers = drawing_gather_lines(job->inputs[0].drawing, error);
    g_autoptr(Drawing) result = drawing_new();

    if (layers == NULL || !add_each(result, job, layers, NULL, job->options, error))
        return NULL;
    return g_steal_pointer(&result);
}

/* The element's own pen, except for what the command line gives. */
static void take_pen(CpmlOptions *options, const Settings *settings, const Pen *pen)
{
    size_t n_dashes = 0;
    double offset = 0;

    cpml_options_get_dash(options, &n_dashes, &offset);
    if (!was_given(settings, "width"))
        cpml_options_set_line_width(options, pen->width);
    if (!was_given(settings, "cap"))
        cpml_options_set_line_cap(options, pen->cap);
    if (!was_given(settings, "join"))
        cpml_options_set_line_join(options, pen->join);
    if (!was_given(settings, "miter-limit"))
        cpml_options_set_miter_limit(options, pen->miter_limit);
    if (n_dashes == 0)
        cpml_options_set_dash(options, pen->dashes, pen->n_dashes, pen->dash_offset);
}

static Path *outline_of(const Job *job, Element element, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job);
    g_autoptr(CpmlOptions) exact = exact_options(step_tolerance(job));
    Pen *pen = &element.finish.pen;

    /* Lengths on the command line are true ones, whatever the element's transform. */
    if (was_given(job->settings, "width") || was_given(job->settings, "dash"))
        cairo_matrix_init_identity(&pen->shape);
    if (element.finish.stroke != NULL)
        take_pen(options, job->settings, pen);
    if (pen_is_round(pen))
        return make_from(job, element.path, NULL, options, error);

    const double stretch = largest_stretch(&pen->shape);

    cpml_options_set_tolerance(options, cpml_options_get_tolerance(options) / stretch);

    g_autoptr(Path) path = element_in_pen_space(&element, step_tolerance(job) / stretch, error);
    g_autoptr(Path) outline = path != NULL ? make_from(job, path, NULL, options, error) : NULL;

    return outline != NULL ? cpml_path_transform(outline, &pen->shape, exact, error) : NULL;
}

static bool add_stroke(Drawing *result, const Job *job, const Element *element, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    const bool has_width = was_given(job->settings, "width");
    Element inside = *element, outline = *element;

    inside.finish.stroke = NULL;
    if (!has_width && inside.finish.fill != NULL &&
        (element->finish.stroke == NULL || !element_is_straight(element)) &&
        !drawing_add(result, &inside, cpml_path_copy(element->path, exact, error)))
        return false;
    if (element->finish.stroke != NULL) {
        outline.finish.fill = element->finish.stroke;
        outline.finish.fill_opacity = element->finish.stroke_opacity;
    } else if (!has_width) {
        warn_of("left unchanged", "shapes without a stroke (--width outlines them)");
        return true;
    }
    outline.finish.stroke = NULL;
    outline.finish.fill_rule = CAIRO_FILL_RULE_WINDING;
    return drawing_add(result, &outline, outline_of(job, *element, error));
}

Drawing *remake_strokes(const Job *job, GError **error)
{
    const Drawing *drawing = job->inputs[0].drawing;
    g_autoptr(Drawing) result = drawing_new();

    for (guint i = 0; i < drawing->len; i++) {
        if (!add_stroke(result, job, drawing_at(drawing, i), error)) {
            element_blame(drawing_at(drawing, i), error);
            return NULL;
        }
    }
    return finish_arcs(job, result, error);
}

static Drawing *parts_of_input(const Job *job, int i, Drawing *lines, GError **error)
{
    const cairo_fill_rule_t rule = cpml_options_get_fill_rule(job->options);

    return find_parts(job->inputs[i].drawing, was_given(job->settings, "fill-rule") ? &rule : NULL,
                      step_tolerance(job), lines, error);
}

static Path *cover_input(const Job *job, int i, Drawing *lines, GError **error)
{
    g_autoptr(Drawing) parts = parts_of_input(job, i, lines, error);

    return parts != NULL ? unite_parts(parts, step_tolerance(job), error) : NULL;
}

Path *region_of_input(const Job *job, GError **error)
{
    g_autoptr(Drawing) lines = drawing_new();

    return cover_input(job, 0, lines, error);
}

static Drawing *find_cutters(const Job *job, GError **error)
{
    g_autoptr(Drawing) lines = drawing_new();
    Drawing *parts = parts_of_input(job, 1, lines, error);

    if (lines->len > 0)
        warn_skipped("open lines of PATH2");
    return parts;
}

/* Path data has no colours to tell parts apart by, and its contours must not cross. */
static Drawing *finish_parts(const Job *job, const Drawing *parts, Weld weld, const Drawing *lines,
                             GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    g_autoptr(Drawing) result = weld_parts(
        parts, job->settings->format == FORMAT_SVG ? weld : WELD_ALL, step_tolerance(job), error);

    if (result == NULL || !drawing_add_all(result, lines, exact, error))
        return NULL;
    return finish_arcs(job, result, error);
}

Drawing *remake_parts(const Job *job, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job);
    g_autoptr(Drawing) lines = drawing_new();
    g_autoptr(Drawing) made = drawing_new();
    g_autoptr(Drawing) parts = parts_of_input(job, 0, lines, error);

    if (parts == NULL || !add_each(made, job, parts, NULL, options, error))
        return NULL;
    if (lines->len > 0)
        warn_of("left unchanged", "open lines");
    return finish_parts(job, made, WELD_BY_COLOUR, lines, error);
}

Drawing *remake_union(const Job *job, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    g_autoptr(Drawing) lines = drawing_new();
    g_autoptr(Drawing) parts = parts_of_input(job, 0, lines, error);
    g_autoptr(Drawing) parts2 = parts != NULL ? parts_of_input(job, 1, lines, error) : NULL;

    if (parts2 == NULL || !drawing_add_all(parts, parts2, exact, error))
        return NULL;
    return finish_parts(job, parts, WELD_ALL, lines, error);
}

/* Each part of the first input meets all of the second, and its open lines are clipped. */
static Drawing *cut_parts(const Job *job, CpmlClipSide side, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job);
    g_autoptr(Drawing) lines = drawing_new();
    g_autoptr(Drawing) made = drawing_new();
    g_autoptr(Drawing) clipped = drawing_new();
    g_autoptr(Drawing) parts = parts_of_input(job, 0, lines, error);
    g_autoptr(Drawing) cutters = parts != NULL ? find_cutters(job, error) : NULL;
    Settings settings = *job->settings;
    Job clip = *job;

    settings.outside = side == CPML_CLIP_SIDE_OUTSIDE;
    clip.settings = &settings;
    clip.make = make_clipped;
    if (cutters == NULL || !add_each(made, job, parts, cutters, options, error) ||
        !add_each(clipped, &clip, lines, cutters, options, error))
        return NULL;
    return finish_parts(job, made, WELD_BY_COLOUR, clipped, error);
}

Drawing *remake_intersection(const Job *job, GError **error)
{
    return cut_parts(job, CPML_CLIP_SIDE_INSIDE, error);
}

Drawing *remake_difference(const Job *job, GError **error)
{
    return cut_parts(job, CPML_CLIP_SIDE_OUTSIDE, error);
}

Drawing *remake_xor(const Job *job, GError **error)
{
    const Drawing *first = job->inputs[job->inputs[0].drawing->len > 0 ? 0 : 1].drawing;
    g_autoptr(CpmlOptions) options = inner_options(job);
    g_autoptr(Drawing) lines = drawing_new();
    g_autoptr(Drawing) made = drawing_new();
    g_autoptr(Path) region = cover_input(job, 0, lines, error);
    g_autoptr(Path) region2 = region != NULL ? cover_input(job, 1, lines, error) : NULL;

    if (region2 == NULL ||
        (first->len > 0 &&
         !drawing_add(made, drawing_at(first, 0), make_from(job, region, region2, options, error))))
        return NULL;
    return finish_parts(job, made, WELD_ALL, lines, error);
}

Drawing *remake_clipped(const Job *job, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job);
    g_autoptr(Drawing) made = drawing_new();
    g_autoptr(Drawing) cutters = find_cutters(job, error);

    if (cutters == NULL || !add_each(made, job, job->inputs[0].drawing, cutters, options, error))
        return NULL;
    return finish_arcs(job, made, error);
}
