/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "path/svg/svg-number.h"

#include <stdlib.h>

#define N_POWERS ((int)G_N_ELEMENTS(powers_of_ten))

/* Room for "0." and the 324 decimals of the smallest double, with 17 digits to spare. */
#define TEXT_SIZE 352

/* Numbers from 1e-6 to below 1e21 are written without an exponent, as browsers write them. */
#define MOST_LEADING_ZEROS 5
#define MOST_WHOLE_DIGITS 21

/* In units of the last digit: far more than the one rounding in what a decimal misses a double by. */
#define CLOSE_CALL 1e-9

double _cpml_decimal_to_double(Decimal decimal)
{
    const double digits = (double)decimal.digits;
    if (fabs(digits) <= powers_of_ten[EXACT_DIGITS] && abs(decimal.exponent) < N_POWERS)
        return decimal.exponent < 0 ? digits / powers_of_ten[-decimal.exponent]
                                    : digits * powers_of_ten[decimal.exponent];

    char text[TEXT_SIZE];
    g_snprintf(text, sizeof text, "%" G_GINT64_FORMAT "e%d", (gint64)decimal.digits,
               decimal.exponent);
    return g_ascii_strtod(text, NULL);
}

/* As printf() rounds it with the conversion 'e' or 'f'. */
static Decimal printed(double magnitude, char conversion, int precision)
{
    char format[sizeof "%.2147483647e"], text[TEXT_SIZE];
    g_snprintf(format, sizeof format, "%%.%d%c", precision, conversion);
    g_ascii_formatd(text, sizeof text, format, magnitude);

    uint64_t digits = 0;
    const char *end = scan_digits(text, &digits);
    if (*end == '.')
        end = scan_digits(end + 1, &digits);
    const int exponent = *end == 'e' ? (int)g_ascii_strtoll(end + 1, NULL, 10) : 0;
    return (Decimal){(int64_t)digits, exponent - precision};
}

/* Finds the nearest decimal that reads back, with the fewest decimals from so many on, without printing. The
 * product with a power of ten is exact as the sum of two doubles. False if it is too close to call. */
static bool find_long_decimal(double magnitude, int decimals, Decimal *decimal)
{
    int exponent;

    if (frexp(magnitude, &exponent) == 0.5)
        return false;
    for (; decimals < N_POWERS; decimals++) {
        const double power = powers_of_ten[decimals], scaled = magnitude * power;
        const double rest = (scaled - rint(scaled)) + fma(magnitude, power, -scaled);
        const double miss = fabs(rest - rint(rest));
        const double half_spacing = ldexp(power, exponent - DBL_MANT_DIG - 1);

        if (0.5 - miss < CLOSE_CALL || fabs(miss - half_spacing) < CLOSE_CALL)
            return false;
        if (miss < half_spacing) {
            *decimal = (Decimal){llrint(scaled) + llrint(rest), -decimals};
            return true;
        }
    }
    return false;
}

static Decimal shortest(double magnitude)
{
    int too_many = 0;

    while (too_many < N_POWERS && magnitude * powers_of_ten[too_many] < powers_of_ten[EXACT_DIGITS])
        too_many++;

    /* No two decimals of EXACT_DIGITS share a normal double, so a shorter match is this less its zeros. */
    if (too_many > 0) {
        Decimal decimal = {llrint(magnitude * powers_of_ten[too_many - 1]), 1 - too_many};

        if (_cpml_decimal_to_double(decimal) == magnitude ||
            find_long_decimal(magnitude, too_many, &decimal))
            return decimal;
    }

    for (int n = magnitude < DBL_MIN ? 1 : EXACT_DIGITS; n < DBL_DECIMAL_DIG; n++) {
        Decimal decimal = printed(magnitude, 'e', n - 1);
        double back = _cpml_decimal_to_double(decimal);

        /* Above a power of two, doubles are twice as far apart as below. The decimal on that side
         * may read back although the nearer one does not. */
        int exponent;
        if (back < magnitude && frexp(magnitude, &exponent) == 0.5) {
            decimal.digits++;
            back = _cpml_decimal_to_double(decimal);
        }
        if (back == magnitude)
            return decimal;
    }
    return printed(magnitude, 'e', DBL_DECIMAL_DIG - 1);
}

static Decimal without_zeros(Decimal decimal)
{
    if (decimal.digits == 0)
        return (Decimal){0, 0};
    for (; decimal.digits % 10 == 0; decimal.digits /= 10)
        decimal.exponent++;
    return decimal;
}

static Decimal rounded(double magnitude, int decimals)
{
    /* Rounding the product may take it onto a tie, but not across one. */
    if (decimals < N_POWERS) {
        const double scaled = magnitude * powers_of_ten[decimals];
        if (scaled < powers_of_ten[EXACT_DIGITS] && scaled - floor(scaled) != 0.5)
            return (Decimal){llrint(scaled), -decimals};
    }
    const Decimal exact = without_zeros(shortest(magnitude));
    return -exact.exponent <= decimals ? exact : printed(magnitude, 'f', decimals);
}

Decimal _cpml_decimal_from_double(double value, int decimals)
{
    const Decimal decimal =
        without_zeros(decimals < 0 ? shortest(fabs(value)) : rounded(fabs(value), decimals));

    return (Decimal){value < 0 ? -decimal.digits : decimal.digits, decimal.exponent};
}

static void append_zeros(GString *text, int n)
{
    for (int i = 0; i < n; i++)
        g_string_append_c(text, '0');
}

/* The point comes after n_whole of the n digits, which may be more than all or fewer than none. */
static void append_with_point(GString *text, const char *digits, int n, int n_whole)
{
    const int n_before = CLAMP(n_whole, 0, n);

    g_string_append_len(text, digits, n_before);
    append_zeros(text, n_whole > 0 ? n_whole - n : 1);
    if (n_before < n) {
        g_string_append_c(text, '.');
        append_zeros(text, -n_whole);
        g_string_append_len(text, digits + n_before, n - n_before);
    }
}

void _cpml_decimal_append(GString *text, Decimal decimal)
{
    char buffer[sizeof "9223372036854775807"];
    char *first = buffer + sizeof buffer;
    int n = 0;
    for (long long rest = llabs(decimal.digits); n == 0 || rest > 0; rest /= 10, n++)
        *--first = (char)('0' + rest % 10);

    if (decimal.digits < 0)
        g_string_append_c(text, '-');
    const int n_whole = n + decimal.exponent;
    if (n_whole >= -MOST_LEADING_ZEROS && n_whole <= MOST_WHOLE_DIGITS) {
        append_with_point(text, first, n, n_whole);
    } else {
        append_with_point(text, first, n, 1);
        g_string_append_printf(text, "e%d", n_whole - 1);
    }
}
