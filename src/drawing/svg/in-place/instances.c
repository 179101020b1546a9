/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A shape that <use> draws several times may come out differently each time. Its own place shows
 * one outcome, and a <use> that needs another is pointed at a copy. */

#include "drawing/svg/in-place/instances.h"

#include "drawing/svg/in-place/edit.h"

/* Notes that a node is drawn in a scope, and so is each <use> on the way there. */
static void note_drawn(Plan *plan, const Node *node, guint scope)
{
    plan->homes[node->index] = MIN(plan->homes[node->index], scope);
    if (scope == 0)
        return;

    const Instance *instance =
        &g_array_index(plan->document->findings.instances, Instance, scope - 1);

    if (g_hash_table_insert(plan->instances, key_new(instance->outer, instance->use),
                            GUINT_TO_POINTER(scope)))
        note_drawn(plan, instance->use, instance->outer);
}

static gint compare_origins(gconstpointer a, gconstpointer b)
{
    const guint first = (*(const Element *const *)a)->origin;
    const guint second = (*(const Element *const *)b)->origin;

    return (first > second) - (first < second);
}

/* The sort is stable. */
static GPtrArray *sort_by_origin(const Drawing *elements)
{
    GPtrArray *sorted = g_ptr_array_new();

    for (guint i = 0; i < elements->len; i++)
        if (drawing_at(elements, i)->origin > 0)
            g_ptr_array_add(sorted, drawing_at(elements, i));
    g_ptr_array_sort(sorted, compare_origins);
    return sorted;
}

static void plan_groups_round(Plan *plan, const Node *node, guint scope)
{
    while ((node = plan_step_out(plan, node, &scope)) != NULL &&
           g_hash_table_add(plan->groups, key_new(scope, node))) {
        Edit *edit = node_is(node, "g") ? edit_new_for_group(plan, node) : NULL;

        if (edit != NULL) {
            note_drawn(plan, node, scope);
            g_hash_table_insert(plan->edits, key_new(scope, node), edit);
        }
    }
}

/* A line that its clips take whole is among the originals, but never was among the elements. */
static bool are_as_read(const GPtrArray *elements, const Element *originals, guint n_originals)
{
    guint n = 0;

    for (guint i = 0; i < n_originals; i++)
        if (originals[i].path->num_data > 0 &&
            (n == elements->len || !element_is_as_read(elements->pdata[n++], &originals[i])))
            return false;
    return n == elements->len;
}

static bool plan_shape(Plan *plan, const Element *originals, guint n_originals,
                       const GPtrArray *elements, GError **error)
{
    note_drawn(plan, originals->node, originals->instance);
    if (are_as_read(elements, originals, n_originals))
        return true;

    Edit *edit = edit_new(plan, originals, n_originals, elements, error);

    if (edit == NULL)
        return element_blame(originals, error);
    g_hash_table_insert(plan->edits, key_new(originals->instance, originals->node), edit);
    plan_touch(plan, originals->node, originals->instance);
    if (edit->is_outlined)
        plan_groups_round(plan, originals->node, originals->instance);
    return true;
}

bool plan_edits(Plan *plan, const Drawing *elements, GError **error)
{
    const Drawing *originals = plan->document->originals;
    g_autoptr(GPtrArray) sorted = sort_by_origin(elements);

    for (guint start = 0, end = 0, next = 0; start < originals->len; start = end) {
        const Element *first = drawing_at(originals, start);
        g_autoptr(GPtrArray) heirs = g_ptr_array_new();

        /* A clip parts the fill of a shape from its line. */
        while (end < originals->len && drawing_at(originals, end)->node == first->node &&
               drawing_at(originals, end)->instance == first->instance)
            end++;
        while (next < sorted->len && ((const Element *)sorted->pdata[next])->origin <= end)
            g_ptr_array_add(heirs, sorted->pdata[next++]);
        if (!plan_shape(plan, first, end - start, heirs, error))
            return false;
    }
    return true;
}

static guint settle_scope(const Plan *plan, const Node *node, guint scope)
{
    return scope == SCOPE_HOME ? plan->homes[node->index] : scope;
}

const Edit *plan_find_edit(const Plan *plan, const Node *node, guint scope)
{
    return look_up(plan->edits, settle_scope(plan, node, scope), node);
}

static const Copy *follow(Plan *plan, const Node *link, guint scope, int depth);

/* Whether a node and all that it holds come out alike in two scopes. */
static bool scopes_agree(Plan *plan, const Node *top, guint a, guint b, int depth)
{
    for (guint i = top->index; i < markup_span(plan->markup, top)->next; i++) {
        const Node *node = markup_node(plan->markup, i);

        if (!edits_agree(plan_find_edit(plan, node, a), plan_find_edit(plan, node, b)) ||
            follow(plan, node, a, depth) != follow(plan, node, b, depth))
            return false;
    }
    return true;
}

/* The newest copy of each target is filed under SCOPE_HOME, for the next instance to share. */
static const Copy *copy_for(Plan *plan, const Node *target, guint scope, int depth)
{
    if (scopes_agree(plan, target, scope, SCOPE_HOME, depth))
        return NULL;

    const Copy *copy = look_up(plan->links, SCOPE_HOME, target);

    if (copy == NULL || !scopes_agree(plan, target, scope, copy->scope, depth)) {
        copy = plan_add_copy(plan, (Copy){.node = target, .scope = scope, .attributes = ""});
        g_hash_table_insert(plan->links, key_new(SCOPE_HOME, target), (gpointer)copy);
    }
    return copy;
}

/* Links that are not drawn have not been checked, and may be circular or chained without end. */
static const Copy *follow(Plan *plan, const Node *link, guint scope, int depth)
{
    const bool is_link =
        node_is(link, "use") || node_is(link, "textPath") || node_is(link, "mpath");
    const Node *target = is_link ? tree_find_target(plan->document->tree, link) : NULL;

    if (target == NULL || depth > MAX_NESTING)
        return NULL;

    const guint instance =
        GPOINTER_TO_UINT(look_up(plan->instances, settle_scope(plan, link, scope), link));
    const guint inner = instance > 0 ? instance : SCOPE_UNDRAWN;
    g_autoptr(GBytes) key = key_new(inner, target);
    gpointer copy = NULL;

    if (!g_hash_table_lookup_extended(plan->links, key, NULL, &copy)) {
        g_hash_table_insert(plan->links, g_bytes_ref(key), NULL);
        copy = (gpointer)copy_for(plan, target, inner, depth + 1);
        g_hash_table_insert(plan->links, g_bytes_ref(key), copy);
    }
    return copy;
}

const char *plan_relink(Plan *plan, const Node *link, guint scope)
{
    const Copy *copy = follow(plan, link, scope, 0);

    return copy != NULL ? copy->id : NULL;
}
