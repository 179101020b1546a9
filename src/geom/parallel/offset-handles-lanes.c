/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The error has several local minima along a narrow valley, so several starts are followed at once,
 * one in each lane. Each takes Gauss-Newton steps on its two handles and on the times at which it
 * passes the samples.
 *
 * At a sample, with m the miss, v the velocity, and A and B the point's rates of change with the
 * handles, a step minimises |m + A dk + B dl + v dt|^2 + s dt^2. The stiffness s stands for
 * m . C'', which Gauss-Newton leaves out; it keeps the step sound where the cubic all but stands
 * still, as it must beside a retracted handle or a cusp of the parallel. Eliminating dt leaves the
 * form x . y - (v . x) (v . y) / (v . v + s) on A, B and m. */

#include "geom/parallel/offset-handles.h"

#include "math/lanes.h"

/* The starts, as shares of the parallel's length; a 0 stands for the parallel's own speeds. The usual
 * ones are even, and lean either way. The near ones are steps from the best so far along its valley,
 * in which one handle grows as the other shrinks. Then come long handles, whose valleys are too narrow
 * to be found from afar. The rest are for a parallel with cusps, which is often followed best by a cubic
 * that overshoots or doubles back. */
#define N_USUAL_STARTS 4
#define N_NEAR_STARTS 8
#define N_FORWARD_STARTS 12
#define N_STARTS 24
static const double starts[2][N_STARTS] = {
    {0,   0.33, 0.6, 0.1, 0.1, -0.1, 0.25, -0.25, 0,    1.05,  0.05, 0.9,
     0.7, -0.1, 0.9, 0.4, 0.3, -0.3, 0.8,  -0.3,  1.12, 0.001, 1.3,  0.5},
    {0,    0.33, 0.1, 0.6, -0.12, 0.12, -0.25, 0.25, 0,     0.05, 1.05, 0.9,
     -0.1, 0.7,  0.4, 0.9, -0.3,  0.3,  0.8,   -0.3, 0.001, 1.12, 0.5,  1.3}};

/* A hairpin's handles are 4/3 of its depth, so none needs to be longer than this many lengths. */
#define LONGEST_HANDLE 2

/* Beside a sudden swing the parallel's own speed is huge, and seldom a guide. In lengths; the
 * later start has no such limit. */
#define LONGEST_OWN_HANDLE 0.7

/* In lengths: how much two handles may differ and count as even. The usual starts
 * then find the best valley, unless the fit is poor. */
#define EVEN_HANDLES 0.4

/* The linear model holds over about this much of the cubic's time, and of the length. */
#define LONGEST_STEP 0.25

/* s over |m| |C''|. More slows the descent along the valley, and less lets times jump at cusps. */
#define STIFFNESS 0.2

/* On a straight curve the equations are all rounding. This is above that, and holds it still. */
#define LEAST_DAMPING 0x1p-46

/* The first steps from a poor start may well lose. After them, the descent ends when no start's
 * squared error changes by this factor: a quarter of the error. */
#define MIN_ROUNDS 4
#define MAX_ROUNDS 10
#define SETTLED 0.6

/* Errors are sampled, so a rival that promises less than 10% is not looked at. */
#define WORTH_A_LOOK 0.9

/* In lengths of the parallel: about a twentieth of the samples' spacing. */
#define TIGHT_FIT 4e-3

/* Errors, in goals. The first is what callers may ignore; the second shows that the starts
 * have missed a feature; the third is a fifth of the distance, as only a hairpin leaves. */
#define FAIR_FIT 2
#define POOR_FIT 40
#define BAD_FIT 400

/* For the direct search: its first step, in errors, and how a step changes on a gain and on a miss. The
 * tries take it down to a fiftieth of that. */
#define FIRST_STEP 3
#define STEP_GROWTH 1.5
#define STEP_DECAY 0.8
#define N_TRIES 32

/* A sample that is met exactly keeps this much of its weight, so that it can regain it. */
#define LEAST_WEIGHT 0.1

typedef struct {
    const OffsetSamples *samples;
    Vec2 chord, inward[2];                /* from each end towards its handle */
    Vec2 to_start[MAX_OFFSET_SAMPLES];    /* from each sample */
    double distances[MAX_OFFSET_SAMPLES]; /* along the polyline */
    double length;
    double spurs[2]; /* how far the parallel runs back from each end */
    bool has_cusps;  /* or spurs */
} Target;

