/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/drawing.h"
#include "shared/clean-stroke.h"

typedef struct {
    const CpmlOptions *options;
    CpmlStrokeFlags flags;
} Job;

static bool has_dashes(const CpmlOptions *options)
{
    size_t n_dashes = 0;
    double offset = 0;

    cpml_options_get_dash(options, &n_dashes, &offset);
    return n_dashes > 0;
}

static Path *stroke_path(const Job *job, const Path *path, const CpmlOptions *options,
                         GError **error)
{
    if (job->flags & CPML_STROKE_REMOVE_OVERLAPS)
        return stroke_without_overlaps(path, options, error);
    return cpml_path_stroke(path, options, error);
}

/* The element's own pen, except for what the caller gives. */
static void take_pen(CpmlOptions *options, CpmlStrokeFlags flags, const Pen *pen)
{
    if (!(flags & CPML_STROKE_USE_WIDTH))
        cpml_options_set_line_width(options, pen->width);
    if (!(flags & CPML_STROKE_USE_CAP))
        cpml_options_set_line_cap(options, pen->cap);
    if (!(flags & CPML_STROKE_USE_JOIN))
        cpml_options_set_line_join(options, pen->join);
    if (!(flags & CPML_STROKE_USE_MITER_LIMIT))
        cpml_options_set_miter_limit(options, pen->miter_limit);
    if (!has_dashes(options))
        cpml_options_set_dash(options, pen->dashes, pen->n_dashes, pen->dash_offset);
}

static Path *outline_of(const Job *job, Element element, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    g_autoptr(CpmlOptions) exact = exact_options(step_tolerance(job->options));
    Pen *pen = &element.finish.pen;

    /* The caller's lengths are true ones, whatever the element's transform. */
    if ((job->flags & CPML_STROKE_USE_WIDTH) || has_dashes(job->options))
        cairo_matrix_init_identity(&pen->shape);
    if (element.finish.stroke != NULL)
        take_pen(options, job->flags, pen);
    if (pen_is_round(pen))
        return stroke_path(job, element.path, options, error);

    const double stretch = largest_stretch(&pen->shape);

    cpml_options_set_tolerance(options, cpml_options_get_tolerance(options) / stretch);

    g_autoptr(Path) path =
        element_in_pen_space(&element, step_tolerance(job->options) / stretch, error);
    g_autoptr(Path) outline = path != NULL ? stroke_path(job, path, options, error) : NULL;

    return outline != NULL ? cpml_path_transform(outline, &pen->shape, exact, error) : NULL;
}

static bool add_stroke(Drawing *result, const Job *job, const Element *element, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    const bool has_width = (job->flags & CPML_STROKE_USE_WIDTH) != 0;
    Element inside = *element, outline = *element;

    inside.finish.stroke = NULL;
    if (!has_width && inside.finish.fill != NULL &&
        (element->finish.stroke == NULL || !element_is_straight(element)) &&
        !drawing_add_same(result, &inside, cpml_path_copy(element->path, exact, error)))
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

static Drawing *outline_strokes(const Job *job, const Drawing *drawing, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();

    for (guint i = 0; i < drawing->len; i++) {
        if (!add_stroke(result, job, drawing_at(drawing, i), error)) {
            element_blame(drawing_at(drawing, i), error);
            return NULL;
        }
    }
    return finish_arcs(result, job->options, error);
}

/**
 * cpml_drawing_stroke:
 * @drawing: a drawing
 * @flags: what to take from @options in place of each element's own pen
 * @options: (nullable): the tolerance; dashes, if it has any, replace the elements' own
 * @error: return location for an error
 *
 * Replaces each stroke by its outline, filled in the stroke's colour. Fills stay.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 */
gboolean cpml_drawing_stroke(CpmlDrawing *drawing, CpmlStrokeFlags flags,
                             const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    const Job job = {call->options, flags};

    return drawing_replace(drawing, outline_strokes(&job, drawing->elements, error));
}
