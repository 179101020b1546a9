/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Dropping what a drawing has twice: first the pieces that repeat another whole, which are quick to
 * find however many meet at a point, and then the stretches that repeat part of one. */

#include "geom/intersect/piece-index.h"
#include "ops/join/strands.h"

/* Pieces are looked up by the point at this share of their length: not the middle or an end, which
 * all the spokes of a wheel have in common. */
#define KEY_POS 0.381966

/* A point at a length is good to 1e-8 of the size of a curve; this leaves a margin. */
#define KEY_ERROR 1e-7

/* A repeat is within this part of a piece's length of it, however wide the gap, so that short pieces
 * in a row are not taken for repeats. */
#define SLACK_PER_LENGTH 0.125

/* Two cubics that agree at the ends and at so many steps have no room to part between them. */
#define N_PROBES 8

/* A search gives up after so many other pieces at one point, to stay near-linear. */
#define MAX_STRANGERS 64

/* In slacks. A shorter overlap is only two ends that meet, and a shorter rest is only their gap. */
#define SHORTEST_STRETCH 2

/* Part of a piece that repeats another. */
typedef struct {
    guint piece;
    double from, to;
} Repeat;

typedef struct {
    const Joining *joining;
    const Strand *strands;
    guint n_strands;
    guint *firsts; /* the first piece of each strand, and then the number of pieces */
    Piece *pieces;
    guint *owners;  /* the strand of each piece */
    guint *keepers; /* for a piece that is dropped whole, 1 + the strand of its twin; otherwise 0 */
    SiteTree *keys;
    FLAT_ARRAY(Repeat) repeats;
} RepeatSearch;

static double slack_of(const RepeatSearch *search, const Piece *piece)
{
    return min2(search->joining->gap, SLACK_PER_LENGTH * _cpml_piece_length(piece));
}

static bool lies_along(const Piece *a, const Piece *b, double slack)
{
    for (int i = 1; i < N_PROBES; i++)
        if (_cpml_piece_distance(b, _cpml_piece_point(a, (double)i / N_PROBES)) > slack)
            return false;
    return true;
}

static bool are_twins(const Piece *a, const Piece *b, double slack)
{
    return vec2_distance(piece_start(a), piece_start(b)) <= slack &&
           vec2_distance(piece_end(a), piece_end(b)) <= slack &&
           ((a->kind == PIECE_LINE && b->kind == PIECE_LINE) ||
            (lies_along(a, b, slack) && lies_along(b, a, slack)));
}

typedef struct {
    const Piece *pieces, *piece;
    double slack;
    int *n_strangers;
} TwinSearch;

/* Past the limit it accepts anything, which ends the search. */
static bool accepts_twin(const void *data, guint site)
{
    const TwinSearch *search = data;
    return are_twins(search->piece, &search->pieces[site], search->slack) ||
           ++*search->n_strangers > MAX_STRANGERS;
}

static void mark_twins(RepeatSearch *search, const Piece *piece, guint strand)
{
    int n_strangers = 0;
    const double slack = slack_of(search, piece);
    const TwinSearch twins = {search->pieces, piece, slack, &n_strangers};
    const double key_error = KEY_ERROR * box_diagonal(piece_rough_box(piece));
    const SiteQuery query = {{piece_point_at_pos(piece, KEY_POS), {0, 0}},
                             2 * slack + key_error,
                             0,
                             accepts_twin,
                             &twins};

    for (;;) {
        const guint twin = _cpml_site_tree_find(search->keys, &query, INFINITY);
        if (twin == NO_SITE || n_strangers > MAX_STRANGERS)
            return;
        search->keepers[twin] = strand + 1;
        _cpml_site_tree_remove(search->keys, twin);
    }
}

static bool repeats_one_strand(const RepeatSearch *search, guint strand)
{
    guint keeper = 0;

    for (guint i = search->firsts[strand]; i < search->firsts[strand + 1]; i++) {
        if (_cpml_piece_is_point(&search->pieces[i]))
            continue;
        if (search->keepers[i] == 0 || (keeper != 0 && search->keepers[i] != keeper))
            return false;
        keeper = search->keepers[i];
    }
    return keeper != 0;
}

