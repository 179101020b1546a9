/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "containers/batches.h"

static bool merge_last(Batches *batches, guint n, GError **error)
{
    GPtrArray *items = batches->items;
    gpointer merged = batches->merge(items->pdata + items->len - n, n, batches->data, error);

    if (merged == NULL)
        return false;
    for (guint i = 0; i < n; i++) {
        if (items->pdata[items->len - 1] == merged)
            g_ptr_array_steal_index(items, items->len - 1);
        else
            g_ptr_array_remove_index(items, items->len - 1);
    }
    g_ptr_array_add(items, merged);
    return true;
}

bool _cpml_batches_add(Batches *batches, gpointer item, GError **error)
{
    if (batches->items == NULL)
        batches->items = g_ptr_array_new_with_free_func(batches->free_item);
    g_ptr_array_add(batches->items, item);
    for (size_t count = ++batches->n_added; count % batches->base == 0; count /= batches->base)
        if (!merge_last(batches, batches->base, error))
            return false;
    return true;
}

gpointer _cpml_batches_finish(Batches *batches, GError **error)
{
    while (batches->items->len > 1)
        if (!merge_last(batches, MIN(batches->base, batches->items->len), error))
            return NULL;
    return g_ptr_array_steal_index(batches->items, 0);
}

void _cpml_batches_clear(Batches *batches)
{
    g_clear_pointer(&batches->items, g_ptr_array_unref);
}
