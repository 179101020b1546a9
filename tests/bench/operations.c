/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The basic operations: beside other libraries, on each back end and on two threads. */

#include "bench/harness.h"
#include "bench/sections.h"

#include <math.h>
#include <stdio.h>

/* In seconds, for each library and operation. */
#define BUDGET 0.25

static const char *const names[N_OPERATIONS] = {
    [OP_LENGTH] = "cubic length, to 1e-9",
    [OP_POINT_AT] = "point at a share of the length",
    [OP_CLOSEST] = "closest time",
    [OP_EXTENTS] = "tight extents",
    [OP_INTERSECT] = "cubic with cubic",
    [OP_CURVE_OFFSET] = "cpml_curve_offset by 10, as one cubic",
    [OP_QUADRATICS] = "cubic to quadratics, tolerance 0.1",
    [OP_OFFSET] = "offset a cubic by 10, tolerance 0.01",
    [OP_STROKE] = "stroke a shape, width 20, tolerance 0.01",
    [OP_FLATTEN] = "flatten a shape, tolerance 0.1",
    [OP_READ_SVG] = "read a shape's SVG data",
    [OP_UNION] = "union of two shapes, tolerance 0.01",
    [OP_GROW] = "grow a shape by 10, tolerance 0.01",
};

/* CPML is first. */
static const Library *(*const libraries[])(void) = {
    with_cpml,
#ifdef HAVE_LIB2GEOM
    with_lib2geom,
#endif
    with_cairo,
};

#define N_LIBRARIES G_N_ELEMENTS(libraries)

static double n_items(const Work *work, Operation op)
{
    return (double)(op <= OP_OFFSET ? work->n_cubics : N_SHAPES);
}

static void print_result(const Runner *runner, double n)
{
    Tally tally = {0, 0};

    printf(" ");
    if (runner->pass != NULL) {
        runner->pass(runner->data, &tally);
        print_time(runner->seconds / n);
    }
    if (tally.n_pieces > 0)
        printf(" (%.2f)", (double)tally.n_pieces / n);
    if (tally.n_failures > 0)
        printf(", %zu failed", tally.n_failures);
    printf(" |");
}

static void compare_operation(const Work *work, Operation op, Runner *runners)
{
    double best_peer = NAN;

    for (size_t i = 0; i < N_LIBRARIES; i++)
        runners[i].pass = libraries[i]()->passes[op];
    race(runners, N_LIBRARIES, BUDGET * N_LIBRARIES);
    printf("| %s |", names[op]);
    for (size_t i = 0; i < N_LIBRARIES; i++)
        print_result(&runners[i], n_items(work, op));
    for (size_t i = 1; i < N_LIBRARIES; i++)
        best_peer = fmin(best_peer, runners[i].seconds);
    if (isnan(best_peer))
        printf(" |\n");
    else
        printf(" %.1f |\n", best_peer / runners[0].seconds);
}

static void compare_libraries(const Work *work)
{
    g_autoptr(GString) columns = g_string_new("| operation |");
    Runner runners[N_LIBRARIES];

    printf("The work is %s: %zu cubics and %d shapes. Times are for one call; in brackets are\n"
           "the pieces of its result, or the points found. A call has failed if its library says "
           "so.\n\n",
           work->name, work->n_cubics, N_SHAPES);
    for (size_t i = 0; i < N_LIBRARIES; i++) {
        runners[i].data = libraries[i]()->prepare(work);
        g_string_append_printf(columns, " %s |", libraries[i]()->name);
    }
    print_header(g_string_append(columns, " faster peer / CPML |")->str);
    for (Operation op = 0; op < N_OPERATIONS; op++)
        compare_operation(work, op, runners);
    for (size_t i = 0; i < N_LIBRARIES; i++)
        libraries[i]()->release(runners[i].data);
}

void report_glyphs(const Work *glyphs)
{
    compare_libraries(glyphs);
}

void report_random(G_GNUC_UNUSED const Work *glyphs)
{
    g_autoptr(Work) work = work_new_random();

    compare_libraries(work);
}

void child_operations(const Work *glyphs)
{
    const Library *cpml = with_cpml();
    void *data = cpml->prepare(glyphs);
    Runner runners[N_OPERATIONS];

    for (Operation op = 0; op < N_OPERATIONS; op++)
        runners[op] = (Runner){.pass = cpml->passes[op], .data = data};
    race(runners, N_OPERATIONS, BUDGET * N_OPERATIONS);
    for (Operation op = 0; op < N_OPERATIONS; op++)
        printf("%g\n", runners[op].seconds / n_items(glyphs, op));
    cpml->release(data);
}

/* The library chooses its back end as it is loaded, so each needs a process. */
void report_back_ends(const Work *glyphs)
{
    double best[N_OPERATIONS], baseline[N_OPERATIONS];

    ask_child("operations", NULL, "default", best, N_OPERATIONS);
    ask_child("operations", NULL, "baseline", baseline, N_OPERATIONS);
    printf("On %s. The default is AVX2 with FMA where the processor has them.\n\n", glyphs->name);
    print_header("| operation | default | baseline | baseline / default |");
    for (Operation op = 0; op < N_OPERATIONS; op++) {
        printf("| %s |", names[op]);
        print_time_cell(best[op]);
        print_time_cell(baseline[op]);
        printf(" %.2f |\n", baseline[op] / best[op]);
    }
}

/* In seconds: long enough that starting a thread does not count. */
#define SHIFT 0.05
#define N_SHIFTS 4

typedef struct {
    Pass pass;
    void *data;
    double deadline;
    size_t n_passes;
} Worker;

static gpointer work_shift(gpointer data)
{
    Worker *worker = data;
    size_t n_passes = 0;

    for (; now() < worker->deadline; n_passes++)
        worker->pass(worker->data, NULL);
    worker->n_passes = n_passes;
    return NULL;
}

/* Passes a second by the wall clock, of one thread or of two together. */
static double throughput(Operation op, void *const data[2], int n_threads)
{
    const double start = now();
    Worker workers[2];
    GThread *threads[2];
    size_t n_passes = 0;

    for (int i = 0; i < n_threads; i++) {
        workers[i] = (Worker){with_cpml()->passes[op], data[i], start + SHIFT, 0};
        threads[i] = g_thread_new("worker", work_shift, &workers[i]);
    }
    for (int i = 0; i < n_threads; i++) {
        g_thread_join(threads[i]);
        n_passes += workers[i].n_passes;
    }
    return (double)n_passes / (now() - start);
}

void report_threads(const Work *glyphs)
{
    g_autoptr(Work) copy = work_new_glyphs();
    void *const data[2] = {with_cpml()->prepare(glyphs), with_cpml()->prepare(copy)};

    printf("Calls a second, each thread on its own copy of the %s.\n\n", glyphs->name);
    print_header("| operation | one thread | two threads | ratio |");
    for (Operation op = 0; op < N_OPERATIONS; op++) {
        double one = 0, two = 0;

        for (int shift = 0; shift < N_SHIFTS; shift++) {
            one = fmax(one, n_items(glyphs, op) * throughput(op, data, 1));
            two = fmax(two, n_items(glyphs, op) * throughput(op, data, 2));
        }
        printf("| %s | %.0f | %.0f | %.2f |\n", names[op], one, two, two / one);
    }
    with_cpml()->release(data[0]);
    with_cpml()->release(data[1]);
}
