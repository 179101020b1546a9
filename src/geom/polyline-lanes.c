/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/polyline.h"

#include "geom/hodograph-lanes.h"

double LANES_NAME(_cpml_polyline_farthest)(const Polyline *polyline, const Cubic *cubic)
{
    const Hodograph h = cubic_hodograph(cubic);
    Lanes2 probes[FIT_MAX_SAMPLES / N_LANES];
    Lanes nearest[FIT_MAX_SAMPLES / N_LANES], farthest = {0};

    FOR_EACH_VECTOR (i, FIT_MAX_SAMPLES) {
        const Lanes t = lanes_counting(i + 0.5) / FIT_MAX_SAMPLES;
        probes[i / N_LANES] =
            lanes2_along(lanes2_all(cubic->p[0]), lanes_travel(&h, t), lanes_all(1));
        nearest[i / N_LANES] = lanes_all(INFINITY);
    }
    for (int j = 0; j + 1 < polyline->n; j++) {
        const Vec2 side = vec2_sub(polyline->points[j + 1], polyline->points[j]);
        const Lanes2 per_length = lanes2_all(vec2_scale(side, 1 / vec2_squared(side)));
        for (int i = 0; i < FIT_MAX_SAMPLES / N_LANES; i++) {
            const Lanes2 away = lanes2_sub(probes[i], lanes2_all(polyline->points[j]));
            const Lanes t = lanes_clamp(lanes2_dot(away, per_length), 0, 1);
            const Lanes2 miss = lanes2_along(away, lanes2_all(side), -t);
            nearest[i] = lanes_min(lanes2_dot(miss, miss), nearest[i]);
        }
    }
    for (int i = 0; i < FIT_MAX_SAMPLES / N_LANES; i++)
        farthest = lanes_max(nearest[i], farthest);
    return sqrt(lanes_highest(farthest));
}
