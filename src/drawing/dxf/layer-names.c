/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/layer-names.h"

#include <stdbool.h>
#include <string.h>

/* DXF allows 255, and some readers count bytes. This leaves room for a number. */
#define MAX_NAME_BYTES 240

/* DXF forbids all but the last of these in a name, and a caret starts an escape. */
#define RESERVED "<>/\\\":;?*|=,`^"

static bool is_allowed(gunichar character)
{
    const GUnicodeType type = g_unichar_type(character);

    if (type == G_UNICODE_CONTROL || type == G_UNICODE_LINE_SEPARATOR ||
        type == G_UNICODE_PARAGRAPH_SEPARATOR)
        return false;
    return character > G_MAXINT8 || strchr(RESERVED, (int)character) == NULL;
}

static char *allowed_name(const char *name)
{
    g_autofree char *valid = g_strstrip(g_utf8_make_valid(name, -1));
    GString *allowed = g_string_new(*valid == '\0' ? "_" : "");

    for (const char *c = valid; *c != '\0' && allowed->len < MAX_NAME_BYTES;
         c = g_utf8_next_char(c))
        g_string_append_unichar(allowed, is_allowed(g_utf8_get_char(c)) ? g_utf8_get_char(c) : '_');
    return g_strchomp(g_string_free(allowed, FALSE));
}

/* DXF does not tell upper from lower case. */
static char *take_unique(GHashTable *taken, const char *name)
{
    char *stem = g_utf8_casefold(name, -1), *key = g_strdup(stem), *unique = g_strdup(name);
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(taken, stem));

    while (g_hash_table_contains(taken, key)) {
        g_free(unique);
        g_free(key);
        unique = g_strdup_printf("%s-%u", name, ++number);
        key = g_utf8_casefold(unique, -1);
    }
    g_hash_table_replace(taken, key, GUINT_TO_POINTER(1));
    g_hash_table_replace(taken, stem, GUINT_TO_POINTER(MAX(number, 1)));
    return unique;
}

void layer_names_init(LayerNames *names)
{
    names->list = g_ptr_array_new_with_free_func(g_free);
    names->given = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    names->taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_ptr_array_add(names->list, take_unique(names->taken, "0"));
    g_hash_table_insert(names->given, g_strdup("0"), g_ptr_array_index(names->list, 0));
}

void layer_names_clear(LayerNames *names)
{
    g_clear_pointer(&names->list, g_ptr_array_unref);
    g_clear_pointer(&names->given, g_hash_table_unref);
    g_clear_pointer(&names->taken, g_hash_table_unref);
}

const char *layer_names_get(LayerNames *names, const char *name)
{
    const char *wanted = name != NULL && *name != '\0' ? name : "0";
    char *given = g_hash_table_lookup(names->given, wanted);

    if (given == NULL) {
        g_autofree char *allowed = allowed_name(wanted);

        given = take_unique(names->taken, allowed);
        g_ptr_array_add(names->list, given);
        g_hash_table_insert(names->given, g_strdup(wanted), given);
    }
    return given;
}
