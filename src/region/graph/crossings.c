/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Crossings of lines, sorted along their edges. A heap of long lines has thousands on each, spread
 * evenly, so they are dealt into buckets.
 *
 * Round each crossing, a line has a *shadow*: its part that is within the screening's reach of the other.
 * A third line near a crossing crosses both of its lines, so two shadows overlap on each of the three.
 * Where none do, a result has nothing to sieve or to settle. */

#include "region/graph/graph.h"

#include <string.h>

/* Buckets for each crossing of an edge. With as many as this, few share one. */
#define BUCKETS_PER_CROSSING 2

/* No more than this, on an edge or in a bucket, are left to an insertion sort. */
#define FEW_CROSSINGS 8

/* Room for the crossings of any one line. */
typedef struct {
    Crossing *copy;
    guint *ends;
    double *shadows; /* as times */
} Scratch;

static void make_arrays(Stretches *stretches, guint n_edges, guint n_crossings)
{
    const guint n = n_edges + 2 * n_crossings;
    const size_t room = (size_t)n + 1;
    Crossing *ends = g_malloc(room * (sizeof(Crossing) + 1) + (n_edges + 1) * sizeof(guint));
    guint *first = (guint *)(ends + room);
    guint8 *marks = (guint8 *)(first + n_edges + 1);

    memset(marks, 0, room);
    ends[0] = (Crossing){1, NONE, NONE};
    *stretches = (Stretches){ends + 1, NULL, marks + 1, first, n, n_crossings};
    first[n_edges] = n;
    /* cppcheck-suppress memleak ; the block is freed through the place after its first */
}

void _cpml_stretches_clear(Stretches *stretches)
{
    if (stretches->ends != NULL)
        g_free(stretches->ends - 1);
    g_free(stretches->gains);
    *stretches = (Stretches){0};
}

/* A counting sort: each count becomes the end of its item's share, and falls to the start as that
 * fills. Returns the most on one item. */
static guint deal_to_items(const Graph *graph, const LineCrossing *found, guint n, guint *starts)
{
    const guint n_items = graph->n_sources + graph->pieces.n;
    Crossing *ends = graph->stretches.ends;
    Progress *progress = graph->progress;
    guint most = 0;

    for (guint i = 0; i < n; i++) {
        starts[found[i].line]++;
        starts[found[i].toward / 2]++;
    }
    for (guint edge = 0; edge < graph->edges.n; edge++)
        starts[graph_item(graph, edge, 1)]++;
    for (guint item = 0, sum = 0; item <= n_items; item++) {
        most = MAX(most, starts[item]);
        starts[item] = sum += starts[item];
    }
    for (guint edge = 0; edge < graph->edges.n; edge++)
        ends[--starts[graph_item(graph, edge, 1)]] = (Crossing){1, NONE, edge};
    for (guint i = 0; i < n; i++) {
        const LineCrossing c = found[i];
        const guint own = --starts[c.line], other = --starts[c.toward / 2];

        __builtin_prefetch(&ends[starts[found[MIN(i + FETCH_AHEAD, n - 1)].line]] - 1);
        __builtin_prefetch(&ends[starts[found[MIN(i + FETCH_AHEAD, n - 1)].toward / 2]] - 1);
        ends[own] = (Crossing){c.t[0], other, c.toward};
        ends[other] = (Crossing){c.t[1], own, 2 * c.line + !(c.toward % 2)};
        progress_tick(progress);
    }
    return most;
}

static int compare_crossings(const void *a, const void *b)
{
    const Crossing *x = a, *y = b;
    return (x->t > y->t) - (x->t < y->t);
}

static inline guint bucket_of(const Crossing *crossing, guint n_buckets)
{
    return MIN((guint)(int)(crossing->t * n_buckets), n_buckets - 1);
}

/* Leaves them all but sorted. */
static void deal_to_buckets(Crossing *at, guint n, const Scratch *scratch)
{
    const guint n_buckets = BUCKETS_PER_CROSSING * n;
    guint *ends = scratch->ends, fullest = 0;

    memcpy(scratch->copy, at, n * sizeof *at);
    memset(ends, 0, n_buckets * sizeof *ends);
    for (guint i = 0; i < n; i++)
        ends[bucket_of(&at[i], n_buckets)]++;
    for (guint i = 0, sum = 0; i < n_buckets; i++) {
        const guint count = ends[i];
        fullest = MAX(fullest, count);
        ends[i] = sum;
        sum += count;
    }
    for (guint i = 0; i < n; i++)
        at[ends[bucket_of(&scratch->copy[i], n_buckets)]++] = scratch->copy[i];
    for (guint i = 0, first = 0; fullest > FEW_CROSSINGS && i < n_buckets; first = ends[i++])
        if (ends[i] - first > FEW_CROSSINGS)
            qsort(at + first, ends[i] - first, sizeof *at, compare_crossings);
}

