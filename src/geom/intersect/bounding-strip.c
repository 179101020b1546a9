/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/bounding-strip.h"

/* What the dozen operations behind a level can lose, against the size of its terms. */
#define LEVEL_NOISE (32 * DBL_EPSILON)

/* A circle this many times smaller than a cubic's legs says less about it than a line does. */
#define TIGHTEST_BEND 8

typedef struct {
    double low, high;
} Range;

static inline Vec2 gradient_at(const Band *band, Vec2 point)
{
    return vec2_along(band->normal, vec2_sub(point, band->origin), -band->curvature);
}

/* The error of a level at this distance from the origin. */
static inline double level_noise(const Band *band, double distance)
{
    return LEVEL_NOISE * distance * (1 + fabs(band->curvature) * distance);
}

static Band band_along(Vec2 from, Vec2 to)
{
    const Vec2 normal = vec2_equal(from, to) ? vec2(0, 1) : vec2_normal(vec2_sub(to, from));
    return (Band){from, vec2_unit(normal), 0, 0, 0};
}

/* The circle through (0, 0), the middle and the end of a cubic that starts there. Level 0 at p
 * means normal . p / |p|^2 = curvature / 2, so the normal is square to the difference of the two. */
static Band circle_through(const Cubic *cubic)
{
    const Vec2 middle = cubic_point(cubic, 0.5), end = cubic->p[3];
    const Vec2 inverse = vec2_scale(end, 1 / vec2_squared(end));
    Band band = band_along(inverse, vec2_scale(middle, 1 / vec2_squared(middle)));

    band.origin = cubic->p[0];
    band.curvature = 2 * vec2_dot(band.normal, inverse);
    return fabs(band.curvature) * cubic_reach(cubic) <= TIGHTEST_BEND
               ? band
               : band_along(band.origin, end);
}

/* The level along a cubic has degree 6, and lies between its Bernstein coefficients. */
static void add_cubic(Band *band, const Cubic *cubic)
{
    static const double weights[] = {1, 3, 3, 1};
    static const double shares[] = {1, 1.0 / 6, 1.0 / 15, 1.0 / 20, 1.0 / 15, 1.0 / 6, 1};
    double sums[7] = {0};

#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        const Vec2 factor = vec2_along(band->normal, cubic->p[i], -band->curvature / 2);
#pragma GCC unroll 4
        for (int j = 0; j < 4; j++)
            sums[i + j] += weights[i] * weights[j] * vec2_dot(factor, cubic->p[j]);
    }
    for (int i = 0; i < 7; i++) {
        band->low = min2(band->low, sums[i] * shares[i]);
        band->high = max2(band->high, sums[i] * shares[i]);
    }
}

static Band band_around_cubic(const Cubic *cubic)
{
    /* The coefficients of the halves are several times closer than those of the whole. */
    const Cubic local = cubic_relative(cubic, cubic->p[0], 1);
    const Cubic halves[] = {_cpml_cubic_part(&local, 0, 0.5), _cpml_cubic_part(&local, 0.5, 1)};
    Band band = circle_through(&local);

    add_cubic(&band, &halves[0]);
    add_cubic(&band, &halves[1]);
    band.origin = cubic->p[0];
    return band;
}

Band _cpml_band_around(const Piece *piece)
{
    Band band;
    double size = 0;

    if (piece->kind == PIECE_LINE) {
        band = band_along(piece->line.from, piece->line.to);
        size = vec2_sum_abs(vec2_sub(piece->line.to, piece->line.from));
    } else if (piece->kind == PIECE_ARC) {
        const Arc *arc = &piece->arc;
        band = (Band){arc->from, vec2_normal(arc->direction), arc_curvature(arc), 0, 0};
        /* The stored end may be a rounding off the circle. */
        band.high = fabs(band_level(&band, arc->to));
        band.low = -band.high;
        size = arc->length;
    } else {
        band = band_around_cubic(&piece->cubic);
        size = 6 * cubic_reach(&piece->cubic);
    }
    band.low -= level_noise(&band, size);
    band.high += level_noise(&band, size);
    return band.low <= band.high ? band : band_everywhere();
}

