/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Disjoint sets of the numbers below n. Each number has a link, and following the links leads to
 * the leader of its set, which links to itself. To unite two sets, link one leader to the other. */

#ifndef CPML_CONTAINERS_UNION_FIND_H
#define CPML_CONTAINERS_UNION_FIND_H

#include <glib.h>

/* Each number by itself; for g_free(). */
static inline size_t *union_find_new(size_t n)
{
    size_t *links = g_new0(size_t, n + 1);

    for (size_t i = 0; i < n; i++)
        links[i] = i;
    return links;
}

/* It halves the way for the next search. */
static inline size_t union_find_leader(size_t *links, size_t member)
{
    while (links[member] != member)
        member = links[member] = links[links[member]];
    return member;
}

/* The lower of the two leaders stays one. */
static inline void union_find_unite(size_t *links, size_t a, size_t b)
{
    const size_t first = union_find_leader(links, a), second = union_find_leader(links, b);

    links[MAX(first, second)] = MIN(first, second);
}

#endif
