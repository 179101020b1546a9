/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/flatten.h"

/* A chord over the angle a is 2 r sin^2(a / 4) from its arc, up to half a turn. */
static double count_arc_lines(const Arc *arc, double tolerance)
{
    const double widest = 4 * asin(sqrt(min2(tolerance / arc_radius(arc), 1) / 2));
    return max2(ceil(fabs(arc->sweep) / widest), 1);
}

/* A chord over the time h is within h^2 |B''| / 8 of its curve, and |B''| is largest at an end. */
double _cpml_piece_count_even_lines(const Piece *piece, double tolerance)
{
    if (piece->kind != PIECE_CUBIC)
        return piece->kind == PIECE_ARC ? count_arc_lines(&piece->arc, tolerance) : 1;
    const Vec2 middle = cubic_leg(&piece->cubic, 1);
    const Vec2 first = vec2_sub(middle, cubic_leg(&piece->cubic, 0));
    const Vec2 second = vec2_sub(middle, cubic_leg(&piece->cubic, 2));
    return 1 + sqrt(0.75 * G_SQRT2 * max2(vec2_max_abs(first), vec2_max_abs(second)) / tolerance);
}

typedef struct {
    double t, distance;
} Excursion;

/* Where a cubic that starts at the origin is farthest outside [0, extent] along a unit axis. */
static Excursion farthest_outside(const Cubic *cubic, Vec2 axis, double extent)
{
    Excursion farthest = {0.5, 0};
    double times[2];
    const int n = _cpml_cubic_extrema_along(cubic, axis, times);
    for (int i = 0; i < n; i++) {
        const double position = vec2_dot(cubic_point(cubic, times[i]), axis);
        const double distance = max2(-position, position - extent);
        if (distance > farthest.distance)
            farthest = (Excursion){times[i], distance};
    }
    return farthest;
}

/* Cuts where the curve is farthest from the chord, beside it or beyond an end. That puts a vertex
 * right on the tip of a cusp, and wherever a straight cubic turns back. */
bool _cpml_cubic_flatten_between(const Cubic *cubic, double t0, double t1, double tolerance,
                                 VertexSink sink)
{
    const Cubic whole = cubic_relative(cubic, cubic->p[0], 1 / tolerance);
    const Cubic cut = _cpml_cubic_part(&whole, t0, t1);
    const Cubic part = cubic_relative(&cut, cut.p[0], 1);
    const double chord = vec2_length(part.p[3]);
    const Vec2 axis = chord > 0 ? vec2_unit(part.p[3]) : vec2(1, 0);
    const Excursion beyond = farthest_outside(&part, axis, chord);
    const Excursion beside = farthest_outside(&part, vec2_normal(axis), 0);
    if (square(beyond.distance) + square(beside.distance) <= 1)
        return true;

    const double t = lerp(t0, t1, beyond.distance > beside.distance ? beyond.t : beside.t);
    return _cpml_cubic_flatten_between(cubic, t0, t, tolerance, sink) &&
           sink_vertex(sink, cubic_point(cubic, t)) &&
           _cpml_cubic_flatten_between(cubic, t, t1, tolerance, sink);
}

bool _cpml_piece_flatten(const Piece *piece, double tolerance, VertexSink sink)
{
    /* At the finest tolerance, each of a few roundings of the size is 2^-12 of it. */
    const double allowed = tolerance * (1 - 0x1p-8);

    if (piece->kind == PIECE_CUBIC)
        return LANES_CALL(_cpml_cubic_flatten)(&piece->cubic, allowed, sink);
    const size_t n = piece->kind == PIECE_ARC ? (size_t)count_arc_lines(&piece->arc, allowed) : 1;
    for (size_t i = 1; i < n; i++)
        if (!sink_vertex(sink, _cpml_arc_point(&piece->arc, (double)i / (double)n)))
            return false;
    return sink_vertex(sink, piece_end(piece));
}
