/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-elements
 * @title: Elements
 * @short_description: Walking and changing the paths and paint of a drawing
 * @include: cpml-drawing.h
 *
 * An element is one shape as it is drawn, with its transforms applied and its style resolved. It is
 * named by its place from the bottom, which an operation may change. Names and colours that are
 * returned last as long as the drawing.
 */

#include "drawing/drawing.h"
#include "drawing/svg/css/colour.h"

#include <math.h>
#include <string.h>

static bool has_element(const CpmlDrawing *drawing, guint index)
{
    return drawing != NULL && index < drawing->elements->len;
}

/**
 * cpml_drawing_get_n_elements:
 * @drawing: a drawing
 *
 * Counts the elements.
 *
 * Returns: how many there are
 *
 * Since: 1.0
 */
guint cpml_drawing_get_n_elements(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, 0);

    return drawing->elements->len;
}

/**
 * cpml_drawing_dup_layers:
 * @drawing: a drawing
 *
 * Lists the layers that have elements, from the bottom up.
 *
 * Returns: (transfer full): their names, for g_strfreev()
 *
 * Since: 1.0
 */
char **cpml_drawing_dup_layers(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *names = g_ptr_array_new();

    for (guint i = 0; i < drawing->elements->len; i++) {
        const char *layer = drawing_at(drawing->elements, i)->layer;

        if (layer != NULL && g_hash_table_add(seen, (gpointer)layer))
            g_ptr_array_add(names, g_strdup(layer));
    }
    g_ptr_array_add(names, NULL);
    return (char **)g_ptr_array_free(names, FALSE);
}

/**
 * cpml_drawing_get_layer:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 *
 * Tells an element's layer: the innermost of Inkscape's layers round it, or else the named group
 * right under the root that holds it.
 *
 * Returns: (nullable): the name, or %NULL if it is in none
 *
 * Since: 1.0
 */
const char *cpml_drawing_get_layer(const CpmlDrawing *drawing, guint index)
{
    g_return_val_if_fail(has_element(drawing, index), NULL);

    return drawing_at(drawing->elements, index)->layer;
}

/**
 * cpml_drawing_get_id:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 *
 * Tells an element's id. Several elements may have the same.
 *
 * Returns: (nullable): the id, or %NULL
 *
 * Since: 1.0
 */
const char *cpml_drawing_get_id(const CpmlDrawing *drawing, guint index)
{
    g_return_val_if_fail(has_element(drawing, index), NULL);

    return drawing_at(drawing->elements, index)->id;
}

/**
 * cpml_drawing_peek_path: (skip)
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 *
 * Lends an element's path until the drawing changes. It is in the drawing's units, with every
 * transform applied, and may hold %CPML_ARC.
 *
 * Returns: (transfer none): the path
 *
 * Since: 1.0
 */
const cairo_path_t *cpml_drawing_peek_path(const CpmlDrawing *drawing, guint index)
{
    g_return_val_if_fail(has_element(drawing, index), NULL);

    return drawing_at(drawing->elements, index)->path;
}

/**
 * cpml_drawing_dup_path:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Copies an element's path, in the drawing's units.
 *
 * Returns: (transfer full): a new path, or %NULL
 *
 * Since: 1.0
 */
cairo_path_t *cpml_drawing_dup_path(const CpmlDrawing *drawing, guint index,
                                    const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(has_element(drawing, index), NULL);

    return cpml_path_copy(drawing_at(drawing->elements, index)->path, options, error);
}

static Path *copy_exactly(const Path *path, GError **error)
{
    g_autoptr(CpmlOptions) exact = cpml_options_new();

    cpml_options_set_keep_arcs(exact, TRUE);
    return cpml_path_copy(path, exact, error);
}

