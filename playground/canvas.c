/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The picture, and what the mouse and the keys do in it. */

#include "canvas.h"

#include "drawing.h"
#include "worker.h"

#include <math.h>

/* In pixels. */
#define MIN_CANVAS_SIDE 200
#define GRAB_RADIUS (2 * HANDLE_RADIUS)
#define PAN_STEP 50
#define MOVE_STEP 10

/* Two presses of a key double the scale, as do four notches of the wheel. */
#define KEY_ZOOM G_SQRT2
#define NOTCHES_TO_DOUBLE 4

static CpmlPair get_size(const Canvas *canvas)
{
    return (CpmlPair){gtk_widget_get_width(canvas->area), gtk_widget_get_height(canvas->area)};
}

static void add_extents(CpmlExtents *box, const cairo_path_t *path)
{
    CpmlExtents extents;

    if (path != NULL && cpml_path_put_extents(path, &extents, NULL))
        cpml_extents_add(box, &extents);
}

static void fit_to_size(Playground *self, int width, int height)
{
    CpmlPair *handles[MAX_HANDLES];
    const int n_handles = scene_put_handles(&self->scene, handles);
    CpmlExtents box = {0};

    for (int i = 0; i < n_handles; i++)
        cpml_extents_pair_add(&box, handles[i]);
    if (self->shown != NULL) {
        add_extents(&box, self->shown->backdrop);
        add_extents(&box, self->shown->input);
        add_extents(&box, self->shown->disc);
        add_extents(&box, self->shown->result);
    }
    view_fit(&self->canvas.view, &box, width, height);
}

void canvas_fit(Playground *self)
{
    GtkWidget *area = self->canvas.area;

    fit_to_size(self, gtk_widget_get_width(area), gtk_widget_get_height(area));
    self->canvas.is_fitted = TRUE;
    gtk_widget_queue_draw(area);
}

static void on_resize(Playground *self, int width, int height)
{
    if (self->canvas.is_fitted)
        fit_to_size(self, width, height);
}

static void zoom(Canvas *canvas, double factor, const CpmlPair *pixel)
{
    view_zoom(&canvas->view, factor, pixel);
    canvas->is_fitted = FALSE;
    gtk_widget_queue_draw(canvas->area);
}

static void pan(Canvas *canvas, double dx, double dy)
{
    view_pan(&canvas->view, dx, dy);
    canvas->is_fitted = FALSE;
    gtk_widget_queue_draw(canvas->area);
}

static void zoom_about_middle(Canvas *canvas, double factor)
{
    const CpmlPair size = get_size(canvas);

    zoom(canvas, factor, &(CpmlPair){size.x / 2, size.y / 2});
}

void canvas_zoom_in(Playground *self)
{
    zoom_about_middle(&self->canvas, KEY_ZOOM);
}

void canvas_zoom_out(Playground *self)
{
    zoom_about_middle(&self->canvas, 1 / KEY_ZOOM);
}

void canvas_zoom_to_pixels(Playground *self)
{
    self->canvas.view.origin = (CpmlPair){0, 0};
    zoom(&self->canvas, 1 / self->canvas.view.scale, &(CpmlPair){0, 0});
}

void canvas_focus(Playground *self)
{
    gtk_widget_grab_focus(self->canvas.area);
    gtk_window_set_focus_visible(self->window, TRUE);
}

static void on_draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    Playground *self = data;
    const Canvas *canvas = &self->canvas;
    const gboolean has_focus = gtk_widget_has_focus(GTK_WIDGET(area));

    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    if (self->shown != NULL)
        draw_run(cr, &canvas->view, self->shown);
    draw_handles(cr, &canvas->view, &self->scene, has_focus ? canvas->chosen : -1);
    if (has_focus) {
        cairo_set_source_rgb(cr, 0.6, 0.75, 0.95);
        cairo_set_line_width(cr, 2);
        cairo_rectangle(cr, 1, 1, width - 2, height - 2);
        cairo_stroke(cr);
    }
}

