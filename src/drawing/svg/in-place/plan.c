/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/in-place/plan.h"
#include "drawing/svg/css/syntax.h"
#include "drawing/svg/writer.h"

#include <stdio.h>
#include <string.h>

static GHashTable *table_new(GDestroyNotify free_value)
{
    return g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref,
                                 free_value);
}

GBytes *key_new(guint scope, const Node *node)
{
    const guint key[] = {scope, node->index};

    return g_bytes_new(key, sizeof key);
}

gpointer look_up(GHashTable *table, guint scope, const Node *node)
{
    g_autoptr(GBytes) key = key_new(scope, node);

    return g_hash_table_lookup(table, key);
}

static bool declares(const char *sheet, const char *name)
{
    for (const char *c = sheet; (c = strstr(c, name)) != NULL; c++) {
        const char *rest = c + strlen(name);

        if ((c == sheet || (!g_ascii_isalnum(c[-1]) && c[-1] != '-')) &&
            rest[strspn(rest, CSS_SPACES)] == ':')
            return true;
    }
    return false;
}

/* By the text, since other programs follow rules that are not read here. */
static void survey_sheet(Plan *plan, const char *sheet)
{
    g_autofree char *text = g_ascii_strdown(sheet, -1);

    css_strip_comments(text);
    plan->has_important |= strchr(text, '!') != NULL;
    for (int i = 0; i < N_PROPERTIES; i++) {
        const char *name = property_name((Property)i);

        plan->is_in_sheets[i] |= declares(text, name) ||
                                 (g_str_has_prefix(name, "marker") && declares(text, "marker")) ||
                                 (i == PROPERTY_FONT_SIZE && declares(text, "font"));
    }
}

void edit_free(Edit *edit)
{
    g_array_unref(edit->passes);
    g_free(edit);
}

Plan *plan_new(const CpmlDrawing *drawing, const Markup *markup, int decimals)
{
    const Document *document = drawing->document;
    const guint n_nodes = document->tree->nodes->len;
    Plan *plan = g_new(Plan, 1);

    *plan =
        (Plan){.document = document,
               .page = &drawing->page,
               .markup = markup,
               .decimals = decimals,
               .exact = cpml_options_new(),
               .strings = g_string_chunk_new(BUFSIZ),
               .edits = table_new((GDestroyNotify)edit_free),
               .instances = table_new(NULL),
               .links = table_new(NULL),
               .groups = table_new(NULL),
               .taken_ids = taken_ids_new(document->tree),
               .homes = g_new(guint, n_nodes),
               .is_touched = g_new0(bool, n_nodes),
               .additions = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref),
               .copies = g_ptr_array_new_with_free_func(g_free),
               .copies_by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
               .has_context_paint = strstr(markup->text->str, "context-") != NULL};
    cpml_options_set_keep_arcs(plan->exact, TRUE);
    for (guint i = 0; i < n_nodes; i++) {
        plan->homes[i] = SCOPE_UNDRAWN;
        if (markup_node(markup, i)->sheet != NULL)
            survey_sheet(plan, markup_node(markup, i)->sheet->str);
    }
    return plan;
}

void plan_free(Plan *plan)
{
    cpml_options_free(plan->exact);
    g_string_chunk_free(plan->strings);
    g_hash_table_unref(plan->edits);
    g_hash_table_unref(plan->instances);
    g_hash_table_unref(plan->links);
    g_hash_table_unref(plan->groups);
    g_hash_table_unref(plan->copies_by_key);
    g_ptr_array_unref(plan->copies);
    g_clear_pointer(&plan->mentions, g_hash_table_unref);
    g_hash_table_unref(plan->taken_ids);
    g_hash_table_unref(plan->additions);
    g_free(plan->is_touched);
    g_free(plan->homes);
    g_free(plan);
}

const Node *plan_step_out(const Plan *plan, const Node *node, guint *scope)
{
    const Instance *instance =
        *scope > 0 ? &g_array_index(plan->document->findings.instances, Instance, *scope - 1)
                   : NULL;

    if (instance == NULL || tree_find_target(plan->document->tree, instance->use) != node)
        return node->parent;
    *scope = instance->outer;
    return instance->use;
}

void plan_touch(Plan *plan, const Node *node, guint scope)
{
    for (; node != NULL; node = plan_step_out(plan, node, &scope))
        plan->is_touched[node->index] = true;
}

const Copy *plan_add_copy(Plan *plan, Copy model)
{
    char id[sizeof "cpml-4294967295"];

    do
        g_snprintf(id, sizeof id, "cpml-%u", ++plan->n_ids);
    while (g_hash_table_contains(plan->taken_ids, id));
    g_hash_table_insert(plan->taken_ids, g_strdup(id), GUINT_TO_POINTER(1));
    model.id = plan_keep(plan, id);
    g_ptr_array_add(plan->copies, g_memdup2(&model, sizeof model));
    return plan->copies->pdata[plan->copies->len - 1];
}

const char *plan_copy(Plan *plan, Copy model)
{
    g_autofree char *key =
        g_strdup_printf("%u %p %p %p %p", model.node->index, (gconstpointer)model.attributes,
                        (gconstpointer)model.content_transform, (gconstpointer)model.context_fill,
                        (gconstpointer)model.context_stroke);
    const Copy *copy = g_hash_table_lookup(plan->copies_by_key, key);

    if (copy == NULL) {
        copy = plan_add_copy(plan, model);
        g_hash_table_insert(plan->copies_by_key, g_steal_pointer(&key), (gpointer)copy);
    }
    return copy->id;
}

/* Links and selectors escape other characters in ways of their own, so only these are compared. */
static char *first_word(const char *text)
{
    return g_strndup(text, strspn(text, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_"));
}

bool plan_mentions(Plan *plan, const char *id)
{
    if (plan->mentions == NULL) {
        plan->mentions = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
        for (const char *c = plan->markup->text->str; (c = strchr(c, '#')) != NULL; c++)
            g_hash_table_add(plan->mentions, first_word(c + 1));
    }

    g_autofree char *word = first_word(id);

    return g_hash_table_contains(plan->mentions, word);
}

const char *matrix_text(const Plan *plan, const cairo_matrix_t *matrix, char separator)
{
    g_autofree char *text = spell_matrix(matrix, separator);

    return plan_keep(plan, text);
}
