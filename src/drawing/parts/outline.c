/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/outline.h"

/* A path of no more data items than this is quicker to use whole than to index. */
#define FEW_ITEMS 48

/* Chords keep this share of a window's diagonal away from it, which is far more than a tolerance
 * under which the shape in the window still means something. */
#define WINDOW_MARGIN (1.0 / 16)

/* A tolerance stays this many times above the finest, which two paths together may double. */
#define FINEST_HEADROOM 4

struct OutlineIndex {
    GArray *steps;     /* where each primitive starts in the data, moves and closes aside */
    GArray *firsts;    /* the first step of each subpath, and then the number of steps */
    GArray *closes;    /* for each subpath, whether it is closed */
    Box *stretches;    /* the box of each range of steps that halving gives, at its middle */
    BoxTree *subpaths; /* their boxes */
    GArray *found;
};

Outline outline_of_region(const Path *region)
{
    return (Outline){region, box_of_path(region), true, NULL};
}

void outline_clear(Outline *outline)
{
    OutlineIndex *index = g_steal_pointer(&outline->index);

    if (index == NULL)
        return;
    g_array_unref(index->steps);
    g_array_unref(index->firsts);
    g_array_unref(index->closes);
    g_array_unref(index->found);
    g_free(index->stretches);
    box_tree_free(index->subpaths);
    g_free(index);
}

/* The item before it is the point where it starts. */
static const cairo_path_data_t *step_at(const Outline *outline, guint step)
{
    return &outline->path->data[index_at(outline->index->steps, step)];
}

static Box box_of_step(const cairo_path_data_t *step)
{
    cairo_path_data_t data[6] = {{.header = {CAIRO_PATH_MOVE_TO, 2}}, step[-1]};

    if (step->header.type == CAIRO_PATH_LINE_TO)
        return box_union(box_of_point(point_at(step - 1)), box_of_point(point_at(step + 1)));
    for (int i = 0; i < step->header.length; i++)
        data[2 + i] = step[i];
    return box_of_path(&(Path){CAIRO_STATUS_SUCCESS, data, 2 + step->header.length});
}

static Box measure_stretch(const Outline *outline, guint low, guint high)
{
    const guint middle = (low + high) / 2;

    if (high - low < 2)
        return high > low ? box_of_step(step_at(outline, low)) : EMPTY_BOX;
    outline->index->stretches[middle] =
        box_union(measure_stretch(outline, low, middle), measure_stretch(outline, middle, high));
    return outline->index->stretches[middle];
}

static void list_steps(const Path *path, OutlineIndex *index)
{
    for (guint i = 0; i < (guint)path->num_data; i += (guint)path->data[i].header.length) {
        if (path->data[i].header.type == CAIRO_PATH_MOVE_TO) {
            g_array_append_val(index->firsts, index->steps->len);
            g_array_append_val(index->closes, (guint){false});
        } else if (path->data[i].header.type == CAIRO_PATH_CLOSE_PATH) {
            g_array_index(index->closes, guint, index->closes->len - 1) = true;
        } else {
            g_array_append_val(index->steps, i);
        }
    }
    g_array_append_val(index->firsts, index->steps->len);
}

static void make_index(Outline *outline)
{
    OutlineIndex *index = outline->index = g_new(OutlineIndex, 1);

    *index = (OutlineIndex){indices_new(), indices_new(), indices_new(), .found = indices_new()};
    list_steps(outline->path, index);
    index->stretches = g_new(Box, index->steps->len);

    g_autofree Box *boxes = g_new(Box, index->closes->len);

    for (guint i = 0; i < index->closes->len; i++)
        boxes[i] =
            measure_stretch(outline, index_at(index->firsts, i), index_at(index->firsts, i + 1));
    index->subpaths = box_tree_new(boxes, index->closes->len);
}

static void add_point(GArray *items, cairo_path_data_type_t type, const cairo_path_data_t *point)
{
    const cairo_path_data_t data[] = {{.header = {type, 2}}, *point};

    g_array_append_vals(items, data, 2);
}

static void add_stretch(const Outline *outline, guint low, guint high, Box window, GArray *items)
{
    const cairo_path_data_t *last = step_at(outline, high - 1);
    const guint middle = (low + high) / 2;

    if (high - low == 1) {
        g_array_append_vals(items, last, (guint)last->header.length);
    } else if (!boxes_meet(outline->index->stretches[middle], window)) {
        add_point(items, CAIRO_PATH_LINE_TO, last + last->header.length - 1);
    } else {
        add_stretch(outline, low, middle, window, items);
        add_stretch(outline, middle, high, window, items);
    }
}

