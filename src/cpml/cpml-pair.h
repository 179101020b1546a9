/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_PAIR_H
#define CPML_PAIR_H

#include "cpml-macros.h"

G_BEGIN_DECLS

typedef struct _CpmlPair CpmlPair;

/**
 * CpmlVector:
 *
 * A #CpmlPair that stands for a displacement rather than a point.
 *
 * Since: 0.9.4
 */
typedef CpmlPair CpmlVector;

/**
 * CpmlPair:
 * @x: the horizontal coordinate
 * @y: the vertical coordinate
 *
 * A point of the plane.
 *
 * Since: 0.9.4
 */
struct _CpmlPair {
    double x;
    double y;
};

CPML_API void cpml_pair_from_cairo(CpmlPair *pair, const cairo_path_data_t *path_data);
CPML_API void cpml_pair_to_cairo(const CpmlPair *pair, cairo_path_data_t *path_data);
CPML_API CpmlPair *cpml_pair_copy(CpmlPair *pair, const CpmlPair *src);
CPML_API int cpml_pair_equal(const CpmlPair *pair, const CpmlPair *src);
CPML_API CpmlPair *cpml_pair_add(CpmlPair *pair, const CpmlPair *src);
CPML_API CpmlPair *cpml_pair_sub(CpmlPair *pair, const CpmlPair *src);
CPML_API void cpml_pair_transform(CpmlPair *pair, const cairo_matrix_t *matrix);
CPML_API double cpml_pair_distance(const CpmlPair *from, const CpmlPair *to);
CPML_API double cpml_pair_squared_distance(const CpmlPair *from, const CpmlPair *to);

CPML_API void cpml_vector_from_angle(CpmlVector *vector, double angle);
CPML_API double cpml_vector_angle(const CpmlVector *vector);
CPML_API void cpml_vector_set_length(CpmlVector *vector, double length);
CPML_API void cpml_vector_normal(CpmlVector *vector);
CPML_API void cpml_vector_transform(CpmlVector *vector, const cairo_matrix_t *matrix);

G_END_DECLS

#endif
