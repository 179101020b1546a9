/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A growing array for the hottest loops, where GArray's call and copy for each element would take
 * longer than making it. It starts as all zeros, and its `at` is freed with g_free(). */

#ifndef CPML_CONTAINERS_FLAT_ARRAY_H
#define CPML_CONTAINERS_FLAT_ARRAY_H

#include <glib.h>

/* NOLINTBEGIN(bugprone-macro-parentheses): Type is a type */
#define FLAT_ARRAY(Type)                                                                           \
    struct {                                                                                       \
        Type *at;                                                                                  \
        guint n, room;                                                                             \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

/* The place after the last element. An array that has never grown is NULL, to which C lets nothing
 * be added, and which can be compared only for equality. */
#define flat_end(array) ((array)->n > 0 ? (array)->at + (array)->n : (array)->at)

/* Makes room for at least `total` elements. */
#define flat_reserve(array, total)                                                                 \
    ((array)->at = flat_resized((array)->at, sizeof *(array)->at, &(array)->room, (total)))

/* Gives back the room that it does not use, if that is much. */
#define flat_trim(array)                                                                           \
    ((array)->at = flat_trimmed((array)->at, sizeof *(array)->at, &(array)->room, (array)->n))

/* Appends an element for the caller to fill. Pointers into the array go stale. */
#define flat_extend(array)                                                                         \
    (G_UNLIKELY((array)->n == (array)->room) ? (void)flat_reserve(array, flat_more((array)->n))    \
                                             : (void)0,                                            \
     &(array)->at[(array)->n++])

/* Growing by half wastes less than doubling, and a few elements come at the cost of one. */
static inline guint flat_more(guint n)
{
    return n + n / 2 + 16;
}

static inline void *flat_resized(void *at, size_t size, guint *room, guint total)
{
    if (total <= *room)
        return at;
    *room = total;
    return g_realloc_n(at, total, size);
}

/* Less is not worth a call. */
#define FLAT_SPARE_BYTES 16384

static inline void *flat_trimmed(void *at, size_t size, guint *room, guint n)
{
    if ((*room - n) * size < FLAT_SPARE_BYTES)
        return at;
    *room = n;
    return g_realloc_n(at, n, size);
}

#endif
