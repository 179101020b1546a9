/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "path/svg/svg-error.h"

bool _cpml_svg_fail(GError **error, CpmlError code, const char *text, const char *at,
                    const char *message)
{
    size_t line = 1;
    const char *line_start = text;

    for (const char *c = text; c < at; c++) {
        if (*c == '\n' || (*c == '\r' && c[1] != '\n')) {
            line++;
            line_start = c + 1;
        }
    }
    return _cpml_fail(error, code, "line %" G_GSIZE_FORMAT ", column %" G_GSIZE_FORMAT ": %s", line,
                      (size_t)(at - line_start) + 1, message);
}

/* Valid UTF-8 that cannot disturb a terminal. The code point tells look-alikes apart, such as a
 * minus sign from a hyphen. */
static char *describe_character(const char *at)
{
    if (*at == '\0')
        return g_strdup("the end of the data");
    if (g_ascii_isgraph(*at))
        return g_strdup_printf("'%c'", *at);

    const gunichar character = g_utf8_get_char_validated(at, -1);
    if (!g_unichar_validate(character))
        return g_strdup_printf("the byte 0x%02X", (unsigned)(unsigned char)*at);
    if (!g_unichar_isgraph(character) || g_unichar_isspace(character) ||
        g_unichar_iszerowidth(character))
        return g_strdup_printf("U+%04X", character);
    return g_strdup_printf("'%.*s' (U+%04X)", g_unichar_to_utf8(character, NULL), at, character);
}

bool _cpml_svg_fail_expecting(GError **error, const char *text, const char *at,
                              const char *expected)
{
    g_autofree char *found = describe_character(at);
    g_autofree char *message = g_strdup_printf("expected %s, found %s", expected, found);
    return _cpml_svg_fail(error, CPML_ERROR_SYNTAX, text, at, message);
}
