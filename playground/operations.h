/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_OPERATIONS_H
#define PLAYGROUND_OPERATIONS_H

#include <cpml.h>

typedef struct {
    const char *name;
    double min, max, initial, step;
    gboolean is_length; /* if so, the figures above are multiples of the scene's unit */
} Parameter;

/* What an operation depends on, and what it gives. */
typedef enum {
    USES_JOIN = 1 << 0,
    USES_CAP = 1 << 1,
    USES_FILL_RULE = 1 << 2,
    USES_KEEP_ARCS = 1 << 3, /* all but those that give only lines, or always arcs */
    USES_DISC = 1 << 4,
    GIVES_REGION = 1 << 5,
    GIVES_ARCS = 1 << 6, /* whether or not they are kept */
} Trait;

typedef struct {
    const char *label; /* with an underscore before its mnemonic, if it has one */
    cairo_path_t *(*apply)(const cairo_path_t *path, const cairo_path_t *disc, double value,
                           double unit, CpmlOptions *options, GError **error);
    const char *source; /* the body of apply(), with its braces, on one line */
    const Parameter *parameter;
    unsigned traits;
} Operation;

/* Ends with a NULL label. */
extern const Operation all_operations[];

#endif
