/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Turns the places where searches saw two pieces touch into contacts.
 *
 * A search may see one contact many times: on both sides of a cut, or all along a tangency or an
 * overlap. Two touches are the same contact if the pieces stay together between them. Searches
 * may miss nothing within one margin, and report nothing beyond TOUCH_MARGINS. */

#ifndef CPML_GEOM_INTERSECT_CONTACT_GROUPS_H
#define CPML_GEOM_INTERSECT_CONTACT_GROUPS_H

#include "geom/intersect/intersect.h"

typedef struct {
    double t[2];
} Touch;

/* The earliest and the latest of some touches, by their time on the first piece. */
typedef struct {
    Touch first, last;
} TouchRange;

typedef struct {
    TouchRange all;
    TouchRange ends; /* those at an end of either piece; first is after last if there are none */
} TouchGroup;

typedef struct {
    Piece pieces[2];
    double margin;
    TouchGroup groups[MAX_CONTACTS]; /* in order */
    int n_groups;
} Touches;

void _cpml_touches_add(Touches *touches, double t_first, double t_second);

/* Adds time t of pieces[side] if the other piece is there too. */
void _cpml_touches_try(Touches *touches, int side, double t);

/* Writes the times and kinds of the contacts, not their points. */
int _cpml_touches_put_contacts(const Touches *touches, Contact contacts[MAX_CONTACTS]);

/* The search for two cubics, neither of them straight. */
LANES_DECLARE(void, _cpml_touches_search_cubics, (Touches * touches));

#endif
