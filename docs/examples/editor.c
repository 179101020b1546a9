/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A vector editor on GTK 4 and CPML. The manual's chapter "An editor" explains it part by part.
 * cc editor.c $(pkg-config --cflags --libs gtk4 cpml-1) */

#include <cpml.h>
#include <gtk/gtk.h>

/* Part 1: shapes */

/* In pixels. */
#define REACH 6         /* how near a click must be */
#define PEN_TOLERANCE 1 /* events are rounded to pixels */
#define ERASER_WIDTH 20
#define GAP 8 /* that paint does not leak through */

typedef struct {
    CpmlPath *path;
    CpmlMeasure *measure;
    gboolean is_filled, is_selected;
} Shape;

typedef struct {
    const Shape *from, *to;
} Arrow;

typedef struct Editor Editor;

typedef struct {
    const char *label;
    void (*press)(Editor *editor, int n_clicks); /* each of these may be NULL */
    void (*move)(Editor *editor, const CpmlPair *point);
    void (*release)(Editor *editor);
} Tool;

struct Editor {
    GPtrArray *shapes; /* from the bottom up; an erased one is empty, so arrows never dangle */
    GArray *arrows;
    const Tool *tool;
    GArray *trail;       /* where the pointer has been since the button went down */
    Shape *held;         /* the shape under the first of those points, or NULL */
    CpmlPath *held_path; /* as it was then, if it is being dragged */
    CpmlLocation held_at;
    GtkWidget *canvas, *status;
};

/* Takes the path. NULL, which is what a call gives if it fails, changes nothing. */
static void set_path(Shape *shape, CpmlPath *path)
{
    if (path == NULL)
        return;
    g_clear_pointer(&shape->path, cpml_path_destroy);
    g_clear_pointer(&shape->measure, cpml_measure_unref);
    shape->path = path;
    shape->measure = cpml_measure_new(path, NULL);
}

static void add_shape(Editor *editor, CpmlPath *path, gboolean is_filled)
{
    if (path == NULL || path->num_data == 0) {
        cpml_path_destroy(path);
        return;
    }

    Shape *shape = g_new0(Shape, 1);

    shape->is_filled = is_filled;
    set_path(shape, path);
    g_ptr_array_add(editor->shapes, shape);
}

static const CpmlPair *first_point(const Editor *editor)
{
    return &g_array_index(editor->trail, CpmlPair, 0);
}

static const CpmlPair *last_point(const Editor *editor)
{
    return first_point(editor) + editor->trail->len - 1;
}

/* Part 2: picking */

static CpmlOptions *round_pen(double width)
{
    CpmlOptions *pen = cpml_options_new();

    cpml_options_set_line_width(pen, width);
    cpml_options_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);
    cpml_options_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
    return pen;
}

static Shape *shape_at(const Editor *editor, const CpmlPair *point)
{
    g_autoptr(CpmlOptions) pen = round_pen(2 * REACH);

    for (guint i = editor->shapes->len; i-- > 0;) {
        Shape *shape = editor->shapes->pdata[i];

        if (cpml_measure_in_stroke(shape->measure, point, pen) ||
            (shape->is_filled &&
             cpml_measure_contains(shape->measure, point, CAIRO_FILL_RULE_WINDING)))
            return shape;
    }
    return NULL;
}

static void pick(Editor *editor, G_GNUC_UNUSED int n_clicks)
{
    if (editor->held != NULL && editor->held->is_selected)
        return;
    for (guint i = 0; i < editor->shapes->len; i++)
        ((Shape *)editor->shapes->pdata[i])->is_selected = FALSE;
    if (editor->held != NULL)
        editor->held->is_selected = TRUE;
}

static CpmlPath *rubber_band(const Editor *editor)
{
    const CpmlPair *from = first_point(editor), *to = last_point(editor);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    cpml_builder_rectangle(builder, from->x, from->y, to->x - from->x, to->y - from->y);
    return cpml_builder_to_path(builder, NULL, NULL);
}

