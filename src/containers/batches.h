/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Merging many items a few at a time, like the digits of a counter: whenever there are `base` of one
 * rank, they become one of the next. Each item then takes part in log n merges, where merging each
 * into the sum of all before it would take quadratic time. */

#ifndef CPML_CONTAINERS_BATCHES_H
#define CPML_CONTAINERS_BATCHES_H

#include <glib.h>
#include <stdbool.h>

/* Returns what items in a row merge into, or NULL on an error. It may return one of them. */
typedef gpointer (*BatchMergeFunc)(gpointer const *items, guint n, gpointer data, GError **error);

/* Set the first four members, and leave the rest 0. */
typedef struct {
    guint base;
    BatchMergeFunc merge;
    gpointer data;
    GDestroyNotify free_item; /* or NULL */

    GPtrArray *items; /* those that wait, the earliest first; NULL until one is added */
    size_t n_added;
} Batches;

/* Takes the item. */
bool _cpml_batches_add(Batches *batches, gpointer item, GError **error);

/* Merges those that wait, of which there is at least one, and hands over the result. */
gpointer _cpml_batches_finish(Batches *batches, GError **error);

void _cpml_batches_clear(Batches *batches);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Batches, _cpml_batches_clear)

#endif
