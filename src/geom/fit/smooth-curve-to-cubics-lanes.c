/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/smooth-curve-to-cubics.h"

#include "math/lanes.h"

#define MAX_SPAN ((double)FIT_MAX_SAMPLES / FIT_BLOCK)

/* From the source's own times, three steps settle nearly every fit that can succeed. Starting
 * from lengths takes longer. */
#define NATURAL_ROUNDS 4
#define BY_LENGTH_ROUNDS 7

/* The error of a good fit has three lobes. No sample may stand for more than half of one. */
#define WIDEST_SPACING (1.0 / 6)

/* A cubic's error grows as the sixth power of its span, so one this far within the tolerance could
 * have been a third longer. */
#define ROOMY_FIT 0.18

/* A failed fit says little about how much shorter a good one is; never believe more than this. */
#define MAX_SHRINK 4

/* The error between two samples is estimated to first order in the turn between them. Where that is a
 * wide one, as round a circle little larger than the tolerance, the true error has been up to a twentieth
 * more. The allowance is this times the squared turn, up to the second. */
#define TURN_ALLOWANCE 0.25
#define MOST_TURN_ALLOWANCE 0.125

/* A place in the source: the panel's index plus the fraction of it. */
typedef struct {
    double u, t;
    CurvePoint at;
} Stop;

static inline size_t panel_of(const CurveSource *source, double u)
{
    return MIN((size_t)(ptrdiff_t)u, source->n_panels - 1);
}

static inline double time_at(const CurveSource *source, double u)
{
    const size_t panel = panel_of(source, u);
    return lerp(source->knots[panel], source->knots[panel + 1], u - (double)panel);
}

static inline Stop stop_at(const CurveSource *source, double u)
{
    const double t = time_at(source, u);
    return (Stop){u, t, source->at(source->data, t)};
}

static void sample_one_by_one(const CurveSource *source, const double *t, FitTarget *target)
{
    for (int i = 0; i < target->n; i++) {
        const CurvePoint at = source->at(source->data, t[i]);
        target->x[i] = at.point.x;
        target->y[i] = at.point.y;
        target->dx[i] = at.direction.x * at.speed;
        target->dy[i] = at.direction.y * at.speed;
    }
}

typedef struct {
    double t[FIT_MAX_SAMPLES], dt[FIT_MAX_SAMPLES];
    bool is_even; /* within one panel */
} Times;

ALWAYS_INLINE void choose_times(const CurveSource *source, const Stop *from, const Stop *to, int n,
                                Times *times)
{
    times->is_even = to->u <= (double)panel_of(source, from->u) + 1;
    if (times->is_even) {
        const double dt = (to->t - from->t) / n;
        FOR_EACH_VECTOR (i, n) {
            lanes_store(times->t + i, from->t + lanes_counting(i + 0.5) * dt);
            lanes_store(times->dt + i, lanes_all(dt));
        }
        return;
    }
    const double du = (to->u - from->u) / n;
    for (int i = 0; i < n; i++) {
        const double u = from->u + i * du;
        times->t[i] = time_at(source, u + du / 2);
        times->dt[i] = time_at(source, u + du) - time_at(source, u);
    }
}

/* Fills the target, and `spacings` with the length that each sample stands for. Returns whether
 * they cover the curve evenly enough. */
ALWAYS_INLINE bool take_samples(const CurveSource *source, const Times *times, FitTarget *target,
                                double *spacings)
{
    Lanes length = {0}, widest = {0};

    if (source->sample != NULL)
        source->sample(source->data, times->t, target);
    else
        sample_one_by_one(source, times->t, target);

    FOR_EACH_VECTOR (i, target->n) {
        const Lanes2 point = lanes2_load(target->x + i, target->y + i);
        const Lanes2 step =
            lanes2_scale(lanes2_load(target->dx + i, target->dy + i), lanes_load(times->dt + i));
        const Lanes spacing = lanes_sqrt(lanes2_dot(step, step));
        lanes2_store(target->x + i, target->y + i, lanes2_sub(point, lanes2_all(target->from)));
        lanes2_store(target->dx + i, target->dy + i, step);
        lanes_store(spacings + i, spacing);
        length += spacing;
        widest = lanes_max(spacing, widest);
    }
    target->longest_handle = lanes_sum(length);
    target->shortest_handle = SHORTEST_HANDLE * target->longest_handle;
    return lanes_highest(widest) <= WIDEST_SPACING * target->longest_handle;
}

