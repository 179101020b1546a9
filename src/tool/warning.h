/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The one note and the one warning of a run. */

#ifndef CPML_TOOL_WARNING_H
#define CPML_TOOL_WARNING_H

#include "cpml-drawing.h"

/* Adds a remark, unless it is there already. */
void add_warning(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* Adds those of a drawing, which may be NULL. */
void add_warnings_of(const CpmlDrawing *drawing);

/* What reading skipped is still in a document that is kept, so the warning is not to suggest a loss. */
void word_for_kept_document(void);

/* Takes a line that tells what a command found. */
void set_note(char *line);

/* Writes both to standard error, if there is anything to say. */
void print_warning(void);

#endif
