/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Parts that weld form a group, which is painted at the place of one of them, its leader. That takes
 * the others up or down the order of painting, which must not take them past anything that they
 * overlap. */

#include "drawing/parts/weld.h"

#include "containers/box-tree.h"
#include "containers/union-find.h"
#include "drawing/parts/nesting.h"

/* The floor of a group that lies on nothing, and of one that has not been asked yet. */
#define NO_FLOOR (-1)
#define UNKNOWN_FLOOR (-2)

/* Of the progress, roughly: where the holes are known, and where the groups are. */
#define HOLES_FOUND 0.1
#define GROUPS_FORMED 0.4

typedef struct {
    Ring ring; /* first, so that a ring leads back to its member */
    const Part *part;
    double reach; /* of its stroke beyond the line */

    /* For a leader. */
    int floor;       /* the highest place of what the group must stay above */
    bool is_covered; /* something may lie on it, so it cannot rise */
} Member;

typedef struct {
    const Call *call;
    const CpmlOptions *options;
    Member *members; /* in the order of painting */
    guint n;
    size_t *groups; /* a union-find over them */
    BoxTree *tree;  /* of what the members paint */
    BoxTree *outer; /* the same without those that lie in another of their group */
    Welding *welding;
} Welder;

static const Finish *finish_of(const Member *member)
{
    return &member->part->element->finish;
}

static bool is_bare(const Member *member)
{
    return !member->part->is_line && finish_of(member)->fill == NULL;
}

/* Its stroke shows on its fill. */
static bool is_two_tone(const Member *member)
{
    const Finish *finish = finish_of(member);

    return finish->fill != NULL && finish->stroke != NULL && finish->fill != finish->stroke;
}

static bool are_alike(const Member *first, const Member *second)
{
    const Finish *a = finish_of(first), *b = finish_of(second);

    if (first->part->is_line || second->part->is_line || a->fill != b->fill ||
        a->stroke != b->stroke || a->fill_server != b->fill_server)
        return false;
    return a->fill == NULL || (a->opacity * a->fill_opacity == b->opacity * b->fill_opacity);
}

static Member *leader_of(const Welder *welder, const Member *member)
{
    return welder->members + union_find_leader(welder->groups, (size_t)(member - welder->members));
}

static Box painted_box(const Member *member)
{
    return box_inflate(member->ring.region.box, member->reach);
}

static bool lines_meet(Member *a, Member *b)
{
    g_autofree CpmlIntersection *meetings = NULL;
    size_t n_meetings = 0;

    cpml_measure_intersect(measure_of(&a->ring.region), measure_of(&b->ring.region), &meetings,
                           &n_meetings, NULL);
    return n_meetings > 0;
}

static bool is_filled(const Member *member)
{
    return !member->part->is_line && finish_of(member)->fill != NULL;
}

/* Given that their lines do not meet, one point of each subpath tells. */
static bool lies_on_fill(const Path *line, Member *other)
{
    for (CpmlSubpathIter iter = {0}; is_filled(other) && cpml_path_next_subpath(line, &iter, NULL);)
        if (cpml_measure_contains(measure_of(&other->ring.region), &iter.start,
                                  CAIRO_FILL_RULE_WINDING))
            return true;
    return false;
}

/* Whether a line lies on the other's fill, or the strokes bridge the room between the lines. */
static bool paints_overlap(Member *a, Member *b, double reach, bool *do_overlap, GError **error)
{
    g_autoptr(Path) near_b =
        crop_to_box(&a->ring.region, box_inflate(b->ring.region.box, reach), error);
    g_autoptr(Path) near_a =
        near_b != NULL ? crop_to_box(&b->ring.region, box_inflate(a->ring.region.box, reach), error)
                       : NULL;

    if (near_a == NULL)
        return false;
    *do_overlap = lies_on_fill(near_b, b) || lies_on_fill(near_a, a) ||
                  (reach > 0 && near_a->num_data > 0 && near_b->num_data > 0 &&
                   cpml_path_get_distance(near_a, near_b, NULL, NULL, NULL, NULL) <= reach);
    return true;
}

