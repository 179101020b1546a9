/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/xml-scan.h"

#include <glib.h>
#include <stdbool.h>
#include <string.h>

/* No value in a tag holds a '<', and libxml2 stops at one. */
const char *xml_find_tag_end(const char *tag, int *n_values)
{
    const bool is_tag = tag[1] != '!';
    const char *c = tag + 1;
    int n = 0;

    for (;; n++) {
        c += strcspn(c, is_tag ? "\"'<>" : "\"'<>[");
        if (*c != '"' && *c != '\'')
            break;
        c += 1 + strcspn(c + 1, (const char[]){*c, is_tag ? '<' : '\0', '\0'});
        c += *c != '\0' && *c != '<';
    }
    if (n_values != NULL)
        *n_values = n;
    return c;
}

/* To the end of a comment, a CDATA section, a processing instruction or a declaration. */
static const char *skip_other_markup(const char *text)
{
    static const char *const marks[][2] = {{"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};

    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++) {
        if (strncmp(text, marks[i][0], strlen(marks[i][0])) == 0) {
            const char *end = strstr(text + strlen(marks[i][0]), marks[i][1]);

            return end != NULL ? end : text + strlen(text);
        }
    }
    return xml_find_tag_end(text, NULL);
}

const char *xml_find_tag(const char *text)
{
    while ((text = strchr(text, '<')) != NULL && (text[1] == '!' || text[1] == '?'))
        text = skip_other_markup(text);
    return text;
}
