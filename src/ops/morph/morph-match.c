/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which points of two subpaths go to each other.
 *
 * Shapes are compared apart from their places and sizes, by the squared distances of some probes. */

#include "ops/morph/morph.h"

/* Enough to tell the starts of a glyph apart; each start that is tried costs so many steps. */
#define N_PROBES 32

/* Of a dense outline's joints, only about so many are tried as its start, before that is refined. */
#define MAX_STARTS 256

/* A joint that turns by less, about 15 degrees, reads as part of a curve. */
#define CORNER_ANGLE 0.25

/* Corners farther apart than this share of the length have nothing to do with each other. */
#define FARTHEST_TIE 0.125

/* A cost grows as the square of a shift, so rounding hides shifts finer than this share. */
#define FINEST_SHIFT 0x1p-26

/* A start that cuts a piece must cost less than this part of the best joint's. */
#define CUT_ADVANTAGE 0.75

/* Costs within this of each other are equal but for the errors of lengths. */
#define COST_NOISE 1e-12

static Vec2 normalised(const MorphOutline *outline, Vec2 point)
{
    return vec2_scale(vec2_sub(point, box_center(outline->box)),
                      1 / max2(box_diagonal(outline->box), DBL_MIN));
}

static Vec2 probe_at(const MorphOutline *outline, double share)
{
    share -= floor(share);
    const size_t at = _cpml_outline_find(outline, share);
    const Piece *piece = &outline->list.pieces[at];
    const double pos =
        (share - outline->shares[at]) / (outline->shares[at + 1] - outline->shares[at]);
    return normalised(outline, piece_point_at_pos(piece, pos));
}

typedef struct {
    Vec2 at[N_PROBES];
} Probes;

static double probe_share(int index)
{
    return (index + 0.5) / N_PROBES;
}

static Probes probes_of(const MorphOutline *outline)
{
    Probes probes;
    for (int i = 0; i < N_PROBES; i++)
        probes.at[i] = probe_at(outline, probe_share(i));
    return probes;
}

typedef struct {
    double share, cost;
} Start;

/* Takes the share for the best start if it is clearly better. */
static void try_start(const Probes *probes, const MorphOutline *outline, double share,
                      double margin, Start *best)
{
    double cost = 0;
    for (int i = 0; i < N_PROBES && cost < best->cost; i++)
        cost += vec2_squared(vec2_sub(probe_at(outline, share + probe_share(i)), probes->at[i]));
    if (cost + margin < best->cost)
        *best = (Start){share - floor(share), cost};
}

/* The joints that are corners, as an array of size_t. An open outline's ends are not among them. */
static GArray *find_corners(const MorphOutline *outline)
{
    GArray *corners = g_array_new(FALSE, FALSE, sizeof(size_t));
    const size_t n = outline->list.n;

    for (size_t i = outline->is_closed ? 0 : 1; i < n; i++) {
        const Vec2 before = _cpml_piece_direction(&outline->list.pieces[(i + n - 1) % n], 1);
        const Vec2 after = _cpml_piece_direction(&outline->list.pieces[i], 0);
        if (outline->length > 0 && fabs(vec2_angle_between(before, after)) > CORNER_ANGLE)
            g_array_append_val(corners, i);
    }
    return corners;
}

static size_t corner_at(const GArray *corners, size_t index)
{
    return g_array_index(corners, size_t, index % corners->len);
}

static double corner_share(const MorphOutline *outline, const GArray *corners, size_t index)
{
    return outline->shares[corner_at(corners, index)];
}

static Start best_free_start(const Probes *probes, const MorphOutline *outline, Start best)
{
    for (int i = 0; i < N_PROBES; i++)
        try_start(probes, outline, probe_share(i), 0, &best);
    for (int i = 1; ldexp(1.0 / N_PROBES, -i) >= FINEST_SHIFT; i++) {
        const double share = best.share, shift = ldexp(1.0 / N_PROBES, -i);
        try_start(probes, outline, share - shift, 0, &best);
        try_start(probes, outline, share + shift, 0, &best);
    }
    return best;
}

/* Where a closed outline follows the probes best. */
static Start best_start(const Probes *probes, const MorphOutline *outline)
{
    Start joint = {0, INFINITY};
    for (size_t i = 0; i < outline->list.n; i += outline->list.n / MAX_STARTS + 1)
        try_start(probes, outline, outline->shares[i], COST_NOISE, &joint);
    if (joint.cost <= COST_NOISE)
        return joint;

    const Start anywhere = best_free_start(probes, outline, joint);
    return anywhere.cost + COST_NOISE < CUT_ADVANTAGE * joint.cost ? anywhere : joint;
}

