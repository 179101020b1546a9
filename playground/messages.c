/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "messages.h"

void set_report(GtkWidget *label, const char *text, gboolean is_error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);

    gtk_label_set_text(GTK_LABEL(label), valid);
    gtk_widget_set_tooltip_text(label, valid);
    if (is_error)
        gtk_widget_add_css_class(label, "error");
    else
        gtk_widget_remove_css_class(label, "error");
    g_log("playground", G_LOG_LEVEL_DEBUG, "%s", valid);
}

void tell(Playground *self, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    set_report(self->message, text, FALSE);
}

void complain(Playground *self, const char *attempt, const GError *error)
{
    g_autofree char *text = g_strdup_printf("Cannot %s: %s", attempt, error->message);

    set_report(self->message, text, TRUE);
}