static void sort_by_insertion(Crossing *at, guint n)
{
    for (guint i = 1; i < n; i++) {
        const Crossing crossing = at[i];
        guint place = i;
        for (; place > 0 && at[place - 1].t > crossing.t; place--)
            at[place] = at[place - 1];
        at[place] = crossing;
    }
}

static void sort_along_line(Crossing *ends, guint first, guint end, const Scratch *scratch)
{
    if (end - first > FEW_CROSSINGS)
        deal_to_buckets(ends + first, end - first, scratch);
    sort_by_insertion(ends + first, end - first);
    for (guint place = first; place < end; place++) {
        __builtin_prefetch(&ends[ends[MIN(place + FETCH_AHEAD, end - 1)].twin]);
        ends[ends[place].twin].twin = place;
    }
}

static void split_both(Graph *graph, const LineCrossing *crossing, Vec2 point)
{
    const guint vertex = _cpml_point_hash_add(&graph->vertices, point);

    graph_add_split(graph, item_edge(graph, crossing->line), vertex, crossing->t[0]);
    graph_add_split(graph, item_edge(graph, crossing->toward / 2), vertex, crossing->t[1]);
}

void _cpml_graph_split_at(Graph *graph, const LineCrossing *crossing)
{
    split_both(graph, crossing,
               lines_crossing_point(&item_piece(graph, crossing->line)->line, crossing->t[0],
                                    &item_piece(graph, crossing->toward / 2)->line));
}

static bool give_vertex(Graph *graph, guint item, const Crossing *crossing)
{
    const LineCrossing found = {
        item, crossing->toward, {crossing->t, graph->stretches.ends[crossing->twin].t}};

    if (MIN(item, crossing->toward / 2) < graph->n_sources)
        return false;
    split_both(graph, &found, graph_crossing_point(graph, crossing));
    return true;
}

/* As a time on the own line: how far from a crossing the other line is still within a unit of it. */
static inline double unit_shadow(const Graph *graph, Vec2 own, const Crossing *crossing)
{
    const Line *other = &item_piece(graph, crossing->toward / 2)->line;
    const Vec2 across = vec2_sub(other->to, other->from);

    return vec2_sum_abs(across) / fabs(vec2_cross(own, across));
}

/* Two crossings may be one, or in the other order, if either line passes within the blur of the other's. The
 * first test holds at any plain angle. */
static bool split_close_crossings(Graph *graph, guint item, guint first, guint end)
{
    const Crossing *ends = graph->stretches.ends;
    const Line *line = &item_piece(graph, item)->line;
    const Vec2 own = vec2_sub(line->to, line->from);
    const double least_gap = 2 * (graph->vertices.radius + CROSSING_MARGINS * graph->margin);

    for (const Crossing *crossing = ends + first + 1; crossing < ends + end; crossing++) {
        const double gap = crossing->t - crossing[-1].t;

        if (G_UNLIKELY(gap * vec2_max_abs(own) < least_gap) &&
            gap <=
                BLUR_MARGINS * graph->margin *
                    (unit_shadow(graph, own, crossing - 1) + unit_shadow(graph, own, crossing)) &&
            !(give_vertex(graph, item, crossing - 1) && give_vertex(graph, item, crossing)))
            return false;
    }
    return true;
}

static inline void mark_crowded(const Stretches *stretches, guint stretch)
{
    stretches->marks[stretch - 1] |= MARK_CROWDED;
    stretches->marks[stretch] |= MARK_CROWDED;
}

