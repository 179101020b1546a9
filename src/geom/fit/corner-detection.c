/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The turn at one vertex of a dense polyline is mostly noise. So a vertex is judged by its arms:
 * the longest chords from it that the polyline follows within a margin just above the noise. Its
 * strength is the angle between them times the shorter one. On a smooth curve that is 8 times the
 * chords' sag whatever the radius, and from noise it is less; at a corner it has no such limit. */

#include "geom/fit/corner-detection.h"

#include "geom/fit/distance-bound.h"
#include "math/gallop.h"

/* In tolerances: the margin on clean data, and on the noisiest that a curve can still follow. */
#define CLEAN_MARGIN 0.125
#define WIDEST_MARGIN 2

/* In margins: running back along a chord by more than this is a fold. */
#define RETREAT_MARGINS 1.5

/* In margins: twice the strength of a smooth curve. */
#define LEAST_STRENGTH 16

/* In tolerances: beyond this, a curve through the vertex would sag too far from the lines. */
#define SURE_STRENGTH 8

/* Weaker vertices may be a flattened curve's. They are corners if they turn by more than flattening
 * does, or clearly and by several times as much as their neighbours. */
#define SHARP_TURN (G_PI / 2.5)
#define CLEAR_TURN (G_PI / 9)
#define LONE_TURN_RATIO 2.5

/* In tolerances. Curves have tangents of their own, which only rounding disturbs. */
#define CURVE_STRENGTH 2
#define CLEAR_CURVE_STRENGTH 0.25

/* A side is this many times as long as the chords next to it. At an inflection, flattening gives
 * ratios of up to 4. */
#define SIDE_RATIO 5

/* In tolerances: a shorter side is better absorbed in the curves around it. */
#define SHORTEST_SIDE 32

/* Fewer vertices cannot tell noise from shape. */
#define FEWEST_NOISY_VERTICES 12

/* In tolerances: a larger zigzag is shape. */
#define LARGEST_WIGGLE 4

/* Noise reverses the turn at over half of the vertices, and a drawing at few. */
#define NOISY_FRACTION 0.4

/* Uniform noise over the mean of its wiggles. */
#define NOISE_PER_WIGGLE 3

/* Noise may come and go, so each block of this many vertices has a margin of its own. */
#define NOISE_BLOCK 32

typedef ptrdiff_t Index;

typedef struct {
    const Piece *pieces;
    Index n;
    bool is_closed; /* then indices run on for a few laps to either side */
    double tolerance;
    const double *margins;
    guint8 *flags;
    Progress *progress;
} Row;

typedef struct {
    Vec2 direction; /* away from the vertex */
    double length;
    Index end;
} Arm;

/* The signed distance of the vertex between two lines from their chord. */
static double height_between(const Piece *before, const Piece *after)
{
    if (before->kind != PIECE_LINE || after->kind != PIECE_LINE)
        return 0;
    return vec2_cross(vec2_sub(before->line.to, before->line.from),
                      vec2_unit(vec2_sub(after->line.to, before->line.from)));
}

/* Points that are closer together than their noise do not zigzag, but jump about. This is half the
 * shorter of two lines if the second turns back, and otherwise 0. */
static double jump_between(const Piece *before, const Piece *after)
{
    if (before->kind != PIECE_LINE || after->kind != PIECE_LINE)
        return 0;
    const Vec2 u = vec2_sub(before->line.to, before->line.from);
    const Vec2 v = vec2_sub(after->line.to, after->line.from);
    return vec2_dot(u, v) < 0 ? min2(vec2_length(u), vec2_length(v)) / 2 : 0;
}

double _cpml_pieces_noise(const Piece *pieces, size_t n, double tolerance)
{
    double sum = 0, count = 0, previous = 0;
    for (size_t i = 1; i < n; i++) {
        const double height = height_between(&pieces[i - 1], &pieces[i]);
        const double wiggle = opposite_signs(height, previous)
                                  ? min2(fabs(height), fabs(previous))
                                  : jump_between(&pieces[i - 1], &pieces[i]);
        if (wiggle > 0 && wiggle <= LARGEST_WIGGLE * tolerance) {
            sum += wiggle;
            count++;
        }
        previous = height;
    }
    if (n < FEWEST_NOISY_VERTICES || count < NOISY_FRACTION * (double)n)
        return 0;
    return NOISE_PER_WIGGLE * sum / (double)n;
}

