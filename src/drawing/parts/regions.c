/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-regions
 * @title: Parts
 * @short_description: Growing, combining and clipping the shapes of a drawing
 * @include: cpml-drawing.h
 *
 * A filled shape stands for what it fills, and one with only a stroke for what it encloses. Shapes
 * of the same colours that touch are one part. To keep contours apart, see cpml_drawing_kerf().
 */

/* The region operations on a drawing's parts. */

#include "drawing/drawing.h"
#include "drawing/indexed-path.h"
#include "drawing/parts/region-job.h"
#include "drawing/parts/weld.h"

/* With fewer, even the slow route of growing takes only hundredths of a second. */
#define MANY_CONTOURS 256

static Path *clean_region(const Path *region, G_GNUC_UNUSED const void *data,
                          const CpmlOptions *options, GError **error)
{
    return cpml_path_remove_overlaps(region, options, error);
}

static Drawing *remake_clean(const RegionJob *job, GError **error)
{
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);

    if (parts == NULL || !change_regions(job, parts, clean_region, NULL, error))
        return NULL;
    return (job->weld == CPML_WELD_ALL ? weld_and_finish : finish_parts)(job, parts, error);
}

typedef struct {
    const Call *call;
    double distance;
} PartGrowth;

/* One tangled contour sends its whole path down the slow route of cpml_path_grow(). So those of a
 * part with many are grown each alone, the outlines out and the holes in, and then summed. */
static Path *grow_part(const Path *region, const void *growth, const CpmlOptions *options,
                       GError **error)
{
    const Call *call = ((const PartGrowth *)growth)->call;
    const double distance = ((const PartGrowth *)growth)->distance;
    g_autoptr(CpmlOptions) half = inner_options(options);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    const ProgressStage stage = progress_stage(call->progress);
    size_t n_contours = 0;

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(region, &iter, NULL);)
        n_contours++;
    if (n_contours < MANY_CONTOURS || !(distance > 0))
        return cpml_path_grow(region, distance, options, error);
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(region, &iter, NULL);) {
        progress_enter_items(call->progress, stage, iter.index, 1, 2 * n_contours);

        g_autoptr(Path) contour = cpml_path_dup_subpath(region, &iter, NULL);
        const bool is_hole = cpml_path_get_area(contour, NULL) < 0;
        g_autoptr(Path) grown =
            cpml_path_grow(contour, is_hole ? -distance : distance, half, error);
        g_autoptr(Path) turned = grown != NULL && is_hole ? cpml_path_reverse(grown, half, error)
                                                          : g_steal_pointer(&grown);

        if (turned == NULL)
            return NULL;
        cpml_builder_append_path(builder, turned);
    }

    g_autoptr(Path) sum = cpml_builder_to_path(builder, half, error);

    progress_enter_items(call->progress, stage, 1, 1, 2);
    return sum != NULL ? cpml_path_remove_overlaps(sum, half, error) : NULL;
}

static Drawing *remake_grown(const RegionJob *job, double distance, GError **error)
{
    guint n_outlines = 0;
    g_autoptr(Parts) parts = find_parts(job, 0, &n_outlines, error);

    if (parts == NULL)
        return NULL;

    const bool joined_at_once = count_outlines(parts) < n_outlines;

    if (!change_regions(job, parts, grow_part, &(PartGrowth){job->call, distance}, error))
        return NULL;

    g_autoptr(Parts) welded = weld_again(job, parts, error);

    if (joined_at_once || (welded != NULL && distance > 0 && count_outlines(welded) < n_outlines))
        warn(job->call->warnings, CPML_WARNING_OUTLINES_JOINED, NULL);
    return finish_parts(job, welded, error);
}

/* Leaves the second without its paths. */
static void move_parts(Parts *parts, Parts *other)
{
    for (guint i = 0; i < other->len; i++)
        parts_add(parts, part_at(other, i), g_steal_pointer(&part_at(other, i)->path));
}

static Drawing *remake_union(const RegionJob *job, GError **error)
{
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);
    g_autoptr(Parts) parts2 = parts != NULL ? find_parts(job, 1, NULL, error) : NULL;

    if (parts2 == NULL)
        return NULL;
    move_parts(parts, parts2);
    return weld_and_finish(job, parts, error);
}