/* Hermite's cubic, which keeps the source's own times. */
static inline void start_naturally(const FitTarget *target, const Stop *from, const Stop *to,
                                   Fit *fit)
{
    const double third = (to->t - from->t) / 3, per_sample = 1.0 / target->n;
    fit->handles[0] = from->at.speed * third;
    fit->handles[1] = to->at.speed * third;
    FOR_EACH_VECTOR (i, target->n)
        lanes_store(fit->t + i, lanes_counting(i + 0.5) * per_sample);
}

static void start_by_length(const FitTarget *target, const double *spacings, Fit *fit)
{
    const double length = target->longest_handle;
    double so_far = 0;

    fit->handles[0] = fit->handles[1] = length / 3;
    for (int i = 0; i < target->n; i++) {
        fit->t[i] = (so_far + spacings[i] / 2) / length;
        so_far += spacings[i];
    }
}

/* How far a curve with these end directions bows from its chord. Beside a cusp all of the turn is at one
 * end, and bows nothing, so the end that leans less sets a limit. */
static double sag_of(Vec2 chord, Vec2 leaving, Vec2 arriving)
{
    const Vec2 along = vec2_unit(chord);
    const double lean = min2(vec2_distance(leaving, along), vec2_distance(arriving, along));

    return vec2_length(chord) * min2(vec2_distance(leaving, arriving), 2 * lean) / 8;
}

/* Every sample may be near the cubic while the cubic strays between two of them, past the tip of a
 * hairpin. Returns how far it is there from their chord, beyond the sag that their turn explains. That is
 * only roughly known, so one that is large for the tolerance counts up to twice. It returns no less
 * than the fit's own error, with the allowance for its widest turn. */
G_GNUC_NO_INLINE static double closer_error(const FitTarget *target, const Fit *fit,
                                            const Cubic *cubic, double tolerance)
{
    Vec2 from = target->from, leaving = target->directions[0];
    double t0 = 0, worst = 0, squared_turn = 0;

    for (int i = 0; i <= target->n; i++) {
        const bool is_end = i == target->n;
        const Vec2 to =
            is_end ? target->to : vec2_add(target->from, vec2(target->x[i], target->y[i]));
        const Vec2 arriving =
            is_end ? target->directions[1] : vec2_unit(vec2(target->dx[i], target->dy[i]));
        const double t1 = is_end ? 1 : fit->t[i];
        const Piece chord = piece_line(from, to);
        const double sag = sag_of(vec2_sub(to, from), leaving, arriving);
        const double excused = sag * (1 + sag / (sag + tolerance));

        worst =
            max2(worst, _cpml_piece_distance(&chord, cubic_point(cubic, (t0 + t1) / 2)) - excused);
        squared_turn = max2(squared_turn, vec2_squared(vec2_sub(arriving, leaving)));
        from = to;
        leaving = arriving;
        t0 = t1;
    }
    return max2(worst, fit->error * (1 + min2(TURN_ALLOWANCE * squared_turn, MOST_TURN_ALLOWANCE)));
}

/* An end that is just short of a cusp points away from the samples, and so does its handle. */
static inline bool turns_back_at_end(const FitTarget *target)
{
    const int last = target->n - 1;

    /* NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): there is a block of samples at least */
    return vec2_dot(target->directions[0], vec2(target->dx[0], target->dy[0])) < 0 ||
           vec2_dot(target->directions[1], vec2(target->dx[last], target->dy[last])) < 0;
}