/* With as many corners on both, each goes to one: this finds the one for a's first. */
static size_t best_corner(const MorphOutline *a, const GArray *corners_a, const MorphOutline *b,
                          const GArray *corners_b, Progress *progress)
{
    const size_t n = corners_a->len, stride = n / N_PROBES + 1;
    size_t best = 0;
    double least = INFINITY;

    for (size_t shift = 0; shift < n && progress_tick(progress); shift++) {
        double cost = COST_NOISE;
        for (size_t i = 0; i < n && cost < least; i += stride) {
            const Vec2 from = piece_start(&a->list.pieces[corner_at(corners_a, i)]);
            const Vec2 to = piece_start(&b->list.pieces[corner_at(corners_b, i + shift)]);
            cost += vec2_squared(vec2_sub(normalised(a, from), normalised(b, to)));
        }
        if (cost + COST_NOISE < least) {
            least = cost;
            best = shift;
        }
    }
    return best;
}

static void align_closed(MorphOutline *a, MorphOutline *b, double slack, Progress *progress)
{
    g_autoptr(GArray) corners_a = find_corners(a);
    g_autoptr(GArray) corners_b = find_corners(b);
    const bool has_twin_corners = corners_a->len > 0 && corners_a->len == corners_b->len;

    if (has_twin_corners) {
        const size_t first = best_corner(a, corners_a, b, corners_b, progress);
        _cpml_outline_start_at(b, corner_share(b, corners_b, first), slack);
    }
    if (corners_a->len > 0)
        _cpml_outline_start_at(a, corner_share(a, corners_a, 0), slack);
    if (!has_twin_corners) {
        const Probes probes = probes_of(a);
        _cpml_outline_start_at(b, best_start(&probes, b).share, slack);
    }
}

static Start start_for(const Probes *probes, const MorphOutline *outline)
{
    Start start = {0, INFINITY};
    if (outline->is_closed)
        return best_start(probes, outline);
    try_start(probes, outline, 0, 0, &start);
    return start;
}

/* At least one is open. The other is opened where it suits, and b is turned round if that does. */
static void align_open(MorphOutline *a, MorphOutline *b, double slack)
{
    MorphOutline *fixed = a->is_closed ? b : a, *moved = a->is_closed ? a : b;
    Start starts[2];

    for (int i = 0; i < 2; i++) {
        const Probes probes = probes_of(fixed);
        starts[i] = start_for(&probes, moved);
        _cpml_outline_reverse(b);
    }
    const bool reverses = starts[1].cost + COST_NOISE < starts[0].cost;
    if (reverses)
        _cpml_outline_reverse(b);
    if (moved->is_closed)
        _cpml_outline_start_at(moved, starts[reverses].share, slack);
}

static void add_tie(GArray *ties, size_t a, size_t b)
{
    const Tie tie = {{a, b}};
    const Tie *last = ties->len > 0 ? &g_array_index(ties, Tie, ties->len - 1) : NULL;
    if (last == NULL || (a > last->joints[0] && b > last->joints[1]))
        g_array_append_val(ties, tie);
}

/* The corners of an outline strictly between two of its joints. */
typedef struct {
    const MorphOutline *outline;
    const size_t *corners;
    size_t n;
    double start, width; /* in shares */
} CornerRow;

/* `row` has those of the stretch before, and `all` the outline's. */
static void advance_row(CornerRow *row, const GArray *all, size_t from, size_t to)
{
    const size_t *end = (const size_t *)(gconstpointer)all->data + all->len;

    while (row->corners < end && *row->corners <= from)
        row->corners++;
    for (row->n = 0; row->corners + row->n < end && row->corners[row->n] < to;)
        row->n++;
    row->start = row->outline->shares[from];
    row->width = row->outline->shares[to] - row->start;
}

static double share_in_row(const CornerRow *row, size_t index)
{
    return (row->outline->shares[row->corners[index]] - row->start) / row->width;
}

/* From a corner that is not past it, on to the one nearest to a share. */
static size_t nearest_corner(const CornerRow *row, size_t from, double share)
{
    while (from + 1 < row->n &&
           fabs(share_in_row(row, from + 1) - share) <= fabs(share_in_row(row, from) - share))
        from++;
    return from;
}

/* Ties all if there are as many, and otherwise those that are each other's nearest, which keeps their
 * order. */
static void tie_corners(GArray *ties, const CornerRow *a, const CornerRow *b)
{
    const bool are_twins = a->n == b->n && a->outline->is_closed == b->outline->is_closed;

    for (size_t i = 0, j = 0, back = 0; i < a->n && b->n > 0; i++) {
        const double share = share_in_row(a, i);

        j = are_twins ? i : nearest_corner(b, j, share);
        back = nearest_corner(a, back, share_in_row(b, j));
        if (are_twins || (back == i && fabs(share_in_row(b, j) - share) <= FARTHEST_TIE))
            add_tie(ties, a->corners[i], b->corners[j]);
    }
}