static Index wrap(const Row *row, Index i)
{
    while (row->is_closed && (i < 0 || i >= row->n))
        i += i < 0 ? row->n : -row->n;
    return i;
}

static Vec2 vertex(const Row *row, Index i)
{
    i = wrap(row, i);
    return i < row->n ? piece_start(&row->pieces[i]) : piece_end(&row->pieces[i - 1]);
}

static double margin_at(const Row *row, Index i)
{
    return row->margins[wrap(row, i) / NOISE_BLOCK];
}

/* The piece that leads from a vertex one step on (+1) or back (-1); NULL past an open end. */
static const Piece *piece_from(const Row *row, Index i, Index step)
{
    i = wrap(row, step > 0 ? i : i - 1);
    return i >= 0 && i < row->n ? &row->pieces[i] : NULL;
}

static bool is_line(const Piece *piece)
{
    return piece != NULL && piece->kind == PIECE_LINE;
}

/* Whether `count` pieces are lines that keep to their chord, and do not run back along it. */
static bool is_straight(const Row *row, Index from, Index step, Index count)
{
    const Vec2 origin = vertex(row, from),
               chord = vec2_sub(vertex(row, from + step * count), origin);
    const Vec2 axis = vec2_is_zero(chord) ? vec2(1, 0) : vec2_unit(chord);
    const double margin = margin_at(row, from);
    double farthest = 0;

    for (Index i = from; i != from + step * count; i += step) {
        const Vec2 at = vec2_in_frame(vec2_sub(vertex(row, i + step), origin), axis);
        farthest = max2(farthest, at.x);
        if (!is_line(piece_from(row, i, step)) || fabs(at.y) > margin ||
            at.x < farthest - RETREAT_MARGINS * margin || !progress_tick(row->progress))
            return false;
    }
    return true;
}

typedef struct {
    const Row *row;
    Index from, step;
} ChordTrial;

static bool makes_a_chord(void *data, size_t count)
{
    const ChordTrial *trial = data;
    return is_straight(trial->row, trial->from, trial->step, (Index)count);
}

/* The far end of a long chord, no farther than `limit`. */
static Index straight_reach(const Row *row, Index from, Index step, Index limit)
{
    ChordTrial trial = {row, from, step};
    const size_t most = (size_t)MAX((limit - from) * step, 0);
    return from + step * (Index)gallop(&(Gallop){makes_a_chord, &trial, .most = most});
}

static Index last_index(const Row *row, Index from, Index step)
{
    if (row->is_closed)
        return from + step * row->n;
    return step > 0 ? row->n : 0;
}

static Arm arm_from(const Row *row, Index i, Index step, Index limit)
{
    const Piece *piece = piece_from(row, i, step);
    if (!is_line(piece))
        return (Arm){vec2_scale(_cpml_piece_direction(piece, step > 0 ? 0 : 1), (double)step),
                     _cpml_piece_length(piece), i + step};
    const Index end = straight_reach(row, i, step, limit);
    const Vec2 chord = vec2_sub(vertex(row, end), vertex(row, i));
    return (Arm){vec2_unit(chord), vec2_length(chord), end};
}

static double turn_between(Arm back, Arm on)
{
    return fabs(vec2_angle_between(vec2_negate(back.direction), on.direction));
}

static double turn_at(const Row *row, Index i)
{
    const Piece *before = piece_from(row, i, -1), *after = piece_from(row, i, 1);
    if (before == NULL || after == NULL)
        return 0;
    return fabs(
        vec2_angle_between(_cpml_piece_direction(before, 1), _cpml_piece_direction(after, 0)));
}

