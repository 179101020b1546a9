/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/spiral-to-cubics.h"

#include "geom/fit/smooth-curve-to-cubics.h"

/* The start of every panel, so that a point takes one quadrature. */
typedef struct {
    const Spiral *spiral;
    size_t n_panels;
    const double *times;
    const Vec2 *points;
} Table;

static CurvePoint table_at(const void *data, double t)
{
    const Table *table = data;
    const size_t i = MIN((size_t)(t * (double)table->n_panels), table->n_panels - 1);
    return (CurvePoint){
        vec2_add(table->points[i], _cpml_spiral_chord(table->spiral, table->times[i], t)),
        vec2_from_angle(spiral_angle_at(table->spiral, t)), 1};
}

bool _cpml_spiral_fit(const Spiral *spiral, double tolerance, size_t max_pieces, PieceList *list)
{
    const size_t n = spiral_count_panels(spiral);
    g_autofree double *times = g_new0(double, n + 1);
    g_autofree Vec2 *points = g_new0(Vec2, n + 1);

    for (size_t i = 1; i <= n; i++) {
        times[i] = spiral_panel_start(i, n);
        points[i] = vec2_add(points[i - 1], _cpml_spiral_chord(spiral, times[i - 1], times[i]));
    }

    const Table table = {spiral, n, times, points};
    const CurveSource source = {&table, table_at, .knots = times, .n_panels = n,
                                .turns_evenly = true};
    return LANES_CALL(_cpml_fit_curve)(&source, tolerance, max_pieces, list);
}
