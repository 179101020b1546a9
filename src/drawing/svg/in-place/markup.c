/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/in-place/markup.h"

#include "cpml.h"
#include "drawing/svg/xml-scan.h"

#include <string.h>

#define XML_SPACE " \t\r\n"

/* False if the tags are not those of the tree. */
static bool find_spans(Markup *markup)
{
    const Node *open = NULL;
    guint n = 0;

    for (const char *tag = markup->text->str; (tag = xml_find_tag(tag)) != NULL; tag++) {
        const char *close = xml_find_tag_end(tag, NULL);

        if (*close != '>' || (tag[1] == '/' ? open == NULL : n == markup->tree->nodes->len))
            return false;
        if (tag[1] != '/') {
            markup->spans[n] = (TagSpan){.start = tag,
                                         .attributes = tag + strcspn(tag, XML_SPACE "/>"),
                                         .attributes_end = close - (close[-1] == '/'),
                                         .content = close + 1,
                                         .parent = open};
            open = markup_node(markup, n++);
        }
        if (tag[1] == '/' || close[-1] == '/') {
            TagSpan *span = &markup->spans[open->index];

            span->content_end = tag[1] == '/' ? tag : close + 1;
            span->end = close + 1;
            span->next = n;
            open = span->parent;
        }
    }
    return open == NULL && n == markup->tree->nodes->len;
}

/* In UTF-8, and declared as that. UTF-16 and UTF-32 were converted as they were read. Returns the
 * text as it is if it needs no change, or if only libxml2 knows its encoding. */
static char *convert(const char *text)
{
    g_autoptr(GRegex) regex = g_regex_new("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.-]+)",
                                          G_REGEX_RAW | G_REGEX_ANCHORED, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0, end = 0;

    if (!g_regex_match(regex, text, 0, &match) || !g_match_info_fetch_pos(match, 1, &start, &end))
        return g_strdup(text);

    g_autofree char *name = g_ascii_strup(text + start, end - start);
    const bool is_utf8 = g_utf8_validate(text, -1, NULL);
    const bool was_wide = g_regex_match_simple("UTF-?(16|32)|UCS", name, 0, 0);
    g_autofree char *rest =
        is_utf8 ? g_strdup(text + end) : g_convert(text + end, -1, "UTF-8", name, NULL, NULL, NULL);

    if (rest == NULL || (is_utf8 && !was_wide))
        return g_strdup(text);
    return g_strdup_printf("%.*sUTF-8%s", start, text, rest);
}

Markup *markup_new(const Tree *tree, const char *text, GError **error)
{
    g_autofree char *declared = convert(text + strspn(text, XML_SPACE));
    Markup *markup = g_new(Markup, 1);

    *markup = (Markup){tree, g_string_new(declared), g_new0(TagSpan, tree->nodes->len)};

    /* An element that comes from an entity has no place of its own until that is expanded. */
    if ((g_utf8_validate(declared, -1, NULL) && find_spans(markup)) ||
        (xml_expand_entities(markup->text) && find_spans(markup)))
        return markup;
    markup_free(markup);
    g_set_error_literal(error, CPML_ERROR, CPML_ERROR_SYNTAX,
                        "the document cannot be kept: its entities do not expand");
    return NULL;
}

void markup_free(Markup *markup)
{
    g_string_free(markup->text, TRUE);
    g_free(markup->spans);
    g_free(markup);
}

bool span_next_attribute(const TagSpan *span, RawAttribute *attribute)
{
    attribute->start = attribute->end != NULL ? attribute->end : span->attributes;
    attribute->name = attribute->start + strspn(attribute->start, XML_SPACE);
    if (attribute->name >= span->attributes_end)
        return false;
    attribute->name_end = attribute->name + strcspn(attribute->name, XML_SPACE "=");

    const char *quote = attribute->name_end + strcspn(attribute->name_end, "\"'");

    attribute->end = strchr(quote + 1, *quote) + 1;
    return true;
}

void span_append_name(const TagSpan *span, const char *local_name, GString *out)
{
    const char *colon = memchr(span->start, ':', (size_t)(span->attributes - span->start));

    if (colon != NULL)
        append_range(out, span->start + 1, colon + 1);
    g_string_append(out, local_name);
}

void append_ascii_attribute(GString *out, const char *name, const char *value)
{
    g_string_append_printf(out, " %s=\"", name);
    for (const char *c = value; *c != '\0'; c = g_utf8_next_char(c)) {
        if (g_ascii_isprint(*c) && *c != '<' && *c != '&' && *c != '"')
            g_string_append_c(out, *c);
        else
            g_string_append_printf(out, "&#%u;", g_utf8_get_char(c));
    }
    g_string_append_c(out, '"');
}
