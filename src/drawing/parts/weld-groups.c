/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Parts that weld form a group, which is painted at the place of one of them, its leader. That takes
 * the others up or down the order of painting, which must not take them past anything that they
 * overlap. */

#include "drawing/parts/weld-groups.h"

/* The floor of a group that lies on nothing, and of one that has not been asked yet. */
#define NO_FLOOR (-1)
#define UNKNOWN_FLOOR (-2)

/* Of the progress, roughly: where the holes are known. */
#define HOLES_FOUND 0.1

/* What holds for the members under a node of the tree that have had their turn. It lets a member of a deep
 * stack pass over those below it. Groups only merge, and one that is covered stays so and never rises: so
 * a summary may be out of date, but is never wrong. */
struct Summary {
    int one;      /* of them, if they are all in its group; or NO_MEMBER or MIXED_GROUPS */
    int top;      /* the highest place of their groups, if those are all covered; or UNCOVERED */
    bool has_own; /* some lie in no other member of their group */
};

#define NO_MEMBER (-1)
#define MIXED_GROUPS (-2)
#define UNCOVERED G_MAXINT

/* A member with this many others below it finds its floor, to pass over the rest. */
#define DEEP_STACK 16

Member member_of(const Part *part)
{
    const Finish *finish = &part->element->finish;
    Member member = {ring_of(part->path, finish->stroke), part, .floor = UNKNOWN_FLOOR};

    if (finish->stroke != NULL)
        member.reach = finish->pen.width / 2 * largest_stretch(&finish->pen.shape);
    return member;
}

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

static int place_of(const Welder *welder, const Member *member)
{
    return (int)(leader_of(welder, member) - welder->members);
}

/* What it lies in or repeats, or NULL. Whatever touches the member touches that too. */
static Member *host_of(const Member *member)
{
    return (Member *)(member->ring.twin != NULL ? member->ring.twin : member->ring.parent);
}

static void summarize(const Welder *welder, size_t at, guint n_done)
{
    const BoxNode *node = &welder->tree->boxes->nodes[at];
    Summary *summary = &welder->summaries[at];

    if (!box_node_is_leaf(node)) {
        const Summary a = summary[1], b = welder->summaries[node->link];

        *summary = (Summary){MAX(a.one, b.one), MAX(a.top, b.top), a.has_own || b.has_own};
        if (MIN(a.one, b.one) == MIXED_GROUPS ||
            (MIN(a.one, b.one) >= 0 && leader_of(welder, &welder->members[a.one]) !=
                                           leader_of(welder, &welder->members[b.one])))
            summary->one = MIXED_GROUPS;
    } else if (node->link < n_done) {
        const Member *member = &welder->members[node->link];

        *summary =
            (Summary){(int)node->link,
                      leader_of(welder, member)->is_covered ? place_of(welder, member) : UNCOVERED,
                      host_of(member) == NULL};
    }
}