/* When the cubic passes a sample, and the change of time that each cause asks to take off. */
typedef struct {
    Lanes t, slide, slide_per_handle[2];
} Pairing;

typedef struct {
    bool is_free; /* to run back farther than the parallel does */
    Lanes handles[2], change[2], squared_error;
    Lanes best_handles[2], best_squared_error;
    Pairing pairings[MAX_OFFSET_SAMPLES];
    Lanes weights[MAX_OFFSET_SAMPLES];
} Descent;

typedef struct {
    Lanes2 miss, velocity;
    Lanes mobility; /* 1 / (v . v + s) */
} Motion;

/* The normal equations [aa ab; ab bb] step = -[am bm]. */
typedef struct {
    Lanes aa, ab, bb, am, bm;
} Sums;

static double spur_length(const Target *target, int end)
{
    const OffsetSamples *samples = target->samples;
    const Vec2 tip = samples->at[end ? samples->n - 1 : 0].point;
    double spur = 0;

    for (int i = 0; i < samples->n && samples->handles[end] < 0; i++)
        spur = max2(spur, vec2_dot(target->inward[end], vec2_sub(tip, samples->at[i].point)));
    return spur;
}

static void target_init(Target *target, const OffsetSamples *samples)
{
    const OffsetSample *at = samples->at, *last = &at[samples->n - 1];

    target->samples = samples;
    target->chord = vec2_sub(last->point, at->point);
    target->inward[0] = at->direction;
    target->inward[1] = vec2_negate(last->direction);
    target->length = 0;
    target->has_cusps = false;
    for (int i = 1; i < samples->n; i++) {
        const Vec2 side = vec2_sub(at[i].point, at[i - 1].point);
        target->length += sqrt(vec2_squared(side));
        target->distances[i] = target->length;
        target->to_start[i] = vec2_sub(at->point, at[i].point);
        target->has_cusps |= vec2_dot(side, at[i].direction) < 0;
    }
    for (int end = 0; end < 2; end++) {
        target->spurs[end] = spur_length(target, end);
        target->has_cusps |= target->spurs[end] > 0;
    }
}

/* A cubic with even handles keeps an even pace. One that leans is ahead by about 3/2 s (1 - s)
 * times the difference of its shares. */
static void descent_init(Descent *descent, const Target *target, const Lanes shares[2],
                         LaneMask is_own, double longest_own)
{
    const OffsetSamples *samples = target->samples;
    const Lanes lean = 1.5 * (shares[0] - shares[1]);
    const double longest = longest_own * target->length, per_length = 1 / target->length;

    descent->is_free = false;
    descent->squared_error = descent->best_squared_error = lanes_all(INFINITY);
    for (int end = 0; end < 2; end++) {
        const Lanes own = lanes_all(clamp(samples->handles[end], -longest, longest));
        descent->handles[end] = lanes_select(is_own, own, shares[end] * target->length);
        descent->best_handles[end] = descent->handles[end];
        descent->change[end] = lanes_all(0);
    }
    for (int i = 1; i + 1 < samples->n; i++) {
        const double s = target->distances[i] * per_length;
        Pairing *pairing = &descent->pairings[i];
        pairing->t = lanes_select(is_own, lanes_all(samples->at[i].t), s - lean * (s - s * s));
        pairing->slide = pairing->slide_per_handle[0] = pairing->slide_per_handle[1] = lanes_all(0);
    }
}

static void move_times(Descent *descent, int n)
{
    for (int i = 1; i + 1 < n; i++) {
        Pairing *pairing = &descent->pairings[i];
        const Lanes slide = pairing->slide + pairing->slide_per_handle[0] * descent->change[0] +
                            pairing->slide_per_handle[1] * descent->change[1];
        pairing->t =
            lanes_clamp(pairing->t - lanes_clamp(slide, -LONGEST_STEP, LONGEST_STEP), 0, 1);
    }
}