/**
 * cpml_drawing_set_path:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @path: its new shape, in the drawing's units
 * @error: return location for an error
 *
 * Gives an element a copy of a path. An empty one removes it, and those above move down.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_set_path(CpmlDrawing *drawing, guint index, const cairo_path_t *path,
                               GError **error)
{
    g_return_val_if_fail(has_element(drawing, index), FALSE);

    Path *copy = copy_exactly(path, error);
    Element *element = drawing_at(drawing->elements, index);

    if (copy == NULL)
        return FALSE;
    cpml_path_destroy(element->path);
    element->path = copy;
    element->is_changed = true;
    g_clear_pointer(&element->uncut, cpml_path_destroy);
    if (copy->num_data == 0)
        g_array_remove_index(drawing->elements, index);
    return TRUE;
}

static bool is_name(const char *name)
{
    if (name != NULL && !g_utf8_validate(name, -1, NULL))
        return false;

    for (const char *c = name; c != NULL && *c != '\0'; c = g_utf8_next_char(c))
        if (!is_name_character(g_utf8_get_char(c)))
            return false;
    return true;
}

static bool check_name(const char *name, GError **error)
{
    return is_name(name) || fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                                    "an id or a layer's name is not printable UTF-8");
}

/**
 * cpml_drawing_set_layer:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @layer: (nullable): the name of a layer, or %NULL for none
 * @error: return location for an error
 *
 * Puts an element in another layer. It keeps its index, but leaves its place in the document:
 * cpml_drawing_to_svg_in_place() writes it like an added one, with plain colours.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_set_layer(CpmlDrawing *drawing, guint index, const char *layer,
                                GError **error)
{
    g_return_val_if_fail(has_element(drawing, index), FALSE);

    if (!check_name(layer, error))
        return FALSE;

    Element *element = drawing_at(drawing->elements, index);

    if (g_strcmp0(layer, element->layer) != 0)
        element->origin = 0;
    element->layer = names_keep(drawing->names, layer);
    return TRUE;
}

/**
 * cpml_drawing_set_id:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @id: (nullable): a name, or %NULL for none
 * @error: return location for an error
 *
 * Renames an element. An id that is taken gets a number when it is written.
 *
 * With cpml_drawing_to_svg_in_place(), what refers to the old id still finds the shape. An element
 * that a `use` draws has no tag of its own to rename, and is written like an added one.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_set_id(CpmlDrawing *drawing, guint index, const char *id, GError **error)
{
    g_return_val_if_fail(has_element(drawing, index), FALSE);

    if (!check_name(id, error))
        return FALSE;

    Element *element = drawing_at(drawing->elements, index);

    if (element->instance > 0 && g_strcmp0(id, element->id) != 0)
        element->origin = 0;
    element->id = names_keep(drawing->names, id);
    return TRUE;
}

/**
 * cpml_drawing_add:
 * @drawing: a drawing
 * @path: a shape, in the drawing's units
 * @id: (nullable): its id
 * @layer: (nullable): the name of its layer
 * @error: return location for an error
 *
 * Adds an element on top, filled in black. An empty path adds none.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_add(CpmlDrawing *drawing, const cairo_path_t *path, const char *id,
                          const char *layer, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    if (!check_name(id, error) || !check_name(layer, error))
        return FALSE;

    const Element element = {.id = names_keep(drawing->names, id),
                             .finish = default_finish(),
                             .layer = names_keep(drawing->names, layer),
                             .matrix = {.xx = 1, .yy = 1}};

    return drawing_add(drawing->elements, &element, copy_exactly(path, error));
}

/**
 * cpml_drawing_remove:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 *
 * Removes an element. Those above it move down.
 *
 * Since: 1.0
 */
void cpml_drawing_remove(CpmlDrawing *drawing, guint index)
{
    g_return_if_fail(has_element(drawing, index));

    g_array_remove_index(drawing->elements, index);
}

static bool check_opacity(double opacity, GError **error)
{
    return (opacity >= 0 && opacity <= 1) ||
           fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "an opacity must be from 0 to 1");
}

