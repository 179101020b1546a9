/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Runs the operation on another thread, one run at a time, so that the window always answers. */

#include "worker.h"

/* In milliseconds. Announcing a shorter wait would make the status flicker. */
#define BUSY_DELAY 300

typedef struct {
    OperationRun *run;
    gboolean needs_fit;
} Job;

static void begin_run(Playground *self);

static void work(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                 GCancellable *cancellable)
{
    const Job *job = data;

    run_execute(job->run, cancellable);
    g_task_return_boolean(task, TRUE);
}

static gboolean on_busy(gpointer data)
{
    Playground *self = data;

    self->busy_timeout = 0;
    gtk_widget_remove_css_class(self->status, "error");
    gtk_label_set_text(GTK_LABEL(self->status), "Working…");
    return G_SOURCE_REMOVE;
}

static void on_done(G_GNUC_UNUSED GObject *source, GAsyncResult *task, gpointer data)
{
    Playground *self = data;
    const Job *job = g_task_get_task_data(G_TASK(task));

    g_clear_object(&self->running);
    if (self->window == NULL ||
        g_error_matches(job->run->error, CPML_ERROR, CPML_ERROR_CANCELLED)) {
        self->needs_fit |= job->needs_fit;
        run_free(job->run);
    } else {
        g_clear_handle_id(&self->busy_timeout, g_source_remove);
        self->show_run(self, job->run, job->needs_fit);
    }
    if (self->window != NULL && self->is_stale)
        begin_run(self);
}

static void begin_run(Playground *self)
{
    Job *job = g_new(Job, 1);

    *job = (Job){run_new(&self->scene), self->needs_fit};
    self->is_stale = self->needs_fit = FALSE;
    self->running = g_cancellable_new();
    if (self->busy_timeout == 0)
        self->busy_timeout = g_timeout_add(BUSY_DELAY, on_busy, self);

    g_autoptr(GTask) task = g_task_new(NULL, self->running, on_done, self);

    /* Below the priority of drawing, so that a stream of results cannot starve it. */
    g_task_set_priority(task, G_PRIORITY_DEFAULT_IDLE);
    g_task_set_task_data(task, job, g_free);
    g_task_run_in_thread(task, work);
}

void refresh(Playground *self)
{
    self->is_stale = TRUE;
    if (self->running != NULL)
        g_cancellable_cancel(self->running);
    else
        begin_run(self);
}