/* The roots and divisions have a loop of their own, so that many are under way at once. */
static void find_motions(const Target *target, const Descent *descent, Motion *motions)
{
    const Vec2 chord = target->chord;
    const Lanes2 c1 = lanes2_scale(lanes2_all(target->inward[0]), 3 * descent->handles[0]);
    const Lanes2 back = lanes2_scale(lanes2_all(target->inward[1]), 3 * descent->handles[1]);
    const Lanes2 c2 = {3 * chord.x + back.x - 2 * c1.x, 3 * chord.y + back.y - 2 * c1.y};
    const Lanes2 c3 = {c1.x - back.x - 2 * chord.x, c1.y - back.y - 2 * chord.y};
    Lanes neglected[MAX_OFFSET_SAMPLES];

    for (int i = 1; i + 1 < target->samples->n; i++) {
        /* Horner's rule for the point, the velocity and half the acceleration. */
        const Lanes t = descent->pairings[i].t;
        const Lanes2 q2 = lanes2_along(c2, c3, t), q1 = lanes2_along(c1, q2, t);
        const Lanes2 r2 = lanes2_along(q2, c3, t), bend = lanes2_along(r2, c3, t);
        const Lanes2 miss = lanes2_along(lanes2_all(target->to_start[i]), q1, t);
        motions[i].miss = miss;
        motions[i].velocity = lanes2_along(q1, r2, t);
        neglected[i] = lanes2_dot(miss, miss) * lanes2_dot(bend, bend);
    }
    for (int i = 1; i + 1 < target->samples->n; i++) {
        const Lanes2 v = motions[i].velocity;
        motions[i].mobility =
            1 / (lanes2_dot(v, v) + 2 * STIFFNESS * lanes_sqrt(neglected[i]) + DBL_MIN);
    }
}

/* Weighing each sample by its past misses turns least squares into the least worst miss (Lawson). */
ALWAYS_INLINE Sums measure(const Target *target, Descent *descent, bool is_weighted)
{
    const Lanes2 u = lanes2_all(target->inward[0]), w = lanes2_all(target->inward[1]);
    const double cosine = vec2_dot(target->inward[0], target->inward[1]);
    Motion motions[MAX_OFFSET_SAMPLES];
    Lanes worst = {0};
    Sums sums = {0};

    find_motions(target, descent, motions);
    for (int i = 1; i + 1 < target->samples->n; i++) {
        Pairing *pairing = &descent->pairings[i];
        const Lanes2 m = motions[i].miss, v = motions[i].velocity;
        const Lanes t = pairing->t, mobility = motions[i].mobility, vm = lanes2_dot(v, m);
        const Lanes share = 3 * (t - t * t), b = share * t, a = share - b;
        const Lanes va = a * lanes2_dot(v, u), vb = b * lanes2_dot(v, w);
        const Lanes slide = vm * mobility, slide_a = va * mobility, slide_b = vb * mobility;

        /* What is left of the miss after sliding, which stops at the ends. */
        const Lanes left = lanes2_dot(m, m) - vm * lanes_min(lanes_max(slide, t - 1), t);
        Lanes weight = lanes_all(1);
        if (is_weighted) {
            const Lanes part = lanes_abs(left) / (descent->squared_error + DBL_MIN);
            weight = descent->weights[i] *= lanes_sqrt(lanes_sqrt(part)) + LEAST_WEIGHT;
        }
        sums.aa += weight * (a * a - va * slide_a);
        sums.ab += weight * (a * b * cosine - va * slide_b);
        sums.bb += weight * (b * b - vb * slide_b);
        sums.am += weight * (a * lanes2_dot(u, m) - va * slide);
        sums.bm += weight * (b * lanes2_dot(w, m) - vb * slide);
        *pairing = (Pairing){t, slide, {slide_a, slide_b}};
        worst = lanes_max(left, worst);
    }
    descent->squared_error = worst;
    return sums;
}

/* The samples do not notice a spur that is too long. With a handle of -k, and the next control
 * point c ahead, the cubic runs back by about 3 k^2 / (4 (c + 2 k)); this k makes that the
 * parallel's own spur. */
static Lanes shortest_handle(const Target *target, const Descent *descent, int end)
{
    const double spur = target->spurs[end];
    if (descent->is_free || spur == 0)
        return lanes_all(descent->is_free ? -LONGEST_HANDLE * target->length : 0);

    const Lanes ahead = vec2_dot(target->inward[end], target->chord) * (1 - 2 * end) +
                        vec2_dot(target->inward[0], target->inward[1]) * descent->handles[1 - end];
    return (4 * spur + lanes_sqrt(spur * (16 * spur + 12 * lanes_max(ahead, lanes_all(0))))) / -3;
}

