/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_DOCUMENT_H
#define PLAYGROUND_DOCUMENT_H

#include "imported.h"

/* Whether libcpml-drawing-1 is linked. If not, the functions below fail and say so. */
extern const gboolean has_documents;

/* On an error, these leave the import's outlines NULL. */
void document_read_text(const char *text, const CpmlOptions *options, Import *import,
                        GError **error);
void document_read_file(const char *filename, const CpmlOptions *options, Import *import,
                        GError **error);

/* An SVG document of the path at its true size, on a page that fits it. Free it with g_free(). */
char *document_write(const cairo_path_t *path, gboolean is_filled, double mm_per_unit,
                     GError **error);

#endif
