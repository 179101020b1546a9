/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What an editor does between two frames, each against its budget. */

#include "bench/harness.h"
#include "bench/sections.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define N_PRIMITIVES 10000
#define N_EVENTS 1000
#define N_CURVES 800
#define N_CLICKS 100

/* In seconds: one frame. */
#define BUCKET_BUDGET 16e-3

/* In seconds, for all rows. */
#define BUDGET 2

typedef struct {
    CpmlPath *long_path;
    CpmlPair events[N_EVENTS];
    CpmlOptions *options;
} Desk;

static const CpmlLocation middle = {0, N_PRIMITIVES / 2, 0.3};

static void count(cairo_path_t *result, Tally *tally)
{
    for (CpmlPrimitiveIter at = {0};
         tally != NULL && result != NULL && cpml_path_next_primitive(result, &at, NULL);)
        tally->n_pieces++;
    cpml_path_destroy(result);
}

#define PASS(name, call)                                                                           \
    static void name(void *data, Tally *tally)                                                     \
    {                                                                                              \
        const Desk *desk = data;                                                                   \
        count(call, tally);                                                                        \
    }

PASS(insert_node, cpml_path_insert_node(desk->long_path, &middle, NULL, NULL))
PASS(remove_node, cpml_path_remove_node(desk->long_path, &middle, NULL, NULL))
PASS(break_at, cpml_path_break_at(desk->long_path, &middle, NULL, NULL))
PASS(drag, cpml_path_drag(desk->long_path, &middle, &(CpmlPair){500, 500}, NULL, NULL))
PASS(fit_points, cpml_path_fit_points(desk->events, N_EVENTS, G_PI / 3, desk->options, NULL))
static const struct {
    const char *name;
    Pass pass;
    double budget;
} rows[] = {
    {"insert a node among 10,000 curves", insert_node, 1e-3},
    {"remove one", remove_node, 1e-3},
    {"break the path", break_at, 1e-3},
    {"drag a curve", drag, 1e-3},
    {"fit 1,000 events, tolerance 1", fit_points, 2e-3},
};

static CpmlPath *new_long_path(GRand *random)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autofree CpmlPair *points = g_new(CpmlPair, N_PRIMITIVES + 1);

    for (int i = 0; i <= N_PRIMITIVES; i++)
        points[i] = (CpmlPair){10 * i, g_rand_double_range(random, 0, 20)};
    cpml_builder_catmull_rom(builder, points, N_PRIMITIVES + 1, FALSE);
    return cpml_builder_to_path(builder, NULL, NULL);
}

/* On a page of 1000 by 1000, with control points within the reach of their start. */
static CpmlPath *new_sketch(GRand *random, double reach)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int i = 0; i < N_CURVES; i++) {
        double c[8];

        for (int k = 0; k < 8; k++)
            c[k] = k < 2 ? g_rand_double_range(random, 0, 1000)
                         : g_rand_double_range(random, -reach, reach);
        cpml_builder_move_to(builder, c[0], c[1]);
        cpml_builder_rel_curve_to(builder, c[2], c[3], c[4], c[5], c[6], c[7]);
    }
    return cpml_builder_to_path(builder, NULL, NULL);
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void print_bucket(GRand *random, double reach, double gap)
{
    g_autoptr(CpmlPath) sketch = new_sketch(random, reach);
    double times[N_CLICKS];
    size_t n_faces = 0;
    int n_over = 0;

    cpml_path_destroy_all(cpml_path_find_faces(sketch, gap, NULL, &n_faces, NULL));
    for (int i = 0; i < N_CLICKS; i++) {
        const CpmlPair click = {g_rand_double_range(random, 0, 1000),
                                g_rand_double_range(random, 0, 1000)};
        const double start = now();

        cpml_path_destroy(cpml_path_find_face_around(sketch, &click, gap, NULL, NULL));
        times[i] = now() - start;
        n_over += times[i] > BUCKET_BUDGET;
    }
    qsort(times, N_CLICKS, sizeof *times, compare_times);
    printf("| %g | %g | %zu |", reach, gap, n_faces);
    print_time_cell(times[N_CLICKS / 2]);
    print_time_cell(times[N_CLICKS - 1]);
    printf(" %d |\n", n_over);
}

void report_editing(G_GNUC_UNUSED const Work *glyphs)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(CpmlPath) long_path = new_long_path(random);
    g_autoptr(CpmlOptions) options = cpml_options_new();
    Desk desk = {long_path, .options = options};
    Runner runners[G_N_ELEMENTS(rows)];

    /* Handwriting: a loop for each 60 events, rounded to pixels. */
    for (int i = 0; i < N_EVENTS; i++)
        desk.events[i] =
            (CpmlPair){rint(i + 25 * sin(i / 9.5)), rint((40 + 15 * sin(i / 41.0)) * cos(i / 9.5))};
    cpml_options_set_tolerance(options, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        runners[i] = (Runner){.pass = rows[i].pass, .data = &desk};
    race(runners, G_N_ELEMENTS(rows), BUDGET);
    print_header("| work | time | budget | primitives of the result | |");
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        Tally tally = {0, 0};

        rows[i].pass(&desk, &tally);
        printf("| %s |", rows[i].name);
        print_time_cell(runners[i].seconds);
        print_time_cell(rows[i].budget);
        printf(" %zu | %s |\n", tally.n_pieces, runners[i].seconds > rows[i].budget ? "over" : "");
    }
    printf("\nA paint bucket among %d random curves, at %d random points, each timed once.\n\n",
           N_CURVES, N_CLICKS);
    print_header("| reach of a curve | gap | faces | median | worst | over 16 ms |");
    for (int i = 0; i < 8; i++)
        print_bucket(random, (double[]){40, 100, 300, 1000}[i / 2], i % 2 * 4);
}
