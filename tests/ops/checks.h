/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the suites of this folder share. */

#ifndef CPML_TESTS_OPS_CHECKS_H
#define CPML_TESTS_OPS_CHECKS_H

#include "cpml/cpml.h"
#include "support/samples.h"
#include "support/trace.h"

#define SQUARE "M 0 0 L 10 0 L 10 10 L 0 10 Z"

/* Options that keep arcs. They last until the next call. */
static inline const CpmlOptions *with_arcs(double tolerance)
{
    static CpmlOptions *options;
    if (options == NULL)
        options = cpml_options_new();
    cpml_options_set_keep_arcs(options, TRUE);
    cpml_options_set_tolerance(options, tolerance);
    return options;
}

static inline double length_of(const cairo_path_t *path)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    return cpml_measure_get_length(measure);
}

static inline cairo_path_t *path_of_text(GString *text)
{
    g_autofree char *data = g_string_free(text, FALSE);
    return keep_path(cpml_path_from_svg(data, with_arcs(0), NULL));
}

static inline cairo_path_t *regular_polygon(int n, double radius)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    for (int i = 0; i < n; i++)
        cpml_builder_line_to(builder, radius * cos(2 * G_PI * i / n),
                             radius * sin(2 * G_PI * i / n));
    cpml_builder_close_path(builder);
    return keep_path(cpml_builder_to_path(builder, NULL, NULL));
}

/* How finely the truth is traced, as a part of the tolerance. */
#define ARCS_PRECISION 0.01

typedef cairo_path_t *(*ArcsFunc)(const cairo_path_t *path, const CpmlOptions *options,
                                  GError **error);

/* Turns a path into lines and arcs, and checks what holds for every such result. */
static inline cairo_path_t *checked_arcs(ArcsFunc func, const cairo_path_t *path, double tolerance)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    cairo_path_t *result = keep_path(func(path, options, NULL));
    const double error = path_separation(path, result, ARCS_PRECISION * tolerance) / tolerance;
    ck_assert_msg(error <= 1 + 2 * ARCS_PRECISION, "%g tolerances: %s", error,
                  describe_case(path, options));
    ck_assert_int_eq(count_primitives(result, CAIRO_PATH_CURVE_TO), 0);
    return result;
}

#endif
