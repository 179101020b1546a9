/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A tidy path must come back as it is, although a fit of it might save a piece that a fit of its
 * source could not. So a row counts as tidy if no fit mends a fault in it, and no close fit saves a
 * piece. Any other is fitted within the whole tolerance, and that fit again until it counts as tidy. In
 * the rare case that this strays from the source, it starts anew with another share of the tolerance. */

#include "cpml/cpml-simplify.h"

#include "geom/fit/distance-bound.h"
#include "geom/intersect/piece-index.h"
#include "ops/nodes/tidy-fit.h"
#include "ops/nodes/tidy-nodes.h"

/* Of the tolerance. The larger the share of a close fit, the fewer needless nodes it lets pass, and
 * the more often a result does not count as tidy. Of 5,000 grown glyphs, 0.85 left 19 such, and 0.7 two;
 * this left none of 15,000, for a thousandth more pieces. */
#define CLOSE_SHARE 0.6

/* Of the tolerance, for the first fit of each attempt. The last ones leave room for a close fit. */
static const double ATTEMPTS[] = {1, 0.85, 0.93, 0.7, 0.5, 0.3, 0.14, 0.05};

/* A row of this many pieces may have one to spare. Each stretch of it can gain one by luck, so on a
 * long row refitting would not end before it had strayed. */
#define PIECES_PER_SPARE 32

/* Each saves a piece, and nearly always one is enough. */
#define MOST_REFITS 6

/* In tolerances: the lack of a node is a fault at an extreme that stands out by this. A fit moves both
 * an extreme and the nodes round it, and must not make a fault of what it passed over. */
#define FAULT_PROMINENCE 2

static bool is_level(const Piece *piece, double t, Vec2 level)
{
    return piece->kind != PIECE_CUBIC || vec2_cross(_cpml_piece_direction(piece, t), level) == 0;
}

static size_t count_misplaced_extremes(const Redrawing *redrawing, Chain row)
{
    const double tolerance = redrawing->tolerance;
    TidyNodes nodes = {0};
    size_t count = 0;

    _cpml_find_tidy_nodes(redrawing, row, (NodeRule){0, 0, FAULT_PROMINENCE * tolerance}, &nodes);
    for (guint i = row.is_closed; i < nodes.n; i++) {
        const TidyNode *node = &nodes.at[i];
        const size_t after = node->places[0].piece, n = row.n_pieces;

        count += node->kind == NODE_EXTREME &&
                 (node->places[0].t > 0 || !is_level(&row.pieces[after % n], 0, node->level) ||
                  !is_level(&row.pieces[(after + n - 1) % n], 1, node->level));
    }
    g_free(nodes.at);
    return count;
}

typedef struct {
    size_t n_faults, n_pieces;
} Score;

static Score score_of(const Redrawing *redrawing, Chain chain)
{
    Score score = {0, chain.n_pieces};
    if (chain.n_pieces == 0)
        return (Score){G_MAXSIZE, 0};

    g_auto(PieceList) row;
    score.n_pieces -= chain.is_closed && _cpml_piece_is_point(&chain.pieces[chain.n_pieces - 1]);
    piece_list_init(&row);
    for (const Piece *piece = chain.pieces; piece < chain.pieces + score.n_pieces; piece++) {
        score.n_faults += _cpml_piece_is_untidy(redrawing, piece);
        if (!_cpml_piece_is_point(piece))
            piece_list_add(&row, *piece);
    }
    if (row.n > 0)
        score.n_faults +=
            count_misplaced_extremes(redrawing, (Chain){row.pieces, row.n, chain.is_closed});
    return score;
}

static bool is_better(Score a, Score b)
{
    return a.n_faults != b.n_faults ? a.n_faults < b.n_faults : a.n_pieces < b.n_pieces;
}

/* Sets the list to the fit. */
static Score try_fit(const Redrawing *redrawing, Chain chain, double share, PieceList *fit)
{
    fit->n = 0;
    _cpml_tidy_fit(redrawing, chain, share, fit);
    return score_of(redrawing, (Chain){fit->pieces, fit->n, chain.is_closed});
}

/* Sets the list to a fit that is better than the chain, and returns its share of the tolerance; or 0 if
 * the chain counts as tidy. */
static double find_better(const Redrawing *redrawing, Chain chain, PieceList *fit)
{
    const Score own = score_of(redrawing, chain);
    const Score worthwhile = {own.n_faults, own.n_pieces - own.n_pieces / PIECES_PER_SPARE};

    if (is_better(try_fit(redrawing, chain, CLOSE_SHARE, fit), worthwhile))
        return CLOSE_SHARE;
    return own.n_faults > 0 && try_fit(redrawing, chain, 1, fit).n_faults < own.n_faults ? 1 : 0;
}

