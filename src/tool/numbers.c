/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/numbers.h"

#include "tool/failure.h"

#include <math.h>
#include <string.h>

/* The 309 digits of the largest double, with a sign, a point and its decimals. */
#define NUMBER_SIZE 400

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

bool parse_position(const char *text, Value *value, GError **error)
{
    value->is_percentage = g_str_has_suffix(text, "%");
    g_autofree char *number = g_strndup(text, strlen(text) - (value->is_percentage ? 1 : 0));

    return parse_number(number, &value->number, error);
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

GArray *parse_numbers(const char *text, GError **error)
{
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    g_auto(GStrv) words = g_regex_split_simple("\\s*,\\s*|\\s+", trimmed, G_REGEX_RAW, 0);
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(double));

    for (char **word = words; *word != NULL; word++) {
        double value = 0;

        if (!parse_number(*word, &value, error))
            return NULL;
        g_array_append_val(numbers, value);
    }
    if (numbers->len == 0) {
        fail_with(error, FAILURE_USAGE, "expected numbers between commas");
        return NULL;
    }
    return g_steal_pointer(&numbers);
}

static void drop_trailing_zeros(char *number)
{
    char *last = number + strlen(number) - 1;

    while (*last == '0')
        *last-- = '\0';
    if (*last == '.')
        *last = '\0';
}

void append_number(GString *text, double value, int decimals)
{
    /* 15 digits are all that a double is sure to hold; the rest would show rounding. */
    char format[16] = "%.15g";
    char number[NUMBER_SIZE];

    if (decimals != ALL_DECIMALS)
        g_snprintf(format, sizeof format, "%%.%df", decimals);
    g_ascii_formatd(number, sizeof number, format, value);
    if (decimals > 0)
        drop_trailing_zeros(number);
    g_string_append(text, strcmp(number, "-0") == 0 ? "0" : number);
}