static void step(const Target *target, Descent *descent, const Sums *sums)
{
    const Lanes aa = sums->aa + LEAST_DAMPING, bb = sums->bb + LEAST_DAMPING, ab = sums->ab;
    const Lanes first = ab * sums->bm - bb * sums->am, second = ab * sums->am - aa * sums->bm;
    const Lanes too_far =
        lanes_max(lanes_abs(first), lanes_abs(second)) * (1 / (LONGEST_STEP * target->length));
    const Lanes factor = 1 / lanes_max(aa * bb - ab * ab, too_far);

    /* When one handle stops at its limit, the other makes the best of that. */
    const Lanes room[] = {shortest_handle(target, descent, 0) - descent->handles[0],
                          shortest_handle(target, descent, 1) - descent->handles[1]};
    const Lanes wanted[] = {lanes_select((LaneMask)(second * factor < room[1]),
                                         -(sums->am + ab * room[1]) / aa, first * factor),
                            lanes_select((LaneMask)(first * factor < room[0]),
                                         -(sums->bm + ab * room[0]) / bb, second * factor)};
    for (int end = 0; end < 2; end++) {
        descent->change[end] = lanes_min(lanes_max(wanted[end], room[end]),
                                         LONGEST_HANDLE * target->length - descent->handles[end]);
        descent->handles[end] += descent->change[end];
    }
    move_times(descent, target->samples->n);
}

static void keep_best(Descent *descent)
{
    const LaneMask is_better = (LaneMask)(descent->squared_error < descent->best_squared_error);
    for (int end = 0; end < 2; end++)
        descent->best_handles[end] =
            lanes_select(is_better, descent->handles[end], descent->best_handles[end]);
    descent->best_squared_error = lanes_min(descent->squared_error, descent->best_squared_error);
}

static void descend(const Target *target, Descent *descent, double goal)
{
    for (int round = 1;; round++) {
        const Lanes before = descent->squared_error;
        const Sums sums = measure(target, descent, false);
        const Lanes now = descent->squared_error;
        const LaneMask is_moving =
            (LaneMask)(lanes_min(now, before) < SETTLED * lanes_max(now, before));

        keep_best(descent);
        if (lanes_any((LaneMask)(now <= goal * goal)) || round == MAX_ROUNDS ||
            (round >= MIN_ROUNDS && !lanes_any(is_moving)))
            return;
        step(target, descent, &sums);
    }
}

/* Round a hairpin the samples crowd, and outvote the few that are missed worst. */
static void level_misses(const Target *target, Descent *descent)
{
    for (int i = 0; i < target->samples->n; i++)
        descent->weights[i] = lanes_all(1);
    for (int round = 0; round < MAX_ROUNDS; round++) {
        const Sums sums = measure(target, descent, true);

        keep_best(descent);
        step(target, descent, &sums);
    }
}

/* A cubic that passes this near to every sample of a parallel without cusps has no freedom left to
 * stray between them, unless its handles reach past each other and let it tie a knot. */
static bool is_tied_down(const Target *target, const Descent *descent, const OffsetHandles *fit)
{
    return !descent->is_free && !target->has_cusps && fit->error < TIGHT_FIT * target->length &&
           fit->lengths[0] + fit->lengths[1] < target->length;
}

/* The descent knows only how far the samples are from each cubic. The other way is measured for as
 * many of them, best first, as can still win. */
static void choose(const Target *target, const Descent *descent, OffsetHandles *best)
{
    const OffsetSamples *samples = target->samples;
    Lanes errors = lanes_sqrt(descent->best_squared_error);
    for (;;) {
        int k = 0;
        for (int i = 1; i < N_LANES; i++)
            k = errors[i] < errors[k] ? i : k;
        if (!(errors[k] < WORTH_A_LOOK * best->error))
            return;

        OffsetHandles next = {{descent->best_handles[0][k], descent->best_handles[1][k]},
                              errors[k]};
        const Cubic cubic =
            cubic_with_handles(samples->at, &samples->at[samples->n - 1], next.lengths);
        if (!is_tied_down(target, descent, &next))
            next.error = max2(next.error, LANES_CALL(_cpml_offset_samples_stray)(samples, &cubic));
        *best = next.error < best->error ? next : *best;
        errors[k] = INFINITY;
    }
}