static void move_or_select(Editor *editor, const CpmlPair *point)
{
    const cairo_matrix_t step = {1, 0, 0, 1, point->x - point[-1].x, point->y - point[-1].y};
    g_autoptr(CpmlPath) outline = rubber_band(editor);
    g_autoptr(CpmlMeasure) band = cpml_measure_new(outline, NULL);

    for (guint i = 0; i < editor->shapes->len; i++) {
        Shape *shape = editor->shapes->pdata[i];

        if (editor->held == NULL)
            shape->is_selected =
                cpml_measure_relate(band, shape->measure, CAIRO_FILL_RULE_WINDING) ==
                CPML_RELATION_COVERS;
        else if (shape->is_selected)
            set_path(shape, cpml_path_transform(shape->path, &step, NULL, NULL));
    }
}

/* Part 3: nodes */

static void grab_node(Editor *editor, int n_clicks)
{
    Shape *shape = editor->held;
    const CpmlPair *click = first_point(editor);
    CpmlPair node;

    pick(editor, n_clicks);
    if (shape == NULL)
        return;
    cpml_measure_put_closest_node(shape->measure, click, &node, &editor->held_at);

    const gboolean is_on_node = cpml_pair_distance(&node, click) <= REACH;

    if (!is_on_node)
        cpml_measure_put_closest(shape->measure, click, NULL, &editor->held_at, NULL);
    if (n_clicks == 1)
        editor->held_path = cpml_path_copy(shape->path, NULL, NULL);
    else if (is_on_node)
        set_path(shape, cpml_path_remove_node(shape->path, &editor->held_at, NULL, NULL));
    else
        set_path(shape, cpml_path_insert_node(shape->path, &editor->held_at, NULL, NULL));
}

static void drag_node(Editor *editor, const CpmlPair *point)
{
    if (editor->held_path != NULL)
        set_path(editor->held,
                 cpml_path_drag(editor->held_path, &editor->held_at, point, NULL, NULL));
}

/* Part 4: the pen and the eraser */

static CpmlPath *fit_trail(const Editor *editor)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_tolerance(options, PEN_TOLERANCE);
    return cpml_path_fit_points(first_point(editor), editor->trail->len, G_PI / 3, options, NULL);
}

static void draw_freehand(Editor *editor)
{
    add_shape(editor, fit_trail(editor), FALSE);
}

static void erase(Editor *editor)
{
    g_autoptr(CpmlOptions) pen = round_pen(ERASER_WIDTH);
    g_autoptr(CpmlPath) trail = fit_trail(editor);
    g_autoptr(CpmlPath) rubbed = cpml_path_stroke(trail, pen, NULL);

    for (guint i = 0; i < editor->shapes->len; i++) {
        Shape *shape = editor->shapes->pdata[i];

        set_path(shape,
                 shape->is_filled
                     ? cpml_path_combine(shape->path, rubbed, CPML_PATH_OP_DIFFERENCE, NULL, NULL)
                     : cpml_path_clip(shape->path, rubbed, CPML_CLIP_SIDE_OUTSIDE, NULL, NULL));
    }
}

/* Part 5: the paint bucket */

static void fill(Editor *editor)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (guint i = 0; i < editor->shapes->len; i++)
        cpml_builder_append_path(builder, ((Shape *)editor->shapes->pdata[i])->path);

    g_autoptr(CpmlPath) lines = cpml_builder_to_path(builder, NULL, NULL);

    add_shape(editor, cpml_path_find_face_around(lines, last_point(editor), GAP, NULL, NULL), TRUE);
}

/* Part 6: arrows */

static void add_arrow(Editor *editor)
{
    const Arrow arrow = {editor->held, shape_at(editor, last_point(editor))};

    if (arrow.from != NULL && arrow.to != NULL && arrow.from != arrow.to)
        g_array_append_val(editor->arrows, arrow);
}

/* From centre to centre, less what is inside the two shapes. It is empty if one has no inside. */
static CpmlPath *shaft_of(const Arrow *arrow)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair ends[2];

    if (cpml_path_put_centroid(arrow->from->path, &ends[0], NULL) &&
        cpml_path_put_centroid(arrow->to->path, &ends[1], NULL))
        cpml_builder_polyline(builder, ends, 2, FALSE);

    g_autoptr(CpmlPath) line = cpml_builder_to_path(builder, NULL, NULL);
    g_autoptr(CpmlPath) rest =
        cpml_path_clip(line, arrow->from->path, CPML_CLIP_SIDE_OUTSIDE, NULL, NULL);

    return cpml_path_clip(rest, arrow->to->path, CPML_CLIP_SIDE_OUTSIDE, NULL, NULL);
}

