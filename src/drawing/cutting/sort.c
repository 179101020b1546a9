/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The order of a drawing's lines, for a plotter or a cutter. */

#include "drawing/drawing.h"
#include "drawing/parts/joining.h"

/* Of the progress, roughly: where loops are closed, where the subpaths are in one path, and where they are sorted. */
#define CLOSED 0.2
#define GATHERED 0.25
#define SORTED 0.9

typedef struct {
    guint pen;
    bool stays_whole;     /* a fill needs its holes */
    bool keeps_path;      /* turning an open subpath would change what it fills */
    guint n_left;         /* of its subpaths */
    CpmlBuilder *builder; /* those that have come, and are not yet in an element */
} SortedElement;

typedef struct {
    const Drawing *drawing;
    SortedElement *elements;
    GArray *owners, *pens; /* of each subpath */
} Sorting;

static void sorting_clear(Sorting *sorting)
{
    for (guint i = 0; i < sorting->drawing->len; i++)
        g_clear_pointer(&sorting->elements[i].builder, cpml_builder_free);
    g_free(sorting->elements);
    g_array_unref(sorting->owners);
    g_array_unref(sorting->pens);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sorting, sorting_clear)

static void add_element(const Sorting *sorting, GHashTable *pens, guint i)
{
    const Element *element = drawing_at(sorting->drawing, i);
    const bool is_filled = !element_is_bare_line(element) && element->finish.fill != NULL;
    g_autofree char *paint =
        g_strconcat(element->finish.stroke != NULL ? element->finish.stroke : "", " ",
                    is_filled ? element->finish.fill : "", NULL);
    SortedElement *sorted = &sorting->elements[i];

    *sorted =
        (SortedElement){pens_find(pens, sorting->drawing, i, paint), .stays_whole = is_filled};
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(element->path, &iter, NULL);
         sorted->n_left++) {
        sorted->keeps_path |=
            is_filled && !iter.is_closed && !cpml_pair_equal(&iter.start, &iter.end);
        g_array_append_val(sorting->owners, i);
        g_array_append_val(sorting->pens, sorted->pen);
    }
}

/* An element leaves its place in the document, unless it would lose its gradient there. */
static bool finish_element(const Call *call, const Sorting *sorting, guint i, Drawing *result,
                           GError **error)
{
    SortedElement *sorted = &sorting->elements[i];
    g_autoptr(CpmlBuilder) builder = g_steal_pointer(&sorted->builder);
    Element element = *drawing_at(sorting->drawing, i);

    if (element.finish.fill == NULL || element.finish.fill_server == NULL)
        element.origin = 0;
    element.fades_with_previous = false;
    return drawing_add(result, &element,
                       sorted->keeps_path ? path_clone(element.path)
                                          : cpml_builder_to_path(builder, call->exact, error));
}

/* The subpaths of a line that still follow each other stay one element. A fill comes with its last. */
static Drawing *hand_back(const Call *call, const Sorting *sorting, const Path *path,
                          const guint *order, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();
    const guint *owners = (const guint *)(gconstpointer)sorting->owners->data,
                n = sorting->owners->len;

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(path, &iter, NULL);) {
        g_autoptr(Path) subpath = cpml_path_dup_subpath(path, &iter, NULL);
        const guint owner = owners[order[iter.index]];
        SortedElement *sorted = &sorting->elements[owner];

        if (!call_enter_item(call, (ProgressStage){SORTED, 1 - FINISHING_SHARE}, iter.index, n,
                             error))
            return NULL;
        if (sorted->builder == NULL)
            sorted->builder = cpml_builder_new();
        cpml_builder_append_path(sorted->builder, subpath);
        if ((--sorted->n_left == 0 ||
             (!sorted->stays_whole && owners[order[iter.index + 1]] != owner)) &&
            !finish_element(call, sorting, owner, result, error))
            return NULL;
    }
    return finish_arcs(call, result, error);
}

/* Whether a fill has changed places with something of another pen. */
static bool restacks_fills(const Sorting *sorting, const guint *order)
{
    /* One past the topmost element, and the topmost fill: of the pens before, and so far. */
    guint top = 0, top_fill = 0, new_top = 0, new_top_fill = 0, pen = 0;

    for (guint i = 0; i < sorting->owners->len; i++) {
        const guint owner = g_array_index(sorting->owners, guint, order[i]);
        const SortedElement *element = &sorting->elements[owner];

        if (element->pen != pen) {
            top = new_top;
            top_fill = new_top_fill;
            pen = element->pen;
        }
        if (owner < (element->stays_whole ? top : top_fill))
            return true;
        new_top = MAX(new_top, owner + 1);
        new_top_fill = element->stays_whole ? MAX(new_top_fill, owner + 1) : new_top_fill;
    }
    return false;
}

static Drawing *sort_elements(const Call *call, const Drawing *elements, CpmlSortFlags flags,
                              GError **error)
{
    const guint n = elements->len;
    g_autoptr(GHashTable) pens = pens_new();
    g_autoptr(CpmlOptions) steps = exact_options(call, step_tolerance(call));
    g_auto(Sorting) sorting = {elements, g_new0(SortedElement, n + 1),
                               g_array_new(FALSE, FALSE, sizeof(guint)),
                               g_array_new(FALSE, FALSE, sizeof(guint))};
    g_autofree guint *order = NULL;
    size_t n_order = 0;

    progress_begin(call->progress, CLOSED, GATHERED);
    for (guint i = 0; i < n && progress_tick(call->progress); i++)
        add_element(&sorting, pens, i);

    g_autoptr(Path) all =
        call_goes_on(call, error) ? drawing_to_path(elements, call->exact, error) : NULL;
    progress_begin(call->progress, GATHERED, SORTED);
    g_autoptr(Path) sorted =
        all != NULL
            ? cpml_path_sort_groups(all, (const guint *)(gconstpointer)sorting.pens->data,
                                    sorting.pens->len, flags, steps, &order, &n_order, error)
            : NULL;
    if (sorted == NULL)
        return NULL;
    if (restacks_fills(&sorting, order))
        warn(call->warnings, CPML_WARNING_RESTACKED, NULL);
    return hand_back(call, &sorting, sorted, order, error);
}

/**
 * cpml_drawing_sort:
 * @drawing: a drawing
 * @flags: what to keep to
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Orders the elements and their subpaths as cpml_path_sort_groups() does, with the colours of each
 * layer as the pens. A line whose subpaths are parted becomes several elements, and a filled shape stays
 * one. A warning tells if a fill changes places with another pen; cpml_drawing_occlude() makes that
 * harmless.
 *
 * With %CPML_SORT_HOLES_FIRST, loose lines of one pen that form a loop within 0.01 mm, as CAD programs
 * write outlines, are joined first.
 *
 * cpml_drawing_to_svg_in_place() then writes the elements like added ones, so layers keep their order there.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_sort(CpmlDrawing *drawing, CpmlSortFlags flags, const CpmlOptions *options,
                           GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    g_autoptr(Drawing) closed = NULL;

    progress_begin(call->progress, 0, CLOSED);
    if (flags & CPML_SORT_HOLES_FIRST) {
        closed = close_loose_loops(call, drawing->elements,
                                   DEFAULT_GAP_MM / cpml_drawing_get_mm_per_unit(drawing), error);
        if (closed == NULL)
            return drawing_replace(drawing, call, NULL, error);
    }
    return drawing_replace(
        drawing, call,
        sort_elements(call, closed != NULL ? closed : drawing->elements, flags, error), error);
}
