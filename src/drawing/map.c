/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Operations that take each element by itself. */

#include "drawing/drawing.h"

static Drawing *map_elements(const Call *call, const Drawing *elements, CpmlDrawingMapFunc func,
                             gpointer data, GError **error)
{
    g_autoptr(Drawing) result = drawing_new();

    for (guint i = 0; i < elements->len; i++) {
        const Element *element = drawing_at(elements, i);

        if (!call_enter_item(call, (ProgressStage){0, 1}, i, elements->len, error))
            return NULL;
        if (!drawing_add(result, element, func(element->path, i, data, error))) {
            element_blame(element, error);
            return NULL;
        }
    }
    return g_steal_pointer(&result);
}

static bool check_paths(const Drawing *elements, GError **error)
{
    for (guint i = 0; i < elements->len; i++) {
        CpmlExtents extents = {0};

        if (!cpml_path_put_extents(drawing_at(elements, i)->path, &extents, error))
            return element_blame(drawing_at(elements, i), error);
    }
    return true;
}

/**
 * cpml_drawing_map: (skip)
 * @drawing: a drawing
 * @func: makes the new path of an element; it must not change the drawing
 * @user_data: for @func
 * @error: return location for an error
 *
 * Replaces the path of every element, or of none. An element that gets an empty path is removed.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_map(CpmlDrawing *drawing, CpmlDrawingMapFunc func, gpointer user_data,
                          GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);
    g_return_val_if_fail(func != NULL, FALSE);

    g_autoptr(Call) call = call_new(NULL);
    g_autoptr(Drawing) result = map_elements(call, drawing->elements, func, user_data, error);

    return result != NULL && check_paths(result, error) &&
           drawing_replace(drawing, call, g_steal_pointer(&result), error);
}

typedef struct {
    const cairo_matrix_t *matrix;
    const CpmlOptions *options;
} Transformation;

static Path *transform_one(const Path *path, G_GNUC_UNUSED guint index, gpointer data,
                           GError **error)
{
    const Transformation *step = data;

    return cpml_path_transform(path, step->matrix, step->options, error);
}

/**
 * cpml_drawing_transform:
 * @drawing: a drawing
 * @matrix: in the drawing's units
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Transforms every element, and its pen with it. The page stays.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_transform(CpmlDrawing *drawing, const cairo_matrix_t *matrix,
                                const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);
    g_return_val_if_fail(matrix != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    Transformation step = {matrix, call->options};
    Drawing *result = map_elements(call, drawing->elements, transform_one, &step, error);

    for (guint i = 0; result != NULL && i < result->len; i++)
        pen_transform(&drawing_at(result, i)->finish.pen, matrix);
    return drawing_replace(drawing, call, result, error);
}

/**
 * cpml_drawing_to_path:
 * @drawing: a drawing
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Puts the paths of all the elements into one.
 *
 * Returns: (transfer full): a new path, or %NULL
 *
 * Since: 1.0
 */
cairo_path_t *cpml_drawing_to_path(const CpmlDrawing *drawing, const CpmlOptions *options,
                                   GError **error)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    return drawing_to_path(drawing->elements, options, error);
}
