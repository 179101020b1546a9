/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/css/cascade.h"

#include "drawing/svg/css/media.h"
#include "drawing/svg/css/rules.h"
#include "drawing/svg/css/selector.h"
#include "drawing/svg/css/syntax.h"
#include "io/fail.h"

#include <string.h>

/* Far more blocks within blocks than anyone writes. Each level reads its text once more. */
#define MAX_BLOCK_DEPTH 8

/* Simple ones, in all sheets: one for each element of the largest document. */
#define MAX_SELECTORS 250000

/* Above that of any selector. */
#define STYLE_SPECIFICITY G_MAXUINT64

struct Setting {
    Property property;
    const char *value;
};

typedef struct {
    Tree *tree;
    Rules *rules;
    CpmlPair size;
    Progress *progress;
    size_t n_selectors;
    const char *excess; /* the limit that was passed, or NULL */
} Sheets;

/* Ends the text before the first of the stops, and returns what follows that. */
static char *cut(char *text, const char *stops, char *stop)
{
    char *end = text + css_span(text, stops);

    *stop = *end;
    *end = '\0';
    return end + (*stop != '\0');
}

/* One invalid selector voids its whole list. */
static GPtrArray *parse_selectors(Sheets *sheets, char *text)
{
    g_autoptr(GPtrArray) list = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);

    for (char stop = ','; stop != '\0' && sheets->n_selectors <= MAX_SELECTORS;) {
        g_autoptr(GArray) selector = selector_new();
        char *rest = cut(text, ",", &stop);
        const SelectorStatus status = selector_parse(text, selector);

        sheets->n_selectors += selector->len;
        sheets->tree->has_fragile_rules |=
            strpbrk(text, "+~[") != NULL || strstr(text, "-child") != NULL;
        sheets->tree->has_unread_rules |= status != SELECTOR_READ;
        if (status == SELECTOR_INVALID)
            return NULL;
        if (status == SELECTOR_READ)
            g_ptr_array_add(list, g_steal_pointer(&selector));
        text = rest;
    }
    return g_steal_pointer(&list);
}

static void read_rule(Sheets *sheets, char *prelude, char *body)
{
    g_autoptr(GPtrArray) list = parse_selectors(sheets, prelude);
    Block block = {0};

    if (sheets->n_selectors > MAX_SELECTORS)
        sheets->excess = "more simple selectors than the limit of " G_STRINGIFY(MAX_SELECTORS);
    if (list == NULL || sheets->excess != NULL)
        return;
    sheets->tree->has_unread_rules |= !block_parse(&block, body, 0);
    for (guint i = 0; i < list->len; i++)
        rules_add(sheets->rules, list->pdata[i], &block);
}

static void read_rules(Sheets *sheets, char *text, int depth);

/* The body is NULL for a statement. */
static void read_at_rule(Sheets *sheets, const char *prelude, char *body, int depth)
{
    static const char *const unread[] = {"@supports", "@layer", "@container", "@scope"};

    if (css_scan_keyword(&prelude, "@import"))
        sheets->tree->has_external_sheet = true;
    if (body == NULL)
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(unread); i++)
        sheets->tree->has_unread_rules |= css_scan_keyword(&prelude, unread[i]);
    if (!css_scan_keyword(&prelude, "@media") || !media_holds(prelude, sheets->size))
        return;
    if (depth < MAX_BLOCK_DEPTH)
        read_rules(sheets, body, depth + 1);
    else
        sheets->excess = "@media is nested beyond the limit of " G_STRINGIFY(MAX_BLOCK_DEPTH);
}

/* Old files hide their sheets from older browsers in what looks like a comment. */
static size_t count_filler(const char *text)
{
    const char *c = text;

    do
        css_skip_spaces(&c);
    while (css_scan_prefix(&c, "<!--") || css_scan_prefix(&c, "-->"));
    return (size_t)(c - text);
}

static void read_rules(Sheets *sheets, char *text, int depth)
{
    while (*text != '\0' && sheets->excess == NULL && progress_tick(sheets->progress)) {
        char *prelude = text + count_filler(text), *body = NULL, stop = '\0';

        text = cut(prelude, *prelude == '@' ? ";{" : "{", &stop);
        if (stop == '{') {
            body = text;
            text = cut(body, "}", &stop);
        }
        if (*prelude == '@')
            read_at_rule(sheets, prelude, body, depth);
        else if (body != NULL)
            read_rule(sheets, prelude, body);
    }
}

