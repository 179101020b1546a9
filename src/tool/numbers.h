/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Numbers on the command line and in reports, alike in every locale. */

#ifndef CPML_TOOL_NUMBERS_H
#define CPML_TOOL_NUMBERS_H

#include <glib.h>
#include <stdbool.h>

/* In place of a number of decimals: do not round. */
#define ALL_DECIMALS (-1)

/* The value of an operand, or a position along a path. */
typedef struct {
    double number;
    bool is_percentage;
} Value;

/* Each of these fails with a usage error that quotes the text. */
bool parse_number(const char *text, double *value, GError **error);
bool parse_position(const char *text, Value *value, GError **error);
bool parse_count(const char *text, int least, int most, int *count, GError **error);

/* Numbers between commas or spaces, as an array of doubles; at least one. */
GArray *parse_numbers(const char *text, GError **error);

void append_number(GString *text, double value, int decimals);

#endif
