/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-stroke
 * @title: Outlining strokes
 * @short_description: Turning the strokes of a drawing into fills
 * @include: cpml-drawing.h
 *
 * The drawing looks the same afterwards, and the region operations then see the width of its lines.
 */

#include "drawing/stroke.h"

#include "drawing/drawing.h"

#include <float.h>
#include <math.h>

/* The line that turns a square dot: too short to show, as a share of the pen's width, but long
 * enough, as a share of its coordinates, for their rounding not to turn it. */
#define STUB_OF_WIDTH 1e-7
#define STUB_OF_PLACE 1e-10

typedef struct {
    const Call *call;
    CpmlStrokeFlags flags;
} StrokeJob;

static bool has_dashes(const CpmlOptions *options)
{
    size_t n_dashes = 0;
    double offset = 0;

    cpml_options_get_dash(options, &n_dashes, &offset);
    return n_dashes > 0;
}

static Path *stroke_path(const StrokeJob *job, const Path *path, const CpmlOptions *options,
                         GError **error)
{
    if (job->flags & CPML_STROKE_REMOVE_OVERLAPS)
        return cpml_path_stroke_region(path, options, error);
    return cpml_path_stroke(path, options, error);
}

/* cairo drops a dash of no length from within a pattern, where SVG gives it its caps. An odd
 * pattern is written twice first, since its dashes are gaps the second time. */
size_t put_cairo_dashes(const Pen *pen, cairo_line_cap_t cap, double dashes[MAX_CAIRO_DASHES])
{
    const bool has_caps = cap != CAIRO_LINE_CAP_BUTT;
    const size_t n = pen->n_dashes * (1 + pen->n_dashes % 2);
    double period = 0;

    for (size_t i = 0; i < n; i++) {
        dashes[i] = pen->dashes[i % pen->n_dashes];
        period += dashes[i];
        if (has_caps && dashes[i] == 0 && i > 0 && i % 2 == 0)
            dashes[i] = DBL_MIN;
    }
    return period > 0 ? n : 0;
}

static void take_dashes(CpmlOptions *options, const Pen *pen)
{
    double dashes[MAX_CAIRO_DASHES] = {0};
    const size_t n = put_cairo_dashes(pen, cpml_options_get_line_cap(options), dashes);

    cpml_options_set_dash(options, dashes, n, pen->dash_offset);
}

static bool is_dot(const Path *subpath)
{
    CpmlExtents extents = {0};

    return cpml_path_put_extents(subpath, &extents, NULL) && extents.size.x == 0 &&
           extents.size.y == 0;
}

/* With square caps, cairo draws nothing for a subpath of no length, and SVG a square along the x
 * axis of the shape's own units. */
static Path *turn_dots(const Path *path, CpmlPair axis, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const double width = cpml_options_get_line_width(options);

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(path, &iter, NULL);) {
        g_autoptr(Path) subpath = cpml_path_dup_subpath(path, &iter, NULL);
        const double x = iter.start.x, y = iter.start.y;
        const double step =
            fmax(STUB_OF_WIDTH * width, STUB_OF_PLACE * hypot(x, y)) / hypot(axis.x, axis.y);

        if (iter.n_primitives > 0 && is_dot(subpath)) {
            cpml_builder_move_to(builder, x, y);
            cpml_builder_rel_line_to(builder, step * axis.x, step * axis.y);
        } else {
            cpml_builder_append_path(builder, subpath);
        }
    }
    return cpml_builder_to_path(builder, options, error);
}

/* The path is the element's, in the space where its pen is round. */
static Path *stroke_as_svg(const StrokeJob *job, const Element *element, const Path *path,
                           const CpmlOptions *options, GError **error)
{
    if (cpml_options_get_line_cap(options) != CAIRO_LINE_CAP_SQUARE)
        return stroke_path(job, path, options, error);

    cairo_matrix_t to_pen = element->finish.pen.shape;
    CpmlPair axis = {element->matrix.xx, element->matrix.yx};

    if (cairo_matrix_invert(&to_pen) == CAIRO_STATUS_SUCCESS)
        cairo_matrix_transform_distance(&to_pen, &axis.x, &axis.y);
    if (axis.x == 0 && axis.y == 0)
        axis.x = 1;

    g_autoptr(Path) turned = turn_dots(path, axis, options, error);

    return turned != NULL ? stroke_path(job, turned, options, error) : NULL;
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
        take_dashes(options, pen);
}

static Path *outline_of(const StrokeJob *job, Element element, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->call->options);
    g_autoptr(CpmlOptions) exact = exact_options(job->call, step_tolerance(job->call));
    Pen *pen = &element.finish.pen;

    /* The caller's lengths are true ones, whatever the element's transform. */
    if ((job->flags & CPML_STROKE_USE_WIDTH) || has_dashes(job->call->options))
        cairo_matrix_init_identity(&pen->shape);
    if (element.finish.stroke != NULL)
        take_pen(options, job->flags, pen);
    if (pen_is_round(pen))
        return stroke_as_svg(job, &element, element.path, options, error);

    const double stretch = largest_stretch(&pen->shape);

    cpml_options_set_tolerance(options, cpml_options_get_tolerance(options) / stretch);

    g_autoptr(CpmlOptions) finer = exact_options(job->call, step_tolerance(job->call) / stretch);
    g_autoptr(Path) path = element_in_pen_space(&element, finer, error);
    g_autoptr(Path) outline =
        path != NULL ? stroke_as_svg(job, &element, path, options, error) : NULL;

    return outline != NULL ? cpml_path_transform(outline, &pen->shape, exact, error) : NULL;
}

