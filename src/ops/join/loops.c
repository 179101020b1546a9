/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which loops to close, where more than two ends meet.
 *
 * The open strands are the edges of a graph. Always taking the next edge round each junction traces
 * its faces, and each face is parted into simple loops. Those are taken from the smallest up, as long
 * as their edges are free. Strands that lie on each other are one edge, which can be taken as often
 * as it was drawn: once for the part on each side of it. */

#include "containers/union-find.h"
#include "ops/join/strands.h"

/* Taking loops leaves edges that may form others. Each round costs as much as the first, and what is
 * left after these is still joined, straightest first. */
#define MAX_ROUNDS 8

/* Among the strands between two junctions, a repeat is looked for this far back. */
#define MAX_PARALLELS 16

typedef struct {
    size_t junctions[2];
    double area, length; /* the area lies between it and its chord */
    guint next_copy;     /* another strand that lies on it, or NO_SITE */
    guint n_free;        /* of its copies, itself among them; 0 for all but the first */
    bool is_taken;       /* this very strand is on a loop */
} LoopEdge;

typedef struct {
    guint first, n; /* among the entries */
    double area;
} CandidateLoop;

typedef struct {
    const Joining *joining;
    const Strand *strands;
    guint n_strands;
    LoopEdge *edges;
    guint *mates;

    /* Of one round. An entry is the end at which a loop enters an edge. */
    FLAT_ARRAY(guint) entries;
    FLAT_ARRAY(CandidateLoop) loops;
} LoopFinder;

static size_t junction_of(const LoopFinder *finder, guint end)
{
    return finder->edges[end / 2].junctions[end % 2];
}

static void measure_edges(LoopFinder *finder, size_t *junctions)
{
    for (guint i = 0; i < finder->n_strands && progress_tick(finder->joining->progress); i++) {
        const Chain chain = finder->strands[i].chain;
        LoopEdge *edge = &finder->edges[i];

        *edge = (LoopEdge){{union_find_leader(junctions, 2 * (size_t)i),
                            union_find_leader(junctions, 2 * (size_t)i + 1)},
                           .next_copy = NO_SITE};
        for (size_t k = 0; k < chain.n_pieces && !chain.is_closed; k++) {
            edge->area += _cpml_piece_area(&chain.pieces[k], piece_start(chain.pieces));
            edge->length += _cpml_piece_length(&chain.pieces[k]);
        }
        edge->n_free = edge->length > 0;
    }
}

static int compare_junction_pairs(gconstpointer first, gconstpointer second, gpointer edges)
{
    const size_t *a = ((const LoopEdge *)edges)[*(const guint *)first].junctions;
    const size_t *b = ((const LoopEdge *)edges)[*(const guint *)second].junctions;

    if (MIN(a[0], a[1]) != MIN(b[0], b[1]))
        return MIN(a[0], a[1]) < MIN(b[0], b[1]) ? -1 : 1;
    return (MAX(a[0], a[1]) > MAX(b[0], b[1])) - (MAX(a[0], a[1]) < MAX(b[0], b[1]));
}

/* For edges between the same two junctions: whether the loop of the two is no wider than the gap. */
static bool lie_on_each_other(const LoopFinder *finder, const LoopEdge *a, const LoopEdge *b)
{
    const double between =
        a->junctions[0] == b->junctions[0] ? a->area - b->area : a->area + b->area;

    return a->junctions[0] != a->junctions[1] &&
           fabs(between) <= finder->joining->gap * a->length &&
           fabs(a->length - b->length) <= 2 * finder->joining->gap;
}

static void gather_copies(LoopFinder *finder)
{
    g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(guint));
    LoopEdge *edges = finder->edges;

    for (guint i = 0; i < finder->n_strands; i++)
        if (edges[i].n_free > 0)
            g_array_append_val(order, i);
    g_array_sort_with_data(order, compare_junction_pairs, edges);

    guint *sorted = (void *)order->data;
    for (guint i = 0, n_firsts = 0; i < order->len; i++) {
        const guint strand = sorted[i];

        for (guint k = n_firsts; k-- > 0 && n_firsts - k <= MAX_PARALLELS &&
                                 compare_junction_pairs(&sorted[k], &strand, edges) == 0;) {
            LoopEdge *first = &edges[sorted[k]];
            if (lie_on_each_other(finder, first, &edges[strand])) {
                edges[strand].next_copy = first->next_copy;
                edges[strand].n_free = 0;
                first->next_copy = strand;
                first->n_free++;
                break;
            }
        }
        if (edges[strand].n_free > 0)
            sorted[n_firsts++] = strand;
    }
}

typedef struct {
    size_t junction;
    double angle;
    guint end;
} EdgeEnd;