static bool is_corner(const Row *row, Index i, Arm back, Arm on)
{
    const double turn = turn_between(back, on), strength = turn * min2(back.length, on.length);
    if (!is_line(piece_from(row, i, -1)) && !is_line(piece_from(row, i, 1)))
        return strength >=
               (turn >= CLEAR_TURN ? CLEAR_CURVE_STRENGTH : CURVE_STRENGTH) * row->tolerance;
    if (strength < LEAST_STRENGTH * margin_at(row, i))
        return false;
    return strength > SURE_STRENGTH * row->tolerance || turn >= SHARP_TURN ||
           (turn >= CLEAR_TURN &&
            turn_at(row, i) >= LONE_TURN_RATIO * max2(turn_at(row, i - 1), turn_at(row, i + 1)));
}

/* A chord runs a little past a corner. This is the vertex that sticks out most between two. */
static Index apex(const Row *row, Index before, Index middle, Index after)
{
    const Vec2 origin = vertex(row, middle);
    const Vec2 out = vec2_add(vec2_unit(vec2_sub(origin, vertex(row, before))),
                              vec2_unit(vec2_sub(origin, vertex(row, after))));
    Index best = middle;
    double highest = 0;
    for (Index i = before + 1; i < after; i++) {
        const double height = vec2_dot(vec2_sub(vertex(row, i), origin), out);
        if (height > highest) {
            highest = height;
            best = i;
        }
    }
    return best;
}

static Index next_chord_end(const Row *row, Index i)
{
    return piece_from(row, i, 1) == NULL ? i : straight_reach(row, i, 1, last_index(row, i, 1));
}

static bool has_flags_between(const Row *row, Index from, Index to)
{
    for (Index i = from + 1; i < to; i++)
        if (row->flags[wrap(row, i)] != 0)
            return true;
    return false;
}

/* An arm may run a little past the next corner, so only a flag on its nearer half is this one's. */
static bool is_known_corner(const Row *row, Index i, Arm back, Arm on)
{
    for (Index k = back.end + 1; k < on.end; k++)
        if (row->flags[wrap(row, k)] != 0 &&
            2 * vec2_distance(vertex(row, k), vertex(row, i)) <= (k < i ? back : on).length)
            return true;
    return false;
}

/* Walks the row in long chords and tries the joint of each two. An arm stops at the end of the
 * chord beyond, so that all arms together are a few times as long as the row. */
static void mark_corners(const Row *row)
{
    Index before = row->is_closed ? straight_reach(row, 0, -1, -row->n) : 0, earlier = before;
    Index here = row->is_closed ? 0 : next_chord_end(row, 0), after = next_chord_end(row, here);

    while (here < row->n || (row->is_closed && before < row->n)) {
        if (!progress_step(row->progress, (size_t)here, (size_t)row->n))
            return;
        const Index later = next_chord_end(row, after);
        const bool is_in_polyline =
            is_line(piece_from(row, here, -1)) && is_line(piece_from(row, here, 1));
        const Index i = is_in_polyline ? apex(row, before, here, after) : here;
        const Arm back = arm_from(row, i, -1, earlier), on = arm_from(row, i, 1, later);
        if (is_corner(row, i, back, on) && !is_known_corner(row, i, back, on))
            row->flags[wrap(row, i)] |= JOINT_CORNER;
        earlier = before;
        before = here;
        here = after;
        after = later;
    }
}

/* Whether a side of this length would stand out from what lies beyond its end. */
static bool ends_side(const Row *row, Index i, Index step, double length)
{
    if (row->flags[wrap(row, i)] != 0 || !is_line(piece_from(row, i, step)))
        return true;
    return SIDE_RATIO * arm_from(row, i, step, last_index(row, i, step)).length <= length;
}

static void try_side(const Row *row, Index from, Index to)
{
    const double length = vec2_distance(vertex(row, from), vertex(row, to));
    if (is_line(piece_from(row, from, 1)) && length >= SHORTEST_SIDE * row->tolerance &&
        !has_flags_between(row, from, to) && ends_side(row, from, -1, length) &&
        ends_side(row, to, 1, length)) {
        row->flags[wrap(row, from)] |= JOINT_SIDE_START;
        row->flags[wrap(row, to)] |= JOINT_SIDE_END;
    }
}