/* Returns the error, which is NaN if the source is not finite. */
ALWAYS_INLINE double fit_between(const CurveSource *source, const Stop *from, const Stop *to,
                                 double tolerance, Cubic *cubic)
{
    FitTarget target;
    Times times;
    Fit fit;
    double spacings[FIT_MAX_SAMPLES];

    target.from = from->at.point;
    target.to = to->at.point;
    target.directions[0] = from->at.direction;
    target.directions[1] = to->at.direction;
    target.n = FIT_BLOCK * (int)clamp(ceil(to->u - from->u), 1, MAX_SPAN);
    bool is_covered = false;
    for (;; target.n = MIN(2 * target.n, FIT_MAX_SAMPLES)) {
        choose_times(source, from, to, target.n, &times);
        is_covered = take_samples(source, &times, &target, spacings);
        if (is_covered || target.n == FIT_MAX_SAMPLES)
            break;
    }

    /* The cubic can be no farther from the curve than both are long. */
    const double length = target.longest_handle,
                 chord = vec2_max_abs(vec2_sub(target.to, target.from));
    if (!isfinite(length + chord))
        return NAN;
    if (max2(length, G_SQRT2 * chord) <= tolerance) {
        *cubic = fit_cubic(&target, (const double[]){chord / 3, chord / 3});
        return 0;
    }
    /* Samples that do not add up to the chord have missed something, such as a jump. */
    if (!is_covered || chord > 2 * length)
        return INFINITY;

    start_naturally(&target, from, to, &fit);
    const bool is_natural =
        times.is_even && !source->has_odd_timing && fit.handles[0] + fit.handles[1] < length;
    if (!is_natural)
        start_by_length(&target, spacings, &fit);
    LANES_CALL(_cpml_fit_improve)
    (&target, &fit, tolerance, is_natural ? NATURAL_ROUNDS : BY_LENGTH_ROUNDS);
    *cubic = fit_cubic(&target, fit.handles);

    /* Handles that reach past each other may have made a loop of the cubic's own. */
    const bool is_tame = source->turns_evenly && is_natural &&
                         fit.handles[0] + fit.handles[1] < length && !turns_back_at_end(&target);
    if (is_tame || fit.error > tolerance)
        return fit.error;
    return closer_error(&target, &fit, cubic, tolerance);
}

/* How many equal parts the rest needs, now that one of n_parts missed by this factor. */
static double parts_after_miss(double n_parts, double excess)
{
    /* The power 3/16 is near enough to a sixth root, and one more part is the usual answer. */
    const double growth = (n_parts + 1) / n_parts;
    if (excess <= growth * square(square(growth)))
        return n_parts + 1;
    const double shrink = min2(sqrt(sqrt(excess) / sqrt(sqrt(sqrt(excess)))), MAX_SHRINK);
    return max2(n_parts + 1, ceil(n_parts * shrink));
}

/* The rest of the curve is planned as equal parts, and the plan is revised after each fit. */
bool LANES_NAME(_cpml_fit_curve)(const CurveSource *source, double tolerance, size_t max_pieces,
                                 PieceList *list)
{
    const Stop end = stop_at(source, (double)source->n_panels);
    Stop from = stop_at(source, 0);
    double n_parts =
        source->least_error > tolerance ? parts_after_miss(1, source->least_error / tolerance) : 1;

    while (from.u < end.u) {
        n_parts = max2(n_parts, ceil((end.u - from.u) / MAX_SPAN));
        const Stop to = n_parts == 1 ? end : stop_at(source, from.u + (end.u - from.u) / n_parts);
        Cubic cubic;
        if (!(to.u > from.u) || list->n >= max_pieces)
            return false;

        const double error = fit_between(source, &from, &to, tolerance, &cubic);
        if (isnan(error))
            return false;
        if (error > tolerance) {
            n_parts = parts_after_miss(n_parts, error / tolerance);
            continue;
        }
        piece_list_add(list, piece_cubic(cubic));
        from = to;
        n_parts = max2(1, floor((n_parts - 1) * (error < ROOMY_FIT * tolerance ? 0.75 : 1)));
    }
    return true;
}
