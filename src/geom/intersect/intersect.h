/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where two pieces meet. */

#ifndef CPML_GEOM_INTERSECT_INTERSECT_H
#define CPML_GEOM_INTERSECT_INTERSECT_H

#include "geom/curve/contact-margin.h"
#include "geom/curve/piece.h"

typedef enum {
    CONTACT_POINT,
    CONTACT_OVERLAP_START, /* the next contact is its end */
    CONTACT_OVERLAP_END
} ContactKind;

typedef struct {
    Vec2 point;
    double t[2]; /* on the first piece and on the second */
    ContactKind kind;
} Contact;

/* Two cubics cross 9 times at most; the rest is room for ends that only touch. */
#define MAX_CONTACTS 16

/* Writes the contacts of two bounded pieces in the order of the first, and returns how many.
 * Pieces touch when they come within contact_margin(). A tangency of any order is one
 * contact, at its centre. So is a contact at an end, which has that end's own coordinates and a time of exactly 0 or 1. A shared stretch
 * is its two ends. A point where the first piece crosses itself may appear once for each pass;
 * a straight cubic counts as the stretch it covers, however often it doubles back. */
int _cpml_intersect(const Piece *a, const Piece *b, Contact contacts[MAX_CONTACTS]);

/* Whether the two cross or touch nowhere but within `reach` of the ends of the first. */
bool _cpml_meets_only_at_ends(const Piece *piece, const Piece *other, double reach);

#endif
