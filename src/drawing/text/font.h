/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding the font that was asked for, and no other in its place. */

#ifndef CPML_DRAWING_FONT_H
#define CPML_DRAWING_FONT_H

#include <cairo.h>
#include <glib.h>

/* `name` is a font file, or a family or full name with fontconfig's properties after a colon.
 * For a generic family such as "serif", one that has the characters of `text` is preferred. */
cairo_font_face_t *find_font(const char *name, const char *text, GError **error);

#endif
