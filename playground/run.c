/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "run.h"

/* In the scene's unit, for an operation whose value is no length. */
#define FIXED_RADIUS 80

/* If every run could be cancelled at once, none would end while the slider is moving. */
#define GRACE_PERIOD (100 * G_TIME_SPAN_MILLISECOND)

typedef struct {
    GCancellable *cancellable;
    gint64 start;
} Watch;

OperationRun *run_new(const Scene *scene)
{
    OperationRun *run = g_new0(OperationRun, 1);

    run->operation = scene->operation;
    run->traits = scene_get_traits(scene);
    run->style = scene->style;
    run->value = scene_get_value(scene, scene->slider);
    run->unit = scene_get_unit(scene);
    run->mm_per_unit = scene->source == SOURCE_IMPORT ? scene->import->mm_per_unit : MM_PER_PIXEL;
    run->disc_center = scene_get_disc_center(scene);
    run->disc_radius = run->operation->parameter->is_length ? run->value : FIXED_RADIUS * run->unit;
    run->backdrop = scene_make_backdrop(scene);
    run->input = scene_make_input(scene, &run->error);
    return run;
}

void run_free(OperationRun *run)
{
    cpml_path_destroy(run->backdrop);
    cpml_path_destroy(run->input);
    cpml_path_destroy(run->disc);
    cpml_path_destroy(run->result);
    g_clear_error(&run->error);
    g_free(run);
}

static gboolean goes_on(G_GNUC_UNUSED double fraction, gpointer data)
{
    const Watch *watch = data;

    return !g_cancellable_is_cancelled(watch->cancellable) ||
           g_get_monotonic_time() - watch->start < GRACE_PERIOD;
}

/* code.c writes the same calls. */
static void set_style(CpmlOptions *options, const OperationRun *run)
{
    if (run->traits & USES_JOIN)
        cpml_options_set_line_join(options, run->style.join);
    if (run->traits & USES_CAP)
        cpml_options_set_line_cap(options, run->style.cap);
    if (run->traits & USES_FILL_RULE)
        cpml_options_set_fill_rule(options, run->style.fill_rule);
    if (run->traits & USES_KEEP_ARCS)
        cpml_options_set_keep_arcs(options, run->style.keep_arcs);
}

void run_execute(OperationRun *run, GCancellable *cancellable)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    if (run->error == NULL && (run->traits & USES_DISC))
        run->disc = make_disc(&run->disc_center, run->disc_radius, options, &run->error);
    if (run->error != NULL)
        return;

    Watch watch = {cancellable, g_get_monotonic_time()};

    set_style(options, run);
    cpml_options_set_progress(options, goes_on, &watch, NULL);
    run->result =
        run->operation->apply(run->input, run->disc, run->value, run->unit, options, &run->error);
    run->milliseconds = (double)(g_get_monotonic_time() - watch.start) / G_TIME_SPAN_MILLISECOND;
}

/* Lines, arcs and curves. A close counts if it draws a line. */
static int count_pieces(const cairo_path_t *path)
{
    int count = 0;

    for (CpmlPrimitiveIter piece = {0}; cpml_path_next_primitive(path, &piece, NULL);)
        count += piece.type != CPML_CLOSE || !cpml_pair_equal(&piece.start, &piece.end);
    return count;
}

char *run_describe(const OperationRun *run)
{
    if (run->error != NULL)
        return g_strdup_printf("Error: %s", run->error->message);

    const int count = count_pieces(run->result);

    return g_strdup_printf("%d piece%s from %d, length %.5g, in %.3f ms", count,
                           count == 1 ? "" : "s", count_pieces(run->input),
                           cpml_path_get_length(run->result, NULL), run->milliseconds);
}
