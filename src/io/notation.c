/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "io/notation.h"

#include <math.h>
#include <string.h>

/* The 309 digits of the largest double, with a sign, a point and its decimals. */
#define NUMBER_SIZE 400

const char *const cap_names[] = {"butt", "round", "square", NULL};
const char *const join_names[] = {"miter", "round", "bevel", NULL};
const char *const fill_rule_names[] = {"nonzero", "evenodd", NULL};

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
