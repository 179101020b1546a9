/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "loader.h"

#include "messages.h"
#include "sidebar.h"

typedef struct {
    Import *(*read)(const char *source, const CpmlOptions *options, GError **error);
    char *source;
    char *name; /* for messages */
} LoadRequest;

static void free_request(gpointer data)
{
    LoadRequest *request = data;

    g_free(request->source);
    g_free(request->name);
    g_free(request);
}

static gboolean goes_on(G_GNUC_UNUSED double fraction, gpointer cancellable)
{
    return !g_cancellable_is_cancelled(cancellable);
}

static void work(GTask *task, G_GNUC_UNUSED gpointer source, gpointer data,
                 GCancellable *cancellable)
{
    const LoadRequest *request = data;
    g_autoptr(CpmlOptions) options = cpml_options_new();
    GError *error = NULL;

    cpml_options_set_keep_arcs(options, TRUE);
    cpml_options_set_progress(options, goes_on, cancellable, NULL);
    Import *import = request->read(request->source, options, &error);

    if (import != NULL)
        g_task_return_pointer(task, import, (GDestroyNotify)import_free);
    else
        g_task_return_error(task, error);
}

static void on_done(G_GNUC_UNUSED GObject *source, GAsyncResult *task, gpointer data)
{
    Playground *self = data;
    const LoadRequest *request = g_task_get_task_data(G_TASK(task));
    g_autoptr(GError) error = NULL;
    Import *import = g_task_propagate_pointer(G_TASK(task), &error);

    /* A later request has taken its place, or the window is closed. */
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;

    g_clear_object(&self->loading);
    if (import == NULL) {
        g_autofree char *attempt = g_strconcat("read ", request->name, NULL);

        complain(self, attempt, error);
        return;
    }
    if (import->warnings != NULL)
        tell(self, "Read %s: %s", request->name, import->warnings);
    else
        tell(self, "Read %s", request->name);
    scene_set_import(&self->scene, import);
    sidebar_choose_import(self);
}

static void load(Playground *self, LoadRequest request)
{
    g_cancellable_cancel(self->loading);
    g_clear_object(&self->loading);
    self->loading = g_cancellable_new();
    tell(self, "Reading %s…", request.name);

    g_autoptr(GTask) task = g_task_new(NULL, self->loading, on_done, self);

    g_task_set_task_data(task, g_memdup2(&request, sizeof request), free_request);
    g_task_run_in_thread(task, work);
}

void load_file(Playground *self, const char *filename)
{
    load(self,
         (LoadRequest){import_file, g_strdup(filename), g_filename_display_basename(filename)});
}

void load_text(Playground *self, const char *text)
{
    load(self, (LoadRequest){import_text, g_strdup(text), g_strdup("the clipboard")});
}
