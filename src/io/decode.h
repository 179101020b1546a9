/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Text as editors and shells save it. */

#ifndef CPML_IO_DECODE_H
#define CPML_IO_DECODE_H

#include <glib.h>
#include <stdbool.h>

/* Turns a file's bytes into UTF-8 with LF line ends and no byte-order mark, in place.
 * A legacy encoding is left for XML or DXF to declare. Fails if they are not text. */
bool decode_text(GString *text, GError **error);

/* Whether such a text starts as DXF does: with a section, or a comment. */
bool is_dxf_text(const char *text);

#endif
