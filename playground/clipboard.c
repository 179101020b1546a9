/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "clipboard.h"

#include "code.h"
#include "loader.h"
#include "messages.h"

static GdkClipboard *get_clipboard(const Playground *self)
{
    return gtk_widget_get_clipboard(GTK_WIDGET(self->window));
}

static void on_text(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    Playground *self = data;
    g_autoptr(GError) error = NULL;
    g_autofree char *text =
        gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, &error);

    if (self->window == NULL)
        return;
    if (error != NULL)
        complain(self, "paste", error);
    else
        load_text(self, text != NULL ? text : "");
}

void clipboard_paste(Playground *self)
{
    gdk_clipboard_read_text_async(get_clipboard(self), NULL, on_text, self);
}

static void copy(Playground *self, const char *what, const char *text, const GError *error)
{
    if (text == NULL) {
        complain(self, "copy", error);
        return;
    }
    gdk_clipboard_set_text(get_clipboard(self), text);
    tell(self, "Copied %s", what);
}

void clipboard_copy_path(Playground *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *data = cpml_path_to_svg(self->shown->result, -1, &error);

    copy(self, "the result's path data", data, error);
}

void clipboard_copy_program(Playground *self)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *program = code_write_program(self->shown, &error);

    copy(self, "a C program that prints the result", program, error);
}
