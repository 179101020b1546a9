/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/cutting/kerf-checks.h"

#include "drawing/parts/path-tree.h"

/* A line whose ends are no farther apart than this share of its length was probably meant as a loop. */
#define NEAR_LOOP 0.1

/* Parts that are laid out a kerf apart, to share a cut, may be nearer by this share of it. */
#define SPACING_SLACK 1e-2

/* Of the square of the kerf: more than a mitred corner is rounded by, and less than a notch that is half
 * a kerf wide and a tenth deep. */
#define LEAST_SLOT (1.0 / 32)

/* Of the kerf: what is thinner is no slot, but the error of growing there and back. */
#define SLOT_TOLERANCE (1.0 / 64)

/* It brings back every corner of more than about a degree. */
#define REGROWN_MITER_LIMIT 100

static void check_names(const Kerf *kerf, const bool *chosen,
                        const char *(*name_of)(const Element *element), CpmlWarning code)
{
    const Drawing *elements = kerf->drawing->elements;
    const char *first = NULL;

    for (guint i = 0; i < elements->len; i++) {
        const char *name = chosen[i] ? name_of(drawing_at(elements, i)) : NULL;

        first = first != NULL ? first : name;
        if (name != NULL && name != first) {
            warn(kerf->call->warnings, code, first);
            warn(kerf->call->warnings, code, name);
        }
    }
}

void check_colours(const Kerf *kerf, const bool *chosen)
{
    check_names(kerf, chosen, element_colour, CPML_WARNING_SEVERAL_COLORS);
}

/* In SVG any named group counts as a layer, and most are just parts. */
void check_layers(const Kerf *kerf, const bool *chosen)
{
    if (!page_has_edges(&kerf->drawing->page))
        check_names(kerf, chosen, element_layer, CPML_WARNING_SEVERAL_LAYERS);
}

typedef struct {
    const Kerf *kerf;
    IndexedPath outline;
} OutlineSearch;

static bool lies_outside(void *data, size_t item)
{
    OutlineSearch *search = data;
    CutContour *contour = search->kerf->contours->pdata[item];

    return !box_holds(search->outline.box, contour->ring.region.box) ||
           relate_regions(&contour->ring.region, &search->outline) != CPML_RELATION_WITHIN;
}

/* By each of its subpaths, since a stroke that was made a fill is a ring round its holes. */
static bool holds_part(const Kerf *kerf, const BoxTree *parts, const Path *path)
{
    bool is_clear = true;

    for (CpmlSubpathIter iter = {0}; is_clear && cpml_path_next_subpath(path, &iter, NULL);) {
        g_autoptr(Path) subpath = cpml_path_dup_subpath(path, &iter, NULL);
        OutlineSearch search = {kerf, indexed_path_of(subpath)};

        is_clear = _cpml_box_tree_visit(parts, search.outline.box, lies_outside, &search);
        indexed_path_clear(&search.outline);
    }
    return !is_clear;
}

/* A fill over the whole page is a background. */
void check_filled_outlines(const Kerf *kerf, const bool *chosen)
{
    const Drawing *elements = kerf->drawing->elements;
    const CpmlExtents page = page_extents(&kerf->drawing->page);
    g_autofree Box *boxes = g_new(Box, kerf->contours->len + 1);

    for (guint i = 0; i < kerf->contours->len; i++) {
        const Ring *ring = kerf->contours->pdata[i];

        boxes[i] = ring->depth == 0 ? ring->region.box : box_empty();
    }

    g_autoptr(BoxTree) parts = _cpml_box_tree_new(boxes, kerf->contours->len);
    for (guint i = 0;
         i < elements->len && !warning_is_full(kerf->call->warnings, CPML_WARNING_FILLED_OUTLINE) &&
         progress_tick(kerf->call->progress);
         i++) {
        const Element *element = drawing_at(elements, i);
        if (chosen[i] || element->finish.fill == NULL)
            continue;

        const Box box = box_of_path(element->path);
        if (!(page_has_edges(&kerf->drawing->page) &&
              holds_to_rounding(box, box_from_extents(&page))) &&
            holds_part(kerf, parts, element->path))
            kerf_warn_at(kerf, CPML_WARNING_FILLED_OUTLINE, element, box_center(box), NULL);
    }
}

/* Whether it runs through the material from one place on a contour to another. */
static bool divides_part(const Kerf *kerf, const CpmlMeasure *contours, const CpmlSubpathIter *line,
                         const CpmlPair *middle)
{
    const double reach = kerf->reach + 2 * kerf->border_margin;
    const int contour = find_subpath_near(contours, line->start, reach);

    return contour >= 0 && contour == find_subpath_near(contours, line->end, reach) &&
           cpml_measure_contains(contours, middle, CAIRO_FILL_RULE_EVEN_ODD);
}