static int compare_edge_ends(const void *first, const void *second)
{
    const EdgeEnd *a = first, *b = second;

    if (a->junction != b->junction)
        return a->junction < b->junction ? -1 : 1;
    return a->angle != b->angle ? (a->angle > b->angle) - (a->angle < b->angle)
                                : (a->end > b->end) - (a->end < b->end);
}

/* For each end of a free edge, the next round its junction; NO_SITE for the others. For g_free(). */
static guint *order_junctions(const LoopFinder *finder)
{
    const guint n_ends = 2 * finder->n_strands;
    g_autofree EdgeEnd *ends = g_new(EdgeEnd, n_ends + 1);
    guint *next = g_new0(guint, n_ends + 1), n = 0;

    for (guint end = 0; end < n_ends; end++) {
        next[end] = NO_SITE;
        if (finder->edges[end / 2].n_free > 0) {
            const Vec2 heading =
                _cpml_strand_heading(finder->strands, end, finder->joining->tolerance);
            ends[n++] = (EdgeEnd){junction_of(finder, end), atan2(heading.y, heading.x), end};
        }
    }
    qsort(ends, n, sizeof *ends, compare_edge_ends);
    for (guint i = 0, first = 0; i < n; i++) {
        const bool is_last = i + 1 == n || ends[i + 1].junction != ends[i].junction;
        next[ends[i].end] = ends[is_last ? first : i + 1].end;
        first = is_last ? i + 1 : first;
    }
    return next;
}

/* One that is no wider than the gap encloses nothing; so it is with an edge walked there and back. */
static void add_candidate(LoopFinder *finder, const guint *entries, guint n)
{
    const Vec2 origin = strand_end_point(finder->strands, entries[0]);
    double area = 0, length = 0;

    for (guint i = 0; i < n; i++) {
        const LoopEdge *edge = &finder->edges[entries[i] / 2];
        const Vec2 from = vec2_sub(strand_end_point(finder->strands, entries[i]), origin);
        const Vec2 to = vec2_sub(strand_end_point(finder->strands, entries[i] ^ 1), origin);

        area += vec2_cross(from, to) / 2 + (entries[i] % 2 == 0 ? edge->area : -edge->area);
        length += edge->length;
    }
    if (fabs(area) <= finder->joining->gap * length / 2 ||
        (n == 2 && entries[0] / 2 == entries[1] / 2))
        return;
    *flat_extend(&finder->loops) = (CandidateLoop){finder->entries.n, n, fabs(area)};
    for (guint i = 0; i < n; i++)
        *flat_extend(&finder->entries) = entries[i];
}

/* Walks a face, and takes a loop off the trail whenever that comes back to a junction. `places` has
 * 1 + the place on the trail at which each junction is left, or 0. */
static void trace_face(LoopFinder *finder, guint start, guint *next, guint *trail, guint *places)
{
    guint n = 0;

    for (guint entry = start;
         next[entry ^ 1] != NO_SITE && progress_tick(finder->joining->progress);) {
        const guint arrival = entry ^ 1;

        trail[n++] = entry;
        places[junction_of(finder, entry)] = n;
        entry = next[arrival];
        next[arrival] = NO_SITE;

        const guint place = places[junction_of(finder, arrival)];
        if (place > 0)
            add_candidate(finder, trail + place - 1, n - place + 1);
        while (place > 0 && n >= place)
            places[junction_of(finder, trail[--n])] = 0;
    }
}

static int compare_areas(const void *first, const void *second)
{
    const CandidateLoop *a = first, *b = second;
    return a->area != b->area ? (a->area > b->area) - (a->area < b->area)
                              : (a->first > b->first) - (a->first < b->first);
}

static void find_candidates(LoopFinder *finder)
{
    const guint n_ends = 2 * finder->n_strands;
    g_autofree guint *next = order_junctions(finder);
    g_autofree guint *trail = g_new(guint, n_ends + 1);
    g_autofree guint *places = g_new0(guint, n_ends + 1);

    finder->entries.n = finder->loops.n = 0;
    for (guint end = 0; end < n_ends; end++)
        trace_face(finder, end, next, trail, places);
    if (finder->loops.n > 1)
        qsort(finder->loops.at, finder->loops.n, sizeof *finder->loops.at, compare_areas);
}

/* Takes a copy of each edge from the counts, if all have one left. */
static bool claim(const LoopFinder *finder, const CandidateLoop *loop, guint *n_free)
{
    const guint *entries = finder->entries.at + loop->first;

    for (guint i = 0; i < loop->n; i++)
        if (n_free[entries[i] / 2] == 0)
            return false;
    for (guint i = 0; i < loop->n; i++)
        n_free[entries[i] / 2]--;
    return true;
}