/* Marks both ends of each stretch where the shadow of one end meets any from the other side. */
static void find_crowds(const Graph *graph, guint item, guint first, guint end, double *shadows)
{
    const Stretches *stretches = &graph->stretches;
    const Crossing *at = stretches->ends + first;
    const Line *line = &item_piece(graph, item)->line;
    const Vec2 own = vec2_sub(line->to, line->from);
    const double reach = graph->screening->reach;
    double until = -INFINITY, since = INFINITY;

    for (guint i = 0; i < end - first; i++) {
        shadows[i] = reach * unit_shadow(graph, own, &at[i]);
        if (G_UNLIKELY(at[i].t - shadows[i] <= until) && i > 0)
            mark_crowded(stretches, first + i);
        until = max2(until, at[i].t + shadows[i]);
    }
    for (guint i = end - first - 1; i > 0; i--) {
        since = min2(since, at[i].t - shadows[i]);
        if (G_UNLIKELY(at[i - 1].t + shadows[i - 1] >= since))
            mark_crowded(stretches, first + i);
    }
}

static bool order_edge(Graph *graph, guint edge, const guint *starts, const Scratch *scratch)
{
    const guint last = graph_item(graph, edge, 1);

    for (guint item = graph_item(graph, edge, 0); item <= last; item++) {
        const guint first = starts[item], end = starts[item + 1] - (item == last);

        if (end - first < 2)
            continue;
        sort_along_line(graph->stretches.ends, first, end, scratch);
        if (!split_close_crossings(graph, item, first, end))
            return false;
        if (graph->n_runs > 0)
            find_crowds(graph, item, first, end, scratch->shadows);
        if (!progress_ticks(graph->progress, end - first))
            break;
    }
    return true;
}

static inline Winding item_step(const Graph *graph, guint item)
{
    return item < graph->n_sources ? (Winding){{item < graph->n_first, item >= graph->n_first}}
                                   : graph_edge(graph, item_edge(graph, item))->step;
}

/* Sums the gains, and shares marks with the twins, which are now all in their places. Passing the other line
 * from its left to its right loses its step. Returns the next edge's first stretch. */
static guint walk_edge(const Graph *graph, guint edge, guint first)
{
    const Stretches stretches = graph->stretches;
    Winding gain = {{0, 0}};

    stretches.first[edge] = first;
    for (guint place = first;; place++) {
        const Crossing *crossing = &stretches.ends[place];

        stretches.gains[place] = gain;
        stretches.marks[place] |= edge < graph->n_runs ? 0 : MARK_BUSY;
        if (is_edge_end(crossing))
            return place + 1;
        if (G_UNLIKELY(stretches.marks[place] & MARK_CROWDED))
            stretches.marks[crossing->twin] |= MARK_CROWDED;
        gain = winding_add(gain, item_step(graph, crossing->toward / 2),
                           2 * (int)(crossing->toward % 2) - 1);
    }
}

static bool file_crossings(Graph *graph, const LineCrossing *found, guint n)
{
    g_autofree guint *starts = g_new0(guint, graph->n_sources + graph->pieces.n + 1);
    const size_t most = deal_to_items(graph, found, n, starts);
    g_autofree Crossing *block =
        g_malloc(most * (sizeof(Crossing) + sizeof(double) + BUCKETS_PER_CROSSING * sizeof(guint)));
    double *shadows = (double *)(block + most);
    const Scratch scratch = {block, (void *)(shadows + most), shadows};

    for (guint edge = 0; edge < graph->edges.n && progress_tick(graph->progress); edge++)
        if (!order_edge(graph, edge, starts, &scratch))
            return false;
    return true;
}

bool _cpml_graph_make_stretches(Graph *graph, const LineCrossing *found, guint n)
{
    make_arrays(&graph->stretches, graph->edges.n, n);
    return n == 0 || file_crossings(graph, found, n);
}

void _cpml_graph_walk_stretches(Graph *graph)
{
    Stretches *stretches = &graph->stretches;

    stretches->gains = g_new(Winding, stretches->n + 1);
    for (guint edge = 0, first = 0; edge < graph->edges.n && progress_tick(graph->progress);
         edge++) {
        if (stretches->n_crossings == 0)
            stretches->ends[edge] = (Crossing){1, NONE, edge};
        first = walk_edge(graph, edge, first);
    }
}

guint _cpml_graph_stretch_at(const Graph *graph, guint item, double t)
{
    const Stretches *stretches = &graph->stretches;
    const guint edge = item_edge(graph, item);
    guint low = stretches->first[edge], high = stretches->first[edge + 1] - 1;

    while (low < high) {
        const guint middle = low + (high - low) / 2;
        const guint other = crossing_item(stretches, &stretches->ends[middle]);

        if (other < item || (other == item && stretches->ends[middle].t < t))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
