/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/piece.h"

#include "geom/curve/cubic-length.h"
#include "math/roots.h"

G_STATIC_ASSERT(offsetof(Arc, to) == offsetof(Line, to));

Piece _cpml_piece_through(Vec2 from, Vec2 through, Vec2 to)
{
    Arc arc;
    return _cpml_arc_through(from, through, to, &arc) ? piece_arc(arc) : piece_line(from, to);
}

bool _cpml_piece_is_point(const Piece *piece)
{
    if (piece->kind == PIECE_LINE)
        return vec2_equal(piece->line.from, piece->line.to);
    return piece->kind == PIECE_CUBIC && cubic_reach(&piece->cubic) == 0;
}

bool _cpml_piece_is_finite(const Piece *piece)
{
    if (!vec2_is_finite(piece_start(piece)) || !vec2_is_finite(piece_end(piece)))
        return false;
    if (piece->kind == PIECE_CUBIC)
        return vec2_is_finite(piece->cubic.p[1]) && vec2_is_finite(piece->cubic.p[2]);
    return piece->kind == PIECE_LINE || isfinite(piece->arc.length);
}

static Vec2 line_vector(const Line *line)
{
    return vec2_sub(line->to, line->from);
}

Vec2 _cpml_piece_point(const Piece *piece, double t)
{
    switch (piece->kind) {
    case PIECE_LINE:
        return t == 1 ? piece->line.to : vec2_lerp(piece->line.from, piece->line.to, t);
    case PIECE_ARC:
        return _cpml_arc_point(&piece->arc, t);
    default:
        return cubic_point(&piece->cubic, t);
    }
}

Vec2 _cpml_piece_derivative(const Piece *piece, double t)
{
    switch (piece->kind) {
    case PIECE_LINE:
        return line_vector(&piece->line);
    case PIECE_ARC:
        return vec2_scale(_cpml_arc_direction(&piece->arc, t), piece->arc.length);
    default:
        return cubic_derivative(&piece->cubic, t);
    }
}

Vec2 _cpml_piece_direction(const Piece *piece, double t)
{
    switch (piece->kind) {
    case PIECE_LINE:
        return vec2_unit(line_vector(&piece->line));
    case PIECE_ARC:
        return _cpml_arc_direction(&piece->arc, t);
    default:
        return _cpml_cubic_direction(&piece->cubic, t);
    }
}

double _cpml_piece_curvature(const Piece *piece, double t)
{
    switch (piece->kind) {
    case PIECE_LINE:
        return 0;
    case PIECE_ARC:
        return arc_curvature(&piece->arc);
    default:
        return _cpml_cubic_curvature(&piece->cubic, t);
    }
}

Piece _cpml_piece_part(const Piece *piece, double t0, double t1)
{
    if (piece->kind == PIECE_CUBIC)
        return piece_cubic(_cpml_cubic_part(&piece->cubic, t0, t1));
    if (piece->kind == PIECE_ARC && t0 != t1)
        return piece_arc(_cpml_arc_part(&piece->arc, t0, t1));
    return piece_line(_cpml_piece_point(piece, t0), _cpml_piece_point(piece, t1));
}

Piece _cpml_piece_relative(const Piece *piece, Vec2 origin, double scale)
{
    if (piece->kind == PIECE_CUBIC)
        return piece_cubic(cubic_relative(&piece->cubic, origin, scale));

    Piece result = *piece;
    result.line.from = vec2_scale(vec2_sub(piece->line.from, origin), scale);
    result.line.to = vec2_scale(vec2_sub(piece->line.to, origin), scale);
    if (piece->kind == PIECE_ARC) {
        result.arc.through = vec2_scale(vec2_sub(piece->arc.through, origin), scale);
        result.arc.length *= scale;
    }
    return result;
}

double _cpml_piece_length(const Piece *piece)
{
    switch (piece->kind) {
    case PIECE_LINE:
        return vec2_length(line_vector(&piece->line));
    case PIECE_ARC:
        return piece->arc.length;
    default:
        return cubic_length(&piece->cubic);
    }
}

double _cpml_piece_time_at_pos(const Piece *piece, double pos)
{
    return piece->kind == PIECE_CUBIC ? cubic_time_at_pos(&piece->cubic, pos) : clamp(pos, 0, 1);
}

double _cpml_piece_pos_at_time(const Piece *piece, double t)
{
    if (piece->kind != PIECE_CUBIC || !(t > 0 && t < 1))
        return clamp(t, 0, 1);

    /* Cut at the origin, where the new control points are not rounded to a coarse grid. */
    const Cubic whole = cubic_relative(&piece->cubic, piece->cubic.p[0], 1);
    const Cubic head = _cpml_cubic_part(&whole, 0, t);
    return clamp(cubic_length(&head) / cubic_length(&whole), 0, 1);
}

Box _cpml_piece_box(const Piece *piece)
{
    return piece->kind == PIECE_CUBIC ? cubic_box(&piece->cubic) : piece_rough_box(piece);
}

int _cpml_piece_turning_times(const Piece *piece, double times[4])
{
    int n = 0;
    for (int axis = 0; axis < 2 && piece->kind != PIECE_LINE; axis++) {
        const Vec2 direction = {axis, 1 - axis};
        n += piece->kind == PIECE_ARC
                 ? _cpml_arc_times_parallel_to(&piece->arc, direction, times + n)
                 : _cpml_cubic_extrema_along(&piece->cubic, direction, times + n);
    }
    for (int i = 1; i < n; i++) {
        for (int j = i; j > 0 && times[j] < times[j - 1]; j--) {
            const double earlier = times[j];
            times[j] = times[j - 1];
            times[j - 1] = earlier;
        }
    }
    return n;
}

double _cpml_piece_closest_time(const Piece *piece, Vec2 point)
{
    switch (piece->kind) {
    case PIECE_LINE:
        return line_closest_time(&piece->line, point);
    case PIECE_ARC:
        return _cpml_arc_closest_time(&piece->arc, point);
    default:
        return cubic_closest_time(&piece->cubic, point);
    }
}

double _cpml_piece_distance(const Piece *piece, Vec2 point)
{
    return vec2_distance(_cpml_piece_point(piece, _cpml_piece_closest_time(piece, point)), point);
}

double _cpml_piece_bulge(const Piece *piece)
{
    if (piece->kind == PIECE_LINE)
        return 0;
    if (piece->kind == PIECE_ARC)
        return piece->arc.length * min2(fabs(piece->arc.sweep) / 8, 0.5);

    const Piece chord = piece_line(piece_start(piece), piece_end(piece));
    return max2(_cpml_piece_distance(&chord, piece->cubic.p[1]),
                _cpml_piece_distance(&chord, piece->cubic.p[2]));
}

typedef struct {
    const Piece *piece;
    int axis;
    double level;
} LevelSearch;

static Slope beyond_level(const void *data, double t)
{
    const LevelSearch *search = data;
    return (Slope){vec2_coordinate(_cpml_piece_point(search->piece, t), search->axis) -
                       search->level,
                   vec2_coordinate(_cpml_piece_derivative(search->piece, t), search->axis)};
}

double _cpml_piece_time_at_level(const Piece *piece, int axis, double level, const double times[2],
                                 const double beyond[2])
{
    return bracketed_root(beyond_level, &(LevelSearch){piece, axis, level}, times[0], times[1],
                          beyond[0], beyond[1]);
}
