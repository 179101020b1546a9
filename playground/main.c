/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The application and its command line. */

#include "files.h"
#include "window.h"
#include "worker.h"

static void on_activate(GtkApplication *application, Playground *self)
{
    window_open(self, application);
    self->needs_fit = TRUE;
    refresh(self);
}

static void on_open(GtkApplication *application, GFile **files, int n_files,
                    G_GNUC_UNUSED const char *hint, Playground *self)
{
    if (n_files > 1)
        g_printerr("%s: only the first file is opened\n", g_get_prgname());
    on_activate(application, self);
    files_open(self, files[0]);
}

int main(int argc, char **argv)
{
    g_autoptr(GtkApplication) application =
        gtk_application_new(NULL, G_APPLICATION_NON_UNIQUE | G_APPLICATION_HANDLES_OPEN);
    Playground self = {0};

    scene_init(&self.scene);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), "[FILE.svg]");
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), &self);
    g_signal_connect(application, "open", G_CALLBACK(on_open), &self);
    const int status = g_application_run(G_APPLICATION(application), argc, argv);

    g_clear_pointer(&self.shown, run_free);
    scene_clear(&self.scene);
    return status;
}
