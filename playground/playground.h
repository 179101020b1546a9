/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_PLAYGROUND_H
#define PLAYGROUND_PLAYGROUND_H

#include "run.h"
#include "view.h"

#include <gtk/gtk.h>

/* In pixels. */
#define SPACING 8

typedef struct {
    GtkWidget *area;
    View view;
    gboolean is_fitted; /* if so, it is fitted again when its size changes */
    CpmlPair pointer, drag_offset;
    gboolean drags_handle;
    int chosen; /* the index of the handle that the keys or the mouse move */
} Canvas;

typedef struct {
    GtkWidget *import_button, *words, *joins, *caps, *fill_rules, *keep_arcs, *slider,
        *slider_label;
} Sidebar;

typedef struct Playground Playground;
struct Playground {
    Scene scene;
    OperationRun *shown;             /* NULL until the first run ends */
    GCancellable *running, *loading; /* NULL unless such a task is under way */
    gboolean is_stale;               /* the scene has changed since the last run began */
    gboolean needs_fit;              /* the next run to begin is of another shape */
    guint busy_timeout;

    GtkWindow *window; /* NULL once it is closed */
    GtkWidget *status, *message, *code;
    Canvas canvas;
    Sidebar sidebar;

    /* Takes the run over, and puts it on screen. */
    void (*show_run)(Playground *self, OperationRun *run, gboolean needs_fit);
};

#endif