static void check_open_line(const Kerf *kerf, const CpmlMeasure *contours, const Element *owner,
                            const Path *path, const CpmlSubpathIter *iter)
{
    g_autoptr(Path) line = cpml_path_dup_subpath(path, iter, NULL);
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(line, NULL);
    const double length = cpml_measure_get_length(measure),
                 gap = cpml_pair_distance(&iter->start, &iter->end);
    CpmlPair middle = iter->start;

    cpml_measure_put_point(measure, length / 2, &middle);
    if (divides_part(kerf, contours, iter, &middle)) {
        kerf_warn_at(kerf, CPML_WARNING_SHARED_EDGE, owner, vec2_from_pair(&middle), NULL);
    } else if (gap > kerf->reach && gap <= NEAR_LOOP * length) {
        char number[G_ASCII_DTOSTR_BUF_SIZE];
        g_autofree char *remark =
            g_strconcat(" of ", g_ascii_formatd(number, sizeof number, "%.3g", gap), NULL);

        kerf_warn_at(kerf, CPML_WARNING_NEAR_LOOP, owner,
                     vec2_lerp(vec2_from_pair(&iter->start), vec2_from_pair(&iter->end), 0.5),
                     remark);
    } else {
        kerf_warn_at(kerf, CPML_WARNING_UNMOVED_LINES, owner, vec2_from_pair(&middle), NULL);
    }
}

bool check_open_lines(Kerf *kerf, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (guint i = 0; kerf->open_lines->len > 0 && i < kerf->contours->len; i++) {
        const CutContour *contour = kerf->contours->pdata[i];

        if (contour->ring.twin == NULL)
            cpml_builder_append_path(builder, contour->region);
    }

    g_autoptr(CpmlMeasure) contours = measure_builder(kerf, builder, error);
    for (guint i = 0; contours != NULL && i < kerf->open_lines->len; i++) {
        const JoinedLine *line = kerf->open_lines->pdata[i];

        for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(line->path, &iter, NULL) &&
                                         progress_tick(kerf->call->progress);) {
            check_open_line(kerf, contours, kerf_owner(kerf, line), line->path, &iter);
            kerf->report.n_open_lines++;
        }
    }
    return contours != NULL;
}

/* A notch that is flush with an edge looks like the floor of a box among its flaps. One that overhangs
 * can only be a notch. */
bool check_holes_at_edges(const Kerf *kerf, GError **error)
{
    for (guint i = 0; i < kerf->contours->len && progress_tick(kerf->call->progress); i++) {
        Ring *ring = kerf->contours->pdata[i];
        g_autofree CpmlIntersection *contacts = NULL;
        size_t n_contacts = 0;

        if (!ring_is_hole(ring) || ring->twin != NULL)
            continue;
        if (!cpml_measure_intersect(measure_of(&ring->region), measure_of(&ring->parent->region),
                                    &contacts, &n_contacts, error))
            return false;
        if (n_contacts > 0 &&
            relate_regions(&ring->region, &ring->parent->region) == CPML_RELATION_WITHIN)
            kerf_warn_of(kerf, CPML_WARNING_HOLE_AT_EDGE, (const CutContour *)ring);
    }
    return true;
}

/* Warns if a part is too near to a larger contour. Returns whether it is, or -1 on an error. */
static int check_pair(const Kerf *kerf, const CutContour *part, Ring *other, GError **error)
{
    g_autoptr(Path) near =
        crop_to_box(&other->region, box_inflate(part->ring.region.box, kerf->width), error);
    CpmlPair point, point2;

    if (near == NULL || near->num_data == 0)
        return near != NULL ? 0 : -1;

    const double distance =
        cpml_path_get_distance(part->region, near, &point, &point2, kerf->call->exact, error);
    if (distance < 0 || distance >= (1 - SPACING_SLACK) * kerf->width)
        return distance < 0 ? -1 : 0;
    kerf_warn_at(kerf, CPML_WARNING_TOUCHING_PARTS, kerf_owner(kerf, part->line),
                 vec2_from_pair(&point), NULL);
    return 1;
}

