/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Colours as CSS writes them. */

#ifndef CPML_DRAWING_SVG_COLOUR_H
#define CPML_DRAWING_SVG_COLOUR_H

#include <glib.h>
#include <stdbool.h>

/* Reads a name, hexadecimal digits, rgb(), hsl() or hwb(), as 0xRRGGBB and an opacity. */
bool colour_parse(const char *text, guint32 *rgb, double *alpha);

/* Also accepts those of other colour spaces, such as lab(), which are only passed on. */
bool colour_is_valid(const char *text);

/* The one spelling of a valid colour, without its opacity: "#rrggbb" if it can be read. For
 * g_free(). */
char *colour_spell(const char *text, double *alpha);

#endif
