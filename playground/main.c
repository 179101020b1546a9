/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The window: each control changes the scene, then calls refresh(). */

#include "drawing.h"

#include <gtk/gtk.h>

/* In pixels. */
#define CANVAS_WIDTH 700
#define CANVAS_HEIGHT 600
#define SPACING 8
#define GRAB_RADIUS (2 * HANDLE_RADIUS)

/* Operations run between frames, so the text must stay short. */
#define MAX_CHARACTERS 60

typedef struct {
    Scene scene;
    GtkWidget *canvas, *status, *slider, *slider_label, *text_button;
    CpmlPair *dragged;
    CpmlPair drag_origin;
    gboolean is_stale;
} Playground;

static gboolean on_frame(G_GNUC_UNUSED GtkWidget *canvas, G_GNUC_UNUSED GdkFrameClock *clock,
                         gpointer data)
{
    Playground *self = data;

    self->is_stale = FALSE;
    scene_update(&self->scene);

    g_autofree char *description = scene_describe(&self->scene);

    gtk_label_set_text(GTK_LABEL(self->status), description);
    if (self->scene.error != NULL)
        gtk_widget_add_css_class(self->status, "error");
    else
        gtk_widget_remove_css_class(self->status, "error");
    gtk_widget_queue_draw(self->canvas);
    g_log("playground", G_LOG_LEVEL_DEBUG, "%s", description);
    return G_SOURCE_REMOVE;
}

/* At most one update a frame, so that input does not pile up behind a slow operation. */
static void refresh(Playground *self)
{
    if (!self->is_stale)
        gtk_widget_add_tick_callback(self->canvas, on_frame, self, NULL);
    self->is_stale = TRUE;
}

static void on_draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width,
                    G_GNUC_UNUSED int height, gpointer scene)
{
    draw_scene(cr, scene);
}

static void on_drag_begin(Playground *self, double x, double y)
{
    CpmlPair *handles[MAX_HANDLES];
    const int n_handles = scene_put_handles(&self->scene, handles);
    const CpmlPair pointer = {x, y};
    double nearest = GRAB_RADIUS;

    self->dragged = NULL;
    for (int i = 0; i < n_handles; i++) {
        const double distance = cpml_pair_distance(handles[i], &pointer);

        if (distance <= nearest) {
            nearest = distance;
            self->dragged = handles[i];
            self->drag_origin = *handles[i];
        }
    }
}

static void on_drag_update(Playground *self, double dx, double dy)
{
    if (self->dragged == NULL)
        return;

    /* A handle outside the canvas could not be picked up again. */
    self->dragged->x = CLAMP(self->drag_origin.x + dx, 0, gtk_widget_get_width(self->canvas));
    self->dragged->y = CLAMP(self->drag_origin.y + dy, 0, gtk_widget_get_height(self->canvas));
    refresh(self);
}

static void on_value_changed(GtkRange *slider, Playground *self)
{
    self->scene.value = gtk_range_get_value(slider);
    refresh(self);
}

static void on_text_changed(GtkEditable *entry, Playground *self)
{
    g_free(self->scene.text);
    self->scene.text = g_strdup(gtk_editable_get_text(entry));
    if (self->scene.source == SOURCE_TEXT)
        refresh(self);
    else
        gtk_check_button_set_active(GTK_CHECK_BUTTON(self->text_button), TRUE);
}

static void set_slider(Playground *self, const Parameter *parameter)
{
    g_autofree char *label = g_strdup_printf("_Value: %s", parameter->name);

    gtk_label_set_text_with_mnemonic(GTK_LABEL(self->slider_label), label);
    g_signal_handlers_block_by_func(self->slider, on_value_changed, self);
    gtk_range_set_range(GTK_RANGE(self->slider), parameter->min, parameter->max);
    gtk_range_set_value(GTK_RANGE(self->slider), parameter->initial);
    g_signal_handlers_unblock_by_func(self->slider, on_value_changed, self);
    self->scene.value = parameter->initial;
}

static int choice_of(GtkCheckButton *button)
{
    return GPOINTER_TO_INT(g_object_get_data(G_OBJECT(button), "choice"));
}

static void on_source_toggled(GtkCheckButton *button, Playground *self)
{
    if (!gtk_check_button_get_active(button))
        return;

    self->scene.source = (Source)choice_of(button);
    refresh(self);
}

static void on_join_toggled(GtkCheckButton *button, Playground *self)
{
    if (!gtk_check_button_get_active(button))
        return;

    self->scene.join = (cairo_line_join_t)choice_of(button);
    refresh(self);
}

static void on_operation_toggled(GtkCheckButton *button, Playground *self)
{
    if (!gtk_check_button_get_active(button))
        return;

    const Operation *operation = &all_operations[choice_of(button)];

    /* Operations with the same parameter keep its value, to be compared. */
    if (operation->parameter != self->scene.operation->parameter)
        set_slider(self, operation->parameter);
    self->scene.operation = operation;
    refresh(self);
}

/* Radio buttons in a grid, of which the first starts active. */
typedef struct {
    Playground *playground;
    GCallback on_toggled;
    GtkGrid *grid;
    GtkCheckButton *first;
    int count;
} Choices;

