/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The region operations on a drawing's parts. */

#include "drawing/drawing.h"
#include "drawing/parts/parts.h"

typedef struct Job Job;
struct Job {
    const Drawing *inputs[2];
    const CpmlOptions *options;
    CpmlWeld weld;

    /* What is done to each part, and the argument that it needs. */
    Path *(*make)(const Job *job, const Path *path, const Path *path2, const CpmlOptions *options,
                  GError **error);
    double distance;
    CpmlPathOp op;
    CpmlClipSide side;
};

static Path *make_grown(const Job *job, const Path *path, G_GNUC_UNUSED const Path *path2,
                        const CpmlOptions *options, GError **error)
{
    return cpml_path_grow(path, job->distance, options, error);
}

static Path *make_clean(G_GNUC_UNUSED const Job *job, const Path *path,
                        G_GNUC_UNUSED const Path *path2, const CpmlOptions *options, GError **error)
{
    return cpml_path_remove_overlaps(path, options, error);
}

static Path *make_combined(const Job *job, const Path *path, const Path *path2,
                           const CpmlOptions *options, GError **error)
{
    return cpml_path_combine(path, path2, job->op, options, error);
}

static Path *make_clipped(const Job *job, const Path *path, const Path *path2,
                          const CpmlOptions *options, GError **error)
{
    return cpml_path_clip(path, path2, job->side, options, error);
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
            !drawing_add(result, element, job->make(job, element->path, near, options, error)))
            return element_blame(element, error);
    }
    return true;
}

static Drawing *parts_of_input(const Job *job, int i, Drawing *lines, GError **error)
{
    return find_parts(job->inputs[i], NULL, step_tolerance(job->options), lines, error);
}

static Path *cover_input(const Job *job, int i, Drawing *lines, GError **error)
{
    g_autoptr(Drawing) parts = parts_of_input(job, i, lines, error);

    return parts != NULL ? unite_parts(parts, step_tolerance(job->options), error) : NULL;
}

static Path *region_of_input(const Job *job, GError **error)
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

static Drawing *finish_parts(const Job *job, const Drawing *parts, Weld weld, const Drawing *lines,
                             GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    g_autoptr(Drawing) result = weld_parts(parts, job->weld == CPML_WELD_ALL ? WELD_ALL : weld,
                                           step_tolerance(job->options), error);

    if (result == NULL || !drawing_add_all(result, lines, exact, error))
        return NULL;
    return finish_arcs(result, job->options, error);
}

static Drawing *remake_parts(const Job *job, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    g_autoptr(Drawing) lines = drawing_new();
    g_autoptr(Drawing) made = drawing_new();
    g_autoptr(Drawing) parts = parts_of_input(job, 0, lines, error);

    if (parts == NULL || !add_each(made, job, parts, NULL, options, error))
        return NULL;
    if (lines->len > 0)
        warn_of("left unchanged", "open lines");
    return finish_parts(job, made, WELD_BY_COLOUR, lines, error);
}

static Drawing *remake_union(const Job *job, GError **error)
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
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    g_autoptr(Drawing) lines = drawing_new();
    g_autoptr(Drawing) made = drawing_new();
    g_autoptr(Drawing) clipped = drawing_new();
    g_autoptr(Drawing) parts = parts_of_input(job, 0, lines, error);
    g_autoptr(Drawing) cutters = parts != NULL ? find_cutters(job, error) : NULL;
    Job clip = *job;

    clip.side = side;
    clip.make = make_clipped;
    if (cutters == NULL || !add_each(made, job, parts, cutters, options, error) ||
        !add_each(clipped, &clip, lines, cutters, options, error))
        return NULL;
    return finish_parts(job, made, WELD_BY_COLOUR, clipped, error);
}

static Drawing *remake_intersection(const Job *job, GError **error)
{
    return cut_parts(job, CPML_CLIP_SIDE_INSIDE, error);
}

static Drawing *remake_difference(const Job *job, GError **error)
{
    return cut_parts(job, CPML_CLIP_SIDE_OUTSIDE, error);
}

