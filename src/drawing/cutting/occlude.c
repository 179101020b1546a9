/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Hidden-line removal: the elements are taken from the top down, under a growing cover. */

#include "containers/batches.h"
#include "drawing/drawing.h"
#include "drawing/indexed-path.h"
#include "drawing/parts/parts.h"

/* A shape meets some tens of pieces of the cover, each of which has been united a few times. Few
 * of these steps move any one point, and each gets this share of a step's tolerance. */
#define COVER_SHARE (1.0 / 4)

/* A length or an area that changes by less than this share has only been rounded. */
#define UNCHANGED 1e-9

/* The cover is united in batches of so many regions, and a shape meets fewer than that of each rank.
 * Uniting costs far more than passing over a box, which favours few ranks. */
#define COVER_BATCH 16

typedef struct {
    Batches cover;  /* of IndexedPath, with their paths */
    Drawing *shown; /* from the top down */
    const CpmlOptions *options;
} Occlusion;

/* Takes the path. NULL gives NULL. */
static IndexedPath *patch_new(Path *region)
{
    IndexedPath *patch = region != NULL ? g_new(IndexedPath, 1) : NULL;

    if (patch != NULL)
        *patch = indexed_path_of(region);
    return patch;
}

static void patch_free(gpointer data)
{
    IndexedPath *patch = data;

    indexed_path_clear(patch);
    cpml_path_destroy((Path *)patch->path);
    g_free(patch);
}

static gpointer unite_patches(gpointer const *patches, guint n, gpointer options, GError **error)
{
    const Path *regions[COVER_BATCH];

    for (guint i = 0; i < n; i++)
        regions[i] = ((const IndexedPath *)patches[i])->path;
    return patch_new(cpml_path_unite(regions, n, options, error));
}

/* What is not under the cover of a clean region, or of a line. */
static Path *uncovered(const Occlusion *occlusion, const Path *path, bool is_line, GError **error)
{
    const GPtrArray *patches = occlusion->cover.items;
    Path *rest = path_clone(path);
    Box box = box_of_path(path);

    for (guint i = 0; patches != NULL && i < patches->len && rest != NULL && rest->num_data > 0;
         i++) {
        IndexedPath *patch = patches->pdata[i];

        if (!box_overlaps(patch->box, box))
            continue;

        g_autoptr(Path) near = crop_to_box(patch, box, error);

        if (near != NULL && near->num_data == 0)
            continue;

        g_autoptr(Path) before = g_steal_pointer(&rest);

        if (near != NULL)
            rest = cut_by_region(before, is_line, near, CPML_CLIP_SIDE_OUTSIDE, occlusion->options,
                                 error);
        if (rest != NULL)
            box = box_of_path(rest);
    }
    return rest;
}

/* What lies under a gradient or a pattern may show through. */
static bool is_opaque(const Finish *finish)
{
    return finish->fill != NULL && finish->fill_server == NULL &&
           finish->opacity * finish->fill_opacity >= 1;
}

static bool is_paper(const Finish *finish)
{
    return is_opaque(finish) && g_str_equal(finish->fill, "#ffffff");
}

/* NULL stands for what the element does not have. */
static bool is_intact(const Path *rest, const Path *whole,
                      double (*size_of)(const Path *, GError **))
{
    return rest == NULL || size_of(rest, NULL) >= size_of(whole, NULL) * (1 - UNCHANGED);
}

/* The fill and the stroke of a shape that is partly hidden no longer have one path. A white fill
 * has done its work by then, and would only make a plotter draw the hidden border. */
static void add_rests(Drawing *shown, const Element *element, Path *inside, Path *line)
{
    Element fill = *element, stroke = *element;

    fill.finish.stroke = NULL;
    fill.finish.fill_rule = CAIRO_FILL_RULE_WINDING;
    stroke.finish.fill = NULL;
    if (element->finish.stroke != NULL && is_paper(&element->finish))
        g_clear_pointer(&inside, cpml_path_destroy);
    fill.path = inside;
    stroke.path = line;

    Element *upper = element->finish.is_stroke_first ? &fill : &stroke;
    const Element *lower = element->finish.is_stroke_first ? &stroke : &fill;

    upper->fades_with_previous |= lower->path != NULL && lower->path->num_data > 0;
    drawing_add(shown, upper, upper->path);
    drawing_add(shown, lower, lower->path);
}

static bool occlude_element(Occlusion *occlusion, const Element *element, GError **error)
{
    const Finish *finish = &element->finish;
    g_autoptr(Path) region = NULL;
    g_autoptr(Path) inside = NULL;
    g_autoptr(Path) line = NULL;

    if (finish->fill != NULL) {
        region = filled_region(element, occlusion->options, error);
        inside = region != NULL ? uncovered(occlusion, region, false, error) : NULL;
        if (inside == NULL)
            return false;
    }
    if (finish->stroke != NULL) {
        line = uncovered(occlusion, element->path, true, error);
        if (line == NULL)
            return false;
    }

    const bool adds_cover = is_opaque(finish) && inside != NULL && inside->num_data > 0;

    if (!is_intact(inside, region, cpml_path_get_area) ||
        !is_intact(line, element->path, cpml_path_get_length) ||
        (line != NULL && line->num_data == 0))
        add_rests(occlusion->shown, element, g_steal_pointer(&inside), g_steal_pointer(&line));
    else
        drawing_add_same(occlusion->shown, element, path_clone(element->path));
    return !adds_cover ||
           _cpml_batches_add(&occlusion->cover, patch_new(g_steal_pointer(&region)), error);
}

static void reverse(Drawing *drawing)
{
    for (guint i = 0; i < drawing->len / 2; i++) {
        const Element element = *drawing_at(drawing, i);

        *drawing_at(drawing, i) = *drawing_at(drawing, drawing->len - 1 - i);
        *drawing_at(drawing, drawing->len - 1 - i) = element;
    }
}

/**
 * cpml_drawing_occlude:
 * @drawing: a drawing
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Keeps only what is not hidden by opaque fills above it, so that a plotter draws what the picture
 * shows. Lines are cut along their centres, and strokes, gradients and patterns hide nothing.
 *
 * An element that nothing hides stays as it is. One that has a fill and a stroke and is partly
 * hidden becomes two, what shows of each; or the stroke alone if the fill is white, like the paper.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_occlude(CpmlDrawing *drawing, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    g_autoptr(CpmlOptions) steps = exact_options(call, COVER_SHARE * step_tolerance(call));
    g_autoptr(Drawing) shown = drawing_new();
    Occlusion occlusion = {
        {COVER_BATCH, unite_patches, steps, .free_item = patch_free}, shown, steps};
    const guint n = drawing->elements->len;
    bool is_ok = true;

    for (guint i = 0; is_ok && i < n; i++) {
        const Element *element = drawing_at(drawing->elements, n - 1 - i);

        is_ok = call_enter_item(call, (ProgressStage){0, 1 - FINISHING_SHARE}, i, n, error) &&
                (occlude_element(&occlusion, element, error) || element_blame(element, error));
    }
    _cpml_batches_clear(&occlusion.cover);
    reverse(shown);
    return drawing_replace(drawing, call, is_ok ? finish_arcs(call, shown, error) : NULL, error);
}
