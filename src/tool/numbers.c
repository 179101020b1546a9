/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/numbers.h"

#include "tool/failure.h"

#include <math.h>
#include <string.h>

bool parse_number(const char *text, double *value, GError **error)
{
    char *end = NULL;

    /* The list of characters keeps out "nan", "inf" and hexadecimal. */
    *value = g_ascii_strtod(text, &end);
    if (end == text || *end != '\0' || text[strspn(text, "+-.0123456789eE")] != '\0')
        return fail_with(error, FAILURE_USAGE, "expected a number such as -2.5, not '%s'", text);
    if (!isfinite(*value))
        return fail_with(error, FAILURE_USAGE, "%s is too large", text);
    return true;
}

bool has_unit(const char *text)
{
    return strlen(text) > UNIT_LETTERS && pixels_per(text + strlen(text) - UNIT_LETTERS) > 0;
}

bool parse_length(const char *text, double unit, double *value, GError **error)
{
    if (!has_unit(text)) {
        if (parse_number(text, value, error))
            return true;
        if (isfinite(*value) && *value != 0 && g_ascii_isalpha(text[strlen(text) - 1])) {
            g_clear_error(error);
            fail_with(error, FAILURE_USAGE, "the unit of '%s' is not mm, cm, in, pt, pc or px",
                      text);
        }
        return false;
    }

    g_autofree char *number = g_strndup(text, strlen(text) - UNIT_LETTERS);

    if (!parse_number(number, value, error))
        return false;
    *value *= pixels_per(text + strlen(number)) / unit;
    return isfinite(*value) || fail_with(error, FAILURE_USAGE, "%s is too large", text);
}

bool parse_count(const char *text, int least, int most, int *count, GError **error)
{
    gint64 value = 0;

    if (!g_ascii_string_to_signed(text, 10, least, most, &value, NULL))
        return fail_with(error, FAILURE_USAGE, "expected a whole number from %d to %d, not '%s'",
                         least, most, text);
    *count = (int)value;
    return true;
}

GStrv split_list(const char *text)
{
    g_autofree char *trimmed = g_strstrip(g_strdup(text));

    return g_regex_split_simple("\\s*,\\s*|\\s+", trimmed, G_REGEX_RAW, 0);
}