static char *keep_css(Tree *tree, const char *text)
{
    char *copy = g_string_chunk_insert(tree->strings, text);

    css_strip_comments(copy);
    return copy;
}

static void read_sheet(Sheets *sheets, const Node *node)
{
    const char *type = node_get(node, "type"), *media = node_get(node, "media");

    if ((type == NULL || *type == '\0' || css_is_word(type, "text/css")) &&
        (media == NULL || media_holds(media, sheets->size)))
        read_rules(sheets, keep_css(sheets->tree, node->sheet->str), 0);
}

/* They rank below every rule. */
static void add_attributes(Tree *tree, const Node *node, Block *block)
{
    for (char **pair = node->attributes; *pair != NULL; pair += 2) {
        const Property property = property_named(pair[0]);
        const char *value = pair[1];

        if (property >= FIRST_CSS_ONLY_PROPERTY || block->winners[property].value != NULL)
            continue;
        if (strstr(value, "/*") != NULL)
            value = g_strstrip(keep_css(tree, value));
        if (property_accepts(property, value))
            block->winners[property].value = value;
        else if (*value != '\0')
            block->invalid |= (guint64)1 << property;
    }
}

static void settle(Node *node, Block *block, Tree *tree)
{
    const char *style = node_get(node, "style");
    Setting settings[N_PROPERTIES];

    if (style != NULL)
        tree->has_unread_rules |= !block_parse(block, keep_css(tree, style), STYLE_SPECIFICITY);
    add_attributes(tree, node, block);
    for (int i = 0; i < N_PROPERTIES; i++)
        if (block->winners[i].value != NULL)
            settings[node->n_settings++] = (Setting){(Property)i, block->winners[i].value};
    node->settings = g_memdup2(settings, node->n_settings * sizeof *settings);
    node->invalid = block->invalid;
}

static bool refuse(const Node *node, const char *excess, GError **error)
{
    g_set_error(error, CPML_ERROR, CPML_ERROR_TOO_LARGE, "line %d: %s", node->line, excess);
    return false;
}

/* A value from a rule is read again for each element, so it counts towards each one's size. */
static bool weigh_and_settle(Node *node, Block *block, void *data)
{
    const Sheets *sheets = data;
    Tree *tree = sheets->tree;

    for (int i = 0; i < N_PROPERTIES && tree->n_styled_bytes <= MAX_DOCUMENT_BYTES; i++) {
        const char *value = block->winners[i].value;
        const size_t n_bytes = value != NULL ? strlen(value) : 0;

        node->n_bytes += n_bytes;
        tree->n_styled_bytes += n_bytes;
    }
    settle(node, block, tree);
    return progress_step(sheets->progress, node->index, tree->nodes->len);
}

bool tree_apply_styles(Tree *tree, CpmlPair size, Progress *progress, GError **error)
{
    g_autoptr(Rules) rules = rules_new();
    Sheets sheets = {.tree = tree, .rules = rules, .size = size, .progress = progress};

    for (guint i = 0; i < tree->nodes->len; i++) {
        const Node *node = tree->nodes->pdata[i];

        if (node->sheet != NULL)
            read_sheet(&sheets, node);
        if (sheets.excess != NULL)
            return refuse(node, sheets.excess, error);
    }

    const Node *culprit = rules_match(rules, tree->nodes->pdata[0], weigh_and_settle, &sheets);

    if (progress_is_cancelled(progress))
        return fail_cancelled(error);
    if (culprit != NULL)
        return refuse(culprit, "style sheets match beyond the limit of 32 million steps", error);
    return tree->n_styled_bytes <= MAX_DOCUMENT_BYTES ||
           refuse(tree->root,
                  "style sheets expand beyond the limit of " G_STRINGIFY(MAX_DOCUMENT_MIB) " MiB",
                  error);
}

const char *node_get_property(const Node *node, Property property)
{
    for (guint i = 0; i < node->n_settings; i++)
        if (node->settings[i].property == property)
            return node->settings[i].value;
    return NULL;
}
