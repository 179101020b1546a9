/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/choice.h"

#include "drawing/svg/css/colour.h"

/* An error lists no more of a drawing's layers or colours than fit on a line or two. */
#define MOST_NAMES 12

static const char *stroke_of(const Element *element)
{
    return element->finish.stroke;
}

static const char *fill_of(const Element *element)
{
    return element->finish.fill;
}

typedef const char *(*NameGetter)(const Element *element);

/* Marks those among the candidates that have the value, and tells whether there are any. */
static bool mark(const Drawing *drawing, const bool *candidates, NameGetter name_of,
                 const char *value, bool *marks)
{
    bool has_any = false;

    for (guint i = 0; value != NULL && i < drawing->len; i++)
        if (candidates[i] && g_strcmp0(name_of(drawing_at(drawing, i)), value) == 0)
            has_any = marks[i] = true;
    return has_any;
}

static bool fail_to_find(const Drawing *drawing, const bool *candidates, NameGetter name_of,
                         const char *what, const char *value, GError **error)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    for (guint i = 0; i < drawing->len && names->len <= MOST_NAMES; i++) {
        const char *name = candidates[i] ? name_of(drawing_at(drawing, i)) : NULL;

        if (name != NULL && !g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
            g_ptr_array_add(names, (gpointer)(names->len < MOST_NAMES ? name : "and more"));
    }
    if (names->len == 0)
        g_ptr_array_add(names, (gpointer) "none");
    g_ptr_array_add(names, NULL);

    g_autofree char *list = g_strjoinv(", ", (char **)names->pdata);

    return fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "no shape has the %s \"%s\" (found: %s)",
                   what, value, list);
}

static void narrow(bool *chosen, const bool *marks, guint n)
{
    for (guint i = 0; i < n; i++)
        chosen[i] &= marks[i];
}

static bool choose_layers(const Drawing *drawing, const char *const *layers, bool *chosen,
                          GError **error)
{
    g_autofree bool *marks = g_new0(bool, drawing->len);

    for (; *layers != NULL; layers++)
        if (!mark(drawing, chosen, element_layer, *layers, marks))
            return fail_to_find(drawing, chosen, element_layer, "layer", *layers, error);
    narrow(chosen, marks, drawing->len);
    return true;
}

/* Black lines are often cut and black fills engraved, so a fill counts only if no stroke does. */
static bool choose_colours(const Drawing *drawing, const char *const *colours, bool *chosen,
                           GError **error)
{
    g_autofree bool *marks = g_new0(bool, drawing->len);

    for (; *colours != NULL; colours++) {
        double alpha = 1;
        g_autofree char *colour = colour_spell(*colours, &alpha);

        if (!mark(drawing, chosen, stroke_of, colour, marks) &&
            !mark(drawing, chosen, fill_of, colour, marks))
            return fail_to_find(drawing, chosen, element_colour, "colour", *colours, error);
    }
    narrow(chosen, marks, drawing->len);
    return true;
}

bool *choose_elements(const Drawing *drawing, const char *const *layers, const char *const *colours,
                      GError **error)
{
    g_autofree bool *chosen = g_new(bool, drawing->len + 1);

    for (guint i = 0; i < drawing->len; i++)
        chosen[i] = true;
    if ((list_is_given(layers) && !choose_layers(drawing, layers, chosen, error)) ||
        (list_is_given(colours) && !choose_colours(drawing, colours, chosen, error)))
        return NULL;
    return g_steal_pointer(&chosen);
}
