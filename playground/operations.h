/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_OPERATIONS_H
#define PLAYGROUND_OPERATIONS_H

#include <cpml.h>

typedef struct {
    const cairo_path_t *path;
    const cairo_path_t *disc; /* the second operand */
    double value;
    CpmlOptions *options; /* an operation may change them */
} Operands;

typedef struct {
    const char *name;
    double min, max, initial;
} Parameter;

typedef enum {
    RESULT_LINE,
    RESULT_REGION,
} ResultKind;

typedef enum {
    DISC_NONE,
    DISC_OF_VALUE, /* the value is its radius */
    DISC_FIXED,
} DiscKind;

typedef struct {
    const char *label; /* with an underscore before its mnemonic, if it has one */
    cairo_path_t *(*apply)(const Operands *operands, GError **error);
    const Parameter *parameter;
    ResultKind result;
    DiscKind disc;
} Operation;

/* Ends with a NULL label. */
extern const Operation all_operations[];

#endif
