/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/names.h"

struct Names {
    const Names *base;
    GHashTable *own;
};

const char black_name[] = "#000000";

Names *names_new(const Names *base)
{
    Names *names = g_new(Names, 1);

    *names = (Names){base, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return names;
}

void names_free(Names *names)
{
    g_hash_table_unref(names->own);
    g_free(names);
}

const char *names_keep(Names *names, const char *text)
{
    if (text == NULL)
        return NULL;
    if (g_str_equal(text, black_name))
        return black_name;

    const char *kept = g_hash_table_lookup(names->own, text);

    for (const Names *set = names->base; kept == NULL && set != NULL; set = set->base)
        kept = g_hash_table_lookup(set->own, text);
    if (kept != NULL)
        return kept;

    char *copy = g_strdup(text);

    g_hash_table_add(names->own, copy);
    return copy;
}
