/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-pair
 * @title: CpmlPair
 * @short_description: Points and vectors
 *
 * #CpmlPair is a point and #CpmlVector a displacement. They are the same struct, so every
 * function here takes either. A source and a destination may be the same pair.
 */

#include "cpml/cpml-pair.h"

#include "cpml/cpml-utils.h"
#include "types/convert.h"

/**
 * cpml_pair_from_cairo: (skip)
 * @pair: the destination
 * @path_data: (nullable): an item that holds a point; with %NULL nothing happens
 *
 * Reads a point of a cairo path.
 *
 * Since: 0.9.4
 */
void cpml_pair_from_cairo(CpmlPair *pair, const cairo_path_data_t *path_data)
{
    if (path_data == NULL)
        return;
    g_return_if_fail(pair != NULL);

    *pair = pair_from_vec2(vec2_from_item(path_data));
}

/**
 * cpml_pair_to_cairo: (skip)
 * @pair: a point
 * @path_data: (nullable): the item to write; with %NULL nothing happens
 *
 * Writes a point of a cairo path.
 *
 * Since: 0.9.4
 */
void cpml_pair_to_cairo(const CpmlPair *pair, cairo_path_data_t *path_data)
{
    if (path_data == NULL)
        return;
    g_return_if_fail(pair != NULL);

    item_set_vec2(path_data, vec2_from_pair(pair));
}

/**
 * cpml_pair_copy:
 * @pair: the destination
 * @src: (nullable): the source; with %NULL nothing happens
 *
 * Copies both coordinates.
 *
 * Returns: (transfer none): @pair
 *
 * Since: 0.9.4
 */
CpmlPair *cpml_pair_copy(CpmlPair *pair, const CpmlPair *src)
{
    if (src == NULL)
        return pair;
    g_return_val_if_fail(pair != NULL, NULL);

    *pair = *src;
    return pair;
}

/**
 * cpml_pair_equal:
 * @pair: (nullable): a pair
 * @src: (nullable): another
 *
 * Compares exactly, with no tolerance. %NULL equals only %NULL.
 *
 * Returns: (type gboolean): 1 if they are equal, or else 0
 *
 * Since: 0.9.4
 */
int cpml_pair_equal(const CpmlPair *pair, const CpmlPair *src)
{
    if (pair == NULL || src == NULL)
        return pair == src;
    return vec2_equal(vec2_from_pair(pair), vec2_from_pair(src));
}

/**
 * cpml_pair_add:
 * @pair: the pair to change
 * @src: what to add
 *
 * Adds @src to @pair, in place.
 *
 * Returns: (transfer none): @pair
 *
 * Since: 1.0
 */
CpmlPair *cpml_pair_add(CpmlPair *pair, const CpmlPair *src)
{
    g_return_val_if_fail(pair != NULL, NULL);
    g_return_val_if_fail(src != NULL, pair);

    *pair = pair_from_vec2(vec2_add(vec2_from_pair(pair), vec2_from_pair(src)));
    return pair;
}

/**
 * cpml_pair_sub:
 * @pair: the pair to change
 * @src: what to subtract
 *
 * Subtracts @src from @pair, in place.
 *
 * Returns: (transfer none): @pair
 *
 * Since: 1.0
 */
CpmlPair *cpml_pair_sub(CpmlPair *pair, const CpmlPair *src)
{
    g_return_val_if_fail(pair != NULL, NULL);
    g_return_val_if_fail(src != NULL, pair);

    *pair = pair_from_vec2(vec2_sub(vec2_from_pair(pair), vec2_from_pair(src)));
    return pair;
}

/**
 * cpml_pair_transform:
 * @pair: the point to change
 * @matrix: (nullable): the transformation; with %NULL nothing happens
 *
 * Transforms a point, translation included. For a displacement, use cpml_vector_transform().
 *
 * Since: 0.9.4
 */
void cpml_pair_transform(CpmlPair *pair, const cairo_matrix_t *matrix)
{
    if (matrix == NULL)
        return;
    g_return_if_fail(pair != NULL);

    cairo_matrix_transform_point(matrix, &pair->x, &pair->y);
}

static Vec2 point_or_origin(const CpmlPair *pair)
{
    return pair != NULL ? vec2_from_pair(pair) : vec2(0, 0);
}

