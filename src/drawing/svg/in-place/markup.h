/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where each element and attribute stands in the text of a document, so that what has not changed
 * can be copied byte for byte. */

#ifndef CPML_DRAWING_SVG_IN_PLACE_MARKUP_H
#define CPML_DRAWING_SVG_IN_PLACE_MARKUP_H

#include "drawing/svg/xml.h"

/* In <a b="c">d</a> these point to the first "<", the space, the first ">", "d", the second "<",
 * and past the end. In <a/> the last three are the same. */
typedef struct {
    const char *start, *attributes, *attributes_end, *content, *content_end, *end;
    const Node *parent;
    guint next; /* the index of the first node after all that it holds */
} TagSpan;

typedef struct {
    const Tree *tree;
    GString *text;
    TagSpan *spans; /* by the index of the node */
} Markup;

/* It starts with the white space before its name, and ends past its closing quote. */
typedef struct {
    const char *start, *name, *name_end, *end;
} RawAttribute;

/* The text is the one that the tree was parsed from. */
Markup *markup_new(const Tree *tree, const char *text, GError **error);
void markup_free(Markup *markup);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Markup, markup_free)

static inline const TagSpan *markup_span(const Markup *markup, const Node *node)
{
    return &markup->spans[node->index];
}

static inline const Node *markup_node(const Markup *markup, guint index)
{
    return g_ptr_array_index(markup->tree->nodes, index);
}

/* Steps from an attribute of zeros to the first, and from each to the next. */
bool span_next_attribute(const TagSpan *span, RawAttribute *attribute);

/* A name for a new element in the namespace of this one. */
void span_append_name(const TagSpan *span, const char *local_name, GString *out);

static inline void append_range(GString *out, const char *start, const char *end)
{
    g_string_append_len(out, start, end - start);
}

/* The value is UTF-8, and is written in ASCII, which suits the document whatever its encoding. */
void append_ascii_attribute(GString *out, const char *name, const char *value);

#endif