/* Returns the pins, which are ties from the starts to the ends, with corners tied between them. */
static GArray *tie_between(const MorphOutline *a, const MorphOutline *b, const GArray *pins)
{
    g_autoptr(GArray) corners_a = find_corners(a);
    g_autoptr(GArray) corners_b = find_corners(b);
    CornerRow rows[] = {{.outline = a, .corners = (gconstpointer)corners_a->data},
                        {.outline = b, .corners = (gconstpointer)corners_b->data}};
    GArray *ties = g_array_new(FALSE, FALSE, sizeof(Tie));

    for (guint i = 0; i < pins->len; i++) {
        const Tie *pin = &g_array_index(pins, Tie, i);

        add_tie(ties, pin->joints[0], pin->joints[1]);
        if (i + 1 == pins->len || corners_a->len == 0 || corners_b->len == 0)
            continue;
        advance_row(&rows[0], corners_a, pin->joints[0], pin[1].joints[0]);
        advance_row(&rows[1], corners_b, pin->joints[1], pin[1].joints[1]);
        tie_corners(ties, &rows[0], &rows[1]);
    }
    return ties;
}

static bool is_joint_at(const MorphOutline *outline, const GArray *corners, size_t index,
                        double share)
{
    return outline->shares[corner_at(corners, index)] == share;
}

/* With as many corners on both, each goes to one. That stands, unless it would move a corner that they
 * share; and even then if one is the other, moved and scaled. */
static bool are_twins_better(const MorphOutline *a, const MorphOutline *b, const GArray *shared,
                             Progress *progress)
{
    g_autoptr(GArray) corners_a = find_corners(a);
    g_autoptr(GArray) corners_b = find_corners(b);
    if (corners_a->len != corners_b->len || corners_a->len == 0)
        return false;

    const size_t shift = a->is_closed ? best_corner(a, corners_a, b, corners_b, progress) : 0;
    g_autoptr(GHashTable) mates = g_hash_table_new(g_double_hash, g_double_equal);
    bool moves_shared = false;
    double cost = 0;

    for (guint i = 0; i < shared->len; i++) {
        SharedPlace *place = &g_array_index(shared, SharedPlace, i);
        if (place->is_joint_of_both)
            g_hash_table_insert(mates, &place->shares[0], &place->shares[1]);
    }
    for (size_t i = 0; i < corners_a->len; i++) {
        const double *mate = g_hash_table_lookup(mates, &a->shares[corner_at(corners_a, i)]);

        moves_shared |= mate != NULL && !is_joint_at(b, corners_b, i + shift, *mate);
        cost += vec2_squared(
            vec2_sub(normalised(a, piece_start(&a->list.pieces[corner_at(corners_a, i)])),
                     normalised(b, piece_start(&b->list.pieces[corner_at(corners_b, i + shift)]))));
    }
    return !moves_shared || cost <= COST_NOISE;
}

/* Gives both a joint at each shared place, and closed ones their start at the first. */
static void pin_shared(MorphOutline *a, MorphOutline *b, const GArray *shared, double slack,
                       GArray *pins)
{
    MorphOutline *outlines[] = {a, b};
    const guint n = shared->len;
    g_autofree double *shares = g_new(double, n);
    g_autofree size_t *joints = g_new(size_t, 2 * (size_t)n);

    for (size_t k = 0; k < 2; k++) {
        const double start = a->is_closed ? g_array_index(shared, SharedPlace, 0).shares[k] : 0;

        for (guint i = 0; i < n; i++) {
            const double share = g_array_index(shared, SharedPlace, i).shares[k];
            shares[i] = share - start + (share < start);
        }
        if (a->is_closed)
            _cpml_outline_start_at(outlines[k], start, 0);
        _cpml_outline_cut_at(outlines[k], shares, n, slack, joints + k * n);
    }
    for (guint i = 0; i < n; i++)
        if (joints[i] < a->list.n && joints[n + i] < b->list.n)
            add_tie(pins, joints[i], joints[n + i]);
}

GArray *_cpml_morph_match(MorphOutline *a, MorphOutline *b, double slack, Progress *progress)
{
    const bool have_lengths = a->length > 0 && b->length > 0,
               are_closed = a->is_closed && b->is_closed;
    g_autoptr(GArray) pins = g_array_new(FALSE, FALSE, sizeof(Tie));

    if (have_lengths && !are_closed)
        align_open(a, b, slack);

    g_autoptr(GArray) shared = have_lengths && a->is_closed == b->is_closed
                                   ? _cpml_morph_find_shared(a, b, slack, progress)
                                   : NULL;

    add_tie(pins, 0, 0);
    if (shared != NULL && shared->len > 0 && !are_twins_better(a, b, shared, progress))
        pin_shared(a, b, shared, slack, pins);
    else if (have_lengths && are_closed)
        align_closed(a, b, slack, progress);
    add_tie(pins, a->list.n, b->list.n);
    return tie_between(a, b, pins);
}
