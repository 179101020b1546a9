/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Fills as lines, for a plotter or an engraver. */

#include "drawing/indexed-path.h"
#include "drawing/parts/region-job.h"

/* Of the spacing: more paper than ink shows between lines this wide. */
#define WIDEST_PEN 0.4

/* The elements, each of a fill or of a stroke alone, sorted into two views. */
typedef struct {
    Drawing *regions, *borders;
    GArray *n_borders_below; /* for each region */
} HatchInput;

static void input_clear(HatchInput *input)
{
    g_array_unref(input->regions);
    g_array_unref(input->borders);
    g_array_unref(input->n_borders_below);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HatchInput, input_clear)

static bool is_fill_of(const Element *fill, Box line)
{
    if (fill->finish.fill == NULL || fill->finish.stroke != NULL)
        return false;

    const Box box = box_of_path(fill->path);
    return holds_to_rounding(box, line) && holds_to_rounding(line, box);
}

/* Clips, occlusion and some editors part a shape's stroke from its fill, and leave the two together. */
static bool is_border_of_neighbour(const Drawing *elements, guint i)
{
    const Box box = box_of_path(drawing_at(elements, i)->path);

    return (i > 0 && is_fill_of(drawing_at(elements, i - 1), box)) ||
           (i + 1 < elements->len && is_fill_of(drawing_at(elements, i + 1), box));
}

static void add_region(const HatchInput *input, Element region)
{
    g_array_append_val(input->regions, region);
    g_array_append_val(input->n_borders_below, input->borders->len);
}

/* A fill that had no stroke gets a hairline. */
static HatchInput sort_elements(const Drawing *elements, double hairline)
{
    const HatchInput input = {drawing_new_view(), drawing_new_view(),
                              g_array_new(FALSE, FALSE, sizeof(guint))};

    for (guint i = 0; i < elements->len; i++) {
        Element fill = *drawing_at(elements, i), line = fill;

        line.finish.fill = fill.finish.stroke = NULL;
        if (line.finish.stroke == NULL)
            fill.finish.pen.width = hairline;
        if (fill.finish.fill != NULL)
            add_region(&input, fill);
        if (line.finish.stroke != NULL &&
            (fill.finish.fill != NULL || is_border_of_neighbour(elements, i)))
            g_array_append_val(input.borders, line);
        else if (line.finish.stroke != NULL)
            add_region(&input, line);
    }
    return input;
}

static Element pen_for(const Element *region, double spacing)
{
    Element lines = *region;
    Finish *finish = &lines.finish;

    if (finish->fill != NULL) {
        finish->stroke = finish->fill;
        finish->stroke_opacity = finish->fill_opacity;
        finish->pen.n_dashes = 0;
    }
    finish->fill = finish->fill_server = NULL;
    finish->pen.width = fmin(finish->pen.width, WIDEST_PEN * spacing);
    cairo_matrix_init_identity(&finish->pen.shape);
    return lines;
}

static void add_borders(Drawing *result, const Drawing *borders, guint *next, guint end)
{
    for (; *next < end; ++*next)
        drawing_add_same(result, drawing_at(borders, *next),
                         path_clone(drawing_at(borders, *next)->path));
}

static Drawing *interleave(const HatchInput *input, const Parts *parts, double spacing)
{
    Drawing *result = drawing_new();
    guint next = 0;

    for (guint i = 0; i < parts->len; i++) {
        const Part *part = part_at(parts, i);
        const Element element = part->is_line ? *part->element : pen_for(part->element, spacing);

        add_borders(result, input->borders, &next,
                    g_array_index(input->n_borders_below, guint,
                                  part->element - drawing_at(input->regions, 0)));
        (part->is_whole ? drawing_add_same : drawing_add)(result, &element, path_clone(part->path));
    }
    add_borders(result, input->borders, &next, input->borders->len);
    return result;
}

typedef struct {
    double spacing, angle;
    bool is_concentric;
} HatchPattern;

static Path *hatch_region(const Path *region, const void *data, const CpmlOptions *options,
                          GError **error)
{
    const HatchPattern *pattern = data;

    if (pattern->is_concentric)
        return cpml_path_hatch_concentric(region, pattern->spacing, options, error);
    return cpml_path_hatch(region, pattern->spacing, pattern->angle, options, error);
}

static gboolean hatch(CpmlDrawing *drawing, HatchPattern pattern, const CpmlOptions *options,
                      GError **error)
{
    if (!(isfinite(pattern.spacing) && pattern.spacing > 0))
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                       "the spacing must be finite and more than 0");

    g_autoptr(Call) call = call_new(options);
    g_auto(HatchInput) input =
        sort_elements(drawing->elements, HAIRLINE_MM / cpml_drawing_get_mm_per_unit(drawing));
    const RegionJob job = {call, .inputs = {input.regions}};
    g_autoptr(Parts) parts = find_parts(&job, 0, NULL, error);
    if (parts == NULL || !change_regions(&job, parts, hatch_region, &pattern, error))
        return drawing_replace(drawing, call, NULL, error);

    g_autoptr(Drawing) result = interleave(&input, parts, pattern.spacing);
    return drawing_replace(drawing, call, finish_arcs(call, result, error), error);
}

/**
 * cpml_drawing_hatch:
 * @drawing: a drawing
 * @spacing: the distance between the lines
 * @angle: their direction, in radians from the x axis to the y axis
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Replaces each part by lines, as cpml_path_hatch() does, in the colour of its fill or else of its
 * stroke. The stroke of a filled shape stays, and so do open lines.
 *
 * The lines are as wide as the shape's stroke, or 0.1 mm if it has none, but at most 0.4 of @spacing.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_hatch(CpmlDrawing *drawing, double spacing, double angle,
                            const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    return hatch(drawing, (HatchPattern){spacing, angle, false}, options, error);
}

/**
 * cpml_drawing_hatch_concentric:
 * @drawing: a drawing
 * @spacing: the distance between the lines
 * @options: (nullable): the joins, the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * As cpml_drawing_hatch(), with the rings of cpml_path_hatch_concentric().
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_hatch_concentric(CpmlDrawing *drawing, double spacing,
                                       const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    return hatch(drawing, (HatchPattern){spacing, 0, true}, options, error);
}
