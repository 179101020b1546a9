/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How much a document draws once every <use> is expanded. */

#ifndef CPML_TOOL_SVG_EXPANSION_H
#define CPML_TOOL_SVG_EXPANSION_H

#include "tool/svg/xml.h"

/* Refuses a cycle, and an expansion beyond the limits, in time linear in the file's size. */
bool check_expansion(const Tree *tree, GError **error);

#endif
