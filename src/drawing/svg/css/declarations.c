/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/css/declarations.h"

#include "drawing/svg/css/syntax.h"

#include <string.h>

static bool outranks(const Declaration *a, const Declaration *b)
{
    if (a->is_important != b->is_important)
        return a->is_important;
    if (a->specificity != b->specificity)
        return a->specificity > b->specificity;
    return a->order > b->order;
}

void block_offer(Block *block, const Declaration *declaration)
{
    Declaration *winner = &block->winners[declaration->property];

    if (winner->value == NULL || !outranks(winner, declaration))
        *winner = *declaration;
}

static bool cut_importance(char *value)
{
    char *mark = value + css_span(value, "!");

    if (*mark == '\0' || !css_is_word(g_strstrip(mark + 1), "important"))
        return false;
    *mark = '\0';
    return true;
}

static void declare(Block *block, Property property, Declaration declaration)
{
    declaration.property = property;
    if (property == N_PROPERTIES)
        return;
    if (property_accepts(property, declaration.value))
        block_offer(block, &declaration);
    else
        block->invalid |= (guint64)1 << property;
}

static void parse_declaration(Block *block, char *name, guint64 specificity)
{
    char *value = strchr(name, ':');

    if (value == NULL)
        return;
    *value++ = '\0';
    for (char *c = g_strstrip(name); *c != '\0'; c++)
        *c = g_ascii_tolower(*c);

    const bool is_important = cut_importance(value);
    Declaration declaration = {
        .value = g_strstrip(value), .is_important = is_important, .specificity = specificity};

    if (strcmp(name, "marker") == 0) {
        declare(block, PROPERTY_MARKER_START, declaration);
        declare(block, PROPERTY_MARKER_MID, declaration);
        declare(block, PROPERTY_MARKER_END, declaration);
    } else if (strcmp(name, "font") == 0) {
        declaration.value = font_size_in(value);
        if (declaration.value != NULL)
            declare(block, PROPERTY_FONT_SIZE, declaration);
    } else {
        declare(block,
                property_named(g_str_has_prefix(name, "-webkit-mask") ? name + strlen("-webkit-")
                                                                      : name),
                declaration);
    }
}

bool block_parse(Block *block, char *text, guint64 specificity)
{
    bool is_flat = true;

    for (char *next = NULL; *text != '\0'; text = next) {
        char *end = text + css_span(text, ";{");
        const bool is_rule = *end == '{';

        if (is_rule)
            end += 1 + css_span(end + 1, "}");
        next = end + (*end != '\0');
        *end = '\0';
        if (!is_rule)
            parse_declaration(block, text, specificity);
        is_flat &= !is_rule;
    }
    return is_flat;
}
