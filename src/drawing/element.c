/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/element.h"

#include <math.h>

/* A pen is round if its axes differ by less than this share: files give matrices to six digits. */
#define ROUND_ENOUGH 1e-5

Finish default_finish(void)
{
    return (Finish){
        .fill = black_name,
        .opacity = 1,
        .fill_opacity = 1,
        .stroke_opacity = 1,
        .pen = {.width = 1, .miter_limit = 4, .shape = {.xx = 1, .yy = 1}},
    };
}

/* A matrix is the sum of a scaled turn and a scaled mirror image; its singular values are the sum
 * and the difference of the two scales. */
double largest_stretch(const cairo_matrix_t *matrix)
{
    return (hypot(matrix->xx + matrix->yy, matrix->yx - matrix->xy) +
            hypot(matrix->xx - matrix->yy, matrix->yx + matrix->xy)) /
           2;
}

bool pen_is_round(const Pen *pen)
{
    return largest_stretch(&pen->shape) < 1 + ROUND_ENOUGH;
}

void pen_transform(Pen *pen, const cairo_matrix_t *matrix)
{
    const double scale = sqrt(fabs(matrix->xx * matrix->yy - matrix->xy * matrix->yx));

    if (!isnormal(scale))
        return;
    pen->width *= scale;
    pen->dash_offset *= scale;
    for (size_t i = 0; i < pen->n_dashes; i++)
        pen->dashes[i] *= scale;

    const cairo_matrix_t shape = {
        matrix->xx / scale, matrix->yx / scale, matrix->xy / scale, matrix->yy / scale, 0, 0};

    cairo_matrix_multiply(&pen->shape, &pen->shape, &shape);
    if (pen_is_round(pen))
        cairo_matrix_init_identity(&pen->shape);
}

static void clear_element(gpointer element)
{
    cpml_path_destroy(((Element *)element)->path);
    cpml_path_destroy(((Element *)element)->uncut);
}

Drawing *drawing_new(void)
{
    Drawing *drawing = g_array_new(FALSE, FALSE, sizeof(Element));

    g_array_set_clear_func(drawing, clear_element);
    return drawing;
}

bool drawing_add_same(Drawing *drawing, const Element *model, Path *path)
{
    Element element = *model;

    if (path == NULL)
        return false;
    element.path = path;
    element.uncut = NULL;
    if (path->num_data > 0)
        g_array_append_val(drawing, element);
    else
        cpml_path_destroy(path);
    return true;
}

bool drawing_add(Drawing *drawing, const Element *model, Path *path)
{
    Element changed = *model;

    changed.is_changed = true;
    return drawing_add_same(drawing, &changed, path);
}

bool drawing_set_uncut(Drawing *drawing, guint i, Path *uncut)
{
    if (i < drawing->len)
        drawing_at(drawing, i)->uncut = uncut;
    else
        cpml_path_destroy(uncut);
    return uncut != NULL;
}

bool drawing_add_all(Drawing *drawing, const Drawing *other, const CpmlOptions *options,
                     GError **error)
{
    for (guint i = 0; i < other->len; i++) {
        const Element *element = drawing_at(other, i);
        const guint place = drawing->len;

        if (!drawing_add_same(drawing, element, cpml_path_copy(element->path, options, error)) ||
            (element->uncut != NULL &&
             !drawing_set_uncut(drawing, place, cpml_path_copy(element->uncut, options, error))))
            return false;
    }
    return true;
}

Drawing *finish_arcs(const Drawing *drawing, const CpmlOptions *options, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();
    g_autoptr(CpmlOptions) last = cpml_options_copy(options);

    cpml_options_set_tolerance(last, step_tolerance(options));
    return drawing_add_all(result, drawing, last, error) ? g_steal_pointer(&result) : NULL;
}

guint drawing_count_coats(const Drawing *drawing, guint i)
{
    const Element *first = drawing_at(drawing, i), *second = first + 1;

    return i + 1 < drawing->len && !first->is_second_coat && second->is_second_coat &&
                   second->origin == first->origin && first->finish.opacity < 1 &&
                   second->finish.opacity == first->finish.opacity
               ? 2
               : 1;
}

Path *drawing_to_path(const Drawing *drawing, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(CpmlOptions) exact = exact_options(0);

    for (guint i = 0; i < drawing->len; i++)
        cpml_builder_append_path(builder, drawing_at(drawing, i)->path);
    return cpml_builder_to_path(builder, exact, error);
}

static bool is_bare_line(const Element *element)
{
    return element->finish.stroke != NULL &&
           (element->finish.fill == NULL || element_is_straight(element));
}

/* A builder for each colour, which holds the bare lines of that colour. */
static GHashTable *lines_by_colour(const Drawing *drawing)
{
    GHashTable *layers = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)cpml_builder_free);

    for (guint i = 0; i < drawing->len; i++) {
        const Element *element = drawing_at(drawing, i);

        if (!is_bare_line(element))
            continue;
        if (!g_hash_table_contains(layers, element->finish.stroke))
            g_hash_table_insert(layers, (gpointer)element->finish.stroke, cpml_builder_new());
        cpml_builder_append_path(g_hash_table_lookup(layers, element->finish.stroke),
                                 element->path);
    }
    return layers;
}

Drawing *drawing_gather_lines(const Drawing *drawing, GError **error)
{
    g_autoptr(GHashTable) layers = lines_by_colour(drawing);
    g_autoptr(CpmlOptions) exact = exact_options(0);
    g_autoptr(Drawing) result = drawing_new();
    bool is_ok = true;

    for (guint i = 0; is_ok && i < drawing->len; i++) {
        Element element = *drawing_at(drawing, i);
        const CpmlBuilder *layer = g_hash_table_lookup(layers, element.finish.stroke);

        if (!is_bare_line(&element)) {
            is_ok = drawing_add_same(result, &element, cpml_path_copy(element.path, exact, error));
        } else if (layer != NULL) {
            element.finish.fill = NULL;
            is_ok = drawing_add(result, &element, cpml_builder_to_path(layer, exact, error));
            g_hash_table_remove(layers, element.finish.stroke);
        }
    }
    return is_ok ? g_steal_pointer(&result) : NULL;
}

Path *element_in_pen_space(const Element *element, double tolerance, GError **error)
{
    const cairo_matrix_t *shape = &element->finish.pen.shape;
    const double sign = copysign(1, shape->xx * shape->yy - shape->xy * shape->yx);
    const cairo_matrix_t inverse = {
        sign * shape->yy, -sign * shape->yx, -sign * shape->xy, sign * shape->xx, 0, 0};
    g_autoptr(CpmlOptions) options = exact_options(tolerance);

    return cpml_path_transform(element->path, &inverse, options, error);
}

bool element_is_straight(const Element *element)
{
    const Path *path = element->path;

    return path->num_data == 4 && path->data[2].header.type == CAIRO_PATH_LINE_TO;
}

bool element_blame(const Element *element, GError **error)
{
    if (element->line > 0)
        g_prefix_error(error, "line %d: ", element->line);
    return false;
}