static Drawing *remake_xor(const Job *job, GError **error)
{
    const Drawing *first = job->inputs[job->inputs[0]->len > 0 ? 0 : 1];
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    g_autoptr(Drawing) lines = drawing_new();
    g_autoptr(Drawing) made = drawing_new();
    g_autoptr(Path) region = cover_input(job, 0, lines, error);
    g_autoptr(Path) region2 = region != NULL ? cover_input(job, 1, lines, error) : NULL;

    if (region2 == NULL ||
        (first->len > 0 &&
         !drawing_add(made, drawing_at(first, 0), job->make(job, region, region2, options, error))))
        return NULL;
    return finish_parts(job, made, WELD_ALL, lines, error);
}

static Drawing *remake_clipped(const Job *job, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    g_autoptr(Drawing) made = drawing_new();
    g_autoptr(Drawing) cutters = find_cutters(job, error);

    if (cutters == NULL || !add_each(made, job, job->inputs[0], cutters, options, error))
        return NULL;
    return finish_arcs(made, job->options, error);
}

/**
 * cpml_drawing_to_region:
 * @drawing: a drawing
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Finds all that the drawing's parts cover.
 *
 * Returns: (transfer full): a path whose contours do not cross, with its arcs; or %NULL
 */
cairo_path_t *cpml_drawing_to_region(CpmlDrawing *drawing, const CpmlOptions *options,
                                     GError **error)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    const Job job = {{drawing->elements}, .options = call->options};

    return region_of_input(&job, error);
}

/**
 * cpml_drawing_remove_overlaps:
 * @drawing: a drawing
 * @weld: which parts become one where they touch
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Replaces the shapes by the outlines of the parts that they make. Open lines stay.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 */
gboolean cpml_drawing_remove_overlaps(CpmlDrawing *drawing, CpmlWeld weld,
                                      const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    const Job job = {{drawing->elements}, call->options, weld, .make = make_clean};

    return drawing_replace(drawing, remake_parts(&job, error));
}

/**
 * cpml_drawing_grow:
 * @drawing: a drawing
 * @distance: how far borders move out, or in if it is negative
 * @weld: which parts become one where they touch
 * @options: (nullable): the joins, the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Grows each part as cpml_path_grow() does. Open lines stay.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 */
gboolean cpml_drawing_grow(CpmlDrawing *drawing, double distance, CpmlWeld weld,
                           const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    const Job job = {{drawing->elements}, call->options, weld, make_grown, .distance = distance};

    return drawing_replace(drawing, remake_parts(&job, error));
}

/**
 * cpml_drawing_combine:
 * @drawing: a drawing
 * @other: a second one, which is laid over it at true size
 * @op: what to keep
 * @weld: which parts of an intersection or a difference become one where they touch
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Combines the parts of two drawings as cpml_path_combine() does.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 */
gboolean cpml_drawing_combine(CpmlDrawing *drawing, const CpmlDrawing *other, CpmlPathOp op,
                              CpmlWeld weld, const CpmlOptions *options, GError **error)
{
    static Drawing *(*const remakes[])(const Job *, GError **) = {remake_union, remake_intersection,
                                                                  remake_difference, remake_xor};

    g_return_val_if_fail(other != NULL && (guint)op < G_N_ELEMENTS(remakes), FALSE);
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    g_autoptr(Drawing) second = drawing_import(drawing, other, error);
    const Job job = {{drawing->elements, second}, call->options, weld, make_combined, .op = op};

    return second != NULL && drawing_replace(drawing, remakes[op](&job, error));
}

/**
 * cpml_drawing_clip:
 * @drawing: a drawing
 * @other: a second one, which is laid over it at true size
 * @side: which stretches to keep
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Cuts each element as a line by the parts of @other, as cpml_path_clip() does.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 */
gboolean cpml_drawing_clip(CpmlDrawing *drawing, const CpmlDrawing *other, CpmlClipSide side,
                           const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(other != NULL, FALSE);
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    g_autoptr(Drawing) second = drawing_import(drawing, other, error);
    const Job job = {
        {drawing->elements, second}, call->options, .make = make_clipped, .side = side};

    return second != NULL && drawing_replace(drawing, remake_clipped(&job, error));
}
