/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "actions.h"

#include "canvas.h"
#include "clipboard.h"
#include "document.h"
#include "files.h"

typedef enum {
    NEEDS_DOCUMENTS = 1 << 0,
    NEEDS_INPUT = 1 << 1,
    NEEDS_RESULT = 1 << 2,
} Need;

typedef struct {
    const char *name;
    void (*perform)(Playground *self);
    unsigned needs;
    const char *keys;
    const char *label, *tooltip; /* NULL if it has no button */
} Action;

static void quit(Playground *self)
{
    gtk_window_close(self->window);
}

static const Action commands[] = {
    {"open", files_ask_to_open, NEEDS_DOCUMENTS, "<Control>o", "Open…",
     "Open an SVG file (Ctrl+O)"},
    {"export", files_ask_to_export, NEEDS_DOCUMENTS | NEEDS_RESULT, "<Control>s", "Export…",
     "Save the result as an SVG file (Ctrl+S)"},
    {"paste", clipboard_paste, 0, "<Control>v", "Paste", "Paste SVG path data (Ctrl+V)"},
    {"copy", clipboard_copy_path, NEEDS_RESULT, "<Control>c", "Copy path",
     "Copy the result as SVG path data (Ctrl+C)"},
    {"copy-code", clipboard_copy_program, NEEDS_INPUT, "<Control><Shift>c", "Copy C",
     "Copy the code below as a whole program (Ctrl+Shift+C)"},
    {"zoom-out", canvas_zoom_out, 0, "<Control>minus|<Control>KP_Subtract", "Zoom out",
     "Ctrl+Minus, or the wheel"},
    {"zoom-in", canvas_zoom_in, 0, "<Control>plus|<Control>equal|<Control>KP_Add", "Zoom in",
     "Ctrl+Plus, or the wheel"},
    {"fit", canvas_fit, 0, "<Control>0", "Fit", "Show everything (Ctrl+0)"},
    {"zoom-to-pixels", canvas_zoom_to_pixels, 0, "<Control>1", NULL, NULL},
    {"focus-canvas", canvas_focus, 0, "Escape", NULL, NULL},
    {"quit", quit, 0, "<Control>q", NULL, NULL},
};

static void on_activate(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, Playground *self)
{
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (g_str_equal(commands[i].name, g_action_get_name(G_ACTION(action))))
            commands[i].perform(self);
    }
}

static void add_command(Playground *self, const Action *command, GtkShortcutController *shortcuts,
                        GtkBox *bar)
{
    g_autoptr(GSimpleAction) action = g_simple_action_new(command->name, NULL);
    g_autofree char *name = g_strconcat("win.", command->name, NULL);

    g_signal_connect(action, "activate", G_CALLBACK(on_activate), self);
    g_action_map_add_action(G_ACTION_MAP(self->window), G_ACTION(action));
    gtk_shortcut_controller_add_shortcut(
        shortcuts, gtk_shortcut_new(gtk_shortcut_trigger_parse_string(command->keys),
                                    gtk_named_action_new(name)));
    if (command->label != NULL)
        gtk_box_append(bar, g_object_new(GTK_TYPE_BUTTON, "label", command->label, "action-name",
                                         name, "tooltip-text", command->tooltip, NULL));
}

GtkWidget *actions_make_bar(Playground *self)
{
    /* Unlike an application's accelerators, these leave Ctrl+C and Ctrl+V to a text field. */
    GtkEventController *shortcuts = gtk_shortcut_controller_new();
    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

    gtk_widget_add_css_class(bar, "toolbar");
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        add_command(self, &commands[i], GTK_SHORTCUT_CONTROLLER(shortcuts), GTK_BOX(bar));
    gtk_widget_add_controller(GTK_WIDGET(self->window), shortcuts);
    actions_update(self);
    return bar;
}

void actions_update(Playground *self)
{
    const OperationRun *run = self->shown;
    unsigned met = has_documents ? NEEDS_DOCUMENTS : 0;

    if (run != NULL && run->input != NULL)
        met |= NEEDS_INPUT;
    if (run != NULL && run->result != NULL && run->result->num_data > 0)
        met |= NEEDS_RESULT;
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self->window), commands[i].name);

        g_simple_action_set_enabled(G_SIMPLE_ACTION(action), (commands[i].needs & ~met) == 0);
    }
}
