/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-render
 * @title: Drawing on a cairo context
 * @short_description: Painting the elements of a drawing
 * @include: cpml-drawing.h
 *
 * This shows the elements as the operations see them. It is no SVG renderer: what reading skipped,
 * such as text and gradients, is missing.
 */

#include "drawing/render.h"

#include "drawing/stroke.h"
#include "drawing/svg/css/colour.h"

static void set_colour(cairo_t *cr, const char *name, double opacity)
{
    guint32 rgb = 0;
    double alpha = 1;

    colour_parse(name, &rgb, &alpha);
    cairo_set_source_rgba(cr, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0, (rgb & 0xff) / 255.0,
                          opacity);
}

static void paint_fill(cairo_t *cr, const Finish *finish, double opacity)
{
    set_colour(cr, finish->fill, finish->fill_opacity * opacity);
    cairo_set_fill_rule(cr, finish->fill_rule);
    cairo_fill_preserve(cr);
}

/* The path stays the element's. */
static void paint_square_dots(cairo_t *cr, const Element *element)
{
    g_autoptr(Path) dots = outline_square_dots(element);

    if (dots == NULL)
        return;
    cairo_new_path(cr);
    cpml_path_to_cairo(dots, cr);
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_WINDING);
    cairo_fill(cr);
    cpml_path_to_cairo(element->path, cr);
}

static void paint_stroke(cairo_t *cr, const Element *element, double opacity, double hairline)
{
    const Finish *finish = &element->finish;
    const Pen *pen = &finish->pen;
    double dashes[MAX_CAIRO_DASHES] = {0};
    const size_t n_dashes = put_cairo_dashes(pen, pen->cap, dashes);

    set_colour(cr, finish->stroke, finish->stroke_opacity * opacity);
    paint_square_dots(cr, element);
    cairo_save(cr);
    if (!pen_is_round(pen)) {
        /* Turning a round pen changes nothing, but keeps cairo from its shortcut for upright lines,
         * which in 1.16 gives a stretched pen the wrong width. */
        cairo_transform(cr, &pen->shape);
        cairo_rotate(cr, G_PI / 4);
    }
    cairo_set_line_width(cr, pen->width > 0 ? pen->width : hairline);
    cairo_set_line_cap(cr, pen->cap);
    cairo_set_line_join(cr, pen->join);
    cairo_set_miter_limit(cr, pen->miter_limit);
    cairo_set_dash(cr, dashes, (int)n_dashes, pen->dash_offset);
    cairo_stroke_preserve(cr);
    cairo_restore(cr);
}

static void paint_element(cairo_t *cr, const Element *element, double opacity, double hairline)
{
    const Finish *finish = &element->finish;

    cpml_path_to_cairo(element->path, cr);
    if (finish->stroke != NULL && finish->is_stroke_first)
        paint_stroke(cr, element, opacity, hairline);
    if (finish->fill != NULL)
        paint_fill(cr, finish, opacity);
    if (finish->stroke != NULL && !finish->is_stroke_first)
        paint_stroke(cr, element, opacity, hairline);
    cairo_new_path(cr);
}

/* Passes that fade together are put on in a group, so that one does not show through another. */
static void paint_passes(cairo_t *cr, const Element *passes, guint n_passes, double hairline)
{
    const Finish *finish = &passes->finish;
    const bool is_grouped =
        finish->opacity < 1 && (n_passes > 1 || (finish->fill != NULL && finish->stroke != NULL));

    if (is_grouped)
        cairo_push_group(cr);
    for (guint i = 0; i < n_passes; i++)
        paint_element(cr, &passes[i], is_grouped ? 1 : finish->opacity, hairline);
    if (is_grouped) {
        cairo_pop_group_to_source(cr);
        cairo_paint_with_alpha(cr, finish->opacity);
    }
}

void paint_elements(cairo_t *cr, const Drawing *elements, double hairline)
{
    cairo_save(cr);
    cairo_new_path(cr);
    for (guint i = 0; i < elements->len; i += drawing_count_fading_as_one(elements, i))
        paint_passes(cr, drawing_at(elements, i), drawing_count_fading_as_one(elements, i),
                     hairline);
    cairo_restore(cr);
}

/**
 * cpml_drawing_to_cairo:
 * @drawing: a drawing
 * @cr: a context whose user space is the drawing's units
 *
 * Paints the elements with their colours and pens. The context's path is cleared, and the rest of
 * its state stays. See cpml_drawing_put_page() for what to fit into a window.
 *
 * Since: 1.0
 */
void cpml_drawing_to_cairo(const CpmlDrawing *drawing, cairo_t *cr)
{
    g_return_if_fail(drawing != NULL && cr != NULL);

    paint_elements(cr, drawing->elements, 0);
}
