/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which loose end is joined to which.
 *
 * Ends that are much nearer to each other than the strands there are long form a fork, and pair off
 * straightest first. Those that are left pair off nearest first. So a row of strands that are
 * shorter than the gap is followed one by one, and none is skipped. */

#include "containers/union-find.h"
#include "ops/join/strands.h"

/* A fork is at most this part of a strand wide, so it never holds both ends of a straight one. A
 * loop is closed across no more than this part of its length. */
#define FORK_PER_LENGTH 0.5

typedef struct {
    guint n_ends;
    double gap;
    Site *sites;
    double *reaches; /* how far each end looks for a mate */
    double *lengths; /* for a loose end, that of all the strands joined behind it */
    guint *far_ends; /* and the loose end at the other side of them */
    guint *mates;
    Progress *progress;
} Ends;

Vec2 _cpml_strand_heading(const Strand *strands, guint end, double tolerance)
{
    const Chain *strand = &strands[end / 2].chain;
    const Vec2 tip = strand_end_point(strands, end);

    for (size_t i = 0; i < strand->n_pieces; i++) {
        const Piece piece = end % 2 == 0
                                ? strand->pieces[i]
                                : piece_reversed(&strand->pieces[strand->n_pieces - 1 - i]);
        if (piece.kind == PIECE_ARC && piece.arc.length > tolerance)
            return piece.arc.direction;
        for (int j = 1; j < (piece.kind == PIECE_CUBIC ? 4 : 2); j++)
            if (vec2_distance(piece.cubic.p[j], tip) > tolerance)
                return vec2_unit(vec2_sub(piece.cubic.p[j], tip));
    }
    return vec2_unit(vec2_sub(strand_end_point(strands, end ^ 1), tip));
}

static SiteTree *tree_of_loose_ends(const Ends *ends, double cluster_size)
{
    g_autofree bool *is_loose = g_new(bool, ends->n_ends);
    for (guint end = 0; end < ends->n_ends; end++)
        is_loose[end] = ends->mates[end] == NO_SITE && ends->lengths[end] > 0;
    return _cpml_site_tree_new_of(ends->sites, is_loose, ends->n_ends, cluster_size,
                                  ends->progress);
}

static double mean_reach(const Ends *ends)
{
    double sum = 0;
    for (guint end = 0; end < ends->n_ends; end++)
        sum += ends->reaches[end];
    return sum / MAX(ends->n_ends, 1);
}

/* Each end reaches no farther than the fork of any strand within that reach. */
static void find_reaches(Ends *ends, const Strand *strands)
{
    for (guint end = 0; end < ends->n_ends; end++)
        ends->sites[end].feature = vec2(min2(FORK_PER_LENGTH * ends->lengths[end], ends->gap), 0);

    g_autoptr(SiteTree) tree = tree_of_loose_ends(ends, 0);
    for (guint end = 0; end < ends->n_ends && progress_tick(ends->progress); end++) {
        const bool is_point = ends->lengths[end] == 0;
        if (strands[end / 2].chain.is_closed)
            continue;

        const double own = ends->sites[end].feature.x;
        const SiteQuery query = {
            {ends->sites[end].point, {0, 0}}, is_point ? ends->gap : own, 1, NULL, NULL};
        const guint shorter = _cpml_site_tree_find(tree, &query, is_point ? INFINITY : own);
        ends->reaches[end] = shorter == NO_SITE ? own : site_cost(&query, &ends->sites[shorter]);
        if (is_point && shorter != NO_SITE)
            ends->mates[end] = ABSORBED;
    }
}

typedef struct {
    const Ends *ends;
    guint end;
} MateSearch;

static bool accepts_mate(const void *data, guint other)
{
    const MateSearch *search = data;
    const Ends *ends = search->ends;
    const guint end = search->end;
    const double distance = vec2_distance(ends->sites[end].point, ends->sites[other].point);

    return other != end && distance <= ends->reaches[other] &&
           (other != ends->far_ends[end] || distance <= FORK_PER_LENGTH * ends->lengths[end]);
}

static void join_ends(Ends *ends, guint a, guint b)
{
    const guint far_a = ends->far_ends[a], far_b = ends->far_ends[b];
    ends->mates[a] = b;
    ends->mates[b] = a;
    ends->far_ends[far_a] = far_b;
    ends->far_ends[far_b] = far_a;
    ends->lengths[far_a] = ends->lengths[far_b] = ends->lengths[a] + ends->lengths[b];
}

/* Each end on the trail is the best mate of the one before, at an ever lower cost. Two that are
 * each other's best are a pair that taking the cheapest first would make too. */
