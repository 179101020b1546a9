/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/parallel/cusp-times.h"

#include "geom/fit/handle-lengths.h"

/* Each step halves the range where two cusps may hide, and a swallowtail's length goes as the cube
 * of its time: what is left after these is far below any tolerance. */
#define DIP_STEPS 12

typedef struct {
    double t;
    Slope speed;
} Probe;

static Probe probe_at(const SignedSpeed *speed, double t)
{
    return (Probe){t, speed->at(speed->data, t)};
}

static bool is_backwards(Probe probe)
{
    return probe.speed.value < 0;
}

static bool is_slowing(Probe probe)
{
    return opposite_signs(probe.speed.value, probe.speed.slope);
}

/* Two cusps may hide between probes of one sign if the speed falls from the first, rises to the
 * second, and is steep enough to reach zero. Returns a probe between such cusps, or else `to`. */
static Probe find_dip(const SignedSpeed *speed, Probe from, const Probe to)
{
    Probe late = to;
    for (int i = 0; i < DIP_STEPS && is_backwards(from) == is_backwards(to); i++) {
        const double reach = (fabs(from.speed.slope) + fabs(late.speed.slope)) * (late.t - from.t);
        if (!is_slowing(from) || is_slowing(late) || fabs(from.speed.value) > reach)
            break;
        const Probe middle = probe_at(speed, (from.t + late.t) / 2);
        if (is_backwards(middle) != is_backwards(to))
            return middle;
        *(is_slowing(middle) ? &from : &late) = middle;
    }
    return to;
}

static void add_cusp_between(const SignedSpeed *speed, Probe from, Probe to, CuspTimes *stretches)
{
    if (is_backwards(from) == is_backwards(to) || stretches->n > MAX_CUSPS)
        return;
    stretches->times[stretches->n++] = from.speed.value == 0
                                           ? from.t
                                           : bracketed_root(speed->at, speed->data, from.t, to.t,
                                                            from.speed.value, to.speed.value);
}

CuspTimes _cpml_find_stretches(const SignedSpeed *speed, const double *knots, size_t n_panels)
{
    Probe last = probe_at(speed, knots[0]);
    CuspTimes stretches = {{last.t}, 1, is_backwards(last)};

    for (size_t panel = 0; panel < n_panels; panel++) {
        for (int i = 1; i <= FIT_BLOCK; i++) {
            const double t = lerp(knots[panel], knots[panel + 1], (double)i / FIT_BLOCK);
            const Probe next = probe_at(speed, t), dip = find_dip(speed, last, next);
            add_cusp_between(speed, last, dip, &stretches);
            add_cusp_between(speed, dip, next, &stretches);
            last = next;
        }
    }
    stretches.times[stretches.n] = last.t;
    return stretches;
}
