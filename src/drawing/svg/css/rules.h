/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The rules of a document, and which of them match each element. */

#ifndef CPML_DRAWING_SVG_CSS_RULES_H
#define CPML_DRAWING_SVG_CSS_RULES_H

#include "drawing/svg/css/declarations.h"

typedef struct Rules Rules;

Rules *rules_new(void);
void rules_free(Rules *rules);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Rules, rules_free)

/* The block wins over earlier ones of its rank. */
void rules_add(Rules *rules, const GArray *selector, const Block *block);

/* Gives the function each node, with the declarations of the rules that win on it. Returns the
 * node at which it returned false or the limit on work was passed, or NULL. */
const Node *rules_match(Rules *rules, Node *root,
                        bool (*take)(Node *node, Block *block, void *data), void *data);

#endif
