/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Path data and documents from arguments, files and standard input. */

#ifndef CPML_TOOL_INPUT_H
#define CPML_TOOL_INPUT_H

#include "cpml-drawing.h"

#include <stdbool.h>

typedef struct {
    const char *label; /* names it in errors */
    GString *text;
    CpmlDrawing *drawing; /* NULL for path data */
    bool is_dxf;
    double dpi; /* of a document, or 0 */
} InputSource;

/* Loads a PATH operand; `label` names it if it is itself the data. It must be cleared even after
 * an error. */
bool source_load(InputSource *source, const char *operand, const char *label, double dpi,
                 GError **error);

/* Reads a document anew, within a tolerance in its own units. */
bool source_read_document(InputSource *source, double tolerance, GError **error);

void source_clear(InputSource *source);

#endif