/* A chord is mostly one line if it has one, whose exact ends then make the better side. */
static void mark_sides_between(const Row *row, Index from, Index stop)
{
    while (from < stop && progress_tick(row->progress)) {
        const Index to = straight_reach(row, from, 1, stop);
        const double length = vec2_distance(vertex(row, from), vertex(row, to));
        for (Index i = from; i < to; i++)
            if (2 * vec2_distance(vertex(row, i), vertex(row, i + 1)) > length)
                try_side(row, i, i + 1);
        if (to > from + 1)
            try_side(row, from, to);
        from = to;
    }
}

static bool is_one_line(const Row *row, Index from, Index to)
{
    const Piece chord = piece_line(vertex(row, from), vertex(row, to));
    g_autofree Piece *wrapped = to > row->n ? g_new(Piece, (size_t)(to - from)) : NULL;

    for (Index i = from; i < to; i++) {
        if (row->pieces[wrap(row, i)].kind == PIECE_ARC)
            return false;
        if (wrapped != NULL)
            wrapped[i - from] = row->pieces[wrap(row, i)];
    }
    return _cpml_pieces_follow(wrapped != NULL ? wrapped : row->pieces + from, (size_t)(to - from),
                               &chord, row->tolerance, row->progress);
}

/* What is straight from corner to corner is not cut into sides; nor is anything at the seam. */
static void mark_sides(const Row *row)
{
    Index first = 0;
    while (first < row->n && row->flags[first] == 0)
        first++;
    first = wrap(row, first);

    for (Index from = first, to = from + 1;
         from < first + row->n &&
         progress_step(row->progress, (size_t)(from - first), (size_t)row->n);
         from = to++) {
        while (to < first + row->n && row->flags[wrap(row, to)] == 0)
            to++;
        if ((row->flags[wrap(row, from)] & row->flags[wrap(row, to)] & JOINT_CORNER) == 0 ||
            !is_one_line(row, from, to))
            mark_sides_between(row, from, to);
    }
}

/* A block takes the worst noise of itself, its neighbours and the whole row. Its margin is twice
 * that, as a vertex and the ends of its chord may be off in opposite directions. */
static double *find_margins(const Piece *pieces, size_t n, double tolerance, double least_noise,
                            Progress *progress)
{
    const size_t n_blocks = n / NOISE_BLOCK + 1;
    const double overall = max2(_cpml_pieces_noise(pieces, n, tolerance), least_noise);
    double *margins = g_new(double, n_blocks);
    double before = 0, here = _cpml_pieces_noise(pieces, MIN(n, NOISE_BLOCK), tolerance);

    for (size_t i = 0; i < n_blocks && progress_tick(progress); i++) {
        const size_t next = MIN((i + 1) * NOISE_BLOCK, n);
        const double after =
            _cpml_pieces_noise(pieces + next, MIN(n - next, NOISE_BLOCK), tolerance);
        const double noise = max2(max2(before, after), max2(here, overall));
        margins[i] = min2(CLEAN_MARGIN * tolerance + 2 * noise, WIDEST_MARGIN * tolerance);
        before = here;
        here = after;
    }
    return margins;
}

guint8 *_cpml_pieces_find_corners(const Piece *pieces, size_t n, bool is_closed, double tolerance,
                                  double least_noise, Progress *progress)
{
    double *margins = find_margins(pieces, n, tolerance, least_noise, progress);
    const Row row = {pieces,  (Index)n, is_closed, tolerance, margins, g_new0(guint8, n + 1),
                     progress};
    const ProgressStage stage = progress_stage(progress);

    progress_enter_items(progress, stage, 0, 1, 2);
    if (progress_tick(progress))
        mark_corners(&row);
    if (!is_closed)
        row.flags[0] = row.flags[n] = JOINT_CORNER;
    progress_enter_items(progress, stage, 1, 1, 2);
    mark_sides(&row);
    if (is_closed)
        row.flags[n] = row.flags[0];
    g_free(margins);
    return row.flags;
}