/* The parts lie in one hole, or in none, and are sorted by falling area. */
static bool check_siblings(const Kerf *kerf, CutContour *const *parts, guint n, GError **error)
{
    const ProgressStage stage = progress_stage(kerf->call->progress);
    PathTreeItem *items = g_new(PathTreeItem, n);
    int found = 0;

    for (guint i = 0; i < n; i++)
        items[i] = (PathTreeItem){.path = &parts[i]->ring.region, .reach = kerf->width / 2};

    g_auto(PathTree) tree = path_tree_new(items, n);
    for (guint i = 0;
         i < n && found >= 0 && !warning_is_full(kerf->call->warnings, CPML_WARNING_TOUCHING_PARTS);
         i++) {
        const Ring *ring = &parts[i]->ring;

        if (!call_enter_item(kerf->call, stage, i, n, error))
            return false;
        found = ring->parent != NULL ? check_pair(kerf, parts[i], ring->parent, error) : 0;
        for (int k = (int)i;
             found == 0 && (k = path_tree_find_last(&tree, i, (guint)k, (BoxFilter){0})) >= 0;)
            found = check_pair(kerf, parts[i], &parts[k]->ring, error);
    }
    return found >= 0;
}

/* Parts that overlap have a warning of their own. */
bool check_spacing(const Kerf *kerf, GError **error)
{
    const ProgressStage stage = progress_stage(kerf->call->progress);
    g_autoptr(GPtrArray) families =
        g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) by_parent = g_hash_table_new(NULL, NULL);

    for (guint i = 0; kerf->width > 0 && i < kerf->contours->len; i++) {
        Ring *ring = kerf->contours->pdata[i];
        if (ring_is_hole(ring) || ring->twin != NULL || ring->crosses)
            continue;

        if (!g_hash_table_contains(by_parent, ring->parent)) {
            g_ptr_array_add(families, g_ptr_array_new());
            g_hash_table_insert(by_parent, ring->parent, families->pdata[families->len - 1]);
        }
        g_ptr_array_add(g_hash_table_lookup(by_parent, ring->parent), ring);
    }
    for (guint i = 0; i < families->len; i++) {
        const GPtrArray *family = families->pdata[i];

        progress_enter_items(kerf->call->progress, stage, i, 1, families->len);
        if (!check_siblings(kerf, (CutContour *const *)family->pdata, family->len, error))
            return false;
    }
    return true;
}

/* The waste that moving a contour and moving it back does not return is where the cutter has no room. */
static Path *find_uncut_waste(const Kerf *kerf, const CutContour *contour, const Path *region,
                              const CpmlOptions *options, GError **error)
{
    const bool is_hole = ring_is_hole(&contour->ring);
    g_autoptr(Path) back =
        cpml_path_grow(contour->moved, -kerf_distance(kerf, contour), options, error);
    if (back == NULL)
        return NULL;
    return cpml_path_combine(is_hole ? region : back, is_hole ? back : region,
                             CPML_PATH_OP_DIFFERENCE, options, error);
}

bool check_slots(const Kerf *kerf, const CutContour *contour, const Path *region, GError **error)
{
    if (kerf->width == 0 || warning_is_full(kerf->call->warnings, CPML_WARNING_VANISHED_SLOT))
        return true;

    const double least = LEAST_SLOT * kerf->width * kerf->width;
    g_autoptr(CpmlOptions) options = exact_options(
        kerf->call, fmax(SLOT_TOLERANCE * kerf->width, kerf_tolerance(kerf, region, 1)));
    g_autoptr(Path) hull = cpml_path_hull(region, options, error);
    if (hull == NULL || area_of(hull) - area_of(region) <= least)
        return hull != NULL;

    cpml_options_set_miter_limit(options, REGROWN_MITER_LIMIT);

    g_autoptr(Path) waste = find_uncut_waste(kerf, contour, region, options, error);
    for (CpmlSubpathIter iter = {0}; waste != NULL && cpml_path_next_subpath(waste, &iter, NULL);) {
        g_autoptr(Path) slot = cpml_path_dup_subpath(waste, &iter, NULL);

        if (cpml_path_get_area(slot, NULL) > least)
            kerf_warn_at(kerf, CPML_WARNING_VANISHED_SLOT, kerf_owner(kerf, contour->line),
                         box_center(box_of_path(slot)), NULL);
    }
    return waste != NULL;
}

/* Without a size or a viewBox, the page is only what a browser would show. */
void check_page(const Kerf *kerf)
{
    const Page *page = &kerf->drawing->page;

    if (!page_has_edges(page) || (node_get(page->root, "viewBox") == NULL &&
                                  isnan(page->sides[0].pixels + page->sides[1].pixels)))
        return;
    for (guint i = 0; i < kerf->joiner->lines->len && progress_tick(kerf->call->progress); i++) {
        const JoinedLine *line = joined_line_at(kerf->joiner, i);
        const Box box = box_of_path(line->path);

        if (!box_is_empty(box) && !drawing_page_holds(kerf->drawing, box))
            kerf_warn_at(kerf, CPML_WARNING_OFF_PAGE, kerf_owner(kerf, line), box_center(box),
                         NULL);
    }
}
