/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Compressed input, such as .svgz. */

#ifndef CPML_IO_GUNZIP_H
#define CPML_IO_GUNZIP_H

#include <glib.h>
#include <stdbool.h>

/* The limit of a document, and of anything that is unpacked. */
#define MAX_DOCUMENT_MIB 64

/* Unpacks the bytes in place if they start as gzip does, and fails beyond `most_mib`. */
bool gunzip_if_packed(GString *bytes, int most_mib, GError **error);

#endif
