/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Awkward random pieces, and slow, plain answers to hold the library's against. Nothing here
 * calls a kernel: only the types and the vector arithmetic are the library's. */

#ifndef CPML_TESTS_SUPPORT_SHAPES_H
#define CPML_TESTS_SUPPORT_SHAPES_H

#include "geom/curve/piece.h"
#include "support/support.h"

typedef enum {
    CUBIC_GENERAL,
    CUBIC_RETRACTED,        /* one handle or both of no length */
    CUBIC_NEARLY_RETRACTED, /* 1e-1 to 1e-12 long */
    CUBIC_CUSP,             /* exact at every placement that keeps 20 bits of it */
    CUBIC_NEAR_CUSP,        /* 1e-1 to 1e-12 from one */
    CUBIC_LOOP,
    CUBIC_COLLINEAR, /* never turning back */
    CUBIC_DOUBLED_BACK,
    CUBIC_QUADRATIC,
    CUBIC_POINT,
    N_CUBIC_FAMILIES
} CubicFamily;

/* Takes p to origin + scale * p. */
typedef struct {
    Vec2 origin;
    double scale;
} Placement;

#define UNIT_PLACEMENT ((Placement){{0, 0}, 1})

/* Everyday, tiny or huge (to 2^+-300), and up to 1e7 sizes from the origin. */
Placement random_placement(void);
Vec2 place_point(Placement placement, Vec2 point);
Cubic place_cubic(Placement placement, Cubic cubic);

/* Turns the piece about (0, 0) by the angle of a unit vector, then places it. */
Piece place_piece(Placement placement, Vec2 turn, Piece piece);

/* Uniform in the logarithm, from 10^low to 10^high. */
double random_magnitude(double low, double high);
double random_sign(void);

/* Both coordinates in [-1, 1). */
Vec2 random_point(void);
Vec2 random_direction(void);

/* Before they are placed, all of these are about 1 in size and about 1 from the origin. */
Cubic random_cubic(CubicFamily family, Placement placement);

/* Either way round, from a sweep of 1e-9 to a full circle. */
Arc random_arc(Placement placement);

/* A cubic is of any family, so it may be a point. */
Piece random_piece(PieceKind kind, Placement placement);

Arc arc_from_direction(Vec2 from, Vec2 direction, double sweep, double length);
Arc arc_from_angles(Vec2 center, double radius, double start, double sweep);

/* The length of a line, an arc or a control polygon. */
double reference_size(const Piece *piece);

/* What one rounding can do to the piece's coordinates. */
double reference_rounding(const Piece *piece);

/* These work in long double, relative to the piece's start. Lengths are good to 1e-12. */
Vec2 reference_point(const Piece *piece, double t);
Vec2 reference_derivative(const Piece *piece, double t);
double reference_length(const Piece *piece, double t0, double t1);
double reference_distance_at(const Piece *piece, double t, Vec2 point);
double reference_distance(const Piece *piece, Vec2 point);
Box reference_box(const Piece *piece);
Piece reference_part(const Piece *piece, double t0, double t1);

/* Whether the piece is a cubic with a handle at that end, 0 or 1, which has a length but shows none:
 * it is within the tolerance, or the curve has turned back before it gets that far. */
bool has_vanishing_handle(const Piece *piece, int end, double tolerance);

typedef double (*CostFunc)(const void *data, double t);

typedef struct {
    double t, cost;
} Minimum;

/* Samples n + 1 even times, and narrows every dip among them by n_steps golden sections. */
Minimum sampled_minimum(CostFunc cost, const void *data, double low, double high, int n,
                        int n_steps);

/* Every digit of a piece, for a failure's message. The last four texts stay valid. */
const char *describe_piece(const Piece *piece);

/* Like assert_near(), and tells the piece. */
#define assert_near_on(piece, value, expected, limit)                                              \
    assert_near_on_at(__FILE__, __LINE__, #value, piece, value, expected, limit)
void assert_near_on_at(const char *file, int line, const char *what, const Piece *piece,
                       double value, double expected, double limit);

#define assert_point_on(piece, point, expected, limit)                                             \
    assert_near_on(piece, vec2_distance(point, expected), 0, limit)
#define assert_true_on(piece, condition) assert_near_on(piece, (condition) ? 1 : 0, 1, 0)

/* The value does not exceed the limit, and is not NaN. */
#define assert_at_most_on(piece, value, limit) assert_near_on(piece, max2(0, value), 0, limit)

/* The box is the piece's tight one. */
void assert_tight_box(const Piece *piece, Box box);

/* The time is in [0, 1], and no point of the piece is closer by 1e-8 of its size. */
void assert_closest_time(const Piece *piece, Vec2 point, double t);

#endif
