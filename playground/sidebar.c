/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The controls: each changes the scene, then calls on_changed(). */

#include "sidebar.h"

#include "worker.h"

#include <math.h>

/* Text is laid out on the window's thread, so it must stay short. */
#define MAX_CHARACTERS 60

#define N_COLUMNS 3
#define STEPS_PER_PAGE 10

static void set_enabled(Playground *self, GtkWidget *control, gboolean is_enabled)
{
    GtkWidget *focus = gtk_window_get_focus(self->window);

    /* The keys must go somewhere, and GTK would not tell a text field that it has lost them. */
    if (!is_enabled && focus != NULL &&
        (focus == control || gtk_widget_is_ancestor(focus, control)))
        gtk_widget_grab_focus(self->canvas.area);
    gtk_widget_set_sensitive(control, is_enabled);
}

static void disable_what_does_not_apply(Playground *self)
{
    const Sidebar *sidebar = &self->sidebar;
    const unsigned traits = scene_get_traits(&self->scene);

    set_enabled(self, sidebar->import_button, self->scene.import != NULL);
    set_enabled(self, sidebar->words, self->scene.source == SOURCE_TEXT);
    set_enabled(self, sidebar->joins, (traits & USES_JOIN) != 0);
    set_enabled(self, sidebar->caps, (traits & USES_CAP) != 0);
    set_enabled(self, sidebar->fill_rules, (traits & USES_FILL_RULE) != 0);
    set_enabled(self, sidebar->keep_arcs, (traits & USES_KEEP_ARCS) != 0);
}

static void update_controls(Playground *self)
{
    const Scene *scene = &self->scene;
    g_autofree char *label = g_strdup_printf("_Value: %s %g", scene->operation->parameter->name,
                                             scene_get_value(scene, scene->slider));

    gtk_label_set_text_with_mnemonic(GTK_LABEL(self->sidebar.slider_label), label);
    disable_what_does_not_apply(self);
}

static void on_changed(Playground *self)
{
    update_controls(self);
    refresh(self);
}

static void on_value_changed(GtkRange *slider, Playground *self)
{
    const double step = self->scene.operation->parameter->step;
    /* Finer than a step for the mouse, and free of the error that adding steps gathers. */
    const double grain = step / 10;

    /* Adding zero turns -0 into 0. */
    self->scene.slider = grain * round(gtk_range_get_value(slider) / grain) + 0.0;
    on_changed(self);
}

static void on_text_changed(GtkEditable *entry, Playground *self)
{
    g_free(self->scene.text);
    self->scene.text = g_strdup(gtk_editable_get_text(entry));
    on_changed(self);
}

static void on_keep_arcs_toggled(GtkCheckButton *button, Playground *self)
{
    self->scene.style.keep_arcs = gtk_check_button_get_active(button);
    on_changed(self);
}

static void set_slider(Playground *self, const Parameter *parameter)
{
    GtkRange *slider = GTK_RANGE(self->sidebar.slider);

    g_signal_handlers_block_by_func(slider, on_value_changed, self);
    gtk_range_set_range(slider, parameter->min, parameter->max);
    gtk_range_set_increments(slider, parameter->step, STEPS_PER_PAGE * parameter->step);
    gtk_range_set_value(slider, parameter->initial);
    g_signal_handlers_unblock_by_func(slider, on_value_changed, self);
    self->scene.slider = parameter->initial;
}

static void choose_source(Playground *self, int choice)
{
    self->scene.source = (SceneSource)choice;
    self->needs_fit = TRUE;
}

static void choose_operation(Playground *self, int choice)
{
    const Operation *operation = &all_operations[choice];

    /* Operations with the same parameter keep its value, to be compared. */
    if (operation->parameter != self->scene.operation->parameter)
        set_slider(self, operation->parameter);
    self->scene.operation = operation;
}

static void choose_join(Playground *self, int choice)
{
    self->scene.style.join = (cairo_line_join_t)choice;
}

static void choose_cap(Playground *self, int choice)
{
    self->scene.style.cap = (cairo_line_cap_t)choice;
}

static void choose_fill_rule(Playground *self, int choice)
{
    self->scene.style.fill_rule = (cairo_fill_rule_t)choice;
}

/* Radio buttons in a grid under a heading, of which the first starts active. */
typedef struct {
    Playground *playground;
    void (*choose)(Playground *self, int choice);
    GtkWidget *grid;
    GtkCheckButton *first;
    int count;
} Choices;

static void on_choice_toggled(GtkCheckButton *button, const Choices *choices)
{
    if (!gtk_check_button_get_active(button))
        return;

    choices->choose(choices->playground,
                    GPOINTER_TO_INT(g_object_get_data(G_OBJECT(button), "choice")));
    on_changed(choices->playground);
}

/* So that the arrows go on from there, to the choices that have no letter. */
static gboolean on_mnemonic(GtkWidget *button)
{
    gtk_widget_grab_focus(button);
    return GDK_EVENT_PROPAGATE;
}

static GtkWidget *make_heading(const char *title)
{
    GtkWidget *label = gtk_label_new_with_mnemonic(title);

    gtk_label_set_xalign(GTK_LABEL(label), 0);
    gtk_widget_add_css_class(label, "heading");
    return label;
}

static Choices *add_choices(Playground *self, GtkBox *box, const char *title,
                            void (*choose)(Playground *self, int choice))
{
    Choices *choices = g_new(Choices, 1);
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);

    *choices = (Choices){.playground = self, .choose = choose, .grid = grid};
    g_object_set_data_full(G_OBJECT(grid), "choices", choices, g_free);
    gtk_grid_attach(GTK_GRID(grid), make_heading(title), 0, 0, N_COLUMNS, 1);
    gtk_box_append(box, grid);
    return choices;
}

