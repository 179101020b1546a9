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
#include "drawing/parts/outline.h"
#include "drawing/parts/restack.h"
#include "drawing/parts/weld.h"

/* With fewer, even the slow route of growing takes only hundredths of a second. */
#define MANY_CONTOURS 256

typedef struct {
    const Drawing *inputs[2];
    const CpmlOptions *options;
    CpmlWeld weld;
    CpmlPathOp op;
} Job;

/* Sets `n_outlines`, unless it is NULL, to the number of stroked outlines before welding. */
static Parts *find_parts(const Job *job, int i, guint *n_outlines, GError **error)
{
    const double tolerance = step_tolerance(job->options);
    g_autoptr(CpmlOptions) options = exact_options(tolerance);
    g_autoptr(Parts) loose = parts_from_drawing(job->inputs[i], tolerance, error);
    Welding welding = {.finds_holes = true, .options = options};
    Parts *parts = loose != NULL ? weld_parts(loose, &welding, error) : NULL;

    if (welding.has_alien_holes)
        warn_of("took as parts, not holes,", "outlines inside one of another colour");
    if (n_outlines != NULL)
        *n_outlines = welding.n_outlines;
    return parts;
}

static Parts *weld_again(const Job *job, const Parts *parts, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(step_tolerance(job->options));
    Welding welding = {.ignores_paint = job->weld == CPML_WELD_ALL, .options = options};

    return weld_parts(parts, &welding, error);
}

/* NULL gives NULL. */
static Drawing *finish_parts(const Job *job, const Parts *parts, GError **error)
{
    g_autoptr(Parts) restacked = NULL;

    if (parts != NULL && job->weld == CPML_WELD_BY_COLOR) {
        restacked = restack_parts(parts, job->inputs[0], error);
        parts = restacked;
    }

    g_autoptr(Drawing) result = parts != NULL ? parts_to_drawing(parts, error) : NULL;

    return result != NULL ? finish_arcs(result, job->options, error) : NULL;
}

static Drawing *weld_and_finish(const Job *job, const Parts *parts, GError **error)
{
    g_autoptr(Parts) welded = weld_again(job, parts, error);

    return finish_parts(job, welded, error);
}

/* Takes a new path in place of the part's own; NULL is an error, which gets the part's place. */
static bool replace_path(Part *part, Path *path, GError **error)
{
    if (path == NULL)
        return element_blame(part->element, error);
    cpml_path_destroy(part->path);
    part->path = path;
    part->is_whole = false;
    return true;
}

static void warn_of_lines(const Parts *parts)
{
    if (parts_have_lines(parts))
        warn_of("left unchanged", "open lines");
}

static Path *region_of_input(const Job *job, GError **error)
{
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);

    return parts != NULL ? unite_parts(parts, step_tolerance(job->options), error) : NULL;
}

static Drawing *remake_clean(const Job *job, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);

    if (parts == NULL)
        return NULL;
    for (guint i = 0; i < parts->len; i++) {
        Part *part = part_at(parts, i);

        if (!part->is_line &&
            !replace_path(part, cpml_path_remove_overlaps(part->path, options, error), error))
            return NULL;
    }
    warn_of_lines(parts);
    return (job->weld == CPML_WELD_ALL ? weld_and_finish : finish_parts)(job, parts, error);
}

/* One tangled contour sends its whole path down the slow route of cpml_path_grow(). So those of a
 * part with many are grown each alone, the outlines out and the holes in, and then summed. */
static Path *grow_part(const Path *region, double distance, const CpmlOptions *options,
                       GError **error)
{
    g_autoptr(CpmlOptions) half = inner_options(options);
    g_autoptr(GArray) items = items_new();
    guint n_contours = 0;

    for (Path contour = {0}; next_subpath(region, &contour);)
        n_contours++;
    if (n_contours < MANY_CONTOURS || !(distance > 0))
        return cpml_path_grow(region, distance, options, error);
    for (Path contour = {0}; next_subpath(region, &contour);) {
        const bool is_hole = cpml_path_get_area(&contour, NULL) < 0;
        g_autoptr(Path) grown =
            cpml_path_grow(&contour, is_hole ? -distance : distance, half, error);
        g_autoptr(Path) turned = grown != NULL && is_hole ? cpml_path_reverse(grown, half, error)
                                                          : g_steal_pointer(&grown);

        if (turned == NULL)
            return NULL;
        items_add(items, turned);
    }

    const Path sum = items_view(items);

    return cpml_path_remove_overlaps(&sum, half, error);
}

static Drawing *remake_grown(const Job *job, double distance, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    guint n_outlines = 0;
    g_autoptr(Parts) parts = find_parts(job, 0, &n_outlines, error);

    if (parts == NULL)
        return NULL;

    const bool joined_at_once = count_outlines(parts) < n_outlines;

    for (guint i = 0; i < parts->len; i++) {
        Part *part = part_at(parts, i);

        if (!part->is_line &&
            !replace_path(part, grow_part(part->path, distance, options, error), error))
            return NULL;
    }
    warn_of_lines(parts);

    g_autoptr(Parts) welded = weld_again(job, parts, error);

    if (joined_at_once || (welded != NULL && distance > 0 && count_outlines(welded) < n_outlines))
        warn_of("joined", "stroked outlines that touch (kerf keeps them apart)");
    return finish_parts(job, welded, error);
}

