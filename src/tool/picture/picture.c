/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/picture/picture.h"

#include <float.h>
#include <math.h>

#define BLACK 0x000000
#define GREY 0x808080
#define GREEN 0x2e9e5b
#define BLUE 0x1560d0
#define RED 0xd62718

/* The margin on each side, as a share of the longer side of the shape. */
#define MARGIN 0.05

/* A view is at least this share of its distance from the origin, so that doubles can tell its
 * edges apart, and at least this wide, so that the inverse of a pixel is finite. */
#define MIN_RELATIVE_SIDE (1024 * DBL_EPSILON)
#define MIN_SIDE (DBL_MIN / DBL_EPSILON)

/* In pixels. */
#define LINE_WIDTH 1.5
#define HANDLE_WIDTH 0.6
#define CONTROL_DOT 4
#define END_DOT 6.5
#define MARK_DOT 9

/* Faint enough to show what lies below. */
#define DIAGRAM_FILL 0.2

static void add_layer(Picture *picture, Layer layer)
{
    g_array_append_val(picture->layers, layer);
}

static GArray *new_items(void)
{
    return g_array_new(FALSE, FALSE, sizeof(cairo_path_data_t));
}

/* With round caps, a line of no length is a dot. */
static void add_line(GArray *items, CpmlPair from, CpmlPair to)
{
    const cairo_path_data_t line[] = {{.header = {CAIRO_PATH_MOVE_TO, 2}},
                                      {.point = {from.x, from.y}},
                                      {.header = {CAIRO_PATH_LINE_TO, 2}},
                                      {.point = {to.x, to.y}}};

    g_array_append_vals(items, line, G_N_ELEMENTS(line));
}

static void free_owned(gpointer path)
{
    g_free(((Path *)path)->data);
    g_free(path);
}

/* Takes the items. */
static void add_items(Picture *picture, GArray *items, guint32 rgb, double width)
{
    Path *path = g_new0(Path, 1);

    path->num_data = (int)items->len;
    path->data = (void *)g_array_free(items, FALSE);
    g_ptr_array_add(picture->owned, path);
    if (path->num_data > 0)
        add_layer(picture, (Layer){.path = path, .paint = {rgb, 0, width}});
}

static void add_control_points(Picture *picture, const Path *path, guint32 rgb)
{
    GArray *handles = new_items(), *controls = new_items(), *ends = new_items();

    for (CpmlSubpathIter subpath = {0}; cpml_path_next_subpath(path, &subpath, NULL);)
        add_line(ends, subpath.start, subpath.start);
    for (CpmlPrimitiveIter primitive = {0}; cpml_path_next_primitive(path, &primitive, NULL);) {
        if (primitive.type == CPML_CURVE) {
            add_line(handles, primitive.start, primitive.control1);
            add_line(handles, primitive.end, primitive.control2);
            add_line(controls, primitive.control1, primitive.control1);
            add_line(controls, primitive.control2, primitive.control2);
        }
        add_line(ends, primitive.end, primitive.end);
    }
    add_items(picture, handles, rgb, HANDLE_WIDTH);
    add_items(picture, controls, rgb, CONTROL_DOT);
    add_items(picture, ends, rgb, END_DOT);
}

static void add_marks(Picture *picture, const GArray *marks)
{
    GArray *dots = new_items();

    for (guint i = 0; i < marks->len; i++) {
        const CpmlPair mark = g_array_index(marks, CpmlPair, i);

        add_line(dots, mark, mark);
    }
    add_items(picture, dots, RED, MARK_DOT);
}

static CpmlExtents extents_of_layers(const Picture *picture)
{
    CpmlExtents all = {0};

    for (guint i = 0; i < picture->layers->len; i++) {
        CpmlExtents extents = {0};

        if (cpml_path_put_extents(g_array_index(picture->layers, Layer, i).path, &extents, NULL))
            cpml_extents_add(&all, &extents);
    }
    return all;
}

/* Sets the view, so that its longer side takes `size` pixels. */
static void frame(Picture *picture, int size)
{
    const CpmlExtents shape = extents_of_layers(picture);
    const double longer = fmax(shape.size.x, shape.size.y);
    const double least =
        fmax(MIN_SIDE, MIN_RELATIVE_SIDE * fmax(fabs(shape.org.x), fabs(shape.org.y)));

    /* A point, or nothing, has no scale of its own: it is shown at one unit to the pixel. */
    const double margin = fmax(longer > 0 ? MARGIN * longer : size / 2.0, least);

    picture->view = (CpmlExtents){TRUE,
                                  {shape.org.x - margin, shape.org.y - margin},
                                  {shape.size.x + 2 * margin, shape.size.y + 2 * margin}};
    picture->pixel = (longer + 2 * margin) / size;
    picture->width = MAX((int)lround(picture->view.size.x / picture->pixel), 1);
    picture->height = MAX((int)lround(picture->view.size.y / picture->pixel), 1);
}

static void init(Picture *picture, bool is_diagram)
{
    *picture = (Picture){
        .layers = g_array_new(FALSE, FALSE, sizeof(Layer)),
        .owned = g_ptr_array_new_with_free_func(free_owned),
        .is_diagram = is_diagram,
    };
}

static void add_plain(Picture *picture, const Path *path, bool is_filled, cairo_fill_rule_t rule)
{
    add_layer(picture, (Layer){path, {BLACK, is_filled ? 1 : 0, is_filled ? 0 : LINE_WIDTH}, rule});
}

static void add_elements(Picture *picture, const CpmlDrawing *drawing, bool fills_all)
{
    for (guint i = 0; i < cpml_drawing_get_n_elements(drawing); i++)
        add_plain(picture, cpml_drawing_peek_path(drawing, i),
                  fills_all || cpml_drawing_get_stroke(drawing, i, NULL) == NULL,
                  cpml_drawing_get_fill_rule(drawing, i));
}

void picture_init_plain(Picture *picture, const CommandJob *job, const Input *result)
{
    init(picture, false);
    if (result->drawing == NULL)
        add_plain(picture, result->path, result->is_filled || job->settings->fill,
                  CAIRO_FILL_RULE_WINDING);
    else
        add_elements(picture, result->drawing, job->settings->fill);
    frame(picture, job->settings->picture_size);
}

static void add_shape(Picture *picture, const CommandJob *job, const Input *shape, guint32 rgb,
                      cairo_fill_rule_t fill_rule)
{
    const bool is_filled = shape->is_filled || job->settings->fill;

    add_layer(picture,
              (Layer){shape->path, {rgb, is_filled ? DIAGRAM_FILL : 0, LINE_WIDTH}, fill_rule});
    if (job->settings->control_points)
        add_control_points(picture, shape->path, rgb);
}

void picture_init_diagram(Picture *picture, const CommandJob *job, const Input *result,
                          const GArray *marks)
{
    const guint32 first = result->path != NULL ? GREY : BLUE;

    init(picture, true);
    for (int i = 0; i < job->n_inputs; i++)
        add_shape(picture, job, &job->inputs[i], i == 0 ? first : GREEN,
                  cpml_options_get_fill_rule(job->options));
    if (result->path != NULL)
        add_shape(picture, job, result, BLUE, CAIRO_FILL_RULE_WINDING);
    add_marks(picture, marks);
    frame(picture, job->settings->picture_size);
}

void picture_clear(Picture *picture)
{
    g_clear_pointer(&picture->layers, g_array_unref);
    g_clear_pointer(&picture->owned, g_ptr_array_unref);
}
