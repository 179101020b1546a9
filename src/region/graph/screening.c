/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Only pieces that are not neighbours are held against each other by distance. That is enough for
 * neighbours too: a short piece brings the two beside it within reach, and so does the far end of a
 * hairpin. */

#include "region/graph/screening.h"

#include "region/graph/separation.h"

/* In a shorter chain every piece is the neighbour of every other. */
#define SHORTEST_QUIET_CHAIN 4

/* Screening takes about a tenth of the time that the graph does. With fewer quiet samples than this,
 * few pieces have two quiet neighbours as well, and it would save less. */
#define N_SAMPLES 32
#define LEAST_QUIET_SAMPLES 14
#define FEWEST_TO_SAMPLE 512

/* While the neighbours of busy pieces are being marked. */
#define SOURCE_BESIDE_BUSY (SOURCE_VOID + 1)

typedef struct {
    const Piece *sources;
    Screening *screening;
    double reach;
    size_t n_pairs_left;
} Search;

/* A cubic that only ever advances along its chord cannot meet itself. */
static inline bool is_simple(const Piece *piece)
{
    if (piece->kind != PIECE_CUBIC)
        return has_hull(piece);

    const Cubic *cubic = &piece->cubic;
    const Vec2 chord = vec2_sub(cubic->p[3], cubic->p[0]);
    return !vec2_is_zero(chord) && vec2_dot(cubic_leg(cubic, 0), chord) >= 0 &&
           vec2_dot(cubic_leg(cubic, 1), chord) >= 0 && vec2_dot(cubic_leg(cubic, 2), chord) >= 0;
}

static inline void link_pieces(const Piece *sources, Screening *screening, size_t from, size_t to)
{
    const Piece *a = &sources[from], *b = &sources[to];

    screening->next[from] = (guint)to;
    if ((a->kind != PIECE_LINE || b->kind != PIECE_LINE) && screening->index != NULL &&
        !part_at_once(a, 1, b, 0))
        screening->states[from] = screening->states[to] = SOURCE_BUSY;
}

/* Links the closed chain that starts at `first`, and returns where it ends. */
static size_t link_chain(const Piece *sources, size_t n, size_t first, Screening *screening,
                         Progress *progress)
{
    const Vec2 start = piece_start(&sources[first]);
    size_t last = first, n_linked = 1, end = first + 1;

    for (; end < n && !vec2_equal(piece_end(&sources[last]), start); end++) {
        if (screening->states[end] != SOURCE_VOID) {
            link_pieces(sources, screening, last, end);
            last = end;
            n_linked++;
        }
        progress_tick(progress);
    }
    link_pieces(sources, screening, last, first);
    for (size_t i = first; i < end && n_linked < SHORTEST_QUIET_CHAIN; i++)
        if (screening->states[i] == SOURCE_QUIET)
            screening->states[i] = SOURCE_BUSY;
    return end;
}

static void link_chains(const Piece *sources, size_t n, Screening *screening, Progress *progress)
{
    for (size_t i = 0; i < n; i++) {
        const Piece *piece = &sources[i];
        if (piece->kind == PIECE_LINE)
            screening->states[i] =
                vec2_equal(piece->line.from, piece->line.to) ? SOURCE_VOID : SOURCE_QUIET;
        else
            screening->states[i] =
                screening->index != NULL && is_simple(piece) ? SOURCE_QUIET : SOURCE_BUSY;
        progress_tick(progress);
    }
    for (size_t i = 0; i < n;)
        i = screening->states[i] == SOURCE_VOID ? i + 1
                                                : link_chain(sources, n, i, screening, progress);
}

static inline void screen_pair(const Search *search, size_t first, size_t second)
{
    guint8 *states = search->screening->states;
    const guint *next = search->screening->next;

    if ((states[first] != SOURCE_QUIET && states[second] != SOURCE_QUIET) ||
        states[first] == SOURCE_VOID || states[second] == SOURCE_VOID || next[first] == second ||
        next[second] == first)
        return;
    if (!are_plainly_apart(&search->sources[first], &search->sources[second], search->reach))
        states[first] = states[second] = SOURCE_BUSY;
}

