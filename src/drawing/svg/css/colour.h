/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Colours as CSS writes them. */

#ifndef CPML_DRAWING_SVG_CSS_COLOUR_H
#define CPML_DRAWING_SVG_CSS_COLOUR_H

#include <glib.h>
#include <stdbool.h>

/* Reads a name, hexadecimal digits or a function, as 0xRRGGBB in sRGB and an opacity. */
bool colour_parse(const char *text, guint32 *rgb, double *alpha);

bool colour_is_valid(const char *text);

/* As "#rrggbb", for g_free(); NULL if it is not valid. */
char *colour_spell(const char *text, double *alpha);

/* How much red (0), green (1) or blue (2) a pure hue has, from 0 to 1. */
double hue_channel(double degrees, int channel);

#endif
