/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Following the borders of a graph round into loops.
 *
 * A border goes on by turning from the way back towards decreasing angles, through the inside.
 * Borders alternate in and out round a vertex or a crossing, so contours touch there and never cross. */

#include "region/graph/borders.h"

typedef struct {
    Borders *borders;
    const guint *next; /* from _cpml_graph_link_borders() */
    BorderLoops late;  /* those with busy edges, which are not found in order */
} Follower;

static void link_fan(const Stretches *stretches, const guint *halves, guint n, guint *next)
{
    /* Only a wall can end here, on an edge inside the region. Its border then turns back. */
    if (n == 2) {
        const guint leaving[] = {stretches_leaving(stretches, halves[0]),
                                 stretches_leaving(stretches, halves[1])};

        next[halves[0] ^ 1] = leaving[is_border(stretches, leaving[1])];
        next[halves[1] ^ 1] = leaving[!is_border(stretches, leaving[0])];
        return;
    }

    guint border = NONE;
    for (guint i = 0; i < 2 * n; i++) {
        const guint half = halves[i < n ? i : i - n], leaving = stretches_leaving(stretches, half);

        next[half ^ 1] = border;
        border = is_border(stretches, leaving) ? leaving : border;
    }
}

guint *_cpml_graph_link_borders(const Graph *graph, const Fans *fans)
{
    guint *next = g_new0(guint, 2 * (size_t)graph->edges.n + 1);

    for (guint vertex = 0; vertex < graph->vertices.n; vertex++) {
        link_fan(&graph->stretches, fans->halves + fans->first[vertex],
                 fans->first[vertex + 1] - fans->first[vertex], next);
        progress_tick(graph->progress);
    }
    return next;
}

static inline bool is_free_border(const Stretches *stretches, guint half)
{
    return (stretches->marks[half / 2] >> half % 2 & (MARK_FORWARD_BORDER | MARK_FOLLOWED)) ==
           MARK_FORWARD_BORDER;
}

/* Left, straight on, or right. Writes whether that is along the same edge. */
static inline guint half_after(const Follower *follower, guint half, bool *goes_straight)
{
    const Graph *graph = follower->borders->graph;
    const Crossing *crossing = crossing_behind(graph, half ^ 1);

    *goes_straight = false;
    if (is_edge_end(crossing))
        return follower->next[half_edge_of(graph, half ^ 1) ^ 1];

    const guint is_back = (crossing->toward ^ half) % 2;
    const guint left = 2 * crossing->twin + 2 - is_back, straight = half + 2 - 4 * (half % 2);

    if (is_border(&graph->stretches, left))
        return left;
    *goes_straight = is_border(&graph->stretches, straight);
    return *goes_straight ? straight : 2 * crossing->twin + 1 + is_back;
}

/* Appends the legs from a half-stretch that starts one. False unless they come back to it. */
static bool add_legs(const Follower *follower, guint start, BorderLoop *loop)
{
    Borders *borders = follower->borders;
    const Graph *graph = borders->graph;
    guint half = start, first = start;

    while (half != NONE && is_free_border(&graph->stretches, half) &&
           progress_tick(graph->progress)) {
        const guint last = half;
        bool goes_straight;

        graph->stretches.marks[half / 2] |= (guint8)(MARK_FOLLOWED << half % 2);
        loop->is_crowded |= starts_crowded(graph, half);
        half = half_after(follower, half, &goes_straight);
        if (goes_straight)
            continue;
        *flat_extend(&borders->legs) = (BorderLeg){first, last};
        loop->n_pieces +=
            1 + (guint)ABS((int)(start_item(graph, last ^ 1) - start_item(graph, first)));
        first = half;
    }
    loop->n_legs = borders->legs.n - loop->first;
    return half == start && first == start;
}

/* Returns whether the start of the stretch is earlier in the input than the loop's point, and takes it. */
static bool take_if_earlier(const Graph *graph, guint stretch, BorderLoop *loop, double *time)
{
    const guint source = is_busy(graph, 2 * stretch)
                             ? graph_edge(graph, start_edge(graph, 2 * stretch))->source
                             : start_item(graph, 2 * stretch);
    if (source > loop->source)
        return false;

    const double t = start_time(graph, 2 * stretch);
    if (source == loop->source && t >= *time)
        return false;
    loop->source = source;
    loop->t = (float)(*time = t);
    return true;
}