/* A strand does not repeat itself, and a closed one is kept or dropped as a whole. */
static void keep_strand(RepeatSearch *search, guint strand)
{
    const guint first = search->firsts[strand], end = search->firsts[strand + 1];
    const bool is_closed = search->strands[strand].chain.is_closed;
    const bool is_dropped =
        !(is_closed && search->joining->shares_edges) && repeats_one_strand(search, strand);

    for (guint i = first; i < end; i++) {
        _cpml_site_tree_remove(search->keys, i);
        if (is_dropped || is_closed)
            search->keepers[i] = is_dropped;
    }
    for (guint i = first; i < end && progress_tick(search->joining->progress); i++) {
        const Piece *piece = &search->pieces[i], reversed = piece_reversed(piece);
        if (search->keepers[i] == 0 && !_cpml_piece_is_point(piece)) {
            mark_twins(search, piece, strand);
            mark_twins(search, &reversed, strand);
        }
    }
}

/* Of two that repeat each other, the one that is best joined already is kept; then the earlier. */
static int rank_of(const Strand *strand)
{
    if (strand->chain.is_closed)
        return 0;
    return strand->chain.n_pieces > 1 ? 1 : 2;
}

static void find_twins(RepeatSearch *search)
{
    const guint n = search->firsts[search->n_strands];
    Progress *progress = search->joining->progress;
    g_autofree Site *sites = g_new0(Site, n);

    for (guint i = 0; i < n && progress_tick(progress); i++)
        sites[i].point = piece_point_at_pos(&search->pieces[i], KEY_POS);

    search->keys = _cpml_site_tree_new(sites, n, 0, progress);
    for (int rank = 0; rank < 3; rank++)
        for (guint i = 0; i < search->n_strands && progress_tick(progress); i++)
            if (rank_of(&search->strands[i]) == rank)
                keep_strand(search, i);
    g_clear_pointer(&search->keys, _cpml_site_tree_free);
}

/* A stretch that two pieces share runs between two of their four ends. */
static void add_shared_stretch(RepeatSearch *search, guint index, const Piece *kept, double slack)
{
    const Piece *piece = &search->pieces[index];
    Repeat repeat = {index, 1, 0};

    for (int end = 0; end < 2; end++) {
        const Vec2 tip = _cpml_piece_point(kept, end);
        const double times[] = {end, _cpml_piece_closest_time(piece, tip)};
        const bool is_shared[] = {_cpml_piece_distance(kept, _cpml_piece_point(piece, end)) <=
                                      slack,
                                  vec2_distance(_cpml_piece_point(piece, times[1]), tip) <= slack};

        for (int i = 0; i < 2; i++)
            if (is_shared[i])
                repeat = (Repeat){index, min2(repeat.from, times[i]), max2(repeat.to, times[i])};
    }
    if (repeat.from >= repeat.to)
        return;

    const Piece part = _cpml_piece_part(piece, repeat.from, repeat.to);
    if (_cpml_piece_length(&part) > SHORTEST_STRETCH * slack && lies_along(&part, kept, slack))
        *flat_extend(&search->repeats) = repeat;
}

typedef struct {
    RepeatSearch *search;
    guint piece;
    Vec2 point;
    double slack;
    int n_strangers;
} StretchProbe;

static bool meet_probe(void *data, size_t other)
{
    StretchProbe *probe = data;
    RepeatSearch *search = probe->search;
    const guint pieces[] = {probe->piece, (guint)other};
    const Strand *a = &search->strands[search->owners[pieces[0]]];
    const Strand *b = &search->strands[search->owners[pieces[1]]];
    const bool is_other_kept = rank_of(a) != rank_of(b) ? rank_of(b) < rank_of(a) : b < a;

    if (a != b && search->keepers[other] == 0 && !(is_other_kept ? a : b)->chain.is_closed &&
        _cpml_piece_distance(&search->pieces[other], probe->point) <= probe->slack)
        add_shared_stretch(search, pieces[!is_other_kept], &search->pieces[pieces[is_other_kept]],
                           min2(probe->slack, slack_of(search, &search->pieces[other])));
    return ++probe->n_strangers < MAX_STRANGERS;
}

