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
    return normalised(outline, _cpml_piece_point(piece, _cpml_piece_time_at_pos(piece, pos)));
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

/* From a corner that is not past it, on to the one nearest to a share. */
static size_t nearest_corner(const MorphOutline *outline, const GArray *corners, size_t from,
                             double share)
{
    while (from + 1 < corners->len && fabs(corner_share(outline, corners, from + 1) - share) <=
                                          fabs(corner_share(outline, corners, from) - share))
        from++;
    return from;
}

/* Ties the corners that are each other's nearest, which keeps their order. */
static void tie_nearest(GArray *ties, const MorphOutline *a, const GArray *corners_a,
                        const MorphOutline *b, const GArray *corners_b)
{
    for (size_t i = 0, j = 0, back = 0; i < corners_a->len && corners_b->len > 0; i++) {
        const double share = corner_share(a, corners_a, i);
        j = nearest_corner(b, corners_b, j, share);
        back = nearest_corner(a, corners_a, back, corner_share(b, corners_b, j));
        if (back == i && fabs(corner_share(b, corners_b, j) - share) <= FARTHEST_TIE)
            add_tie(ties, corner_at(corners_a, i), corner_at(corners_b, j));
    }
}

GArray *_cpml_morph_match(MorphOutline *a, MorphOutline *b, double slack, Progress *progress)
{
    if (a->length > 0 && b->length > 0) {
        if (a->is_closed && b->is_closed)
            align_closed(a, b, slack, progress);
        else
            align_open(a, b, slack);
    }

    g_autoptr(GArray) corners_a = find_corners(a);
    g_autoptr(GArray) corners_b = find_corners(b);
    GArray *ties = g_array_new(FALSE, FALSE, sizeof(Tie));
    add_tie(ties, 0, 0);
    if (corners_a->len == corners_b->len && a->is_closed == b->is_closed)
        for (size_t i = 0; i < corners_a->len; i++)
            add_tie(ties, corner_at(corners_a, i), corner_at(corners_b, i));
    else
        tie_nearest(ties, a, corners_a, b, corners_b);
    add_tie(ties, a->list.n, b->list.n);
    return ties;
}
