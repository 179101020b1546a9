/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lays the window out, and shows results and messages in it. */

#include "window.h"

#include "actions.h"
#include "canvas.h"
#include "code.h"
#include "files.h"
#include "messages.h"
#include "sidebar.h"

/* In pixels. */
#define WINDOW_WIDTH 1150
#define WINDOW_HEIGHT 760

/* In pixels: most operations' code fits. */
#define CODE_HEIGHT 150

/* A longer message is cut short, and whole in its tooltip. */
#define MAX_MESSAGE_LINES 4

static void show_run(Playground *self, OperationRun *run, gboolean needs_fit)
{
    g_autofree char *description = run_describe(run);
    g_autofree char *code = code_write_function(run);

    g_clear_pointer(&self->shown, run_free);
    self->shown = run;
    gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(self->code)), g_strchomp(code),
                             -1);
    actions_update(self);
    gtk_widget_queue_draw(self->canvas.area);
    set_report(self->status, description, run->error != NULL);
    if (needs_fit)
        canvas_fit(self);
}

/* It asks for no width, so that a long text wraps and the canvas keeps its size. */
static GtkWidget *make_report(const char *text)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "lines", MAX_MESSAGE_LINES,
                        "ellipsize", PANGO_ELLIPSIZE_END, "margin-start", SPACING, "margin-end",
                        SPACING, "margin-bottom", SPACING, NULL);
}

static GtkWidget *make_code_pane(Playground *self)
{
    self->code =
        g_object_new(GTK_TYPE_TEXT_VIEW, "editable", FALSE, "monospace", TRUE, "accepts-tab", FALSE,
                     "left-margin", SPACING, "top-margin", SPACING, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->code), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   "C code", -1);
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->code, "height-request",
                        CODE_HEIGHT, NULL);
}

static GtkWidget *make_content(Playground *self)
{
    GtkBox *left = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
    GtkBox *right =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", FALSE, NULL);
    GtkWidget *both = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

    self->status = make_report(NULL);
    self->message = make_report("Drag the orange points, or open, drop or paste a shape.");
    gtk_box_append(left, canvas_new(self));
    gtk_box_append(left, actions_make_bar(self));
    gtk_box_append(left, make_code_pane(self));
    gtk_box_append(right, sidebar_new(self));
    gtk_box_append(right, self->status);
    gtk_box_append(right, self->message);
    gtk_box_append(GTK_BOX(both), GTK_WIDGET(left));
    gtk_box_append(GTK_BOX(both), GTK_WIDGET(right));
    return both;
}

static void on_removed(Playground *self)
{
    self->window = NULL;
    g_clear_handle_id(&self->busy_timeout, g_source_remove);
    g_cancellable_cancel(self->running);
    g_cancellable_cancel(self->loading);
}

void window_open(Playground *self, GtkApplication *application)
{
    self->show_run = show_run;
    self->window = GTK_WINDOW(gtk_application_window_new(application));
    gtk_window_set_title(self->window, "CPML Playground");
    gtk_window_set_default_size(self->window, WINDOW_WIDTH, WINDOW_HEIGHT);
    gtk_window_set_child(self->window, make_content(self));
    gtk_window_set_focus(self->window, self->canvas.area);
    files_accept_drops(self);
    g_signal_connect_swapped(application, "window-removed", G_CALLBACK(on_removed), self);
    gtk_window_present(self->window);
}
