/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/in-place/additions.h"

#include "drawing/svg/in-place/tags.h"
#include "drawing/svg/layers.h"
#include "drawing/svg/writer.h"

static bool has_effect(const Node *node)
{
    return node_get_property(node, PROPERTY_MASK) != NULL ||
           node_get_property(node, PROPERTY_MASK_IMAGE) != NULL ||
           node_get_property(node, PROPERTY_FILTER) != NULL;
}

/* The root, unless the layer has a group in which an element would show as it is, and only there. */
static const Node *group_for(Plan *plan, const char *layer)
{
    const Node *root = plan->document->tree->root;
    const LayerGroup *group =
        layer != NULL ? g_hash_table_lookup(plan->document->findings.layers, layer) : NULL;

    for (const Node *node = group != NULL ? group->node : root; node != root; node = node->parent)
        if (has_effect(node) ||
            (node_get(node, "id") != NULL && plan_mentions(plan, node_get(node, "id"))))
            return root;
    return group != NULL ? group->node : root;
}

void plan_additions(Plan *plan, const Drawing *elements)
{
    for (guint i = 0; i < elements->len; i++) {
        const Element *element = drawing_at(elements, i);
        if (element->origin > 0)
            continue;

        const Node *group = group_for(plan, element->layer);
        if (!g_hash_table_contains(plan->additions, group)) {
            g_hash_table_insert(plan->additions, (gpointer)group, drawing_new_view());
            plan_touch(plan, group, 0);
        }
        g_array_append_vals(g_hash_table_lookup(plan->additions, group), element, 1);
    }
}

bool append_additions(const Plan *plan, const Node *node, GString *out, GError **error)
{
    const Drawing *added = g_hash_table_lookup(plan->additions, node);
    if (added == NULL)
        return true;

    const Findings *findings = &plan->document->findings;
    g_autofree char *pins = pins_of_new_tags(plan);
    const SvgWriter writer = {out, plan->decimals, plan->taken_ids, pins, plan->has_important};
    if (node->parent != NULL) {
        const LayerGroup *group =
            g_hash_table_lookup(findings->layers, drawing_at(added, 0)->layer);

        return append_added_group(&writer, added, NULL, group->matrix, error);
    }

    g_autoptr(GPtrArray) layers = split_by_layer(added);
    for (guint i = 0; i < layers->len; i++)
        if (!append_added_group(&writer, layers->pdata[i], drawing_at(layers->pdata[i], 0)->layer,
                                findings->of_root, error))
            return false;
    return true;
}