/**
 * cpml_pair_distance:
 * @from: (nullable): a point, or %NULL for the origin
 * @to: (nullable): another, or %NULL for the origin
 *
 * Measures between two points; with one %NULL, this is the length of a vector. The result is
 * right even where its square would overflow or underflow.
 *
 * Returns: the distance
 *
 * Since: 0.9.4
 */
double cpml_pair_distance(const CpmlPair *from, const CpmlPair *to)
{
    return vec2_distance(point_or_origin(from), point_or_origin(to));
}

/**
 * cpml_pair_squared_distance:
 * @from: (nullable): a point, or %NULL for the origin
 * @to: (nullable): another, or %NULL for the origin
 *
 * Like cpml_pair_distance() without the square root, which is enough to compare distances.
 *
 * Returns: the square of the distance
 *
 * Since: 0.9.4
 */
double cpml_pair_squared_distance(const CpmlPair *from, const CpmlPair *to)
{
    return vec2_squared(vec2_sub(point_or_origin(from), point_or_origin(to)));
}

/**
 * cpml_vector_from_angle:
 * @vector: (out caller-allocates): the destination
 * @angle: the direction, in radians
 *
 * Makes a unit vector. It lies exactly on an axis for 0, ±π/2 and ±π.
 *
 * Since: 0.9.4
 */
void cpml_vector_from_angle(CpmlVector *vector, double angle)
{
    g_return_if_fail(vector != NULL);

    /* No double is exactly π, so sin() and cos() would leave 1e-16 where 0 is meant. */
    const double wrapped = cpml_angle(angle);
    if (wrapped == 0)
        *vector = (CpmlVector){1, 0};
    else if (wrapped == G_PI)
        *vector = (CpmlVector){-1, 0};
    else if (fabs(wrapped) == G_PI_2)
        *vector = (CpmlVector){0, copysign(1, wrapped)};
    else
        *vector = pair_from_vec2(vec2_from_angle(angle));
}

/**
 * cpml_vector_angle:
 * @vector: a vector
 *
 * Finds the direction of a vector, exactly on the axes and the diagonals. The zero vector gives 0
 * and the negative x axis gives π, whatever the signs of their zeros.
 *
 * Returns: the angle from the positive x axis, between −π and π
 *
 * Since: 0.9.4
 */
double cpml_vector_angle(const CpmlVector *vector)
{
    g_return_val_if_fail(vector != NULL, 0);

    if (vector->y == 0)
        return vector->x < 0 ? G_PI : 0;
    if (fabs(vector->x) == fabs(vector->y))
        return copysign(vector->x > 0 ? G_PI_4 : 3 * G_PI_4, vector->y);
    return atan2(vector->y, vector->x);
}

/**
 * cpml_vector_set_length:
 * @vector: the vector to change
 * @length: its new length; a negative one reverses it
 *
 * Scales a vector. The zero vector has no direction, and stays as it is.
 *
 * Since: 0.9.4
 */
void cpml_vector_set_length(CpmlVector *vector, double length)
{
    g_return_if_fail(vector != NULL);

    const Vec2 v = vec2_from_pair(vector);
    if (vec2_is_zero(v))
        return;

    /* At either end of the range of doubles, the old length itself cannot be held. */
    const Vec2 unit = vec2_unit(vec2_scale(v, safe_scale(vec2_max_abs(v))));
    *vector = pair_from_vec2(vec2_scale(unit, length));
}

/**
 * cpml_vector_normal:
 * @vector: the vector to change
 *
 * Turns a vector by a quarter turn of increasing angle: (x, y) becomes (−y, x).
 *
 * Since: 0.9.4
 */
void cpml_vector_normal(CpmlVector *vector)
{
    g_return_if_fail(vector != NULL);

    *vector = pair_from_vec2(vec2_normal(vec2_from_pair(vector)));
}

/**
 * cpml_vector_transform:
 * @vector: the vector to change
 * @matrix: (nullable): the transformation; with %NULL nothing happens
 *
 * Transforms a displacement: the translation in @matrix has no effect.
 *
 * Since: 0.9.4
 */
void cpml_vector_transform(CpmlVector *vector, const cairo_matrix_t *matrix)
{
    if (matrix == NULL)
        return;
    g_return_if_fail(vector != NULL);

    cairo_matrix_transform_distance(matrix, &vector->x, &vector->y);
}