/* The nodes from one down to a member's leaf. */
static void summarize_down_to(const Welder *welder, size_t at, guint member)
{
    const BoxNode *node = &welder->tree->boxes->nodes[at];

    if (!box_node_is_leaf(node))
        summarize_down_to(
            welder, welder->tree->items[member].leaf < node->link ? at + 1 : node->link, member);
    summarize(welder, at, member + 1);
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

typedef struct {
    const Welder *welder;
    const Member *member;
} FloorSearch;

/* The members of a group are all alike. */
static bool may_raise_floor(void *data, size_t node)
{
    const FloorSearch *search = data;
    const Summary summary = search->welder->summaries[node];

    if (summary.one < 0)
        return summary.top > search->member->floor;

    const Member *one = &search->welder->members[summary.one];

    return place_of(search->welder, one) > search->member->floor &&
           (!are_alike(one, search->member) || is_two_tone(one));
}

/* Only a group of one has no floor yet. Most members never weld, and so need none. */
static bool find_floor(const Welder *welder, Member *member, GError **error)
{
    const BoxFilter filter = {may_raise_floor, &(FloorSearch){welder, member}};
    const guint i = (guint)(member - welder->members);

    if (member->floor != UNKNOWN_FLOOR)
        return true;
    member->floor = NO_FLOOR;
    for (int k = (int)i; (k = path_tree_find_last(welder->tree, i, (guint)k, filter)) >= 0;) {
        const int place = place_of(welder, &welder->members[k]);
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

/* A member's search for the earlier ones that it may join or cover. */
typedef struct {
    const Welder *welder;
    Member *member;
    GArray *nodes; /* that it has entered */
    guint n_met;
    bool has_failed;
    GError **error;
} Visit;

/* It cannot sink to groups below its floor, and they cannot rise if they are covered. */
static bool is_out_of_reach(const Visit *visit, Summary summary)
{
    const Welder *welder = visit->welder;

    return !is_bare(visit->member) && summary.top <= leader_of(welder, visit->member)->floor &&
           summary.top < place_of(welder, visit->member);
}

static bool visit_member(Visit *visit, Member *earlier)
{
    const Welder *welder = visit->welder;

    return meet(welder, earlier, visit->member, visit->error) &&
           (++visit->n_met != DEEP_STACK || welder->welding->ignores_paint ||
            is_bare(visit->member) ||
            find_floor(welder, leader_of(welder, visit->member), visit->error));
}

static bool visit_node(void *data, size_t at)
{
    Visit *visit = data;
    const Welder *welder = visit->welder;
    const BoxNode *node = &welder->tree->boxes->nodes[at];
    const Summary summary = welder->summaries[at];

    if (visit->has_failed || !summary.has_own || is_out_of_reach(visit, summary) ||
        (summary.one >= 0 &&
         leader_of(welder, &welder->members[summary.one]) == leader_of(welder, visit->member)))
        return false;
    g_array_append_val(visit->nodes, at);
    visit->has_failed =
        box_node_is_leaf(node) && !visit_member(visit, &welder->members[node->link]);
    return true;
}

static void lay_on(const Welder *welder, Member *member, Member *earlier)
{
    if (leader_of(welder, earlier) == leader_of(welder, member))
        return;
    note_alien_hole(welder->welding, earlier, member);
    if (!are_alike(earlier, member) || is_two_tone(member))
        leader_of(welder, earlier)->is_covered = true;
}

static bool join_to_earlier(const Welder *welder, guint i, GArray *nodes, GError **error)
{
    Member *member = &welder->members[i];
    Visit visit = {welder, member, g_array_set_size(nodes, 0), .error = error};

    if (i > 0 && is_bare(member) && is_bare(member - 1) &&
        member->part->element == member[-1].part->element &&
        !try_to_join(welder, member - 1, member, error))
        return false;
    path_tree_walk(welder->tree, i, i, (BoxFilter){visit_node, &visit});

    /* Backwards, children come before their parents. */
    for (guint k = nodes->len; k-- > 0 && !visit.has_failed;) {
        const size_t at = g_array_index(nodes, size_t, k);
        const BoxNode *node = &welder->tree->boxes->nodes[at];

        if (box_node_is_leaf(node))
            lay_on(welder, member, &welder->members[node->link]);
        summarize(welder, at, i);
    }
    if (!box_is_empty(member->ring.region.box))
        summarize_down_to(welder, 0, i);
    return !visit.has_failed;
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

static PathTree index_members(const Member *members, guint n)
{
    PathTreeItem *items = g_new(PathTreeItem, n);

    for (guint i = 0; i < n; i++)
        items[i] = (PathTreeItem){.path = &members[i].ring.region, .reach = members[i].reach};
    return path_tree_new(items, n);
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

bool form_groups(Welder welder, ProgressStage whole, GError **error)
{
    g_autoptr(GArray) nodes = g_array_new(FALSE, FALSE, sizeof(size_t));
    g_auto(PathTree) tree = index_members(welder.members, welder.n);
    g_autofree Summary *summaries = g_new(Summary, tree.boxes->n_nodes);

    for (size_t at = 0; at < tree.boxes->n_nodes; at++)
        summaries[at] = (Summary){NO_MEMBER, NO_FLOOR, false};
    welder.tree = &tree;
    welder.summaries = summaries;
    progress_enter(welder.call->progress, whole, 0, HOLES_FOUND);
    if (welder.welding->finds_holes && !find_holes(&welder, error))
        return false;
    progress_enter(welder.call->progress, whole, HOLES_FOUND, GROUPS_FORMED);

    const ProgressStage stage = progress_stage(welder.call->progress);

    for (guint i = 0; i < welder.n; i++)
        if (!call_enter_item(welder.call, stage, i, welder.n, error) ||
            !join_to_earlier(&welder, i, nodes, error))
            return element_blame(welder.members[i].part->element, error);
    return true;
}