static bool set_paint(Names *names, const char *color, double opacity, const char **paint,
                      double *paint_opacity, GError **error)
{
    double alpha = 1;

    if (!check_opacity(opacity, error))
        return false;
    if (color != NULL && !(is_name(color) && colour_is_valid(color)))
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                       "expected a CSS colour such as red or #ff0000");

    g_autofree char *spelling = color != NULL ? colour_spell(color, &alpha) : NULL;

    *paint = names_keep(names, spelling);
    *paint_opacity = opacity * alpha;
    return true;
}

/**
 * cpml_drawing_get_fill:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @opacity: (out) (optional): that of the fill, from 0 to 1
 *
 * Tells the colour of an element's fill.
 *
 * Returns: (nullable): a CSS colour such as `#ff0000`, or %NULL for none
 *
 * Since: 1.0
 */
const char *cpml_drawing_get_fill(const CpmlDrawing *drawing, guint index, double *opacity)
{
    g_return_val_if_fail(has_element(drawing, index), NULL);

    const Finish *finish = &drawing_at(drawing->elements, index)->finish;

    if (opacity != NULL)
        *opacity = finish->fill_opacity;
    return finish->fill;
}

/**
 * cpml_drawing_set_fill:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @color: (nullable): a CSS colour, or %NULL for none
 * @opacity: from 0 to 1
 * @error: return location for an error
 *
 * Sets the colour of an element's fill.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_set_fill(CpmlDrawing *drawing, guint index, const char *color, double opacity,
                               GError **error)
{
    g_return_val_if_fail(has_element(drawing, index), FALSE);

    Finish *finish = &drawing_at(drawing->elements, index)->finish;

    if (!set_paint(drawing->names, color, opacity, &finish->fill, &finish->fill_opacity, error))
        return FALSE;
    finish->fill_server = NULL;
    return TRUE;
}

/**
 * cpml_drawing_get_stroke:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @opacity: (out) (optional): that of the stroke, from 0 to 1
 *
 * Tells the colour of an element's stroke.
 *
 * Returns: (nullable): a CSS colour such as `#ff0000`, or %NULL for none
 *
 * Since: 1.0
 */
const char *cpml_drawing_get_stroke(const CpmlDrawing *drawing, guint index, double *opacity)
{
    g_return_val_if_fail(has_element(drawing, index), NULL);

    const Finish *finish = &drawing_at(drawing->elements, index)->finish;

    if (opacity != NULL)
        *opacity = finish->stroke_opacity;
    return finish->stroke;
}

/**
 * cpml_drawing_set_stroke:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @color: (nullable): a CSS colour, or %NULL for none
 * @opacity: from 0 to 1
 * @error: return location for an error
 *
 * Sets the colour of an element's stroke.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_set_stroke(CpmlDrawing *drawing, guint index, const char *color,
                                 double opacity, GError **error)
{
    g_return_val_if_fail(has_element(drawing, index), FALSE);

    Finish *finish = &drawing_at(drawing->elements, index)->finish;

    return set_paint(drawing->names, color, opacity, &finish->stroke, &finish->stroke_opacity,
                     error);
}

/**
 * cpml_drawing_get_opacity:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 *
 * Tells the opacity of an element as a whole, with that of the groups round it.
 *
 * Returns: from 0 to 1
 *
 * Since: 1.0
 */
double cpml_drawing_get_opacity(const CpmlDrawing *drawing, guint index)
{
    g_return_val_if_fail(has_element(drawing, index), NAN);

    return drawing_at(drawing->elements, index)->finish.opacity;
}

/**
 * cpml_drawing_set_opacity:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @opacity: from 0 to 1
 * @error: return location for an error
 *
 * Sets the opacity of an element as a whole. cpml_drawing_to_svg_in_place() keeps the groups round
 * it, so there it gets no more opaque than they are.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_set_opacity(CpmlDrawing *drawing, guint index, double opacity, GError **error)
{
    g_return_val_if_fail(has_element(drawing, index), FALSE);

    if (!check_opacity(opacity, error))
        return FALSE;
    drawing_at(drawing->elements, index)->finish.opacity = opacity;
    return TRUE;
}

/**
 * cpml_drawing_get_fill_rule:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 *
 * Tells what counts as inside an element.
 *
 * Returns: its fill rule
 *
 * Since: 1.0
 */
