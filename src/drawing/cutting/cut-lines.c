/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/cutting/cut-lines.h"

#include "drawing/choice.h"

/* A straight line has no fill to show, but by itself does not make a drawing one of bare lines. */
static void choose_bare_lines(const Drawing *drawing, bool *chosen, Warnings *warnings)
{
    g_autoptr(GHashTable) colours = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < drawing->len; i++) {
        const Finish *finish = &drawing_at(drawing, i)->finish;

        if (finish->stroke != NULL && finish->fill == NULL)
            g_hash_table_add(colours, (gpointer)finish->stroke);
    }
    for (guint i = 0; g_hash_table_size(colours) > 0 && i < drawing->len; i++) {
        const Element *element = drawing_at(drawing, i);

        chosen[i] = element_is_bare_line(element);
        if (!chosen[i] && g_hash_table_contains(colours, element->finish.stroke))
            warn(warnings, CPML_WARNING_FILLED_CUT_LINES, NULL);
    }
}

bool *choose_cut_lines(const Drawing *drawing, const char *const *layers,
                       const char *const *colours, Warnings *warnings, GError **error)
{
    bool *chosen = choose_elements(drawing, layers, colours, error);

    if (chosen == NULL)
        return NULL;
    for (guint i = 0; i < drawing->len; i++)
        chosen[i] &= element_colour(drawing_at(drawing, i)) != NULL;
    if (!list_is_given(layers) && !list_is_given(colours))
        choose_bare_lines(drawing, chosen, warnings);
    return chosen;
}
