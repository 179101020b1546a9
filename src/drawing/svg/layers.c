/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/layers.h"

/* Inkscape marks its layers, at any depth. Illustrator, CorelDRAW and CAD programs write theirs as
 * named groups right under the root. */
const char *layer_name(const Tree *tree, const Node *parent, const Node *node)
{
    static const char *const names[] = {"inkscape:label", "data-name", "id"};
    const bool is_marked = g_strcmp0(node_get(node, "inkscape:groupmode"), "layer") == 0;

    if (!node_is(node, "g") || (!is_marked && parent != tree->root))
        return NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        const char *name = node_get(node, names[i]);

        if (name != NULL && *name != '\0')
            return name;
    }
    return NULL;
}

GPtrArray *split_by_layer(const Drawing *elements)
{
    GPtrArray *layers = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    g_autoptr(GHashTable) open = g_hash_table_new(g_str_hash, g_str_equal);
    bool has_fills = false;

    for (guint i = 0; i < elements->len; i++)
        has_fills |= drawing_at(elements, i)->finish.fill != NULL;
    for (guint i = 0; i < elements->len; i++) {
        const Element *element = drawing_at(elements, i);
        const char *name = element->layer != NULL ? element->layer : "";
        Drawing *layer = g_hash_table_lookup(open, name);

        if (layer == NULL || (has_fills && layer != layers->pdata[layers->len - 1])) {
            layer = drawing_new_view();
            g_ptr_array_add(layers, layer);
            g_hash_table_insert(open, (gpointer)name, layer);
        }
        g_array_append_vals(layer, element, 1);
    }
    return layers;
}