/* The regions of the second input, as one to be filled by the nonzero rule. */
static Path *find_cutters(const RegionJob *job, GError **error)
{
    g_autoptr(Parts) parts = find_parts(job, 1, NULL, error);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    if (parts == NULL)
        return NULL;
    if (parts_have_lines(parts))
        warn(job->call->warnings, CPML_WARNING_OPEN_CUTTERS, NULL);
    for (guint i = 0; i < parts->len; i++)
        if (!part_at(parts, i)->is_line)
            cpml_builder_append_path(builder, part_at(parts, i)->path);
    progress_begin(job->call->progress, PARTS_FOUND, PARTS_FOUND);
    return cpml_builder_to_path(builder, job->call->exact, error);
}

/* Each part meets what is near it of the second input, and open lines are clipped. */
static bool cut_each(const RegionJob *job, Parts *parts, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->call->options);
    g_autoptr(Path) cutters = find_cutters(job, error);
    const CpmlClipSide side =
        job->op == CPML_PATH_OP_INTERSECTION ? CPML_CLIP_SIDE_INSIDE : CPML_CLIP_SIDE_OUTSIDE;

    if (cutters == NULL)
        return false;

    g_auto(IndexedPath) region = indexed_path_of(cutters);

    for (guint i = 0; i < parts->len; i++) {
        Part *part = part_at(parts, i);

        if (!enter_part(job, parts, i, error) ||
            !replace_path(
                part, cut_by_near_region(part->path, part->is_line, &region, side, options, error),
                error))
            return false;
    }
    return true;
}

/* Parts that were apart stay so, and need no second welding by paint. */
static Drawing *remake_cut(const RegionJob *job, GError **error)
{
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);

    if (parts == NULL || !cut_each(job, parts, error))
        return NULL;
    return (job->weld == CPML_WELD_ALL ? weld_and_finish : finish_parts)(job, parts, error);
}

static Drawing *remake_xor(const RegionJob *job, GError **error)
{
    g_autoptr(CpmlOptions) steps = exact_options(job->call, step_tolerance(job->call));
    const Drawing *first = job->inputs[job->inputs[0]->len > 0 ? 0 : 1];
    g_autoptr(CpmlOptions) options = inner_options(job->call->options);
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);
    g_autoptr(Parts) parts2 = parts != NULL ? find_parts(job, 1, NULL, error) : NULL;
    g_autoptr(Path) region = parts2 != NULL ? unite_parts(parts, steps, error) : NULL;
    g_autoptr(Path) region2 = region != NULL ? unite_parts(parts2, steps, error) : NULL;
    g_autoptr(Parts) made = parts_new();

    progress_begin(job->call->progress, PARTS_CHANGED, PARTS_WELDED);
    if (region2 == NULL ||
        (first->len > 0 && !parts_add(made, &(Part){.element = drawing_at(first, 0)},
                                      cpml_path_combine(region, region2, job->op, options, error))))
        return NULL;
    move_parts(parts, parts2);
    for (guint i = 0; i < parts->len; i++)
        if (part_at(parts, i)->is_line)
            parts_add(made, part_at(parts, i), g_steal_pointer(&part_at(parts, i)->path));
    return finish_parts(job, made, error);
}

static Drawing *remake_clipped(const RegionJob *job, GError **error)
{
    g_autoptr(Parts) lines = parts_new();

    for (guint i = 0; i < job->inputs[0]->len; i++) {
        const Part line = {drawing_at(job->inputs[0], i), .is_line = true};

        parts_add(lines, &line, path_clone(line.element->path));
    }
    return cut_each(job, lines, error) ? finish_parts(job, lines, error) : NULL;
}

static bool add_divided(Parts *divided, const Part *part, IndexedPath *knife,
                        const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) near = crop_to_box(knife, box_of_path(part->path), error);
    size_t n = 0;
    Path **faces = near != NULL ? cpml_path_divide(part->path, near, options, &n, error) : NULL;

    if (faces == NULL)
        return element_blame(part->element, error);
    for (size_t i = 0; i < n; i++)
        parts_add(divided, &(Part){.element = part->element}, faces[i]);
    g_free(faces);
    return true;
}

/* Nothing is welded, or one cut would undo the last. */
static Drawing *remake_divided(const RegionJob *job, const Path *lines, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->call->options);
    g_autoptr(Parts) divided = parts_new();
    g_auto(IndexedPath) knife = {lines, .measure = cpml_measure_new(lines, error)};

    progress_begin(job->call->progress, 0, PARTS_FOUND);
    g_autoptr(Parts) parts =
        knife.measure != NULL ? parts_from_drawing(job->call, job->inputs[0], error) : NULL;

    if (parts == NULL)
        return NULL;
    for (guint i = 0; i < parts->len; i++) {
        Part *part = part_at(parts, i);

        if (!enter_part(job, parts, i, error) ||
            !(part->is_line ? parts_add(divided, part, g_steal_pointer(&part->path))
                            : add_divided(divided, part, &knife, options, error)))
            return NULL;
    }
    warn_of_lines(job, parts);
    return finish_parts(job, divided, error);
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
 *
 * Since: 1.0
 */
