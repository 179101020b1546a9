/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The limits of the path API, and the errors that enforce them. */

#ifndef CPML_PATH_ERROR_H
#define CPML_PATH_ERROR_H

#include "cpml/cpml-error.h"
#include "cpml/cpml-pair.h"
#include "math/lanes.h"

/* Beyond this, doubles no longer hold every whole number with room to add a few. */
#define MAX_COORDINATE 1e15

/* 256 MiB of path data. */
#define MAX_ITEMS (1 << 24)

/* For x and for y; false for NaN. */
static inline LaneMask coordinates_in_range(Vec2 point)
{
    return (LaneMask)(lanes_abs(lanes_of_vec2(point)) <= MAX_COORDINATE);
}

static inline bool is_in_range(Vec2 point)
{
    return !lanes_any(~coordinates_in_range(point));
}

/* A number for a message, the same in every locale. Use it as _cpml_number_text(x).text. */
typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} NumberText;

NumberText _cpml_number_text(double value);

/* Sets the error and returns false. */
bool _cpml_fail(GError **error, CpmlError code, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Sets the error for a result of more than MAX_ITEMS and returns false. */
bool _cpml_fail_too_many_items(GError **error);

/* Sets the error for a job that its progress function cancelled and returns false. */
bool _cpml_fail_cancelled(GError **error);

/* Whether an argument is finite and within MAX_COORDINATE; if not, the error names it. */
bool _cpml_check_number(double value, const char *name, GError **error);

/* The same for one that must not be negative. */
bool _cpml_check_size(double value, const char *name, GError **error);

/* Unlike that, it lets infinity pass. */
bool _cpml_check_not_negative(double value, const char *name, GError **error);

/* Checks both coordinates. An error starts with what the point is, and its index. */
bool _cpml_check_point(Vec2 point, const char *what, size_t index, GError **error);

/* The same for each of the points, and for their number. */
bool _cpml_check_points(const CpmlPair *points, size_t n_points, GError **error);

bool _cpml_check_flags(unsigned flags, unsigned known, GError **error);

/* There must be one for each subpath, or none. */
bool _cpml_check_groups(size_t n_groups, size_t n_subpaths, GError **error);

#endif