/* The levels of `band` within `reach` of what lies in both `other` and the box.
 *
 * For any factor, level = factor * other's level + rest. The first term has a known range, and the
 * rest is a quadratic that is bounded over the box. The factor that makes the rest's gradient least
 * leaves nothing of it if the bands are parallel or concentric. */
static inline Range levels_over(const Band *band, const Band *other, Box box, double reach)
{
    const Vec2 center = box_center(box), below = vec2_sub(center, box.min);
    const Vec2 above = vec2_sub(box.max, center);
    const Vec2 half = {max2(below.x, above.x), max2(below.y, above.y)};
    const double radius = half.x + half.y;
    const Vec2 slope = gradient_at(band, center), other_slope = gradient_at(other, center);
    const double bend = band->curvature * radius / 2, other_bend = other->curvature * radius / 2;
    const double factor = (vec2_dot(slope, other_slope) + bend * other_bend) /
                          max2(vec2_squared(other_slope) + square(other_bend), DBL_EPSILON);

    const double middle = band_level(band, center) - factor * band_level(other, center);
    const Vec2 tilt = vec2_along(slope, other_slope, -factor);
    const double sag =
        vec2_dot(vec2_scale(half, factor * other->curvature - band->curvature), half);
    const double spread =
        fabs(tilt.x) * half.x + fabs(tilt.y) * half.y +
        reach * (vec2_sum_abs(slope) + fabs(band->curvature) * (radius + reach)) +
        level_noise(band, vec2_sum_abs(vec2_sub(center, band->origin)) + radius) +
        level_noise(other, vec2_sum_abs(vec2_sub(center, other->origin)) + radius) * fabs(factor);

    const double first = factor * other->low, second = factor * other->high;
    const Range range = {middle + min2(first, second) + min2(0, sag / 2) - spread,
                         middle + max2(first, second) + max2(0, sag / 2) + spread};
    return range.low <= range.high ? range : (Range){-INFINITY, INFINITY};
}

void _cpml_band_add(Band *band, const Band *other, Box box)
{
    const Range range = levels_over(band, other, box, 0);
    band->low = min2(band->low, range.low);
    band->high = max2(band->high, range.high);
}

/* The same for two straight bands, whose normals are units or zero. It takes no division. */
static Range levels_over_strip(Band band, Band other, Box box, double reach)
{
    const Vec2 center = box_center(box);
    const Vec2 half = {max2(center.x - box.min.x, box.max.x - center.x),
                       max2(center.y - box.min.y, box.max.y - center.y)};
    const Vec2 from_own = vec2_sub(center, band.origin),
               from_other = vec2_sub(center, other.origin);
    const double factor = vec2_dot(band.normal, other.normal);
    const double middle =
        vec2_dot(from_own, band.normal) - factor * vec2_dot(from_other, other.normal);
    const Vec2 tilt = vec2_along(band.normal, other.normal, -factor);
    const double spread =
        fabs(tilt.x) * half.x + fabs(tilt.y) * half.y + reach * vec2_sum_abs(band.normal) +
        LEVEL_NOISE * (vec2_sum_abs(from_own) + vec2_sum_abs(from_other) + 2 * (half.x + half.y));
    const double first = factor * other.low, second = factor * other.high;

    return (Range){middle + min2(first, second) - spread, middle + max2(first, second) + spread};
}

bool _cpml_band_is_clear_of(const Band *band, const Band *other, Box box, double reach)
{
    const Range range = band->curvature == 0 && other->curvature == 0
                            ? levels_over_strip(*band, *other, box, reach)
                            : levels_over(band, other, box, reach);
    return range.low > band->high || range.high < band->low;
}

/* Over a distance d the level changes by at most slope d + |curvature| d^2 / 2. */
double _cpml_band_distance(const Band *band, Vec2 point)
{
    const double level = band_level(band, point);
    const double excess = max2(level - band->high, band->low - level) -
                          level_noise(band, vec2_sum_abs(vec2_sub(point, band->origin)));
    if (!(excess > 0))
        return 0;

    const double slope = vec2_length(gradient_at(band, point));
    return 2 * excess / (slope + sqrt(square(slope) + 2 * fabs(band->curvature) * excess));
}