static bool screen_runs(void *data, const BoxRun *a, const BoxRun *b)
{
    Search *search = data;
    for (guint64 pairs = index_run_pairs(a, b, search->reach, true); pairs != 0;
         pairs &= pairs - 1) {
        const size_t bit = (size_t)__builtin_ctzll(pairs);
        screen_pair(search, a->first + bit / BOX_RUN, b->first + bit % BOX_RUN);
        if (search->n_pairs_left-- == 0)
            return false;
    }
    return true;
}

typedef struct {
    const Search *search;
    size_t piece;
} Sample;

static bool screen_sample(void *data, size_t other)
{
    const Sample *sample = data;
    if (other != sample->piece)
        screen_pair(sample->search, sample->piece, other);
    return sample->search->screening->states[sample->piece] == SOURCE_QUIET;
}

/* Whether enough of a few pieces turn out quiet. */
static bool may_pay(const Search *search, size_t n)
{
    const PieceIndex *index = search->screening->index;
    int n_quiet = 0;

    for (int i = 1; i <= N_SAMPLES && n >= FEWEST_TO_SAMPLE; i++) {
        Sample sample = {search, (size_t)(golden_fraction(i) * (double)n)};
        n_quiet += _cpml_index_visit_box(
            index, box_inflate(_cpml_index_boxes(index)[sample.piece], search->reach),
            screen_sample, &sample);
    }
    return n < FEWEST_TO_SAMPLE || n_quiet >= LEAST_QUIET_SAMPLES;
}

/* Snapping may bend a busy piece across its neighbour, which must then be in the graph to notice. */
static void mark_neighbours(Screening *screening, size_t n)
{
    guint8 *states = screening->states;

    for (size_t i = 0; i < n; i++) {
        if (states[i] == SOURCE_VOID)
            continue;
        guint8 *after = &states[screening->next[i]];
        if (states[i] == SOURCE_BUSY && *after == SOURCE_QUIET)
            *after = SOURCE_BESIDE_BUSY;
        else if (states[i] == SOURCE_QUIET && *after == SOURCE_BUSY)
            states[i] = SOURCE_BESIDE_BUSY;
    }
    for (size_t i = 0; i < n; i++) {
        states[i] = states[i] == SOURCE_BESIDE_BUSY ? SOURCE_BUSY : states[i];
        screening->n_quiet += states[i] == SOURCE_QUIET;
        screening->n_busy += states[i] == SOURCE_BUSY;
    }
}

static void begin_screening(Screening *screening, const Piece *sources, size_t n, PieceIndex *index,
                            Progress *progress)
{
    guint *block = g_malloc(n * (2 * sizeof(guint) + 1) + 1);

    *screening = (Screening){index, (guint8 *)(block + 2 * n), block, block + n, 0, 0};
    link_chains(sources, n, screening, progress);
}

static void give_up(Screening *screening, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        screening->states[i] = screening->states[i] == SOURCE_VOID ? SOURCE_VOID : SOURCE_BUSY;
        screening->n_busy += screening->states[i] == SOURCE_BUSY;
    }
}

bool _cpml_screen(Screening *screening, const Piece *sources, size_t n, double reach,
                  size_t most_pairs, bool counts_pairs, Progress *progress)
{
    Search search = {sources, screening, reach, most_pairs};

    begin_screening(screening, sources, n, _cpml_index_new_watched(sources, n, progress), progress);
    _cpml_index_put_order(screening->index, screening->order);

    const bool is_done = (counts_pairs || may_pay(&search, n)) &&
                         _cpml_index_visit_runs(screening->index, reach, screen_runs, &search);
    if (is_done)
        mark_neighbours(screening, n);
    else
        give_up(screening, n);
    if (screening->n_quiet == 0)
        g_clear_pointer(&screening->index, _cpml_index_free);
    return is_done;
}

void _cpml_screen_nothing(Screening *screening, const Piece *sources, size_t n)
{
    begin_screening(screening, sources, n, NULL, NULL);
    give_up(screening, n);
    for (guint i = 0; i < n; i++)
        screening->order[i] = i;
}

void _cpml_screening_clear(Screening *screening)
{
    _cpml_index_free(screening->index);
    g_free(screening->next);
}
