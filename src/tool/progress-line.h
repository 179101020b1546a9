/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The line that tells a terminal how far a long command has come. */

#ifndef CPML_TOOL_PROGRESS_LINE_H
#define CPML_TOOL_PROGRESS_LINE_H

#include <cpml/cpml.h>

/* Has operations with these options, or with copies of them, keep the line up to date. It does
 * nothing unless standard error is a terminal. */
void progress_line_watch(CpmlOptions *options);

/* Comes before any other output. It allocates nothing, and is safe in a signal handler. */
void progress_line_erase(void);

#endif
