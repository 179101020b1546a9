/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/css/syntax.h"

#include <string.h>

#define MAX_ESCAPE_DIGITS 6
#define REPLACEMENT_CHARACTER 0xfffd

static bool is_name_byte(char c)
{
    return g_ascii_isalnum(c) || c == '-' || c == '_' || (guchar)c >= 0x80;
}

/* Up to its closer, or to the line end that breaks a string. */
static const char *find_closer(const char *c, char closer)
{
    while (*c != '\0' && *c != closer && (*c != '\n' || closer == ')'))
        c += c[0] == '\\' && c[1] != '\0' ? 2 : 1;
    return c;
}

/* The length of a string, an escape or an unquoted url(), in which nothing is special; or 1. */
static size_t atom_length(const char *text)
{
    const char *c = text;
    char closer = *c;

    if (*c == '\\')
        return c[1] != '\0' ? 2 : 1;
    if (*c == '"' || *c == '\'') {
        c++;
    } else if (g_ascii_tolower(*c) == 'u' && css_scan_prefix(&c, "url(")) {
        css_skip_spaces(&c);
        if (*c == '"' || *c == '\'')
            return 1;
        closer = ')';
    } else {
        return 1;
    }
    c = find_closer(c, closer);
    return (size_t)(c - text) + (*c == closer);
}

void css_strip_comments(char *text)
{
    char *out = text;

    for (const char *c = text; *c != '\0';) {
        if (c[0] != '/' || c[1] != '*') {
            for (size_t n = atom_length(c); n > 0; n--)
                *out++ = *c++;
            continue;
        }
        c = strstr(c + 2, "*/");
        if (c == NULL)
            break;
        c += 2;

        /* A comment is no space, but it does part two names. */
        if (out > text && is_name_byte(out[-1]) && is_name_byte(*c))
            *out++ = ' ';
    }
    *out = '\0';
}

size_t css_span(const char *text, const char *stops)
{
    const char *c = text;

    for (size_t depth = 0; *c != '\0'; c += atom_length(c)) {
        if (depth == 0 && strchr(stops, *c) != NULL)
            break;
        if (*c == '(' || *c == '[' || *c == '{')
            depth++;
        else if (depth > 0 && (*c == ')' || *c == ']' || *c == '}'))
            depth--;
    }
    return (size_t)(c - text);
}

bool css_skip_spaces(const char **cursor)
{
    const size_t n = strspn(*cursor, CSS_SPACES);

    *cursor += n;
    return n > 0;
}

/* Appends one byte, or what one escape stands for. */
static const char *copy_character(const char *c, GString *text)
{
    gunichar code = 0;

    if (c[0] == '\\' && c[1] == '\n')
        return c + 2;
    if (c[0] != '\\' || !g_ascii_isxdigit(c[1])) {
        c += c[0] == '\\' && c[1] != '\0';
        g_string_append_c(text, *c);
        return c + 1;
    }
    c++;
    for (int i = 0; i < MAX_ESCAPE_DIGITS && g_ascii_isxdigit(*c); i++)
        code = 16 * code + (gunichar)g_ascii_xdigit_value(*c++);
    g_string_append_unichar(text,
                            code != 0 && g_unichar_validate(code) ? code : REPLACEMENT_CHARACTER);
    return c + (g_ascii_isspace(*c) ? 1 : 0);
}

bool css_scan_name(const char **cursor, GString *name)
{
    const char *start = *cursor;

    if (g_ascii_isdigit(start[*start == '-']))
        return false;
    while (is_name_byte(**cursor) || **cursor == '\\')
        *cursor = copy_character(*cursor, name);
    return *cursor > start;
}

bool css_scan_string(const char **cursor, GString *string)
{
    const char quote = **cursor;

    if (quote != '"' && quote != '\'')
        return false;

    const char *end = find_closer(*cursor + 1, quote);

    if (*end != quote)
        return false;
    for (const char *c = *cursor + 1; c < end;)
        c = copy_character(c, string);
    *cursor = end + 1;
    return true;
}

bool css_scan_url(const char **cursor, GString *address)
{
    const char *c = *cursor;

    if (!css_scan_prefix(&c, "url("))
        return false;
    css_skip_spaces(&c);
    if (!css_scan_string(&c, address))
        while (*c != '\0' && *c != ')' && !g_ascii_isspace(*c))
            c = copy_character(c, address);
    css_skip_spaces(&c);
    if (*c++ != ')')
        return false;
    css_skip_spaces(&c);
    *cursor = c;
    return true;
}

bool css_scan_prefix(const char **cursor, const char *prefix)
{
    if (g_ascii_strncasecmp(*cursor, prefix, strlen(prefix)) != 0)
        return false;
    *cursor += strlen(prefix);
    return true;
}

bool css_scan_keyword(const char **cursor, const char *keyword)
{
    const char *c = *cursor;

    if (!css_scan_prefix(&c, keyword) || is_name_byte(*c))
        return false;
    css_skip_spaces(&c);
    *cursor = c;
    return true;
}

bool css_is_word(const char *value, const char *word)
{
    return value != NULL && g_ascii_strcasecmp(value, word) == 0;
}

int css_find_word(const char *value, const char *const *words)
{
    for (int i = 0; words[i] != NULL; i++)
        if (css_is_word(value, words[i]))
            return i;
    return -1;
}