static void follow_trail(Ends *ends, SiteTree *tree, GArray *trail, double point_weight)
{
    const guint end = g_array_index(trail, guint, trail->len - 1);
    if (!_cpml_site_tree_holds(tree, end)) {
        g_array_set_size(trail, trail->len - 1);
        return;
    }

    const MateSearch search = {ends, end};
    const SiteQuery query = {{ends->sites[end].point, vec2_negate(ends->sites[end].feature)},
                             ends->reaches[end],
                             point_weight,
                             accepts_mate,
                             &search};
    const guint before = trail->len > 1 ? g_array_index(trail, guint, trail->len - 2) : NO_SITE;
    const bool has_offer = _cpml_site_tree_holds(tree, before) && accepts_mate(&search, before);
    const guint better = _cpml_site_tree_find(
        tree, &query, has_offer ? site_cost(&query, &ends->sites[before]) : INFINITY);

    if (better != NO_SITE) {
        g_array_append_val(trail, better);
        return;
    }
    _cpml_site_tree_remove(tree, end);
    if (has_offer) {
        _cpml_site_tree_remove(tree, before);
        join_ends(ends, end, before);
    }
}

static void pair_off(Ends *ends, double point_weight)
{
    g_autoptr(SiteTree) tree = tree_of_loose_ends(ends, 2 * mean_reach(ends));
    g_autoptr(GArray) trail = g_array_new(FALSE, FALSE, sizeof(guint));

    for (guint end = 0; end < ends->n_ends; end++) {
        g_array_append_val(trail, end);
        while (trail->len > 0) {
            if (!progress_step(ends->progress, end, ends->n_ends))
                return;
            follow_trail(ends, tree, trail, point_weight);
        }
    }
}

static double loose_length(const Chain *strand)
{
    double length = 0;
    for (size_t i = 0; i < strand->n_pieces && !strand->is_closed; i++)
        length += _cpml_piece_length(&strand->pieces[i]);
    return length;
}

typedef struct {
    const Ends *ends;
    Vec2 point;
} ForkSearch;

static bool reaches_fork(const void *data, guint other)
{
    const ForkSearch *search = data;
    return vec2_distance(search->point, search->ends->sites[other].point) <=
           search->ends->reaches[other];
}

static void unite_forks(const Ends *ends, size_t *junctions)
{
    g_autoptr(SiteTree) tree = tree_of_loose_ends(ends, 0);

    for (guint end = 0; end < ends->n_ends && progress_tick(ends->progress); end++) {
        const ForkSearch search = {ends, ends->sites[end].point};
        const SiteQuery query = {
            {search.point, {0, 0}}, ends->reaches[end], 0, reaches_fork, &search};

        if (!_cpml_site_tree_holds(tree, end))
            continue;
        for (guint other = end; other != NO_SITE;
             other = _cpml_site_tree_find(tree, &query, INFINITY)) {
            _cpml_site_tree_remove(tree, other);
            union_find_unite(junctions, end, other);
        }
    }
}

guint *_cpml_join_find_mates(const Joining *joining, const Strand *strands, guint n_strands,
                             size_t *junctions)
{
    const guint n = 2 * n_strands;
    const double gap = joining->gap;
    g_autofree Site *sites = g_new0(Site, n);
    g_autofree double *reaches = g_new0(double, n);
    g_autofree double *lengths = g_new0(double, n);
    g_autofree guint *far_ends = g_new(guint, n);
    Ends ends = {n, gap, sites, reaches, lengths, far_ends, g_new(guint, n), joining->progress};

    for (guint end = 0; end < n; end++) {
        sites[end].point = strand_end_point(strands, end);
        lengths[end] = end % 2 == 0 ? loose_length(&strands[end / 2].chain) : lengths[end - 1];
        far_ends[end] = end ^ 1;
        ends.mates[end] = NO_SITE;
    }
    find_reaches(&ends, strands);
    for (guint end = 0; end < n; end++)
        sites[end].feature = vec2(0, 0);
    if (junctions != NULL)
        unite_forks(&ends, junctions);
    for (guint end = 0; end < n; end++)
        sites[end].feature = _cpml_strand_heading(strands, end, joining->tolerance);
    pair_off(&ends, 0);

    for (guint end = 0; end < n; end++) {
        sites[end].feature = vec2(0, 0);
        reaches[end] = gap;
    }
    pair_off(&ends, 1);
    for (guint end = 0; junctions != NULL && end < n; end++)
        if (ends.mates[end] < ABSORBED)
            union_find_unite(junctions, end, ends.mates[end]);
    return ends.mates;
}