/* Whether it shows which of the two is painted first. */
static bool order_shows(Member *a, Member *b, bool *shows, GError **error)
{
    const bool is_alike = are_alike(a, b);

    *shows = false;
    if (is_alike && !is_two_tone(a))
        return true;
    if (!is_alike && is_filled(a) && is_filled(b)) {
        *shows = relate_regions(&a->ring.region, &b->ring.region) != CPML_RELATION_APART;
        if (*shows || a->reach + b->reach == 0)
            return true;
    } else if (lines_meet(a, b)) {
        *shows = !is_alike;
        return true;
    }
    return paints_overlap(a, b, is_alike ? 0 : a->reach + b->reach, shows, error);
}

/* Only a group of one has no floor yet. Most members never weld, and so need none. */
static bool find_floor(const Welder *welder, Member *member, GError **error)
{
    const Box box = painted_box(member);
    int k = (int)(member - welder->members);

    if (member->floor != UNKNOWN_FLOOR)
        return true;
    member->floor = NO_FLOOR;
    while ((k = _cpml_box_tree_find_last(welder->tree, box, (guint)k)) >= 0) {
        const int place = (int)(leader_of(welder, &welder->members[k]) - welder->members);
        bool shows = false;

        if (place > member->floor && !(call_goes_on(welder->call, error) &&
                                       order_shows(&welder->members[k], member, &shows, error)))
            return false;
        if (shows)
            member->floor = place;
    }
    return true;
}

static void lead(const Welder *welder, Member *leader, const Member *other)
{
    welder->groups[other - welder->members] = (size_t)(leader - welder->members);
    leader->floor = MAX(leader->floor, other->floor);
    leader->is_covered |= other->is_covered;
}

/* Cut lines must weld to be right, wherever that puts them. */
static bool try_to_join(const Welder *welder, Member *a, Member *b, GError **error)
{
    Member *lower = MIN(leader_of(welder, a), leader_of(welder, b)),
           *upper = MAX(leader_of(welder, a), leader_of(welder, b));

    if (lower == upper)
        return true;
    if (welder->welding->ignores_paint) {
        lead(welder, lower, upper);
        return true;
    }
    if (!find_floor(welder, lower, error) || !find_floor(welder, upper, error))
        return false;

    const bool can_sink = upper->floor < lower - welder->members;

    if (!can_sink && !lower->is_covered)
        lead(welder, upper, lower);
    else if (can_sink || is_bare(a))
        lead(welder, lower, upper);
    return true;
}

static bool meet(const Welder *welder, Member *earlier, Member *member, GError **error)
{
    const bool ignores_paint = welder->welding->ignores_paint;

    if (earlier->part->is_line || member->part->is_line ||
        (!ignores_paint && !are_alike(earlier, member)) ||
        leader_of(welder, earlier) == leader_of(welder, member))
        return true;
    if (!call_goes_on(welder->call, error))
        return false;
    if (!ignores_paint && is_two_tone(member)
            ? !lines_meet(earlier, member)
            : relate_regions(&earlier->ring.region, &member->ring.region) == CPML_RELATION_APART)
        return true;
    return try_to_join(welder, earlier, member, error);
}

static void note_alien_hole(Welding *welding, Member *a, Member *b)
{
    Member *outer = a->ring.area > b->ring.area ? a : b, *inner = outer == a ? b : a;

    if (welding->finds_holes && !welding->has_alien_holes && is_bare(a) && is_bare(b) &&
        !are_alike(a, b) && box_holds(outer->ring.region.box, inner->ring.region.box))
        welding->has_alien_holes =
            relate_regions(&inner->ring.region, &outer->ring.region) != CPML_RELATION_APART &&
            !lines_meet(a, b);
}

