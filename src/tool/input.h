/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Path data and documents from arguments, files and standard input. */

#ifndef CPML_TOOL_INPUT_H
#define CPML_TOOL_INPUT_H

#include "tool/svg/page.h"

typedef struct {
    const char *label; /* names it in errors */
    GString *text;     /* path data, or NULL for a document */
    Tree *tree;        /* a document, or NULL */
    Page page;
} Source;

/* Loads a PATH operand; `label` names it if it is itself the data. It must be cleared even after
 * an error. */
bool source_load(Source *source, const char *operand, const char *label, GError **error);
void source_clear(Source *source);

#endif
