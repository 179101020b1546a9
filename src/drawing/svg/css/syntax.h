/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The lexical rules of CSS: comments, strings, brackets, names and escapes. */

#ifndef CPML_DRAWING_SVG_CSS_SYNTAX_H
#define CPML_DRAWING_SVG_CSS_SYNTAX_H

#include <glib.h>
#include <stdbool.h>

#define CSS_SPACES " \t\n\r\f"

/* In place. The other functions take text that has been through this one. */
void css_strip_comments(char *text);

/* How many bytes come before the first of `stops` that is outside strings and brackets, or before
 * the end. */
size_t css_span(const char *text, const char *stops);

/* Returns whether there were any. */
bool css_skip_spaces(const char **cursor);

/* These move the cursor only if they succeed. Names and strings are appended without escapes. */
bool css_scan_name(const char **cursor, GString *name);
bool css_scan_string(const char **cursor, GString *string);
bool css_scan_url(const char **cursor, GString *address);

/* These ignore case. A prefix may be followed by anything, and a keyword by no more of a name; the
 * spaces after a keyword are passed too. */
bool css_scan_prefix(const char **cursor, const char *prefix);
bool css_scan_keyword(const char **cursor, const char *keyword);
bool css_is_word(const char *value, const char *word);

/* The place of the value among the words, which end with NULL; or -1. */
int css_find_word(const char *value, const char *const *words);

#endif
