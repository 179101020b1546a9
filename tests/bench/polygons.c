/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Booleans and growing on large polygons, beside libraries that are made for them. Each cell is a
 * process, so that one which takes too long can be ended. */

#define _POSIX_C_SOURCE 200809L

#include "bench/harness.h"
#include "bench/polygon-library.h"
#include "bench/sections.h"

#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define BUDGET 0.5    /* seconds; a call that takes longer is made once */
#define TIME_LIMIT 10 /* seconds for one call */

/* CPML is first. */
static const PolygonLibrary *(*const libraries[])(void) = {
    polygons_with_cpml,
#ifdef HAVE_GEOS
    polygons_with_geos,
#endif
#ifdef HAVE_CLIPPER
    polygons_with_clipper,
#endif
};

#define N_LIBRARIES G_N_ELEMENTS(libraries)

/* What a child prints. With no seconds it ran out of time, and with no area it failed. */
enum {
    SECONDS,
    AREA,
    N_FIGURES
};

#ifdef SIGALRM
static void leave(G_GNUC_UNUSED int number)
{
    _Exit(EXIT_SUCCESS);
}
#endif

static double time_call(const PolygonLibrary *library, void *data, double *area)
{
#ifdef SIGALRM
    (void)signal(SIGALRM, leave);
    alarm(TIME_LIMIT);
#endif
    const double start = now();

    library->run(data, area);
    return now() - start;
}

/* The first call also finds the area, which is nothing beside a call that leaves no time for more. */
static void measure(const PolygonLibrary *library, const PolygonJob *job)
{
    void *data = library->prepare(job);
    const double deadline = now() + BUDGET;
    double area = NAN, best = time_call(library, data, &area);

    while (now() < deadline)
        best = fmin(best, time_call(library, data, NULL));
    printf("%g %.17g\n", best, area);
    library->release(data);
}

gboolean child_polygons(const char *library, size_t index)
{
    for (size_t i = 0; i < N_LIBRARIES && index < count_polygon_jobs(); i++) {
        if (strcmp(libraries[i]()->name, library) == 0) {
            g_autoptr(PolygonJob) job = polygon_job_new(index);

            measure(libraries[i](), job);
            return TRUE;
        }
    }
    return FALSE;
}

static double perimeter_of(const GPtrArray *rings)
{
    double sum = 0;

    for (guint i = 0; i < rings->len; i++) {
        const GArray *ring = rings->pdata[i];
        const CpmlPair *points = &g_array_index(ring, CpmlPair, 0);

        for (guint k = 0; k < ring->len; k++)
            sum += cpml_pair_distance(&points[k], &points[k > 0 ? k - 1 : ring->len - 1]);
    }
    return sum;
}

/* What moving the input's whole border by the tolerance would add to an area. */
static double area_slack(size_t index)
{
    g_autoptr(PolygonJob) job = polygon_job_new(index);

    return POLYGON_TOLERANCE * (perimeter_of(job->operands[0]) + perimeter_of(job->operands[1]));
}

static void print_cell(const double figures[N_FIGURES], double our_area, double slack)
{
    if (isnan(figures[SECONDS])) {
        printf(" over %d s |", TIME_LIMIT);
    } else if (isnan(figures[AREA])) {
        printf(" failed |");
    } else if (fabs(figures[AREA] - our_area) > slack) {
        printf(" ");
        print_time(figures[SECONDS]);
        printf(", **area %.0f** |", figures[AREA]);
    } else {
        print_time_cell(figures[SECONDS]);
    }
}

static void print_number_cell(double number, int n_decimals)
{
    if (isnan(number))
        printf(" |");
    else
        printf(" %.*f |", n_decimals, number);
}

static void compare_on(size_t index)
{
    g_autofree char *argument = g_strdup_printf("%zu", index);
    const double slack = area_slack(index);
    double figures[N_LIBRARIES][N_FIGURES], best_peer = NAN;

    printf("| %s |", polygon_job_name(index));
    for (size_t i = 0; i < N_LIBRARIES; i++) {
        ask_child(libraries[i]()->name, argument, NULL, figures[i], N_FIGURES);
        print_cell(figures[i], figures[0][AREA], slack);
        if (i > 0 && !isnan(figures[i][AREA]))
            best_peer = fmin(best_peer, figures[i][SECONDS]);
    }
    print_number_cell(isnan(figures[0][AREA]) ? NAN : best_peer / figures[0][SECONDS], 2);
    print_number_cell(figures[0][AREA], 0);
    printf("\n");
}

void report_polygons(G_GNUC_UNUSED const Work *glyphs)
{
    g_autoptr(GString) columns = g_string_new("| work |");

    printf("The time of one call, at a tolerance of 0.01 and with round joins. A peer's area is "
           "shown\n"
           "if it differs from CPML's by more than the tolerance times the input's perimeter.\n\n");
#ifndef HAVE_GEOS
    printf("GEOS was not found by configure.\n\n");
#endif
#ifndef HAVE_CLIPPER
    printf("Clipper was not found by configure.\n\n");
#endif
    for (size_t i = 0; i < N_LIBRARIES; i++)
        g_string_append_printf(columns, " %s |", libraries[i]()->name);
    print_header(g_string_append(columns, " faster peer / CPML | CPML's area |")->str);
    for (size_t i = 0; i < count_polygon_jobs(); i++)
        compare_on(i);
}
