/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The colours of CSS that are not given in sRGB: lab(), lch(), oklab(), oklch() and color(). */

#ifndef CPML_DRAWING_SVG_CSS_COLOUR_SPACES_H
#define CPML_DRAWING_SVG_CSS_COLOUR_SPACES_H

#include <stdbool.h>

/* Reads the name of a function and its three components, and moves the cursor past them. The channels
 * are those of sRGB, each clipped to between 0 and 1. */
bool scan_colour_in_space(const char **cursor, double channels[3]);

#endif
