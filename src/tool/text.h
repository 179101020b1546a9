/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The outlines of text. */

#ifndef CPML_TOOL_TEXT_H
#define CPML_TOOL_TEXT_H

#include "tool/job.h"

/* The first baseline starts at the origin, and y points down. The font may be NULL. */
Path *outline_text(const char *text, const char *font, double size, GError **error);

#endif