cairo_path_t *cpml_drawing_to_region(CpmlDrawing *drawing, const CpmlOptions *options,
                                     GError **error)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    g_autoptr(Call) call = call_new(options);
    g_autoptr(CpmlOptions) steps = exact_options(call, step_tolerance(call));
    g_autoptr(Parts) parts =
        find_parts(&(RegionJob){call, .inputs = {drawing->elements}}, 0, NULL, error);

    progress_begin(call->progress, PARTS_FOUND, 1);

    g_autoptr(Path) region = parts != NULL ? unite_parts(parts, steps, error) : NULL;

    drawing_restate_too_fine(drawing, call, error);
    if (region == NULL || !call_goes_on(call, error))
        return NULL;
    warnings_add_all(drawing->warnings, call->warnings);
    return g_steal_pointer(&region);
}

/**
 * cpml_drawing_remove_overlaps:
 * @drawing: a drawing
 * @weld: which parts become one where they touch
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Replaces the shapes by the outlines of the parts that they make. Open lines stay. Shapes of one
 * colour are not welded where that would change what lies on top.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_remove_overlaps(CpmlDrawing *drawing, CpmlWeld weld,
                                      const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    const RegionJob job = {call, {drawing->elements}, .weld = weld};

    return drawing_replace(drawing, call, remake_clean(&job, error), error);
}

/**
 * cpml_drawing_grow:
 * @drawing: a drawing
 * @distance: how far borders move out, or in if it is negative
 * @weld: which parts become one where they touch
 * @options: (nullable): the joins, the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Grows each part as cpml_path_grow() does. Open lines stay. It warns if it has joined stroked
 * outlines, which cpml_drawing_kerf() would keep apart.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_grow(CpmlDrawing *drawing, double distance, CpmlWeld weld,
                           const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    const RegionJob job = {call, {drawing->elements}, .weld = weld};

    return drawing_replace(drawing, call, remake_grown(&job, distance, error), error);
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
 *
 * Since: 1.0
 */
gboolean cpml_drawing_combine(CpmlDrawing *drawing, const CpmlDrawing *other, CpmlPathOp op,
                              CpmlWeld weld, const CpmlOptions *options, GError **error)
{
    static Drawing *(*const remakes[])(const RegionJob *, GError **) = {remake_union, remake_cut,
                                                                        remake_cut, remake_xor};

    g_return_val_if_fail(other != NULL && (guint)op < G_N_ELEMENTS(remakes), FALSE);
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);

    progress_begin(call->progress, 0, IMPORTED);

    g_autoptr(Drawing) second = drawing_import(drawing, call, other, error);
    const bool is_cut = remakes[op] == remake_cut;
    const RegionJob job = {
        call, {drawing->elements, second}, is_cut ? weld : CPML_WELD_ALL, .op = op};

    return second != NULL && drawing_replace(drawing, call, remakes[op](&job, error), error);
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
 *
 * Since: 1.0
 */
gboolean cpml_drawing_clip(CpmlDrawing *drawing, const CpmlDrawing *other, CpmlClipSide side,
                           const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(other != NULL, FALSE);
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);

    progress_begin(call->progress, 0, IMPORTED);

    g_autoptr(Drawing) second = drawing_import(drawing, call, other, error);
    const RegionJob job = {call,
                           {drawing->elements, second},
                           .op = side == CPML_CLIP_SIDE_INSIDE ? CPML_PATH_OP_INTERSECTION
                                                               : CPML_PATH_OP_DIFFERENCE};

    return second != NULL && drawing_replace(drawing, call, remake_clipped(&job, error), error);
}

/**
 * cpml_drawing_divide:
 * @drawing: a drawing
 * @lines: where to cut it, in the drawing's units
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Cuts each shape by itself as cpml_path_divide() does. Each of its parts becomes an element, in the
 * shape's place and with its paint. Open lines stay.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_divide(CpmlDrawing *drawing, const cairo_path_t *lines,
                             const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL && lines != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    const RegionJob job = {call, {drawing->elements}, .weld = CPML_WELD_ALL};

    return drawing_replace(drawing, call, remake_divided(&job, lines, error), error);
}
