/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Many distances at once. Each starts from the piece of the one before, and on a cubic from a
 * series about a time whose distance is known. */

#include "geom/curve/cubic-length.h"
#include "path/measure/measure.h"
#include "types/convert.h"

/* The error allowed to the series, in time: a hundredth of what the library promises. */
#define SERIES_ERROR 1e-10

/* A step of this much of the series' radius lands where the next one is final, or nearly. */
#define SERIES_REACH 0.25

/* Measuring more often than this is slower than solving from nothing. */
#define MAX_ANCHORS 2

/* Time against length about one time t of a cubic of length 1. With u = (length - pos) / speed,
 * time = t + u + second u^2 + third u^3, to within about (rate u)^3 u. */
typedef struct {
    double t, pos;
    double slowness, second, third, rate;
} Series;

typedef struct {
    const CpmlMeasure *measure;
    Place place; /* the last answer */
    double pos;  /* its fraction of the piece's length; negative before the first */
    bool has_series;
    Cubic unit; /* the piece, from (0, 0) and of length 1 */
    Series series;
} Cursor;

/* If speed = v (1 + 2 p d + 3 q d^2) at time t + d, then u = d + p d^2 + q d^3, which is reverted.
 * The roots of the hodograph, where the series ends, are at least 1 / rate away. */
static Series series_at(const Cubic *cubic, double t, double pos)
{
    const Hodograph h = cubic_hodograph(cubic);
    const Vec2 value = hodograph_at(&h, t), slope = vec2_along(h.b, h.a, 2 * t);
    const double inverse = 1 / vec2_squared(value);
    const double p = vec2_dot(value, slope) * inverse / 2, turn = vec2_squared(slope) * inverse;
    const double q = (turn + 2 * vec2_dot(value, h.a) * inverse - 4 * p * p) / 6;
    const double rate = sqrt(turn) + sqrt(sqrt(vec2_squared(h.a) * inverse));
    return (Series){t, pos, sqrt(inverse) / 3, -p, 2 * p * p - q, rate};
}

/* False if the series cannot get there. Every test fails for NaN, which a cusp gives. */
static bool step_to(Cursor *cursor, double pos, double *t)
{
    const Series *series = &cursor->series;
    for (int i = 0;; i++) {
        const double u = (pos - series->pos) * series->slowness, reach = fabs(u) * series->rate;
        *t = clamp(series->t + u * (1 + u * (series->second + u * series->third)), 0, 1);
        if (reach * reach * reach * fabs(u) <= SERIES_ERROR)
            return true;
        if (i == MAX_ANCHORS || !(reach <= SERIES_REACH))
            return false;

        const Cubic head = _cpml_cubic_part(&cursor->unit, 0, *t);
        cursor->series = series_at(&cursor->unit, *t, cubic_length(&head));
    }
}

/* The time at `pos` on the cubic of the last answer. */
static double time_nearby(Cursor *cursor, const Cubic *cubic, double pos)
{
    /* Series of everyday curves do not reach farther, and are not worth setting up. */
    const double longest_step = 0.0625;
    if (pos > 0 && pos < 1 && fabs(pos - cursor->pos) <= longest_step) {
        double t = 0;
        if (!cursor->has_series) {
            cursor->unit = cubic_relative(cubic, cubic->p[0], 1 / cubic_length(cubic));
            cursor->series = series_at(&cursor->unit, cursor->place.t, cursor->pos);
            cursor->has_series = true;
        }
        if (step_to(cursor, pos, &t))
            return t;
    }
    cursor->has_series = false;
    return cubic_time_at_pos(cubic, pos);
}

static inline bool piece_holds(const CpmlMeasure *measure, size_t piece, double distance)
{
    return piece < measure->shape.n_pieces && distance >= measure->starts[piece] &&
           distance < measure->starts[piece + 1];
}

static inline size_t piece_near(const CpmlMeasure *measure, size_t piece, double distance)
{
    if (piece_holds(measure, piece, distance))
        return piece;
    if (piece_holds(measure, piece + 1, distance))
        return piece + 1;
    return _cpml_measure_find_piece(measure, measure_whole(measure), distance, JOINT_LEAVING);
}

static inline void advance(Cursor *cursor, double distance)
{
    const size_t index = piece_near(cursor->measure, cursor->place.piece, distance);
    const Piece *piece = &cursor->measure->shape.pieces[index];
    const double pos = clamp(measure_pos_in(cursor->measure, index, distance), 0, 1);

    if (piece->kind == PIECE_CUBIC && index == cursor->place.piece) {
        cursor->place.t = time_nearby(cursor, &piece->cubic, pos);
    } else {
        cursor->place = (Place){index, _cpml_piece_time_at_pos(piece, pos)};
        cursor->has_series = false;
    }
    cursor->pos = pos;
}

static CpmlPair *sample(const CpmlMeasure *measure, const double *distances, size_t n,
                        Vec2 (*evaluate)(const Piece *piece, double t), size_t *n_results)
{
    if (n_results != NULL)
        *n_results = 0;
    if (measure->shape.n_pieces == 0)
        return NULL;
    for (size_t i = 0; i < n; i++)
        if (isnan(distances[i]))
            return NULL;

    CpmlPair *results = g_new(CpmlPair, n);
    Cursor cursor = {.measure = measure, .pos = -1};
    for (size_t i = 0; i < n; i++) {
        advance(&cursor, distances[i]);
        results[i] =
            pair_from_vec2(evaluate(&measure->shape.pieces[cursor.place.piece], cursor.place.t));
    }
    if (n_results != NULL)
        *n_results = n;
    return results;
}

/**
 * cpml_measure_points:
 * @measure: a measure
 * @distances: (array length=n_distances): distances along the path, in any order
 * @n_distances: how many
 * @n_points: (out) (optional): @n_distances, or 0 if the result is %NULL
 *
 * Does cpml_measure_put_point() for each distance, to the same accuracy. It is quicker where a
 * distance is close to the one before it.
 *
 * Returns: (array length=n_points) (transfer container) (nullable): the points, for g_free(); %NULL
 *   if there are no distances, one of them is NaN, or the path is empty
 *
 * Since: 1.0
 */
CpmlPair *cpml_measure_points(const CpmlMeasure *measure, const double *distances,
                              size_t n_distances, size_t *n_points)
{
    g_return_val_if_fail(measure != NULL && (distances != NULL || n_distances == 0), NULL);

    return sample(measure, distances, n_distances, _cpml_piece_point, n_points);
}

/**
 * cpml_measure_tangents:
 * @measure: a measure
 * @distances: (array length=n_distances): distances along the path, in any order
 * @n_distances: how many
 * @n_tangents: (out) (optional): @n_distances, or 0 if the result is %NULL
 *
 * Does cpml_measure_put_tangent() for each distance, as cpml_measure_points() does for points.
 *
 * Returns: (array length=n_tangents) (element-type CpmlPair) (transfer container) (nullable): the
 *   tangents, for g_free(); %NULL if there are no distances, one of them is NaN, or the path is
 *   empty
 *
 * Since: 1.0
 */
CpmlVector *cpml_measure_tangents(const CpmlMeasure *measure, const double *distances,
                                  size_t n_distances, size_t *n_tangents)
{
    g_return_val_if_fail(measure != NULL && (distances != NULL || n_distances == 0), NULL);

    return sample(measure, distances, n_distances, _cpml_piece_direction, n_tangents);
}
