/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/expansion.h"

#include "io/fail.h"

typedef struct {
    size_t n_elements; /* 0 until it is known */
    size_t n_bytes;
    int height;
    bool is_open; /* it is being weighed */
} Weight;

static bool fail_at(const Node *node, const char *what, GError **error)
{
    return fail_as(error, CPML_ERROR_SYNTAX, "line %d: <use> %s", node->line, what);
}

static const Node *first_part(const Tree *tree, const Node *node)
{
    if (node_is(node, "use"))
        return tree_find_target(tree, node);
    return node_is_container(node) || node_is(node, "symbol") ? node->first_child : NULL;
}

static bool weigh(const Tree *tree, const Node *node, int depth, Weight *weights, GError **error)
{
    const bool is_use = node_is(node, "use");
    Weight sum = {1, node->n_bytes, 1, false};

    weights[node->index].is_open = true;
    for (const Node *part = first_part(tree, node); part != NULL;
         part = is_use ? NULL : part->next) {
        const Weight *weight = &weights[part->index];

        /* A symbol is drawn only through <use>, but passing over it is work too. */
        if (!is_use && node_is(part, "symbol")) {
            sum.n_elements++;
            continue;
        }
        if (weight->is_open)
            return fail_at(node, "refers to an element that contains it", error);
        if (depth + MAX(weight->height, 1) > MAX_NESTING)
            return fail_at(node, "nests elements beyond the limit of " G_STRINGIFY(MAX_NESTING),
                           error);
        if (weight->n_elements == 0 && !weigh(tree, part, depth + 1, weights, error))
            return false;
        sum.n_elements += weight->n_elements;
        sum.n_bytes += weight->n_bytes;
        sum.height = MAX(sum.height, weight->height + 1);
        if (sum.n_elements > MAX_ELEMENTS)
            return fail_at(
                part, "expands beyond the limit of " G_STRINGIFY(MAX_ELEMENTS) " elements", error);
        if (sum.n_bytes > MAX_DOCUMENT_BYTES)
            return fail_at(
                part, "expands beyond the limit of " G_STRINGIFY(MAX_DOCUMENT_MIB) " MiB", error);
    }
    weights[node->index] = sum;
    return true;
}

bool check_expansion(const Tree *tree, GError **error)
{
    g_autofree Weight *weights = g_new0(Weight, tree->nodes->len);

    return weigh(tree, tree->root, 1, weights, error);
}