static GtkWidget *add_heading(GtkBox *box, const char *title)
{
    GtkWidget *label = gtk_label_new(title);

    gtk_label_set_xalign(GTK_LABEL(label), 0);
    gtk_widget_add_css_class(label, "heading");
    gtk_box_append(box, label);
    return label;
}

static Choices add_choices(Playground *self, GtkBox *box, const char *title, GCallback on_toggled)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);

    add_heading(box, title);
    gtk_box_append(box, grid);
    return (Choices){.playground = self, .on_toggled = on_toggled, .grid = GTK_GRID(grid)};
}

static GtkWidget *add_choice(Choices *choices, const char *label, int choice)
{
    const int n_columns = 3;
    GtkWidget *button = gtk_check_button_new_with_mnemonic(label);

    if (choices->first == NULL) {
        choices->first = GTK_CHECK_BUTTON(button);
        gtk_check_button_set_active(choices->first, TRUE);
    } else {
        gtk_check_button_set_group(GTK_CHECK_BUTTON(button), choices->first);
    }
    g_object_set_data(G_OBJECT(button), "choice", GINT_TO_POINTER(choice));
    g_signal_connect(button, "toggled", choices->on_toggled, choices->playground);
    gtk_grid_attach(choices->grid, button, choices->count % n_columns, choices->count / n_columns,
                    1, 1);
    choices->count++;
    return button;
}

static void add_shape_controls(Playground *self, GtkBox *box)
{
    Choices sources = add_choices(self, box, "Shape", G_CALLBACK(on_source_toggled));
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "text", self->scene.text, "max-length", MAX_CHARACTERS, NULL);

    add_choice(&sources, "_Polygon", SOURCE_POLYGON);
    add_choice(&sources, "_Curve", SOURCE_CURVE);
    self->text_button = add_choice(&sources, "_Text", SOURCE_TEXT);
    g_signal_connect(entry, "changed", G_CALLBACK(on_text_changed), self);

    GtkLabel *label = GTK_LABEL(add_heading(box, NULL));

    gtk_label_set_text_with_mnemonic(label, "_Words");
    gtk_label_set_mnemonic_widget(label, entry);
    gtk_box_append(box, entry);
}

static void add_operation_controls(Playground *self, GtkBox *box)
{
    Choices operations = add_choices(self, box, "Operation", G_CALLBACK(on_operation_toggled));
    for (int i = 0; all_operations[i].label != NULL; i++)
        add_choice(&operations, all_operations[i].label, i);

    Choices joins = add_choices(self, box, "Joins", G_CALLBACK(on_join_toggled));
    add_choice(&joins, "_Round", CAIRO_LINE_JOIN_ROUND);
    add_choice(&joins, "Miter", CAIRO_LINE_JOIN_MITER);
    add_choice(&joins, "_Bevel", CAIRO_LINE_JOIN_BEVEL);

    self->slider_label = add_heading(box, NULL);
    self->slider = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.1);
    gtk_range_set_increments(GTK_RANGE(self->slider), 1, 10);
    gtk_scale_set_draw_value(GTK_SCALE(self->slider), TRUE);
    gtk_label_set_mnemonic_widget(GTK_LABEL(self->slider_label), self->slider);
    g_signal_connect(self->slider, "value-changed", G_CALLBACK(on_value_changed), self);
    set_slider(self, self->scene.operation->parameter);
    gtk_box_append(box, self->slider);
}

static GtkWidget *make_sidebar(Playground *self)
{
    GtkBox *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", SPACING,
                     "margin-start", SPACING, "margin-end", SPACING, "margin-top", SPACING, NULL);

    add_shape_controls(self, box);
    add_operation_controls(self, box);
    add_heading(box, "Result");
    /* It asks for no width, so that a long message wraps and the canvas keeps its size. */
    self->status =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "max-width-chars", 1, NULL);
    gtk_box_append(box, self->status);
    return GTK_WIDGET(box);
}

static GtkWidget *make_canvas(Playground *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();

    self->canvas = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", CANVAS_WIDTH,
                                "content-height", CANVAS_HEIGHT, "hexpand", TRUE, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->canvas), on_draw, &self->scene, NULL);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    gtk_widget_add_controller(self->canvas, GTK_EVENT_CONTROLLER(drag));
    return self->canvas;
}

static void on_activate(GtkApplication *application, Playground *self)
{
    GtkWindow *window = GTK_WINDOW(gtk_application_window_new(application));
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

    gtk_box_append(GTK_BOX(box), make_canvas(self));
    gtk_box_append(GTK_BOX(box), make_sidebar(self));
    gtk_window_set_title(window, "CPML Playground");
    gtk_window_set_child(window, box);
    gtk_application_set_accels_for_action(application, "window.close",
                                          (const char *const[]){"<Control>q", NULL});
    refresh(self);
    gtk_window_present(window);
}

int main(int argc, char **argv)
{
    g_autoptr(GtkApplication) application = gtk_application_new(NULL, G_APPLICATION_NON_UNIQUE);
    Playground self = {0};

    scene_init(&self.scene);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), &self);
    const int status = g_application_run(G_APPLICATION(application), argc, argv);

    scene_clear(&self.scene);
    return status;
}