/* Leaves the second without its paths. */
static void move_parts(Parts *parts, Parts *other)
{
    for (guint i = 0; i < other->len; i++)
        parts_add(parts, part_at(other, i), g_steal_pointer(&part_at(other, i)->path));
}

static Drawing *remake_union(const Job *job, GError **error)
{
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);
    g_autoptr(Parts) parts2 = parts != NULL ? find_parts(job, 1, NULL, error) : NULL;

    if (parts2 == NULL)
        return NULL;
    move_parts(parts, parts2);
    return weld_and_finish(job, parts, error);
}

/* The regions of the second input, as one to be filled by the nonzero rule. */
static GArray *find_cutters(const Job *job, GError **error)
{
    g_autoptr(Parts) parts = find_parts(job, 1, NULL, error);

    if (parts == NULL)
        return NULL;
    if (parts_have_lines(parts))
        warn_skipped("open lines of PATH2");

    GArray *items = items_new();

    for (guint i = 0; i < parts->len; i++)
        if (!part_at(parts, i)->is_line)
            items_add(items, part_at(parts, i)->path);
    return items;
}

/* Each part meets what is near it of the second input, and open lines are clipped. */
static bool cut_each(const Job *job, Parts *parts, GError **error)
{
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    g_autoptr(GArray) cutters = find_cutters(job, error);
    g_autoptr(GArray) near = items_new();
    const CpmlClipSide side =
        job->op == CPML_PATH_OP_INTERSECTION ? CPML_CLIP_SIDE_INSIDE : CPML_CLIP_SIDE_OUTSIDE;
    bool is_ok = true;

    if (cutters == NULL)
        return false;

    const Path all = items_view(cutters);
    Outline outline = outline_of_region(&all);

    for (guint i = 0; is_ok && i < parts->len; i++) {
        Part *part = part_at(parts, i);

        outline_add_near(&outline, box_of_path(part->path), g_array_set_size(near, 0));
        is_ok =
            replace_path(part,
                         part->is_line ? clip_near(part->path, near, side, options, error)
                                       : combine_near(part->path, near, job->op, options, error),
                         error);
    }
    outline_clear(&outline);
    return is_ok;
}

/* Parts that were apart stay so, and need no second welding by paint. */
static Drawing *remake_cut(const Job *job, GError **error)
{
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);

    if (parts == NULL || !cut_each(job, parts, error))
        return NULL;
    return (job->weld == CPML_WELD_ALL ? weld_and_finish : finish_parts)(job, parts, error);
}

static Drawing *remake_xor(const Job *job, GError **error)
{
    const double tolerance = step_tolerance(job->options);
    const Drawing *first = job->inputs[job->inputs[0]->len > 0 ? 0 : 1];
    g_autoptr(CpmlOptions) options = inner_options(job->options);
    g_autoptr(Parts) parts = find_parts(job, 0, NULL, error);
    g_autoptr(Parts) parts2 = parts != NULL ? find_parts(job, 1, NULL, error) : NULL;
    g_autoptr(Path) region = parts2 != NULL ? unite_parts(parts, tolerance, error) : NULL;
    g_autoptr(Path) region2 = region != NULL ? unite_parts(parts2, tolerance, error) : NULL;
    g_autoptr(Parts) made = parts_new();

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

static Drawing *remake_clipped(const Job *job, GError **error)
{
    g_autoptr(CpmlOptions) exact = exact_options(0);
    g_autoptr(Parts) lines = parts_new();

    for (guint i = 0; i < job->inputs[0]->len; i++) {
        const Part line = {drawing_at(job->inputs[0], i), .is_line = true};

        if (!parts_add(lines, &line, cpml_path_copy(line.element->path, exact, error)))
            return NULL;
    }
    return cut_each(job, lines, error) ? finish_parts(job, lines, error) : NULL;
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

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    const Job job = {{drawing->elements}, call->options, .weld = weld};

    return drawing_replace(drawing, remake_clean(&job, error));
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

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    const Job job = {{drawing->elements}, call->options, .weld = weld};

    return drawing_replace(drawing, remake_grown(&job, distance, error));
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
    static Drawing *(*const remakes[])(const Job *, GError **) = {remake_union, remake_cut,
                                                                  remake_cut, remake_xor};

    g_return_val_if_fail(other != NULL && (guint)op < G_N_ELEMENTS(remakes), FALSE);
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    g_autoptr(Drawing) second = drawing_import(drawing, other, error);
    const bool is_cut = remakes[op] == remake_cut;
    const Job job = {{drawing->elements, second}, call->options, is_cut ? weld : CPML_WELD_ALL, op};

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
 *
 * Since: 1.0
 */
gboolean cpml_drawing_clip(CpmlDrawing *drawing, const CpmlDrawing *other, CpmlClipSide side,
                           const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(other != NULL, FALSE);
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_begin(drawing->warnings, options);
    g_autoptr(Drawing) second = drawing_import(drawing, other, error);
    const Job job = {{drawing->elements, second},
                     call->options,
                     .op = side == CPML_CLIP_SIDE_INSIDE ? CPML_PATH_OP_INTERSECTION
                                                         : CPML_PATH_OP_DIFFERENCE};

    return second != NULL && drawing_replace(drawing, remake_clipped(&job, error));
}
