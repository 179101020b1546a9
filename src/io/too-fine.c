/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "io/too-fine.h"

#include <stdbool.h>
#include <string.h>

/* What stands before the two numbers in libcpml-1's message. */
static const char *const leads[] = {"a tolerance of ", "the finest possible is "};

/* The numbers have six digits, and must still be accepted when they are rounded again. */
#define PRINTING_SLACK 1.00002

static bool find_numbers(const GError *error, char *starts[2], char *ends[2], double numbers[2])
{
    if (!g_error_matches(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT))
        return false;
    for (int i = 0; i < 2; i++) {
        char *lead = strstr(i == 0 ? error->message : ends[0], leads[i]);

        if (lead == NULL)
            return false;
        starts[i] = lead + strlen(leads[i]);
        numbers[i] = g_ascii_strtod(starts[i], &ends[i]);
    }
    return numbers[0] > 0;
}

double named_finest(const GError *error)
{
    char *starts[2], *ends[2];
    double numbers[2];

    return find_numbers(error, starts, ends, numbers) ? numbers[1] : 0;
}

void restate_too_fine(GError **error, double tolerance, double least)
{
    char *starts[2], *ends[2], texts[2][G_ASCII_DTOSTR_BUF_SIZE];
    double numbers[2];

    if (error == NULL || tolerance == 0 || !find_numbers(*error, starts, ends, numbers))
        return;
    g_ascii_formatd(texts[0], sizeof texts[0], "%g", tolerance);
    g_ascii_formatd(texts[1], sizeof texts[1], "%g",
                    PRINTING_SLACK * MAX(numbers[1] * (tolerance / numbers[0]), least));
    *starts[0] = *starts[1] = '\0';

    GError *restated = g_error_new(CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT, "%s%s%s%s%s",
                                   (*error)->message, texts[0], ends[0], texts[1], ends[1]);
    g_error_free(*error);
    *error = restated;
}
