/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Numbers on the command line and in reports, alike in every locale. */

#ifndef CPML_TOOL_NUMBERS_H
#define CPML_TOOL_NUMBERS_H

#include <cairo.h>
#include <glib.h>
#include <stdbool.h>

/* In place of a number of decimals: do not round. */
#define ALL_DECIMALS (-1)

/* The value of an operand, or a position along a path. */
typedef struct {
    double number;
    bool is_percentage;
} Value;

/* The length of each unit's name. */
#define UNIT_LETTERS 2

/* How many pixels, at 96 to the inch, are in the unit whose name starts the text; or 0. */
double pixels_per(const char *text);

/* Each of these fails with a usage error that quotes the text. */
bool parse_number(const char *text, double *value, GError **error);

/* A number that may end in a unit. The result is in units of `unit` pixels. */
bool parse_length(const char *text, double unit, double *value, GError **error);
bool has_unit(const char *text);
bool parse_count(const char *text, int least, int most, int *count, GError **error);

/* The words between commas or spaces. */
GStrv split_list(const char *text);

/* Quarter turns are exact, so that what was upright stays so. */
cairo_matrix_t rotation_about(double degrees, double x, double y);

void append_number(GString *text, double value, int decimals);

/* Numbers between spaces: bare, and as an XML attribute with a space before it. */
void append_list(GString *text, const double *numbers, size_t n_numbers);
void append_attribute(GString *text, const char *name, const double *numbers, size_t n_numbers);

#endif
