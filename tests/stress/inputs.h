/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The kinds of input on which operations have missed their tolerance. All are a few units in size. */

#ifndef CPML_TESTS_STRESS_INPUTS_H
#define CPML_TESTS_STRESS_INPUTS_H

#include "cpml/cpml.h"
#include "region/regions.h"

typedef enum {
    INPUT_DENSE,   /* a glyph or a chain as lines of about the tolerance */
    INPUT_ROUNDED, /* the same, with its vertices on a grid a little finer than the tolerance */
    INPUT_CUSPED,  /* awkward cubics, and cusps that decimals make inexact */
    INPUT_CHAINED, /* what another operation has made of those */
    N_INPUT_KINDS
} InputKind;

static inline const cairo_path_t *any_outline(void)
{
    return random_int(0, 1) ? sample_chain(UNIT_PLACEMENT, random_int(0, 1))
                            : sample_glyph((char)random_int('!', '~'), 3, vec2(0, 0));
}

static inline const cairo_path_t *dense_input(double tolerance, double grid)
{
    const cairo_path_t *source = placed(any_outline(), UNIT_PLACEMENT, random_direction());
    const double step =
        max2(tolerance * random_magnitude(-0.5, 1.3), cpml_path_get_length(source, NULL) / 3000);
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(source, NULL);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(source, &iter, NULL);) {
        double start, end;
        cpml_measure_put_subpath_range(measure, iter.index, &start, &end);

        const int n = (int)ceil((end - start) / step) + 1;
        cpml_builder_new_sub_path(builder);
        for (int i = 0; i < n; i++) {
            CpmlPair point;
            cpml_measure_put_point(measure, lerp(start, end, (i + 1e-6) / n), &point);
            cpml_builder_line_to(builder, grid > 0 ? grid * rint(point.x / grid) : point.x,
                                 grid > 0 ? grid * rint(point.y / grid) : point.y);
        }
        if (iter.is_closed)
            cpml_builder_close_path(builder);
    }
    return keep_path(cpml_builder_to_path(builder, NULL, NULL));
}

/* With p3 = p0 + p1 - p2 the speed is 0 at the middle. */
static inline const cairo_path_t *cusped_input(void)
{
    const Vec2 a = {random_int(-200, 200) / 100.0, random_int(-200, 200) / 100.0};
    const Vec2 b = {random_int(-200, 200) / 100.0, random_int(-200, 200) / 100.0};
    const Piece cusp = piece_cubic((Cubic){{{0, 0}, a, b, vec2_sub(a, b)}});

    return random_int(0, 2) == 0 ? sample_of_pieces(&cusp, 1, random_int(0, 1))
                                 : sample_chain(UNIT_PLACEMENT, random_int(0, 1));
}

static inline const cairo_path_t *chained_input(double tolerance)
{
    static cairo_path_t *(*const steps[])(const cairo_path_t *, double, const CpmlOptions *,
                                          GError **) = {cpml_path_grow, cpml_path_offset,
                                                        cpml_path_offset_trimmed, cpml_path_fillet,
                                                        cpml_path_dogbone};
    g_autoptr(CpmlOptions) options = new_options(tolerance * random_magnitude(-1, 0.5),
                                                 CAIRO_FILL_RULE_WINDING, random_int(0, 1));

    cpml_options_set_line_join(options, (cairo_line_join_t)random_int(0, 2));
    return keep_path(steps[random_int(0, G_N_ELEMENTS(steps) - 1)](
        any_outline(), random_magnitude(-2, -0.5), options, NULL));
}

static inline const cairo_path_t *stress_input(InputKind kind, double tolerance)
{
    if (kind == INPUT_DENSE || kind == INPUT_ROUNDED)
        return dense_input(tolerance,
                           kind == INPUT_ROUNDED ? tolerance * random_magnitude(-1.3, -0.1) : 0);
    return kind == INPUT_CUSPED ? cusped_input() : chained_input(tolerance);
}

#endif
