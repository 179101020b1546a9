/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* XML as a tree of elements. Nothing outside the given text is ever opened. */

#ifndef CPML_DRAWING_SVG_XML_H
#define CPML_DRAWING_SVG_XML_H

#include "containers/progress.h"
#include "drawing/limits.h"

#define INKSCAPE_NAMESPACE "http://www.inkscape.org/namespaces/inkscape"

typedef struct Setting Setting;

typedef struct Node Node;
struct Node {
    const char *name; /* without its prefix */
    bool is_svg;      /* in the namespace of SVG, or in none */
    int line;
    guint index;       /* in the order of the text */
    size_t n_bytes;    /* of its attributes, and of the values that rules give it */
    char **attributes; /* names and values by turns, then NULL */
    Node *parent, *first_child, *last_child, *next;
    GString *sheet; /* the text of a <style>, or NULL */

    /* From tree_apply_styles(). */
    Setting *settings;
    guint n_settings;
    guint64 invalid; /* a bit for each property of which a value was dropped */
};

typedef struct {
    const Node *root;
    GPtrArray *nodes;
    GHashTable *by_id;
    GStringChunk *strings;
    size_t n_styled_bytes;   /* of the values that rules give, over all nodes */
    bool has_external_sheet; /* by @import or a processing instruction */
    bool has_unread_rules;
    bool has_fragile_rules; /* a selector asks for siblings or attributes */
} Tree;

/* The text has been through decode_text(), and is within the limit. */
Tree *tree_parse(const GString *text, Progress *progress, GError **error);
void tree_free(Tree *tree);

/* Rewrites a text that tree_parse() has accepted, in UTF-8 and with its entities expanded. */
bool xml_expand_entities(GString *text);

/* The element at an address such as "#id", or NULL if it is not in this document. */
const Node *tree_find(const Tree *tree, const char *link);

/* The element that a <use> refers to, or NULL if it is not in this document. */
const Node *tree_find_target(const Tree *tree, const Node *use);

/* NULL if there is none. */
const char *node_get(const Node *node, const char *name);
bool node_is(const Node *node, const char *name);

/* Whether it is an element of SVG whose children are drawn where it stands. */
bool node_is_container(const Node *node);

/* Fails with bad data, naming the line and the attribute. */
bool node_fail(const Node *node, const char *attribute, const char *expected, GError **error);

#endif
