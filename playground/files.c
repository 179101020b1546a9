/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The ways to name a file: the dialogs and a drop. */

/* GTK 4.10 deprecates GtkFileChooser for a dialog that GTK 4.8 lacks. */
#define GDK_DISABLE_DEPRECATION_WARNINGS

#include "files.h"

#include "document.h"
#include "loader.h"
#include "messages.h"

/* The file's name, or NULL after a complaint. */
static const char *get_local_name(Playground *self, GFile *file, const char *attempt)
{
    const char *filename = g_file_peek_path(file);

    if (filename == NULL) {
        g_autoptr(GError) error =
            g_error_new_literal(G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, "it is not a local file");

        complain(self, attempt, error);
    }
    return filename;
}

void files_open(Playground *self, GFile *file)
{
    const char *filename = get_local_name(self, file, "open");

    if (filename != NULL)
        load_file(self, filename);
}

static void export_to(Playground *self, GFile *file)
{
    const char *filename = get_local_name(self, file, "export");
    const OperationRun *run = self->shown;

    if (filename == NULL)
        return;
    /* A run may have failed while the dialog was open. */
    if (run->result == NULL) {
        complain(self, "export", run->error);
        return;
    }

    g_autoptr(GError) error = NULL;
    g_autofree char *name = g_filename_display_basename(filename);
    g_autofree char *svg =
        document_write(run->result, (run->traits & GIVES_REGION) != 0, run->mm_per_unit, &error);

    if (svg != NULL && g_file_replace_contents(file, svg, strlen(svg), NULL, FALSE,
                                               G_FILE_CREATE_NONE, NULL, NULL, &error))
        tell(self, "Exported %s", name);
    else
        complain(self, "export", error);
}

static void on_response(GtkFileChooser *dialog, int response, Playground *self)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(dialog) : NULL;

    if (file != NULL && self->window != NULL) {
        if (gtk_file_chooser_get_action(dialog) == GTK_FILE_CHOOSER_ACTION_OPEN)
            files_open(self, file);
        else
            export_to(self, file);
    }
    g_object_unref(dialog);
}

static void ask(Playground *self, const char *title, GtkFileChooserAction action)
{
    GtkFileChooserNative *dialog =
        gtk_file_chooser_native_new(title, self->window, action, NULL, NULL);
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();

    gtk_file_filter_set_name(filter, "SVG files");
    gtk_file_filter_add_pattern(filter, "*.[sS][vV][gG]");
    gtk_file_filter_add_pattern(filter, "*.[sS][vV][gG][zZ]");
    gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(dialog), filter);
    if (action == GTK_FILE_CHOOSER_ACTION_SAVE)
        gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(dialog), "result.svg");
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), self);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(dialog), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(dialog));
}

void files_ask_to_open(Playground *self)
{
    ask(self, "Open SVG", GTK_FILE_CHOOSER_ACTION_OPEN);
}

void files_ask_to_export(Playground *self)
{
    ask(self, "Export SVG", GTK_FILE_CHOOSER_ACTION_SAVE);
}

static gboolean on_drop(Playground *self, const GValue *value)
{
    files_open(self, g_value_get_object(value));
    return TRUE;
}

void files_accept_drops(Playground *self)
{
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);

    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(gtk_window_get_child(self->window), GTK_EVENT_CONTROLLER(target));
}
