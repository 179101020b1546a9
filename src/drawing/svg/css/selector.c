/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/css/selector.h"

#include "drawing/svg/css/syntax.h"

#include <string.h>

/* A type, an id and two classes at each level of the deepest document. */
#define MAX_PARTS (4 * MAX_NESTING)

/* Of each of the three counts of a specificity: room for MAX_PARTS. */
#define COUNT_BITS 11

static void clear_simple(gpointer simple)
{
    g_free(((Simple *)simple)->key);
    g_free(((Simple *)simple)->test);
}

GArray *selector_new(void)
{
    GArray *selector = g_array_new(FALSE, FALSE, sizeof(Simple));

    g_array_set_clear_func(selector, clear_simple);
    return selector;
}

static bool scan_comparison(const char **c, GString *test)
{
    if (**c == '\0' || strchr("=~|^$*", **c) == NULL)
        return false;
    g_string_append_c(test, **c);
    g_string_append_c(test, 's');
    *c += **c != '=';
    if (!css_scan_prefix(c, "="))
        return false;
    css_skip_spaces(c);
    if (!css_scan_string(c, test) && !css_scan_name(c, test))
        return false;
    css_skip_spaces(c);
    if (css_scan_keyword(c, "i"))
        test->str[1] = 'i';
    else
        css_scan_keyword(c, "s");
    return true;
}

static SelectorStatus scan_attribute(const char **c, GString *key, GString *test)
{
    css_skip_spaces(c);

    const bool has_name = css_scan_name(c, key);

    css_skip_spaces(c);
    if (((*c)[0] == '|' && (*c)[1] != '=') || g_str_has_prefix(*c, "*|"))
        return SELECTOR_UNSUPPORTED;
    if (!has_name || (**c != ']' && !scan_comparison(c, test)) || !css_scan_prefix(c, "]"))
        return SELECTOR_INVALID;
    if (g_str_has_prefix(test->str, "=s")) {
        key->str[0] = '=';
        g_string_append_printf(key, " %s", test->str + 2);
        g_string_truncate(test, 0);
    }
    return SELECTOR_READ;
}

/* Those of a user's actions are read, but no node has their keys. */
static SelectorStatus scan_pseudo_class(const char **c, GString *key)
{
    static const char *const known[] = {":root",   ":first-child",   ":last-child",   ":only-child",
                                        ":hover",  ":active",        ":focus",        ":visited",
                                        ":target", ":focus-visible", ":focus-within", NULL};
    const bool is_element = css_scan_prefix(c, ":");

    if (!css_scan_name(c, key))
        return SELECTOR_INVALID;
    g_string_ascii_down(key);
    return !is_element && css_find_word(key->str, known) >= 0 ? SELECTOR_READ
                                                              : SELECTOR_UNSUPPORTED;
}

static SelectorStatus scan_simple(const char **c, Combinator link, GString *key, GString *test)
{
    const char sign = **c;

    if (sign == '|')
        return SELECTOR_UNSUPPORTED;
    if (sign == '\0' || strchr("*#.[:", sign) == NULL) {
        g_string_append_c(key, '<');
        return link != LINK_SAME && css_scan_name(c, key) ? SELECTOR_READ : SELECTOR_INVALID;
    }
    g_string_append_c(key, sign);
    ++*c;
    if (sign == '[')
        return scan_attribute(c, key, test);
    if (sign == ':')
        return scan_pseudo_class(c, key);
    return (sign == '*' ? link != LINK_SAME : css_scan_name(c, key)) ? SELECTOR_READ
                                                                     : SELECTOR_INVALID;
}

static Combinator scan_link(const char **c)
{
    Combinator link = css_skip_spaces(c) ? LINK_DESCENDANT : LINK_SAME;

    if (css_scan_prefix(c, ">"))
        link = LINK_CHILD;
    else if (css_scan_prefix(c, "+"))
        link = LINK_NEXT_SIBLING;
    else if (css_scan_prefix(c, "~"))
        link = LINK_LATER_SIBLING;
    css_skip_spaces(c);
    return link;
}

