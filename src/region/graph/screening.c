/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Only pieces that are not neighbours are held against each other by distance. That is enough for
 * neighbours too: a short piece brings the two beside it within reach, and so does the far end of a
 * hairpin. */

#include "region/graph/screening.h"

#include "region/graph/separation.h"

/* In a shorter chain every piece is the neighbour of every other. */
#define SHORTEST_SCREENED_CHAIN 4

/* Screening takes about a fifth of the time that the graph does. With fewer than this many samples that
 * are not busy, few pieces have two such neighbours as well, and it would save less. */
#define N_SAMPLES 32
#define LEAST_GOOD_SAMPLES 14
#define FEWEST_TO_SAMPLE 512

/* A sample that is not busy after meeting this many others is taken as it is. */
#define MOST_SAMPLE_PAIRS 64

/* With fewer crossings than one for this many sources, their lines may as well be busy. Nothing that comes
 * later then has to go through all sources, or keep their index. */
#define SOURCES_PER_CROSSING 64

typedef struct {
    Screening *screening;
    size_t n_pairs_left, most_crossings;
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

static inline SourceState state_alone(const Screening *screening, const Piece *piece)
{
    if (piece->kind == PIECE_LINE)
        return vec2_equal(piece->line.from, piece->line.to) ? SOURCE_VOID : SOURCE_QUIET;
    return screening->index != NULL && is_simple(piece) ? SOURCE_QUIET : SOURCE_BUSY;
}

static inline void link_pieces(const Screening *screening, guint from, guint to)
{
    const Piece *a = &screening->sources[from], *b = &screening->sources[to];

    screening->next[from] = to;
    if ((a->kind != PIECE_LINE || b->kind != PIECE_LINE) && screening->index != NULL &&
        !part_at_once(a, 1, b, 0))
        screening->states[from] = screening->states[to] = SOURCE_BUSY;
}

/* Whether a short chain is a triangle whose corners are all out of reach of the sides across from them. */
static bool is_wide_triangle(const Screening *screening, guint first)
{
    Vec2 sides[3];
    double longest = 0;
    guint source = first;

    for (int i = 0; i < 3; i++, source = screening->next[source]) {
        const Piece *piece = &screening->sources[source];

        if (piece->kind != PIECE_LINE)
            return false;
        sides[i] = vec2_sub(piece->line.to, piece->line.from);
        longest = max2(longest, vec2_sum_abs(sides[i]));
    }
    return source == first && fabs(vec2_cross(sides[0], sides[1])) > screening->reach * longest;
}

/* Links the closed chain that starts at `first`, and returns where it ends. */
static guint link_chain(const Screening *screening, guint first, Progress *progress)
{
    const Piece *sources = screening->sources;
    const Vec2 start = piece_start(&sources[first]);
    guint8 *states = screening->states;
    guint last = first, n_linked = 1, end = first + 1;

    for (; end < screening->n_sources && !vec2_equal(piece_end(&sources[last]), start); end++) {
        if ((states[end] = (guint8)state_alone(screening, &sources[end])) != SOURCE_VOID) {
            link_pieces(screening, last, end);
            last = end;
            n_linked++;
        }
        progress_tick(progress);
    }
    link_pieces(screening, last, first);
    if (n_linked < SHORTEST_SCREENED_CHAIN && !is_wide_triangle(screening, first))
        for (guint i = first; i < end; i++)
            states[i] = states[i] == SOURCE_VOID ? SOURCE_VOID : SOURCE_BUSY;
    return end;
}

static void link_chains(const Screening *screening, Progress *progress)
{
    for (guint i = 0; i < screening->n_sources;) {
        screening->states[i] = (guint8)state_alone(screening, &screening->sources[i]);
        i = screening->states[i] == SOURCE_VOID ? i + 1 : link_chain(screening, i, progress);
    }
}

/* Returns whether they plainly cross, and then writes where. */
ALWAYS_INLINE bool screen_pair(const Screening *screening, guint first, guint second,
                               LineCrossing *crossing)
{
    const Piece *a = &screening->sources[first], *b = &screening->sources[second];
    guint8 *states = screening->states;

    if (states[first] == SOURCE_VOID || states[second] == SOURCE_VOID ||
        screening->next[first] == second || screening->next[second] == first ||
        (states[first] == SOURCE_BUSY && states[second] == SOURCE_BUSY))
        return false;
    if (a->kind == PIECE_LINE && b->kind == PIECE_LINE) {
        crossing->line = first;
        crossing->toward = 2 * second;

        const LineMeeting meeting = meet_lines(&a->line, &b->line, screening->reach, crossing);
        if (meeting != LINES_IN_DOUBT)
            return meeting == LINES_CROSS;
    }
    if (!are_plainly_apart(a, b, screening->reach))
        states[first] = states[second] = SOURCE_BUSY;
    return false;
}

/* Most pieces of a run are the neighbours of those beside them there, and need no test for that. */
static inline guint64 own_pairs(const Screening *screening, const BoxRun *run)
{
    guint64 pairs = index_own_run_pairs(run, screening->reach, 2);

    for (size_t i = 0; i + 1 < run->n; i++)
        pairs |= (guint64)(screening->next[run->first + i] != run->first + i + 1)
                 << (BOX_RUN * i + i + 1);
    return pairs;
}

static bool screen_runs(void *data, const BoxRun *a, const BoxRun *b)
{
    Search *search = data;
    const Screening screening = *search->screening;
    LineCrossings *crossings = &search->screening->crossings;
    LineCrossing found[BOX_RUN * BOX_RUN];
    guint n_found = 0, n_pairs = a->first == b->first ? (guint)a->n - 1 : 0;
    const bool is_one_run = a->first == b->first;
    guint64 pairs =
        is_one_run ? own_pairs(&screening, a) : index_run_pairs(a, b, screening.reach, false);

    for (; pairs != 0; pairs &= pairs - 1, n_pairs++) {
        const guint bit = (guint)__builtin_ctzll(pairs);

        n_found += screen_pair(&screening, (guint)a->first + bit / BOX_RUN,
                               (guint)b->first + bit % BOX_RUN, &found[n_found]);
    }
    if (n_found > 0)
        memcpy(line_crossings_make_room(crossings, n_found), found, n_found * sizeof *found);
    crossings->n += n_found;
    search->n_pairs_left -= MIN(n_pairs, search->n_pairs_left);
    return search->n_pairs_left > 0 && crossings->n <= search->most_crossings;
}

typedef struct {
    const Screening *screening;
    guint source, n_pairs;
} Sample;

static bool screen_sample(void *data, size_t other)
{
    Sample *sample = data;
    LineCrossing unused;

    if (other != sample->source)
        screen_pair(sample->screening, sample->source, (guint)other, &unused);
    return sample->screening->states[sample->source] == SOURCE_QUIET &&
           ++sample->n_pairs < MOST_SAMPLE_PAIRS;
}

/* Whether enough of a few pieces turn out not to be busy. */
static bool may_pay(const Screening *screening)
{
    int n_good = 0;

    if (screening->n_sources < FEWEST_TO_SAMPLE)
        return true;
    for (int i = 1; i <= N_SAMPLES; i++) {
        Sample sample = {screening, (guint)(golden_fraction(i) * screening->n_sources), 0};
        const Box box = _cpml_index_boxes(screening->index)[sample.source];

        _cpml_index_visit_box(screening->index, box_inflate(box, screening->reach), screen_sample,
                              &sample);
        n_good += screening->states[sample.source] != SOURCE_BUSY;
    }
    return n_good >= LEAST_GOOD_SAMPLES;
}

static void mark_neighbours(const Screening *screening)
{
    guint8 *states = screening->states;

    for (guint i = 0; i < screening->n_sources; i++) {
        if (states[i] == SOURCE_VOID)
            continue;
        guint8 *after = &states[screening->next[i]];
        if (states[i] == SOURCE_BUSY && source_is_in_run(*after))
            *after = SOURCE_BESIDE_BUSY;
        else if (*after == SOURCE_BUSY && source_is_in_run(states[i]))
            states[i] = SOURCE_BESIDE_BUSY;
    }
}

/* Also drops the index, if no run is left. */
static void list_busy(Screening *screening)
{
    guint *busy = screening->busy;
    bool has_run = false;

    if (screening->index != NULL)
        _cpml_index_put_order(screening->index, busy);
    screening->n_busy = 0;
    for (guint i = 0; i < screening->n_sources; i++) {
        const guint source = screening->index != NULL ? busy[i] : i;

        busy[screening->n_busy] = source;
        screening->n_busy += source_is_busy(screening->states[source]);
        has_run |= source_is_in_run(screening->states[source]);
    }
    if (!has_run)
        g_clear_pointer(&screening->index, _cpml_index_free);
}

/* Busy sources may yet be bent, so their crossings are found again later. */
static void sift_crossings(Screening *screening)
{
    LineCrossings *crossings = &screening->crossings;
    guint8 *states = screening->states;
    guint n = 0;

    for (const LineCrossing *crossing = crossings->at; crossing != flat_end(crossings);
         crossing++) {
        guint8 *first = &states[crossing->line], *second = &states[crossing->toward / 2];
        const int n_busy = source_is_busy(*first) + source_is_busy(*second);

        *first = MAX(*first, SOURCE_CROSSED);
        *second = MAX(*second, SOURCE_CROSSED);
        screening->crosses_busy |= n_busy == 1;
        screening->has_crossed |= n_busy < 2;
        crossings->at[n] = *crossing;
        n += n_busy == 0;
    }
    crossings->n = n;
}

static void begin_screening(Screening *screening, const Piece *sources, guint n, double reach,
                            PieceIndex *index, Progress *progress)
{
    guint *block = g_malloc(n * (2 * sizeof(guint) + 1) + 1);

    *screening = (Screening){.sources = sources,
                             .n_sources = n,
                             .reach = reach,
                             .index = index,
                             .states = (guint8 *)(block + 2 * (size_t)n),
                             .next = block,
                             .busy = block + n};
    link_chains(screening, progress);
}

/* Makes busy the sources whose state is from `least` on. */
static void make_busy(Screening *screening, SourceState least)
{
    guint8 *states = screening->states;

    for (guint i = 0; i < screening->n_sources; i++)
        states[i] = source_is_in_run(states[i]) && states[i] >= least ? SOURCE_BUSY : states[i];
    g_free(screening->crossings.at);
    screening->crossings = (LineCrossings){0};
    screening->has_crossed = screening->crosses_busy = false;
    if (least != SOURCE_QUIET)
        mark_neighbours(screening);
    list_busy(screening);
}

void _cpml_screening_forgo_crossings(Screening *screening)
{
    if (screening->has_crossed)
        make_busy(screening, SOURCE_CROSSED);
}

static void make_crossed_busy(Screening *screening)
{
    for (; screening->crossings.n > 0; screening->crossings.n--) {
        const LineCrossing *last = &screening->crossings.at[screening->crossings.n - 1];

        screening->states[last->line] = screening->states[last->toward / 2] = SOURCE_BUSY;
    }
}

static bool has_busy_curve(const Screening *screening)
{
    for (guint i = 0; i < screening->n_busy; i++)
        if (screening->sources[screening->busy[i]].kind != PIECE_LINE)
            return true;
    return false;
}

bool _cpml_screen(Screening *screening, const Piece *sources, guint n, double reach,
                  size_t most_pairs, size_t most_crossings, Progress *progress)
{
    Search search = {screening, most_pairs > 0 ? most_pairs : G_MAXSIZE,
                     MIN(most_crossings, MAX_EDGES / 2)};

    begin_screening(screening, sources, n, reach, _cpml_index_new_watched(sources, n, progress),
                    progress);
    if ((most_pairs == 0 && !may_pay(screening)) ||
        !_cpml_index_visit_runs(screening->index, reach, screen_runs, &search)) {
        make_busy(screening, SOURCE_QUIET);
        return false;
    }

    if (screening->crossings.n < n / SOURCES_PER_CROSSING)
        make_crossed_busy(screening);
    if (memchr(screening->states, SOURCE_BUSY, n) != NULL) {
        mark_neighbours(screening);
        list_busy(screening);
    }
    sift_crossings(screening);
    if (has_busy_curve(screening))
        _cpml_screening_forgo_crossings(screening);
    return true;
}

void _cpml_screen_nothing(Screening *screening, const Piece *sources, guint n)
{
    begin_screening(screening, sources, n, INFINITY, NULL, NULL);
    make_busy(screening, SOURCE_QUIET);
}

void _cpml_screening_clear(Screening *screening)
{
    _cpml_index_free(screening->index);
    g_free(screening->crossings.at);
    g_free(screening->next);
}
