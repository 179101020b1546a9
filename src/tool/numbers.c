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

double pixels_per(const char *text)
{
    static const struct {
        const char *name;
        double per_inch;
    } units[] = {{"px", 96}, {"mm", 25.4}, {"cm", 2.54}, {"in", 1}, {"pt", 72}, {"pc", 6}};

    for (size_t i = 0; i < G_N_ELEMENTS(units); i++)
        if (g_ascii_strncasecmp(text, units[i].name, UNIT_LETTERS) == 0)
            return units[0].per_inch / units[i].per_inch;
    return 0;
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

cairo_matrix_t rotation_about(double degrees, double x, double y)
{
    const double angle = fmod(degrees, 360) / 180 * G_PI;
    const bool is_square = fmod(degrees, 90) == 0;
    const double c = is_square ? round(cos(angle)) : cos(angle);
    const double s = is_square ? round(sin(angle)) : sin(angle);

    return (cairo_matrix_t){c, s, -s, c, x - (c * x - s * y), y - (s * x + c * y)};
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

void append_list(GString *text, const double *numbers, size_t n_numbers)
{
    for (size_t i = 0; i < n_numbers; i++) {
        g_string_append(text, i > 0 ? " " : "");
        append_number(text, numbers[i], ALL_DECIMALS);
    }
}

void append_attribute(GString *text, const char *name, const double *numbers, size_t n_numbers)
{
    g_string_append_printf(text, " %s=\"", name);
    append_list(text, numbers, n_numbers);
    g_string_append_c(text, '"');
}