void outline_add_near(Outline *outline, Box window, GArray *items)
{
    static const cairo_path_data_t closing = {.header = {CAIRO_PATH_CLOSE_PATH, 1}};

    window = box_widen(window, WINDOW_MARGIN * box_diagonal(window));
    if (!boxes_meet(outline->box, window))
        return;
    if (outline->path->num_data <= FEW_ITEMS || box_holds(window, outline->box)) {
        items_add(items, outline->path);
        return;
    }
    if (outline->index == NULL)
        make_index(outline);

    const OutlineIndex *index = outline->index;

    box_tree_find(index->subpaths, window, G_MAXUINT, index->found);
    indices_sort(index->found);
    for (guint i = 0; i < index->found->len; i++) {
        const guint subpath = index_at(index->found, i), first = index_at(index->firsts, subpath);

        add_point(items, CAIRO_PATH_MOVE_TO, step_at(outline, first) - 1);
        add_stretch(outline, first, index_at(index->firsts, subpath + 1), window, items);
        if (index_at(index->closes, subpath))
            g_array_append_val(items, closing);
    }
}

/* Given that their borders do not meet, one point of each subpath tells. */
static bool has_subpath_in(const Path *path, Outline *region)
{
    g_autoptr(GArray) near = items_new();

    for (Path subpath = {0}; region->is_region && next_subpath(path, &subpath);) {
        const CpmlPair start = subpath_start(&subpath);

        outline_add_near(region, box_of_point(start), g_array_set_size(near, 0));

        const Path view = items_view(near);

        if (near->len > 0 && cpml_path_contains(&view, &start, CAIRO_FILL_RULE_WINDING, NULL))
            return true;
    }
    return false;
}

bool outlines_touch(Outline *a, Outline *b, bool *do_touch, bool *do_borders_meet, GError **error)
{
    g_autoptr(GArray) near_b = items_new();
    g_autoptr(GArray) near_a = items_new();
    g_autofree CpmlIntersection *meetings = NULL;
    size_t n_meetings = 0;

    outline_add_near(a, b->box, near_b);
    outline_add_near(b, a->box, near_a);

    const Path of_a = items_view(near_b), of_b = items_view(near_a);

    if (near_a->len > 0 && near_b->len > 0 &&
        !cpml_path_intersect(&of_a, &of_b, &meetings, &n_meetings, error))
        return false;
    *do_borders_meet = n_meetings > 0;
    *do_touch = n_meetings > 0 || has_subpath_in(&of_a, b) || has_subpath_in(&of_b, a);
    return true;
}

static CpmlOptions *options_near(const Path *path, const Path *near, const CpmlOptions *options)
{
    CpmlOptions *own = cpml_options_copy(options);
    double finest = 0;

    if (cpml_options_get_tolerance(own) == 0) {
        cpml_path_get_tolerance(near, 0, own, &finest, NULL);
        cpml_options_set_tolerance(
            own, fmax(cpml_path_get_tolerance(path, 0, own, NULL, NULL), FINEST_HEADROOM * finest));
    }
    return own;
}

Path *combine_near(const Path *path, const GArray *near, CpmlPathOp op, const CpmlOptions *options,
                   GError **error)
{
    const Path view = items_view(near);
    g_autoptr(CpmlOptions) own = options_near(path, &view, options);

    return cpml_path_combine(path, &view, op, own, error);
}

Path *clip_near(const Path *path, const GArray *near, CpmlClipSide side, const CpmlOptions *options,
                GError **error)
{
    const Path view = items_view(near);
    g_autoptr(CpmlOptions) own = options_near(path, &view, options);

    return cpml_path_clip(path, &view, side, own, error);
}

double outline_area_outside(Outline *inner, Outline *outer, const CpmlOptions *options,
                            GError **error)
{
    g_autoptr(GArray) near = items_new();

    outline_add_near(outer, inner->box, near);

    g_autoptr(Path) outside =
        combine_near(inner->path, near, CPML_PATH_OP_DIFFERENCE, options, error);

    return outside != NULL ? area_of(outside) : -1;
}
