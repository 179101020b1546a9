/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The values of attributes: numbers, lengths and angles. */

#ifndef CPML_DRAWING_SVG_VALUES_H
#define CPML_DRAWING_SVG_VALUES_H

#include "cpml.h"
#include "drawing/svg/xml.h"

/* The font size that browsers start from, in pixels. */
#define DEFAULT_EM 16

/* What relative lengths refer to. */
typedef struct {
    CpmlPair viewport;
    double em;
    double rem;      /* the em of the root */
    CpmlPair window; /* in pixels */
} Scale;

/* What a percentage is a share of. */
typedef enum {
    AXIS_X,
    AXIS_Y,
    AXIS_DIAGONAL,
    AXIS_EM
} LengthAxis;

/* Each of these moves the cursor past the value, and past a comma and spaces after it. */
bool scan_number(const char **cursor, double *number);
bool scan_length(const char **cursor, const Scale *scale, LengthAxis axis, double *length);

/* Leaves `length` as it is if the attribute is missing, "auto" or faulty. */
bool node_get_length(const Node *node, const char *name, const Scale *scale, LengthAxis axis,
                     double *length, GError **error);

/* The same, but refuses a negative one. */
bool node_get_size(const Node *node, const char *name, const Scale *scale, LengthAxis axis,
                   double *size, GError **error);

/* These move the cursor no further than a number or a unit, which may be missing. */
bool scan_bare_number(const char **cursor, double *number);
void scan_unit(const char **cursor, const Scale *scale, LengthAxis axis, double *length);
void scan_absolute_unit(const char **cursor, double *length);
double scan_degrees_per_unit(const char **cursor);

/* The whole text as one length. */
bool parse_length_value(const char *text, const Scale *scale, LengthAxis axis, double *length);

/* Appends the data of the property `d`: path("...") or none. */
bool parse_path_function(const char *text, GString *data);

#endif
