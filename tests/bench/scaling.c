/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How time and memory grow with the size of one path: a page of overlapping glyphs. */

#include "bench/harness.h"
#include "bench/sections.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#define BUDGET 0.2 /* seconds; a call that takes longer is made once */

/* Returns FALSE, with `error` set, if the library refuses. */
typedef gboolean (*Job)(const cairo_path_t *page, const Work *work, GError **error);

static gboolean consume(cairo_path_t *result)
{
    const gboolean is_done = result != NULL;

    cpml_path_destroy(result);
    return is_done;
}

static gboolean validate(const cairo_path_t *page, G_GNUC_UNUSED const Work *work, GError **error)
{
    return cpml_path_validate(page, error);
}

static gboolean measure(const cairo_path_t *page, G_GNUC_UNUSED const Work *work, GError **error)
{
    g_autoptr(CpmlMeasure) result = cpml_measure_new(page, error);

    return result != NULL;
}

static gboolean flatten(const cairo_path_t *page, const Work *work, GError **error)
{
    return consume(cpml_path_flatten(page, work->coarse, error));
}

static gboolean offset(const cairo_path_t *page, const Work *work, GError **error)
{
    return consume(cpml_path_offset(page, OFFSET, work->fine, error));
}

static gboolean stroke(const cairo_path_t *page, const Work *work, GError **error)
{
    return consume(cpml_path_stroke(page, work->fine, error));
}

static gboolean remove_overlaps(const cairo_path_t *page, const Work *work, GError **error)
{
    return consume(cpml_path_remove_overlaps(page, work->fine, error));
}

static const struct {
    const char *name;
    Job run;
} jobs[] = {
    {"validate", validate}, {"measure", measure}, {"flatten", flatten},
    {"offset", offset},     {"stroke", stroke},   {"remove overlaps", remove_overlaps},
};

/* NaN if the job is refused. */
static double best_time(Job job, const cairo_path_t *page, const Work *work, double budget)
{
    const double deadline = now() + budget;
    double best = NAN;

    do {
        g_autoptr(GError) error = NULL;
        const double start = now();

        if (!job(page, work, &error)) {
            g_printerr("refused: %s\n", error->message);
            return NAN;
        }
        best = fmin(best, now() - start);
    } while (now() < deadline);
    return best;
}

void child_scaling(const Work *glyphs, const char *name, size_t n_primitives)
{
    size_t n_glyphs = 0;

    for (size_t n = 0; n < n_primitives; n_glyphs++)
        n += count_pieces(glyphs->shapes[n_glyphs % N_SHAPES]);

    cairo_path_t *page = work_page(glyphs, n_glyphs);

    for (size_t i = 0; i < G_N_ELEMENTS(jobs); i++)
        if (strcmp(jobs[i].name, name) == 0) {
            const double seconds = best_time(jobs[i].run, page, glyphs, BUDGET);

            printf("%g %g\n", seconds, peak_memory());
        }
    cpml_path_destroy(page);
}

static void print_cost(const char *job, const char *size)
{
    enum {
        SECONDS,
        BYTES,
        N_COSTS
    };
    double cost[N_COSTS];

    ask_child(job, size, NULL, cost, N_COSTS);
    printf(" ");
    if (isnan(cost[SECONDS]))
        printf("refused");
    else
        print_time(cost[SECONDS]);
    if (!isnan(cost[BYTES]))
        printf(", %.0f MB", cost[BYTES] / 1e6);
    printf(" |");
}

void report_scaling(const Work *glyphs)
{
    static const char *const sizes[] = {"1000", "10000", "100000", "1000000"};

    printf("One path of overlapping %s. Each cell is a process: the time of one call,\n"
           "and the peak resident memory. The first row shows what building the path takes of "
           "that.\n\n",
           glyphs->name);
    print_header("| primitives | 1,000 | 10,000 | 100,000 | 1,000,000 |");
    for (size_t i = 0; i < G_N_ELEMENTS(jobs); i++) {
        printf("| %s |", jobs[i].name);
        for (size_t k = 0; k < G_N_ELEMENTS(sizes); k++)
            print_cost(jobs[i].name, sizes[k]);
        printf("\n");
    }
}

void report_page(const Work *glyphs)
{
    static const size_t sizes[] = {1000, 10000};
    const double budget = 2; /* seconds: a few calls on the larger page */
    double seconds[G_N_ELEMENTS(sizes)];

    printf("One path of overlapping %s, tolerance 0.01.\n\n", glyphs->name);
    print_header("| glyphs | primitives | time | ratio to the first |");
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        cairo_path_t *page = work_page(glyphs, sizes[i]);

        seconds[i] = best_time(remove_overlaps, page, glyphs, budget);
        printf("| %zu | %zu |", sizes[i], count_pieces(page));
        print_time_cell(seconds[i]);
        printf(" %.1f |\n", seconds[i] / seconds[0]);
        cpml_path_destroy(page);
    }
}
