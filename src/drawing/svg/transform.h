/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Transforms, as the attribute and as the properties of CSS write them. */

#ifndef CPML_DRAWING_SVG_TRANSFORM_H
#define CPML_DRAWING_SVG_TRANSFORM_H

#include "drawing/svg/values.h"

bool parse_transform(const char *text, cairo_matrix_t *matrix);

/* In these, percentages are shares of the scale's viewport. */
bool parse_css_transform(const char *text, const Scale *scale, cairo_matrix_t *matrix);
bool parse_transform_origin(const char *text, const Scale *scale, CpmlPair *origin);

/* The value of the property "translate", "rotate" or "scale". */
bool parse_single_transform(const char *name, const char *text, const Scale *scale,
                            cairo_matrix_t *matrix);

#endif