static void draw_arrow(cairo_t *cr, const Arrow *arrow)
{
    g_autoptr(CpmlPath) shaft = shaft_of(arrow);
    g_autoptr(CpmlPath) barbs = cpml_path_from_svg("M-14,-6 L-1,0 L-14,6", NULL, NULL);
    g_autoptr(CpmlPath) head =
        cpml_path_stamp_at(barbs, shaft, cpml_path_get_length(shaft, NULL), NULL, NULL);

    cairo_append_path(cr, shaft);
    if (head != NULL)
        cairo_append_path(cr, head);
    cairo_stroke(cr);
}

/* Part 7: the window */

static void draw_node(cairo_t *cr, const CpmlPair *node)
{
    cairo_rectangle(cr, node->x - 3, node->y - 3, 6, 6);
}

static void draw_shape(cairo_t *cr, const Shape *shape)
{
    cairo_append_path(cr, shape->path);
    cairo_set_source_rgb(cr, 0.8, 0.88, 1);
    if (shape->is_filled)
        cairo_fill_preserve(cr);
    cairo_set_source_rgb(cr, shape->is_selected ? 0.9 : 0.1, 0.4, shape->is_selected ? 0 : 0.8);
    cairo_stroke(cr);
    for (CpmlPrimitiveIter at = {0};
         shape->is_selected && cpml_path_next_primitive(shape->path, &at, NULL);) {
        draw_node(cr, &at.start);
        draw_node(cr, &at.end);
    }
    cairo_fill(cr);
}

static void draw(G_GNUC_UNUSED GtkDrawingArea *area, cairo_t *cr, G_GNUC_UNUSED int width,
                 G_GNUC_UNUSED int height, gpointer data)
{
    const Editor *editor = data;
    const gboolean has_band = editor->tool->move == move_or_select && editor->held == NULL;

    cairo_set_source_rgb(cr, 1, 1, 1);
    cairo_paint(cr);
    for (guint i = 0; i < editor->shapes->len; i++)
        draw_shape(cr, editor->shapes->pdata[i]);
    cairo_set_source_rgb(cr, 0.2, 0.2, 0.2);
    for (guint i = 0; i < editor->arrows->len; i++)
        draw_arrow(cr, &g_array_index(editor->arrows, Arrow, i));
    if (editor->trail->len > 0 && (has_band || editor->tool->release != NULL)) {
        g_autoptr(CpmlPath) hint = has_band ? rubber_band(editor) : fit_trail(editor);

        cairo_set_source_rgba(cr, 0, 0, 0, 0.3);
        cairo_set_line_width(cr, editor->tool->release == erase ? ERASER_WIDTH : 1);
        cairo_append_path(cr, hint);
        cairo_stroke(cr);
    }
}

static void show_status(const Editor *editor)
{
    guint n_selected = 0, n_primitives = 0;
    double length = 0, arrow_length = 0;

    for (guint i = 0; i < editor->shapes->len; i++) {
        const Shape *shape = editor->shapes->pdata[i];

        n_selected += shape->is_selected != FALSE;
        length += cpml_measure_get_length(shape->measure);
        for (CpmlSubpathIter at = {0}; cpml_path_next_subpath(shape->path, &at, NULL);)
            n_primitives += (guint)at.n_primitives;
    }
    for (guint i = 0; i < editor->arrows->len; i++) {
        g_autoptr(CpmlPath) shaft = shaft_of(&g_array_index(editor->arrows, Arrow, i));

        arrow_length += cpml_path_get_length(shaft, NULL);
    }

    g_autofree char *text = g_strdup_printf("%u selected, %u primitives, length %.0f, arrows %.0f",
                                            n_selected, n_primitives, length, arrow_length);

    gtk_label_set_text(GTK_LABEL(editor->status), text);
    g_log("editor", G_LOG_LEVEL_DEBUG, "%s", text);
    gtk_widget_queue_draw(editor->canvas);
}

static void on_press(G_GNUC_UNUSED GtkGestureClick *click, int n_clicks, double x, double y,
                     Editor *editor)
{
    g_array_append_vals(g_array_set_size(editor->trail, 0), &(CpmlPair){x, y}, 1);
    editor->held = shape_at(editor, first_point(editor));
    if (editor->tool->press != NULL)
        editor->tool->press(editor, n_clicks);
}

