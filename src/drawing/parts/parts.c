/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/parts/parts.h"

#include "drawing/call.h"

#include <math.h>

/* An outline is inside another if less than this share of its area sticks out: that covers one
 * drawn to touch from within, to the six digits that files have. */
#define AREA_SLACK 1e-6

/* A subpath is closed if its ends are nearer than this share of its length, for the same reason. */
#define GAP_SLACK 1e-5

typedef struct Piece Piece;
struct Piece {
    const Element *element; /* with a clean region as its path */
    CpmlExtents box;
    double area;
    Piece *leader;         /* of its lot, as in union-find; the earliest leads */
    GPtrArray *containers; /* the outlines round it */
    guint depth;           /* odd for a hole */
};

typedef struct {
    Weld weld;
    bool has_holes;
    const CpmlOptions *options;
} Rules;

static bool boxes_meet(const CpmlExtents *a, const CpmlExtents *b)
{
    return a->org.x <= b->org.x + b->size.x && b->org.x <= a->org.x + a->size.x &&
           a->org.y <= b->org.y + b->size.y && b->org.y <= a->org.y + a->size.y;
}

static Piece *leader_of(Piece *piece)
{
    while (piece->leader != piece)
        piece = piece->leader = piece->leader->leader;
    return piece;
}

static void join(Piece *a, Piece *b)
{
    a = leader_of(a);
    b = leader_of(b);
    MAX(a, b)->leader = MIN(a, b);
}

/* Given that their borders do not meet. */
static bool has_contour_in(const Path *path, const Path *region)
{
    for (int i = 0; i < path->num_data; i += path->data[i].header.length)
        if (path->data[i].header.type == CAIRO_PATH_MOVE_TO &&
            cpml_path_contains(region,
                               &(CpmlPair){path->data[i + 1].point.x, path->data[i + 1].point.y},
                               CAIRO_FILL_RULE_WINDING, NULL))
            return true;
    return false;
}

/* Joins two pieces if they touch, and notes if the smaller is an outline within the larger. */
static bool relate(Piece *large, Piece *small, const Rules *rules, GError **error)
{
    const Finish *a = &large->element->finish, *b = &small->element->finish;
    const Path *outer = large->element->path, *inner = small->element->path;
    const bool may_be_hole =
        rules->has_holes && b->stroke != NULL && small->area < large->area * (1 - AREA_SLACK);
    g_autofree CpmlIntersection *meetings = NULL;
    size_t n_meetings = 0;

    if (rules->weld == WELD_BY_COLOUR && (a->fill != b->fill || a->stroke != b->stroke)) {
        if (may_be_hole && a->stroke != NULL && (b->fill == NULL || a->stroke == b->stroke) &&
            cpml_extents_is_inside(&large->box, &small->box) && has_contour_in(inner, outer))
            warn_of("took as parts, not holes,", "outlines inside one of another colour");
        return true;
    }
    if (!may_be_hole && leader_of(large) == leader_of(small))
        return true;
    if (!cpml_path_intersect(outer, inner, &meetings, &n_meetings, error))
        return false;
    if (n_meetings == 0 && !has_contour_in(inner, outer) && !has_contour_in(outer, inner))
        return true;
    join(large, small);
    if (!may_be_hole)
        return true;

    g_autoptr(Path) outside =
        cpml_path_combine(inner, outer, CPML_PATH_OP_DIFFERENCE, rules->options, error);

    if (outside != NULL && fabs(cpml_path_get_area(outside, NULL)) <= AREA_SLACK * small->area)
        g_ptr_array_add(small->containers, large);
    return outside != NULL;
}

static int compare(double a, double b)
{
    return (a > b) - (a < b);
}

static int by_left_edge(gconstpointer a, gconstpointer b)
{
    return compare((*(Piece *const *)a)->box.org.x, (*(Piece *const *)b)->box.org.x);
}

static int by_falling_area(gconstpointer a, gconstpointer b)
{
    return compare((*(Piece *const *)b)->area, (*(Piece *const *)a)->area);
}

static int by_lot_and_depth(gconstpointer first, gconstpointer second)
{
    Piece *a = *(Piece *const *)first, *b = *(Piece *const *)second;

    if (leader_of(a) != leader_of(b))
        return leader_of(a) < leader_of(b) ? -1 : 1;
    return a->depth != b->depth ? compare(a->depth, b->depth) : (a > b) - (a < b);
}

