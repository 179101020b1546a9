/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The names of layers and blocks, which before 2007 were in a code page of the writer's system. */

#ifndef CPML_DRAWING_DXF_READ_NAMES_H
#define CPML_DRAWING_DXF_READ_NAMES_H

#include <glib.h>

/* iconv's name for a value of $DWGCODEPAGE, for g_free(). */
char *dxf_encoding_of(const char *code_page);

/* As printable UTF-8, with its escapes resolved, for g_free(). The encoding is NULL for UTF-8. */
char *dxf_decode_name(const char *name, const char *encoding);

#endif
