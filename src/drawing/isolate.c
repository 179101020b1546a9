/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Setting elements aside, so that operations see only the others. */

#include "drawing/choice.h"
#include "drawing/drawing.h"

/**
 * cpml_drawing_isolate:
 * @drawing: a drawing in which nothing is isolated
 * @layers: (nullable) (array zero-terminated=1): keep only the elements of these layers
 * @colors: (nullable) (array zero-terminated=1): keep only those that are stroked in one of these CSS
 *   colours, or filled with one that no stroke has
 * @error: return location for an error
 *
 * Sets the other elements aside. Until cpml_drawing_unisolate(), every call acts as if they had been
 * removed, and that includes saving. A layer or a colour that no element has is an error.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_isolate(CpmlDrawing *drawing, const char *const *layers,
                              const char *const *colors, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    if (drawing->aside != NULL)
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "some elements are isolated already");

    g_autofree bool *chosen = choose_elements(drawing->elements, layers, colors, error);
    if (chosen == NULL)
        return FALSE;

    g_autoptr(Drawing) all = drawing->elements;
    guint n_aside = 0;
    for (guint i = 0; i < all->len; i++)
        n_aside += !chosen[i];
    drawing->elements = drawing_new();
    drawing->aside = drawing_new();
    drawing->is_as_read = false;
    for (guint i = 0; i < all->len; i++) {
        drawing_at(all, i)->n_above = n_aside - drawing->aside->len;
        drawing_take(chosen[i] ? drawing->elements : drawing->aside, drawing_at(all, i));
    }
    return TRUE;
}

/**
 * cpml_drawing_unisolate:
 * @drawing: a drawing
 *
 * Brings back the elements that cpml_drawing_isolate() set aside, if there are any, as they were. What
 * an operation has made of an element lies where that did among them, and added elements lie on top.
 *
 * Since: 1.1
 */
void cpml_drawing_unisolate(CpmlDrawing *drawing)
{
    g_return_if_fail(drawing != NULL);

    g_autoptr(Drawing) aside = g_steal_pointer(&drawing->aside);
    if (aside == NULL)
        return;

    g_autoptr(Drawing) chosen = drawing->elements;
    guint next = 0;
    drawing->elements = drawing_new();
    for (guint i = 0; i <= chosen->len; i++) {
        while (aside->len - next > (i < chosen->len ? drawing_at(chosen, i)->n_above : 0))
            drawing_take(drawing->elements, drawing_at(aside, next++));
        if (i < chosen->len)
            drawing_take(drawing->elements, drawing_at(chosen, i));
    }
}
