/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* How a linear map, given by the images of the two unit vectors, changes lengths. */

#ifndef CPML_MATH_STRETCH_H
#define CPML_MATH_STRETCH_H

#include "math/vec2.h"

/* Every linear map is a similarity that keeps the sense of turning plus one that mirrors. These
 * are their scales; the map's singular values are their sum and their difference. */
typedef struct {
    double direct, mirrored;
} MatrixStretch;

static inline MatrixStretch stretch_of(Vec2 x_image, Vec2 y_image)
{
    const Vec2 x = vec2_scale(x_image, 0.5), y = vec2_scale(vec2_normal(y_image), 0.5);
    return (MatrixStretch){vec2_length(vec2_sub(x, y)), vec2_length(vec2_add(x, y))};
}

static inline double largest_stretch(Vec2 x_image, Vec2 y_image)
{
    const MatrixStretch stretch = stretch_of(x_image, y_image);
    return stretch.direct + stretch.mirrored;
}

#endif