/* Takes the handles if their error, both ways, is less. Most are not, which one way shows. */
static bool try_handles(const OffsetSamples *samples, Vec2 lengths, OffsetHandles *best)
{
    OffsetHandles next = {{lengths.x, lengths.y}, 0};
    const Cubic cubic = cubic_with_handles(samples->at, &samples->at[samples->n - 1], next.lengths);

    /* A handle points backwards only if the descent has let it. */
    if ((lengths.x < 0 && best->lengths[0] >= 0) || (lengths.y < 0 && best->lengths[1] >= 0))
        return false;
    next.error = LANES_CALL(_cpml_offset_samples_error)(samples, &cubic, best->error);
    if (!(next.error < best->error))
        return false;
    *best = next;
    return true;
}

/* The descent is blind to what the cubic does between the samples, and round a hairpin that is the
 * larger error. This search sees both. The error has creases, along which a fixed set of directions
 * would stall, so the direction turns by the golden angle after each miss. */
static void search_directly(const OffsetSamples *samples, OffsetHandles *best)
{
    const Vec2 golden_turn = {-0.7373688780783197, 0.6754902942615238};
    Vec2 move = vec2_scale(vec2(-1, -1), FIRST_STEP * best->error / G_SQRT2);

    for (int i = 0; i < N_TRIES; i++) {
        const Vec2 here = vec2(best->lengths[0], best->lengths[1]);

        if (try_handles(samples, vec2_add(here, move), best))
            move = vec2_scale(move, STEP_GROWTH);
        else if (try_handles(samples, vec2_sub(here, move), best))
            move = vec2_scale(move, -STEP_GROWTH);
        else
            move = vec2_scale(vec2_turn(move, golden_turn), STEP_DECAY);
    }
}

static bool are_even(const Target *target, const double handles[2])
{
    return fabs(handles[0] - handles[1]) <= EVEN_HANDLES * target->length &&
           handles[0] + handles[1] <= target->length;
}

static bool is_worth_starting(const Target *target, int start, const OffsetHandles *best,
                              double goal)
{
    if (start < N_USUAL_STARTS)
        return best->error > goal;
    if (start >= N_FORWARD_STARTS)
        return best->error > POOR_FIT * goal && target->has_cusps;
    if (start >= N_NEAR_STARTS)
        return best->error > POOR_FIT * goal ||
               (best->error > FAIR_FIT * goal && !are_even(target, target->samples->handles));
    return best->error > POOR_FIT * goal ||
           (best->error > FAIR_FIT * goal && !are_even(target, best->lengths));
}

OffsetHandles LANES_NAME(_cpml_offset_handles_find)(const OffsetSamples *samples, double goal)
{
    OffsetHandles best = {{0, 0}, INFINITY};
    Target target;

    target_init(&target, samples);
    FOR_EACH_VECTOR (first, N_STARTS) {
        if (!is_worth_starting(&target, first, &best, goal))
            continue;

        const bool is_near = first >= N_USUAL_STARTS && first < N_NEAR_STARTS;
        Lanes shares[2];
        for (int end = 0; end < 2; end++)
            shares[end] =
                lanes_load(starts[end] + first) + (is_near ? best.lengths[end] / target.length : 0);

        Descent descent;
        descent_init(&descent, &target, shares, (LaneMask)(lanes_load(starts[0] + first) == 0),
                     first == 0 ? LONGEST_OWN_HANDLE : LONGEST_HANDLE);
        descent.is_free = first >= N_FORWARD_STARTS;
        descend(&target, &descent, goal);
        choose(&target, &descent, &best);
        if (best.error > BAD_FIT * goal) {
            level_misses(&target, &descent);
            choose(&target, &descent, &best);
        }
    }
    /* Handles that reach past each other can make a hairpin between two samples. */
    if (best.error > BAD_FIT * goal || (best.error > POOR_FIT * goal && !target.has_cusps &&
                                        best.lengths[0] + best.lengths[1] > target.length))
        search_directly(samples, &best);
    return best;
}
