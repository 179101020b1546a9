/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Numbers, units and keywords as SVG writes them, alike in every locale. */

#ifndef CPML_IO_NOTATION_H
#define CPML_IO_NOTATION_H

#include <cairo.h>
#include <glib.h>
#include <stdbool.h>

/* In place of a number of decimals: do not round. */
#define ALL_DECIMALS (-1)

/* SVG's names, in the order of cairo's enumerations. Each list ends with NULL. */
extern const char *const cap_names[], *const join_names[], *const fill_rule_names[];

/* For a line that has no pen of its own: about the width of a laser's cut. */
#define HAIRLINE_MM 0.1

/* The length of each unit's name. */
#define UNIT_LETTERS 2

/* How many pixels, at 96 to the inch, are in the unit whose name starts the text; or 0. */
double pixels_per(const char *text);

/* Quarter turns are exact, so that what was upright stays so. */
cairo_matrix_t rotation_about(double degrees, double x, double y);

void append_number(GString *text, double value, int decimals);

/* Numbers between spaces: bare, and as an XML attribute with a space before it. */
void append_list(GString *text, const double *numbers, size_t n_numbers);
void append_attribute(GString *text, const char *name, const double *numbers, size_t n_numbers);

#endif
