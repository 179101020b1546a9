/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/element.h"

#include "drawing/indexed-path.h"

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

double pen_reach(const Pen *pen)
{
    const double of_joins = pen->join == CAIRO_LINE_JOIN_MITER ? pen->miter_limit : 1;

    return pen->width / 2 * fmax(of_joins, G_SQRT2) * largest_stretch(&pen->shape);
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
    Drawing *drawing = drawing_new_view();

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

static Path *copy_or_clone(const Path *path, const CpmlOptions *options, GError **error)
{
    return options != NULL ? cpml_path_copy(path, options, error) : path_clone(path);
}

static bool add_copy(Drawing *drawing, const Element *element, const CpmlOptions *options,
                     GError **error)
{
    const guint place = drawing->len;

    if (!drawing_add_same(drawing, element, copy_or_clone(element->path, options, error)))
        return false;
    return element->uncut == NULL ||
           drawing_set_uncut(drawing, place, copy_or_clone(element->uncut, options, error));
}

Box drawing_box(const Drawing *drawing)
{
    Box box = box_empty();

    for (guint i = 0; i < drawing->len; i++)
        box = box_union(box, box_of_path(drawing_at(drawing, i)->path));
    return box;
}

Path *drawing_to_path(const Drawing *drawing, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (guint i = 0; i < drawing->len; i++)
        cpml_builder_append_path(builder, drawing_at(drawing, i)->path);
    return cpml_builder_to_path(builder, options, error);
}

void drawing_take(Drawing *drawing, Element *element)
{
    g_array_append_vals(drawing, element, 1);
    element->path = element->uncut = NULL;
}

void drawing_add_clones(Drawing *drawing, const Drawing *other)
{
    for (guint i = 0; i < other->len; i++)
        add_copy(drawing, drawing_at(other, i), NULL, NULL);
}

Drawing *finish_arcs(const Call *call, const Drawing *drawing, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();
    g_autoptr(CpmlOptions) last = cpml_options_copy(call->options);
    const ProgressStage stage = progress_begin(call->progress, 1 - FINISHING_SHARE, 1);

    cpml_options_set_tolerance(last, step_tolerance(call));
    for (guint i = 0; i < drawing->len; i++)
        if (!call_enter_item(call, stage, i, drawing->len, error) ||
            !add_copy(result, drawing_at(drawing, i), last, error))
            return NULL;
    return g_steal_pointer(&result);
}

guint drawing_count_fading_as_one(const Drawing *drawing, guint i)
{
    const Element *first = drawing_at(drawing, i), *second = first + 1;

    return i + 1 < drawing->len && !first->fades_with_previous && second->fades_with_previous &&
                   second->origin == first->origin && first->finish.opacity < 1 &&
                   second->finish.opacity == first->finish.opacity
               ? 2
               : 1;
}

Path *element_in_pen_space(const Element *element, const CpmlOptions *options, GError **error)
{
    const cairo_matrix_t *shape = &element->finish.pen.shape;
    const double sign = copysign(1, shape->xx * shape->yy - shape->xy * shape->yx);
    const cairo_matrix_t inverse = {
        sign * shape->yy, -sign * shape->yx, -sign * shape->xy, sign * shape->xx, 0, 0};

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
