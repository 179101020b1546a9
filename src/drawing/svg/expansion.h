/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How much a document draws once every <use> is expanded. */

#ifndef CPML_DRAWING_SVG_EXPANSION_H
#define CPML_DRAWING_SVG_EXPANSION_H

#include "drawing/svg/xml.h"

/* Refuses a cycle, and an expansion beyond the limits, in time linear in the file's size. */
bool check_expansion(const Tree *tree, GError **error);

#endif
