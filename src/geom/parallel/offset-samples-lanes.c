/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/parallel/offset-samples.h"

#include "geom/curve/hodograph-lanes.h"

/* The error of a good fit has up to four lobes, and this gives each of them three samples. */
#define N_EVEN_SAMPLES 12

/* Cosines. A stretch that turns by more than 22 degrees, and so sags by 2% of its radius, gets more
 * samples, which are at least half that turn apart. */
#define WIDEST_TURN 0.927
#define LEAST_TURN 0.982

/* A cusp turns in no time at all. The search for one ends where times run out of digits. */
#define SHORTEST_STEP 0x1p-44

/* A cusp later than this leaves a spur long enough for the even samples to show. */
#define LONGEST_SPUR 0.25

/* Each lobe of a loop, or of a spur at an end, gets a few of these. */
#define N_PROBES 24

/* Returns false if the cubic stands still at one of them. */
static bool take_even_samples(const Cubic *cubic, double distance, OffsetSample *even)
{
    const Hodograph h = cubic_hodograph(cubic);
    const double noise = cubic_leg_noise(cubic);
    LaneMask is_still = {0};

    FOR_EACH_VECTOR (i, N_EVEN_SAMPLES) {
        const Lanes t = lanes_counting(i + 0.5) * (1.0 / N_EVEN_SAMPLES);
        const Lanes2 leg = lanes2_quadratic(h.a, h.b, h.c, t), travel = lanes_travel(&h, t);
        const Lanes speed = lanes_sqrt(lanes2_dot(leg, leg));
        const Lanes2 unit = lanes2_scale(leg, 1 / speed);
        const Lanes x = cubic->p[0].x + travel.x - distance * unit.y;
        const Lanes y = cubic->p[0].y + travel.y + distance * unit.x;
        is_still |= (LaneMask)(speed <= 2 * noise);
#pragma GCC unroll 4
        for (int k = 0; k < N_LANES; k++)
            even[i + k] = (OffsetSample){{x[k], y[k]}, {unit.x[k], unit.y[k]}, t[k]};
    }
    return !lanes_any(is_still);
}

static bool turns_too_far(const OffsetSample *from, const OffsetSample *to)
{
    return vec2_dot(from->direction, to->direction) < WIDEST_TURN;
}

static void add_if_room(OffsetSamples *samples, const OffsetSample *sample)
{
    if (samples->n + N_EVEN_SAMPLES + 3 < MAX_OFFSET_SAMPLES)
        samples->at[samples->n++] = *sample;
}

/* Halves a stretch that turns too far, and keeps the middles that have turned since the last
 * sample: so a sudden swing takes no more of them than a slow one. */
static void add_swing(const Cubic *cubic, double distance, const OffsetSample *from,
                      const OffsetSample *to, OffsetSamples *samples)
{
    if (!turns_too_far(from, to))
        return;
    if (to->t - from->t < SHORTEST_STEP) {
        add_if_room(samples, from);
        return;
    }

    const OffsetSample middle = offset_sample_at(cubic, distance, (from->t + to->t) / 2);
    add_swing(cubic, distance, from, &middle, samples);
    if (vec2_dot(samples->at[samples->n - 1].direction, middle.direction) < LEAST_TURN)
        add_if_room(samples, &middle);
    add_swing(cubic, distance, &middle, to, samples);
}

/* The parallel's speed is the cubic's less the distance times the rate of turning. From a start
 * with no handle the speed is 0, and the curve turns as its other two legs do. */
static double starting_handle(const Cubic *cubic, double distance)
{
    const Vec2 first = cubic_leg(cubic, 0), second = cubic_leg(cubic, 1);
    if (vec2_max_abs(first) > cubic_leg_noise(cubic))
        return vec2_length(first) -
               distance * 2 * vec2_cross(first, second) / (3 * vec2_squared(first));
    if (vec2_max_abs(second) > cubic_leg_noise(cubic))
        return -distance * vec2_cross(second, cubic_leg(cubic, 2)) / (6 * vec2_squared(second));
    return 0;
}

static void add_sample(const Cubic *cubic, double distance, const OffsetSample *sample,
                       OffsetSamples *samples)
{
    const OffsetSample *last = &samples->at[samples->n - 1];
    if (turns_too_far(last, sample))
        add_swing(cubic, distance, last, sample, samples);
    samples->at[samples->n++] = *sample;
}

static double handle_at(const Cubic *cubic, double distance, double t)
{
    const Cubic rest = _cpml_cubic_part(cubic, t, 1);

    return starting_handle(&rest, distance) / (1 - t);
}

/* A parallel that is slow at its start gains speed at about twice the middle leg, and has a cusp or
 * a tight bend where that has cancelled or doubled the speed. Returns the time, or infinity if the
 * even samples show all there is. */