cairo_fill_rule_t cpml_drawing_get_fill_rule(const CpmlDrawing *drawing, guint index)
{
    g_return_val_if_fail(has_element(drawing, index), CAIRO_FILL_RULE_WINDING);

    return drawing_at(drawing->elements, index)->finish.fill_rule;
}

/**
 * cpml_drawing_set_fill_rule:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @rule: a fill rule
 *
 * Sets what counts as inside an element.
 *
 * Since: 1.0
 */
void cpml_drawing_set_fill_rule(CpmlDrawing *drawing, guint index, cairo_fill_rule_t rule)
{
    g_return_if_fail(has_element(drawing, index));
    g_return_if_fail(rule == CAIRO_FILL_RULE_WINDING || rule == CAIRO_FILL_RULE_EVEN_ODD);

    drawing_at(drawing->elements, index)->finish.fill_rule = rule;
}

/**
 * cpml_drawing_dup_pen:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 *
 * Tells an element's width, caps, joins, miter limit and dashes, in the drawing's units. For a pen
 * that a transform has stretched, they are those of the round pen with the same area.
 *
 * Returns: (transfer full): new options
 *
 * Since: 1.0
 */
CpmlOptions *cpml_drawing_dup_pen(const CpmlDrawing *drawing, guint index)
{
    g_return_val_if_fail(has_element(drawing, index), NULL);

    const Pen *pen = &drawing_at(drawing->elements, index)->finish.pen;
    CpmlOptions *options = cpml_options_new();

    cpml_options_set_line_width(options, pen->width);
    cpml_options_set_line_cap(options, pen->cap);
    cpml_options_set_line_join(options, pen->join);
    cpml_options_set_miter_limit(options, pen->miter_limit);
    cpml_options_set_dash(options, pen->dashes, pen->n_dashes, pen->dash_offset);
    return options;
}

static bool is_length(double value)
{
    return isfinite(value) && value >= 0;
}

static bool is_usable(const Pen *pen)
{
    for (size_t i = 0; i < pen->n_dashes; i++)
        if (!is_length(pen->dashes[i]))
            return false;
    return is_length(pen->width) && is_length(pen->miter_limit - 1) && isfinite(pen->dash_offset) &&
           pen->cap <= CAIRO_LINE_CAP_SQUARE && pen->join <= CAIRO_LINE_JOIN_BEVEL;
}

/**
 * cpml_drawing_set_pen:
 * @drawing: a drawing
 * @index: which element, from 0 at the bottom
 * @options: the width, caps, joins, miter limit and up to 16 dashes
 * @error: return location for an error
 *
 * Gives an element a round pen. It shows only if the stroke has a colour.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_set_pen(CpmlDrawing *drawing, guint index, const CpmlOptions *options,
                              GError **error)
{
    g_return_val_if_fail(has_element(drawing, index), FALSE);
    g_return_val_if_fail(options != NULL, FALSE);

    Pen pen = default_finish().pen;
    const double *dashes = cpml_options_get_dash(options, &pen.n_dashes, &pen.dash_offset);

    if (pen.n_dashes > MAX_DASHES)
        return fail_as(error, CPML_ERROR_TOO_LARGE, "more dashes than the limit of %d", MAX_DASHES);
    if (pen.n_dashes > 0)
        memcpy(pen.dashes, dashes, pen.n_dashes * sizeof *dashes);
    pen.width = cpml_options_get_line_width(options);
    pen.cap = cpml_options_get_line_cap(options);
    pen.join = cpml_options_get_line_join(options);
    pen.miter_limit = cpml_options_get_miter_limit(options);
    if (!is_usable(&pen))
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                       "a pen needs finite lengths of 0 or more, and a miter limit of 1 or more");
    drawing_at(drawing->elements, index)->finish.pen = pen;
    return TRUE;
}
