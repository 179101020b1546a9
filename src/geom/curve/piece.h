/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A piece: a line, an arc or a cubic as one value, for code that treats them alike. */

#ifndef CPML_GEOM_CURVE_PIECE_H
#define CPML_GEOM_CURVE_PIECE_H

#include "geom/curve/arc.h"
#include "geom/curve/cubic.h"

typedef enum {
    PIECE_LINE,
    PIECE_ARC,
    PIECE_CUBIC
} PieceKind;

typedef struct {
    Vec2 from, to;
} Line;

/* The kind comes last so that copying a piece moves whole points, which the processor can take
 * straight from the stores that wrote them. */
typedef struct {
    union {
        Line line;
        Arc arc;
        Cubic cubic;
    };
    PieceKind kind;
} Piece;

/* An initialiser would also clear the rest of the union, which takes longer than all else here. */
static inline Piece piece_line(Vec2 from, Vec2 to)
{
    Piece piece;
    piece.line = (Line){from, to};
    piece.kind = PIECE_LINE;
    return piece;
}

static inline Piece piece_arc(Arc arc)
{
    return (Piece){.kind = PIECE_ARC, .arc = arc};
}

static inline Piece piece_cubic(Cubic cubic)
{
    Piece piece;
    piece.cubic = cubic;
    piece.kind = PIECE_CUBIC;
    return piece;
}

/* What a CPML_ARC stands for: an arc, or the line between its ends if its points are collinear. */
Piece _cpml_piece_through(Vec2 from, Vec2 through, Vec2 to);

/* Every kind stores its start first. */
static inline Vec2 piece_start(const Piece *piece)
{
    return piece->line.from;
}

/* An arc stores its end where a line does. */
static inline Vec2 piece_end(const Piece *piece)
{
    return piece->kind == PIECE_CUBIC ? piece->cubic.p[3] : piece->line.to;
}

/* Whether all its points are exactly equal. */
bool _cpml_piece_is_point(const Piece *piece);

bool _cpml_piece_is_finite(const Piece *piece);

/* These four take any t. The point is exact at 0 and 1. The direction is a unit vector, also
 * where the derivative vanishes, and zero only for a point. */
Vec2 _cpml_piece_point(const Piece *piece, double t);
Vec2 _cpml_piece_derivative(const Piece *piece, double t);
Vec2 _cpml_piece_direction(const Piece *piece, double t);
double _cpml_piece_curvature(const Piece *piece, double t);

/* From t0 to t1, any two times; backwards if t1 < t0. The whole range, either way round, keeps
 * the numbers. An empty part of an arc is a line of no length. */
Piece _cpml_piece_part(const Piece *piece, double t0, double t1);

static inline Piece piece_reversed(const Piece *piece)
{
    if (piece->kind == PIECE_CUBIC)
        return piece_cubic(cubic_reversed(&piece->cubic));
    return piece->kind == PIECE_LINE ? piece_line(piece->line.to, piece->line.from)
                                     : _cpml_piece_part(piece, 1, 0);
}

/* (piece - origin) * scale, for a positive scale. */
Piece _cpml_piece_relative(const Piece *piece, Vec2 origin, double scale);

/* Undoes _cpml_piece_relative(), in place. The scale is a power of two. */
static inline void piece_move_back(Piece *piece, Vec2 origin, double scale)
{
    if (G_UNLIKELY(scale != 1))
        *piece = _cpml_piece_relative(piece, vec2(0, 0), 1 / scale);

    /* A line has two points, an arc three and a cubic four, and all store them first. */
    for (int i = 0; i < 2 + (int)piece->kind; i++)
        piece->cubic.p[i] = vec2_add(piece->cubic.p[i], origin);
}

/* Of itself: what the length of a cubic is good to. */
#define PIECE_LENGTH_ERROR 1e-9

double _cpml_piece_length(const Piece *piece);

/* Between time and the fraction of the length. Both clamp to [0, 1] and are exact at its ends. */
double _cpml_piece_time_at_pos(const Piece *piece, double pos);
double _cpml_piece_pos_at_time(const Piece *piece, double t);

static inline Vec2 piece_point_at_pos(const Piece *piece, double pos)
{
    return _cpml_piece_point(piece, _cpml_piece_time_at_pos(piece, pos));
}

/* Tight. */
Box _cpml_piece_box(const Piece *piece);

/* Quicker, and not tight for a cubic. */
static inline Box piece_rough_box(const Piece *piece)
{
    if (piece->kind == PIECE_ARC)
        return _cpml_arc_box(&piece->arc);
    return piece->kind == PIECE_LINE ? box_of(piece->line.from, piece->line.to)
                                     : cubic_hull_box(&piece->cubic);
}

/* Writes, in order, the times that cut a piece into parts that run one way in x and in y. Such a
 * part cannot cross itself, and only ever gets farther from its ends. */
int _cpml_piece_turning_times(const Piece *piece, double times[4]);

/* Where a coordinate reaches a level, between two times at which it is beyond that level by amounts of
 * opposite signs. */
double _cpml_piece_time_at_level(const Piece *piece, int axis, double level, const double times[2],
                                 const double beyond[2]);

/* The control points of a line or a cubic. */
static inline Cubic piece_hull(const Piece *piece)
{
    const Line *line = &piece->line;
    return piece->kind == PIECE_CUBIC ? piece->cubic
                                      : (Cubic){{line->from, line->from, line->to, line->to}};
}

/* A quick test that is false only if the point is farther than `reach`. */
static inline bool piece_may_reach(const Piece *piece, Vec2 point, double reach)
{
    if (piece->kind == PIECE_ARC)
        return fabs(_cpml_arc_signed_distance(&piece->arc, point)) <= reach;
    if (!box_contains(box_inflate(piece_rough_box(piece), reach), point))
        return false;

    const Cubic hull = piece_hull(piece);
    const ChordBand band = cubic_chord_band(&hull, reach);
    const double level = chord_band_level(&band, point);
    return !(level < band.low || level > band.high);
}

/* In [0, 1]; 0 for a point. */
double _cpml_piece_closest_time(const Piece *piece, Vec2 point);

double _cpml_piece_distance(const Piece *piece, Vec2 point);

static inline double line_closest_time(const Line *line, Vec2 point)
{
    const Vec2 vector = vec2_sub(line->to, line->from);
    const Vec2 scaled = vec2_scale(vector, safe_scale(vec2_max_abs(vector)));
    return clamp(vec2_dot(vec2_sub(point, line->from), scaled) / vec2_dot(vector, scaled), 0, 1);
}

/* A bound on how far it is from its chord; for a cubic, how far its control points are. */
double _cpml_piece_bulge(const Piece *piece);

#endif