static int compare_repeats(const void *first, const void *second)
{
    const Repeat *a = first, *b = second;
    return a->piece != b->piece ? (a->piece > b->piece) - (a->piece < b->piece)
                                : (a->from > b->from) - (a->from < b->from);
}

/* Each shared stretch holds an end of one piece, so a point a little way in from each end finds it. */
static void find_shared_stretches(RepeatSearch *search)
{
    const guint n = search->firsts[search->n_strands];
    g_autoptr(PieceIndex) index =
        _cpml_index_new_watched(search->pieces, n, search->joining->progress);

    for (guint i = 0; i < n && progress_tick(search->joining->progress); i++) {
        const Piece *piece = &search->pieces[i];
        const double slack = slack_of(search, piece);

        for (int end = 0; end < 2 && search->keepers[i] == 0 && slack > 0; end++) {
            const double inset = SHORTEST_STRETCH * slack / _cpml_piece_length(piece);
            StretchProbe probe = {search, i, piece_point_at_pos(piece, fabs(end - inset)), slack,
                                  0};

            _cpml_index_visit_box(index, box_inflate((Box){probe.point, probe.point}, slack),
                                  meet_probe, &probe);
        }
    }
    if (search->repeats.n > 1)
        qsort(search->repeats.at, search->repeats.n, sizeof(Repeat), compare_repeats);
}

/* Only those lose stretches. */
static bool has_open_strand(const Strand *strands, guint n)
{
    for (guint i = 0; i < n; i++)
        if (!strands[i].chain.is_closed)
            return true;
    return false;
}

/* What is left of a piece beside a repeat, unless it is no more than the gap to that. */
static void add_rest(const RepeatSearch *search, guint index, double from, double to,
                     PieceOrigin origin, StrandSet *result)
{
    const Piece part = _cpml_piece_part(&search->pieces[index], from, max2(from, to));

    if (_cpml_piece_length(&part) > slack_of(search, &search->pieces[index]))
        strand_set_add_piece(result, part, origin);
}

/* Takes the strand's repeats, which start at `next`. */
static void add_remains(const RepeatSearch *search, guint index, guint *next, StrandSet *result)
{
    const Strand *strand = &search->strands[index];

    for (guint i = search->firsts[index]; i < search->firsts[index + 1]; i++) {
        const PieceOrigin origin = strand->origins[i - search->firsts[index]];
        const guint first = *next;
        double from = 0;

        for (; *next < search->repeats.n && search->repeats.at[*next].piece == i; ++*next) {
            add_rest(search, i, from, search->repeats.at[*next].from, origin, result);
            strand_set_end(result, strand, false);
            from = max2(from, search->repeats.at[*next].to);
        }
        search->joining->is_cut[origin.subpath] |= search->keepers[i] != 0 || *next > first;
        if (search->keepers[i] != 0)
            strand_set_end(result, strand, false);
        else if (*next > first)
            add_rest(search, i, from, 1, origin, result);
        else
            strand_set_add_piece(result, search->pieces[i], origin);
    }
    strand_set_end(result, strand, strand->chain.is_closed);
}

void _cpml_join_drop_repeats(const Joining *joining, const Strand *strands, guint n,
                             StrandSet *result)
{
    g_autofree guint *firsts = g_new0(guint, n + 1);
    for (guint i = 0; i < n; i++)
        firsts[i + 1] = firsts[i] + (guint)strands[i].chain.n_pieces;

    g_autofree Piece *pieces = g_new(Piece, firsts[n]);
    g_autofree guint *owners = g_new(guint, firsts[n]);
    g_autofree guint *keepers = g_new0(guint, firsts[n]);
    for (guint i = 0; i < n; i++) {
        for (guint k = firsts[i]; k < firsts[i + 1]; k++) {
            pieces[k] = strands[i].chain.pieces[k - firsts[i]];
            owners[k] = i;
        }
    }

    RepeatSearch search = {joining, strands, n, firsts, pieces, owners, .keepers = keepers};
    if (n > 1)
        find_twins(&search);
    if (n > 1 && has_open_strand(strands, n))
        find_shared_stretches(&search);
    for (guint i = 0, next = 0; i < n && progress_tick(joining->progress); i++)
        add_remains(&search, i, &next, result);
    g_free(search.repeats.at);
}
