/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_RUN_H
#define PLAYGROUND_RUN_H

#include "scene.h"

#include <gio/gio.h>

/* One call of an operation. It shares nothing with its scene, so another thread can make it. */
typedef struct {
    const Operation *operation;
    unsigned traits;
    SceneStyle style;
    double value, unit, mm_per_unit;
    CpmlPair disc_center;
    double disc_radius;

    /* A path that is not needed, or could not be made, is NULL. */
    cairo_path_t *backdrop, *input, *disc, *result;
    GError *error;
    double milliseconds;
} OperationRun;

OperationRun *run_new(const Scene *scene);
void run_free(OperationRun *run);

/* Sets the result or the error. A run that is quick ends even if it is cancelled. */
void run_execute(OperationRun *run, GCancellable *cancellable);

/* The result's figures, or the error. Free it with g_free(). */
char *run_describe(const OperationRun *run);

#endif