/* Stretches of runs are in the order of the input, so only a busy leg can be earlier than the one at which
 * the loop was found. Returns whether one is. */
static bool start_at_earliest(const Borders *borders, guint found, BorderLoop *loop)
{
    BorderLeg *legs = borders->legs.at + loop->first;
    guint earliest = NONE;
    double time = 0;

    take_if_earlier(borders->graph, found / 2, loop, &time);
    for (guint i = 0; i < loop->n_legs && loop->is_crowded; i++)
        if (is_busy(borders->graph, legs[i].first) &&
            take_if_earlier(borders->graph, MIN(legs[i].first, legs[i].last) / 2, loop, &time))
            earliest = i;
    if (earliest != NONE)
        _cpml_rotate_array(legs, sizeof *legs, loop->n_legs, earliest + legs[earliest].first % 2);
    return earliest != NONE;
}

/* A loop is found at its lowest stretch. On the way back, that ends a leg. */
static bool follow_loop(Follower *follower, guint found)
{
    Borders *borders = follower->borders;
    BorderLoop loop = {.first = borders->legs.n, .source = NONE};
    bool goes_straight;

    if (!add_legs(follower, found % 2 == 0 ? found : half_after(follower, found, &goes_straight),
                  &loop))
        return false;

    const bool is_late = start_at_earliest(borders, found, &loop) || is_busy(borders->graph, found);
    BorderLoops *loops = is_late ? &follower->late : &borders->loops;

    *flat_extend(loops) = loop;
    return true;
}

static int compare_loops(const void *a, const void *b)
{
    const BorderLoop *x = a, *y = b;

    if (x->source != y->source)
        return x->source < y->source ? -1 : 1;
    return x->t != y->t ? (x->t > y->t) - (x->t < y->t)
                        : (x->first > y->first) - (x->first < y->first);
}

static void merge_loops(BorderLoops *loops, BorderLoops *late)
{
    guint n = loops->n, n_late = late->n;

    if (n_late > 1)
        qsort(late->at, n_late, sizeof *late->at, compare_loops);
    flat_reserve(loops, n + n_late);
    loops->n += n_late;
    while (n_late > 0) {
        BorderLoop *last = &loops->at[n + n_late - 1];

        *last = n > 0 && compare_loops(&loops->at[n - 1], &late->at[n_late - 1]) > 0
                    ? loops->at[--n]
                    : late->at[--n_late];
    }
}

/* But for walls, there are no more legs than this. */
static guint count_borders(const Stretches *stretches)
{
    guint n = 0;

    for (guint i = 0; i < stretches->n; i++)
        n += (stretches->marks[i] & (MARK_FORWARD_BORDER | MARK_BACKWARD_BORDER)) != 0;
    return n;
}

bool _cpml_borders_follow(Borders *borders, Graph *graph, const Fans *fans)
{
    const Stretches *stretches = &graph->stretches;
    g_autofree guint *next = _cpml_graph_link_borders(graph, fans);
    Follower follower = {borders, next, {0}};
    bool is_sound = true;

    *borders = (Borders){.graph = graph, .fans = fans};
    flat_reserve(&borders->legs, count_borders(stretches));
    for (guint i = 0; i < stretches->n && is_sound; i++) {
        const unsigned marks = stretches->marks[i];

        if ((marks & ~marks / MARK_FOLLOWED & (MARK_FORWARD_BORDER | MARK_BACKWARD_BORDER)) == 0)
            continue;

        const Crossing *ahead = &stretches->ends[MIN(i + FETCH_AHEAD, stretches->n - 1)];

        if (!is_edge_end(ahead))
            __builtin_prefetch(&stretches->ends[ahead->twin]);
        for (guint half = 2 * i; half < 2 * i + 2 && is_sound; half++)
            is_sound = !is_free_border(stretches, half) || follow_loop(&follower, half);
    }
    merge_loops(&borders->loops, &follower.late);
    g_free(follower.late.at);
    return is_sound;
}

void _cpml_borders_clear(Borders *borders)
{
    g_free(borders->legs.at);
    g_free(borders->loops.at);
}
