/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Numbers on the command line and in reports, alike in every locale. */

#ifndef CPML_TOOL_NUMBERS_H
#define CPML_TOOL_NUMBERS_H

#include "io/notation.h"

#include <stdbool.h>

/* The value of an operand, or a position along a path. */
typedef struct {
    double number;
    bool is_percentage;
} Value;

/* Each of these fails with a usage error that quotes the text. */
bool parse_number(const char *text, double *value, GError **error);

/* A number that may end in a unit. The result is in units of `unit` pixels. */
bool parse_length(const char *text, double unit, double *value, GError **error);
bool has_unit(const char *text);
bool parse_count(const char *text, int least, int most, int *count, GError **error);

/* The words between commas or spaces. */
GStrv split_list(const char *text);

#endif
