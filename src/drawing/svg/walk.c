/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/walk.h"

#include "drawing/svg/shapes.h"

#include <string.h>

/* Clips and bounding boxes read elements again. This many times the limits of a document leave room
 * for a clip of its own, and a box, on each element. */
#define MAX_READINGS 4

bool refuse(const Node *node, const char *what, GError **error)
{
    return fail_as(error, CPML_ERROR_TOO_LARGE, "line %d: %s", node->line, what);
}

/* No extension is supported, and the language is English whatever the locale, so that a file
 * gives the same part everywhere. */
static bool meets_conditions(const Node *node)
{
    const char *languages = node_get(node, "systemLanguage");

    return node_get(node, "requiredExtensions") == NULL &&
           (languages == NULL ||
            g_regex_match_simple("(^|,)\\s*en\\b", languages, G_REGEX_CASELESS, 0));
}

const char *unread_kind(const Node *node)
{
    static const char *const kinds[][2] = {{"text", "text"},
                                           {"flowRoot", "text"},
                                           {"image", "images"},
                                           {"foreignObject", "foreign objects"}};

    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (node_is(node, kinds[i][0]))
            return kinds[i][1];
    return NULL;
}

bool node_is_drawn(const Node *node)
{
    return (node_is_shape(node) || node_is_container(node) || node_is(node, "use") ||
            unread_kind(node) != NULL) &&
           meets_conditions(node);
}

void move_to_place(const Node *node, Frame *frame)
{
    cairo_matrix_t shift = {.xx = 1, .yy = 1};

    shift.x0 = style_get_length(&frame->style, node, "x", AXIS_X);
    shift.y0 = style_get_length(&frame->style, node, "y", AXIS_Y);
    enter(frame, &shift);
}

bool charge_reading(const Reader *reader, const Node *node, const Style *style, GError **error)
{
    Ledger *ledger = reader->ledger;

    ledger->n_elements++;
    ledger->n_bytes += node->n_bytes;
    for (int i = 0; i < N_PROPERTIES; i++)
        ledger->n_bytes += style->values[i] != NULL ? strlen(style->values[i]) : 0;
    for (const Node *child = node->first_child; child != NULL; child = child->next)
        ledger->n_elements += !node_is_drawn(child);
    if (ledger->depth > MAX_NESTING)
        return refuse(node, "clips nest elements beyond the limit of " G_STRINGIFY(MAX_NESTING),
                      error);
    return (ledger->n_elements <= (size_t)MAX_READINGS * MAX_ELEMENTS &&
            ledger->n_bytes <= MAX_READINGS * MAX_DOCUMENT_BYTES) ||
           refuse(node,
                  "clips and styles expand beyond " G_STRINGIFY(
                      MAX_READINGS) " times the limits of a document",
                  error);
}

/* A <clipPath> inherits from where it stands, and not from what it clips. */
bool style_from_root(const Reader *reader, const Node *node, Style *style, GError **error)
{
    if (node->parent == NULL)
        *style = reader->ledger->initial;
    else if (!style_from_root(reader, node->parent, style, error))
        return false;
    style_descend(style, reader->tree, node);
    return charge_reading(reader, &(Node){.line = node->line}, style, error);
}
