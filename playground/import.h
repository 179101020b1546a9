/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_IMPORT_H
#define PLAYGROUND_IMPORT_H

#include "imported.h"

/* The text is path data or a whole SVG document. Both refuse input that draws nothing. */
Import *import_text(const char *text, const CpmlOptions *options, GError **error);
Import *import_file(const char *filename, const CpmlOptions *options, GError **error);
void import_free(Import *import);

#endif
