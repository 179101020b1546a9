/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Many queries on one measured path: in one call, and in a call each. */

#include "bench/harness.h"
#include "bench/sections.h"

#include <stdio.h>

#define N_QUERIES 10000
#define BUDGET 0.5 /* seconds for a row */

typedef struct {
    CpmlMeasure *measure;
    double distances[N_QUERIES];
} Queries;

static void single_points(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Queries *q = data;
    CpmlPair point;

    for (size_t i = 0; i < N_QUERIES; i++)
        cpml_measure_put_point(q->measure, q->distances[i], &point);
}

static void single_tangents(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Queries *q = data;
    CpmlVector tangent;

    for (size_t i = 0; i < N_QUERIES; i++)
        cpml_measure_put_tangent(q->measure, q->distances[i], &tangent);
}

static void batch_points(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Queries *q = data;
    size_t n_points = 0;

    g_free(cpml_measure_points(q->measure, q->distances, N_QUERIES, &n_points));
}

static void batch_tangents(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Queries *q = data;
    size_t n_tangents = 0;

    g_free(cpml_measure_tangents(q->measure, q->distances, N_QUERIES, &n_tangents));
}

static void compare(const char *name, Pass single, Pass batch, Queries *queries)
{
    Runner runners[] = {{.pass = single, .data = queries}, {.pass = batch, .data = queries}};

    race(runners, G_N_ELEMENTS(runners), BUDGET);
    printf("| %s |", name);
    print_time_cell(runners[0].seconds / N_QUERIES);
    print_time_cell(runners[1].seconds / N_QUERIES);
    printf(" %.2f |\n", runners[0].seconds / runners[1].seconds);
}

void report_batch(const Work *glyphs)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(glyphs->shapes['&' - '!'], NULL);
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autofree Queries *queries = g_new(Queries, 1);
    const double length = cpml_measure_get_length(measure);

    printf("The time for one of %d distances along an ampersand.\n\n", N_QUERIES);
    print_header("| query | single | batch | single / batch |");
    queries->measure = measure;
    for (int i = 0; i < N_QUERIES; i++)
        queries->distances[i] = length * i / N_QUERIES;
    compare("points, in order", single_points, batch_points, queries);
    compare("tangents, in order", single_tangents, batch_tangents, queries);
    for (int i = 0; i < N_QUERIES; i++)
        queries->distances[i] = length * g_rand_double(rand);
    compare("points, at random", single_points, batch_points, queries);
    compare("tangents, at random", single_tangents, batch_tangents, queries);
}