/* Programs write one outline after another, so its own copy is the one nearest to its other edges. */
static guint take_copy(LoopFinder *finder, guint entry, guint neighbour)
{
    LoopEdge *edges = finder->edges;
    guint best = NO_SITE, n_seen = 0;

    for (guint copy = entry / 2; copy != NO_SITE && n_seen < MAX_PARALLELS;
         copy = edges[copy].next_copy) {
        n_seen += !edges[copy].is_taken;
        if (!edges[copy].is_taken &&
            (best == NO_SITE || ABS((int)copy - (int)neighbour) < ABS((int)best - (int)neighbour)))
            best = copy;
    }
    edges[best].is_taken = true;
    edges[entry / 2].n_free--;
    return best == entry / 2 ? entry
                             : 2 * best + (edges[best].junctions[0] != junction_of(finder, entry));
}

static void close_loop(LoopFinder *finder, const CandidateLoop *loop)
{
    guint *entries = finder->entries.at + loop->first;
    guint own = entries[0] / 2;

    for (guint i = 0; i < loop->n; i++)
        own = finder->edges[entries[i] / 2].next_copy == NO_SITE ? entries[i] / 2 : own;
    for (guint i = 0; i < loop->n; i++)
        entries[i] = take_copy(finder, entries[i], own);
    for (guint i = 0; i < loop->n; i++) {
        const guint leaving = entries[i] ^ 1, entry = entries[(i + 1) % loop->n];
        finder->mates[leaving] = entry;
        finder->mates[entry] = leaving;
    }
}

static guint *count_free(const LoopFinder *finder)
{
    guint *n_free = g_new(guint, finder->n_strands + 1);

    for (guint i = 0; i < finder->n_strands; i++)
        n_free[i] = finder->edges[i].n_free;
    return n_free;
}

/* Where two parts share an edge that is drawn once, closing one leaves the other open. Marks the
 * leaders of the clusters of loops in which that happens. For g_free(). */
static bool *find_short_clusters(const LoopFinder *finder, size_t *clusters)
{
    g_autofree guint *n_free = count_free(finder);
    bool *is_short = g_new0(bool, finder->n_strands + 1);

    for (const CandidateLoop *loop = finder->loops.at; loop != flat_end(&finder->loops); loop++) {
        claim(finder, loop, n_free);
        for (guint i = 1; i < loop->n; i++)
            union_find_unite(clusters, finder->entries.at[loop->first] / 2,
                             finder->entries.at[loop->first + i] / 2);
    }
    for (guint i = 0; i < finder->entries.n; i++) {
        const guint edge = finder->entries.at[i] / 2;
        is_short[union_find_leader(clusters, edge)] |= n_free[edge] == finder->edges[edge].n_free;
    }
    return is_short;
}

/* For cut lines such a cluster is closed from the outside in, so that all its parts keep a border. */
static bool close_candidates(LoopFinder *finder)
{
    g_autofree size_t *clusters = union_find_new(finder->n_strands);
    g_autofree bool *is_short =
        finder->joining->shares_edges ? find_short_clusters(finder, clusters) : NULL;
    g_autofree guint *n_free = count_free(finder);
    g_autofree bool *is_claimed = g_new0(bool, finder->loops.n + 1);
    const guint n = finder->loops.n;

    for (guint i = n; is_short != NULL && i-- > 0;)
        if (is_short[union_find_leader(clusters,
                                       finder->entries.at[finder->loops.at[i].first] / 2)])
            is_claimed[i] = claim(finder, &finder->loops.at[i], n_free);
    for (guint i = 0; i < n; i++)
        is_claimed[i] = is_claimed[i] || claim(finder, &finder->loops.at[i], n_free);
    for (guint i = 0; i < n; i++)
        if (is_claimed[i])
            close_loop(finder, &finder->loops.at[i]);
    return n > 0;
}

guint *_cpml_join_find_loops(const Joining *joining, const Strand *strands, guint n,
                             size_t *junctions)
{
    g_autofree LoopEdge *edges = g_new0(LoopEdge, n + 1);
    LoopFinder finder = {joining, strands, n, edges, .mates = g_new(guint, 2 * (size_t)n + 1)};

    for (guint end = 0; end < 2 * n; end++)
        finder.mates[end] = NO_SITE;
    measure_edges(&finder, junctions);
    gather_copies(&finder);
    for (int round = 0; round < MAX_ROUNDS && progress_look(joining->progress); round++) {
        find_candidates(&finder);
        if (progress_is_cancelled(joining->progress) || !close_candidates(&finder))
            break;
    }
    g_free(finder.entries.at);
    g_free(finder.loops.at);
    return finder.mates;
}