/* Swaps x and y in the boxes if they are less crowded along y, as in a column of parts. */
static void choose_sweep(GPtrArray *order)
{
    CpmlExtents all = {0};
    CpmlPair sum = {0, 0};

    for (guint i = 0; i < order->len; i++) {
        const CpmlExtents *box = &((Piece *)order->pdata[i])->box;

        cpml_extents_add(&all, box);
        sum = (CpmlPair){sum.x + box->size.x, sum.y + box->size.y};
    }
    if (sum.x * all.size.y <= sum.y * all.size.x)
        return;
    for (guint i = 0; i < order->len; i++) {
        CpmlExtents *box = &((Piece *)order->pdata[i])->box;

        *box = (CpmlExtents){TRUE, {box->org.y, box->org.x}, {box->size.y, box->size.x}};
    }
}

/* Sweeps from left to right, so that only pieces whose extents meet are compared. */
static bool relate_all(GPtrArray *order, const Rules *rules, GError **error)
{
    choose_sweep(order);
    g_ptr_array_sort(order, by_left_edge);
    for (guint i = 0; i < order->len; i++) {
        Piece *a = order->pdata[i];

        for (guint k = i + 1; k < order->len; k++) {
            Piece *b = order->pdata[k];

            if (b->box.org.x > a->box.org.x + a->box.size.x)
                break;
            if (!boxes_meet(&a->box, &b->box))
                continue;
            if (!(a->area >= b->area ? relate(a, b, rules, error) : relate(b, a, rules, error)))
                return element_blame(b->element, error);
        }
    }
    return true;
}

static void find_depths(GPtrArray *order)
{
    g_ptr_array_sort(order, by_falling_area);
    for (guint i = 0; i < order->len; i++) {
        Piece *piece = order->pdata[i];

        for (guint k = 0; k < piece->containers->len; k++)
            piece->depth = MAX(piece->depth, ((Piece *)piece->containers->pdata[k])->depth + 1);
    }
}

/* Adds and takes away the levels of a lot by turns, from the outside in. */
static Path *merge_lot(Piece *const *lot, guint n, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) region = NULL;

    if (n == 1)
        return cpml_path_copy(lot[0]->element->path, options, error);
    for (guint i = 0; i < n;) {
        const guint depth = lot[i]->depth;
        const CpmlPathOp op = depth % 2 == 0 ? CPML_PATH_OP_UNION : CPML_PATH_OP_DIFFERENCE;
        g_autoptr(CpmlBuilder) builder = cpml_builder_new();

        for (; i < n && lot[i]->depth == depth; i++)
            cpml_builder_append_path(builder, lot[i]->element->path);

        g_autoptr(Path) level = cpml_builder_to_path(builder, options, error);
        g_autoptr(Path) before = g_steal_pointer(&region);

        if (level != NULL)
            region = before == NULL ? cpml_path_remove_overlaps(level, options, error)
                                    : cpml_path_combine(before, level, op, options, error);
        if (region == NULL)
            return NULL;
    }
    return g_steal_pointer(&region);
}

static Drawing *merge_lots(GPtrArray *order, const CpmlOptions *options, GError **error)
{
    g_autoptr(Drawing) parts = drawing_new();

    find_depths(order);
    g_ptr_array_sort(order, by_lot_and_depth);
    for (guint i = 0, n = 0; i < order->len; i += n) {
        Piece *const *lot = (Piece **)order->pdata + i;

        n = 1;
        while (i + n < order->len && leader_of(lot[n]) == leader_of(lot[0]))
            n++;
        if (!drawing_add(parts, lot[0]->element, merge_lot(lot, n, options, error))) {
            element_blame(lot[0]->element, error);
            return NULL;
        }
    }
    return g_steal_pointer(&parts);
}

/* Regions with the same number in `sources`, which may be NULL, stay together. */
static Drawing *assemble(const Drawing *regions, const guint *sources, const Rules *rules,
                         GError **error)
{
    g_autofree Piece *pieces = g_new0(Piece, regions->len);
    g_autoptr(GPtrArray) order = g_ptr_array_new();

    for (guint i = 0; i < regions->len; i++) {
        Piece *piece = &pieces[i];

        piece->element = drawing_at(regions, i);
        piece->area = fabs(cpml_path_get_area(piece->element->path, NULL));
        piece->leader = piece;
        piece->containers = g_ptr_array_new();
        cpml_path_put_extents(piece->element->path, &piece->box, NULL);
        if (sources != NULL && i > 0 && sources[i] == sources[i - 1])
            join(piece, piece - 1);
        g_ptr_array_add(order, piece);
    }

    Drawing *parts =
        relate_all(order, rules, error) ? merge_lots(order, rules->options, error) : NULL;

    for (guint i = 0; i < regions->len; i++)
        g_ptr_array_unref(pieces[i].containers);
    return parts;
}

static bool add_region(Drawing *regions, const Element *element, const Path *path,
                       cairo_fill_rule_t rule, double tolerance, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(tolerance);
    Element region = *element;

    cpml_options_set_fill_rule(options, rule);

    /* A clean region needs no fill rule, and a cut line no transform for its pen. */
    region.finish.fill_rule = CAIRO_FILL_RULE_WINDING;
    cairo_matrix_init_identity(&region.finish.pen.shape);
    return drawing_add(regions, &region, cpml_path_remove_overlaps(path, options, error));
}

