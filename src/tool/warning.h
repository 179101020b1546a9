/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The one warning of a run. */

#ifndef CPML_TOOL_WARNING_H
#define CPML_TOOL_WARNING_H

#include "cpml-drawing.h"

/* Adds a remark, unless it is there already. */
void add_warning(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Adds those of a drawing, which may be NULL. */
void add_warnings_of(const CpmlDrawing *drawing);

/* Writes it to standard error, if there is anything to say. */
void print_warning(void);

#endif
