/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "io/decode.h"

#include "io/fail.h"

#include <string.h>

#define BYTE_ORDER_MARK 0xfeffU
#define UTF8_BYTE_ORDER_MARK "\xef\xbb\xbf"
#define REPLACEMENT_CHARACTER 0xfffdU
#define DOS_END_OF_FILE '\x1a'

typedef struct {
    const char *name;
    size_t width;
    bool is_big_endian;
} Encoding;

/* The widest come first, as their marks begin like the others'. */
static const Encoding wide_encodings[] = {
    {"UTF-32", 4, false}, {"UTF-32", 4, true}, {"UTF-16", 2, false}, {"UTF-16", 2, true}};

static gunichar unit_at(const char *bytes, const Encoding *encoding)
{
    gunichar unit = 0;

    for (size_t i = 0; i < encoding->width; i++)
        unit = unit << 8 | (guchar)bytes[encoding->is_big_endian ? i : encoding->width - 1 - i];
    return unit;
}

/* Path data and XML start in ASCII, so without a mark the zeros in the first units tell the
 * encoding. It takes two, or a stray NUL after the first letter would pass for UTF-16. */
static bool is_encoded_as(const GString *text, const Encoding *encoding)
{
    if (text->len >= encoding->width && unit_at(text->str, encoding) == BYTE_ORDER_MARK)
        return true;
    if (text->len < 2 * encoding->width)
        return false;

    const gunichar first = unit_at(text->str, encoding);
    const gunichar second = unit_at(text->str + encoding->width, encoding);

    return first > 0 && first < 0x80 && second > 0 && second < 0x80;
}

static bool narrow(GString *text, const Encoding *encoding, GError **error)
{
    if (text->len % encoding->width != 0)
        return fail_as(error, CPML_ERROR_SYNTAX, "the %s text ends in the middle of a character",
                       encoding->name);

    g_autoptr(GString) utf8 = g_string_sized_new(text->len / encoding->width);

    for (size_t i = 0; i < text->len; i += encoding->width) {
        gunichar unit = unit_at(text->str + i, encoding);
        const gunichar next = i + encoding->width < text->len
                                  ? unit_at(text->str + i + encoding->width, encoding)
                                  : 0;

        /* A pair of surrogates, with ten bits in each. */
        if (unit >> 10 == 0xd800 >> 10 && next >> 10 == 0xdc00 >> 10) {
            unit = 0x10000 + ((unit & 0x3ff) << 10 | (next & 0x3ff));
            i += encoding->width;
        }
        g_string_append_unichar(utf8, g_unichar_validate(unit) ? unit : REPLACEMENT_CHARACTER);
    }
    g_string_append_len(g_string_truncate(text, 0), utf8->str, (gssize)utf8->len);
    return true;
}

static void unify_line_ends(GString *text)
{
    size_t length = 0;

    for (size_t i = 0; i < text->len; i++) {
        if (text->str[i] != '\r')
            text->str[length++] = text->str[i];
        else if (text->str[i + 1] != '\n')
            text->str[length++] = '\n';
    }
    g_string_truncate(text, length);
}

static bool check_no_nul(const GString *text, GError **error)
{
    size_t line = 1, column = 1;

    if (strlen(text->str) == text->len)
        return true;
    for (const char *c = text->str; *c != '\0'; c++) {
        line += *c == '\n';
        column = *c == '\n' ? 1 : column + 1;
    }
    return fail_as(error, CPML_ERROR_SYNTAX, "line %zu, column %zu: a NUL byte; this is not text",
                   line, column);
}

/* DWG starts with its version, such as AC1027. */
static bool check_not_binary_cad(const GString *text, GError **error)
{
    const bool is_dwg = g_str_has_prefix(text->str, "AC1") && strlen(text->str) < text->len;

    if (is_dwg || g_str_has_prefix(text->str, "AutoCAD Binary DXF"))
        return fail_as(error, CPML_ERROR_SYNTAX, "%s is not read: save the drawing as ASCII DXF",
                       is_dwg ? "DWG" : "binary DXF");
    return true;
}

bool is_dxf_text(const char *text)
{
    return g_regex_match_simple("\\s*+(999[ \\t]*\\n|0+[ \\t]*\\n[ \\t]*SECTION\\b)", text,
                                G_REGEX_RAW | G_REGEX_ANCHORED | G_REGEX_CASELESS, 0);
}

bool decode_text(GString *text, GError **error)
{
    if (!check_not_binary_cad(text, error))
        return false;
    for (size_t i = 0; i < G_N_ELEMENTS(wide_encodings); i++) {
        if (!is_encoded_as(text, &wide_encodings[i]))
            continue;
        if (!narrow(text, &wide_encodings[i], error))
            return false;
        break;
    }
    if (g_str_has_prefix(text->str, UTF8_BYTE_ORDER_MARK))
        g_string_erase(text, 0, (gssize)strlen(UTF8_BYTE_ORDER_MARK));
    if (text->len > 0 && text->str[text->len - 1] == DOS_END_OF_FILE)
        g_string_truncate(text, text->len - 1);
    unify_line_ends(text);
    return check_no_nul(text, error);
}