static bool join_to_earlier(const Welder *welder, guint i, GArray *found, GError **error)
{
    Member *member = &welder->members[i];

    _cpml_box_tree_find(welder->outer, painted_box(member), i, found);
    if (i > 0 && is_bare(member) && is_bare(member - 1) &&
        member->part->element == member[-1].part->element &&
        !try_to_join(welder, member - 1, member, error))
        return false;
    for (guint k = 0; k < found->len; k++)
        if (!meet(welder, &welder->members[g_array_index(found, guint, k)], member, error))
            return false;
    for (guint k = 0; k < found->len; k++) {
        Member *earlier = &welder->members[g_array_index(found, guint, k)];

        if (leader_of(welder, earlier) == leader_of(welder, member))
            continue;
        note_alien_hole(welder->welding, earlier, member);
        if (!are_alike(earlier, member) || is_two_tone(member))
            leader_of(welder, earlier)->is_covered = true;
    }
    return true;
}

static guint count_outer_contours(const Part *part)
{
    guint n = 0;

    if (part->is_line || part->element->finish.stroke == NULL)
        return 0;
    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(part->path, &iter, NULL);) {
        g_autoptr(Path) contour = cpml_path_dup_subpath(part->path, &iter, NULL);

        n += cpml_path_get_area(contour, NULL) > 0;
    }
    return n;
}

guint count_outlines(const Parts *parts)
{
    guint n = 0;

    for (guint i = 0; i < parts->len; i++)
        n += count_outer_contours(part_at(parts, i));
    return n;
}

/* What it lies in or repeats, or NULL. Whatever touches the member touches that too. */
static Member *host_of(const Member *member)
{
    return (Member *)(member->ring.twin != NULL ? member->ring.twin : member->ring.parent);
}

static BoxTree *index_members(const Welder *welder)
{
    g_autofree Box *boxes = g_new(Box, welder->n);

    for (guint i = 0; i < welder->n; i++)
        boxes[i] =
            host_of(&welder->members[i]) == NULL ? painted_box(&welder->members[i]) : box_empty();
    return _cpml_box_tree_new(boxes, welder->n);
}

static bool find_holes(const Welder *welder, GError **error)
{
    g_autoptr(GPtrArray) rings = g_ptr_array_new();

    for (guint i = 0; i < welder->n; i++)
        if (is_bare(&welder->members[i]))
            g_ptr_array_add(rings, &welder->members[i].ring);
    if (!nest_rings(rings, &(NestingRules){.options = welder->options, .call = welder->call},
                    error))
        return false;
    for (guint i = 0; i < welder->n; i++) {
        Member *member = &welder->members[i];
        Member *host = host_of(member);

        if (host != NULL && leader_of(welder, host) != leader_of(welder, member))
            lead(welder, MIN(leader_of(welder, host), leader_of(welder, member)),
                 MAX(leader_of(welder, host), leader_of(welder, member)));
        if (!ring_is_hole(&member->ring) && member->ring.twin == NULL)
            welder->welding->n_outlines += count_outer_contours(member->part);
    }
    return true;
}

static bool form_groups(Welder *welder, ProgressStage whole, GError **error)
{
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(guint));

    welder->tree = index_members(welder);
    progress_enter(welder->call->progress, whole, 0, HOLES_FOUND);
    if (welder->welding->finds_holes && !find_holes(welder, error))
        return false;
    welder->outer = index_members(welder);
    progress_enter(welder->call->progress, whole, HOLES_FOUND, GROUPS_FORMED);

    const ProgressStage stage = progress_stage(welder->call->progress);

    for (guint i = 0; i < welder->n; i++)
        if (!call_enter_item(welder->call, stage, i, welder->n, error) ||
            !join_to_earlier(welder, i, found, error))
            return element_blame(welder->members[i].part->element, error);
    return true;
}

static int by_group_and_depth(gconstpointer first, gconstpointer second, gpointer welder)
{
    const Member *a = *(Member *const *)first, *b = *(Member *const *)second;

    if (leader_of(welder, a) != leader_of(welder, b))
        return leader_of(welder, a) < leader_of(welder, b) ? -1 : 1;
    return (a->ring.depth > b->ring.depth) - (a->ring.depth < b->ring.depth);
}