static GtkWidget *add_choice(Choices *choices, const char *label, int choice)
{
    GtkWidget *button = gtk_check_button_new_with_mnemonic(label);

    if (choices->first == NULL) {
        choices->first = GTK_CHECK_BUTTON(button);
        gtk_check_button_set_active(choices->first, TRUE);
    } else {
        gtk_check_button_set_group(GTK_CHECK_BUTTON(button), choices->first);
    }
    g_object_set_data(G_OBJECT(button), "choice", GINT_TO_POINTER(choice));
    g_signal_connect(button, "toggled", G_CALLBACK(on_choice_toggled), choices);
    g_signal_connect(button, "mnemonic-activate", G_CALLBACK(on_mnemonic), NULL);
    gtk_grid_attach(GTK_GRID(choices->grid), button, choices->count % N_COLUMNS,
                    1 + choices->count / N_COLUMNS, 1, 1);
    choices->count++;
    return button;
}

static void add_shape_controls(Playground *self, GtkBox *box)
{
    Choices *sources = add_choices(self, box, "Shape", choose_source);
    GtkWidget *label = make_heading("_Words");
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", self->scene.text, "max-length",
                                    MAX_CHARACTERS, "hexpand", TRUE, NULL);

    add_choice(sources, "_Text", SOURCE_TEXT);
    add_choice(sources, "_Polygon", SOURCE_POLYGON);
    add_choice(sources, "_Curve", SOURCE_CURVE);
    self->sidebar.import_button = add_choice(sources, "_Yours", SOURCE_IMPORT);

    g_signal_connect(entry, "changed", G_CALLBACK(on_text_changed), self);
    gtk_label_set_mnemonic_widget(GTK_LABEL(label), entry);
    self->sidebar.words = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING);
    gtk_box_append(GTK_BOX(self->sidebar.words), label);
    gtk_box_append(GTK_BOX(self->sidebar.words), entry);
    gtk_box_append(box, self->sidebar.words);
}

static void add_operation_controls(Playground *self, GtkBox *box)
{
    Choices *operations = add_choices(self, box, "Operation", choose_operation);
    Sidebar *sidebar = &self->sidebar;

    for (int i = 0; all_operations[i].label != NULL; i++)
        add_choice(operations, all_operations[i].label, i);

    sidebar->slider_label = make_heading("");
    sidebar->slider = gtk_scale_new(GTK_ORIENTATION_HORIZONTAL, NULL);
    gtk_label_set_mnemonic_widget(GTK_LABEL(sidebar->slider_label), sidebar->slider);
    g_signal_connect(sidebar->slider, "value-changed", G_CALLBACK(on_value_changed), self);
    set_slider(self, self->scene.operation->parameter);
    gtk_box_append(box, sidebar->slider_label);
    gtk_box_append(box, sidebar->slider);
}

static void add_style_controls(Playground *self, GtkBox *box)
{
    Choices *joins = add_choices(self, box, "Joins", choose_join);
    Choices *caps = add_choices(self, box, "Caps", choose_cap);
    Choices *rules = add_choices(self, box, "Fill rule", choose_fill_rule);
    Sidebar *sidebar = &self->sidebar;

    add_choice(joins, "_Round", CAIRO_LINE_JOIN_ROUND);
    add_choice(joins, "Miter", CAIRO_LINE_JOIN_MITER);
    add_choice(joins, "_Bevel", CAIRO_LINE_JOIN_BEVEL);
    add_choice(caps, "Round", CAIRO_LINE_CAP_ROUND);
    add_choice(caps, "Butt", CAIRO_LINE_CAP_BUTT);
    add_choice(caps, "S_quare", CAIRO_LINE_CAP_SQUARE);
    add_choice(rules, "Non_zero", CAIRO_FILL_RULE_WINDING);
    add_choice(rules, "Even-odd", CAIRO_FILL_RULE_EVEN_ODD);
    sidebar->joins = joins->grid;
    sidebar->caps = caps->grid;
    sidebar->fill_rules = rules->grid;

    sidebar->keep_arcs = gtk_check_button_new_with_mnemonic("_Keep arcs");
    gtk_check_button_set_active(GTK_CHECK_BUTTON(sidebar->keep_arcs), self->scene.style.keep_arcs);
    g_signal_connect(sidebar->keep_arcs, "toggled", G_CALLBACK(on_keep_arcs_toggled), self);
    gtk_box_append(box, sidebar->keep_arcs);
}

GtkWidget *sidebar_new(Playground *self)
{
    GtkBox *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", SPACING / 2,
                     "margin-start", SPACING, "margin-end", SPACING, "margin-top", SPACING, NULL);
    GtkWidget *viewport =
        g_object_new(GTK_TYPE_VIEWPORT, "child", box, "scroll-to-focus", TRUE, NULL);

    add_shape_controls(self, box);
    add_operation_controls(self, box);
    add_style_controls(self, box);
    update_controls(self);
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy",
                        GTK_POLICY_NEVER, "vexpand", TRUE, NULL);
}

void sidebar_choose_import(Playground *self)
{
    if (self->scene.source == SOURCE_IMPORT) {
        self->needs_fit = TRUE;
        on_changed(self);
    } else {
        gtk_check_button_set_active(GTK_CHECK_BUTTON(self->sidebar.import_button), TRUE);
    }
}
