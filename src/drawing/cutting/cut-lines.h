/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Which elements of a drawing are to be cut. */

#ifndef CPML_DRAWING_CUTTING_CUT_LINES_H
#define CPML_DRAWING_CUTTING_CUT_LINES_H

#include "drawing/element.h"

/* A flag for each element, for g_free(). Each list ends with NULL, or is NULL. */
bool *choose_cut_lines(const Drawing *drawing, const char *const *layers,
                       const char *const *colours, Warnings *warnings, GError **error);

#endif
