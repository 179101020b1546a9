/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Selectors as rows of simple ones, each of which is found by a key. */

#ifndef CPML_DRAWING_SVG_CSS_SELECTOR_H
#define CPML_DRAWING_SVG_CSS_SELECTOR_H

#include "drawing/svg/xml.h"

/* Where a simple selector looks, from the element that the one before it matched. */
typedef enum {
    LINK_SAME,
    LINK_DESCENDANT,
    LINK_CHILD,
    LINK_NEXT_SIBLING,
    LINK_LATER_SIBLING
} Combinator;

typedef struct {
    Combinator link;

    /* "*", "<type", "#id", ".class", "[name", "=name value" or ":pseudo-class" */
    char *key;

    /* For an attribute, what the key leaves to check: the first sign of the operator, 'i' or 's'
     * for whether case is ignored, and the value. Otherwise it is empty. */
    char *test;
} Simple;

typedef enum {
    SELECTOR_READ,
    SELECTOR_UNSUPPORTED,
    SELECTOR_INVALID
} SelectorStatus;

/* An array of Simple that frees their strings. */
GArray *selector_new(void);

/* Reads the whole text into an empty selector. One of more parts than could match within the limit
 * on nesting is unsupported. */
SelectorStatus selector_parse(const char *text, GArray *selector);

/* Its share of the specificity. Sums of these compare as CSS says. */
guint64 simple_specificity(const Simple *simple);

/* For a node that has the key. Adds the bytes that it may have compared to `work`. */
bool simple_passes(const Simple *simple, const Node *node, size_t *work);

/* Calls the function with each key that the node has. */
void node_list_keys(const Node *node, void (*take)(const char *key, void *data), void *data);

#endif
