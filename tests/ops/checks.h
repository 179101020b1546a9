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

#endif
