/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Compressed input, such as .svgz. */

#ifndef CPML_TOOL_GUNZIP_H
#define CPML_TOOL_GUNZIP_H

#include <glib.h>
#include <stdbool.h>

/* Unpacks the bytes in place if they start as gzip does, and fails beyond `most_mib`. */
bool gunzip_if_packed(GString *bytes, int most_mib, GError **error);

#endif
