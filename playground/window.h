/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_WINDOW_H
#define PLAYGROUND_WINDOW_H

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

typedef struct {
    Scene scene;
    Run *shown;                      /* NULL until the first run ends */
    GCancellable *running, *loading; /* NULL unless such a task is under way */
    gboolean is_stale;               /* the scene has changed since the last run began */
    gboolean needs_fit;              /* the next run to begin is of another shape */
    guint busy_timeout;

    GtkWindow *window; /* NULL once it is closed */
    GtkWidget *status, *message, *code;
    Canvas canvas;
    Sidebar sidebar;
} Playground;

void window_open(Playground *self, GtkApplication *application);

/* Takes the run over, and puts it on screen. */
void window_show_run(Playground *self, Run *run);

/* Tells what came of a command. */
void window_tell(Playground *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
void window_complain(Playground *self, const char *attempt, const GError *error);

#endif
