/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Between doubles and decimal text: correctly rounded, and the same in every locale. */

#ifndef CPML_PATH_SVG_SVG_NUMBER_H
#define CPML_PATH_SVG_SVG_NUMBER_H

#include "math/scalar.h"

#include <stdint.h>

/* Whole numbers of this many digits, and these powers of ten, are exact as doubles. One division
 * of the two is then correctly rounded. */
#define EXACT_DIGITS 15

static const double powers_of_ten[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                       1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                       1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* Appends the digits at `text` to *digits, which may wrap round, and returns their end. */
ALWAYS_INLINE const char *scan_digits(const char *text, uint64_t *digits)
{
    for (uint64_t digit; (digit = (uint64_t)(unsigned char)*text - '0') <= 9; text++)
        *digits = 10 * *digits + digit;
    return text;
}

/* Reads one number of SVG's grammar and returns its end, or NULL if there is none. A number that
 * is too large comes out infinite. */
ALWAYS_INLINE const char *scan_number(const char *text, double *value)
{
    const bool is_negative = *text == '-';
    const char *first = text;
    if (G_UNLIKELY(is_negative || *text == '+'))
        first++;

    uint64_t digits = 0;
    const char *end = scan_digits(first, &digits);
    ptrdiff_t n_digits = end - first, n_decimals = 0;
    if (*end == '.') {
        const char *fraction = end + 1;
        end = scan_digits(fraction, &digits);
        n_decimals = end - fraction;
        n_digits += n_decimals;
    }
    if (G_UNLIKELY(n_digits == 0))
        return NULL;

    const bool has_exponent = (*end | ('e' - 'E')) == 'e';
    if (G_UNLIKELY(n_digits > EXACT_DIGITS || has_exponent)) {
        /* None of these starts with "0x", so C's grammar and SVG's agree on where it ends. */
        char *rest;
        *value = g_ascii_strtod(text, &rest);
        return rest;
    }
    double magnitude = (double)(int64_t)digits;
    if (n_decimals > 0)
        magnitude /= powers_of_ten[n_decimals];
    *value = is_negative ? -magnitude : magnitude;
    return end;
}

/* digits * 10^exponent */
typedef struct {
    int64_t digits;
    int exponent;
} Decimal;

/* A finite value rounded to so many decimals. With -1, or more decimals than it needs, the fewest
 * digits that give the value back. */
Decimal _cpml_decimal_from_double(double value, int decimals);

double _cpml_decimal_to_double(Decimal decimal);

/* With no needless zeros, and an exponent only if it is very small or very large. */
void _cpml_decimal_append(GString *text, Decimal decimal);

#endif
