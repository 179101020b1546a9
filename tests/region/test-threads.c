/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every layer at once from several threads, on shared const data. Each thread must get what one
 * alone gets, and CI runs this under ThreadSanitizer. */

#include "cpml.h"
#include "support/support.h"

#define N_THREADS 4
#define N_PASSES 5

typedef struct {
    const cairo_path_t *path, *other;
    const CpmlOptions *options;
    const CpmlMeasure *measure;
} Shared;

static void note_path(GString *log, cairo_path_t *path)
{
    g_autofree char *text = cpml_path_to_svg(path, -1, NULL);
    g_string_append(log, text);
    cpml_path_destroy(path);
}

static void use_operations(const Shared *shared, GString *log)
{
    const cairo_path_t *path = shared->path;
    const CpmlOptions *options = shared->options;

    note_path(log, cpml_path_from_svg("M0 0 A5 3 20 1 1 4 4 q1 2 3 4z", options, NULL));
    note_path(log, cpml_path_flatten(path, options, NULL));
    note_path(log, cpml_path_offset(path, 3, options, NULL));
    note_path(log, cpml_path_stroke(path, options, NULL));
    note_path(log, cpml_path_combine(path, shared->other, CPML_PATH_OP_XOR, options, NULL));
    note_path(log, cpml_path_grow(path, -2, options, NULL));
    note_path(log, cpml_path_clip(path, shared->other, CPML_CLIP_SIDE_INSIDE, options, NULL));
    note_path(log, cpml_path_simplify(path, options, NULL));
    note_path(log, cpml_path_to_arcs(path, options, NULL));
    note_path(log, cpml_path_fillet(path, 2, options, NULL));
    note_path(log, cpml_path_bend(path, shared->other, options, NULL));
    note_path(log, cpml_measure_slice(shared->measure, 5, 80, options, NULL));
}

static void use_the_classic_api(const Shared *shared, GString *log)
{
    cairo_path_t *copy = cpml_path_copy(shared->path, shared->options, NULL);
    CpmlSegment segment;

    cpml_curve_offset_algorithm(CPML_CURVE_OFFSET_ALGORITHM_FIT);
    cpml_segment_from_cairo(&segment, copy);
    cpml_segment_offset(&segment, 1);
    note_path(log, copy);
}

/* The types and the measure's index come into being on first use, so the threads race to that. */
static gpointer work(gpointer data)
{
    const Shared *shared = data;
    GString *log = g_string_new(NULL);

    for (int i = 0; i < N_PASSES; i++) {
        double distance = 0;
        cpml_measure_put_closest(shared->measure, &(CpmlPair){i, 30}, NULL, NULL, &distance);
        g_string_append_printf(log, "%a %s %s %s", distance, g_type_name(CPML_TYPE_PATH_OP),
                               g_type_name(CPML_TYPE_PRIMITIVE), g_quark_to_string(CPML_ERROR));
        use_operations(shared, log);
        use_the_classic_api(shared, log);
    }
    return g_string_free(log, FALSE);
}

START_TEST(threads_agree_with_one_alone)
{
    const cairo_path_t *path = test_path("M 0 0 C 90 70 -20 70 60 0 L 70 40 R 40 70 0 50 Z");
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    Shared shared = {path, test_path("M 10 10 C 40 -9 70 20 80 30 L 20 60 Z"), options, measure};
    GThread *threads[N_THREADS];
    char *logs[N_THREADS];

    cpml_options_set_tolerance(options, 0.01);
    cpml_options_set_dash(options, (const double[]){9, 4}, 2, 0);
    for (int i = 0; i < N_THREADS; i++)
        threads[i] = g_thread_new(NULL, work, &shared);
    for (int i = 0; i < N_THREADS; i++)
        logs[i] = g_thread_join(threads[i]);

    g_autofree char *alone = work(&shared);
    for (int i = 0; i < N_THREADS; i++) {
        ck_assert(g_str_equal(logs[i], alone));
        g_free(logs[i]);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, threads_agree_with_one_alone);
}