/* The clean regions of a level wind once round what they cover, so with the holes reversed the sum
 * of all levels is what is left, provided that the regions of each level are united first. */
static Path *merge_group(Member *const *group, guint n, const CpmlOptions *options, GError **error)
{
    if (n == 1)
        return path_clone(group[0]->part->path);

    g_autoptr(CpmlBuilder) levels = cpml_builder_new();

    for (guint i = 0; i < n;) {
        const Ring *first = &group[i]->ring;
        g_autoptr(GPtrArray) paths = g_ptr_array_new();

        for (; i < n && group[i]->ring.depth == first->depth; i++)
            if (group[i]->ring.twin == NULL)
                g_ptr_array_add(paths, group[i]->part->path);

        g_autoptr(Path) level = cpml_path_unite((void *)paths->pdata, paths->len, options, error);

        if (level == NULL || (i == n && first == &group[0]->ring))
            return g_steal_pointer(&level);

        g_autoptr(Path) turned =
            (ring_is_hole(first) ? cpml_path_reverse : cpml_path_copy)(level, options, error);

        if (turned == NULL)
            return NULL;
        cpml_builder_append_path(levels, turned);
    }

    g_autoptr(Path) sum = cpml_builder_to_path(levels, options, error);

    return sum != NULL ? cpml_path_remove_overlaps(sum, options, error) : NULL;
}

static Parts *merge_groups(Welder *welder, GError **error)
{
    g_autoptr(Parts) parts = parts_new();
    g_autoptr(GPtrArray) order = g_ptr_array_new();
    const ProgressStage stage = progress_stage(welder->call->progress);

    for (guint i = 0; i < welder->n; i++)
        g_ptr_array_add(order, &welder->members[i]);
    g_ptr_array_sort_with_data(order, by_group_and_depth, welder);
    for (guint i = 0, n = 0; i < order->len; i += n) {
        Member *const *group = (Member **)order->pdata + i;
        const Member *leader = leader_of(welder, group[0]);

        n = 1;
        while (i + n < order->len && leader_of(welder, group[n]) == leader)
            n++;

        /* A plate has the name of its outline, though its holes are often drawn first. */
        const Part *model = (leader->ring.depth > group[0]->ring.depth ? group[0] : leader)->part;

        progress_enter_items(welder->call->progress, stage, i, n, welder->n);
        if (!call_goes_on(welder->call, error) ||
            !parts_add(parts, model, merge_group(group, n, welder->options, error))) {
            element_blame(model->element, error);
            return NULL;
        }
    }
    return g_steal_pointer(&parts);
}

static void member_init(Member *member, const Part *part)
{
    const Finish *finish = &part->element->finish;

    *member = (Member){ring_of(part->path, finish->stroke), part, .floor = UNKNOWN_FLOOR};
    if (finish->stroke != NULL)
        member->reach = finish->pen.width / 2 * largest_stretch(&finish->pen.shape);
}

Parts *weld_parts(const Call *call, const Parts *parts, Welding *welding, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(call, step_tolerance(call));
    g_autofree Member *members = g_new(Member, parts->len);
    g_autofree size_t *groups = union_find_new(parts->len);
    Welder welder = {call, options, members, parts->len, groups, .welding = welding};
    const ProgressStage whole = progress_stage(call->progress);
    Parts *welded = NULL;

    for (guint i = 0; i < parts->len; i++) {
        member_init(&members[i], part_at(parts, i));
        progress_tick(call->progress);
    }
    if (form_groups(&welder, whole, error)) {
        progress_enter(call->progress, whole, GROUPS_FORMED, 1);
        welded = merge_groups(&welder, error);
    }
    for (guint i = 0; i < parts->len; i++)
        indexed_path_clear(&members[i].ring.region);
    _cpml_box_tree_free(welder.tree);
    _cpml_box_tree_free(welder.outer);
    return welded;
}
