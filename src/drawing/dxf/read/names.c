/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/read/names.h"

#include "drawing/names.h"

#include <string.h>

#define ESCAPE_DIGITS 4

/* DXF allows 255 characters, of up to 8 bytes as escapes. More would be repeated for each entity. */
#define MAX_NAME_BYTES 2048

char *dxf_encoding_of(const char *code_page)
{
    static const char *const prefixes[][2] = {
        {"ANSI_", "CP"}, {"DOS", "CP"}, {"ISO8859-", "ISO-8859-"}};
    static const char *const asian[][2] = {
        {"BIG5", "CP950"}, {"GB2312", "CP936"}, {"KSC5601", "CP949"}, {"JOHAB", "CP1361"}};
    g_autofree char *name = g_ascii_strup(code_page, -1);

    for (size_t i = 0; i < G_N_ELEMENTS(asian); i++)
        if (strcmp(name, asian[i][0]) == 0)
            return g_strdup(asian[i][1]);
    for (size_t i = 0; i < G_N_ELEMENTS(prefixes); i++) {
        const char *number =
            g_str_has_prefix(name, prefixes[i][0]) ? name + strlen(prefixes[i][0]) : "";

        if (g_ascii_isdigit(*number))
            return g_strdup_printf("%s%.*s", prefixes[i][1], (int)strspn(number, G_CSET_DIGITS),
                                   number);
    }
    return g_strdup("CP1252");
}

/* -1 unless the text starts with four hexadecimal digits. */
static int read_hex(const char *text)
{
    int value = 0;

    for (int i = 0; i < ESCAPE_DIGITS; i++) {
        if (!g_ascii_isxdigit(text[i]))
            return -1;
        value = 16 * value + g_ascii_xdigit_value(text[i]);
    }
    return value;
}

/* \M+nXXXX is two bytes in the nth of these code pages. 0 if they mean nothing there. */
static gunichar read_double_byte(char nth, int value)
{
    static const char *const encodings[] = {"CP932", "CP950", "CP949", "CP1361", "CP936"};
    const char bytes[] = {(char)(value >> 8), (char)(value & 0xff)};
    g_autofree char *text =
        g_convert(bytes, sizeof bytes, "UTF-8", encodings[nth - '1'], NULL, NULL, NULL);

    return text != NULL ? g_utf8_get_char(text) : 0;
}

/* Moves the cursor past one character, or an escape for one. */
static gunichar take_character(const char **cursor)
{
    const char *c = *cursor, *rest = c + MIN(strlen(c), strlen("\\U+"));

    if (g_str_has_prefix(c, "\\U+") && read_hex(rest) >= 0) {
        *cursor = rest + ESCAPE_DIGITS;
        return (gunichar)read_hex(rest);
    }
    if (g_str_has_prefix(c, "\\M+") && *rest >= '1' && *rest <= '5' && read_hex(rest + 1) >= 0) {
        *cursor = rest + 1 + ESCAPE_DIGITS;
        return read_double_byte(*rest, read_hex(rest + 1));
    }
    *cursor = g_utf8_next_char(c);
    return g_utf8_get_char(c);
}

char *dxf_decode_name(const char *name, const char *encoding)
{
    g_autofree char *bytes = g_strndup(name, MIN(strlen(name), MAX_NAME_BYTES));
    g_autofree char *converted =
        encoding != NULL ? g_convert(bytes, -1, "UTF-8", encoding, NULL, NULL, NULL) : NULL;
    GString *decoded = g_string_new(NULL);

    /* Any bytes are Latin-1, so names that differ stay different. */
    if (converted == NULL)
        converted = g_utf8_validate(bytes, -1, NULL)
                        ? g_strdup(bytes)
                        : g_convert(bytes, -1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
    for (const char *c = converted; c != NULL && *c != '\0';) {
        const gunichar character = take_character(&c);

        g_string_append_unichar(decoded, is_name_character(character) ? character : '_');
    }
    return g_string_free(decoded, FALSE);
}