/* Takes the subpath that starts at `start`, and tells whether it ends where it began. */
static bool take_subpath(const Path *path, int start, Path *subpath)
{
    const cairo_path_data_t *data = path->data;
    int end = start;
    bool is_closed = false;

    do {
        is_closed = data[end].header.type == CAIRO_PATH_CLOSE_PATH;
        end += data[end].header.length;
    } while (end < path->num_data && data[end].header.type != CAIRO_PATH_MOVE_TO);
    *subpath = (Path){CAIRO_STATUS_SUCCESS, path->data + start, end - start};
    return is_closed || hypot(data[end - 1].point.x - data[start + 1].point.x,
                              data[end - 1].point.y - data[start + 1].point.y) <=
                            GAP_SLACK * cpml_path_get_length(subpath, NULL);
}

/* Without a fill, each closed subpath is an outline of its own, whichever way it runs. */
static bool sort_strokes(const Element *element, double tolerance, Drawing *regions, Drawing *lines,
                         GError **error)
{
    g_autoptr(CpmlBuilder) open = cpml_builder_new();
    g_autoptr(CpmlOptions) exact = exact_options(0);
    Path subpath;

    for (int i = 0; i < element->path->num_data; i += subpath.num_data) {
        const guint n_before = regions->len;

        if (take_subpath(element->path, i, &subpath) &&
            !add_region(regions, element, &subpath, element->finish.fill_rule, tolerance, error))
            return false;
        if (regions->len == n_before && subpath.num_data > subpath.data[0].header.length)
            cpml_builder_append_path(open, &subpath);
    }
    return drawing_add(lines, element, cpml_builder_to_path(open, exact, error));
}

static bool sort_element(const Element *element, const cairo_fill_rule_t *rule, double tolerance,
                         Drawing *regions, Drawing *lines, GError **error)
{
    const Finish *finish = &element->finish;
    const guint n_before = regions->len;

    if ((finish->fill != NULL || rule != NULL) &&
        !add_region(regions, element, element->path, rule != NULL ? *rule : finish->fill_rule,
                    tolerance, error))
        return false;
    return regions->len > n_before || finish->stroke == NULL ||
           sort_strokes(element, tolerance, regions, lines, error);
}

Drawing *find_parts(const Drawing *drawing, const cairo_fill_rule_t *rule, double tolerance,
                    Drawing *lines, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(tolerance);
    g_autoptr(Drawing) regions = drawing_new();
    g_autoptr(GArray) sources = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint i = 0; i < drawing->len; i++) {
        if (!sort_element(drawing_at(drawing, i), rule, tolerance, regions, lines, error)) {
            element_blame(drawing_at(drawing, i), error);
            return NULL;
        }
        while (sources->len < regions->len)
            g_array_append_val(sources, i);
    }
    return assemble(regions, (void *)sources->data, &(Rules){WELD_BY_COLOUR, true, options}, error);
}

Drawing *weld_parts(const Drawing *parts, Weld weld, double tolerance, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(tolerance);

    return assemble(parts, NULL, &(Rules){weld, false, options}, error);
}

Path *unite_parts(const Drawing *parts, double tolerance, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(tolerance);
    g_autoptr(Path) all = drawing_to_path(parts, error);

    if (all == NULL || parts->len <= 1)
        return g_steal_pointer(&all);
    return cpml_path_remove_overlaps(all, options, error);
}

CpmlExtents *boxes_of_parts(const Drawing *parts)
{
    CpmlExtents *boxes = g_new0(CpmlExtents, parts->len);

    for (guint i = 0; i < parts->len; i++)
        cpml_path_put_extents(drawing_at(parts, i)->path, &boxes[i], NULL);
    return boxes;
}

Path *parts_near(const Drawing *parts, const CpmlExtents *boxes, const Path *path, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(CpmlOptions) exact = exact_options(0);
    CpmlExtents box = {0};

    /* The margin keeps a part whose border the path only runs along. */
    cpml_path_put_extents(path, &box, NULL);

    const double margin = GAP_SLACK * hypot(box.size.x, box.size.y);

    box.org = (CpmlPair){box.org.x - margin, box.org.y - margin};
    box.size = (CpmlPair){box.size.x + 2 * margin, box.size.y + 2 * margin};
    for (guint i = 0; i < parts->len; i++)
        if (boxes_meet(&box, &boxes[i]))
            cpml_builder_append_path(builder, drawing_at(parts, i)->path);
    return cpml_builder_to_path(builder, exact, error);
}
