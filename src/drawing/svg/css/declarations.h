/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lists of declarations, and which of two wins. */

#ifndef CPML_DRAWING_SVG_CSS_DECLARATIONS_H
#define CPML_DRAWING_SVG_CSS_DECLARATIONS_H

#include "drawing/svg/css/properties.h"

typedef struct {
    const char *value; /* valid; NULL if there is no declaration */
    Property property;
    bool is_important;
    guint64 specificity;
    guint order;
} Declaration;

/* The winner so far for each property. */
typedef struct {
    Declaration winners[N_PROPERTIES];
    guint64 invalid; /* a bit for each property of which a value was dropped */
} Block;

/* Of two that rank alike, the one offered last wins. */
void block_offer(Block *block, const Declaration *declaration);

/* Offers each valid declaration. The text has no comments, is cut up, and must outlive the
 * values. False if it has passed over a nested rule. */
bool block_parse(Block *block, char *text, guint64 specificity);

#endif