static void set_pieces(PieceList *list, const PieceList *from)
{
    list->n = 0;
    _cpml_piece_list_append(list, from->pieces, from->n);
}

static Place nearest_place(const PieceIndex *index, Vec2 point)
{
    const Nearest nearest = _cpml_index_nearest(index, point);
    return (Place){nearest.item, nearest.t};
}

/* A proof that a fit is within the tolerance of the chain: each piece is so of what lies between the
 * points that are nearest to its ends, and those stretches go along all of the chain. */
static bool is_near(const Redrawing *redrawing, Chain chain, const PieceList *fit)
{
    g_autoptr(PieceIndex) index = _cpml_index_new(chain.pieces, chain.n_pieces);
    const size_t n = chain.n_pieces;
    Place from = chain.is_closed ? nearest_place(index, piece_start(fit->pieces)) : (Place){0};
    size_t n_passed = 0;
    g_auto(PieceList) source;

    piece_list_init(&source);
    for (const Piece *piece = fit->pieces; piece < fit->pieces + fit->n; piece++) {
        const bool is_end = !chain.is_closed && piece + 1 == fit->pieces + fit->n;
        const Place to = is_end ? (Place){n - 1, 1} : nearest_place(index, piece_end(piece));
        const Place end = place_after(from, to, n);

        source.n = 0;
        for (size_t i = from.piece; i <= end.piece; i++)
            piece_list_add(&source, part_between_places(&chain.pieces[i % n], i, from, end));
        if (!_cpml_pieces_follow(source.pieces, source.n, piece,
                                 redrawing->tolerance * _cpml_spots_share(redrawing->spots, piece),
                                 redrawing->progress))
            return false;
        n_passed += end.piece - from.piece;
        from = to;
    }
    return n_passed == n - !chain.is_closed;
}

/* Replaces the fit by better ones while those are near the chain, as they are without proof until the
 * shares add up to 1. Returns whether it counts as tidy. */
static bool settle(const Redrawing *redrawing, Chain chain, double spent, PieceList *fit)
{
    g_auto(PieceList) better;

    piece_list_init(&better);
    for (int i = 0; i < MOST_REFITS; i++) {
        const double share =
            find_better(redrawing, (Chain){fit->pieces, fit->n, chain.is_closed}, &better);
        if (share == 0)
            return true;
        spent += share;
        if (spent > 1 && !is_near(redrawing, chain, &better))
            break;
        set_pieces(fit, &better);
    }
    return false;
}

static void tidy_chain(const Redrawing *redrawing, Chain chain, PieceList *result)
{
    Progress *progress = redrawing->progress;
    const ProgressStage stage = progress_stage(progress);
    g_auto(PieceList) fit;

    piece_list_init(&fit);
    progress_enter(progress, stage, 0, 0);
    if (find_better(redrawing, chain, &fit) == 0)
        return;

    const Score own = score_of(redrawing, chain);
    for (size_t i = 0; i < G_N_ELEMENTS(ATTEMPTS); i++) {
        progress_enter(progress, stage, 0, 1);
        if (!is_better(try_fit(redrawing, chain, ATTEMPTS[i], &fit), own))
            continue;

        const bool is_tidy = settle(redrawing, chain, ATTEMPTS[i], &fit);
        if (is_tidy || result->n == 0)
            set_pieces(result, &fit);
        if (is_tidy)
            return;
    }
}

/**
 * cpml_path_tidy:
 * @path: a path
 * @options: (nullable): the tolerance and keep_arcs
 * @error: return location for an error
 *
 * Redraws a path within the tolerance with the nodes that a type designer would draw, as a font or an
 * icon needs after a stroke, a growth or a boolean.
 *
 * - There is a node at each corner, at both ends of a straight side, which is one line, and at each
 *   horizontal or vertical extreme that stands out by more than the tolerance. There are few others.
 * - The handles at an extreme are exactly level, and smooth joints stay smooth.
 * - No primitive is shorter than the tolerance, unless its subpath is, or it takes that to keep the
 *   tolerance or to avoid a crossing. Corners that are nearer than that become one.
 * - No crossing is added, as in cpml_path_simplify().
 *
 * A subpath that is tidy already keeps its numbers, so tidying twice changes nothing. A closed one may
 * start elsewhere. With keep_arcs, arcs stay arcs, and are cut at their extremes.
 *
 * Returns: (transfer full): the tidy path, or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_tidy(const cairo_path_t *path, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return _cpml_redraw(path, tidy_chain, options, error);
}