Path *outline_square_dots(const Element *element)
{
    if (element->finish.pen.cap != CAIRO_LINE_CAP_SQUARE)
        return NULL;

    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(element->path, &iter, NULL);) {
        g_autoptr(Path) subpath = cpml_path_dup_subpath(element->path, &iter, NULL);

        if (is_dot(subpath))
            cpml_builder_append_path(builder, subpath);
    }

    Element dots = *element;
    g_autoptr(Path) path = dots.path = cpml_builder_to_path(builder, NULL, NULL);
    g_autoptr(Call) call = call_new(NULL);
    return path != NULL && path->num_data > 0 ? outline_of(&(StrokeJob){call, 0}, dots, NULL)
                                              : NULL;
}

static bool add_inside(Drawing *result, Element element)
{
    element.finish.stroke = NULL;
    return drawing_add_same(result, &element, path_clone(element.path));
}

/* Takes the path. A document that is saved in place still has the clips, and gets the whole outline. */
static bool add_clipped(Drawing *result, const Call *call, Element outline, Path *path,
                        GError **error)
{
    g_autoptr(Path) whole = outline.path = path;
    g_auto(Remains) remains = {NULL, NULL};
    const guint place = result->len;
    size_t work = 0;

    if (whole == NULL || (outline.clips != NULL &&
                          !clips_cut(call, &outline, step_tolerance(call), &remains, &work, error)))
        return false;
    if (remains.fill == NULL)
        return drawing_add(result, &outline, g_steal_pointer(&whole));
    return drawing_add(result, &outline, g_steal_pointer(&remains.fill)) &&
           drawing_set_uncut(result, place, g_steal_pointer(&whole));
}

/* A clip cuts what the pen paints, so the line is outlined as it was before that. */
static bool add_outline(Drawing *result, const StrokeJob *job, const Element *element,
                        GError **error)
{
    Element outline = *element, line = *element;

    if (element->is_changed)
        outline.clips = NULL;
    else if (element->uncut != NULL)
        line.path = element->uncut;

    Path *path = outline_of(job, line, error);
    if (path != NULL && path->num_data == 0)
        warn(job->call->warnings, CPML_WARNING_EMPTY_OUTLINE, NULL);
    if (element->finish.stroke != NULL) {
        outline.finish.fill = element->finish.stroke;
        outline.finish.fill_opacity = element->finish.stroke_opacity;
        outline.is_outline = true;
    }
    outline.finish.stroke = NULL;
    outline.finish.fill_rule = CAIRO_FILL_RULE_WINDING;
    return add_clipped(result, job->call, outline, path, error);
}

static bool add_stroke(Drawing *result, const StrokeJob *job, const Element *element,
                       GError **error)
{
    const bool has_width = (job->flags & CPML_STROKE_USE_WIDTH) != 0;
    const guint first = result->len;

    if (!has_width && element->finish.stroke == NULL) {
        warn(job->call->warnings, CPML_WARNING_NO_STROKE, NULL);
        return add_inside(result, *element);
    }
    if (has_width || element->finish.fill == NULL || element_is_straight(element))
        return add_outline(result, job, element, error);

    const bool is_under = element->finish.is_stroke_first;
    const bool is_added = (is_under || add_inside(result, *element)) &&
                          add_outline(result, job, element, error) &&
                          (!is_under || add_inside(result, *element));

    if (result->len == first + 2)
        drawing_at(result, first + 1)->fades_with_previous = true;
    return is_added;
}

/* The elements, and among them the lines that a clip has taken whole. It borrows their paths. */
static Drawing *list_with_hidden_lines(const CpmlDrawing *drawing)
{
    const Drawing *originals = drawing->is_as_read ? drawing->document->originals : NULL;
    const guint n_originals = originals != NULL ? originals->len : 0, n = drawing->elements->len;
    Drawing *list = drawing_new_view();

    for (guint i = 0, next = 0; i <= n; i++) {
        for (; next <
               (i < n ? MIN(drawing_at(drawing->elements, i)->origin, n_originals) : n_originals);
             next++)
            if (drawing_at(originals, next)->path->num_data == 0)
                g_array_append_vals(list, drawing_at(originals, next), 1);
        if (i < n)
            g_array_append_vals(list, drawing_at(drawing->elements, i), 1);
    }
    return list;
}

static Drawing *outline_strokes(const StrokeJob *job, const Drawing *drawing, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();

    for (guint i = 0; i < drawing->len; i++) {
        if (!call_enter_item(job->call, (ProgressStage){0, 1 - FINISHING_SHARE}, i, drawing->len,
                             error) ||
            !add_stroke(result, job, drawing_at(drawing, i), error)) {
            element_blame(drawing_at(drawing, i), error);
            return NULL;
        }
    }
    return finish_arcs(job->call, result, error);
}

/**
 * cpml_drawing_stroke:
 * @drawing: a drawing
 * @flags: what to take from @options in place of each element's own pen
 * @options: (nullable): the tolerance; dashes, if it has any, replace the elements' own
 * @error: return location for an error
 *
 * Replaces each stroke by its outline, filled in the stroke's colour. Fills stay, above or below it
 * as paint-order says, and the two share the element's opacity. As in SVG, and unlike in cairo, a
 * subpath or a dash of no length gets its caps. An outline that comes out empty gives a warning.
 *
 * The document's clips cut the outline, and not the line, of an element whose path has not been changed.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_stroke(CpmlDrawing *drawing, CpmlStrokeFlags flags,
                             const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    const StrokeJob job = {call, flags};
    g_autoptr(Drawing) elements = list_with_hidden_lines(drawing);

    if (!drawing_replace(drawing, call, outline_strokes(&job, elements, error), error))
        return FALSE;
    warning_withdraw(drawing->warnings, CPML_WARNING_DASHES_RESTARTED);
    return TRUE;
}