static double slow_start_time(const Cubic *cubic, double distance, double handle)
{
    double t = fabs(handle) / (2 * vec2_length(cubic_leg(cubic, 1)));
    if (!(t > 0 && t < (handle < 0 ? LONGEST_SPUR : 0.5 / N_EVEN_SAMPLES)))
        return INFINITY;
    if (handle > 0)
        return t;

    /* After a short handle the turning dies down much sooner. */
    while (t > SHORTEST_STEP && handle_at(cubic, distance, t / 2) > 0)
        t /= 2;

    /* One secant step puts the sample on the tip of the spur. */
    return t * clamp(handle / (handle - handle_at(cubic, distance, t)), 0.5, 2);
}

void LANES_NAME(_cpml_offset_samples_take)(const Cubic *cubic, double distance,
                                           OffsetSamples *samples)
{
    const Cubic reversed = cubic_reversed(cubic);
    OffsetSample even[N_EVEN_SAMPLES + 1];

    if (!take_even_samples(cubic, distance, even))
        for (int i = 0; i < N_EVEN_SAMPLES; i++)
            even[i] = offset_sample_at(cubic, distance, even[i].t);
    even[N_EVEN_SAMPLES] = offset_sample_at(cubic, distance, 1);
    samples->handles[0] = starting_handle(cubic, distance);
    samples->handles[1] = starting_handle(&reversed, -distance);

    const double slow[] = {slow_start_time(cubic, distance, samples->handles[0]),
                           1 - slow_start_time(&reversed, -distance, samples->handles[1])};
    samples->at[0] = offset_sample_at(cubic, distance, 0);
    samples->n = 1;
    for (int i = 0; i <= N_EVEN_SAMPLES; i++) {
        for (int end = 0; end < 2; end++) {
            if (slow[end] > samples->at[samples->n - 1].t && slow[end] < even[i].t) {
                const OffsetSample sample = offset_sample_at(cubic, distance, slow[end]);
                add_sample(cubic, distance, &sample, samples);
            }
        }
        add_sample(cubic, distance, &even[i], samples);
    }
}

/* Lowers the probes' squared distances to those from the stretch between two samples. That is taken
 * as a parabola over their chord: turning by a small angle a, it sags by a u (1 - u) / 2 chords. */
ALWAYS_INLINE void approach_stretch(const OffsetSample *from, const Lanes2 *probes, Lanes *nearest)
{
    const Vec2 chord = vec2_sub(from[1].point, from->point);
    const Vec2 per_length = vec2_scale(chord, 1 / (vec2_squared(chord) + DBL_MIN));
    const Vec2 sag =
        vec2_scale(vec2_normal(chord), vec2_cross(from->direction, from[1].direction) / 2);

#pragma GCC unroll 6
    for (int i = 0; i < N_PROBES / N_LANES; i++) {
        const Lanes2 away = lanes2_sub(probes[i], lanes2_all(from->point));
        const Lanes u = lanes_clamp(lanes2_dot(away, lanes2_all(per_length)), 0, 1);
        const Lanes2 miss =
            lanes2_along(lanes2_along(away, lanes2_all(chord), -u), lanes2_all(sag), u - u * u);
        nearest[i] = lanes_min(lanes2_dot(miss, miss), nearest[i]);
    }
}

double LANES_NAME(_cpml_offset_samples_stray)(const OffsetSamples *samples, const Cubic *other)
{
    const Hodograph h = cubic_hodograph(other);
    Lanes2 probes[N_PROBES / N_LANES];
    Lanes nearest[N_PROBES / N_LANES], farthest = {0};

    FOR_EACH_VECTOR (i, N_PROBES) {
        const Lanes t = lanes_counting(i + 0.5) * (1.0 / N_PROBES);
        probes[i / N_LANES] =
            lanes2_along(lanes2_all(other->p[0]), lanes_travel(&h, t), lanes_all(1));
        nearest[i / N_LANES] = lanes_all(INFINITY);
    }
    for (int i = 0; i + 1 < samples->n; i++)
        approach_stretch(&samples->at[i], probes, nearest);
    for (int i = 0; i < N_PROBES / N_LANES; i++)
        farthest = lanes_max(nearest[i], farthest);
    return sqrt(lanes_highest(farthest));
}

/* The samples are taken from the middle on, where the first is nearly always beyond the limit if any
 * is. */
double LANES_NAME(_cpml_offset_samples_error)(const OffsetSamples *samples, const Cubic *other,
                                              double limit)
{
    double error = 0;

    for (int i = 0; i < samples->n && error <= limit; i++) {
        const Vec2 point = samples->at[(i + samples->n / 2) % samples->n].point;

        error =
            max2(error, vec2_distance(cubic_point(other, cubic_closest_time(other, point)), point));
        if (i == 0 && error <= limit)
            error = max2(error, LANES_NAME(_cpml_offset_samples_stray)(samples, other));
    }
    return error;
}