static void move_handle(Playground *self, double dx, double dy)
{
    CpmlPair *handles[MAX_HANDLES];
    const Canvas *canvas = &self->canvas;

    if (canvas->chosen >= scene_put_handles(&self->scene, handles))
        return;

    handles[canvas->chosen]->x += dx / canvas->view.scale;
    handles[canvas->chosen]->y += dy / canvas->view.scale;
    gtk_widget_queue_draw(canvas->area);
    refresh(self);
}

static void on_drag_begin(Playground *self, double x, double y)
{
    CpmlPair *handles[MAX_HANDLES];
    const int n_handles = scene_put_handles(&self->scene, handles);
    Canvas *canvas = &self->canvas;
    double nearest = GRAB_RADIUS;

    canvas->drags_handle = FALSE;
    canvas->drag_offset = (CpmlPair){0, 0};
    for (int i = 0; i < n_handles; i++) {
        const CpmlPair pixel = view_to_pixels(&canvas->view, handles[i]);
        const double distance = cpml_pair_distance(&pixel, &(CpmlPair){x, y});

        if (distance <= nearest) {
            nearest = distance;
            canvas->chosen = i;
            canvas->drags_handle = TRUE;
        }
    }
    gtk_widget_grab_focus(canvas->area);
    gtk_widget_queue_draw(canvas->area);
}

static void on_drag_update(Playground *self, double x, double y)
{
    Canvas *canvas = &self->canvas;
    const double dx = x - canvas->drag_offset.x, dy = y - canvas->drag_offset.y;

    canvas->drag_offset = (CpmlPair){x, y};
    if (canvas->drags_handle)
        move_handle(self, dx, dy);
    else
        pan(canvas, dx, dy);
}

static void on_motion(Canvas *canvas, double x, double y)
{
    canvas->pointer = (CpmlPair){x, y};
}

static gboolean on_scroll(Canvas *canvas, G_GNUC_UNUSED double dx, double dy,
                          GtkEventControllerScroll *controller)
{
    double notches = dy;

#if GTK_CHECK_VERSION(4, 8, 0)
    /* A touchpad may count in pixels. */
    if (gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_SURFACE)
        notches /= PAN_STEP;
#else
    (void)controller;
#endif
    zoom(canvas, exp2(-notches / NOTCHES_TO_DOUBLE), &canvas->pointer);
    return TRUE;
}

static void choose_next_handle(Playground *self)
{
    CpmlPair *handles[MAX_HANDLES];
    const int next = self->canvas.chosen + 1;

    self->canvas.chosen = next < scene_put_handles(&self->scene, handles) ? next : 0;
    gtk_widget_queue_draw(self->canvas.area);
}

static gboolean on_key(Playground *self, guint key, G_GNUC_UNUSED guint code, GdkModifierType state)
{
    const int dx = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    const int dy = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);

    if (key == GDK_KEY_space)
        choose_next_handle(self);
    else if (dx == 0 && dy == 0)
        return FALSE;
    else if (state & GDK_SHIFT_MASK)
        move_handle(self, dx * MOVE_STEP, dy * MOVE_STEP);
    else
        pan(&self->canvas, -dx * PAN_STEP, -dy * PAN_STEP);
    return TRUE;
}

static void add_controllers(Playground *self, GtkWidget *area)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkEventController *keys = gtk_event_controller_key_new();

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), &self->canvas);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), &self->canvas);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), &self->canvas);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(area, motion);
    gtk_widget_add_controller(area, scroll);
    gtk_widget_add_controller(area, keys);
}

GtkWidget *canvas_new(Playground *self)
{
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", MIN_CANVAS_SIDE, "content-height",
                     MIN_CANVAS_SIDE, "hexpand", TRUE, "vexpand", TRUE, "focusable", TRUE, NULL);

    self->canvas = (Canvas){.area = area, .view = {.scale = 1, .fitted_scale = 1}};
    gtk_accessible_update_property(GTK_ACCESSIBLE(area), GTK_ACCESSIBLE_PROPERTY_LABEL, "Canvas",
                                   -1);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), on_draw, self, NULL);
    g_signal_connect_swapped(area, "resize", G_CALLBACK(on_resize), self);
    g_signal_connect(area, "notify::has-focus", G_CALLBACK(gtk_widget_queue_draw), NULL);
    add_controllers(self, area);
    return area;
}
