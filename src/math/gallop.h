/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Galloping search: the greatest count that passes a test, by doubling and then bisecting. It takes
 * about 2 log n tests, none with a count much beyond the answer. */

#ifndef CPML_MATH_GALLOP_H
#define CPML_MATH_GALLOP_H

#include "math/scalar.h"

typedef struct {
    bool (*passes)(void *data, size_t count);
    void *data;
    size_t most;

    /* These may be left 0. */
    size_t guess;     /* the count to try first */
    int n_excused;    /* failures in a row that do not end the doubling, for a noisy test */
    size_t precision; /* bisection stops within this part of the answer */
} Gallop;

/* A count of 1 is taken to pass. The last test that passed is that of the answer. */
static inline size_t gallop(const Gallop *search)
{
    const size_t most = search->most;
    size_t good = 1, bad = most + 1;
    int n_misses = 0;

    for (size_t count = MIN(MAX(search->guess, 2), most);
         count > good && n_misses <= search->n_excused; count = MIN(2 * count, most)) {
        if (search->passes(search->data, count)) {
            good = count;
            bad = most + 1;
            n_misses = 0;
        } else {
            bad = MIN(bad, count);
            n_misses += count == most ? search->n_excused + 1 : 1;
        }
    }
    while (bad > good + 1 + (search->precision > 0 ? good / search->precision : 0)) {
        const size_t count = (good + bad) / 2;
        if (search->passes(search->data, count))
            good = count;
        else
            bad = count;
    }
    return good;
}

#endif
