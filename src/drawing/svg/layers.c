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