static void on_move(G_GNUC_UNUSED GtkGestureDrag *drag, double dx, double dy, Editor *editor)
{
    if (editor->trail->len == 0)
        return;

    const CpmlPair point = {first_point(editor)->x + dx, first_point(editor)->y + dy};

    if (cpml_pair_equal(&point, last_point(editor)))
        return;
    g_array_append_val(editor->trail, point);
    if (editor->tool->move != NULL)
        editor->tool->move(editor, last_point(editor));
    gtk_widget_queue_draw(editor->canvas);
}

static void on_release(GtkGestureDrag *drag, double dx, double dy, Editor *editor)
{
    on_move(drag, dx, dy, editor);
    if (editor->trail->len > 0 && editor->tool->release != NULL)
        editor->tool->release(editor);
    g_array_set_size(editor->trail, 0);
    g_clear_pointer(&editor->held_path, cpml_path_destroy);
    show_status(editor);
}

static const Tool tools[] = {
    {"_Select", pick, move_or_select, NULL},
    {"_Nodes", grab_node, drag_node, NULL},
    {"_Pen", NULL, NULL, draw_freehand},
    {"_Erase", NULL, NULL, erase},
    {"_Fill", NULL, NULL, fill},
    {"_Arrow", NULL, NULL, add_arrow},
};

static void on_tool(GObject *button, Editor *editor)
{
    editor->tool = g_object_get_data(button, "tool");
    g_log("editor", G_LOG_LEVEL_DEBUG, "%s", editor->tool->label);
}

static GtkWidget *new_toolbar(Editor *editor)
{
    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6), *first = NULL;

    for (const Tool *tool = tools; tool < tools + G_N_ELEMENTS(tools); tool++) {
        GtkWidget *button = gtk_toggle_button_new_with_mnemonic(tool->label);

        gtk_toggle_button_set_group(GTK_TOGGLE_BUTTON(button), GTK_TOGGLE_BUTTON(first));
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), first == NULL);
        first = first != NULL ? first : button;
        g_object_set_data(G_OBJECT(button), "tool", (gpointer)tool);
        g_signal_connect(button, "clicked", G_CALLBACK(on_tool), editor);
        gtk_box_append(GTK_BOX(bar), button);
    }
    editor->status = gtk_label_new("A double click with Nodes inserts or removes one");
    gtk_box_append(GTK_BOX(bar), editor->status);
    return bar;
}

static void on_activate(GtkApplication *application, Editor *editor)
{
    GtkWidget *window = gtk_application_window_new(application),
              *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkGesture *click = gtk_gesture_click_new(), *drag = gtk_gesture_drag_new();

    editor->canvas = gtk_drawing_area_new();
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(editor->canvas), draw, editor, NULL);
    gtk_widget_set_vexpand(editor->canvas, TRUE);
    g_signal_connect(click, "pressed", G_CALLBACK(on_press), editor);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_move), editor);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_release), editor);
    gtk_widget_add_controller(editor->canvas, GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(editor->canvas, GTK_EVENT_CONTROLLER(drag));
    gtk_box_append(GTK_BOX(box), editor->canvas);
    gtk_box_append(GTK_BOX(box), new_toolbar(editor));
    gtk_window_set_child(GTK_WINDOW(window), box);
    gtk_window_set_title(GTK_WINDOW(window), "CPML Editor");
    gtk_window_set_default_size(GTK_WINDOW(window), 860, 560);
    gtk_window_present(GTK_WINDOW(window));
}

int main(int argc, char **argv)
{
    g_autoptr(GtkApplication) application = gtk_application_new(NULL, G_APPLICATION_NON_UNIQUE);
    static Editor editor = {.tool = tools};

    editor.shapes = g_ptr_array_new();
    editor.arrows = g_array_new(FALSE, FALSE, sizeof(Arrow));
    editor.trail = g_array_new(FALSE, FALSE, sizeof(CpmlPair));
    add_shape(&editor, cpml_path_from_svg("M100,100 h100 v100 h-100 Z", NULL, NULL), TRUE);
    add_shape(&editor, cpml_path_from_svg("M450,100 l40,50 -40,50 -40,-50 Z", NULL, NULL), TRUE);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), &editor);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