SelectorStatus selector_parse(const char *text, GArray *selector)
{
    css_skip_spaces(&text);
    for (Combinator link = LINK_DESCENDANT; selector->len < MAX_PARTS; link = scan_link(&text)) {
        GString *key = g_string_new(NULL), *test = g_string_new(NULL);
        const SelectorStatus status = scan_simple(&text, link, key, test);
        const Simple simple = {link, g_string_free(key, FALSE), g_string_free(test, FALSE)};

        g_array_append_val(selector, simple);
        if (status != SELECTOR_READ || text[strspn(text, CSS_SPACES)] == '\0')
            return status;
    }
    return SELECTOR_UNSUPPORTED;
}

guint64 simple_specificity(const Simple *simple)
{
    switch (simple->key[0]) {
    case '*':
        return 0;
    case '<':
        return 1;
    case '#':
        return (guint64)1 << 2 * COUNT_BITS;
    default:
        return (guint64)1 << COUNT_BITS;
    }
}

static bool has_word(const char *words, const char *word)
{
    for (size_t n = 0; *words != '\0'; words += n) {
        css_skip_spaces(&words);
        n = strcspn(words, CSS_SPACES);
        if (n > 0 && strncmp(words, word, n) == 0 && word[n] == '\0')
            return true;
    }
    return false;
}

static bool compares(const char *value, char sign, const char *wanted)
{
    switch (sign) {
    case '~':
        return has_word(value, wanted);
    case '|':
        return g_str_has_prefix(value, wanted) &&
               (value[strlen(wanted)] == '\0' || value[strlen(wanted)] == '-');
    case '^':
        return *wanted != '\0' && g_str_has_prefix(value, wanted);
    case '$':
        return *wanted != '\0' && g_str_has_suffix(value, wanted);
    case '*':
        return *wanted != '\0' && strstr(value, wanted) != NULL;
    default:
        return strcmp(value, wanted) == 0;
    }
}

bool simple_passes(const Simple *simple, const Node *node, size_t *work)
{
    const char *test = simple->test;

    if (*test == '\0')
        return true;

    const char *value = node_get(node, simple->key + 1);

    *work += node->n_bytes + strlen(test);
    if (test[1] == 's')
        return compares(value, test[0], test + 2);

    g_autofree char *lower = g_ascii_strdown(value, -1), *wanted = g_ascii_strdown(test + 2, -1);

    return compares(lower, test[0], wanted);
}

static const char *spell(GString *key, char sign, const char *name, gssize length)
{
    g_string_truncate(key, 0);
    g_string_append_c(key, sign);
    return g_string_append_len(key, name, length)->str;
}

static void list_positions(const Node *node, void (*take)(const char *key, void *data), void *data)
{
    const bool is_first = node->parent == NULL || node->parent->first_child == node;

    if (node->parent == NULL)
        take(":root", data);
    if (is_first)
        take(":first-child", data);
    if (node->next == NULL)
        take(":last-child", data);
    if (is_first && node->next == NULL)
        take(":only-child", data);
}

void node_list_keys(const Node *node, void (*take)(const char *key, void *data), void *data)
{
    g_autoptr(GString) key = g_string_new(NULL);
    const char *id = node_get(node, "id"), *classes = node_get(node, "class");

    take("*", data);
    take(spell(key, '<', node->name, -1), data);
    if (id != NULL)
        take(spell(key, '#', id, -1), data);
    while (classes != NULL && *classes != '\0') {
        const size_t n = strcspn(classes, CSS_SPACES);

        take(spell(key, '.', classes, (gssize)n), data);
        classes += n;
        css_skip_spaces(&classes);
    }
    for (char **pair = node->attributes; *pair != NULL; pair += 2) {
        take(spell(key, '[', pair[0], -1), data);
        key->str[0] = '=';
        g_string_append_c(key, ' ');
        take(g_string_append(key, pair[1])->str, data);
    }
    list_positions(node, take, data);
}
