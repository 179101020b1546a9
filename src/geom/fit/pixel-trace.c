/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every vertex of a trace turns sharply, and is up to 0.7 pixels off the shape. The middles of the
 * pixels' edges are nearer to it, so a vertex is judged by its arms through those: the longest
 * chords that they follow. Lengths here are in pixels. */

#include "geom/fit/pixel-trace.h"

#include "geom/fit/corner-detection.h"

/* In tolerances: the vertices of larger steps are too far from any smooth curve. */
#define LARGEST_PIXEL 1.35

/* In tolerances: finer steps are noise like any other, and corners are then seen at the scale of the
 * tolerance. */
#define SMALLEST_PIXEL 0.3

/* In pixels, and in radians: what writing a turned or scaled trace in decimals may do to it. */
#define GRID_SLACK 0.03

/* Fewer edges are a polygon with a notch, and no staircase yet. */
#define FEWEST_EDGES 6

/* Vertices turn by even multiples of this, so the odd ones tell them apart. */
#define HALF_DIAGONAL_TURN (G_PI / 8)

/* A curve, also a tight one, has a step of one or two pixels beside each vertex. */
#define SQUARE_EDGE 3

/* The middles along a straight edge are within half a pixel of it, and so are a chord's ends. This
 * passes all but a few of them. */
#define ARM_MARGIN 0.65

/* Longer arms tell no more, and the limit keeps the time linear. */
#define LONGEST_ARM 16

/* The turn times the shorter arm. On a circle that is 8 times the chords' sag: about 5. */
#define LEAST_STRENGTH 8

/* Radians: arms on a circle turn by more only if its radius is under 4. */
#define SHARP_TURN 1.2

/* Radians: arms that all but fold back do not tell which way they turn. */
#define FOLD_TURN 2.8

/* Vertices no farther apart along the trace are one blunt corner. */
#define BLUNT_WIDTH 2

/* The tip of a blunt corner is where chords over this many edges turn most. */
#define TIP_REACH 3

/* A side is this many times as long as the next treads. On a circle the flat at an extreme is
 * about 5 times as long at most: 2 / (sqrt(2) - 1). */
#define SIDE_RATIO 6
#define SHORTEST_SIDE 16

/* A circle leaves its tangent by half a pixel after sqrt(r), and by one more after sqrt(3 r). So it
 * begins this many treads before its first step: 1 / (sqrt(3) - 1). */
#define LEAD_TREADS 1.37

/* A long edge needs no more places for a curve to end. It is even, to have one in the middle. */
#define MAX_EDGE_PARTS 16

typedef ptrdiff_t Index;

typedef struct {
    const Piece *pieces;
    Index n;
    bool is_closed;
    double pixel;
    Vec2 axis;
} Trace;

typedef struct {
    Vec2 chord;    /* away from the vertex; zero if the trace ends too soon */
    double length; /* from the vertex to the chord's end */
    Vec2 near;     /* the way over TIP_REACH edges */
} Arm;

static Vec2 edge_vector(const Piece *piece)
{
    return vec2_sub(piece_end(piece), piece_start(piece));
}

static bool is_upright(Vec2 way)
{
    return min2(fabs(way.x), fabs(way.y)) <= GRID_SLACK;
}

/* A trace with diagonals has the axes for its grid; one without may be turned. */
static Vec2 grid_axis(const Piece *pieces, size_t n)
{
    const Vec2 first = vec2_unit(edge_vector(pieces));
    for (size_t i = 1; i < n; i++)
        if (!is_upright(vec2_in_frame(vec2_unit(edge_vector(&pieces[i])), first)))
            return vec2(1, 0);
    return first;
}

/* Along the grid: a diagonal counts as the staircase that it stands for. */
static double grid_length(Vec2 edge, Vec2 axis)
{
    return vec2_sum_abs(vec2_in_frame(edge, axis));
}

double _cpml_trace_pixel(const Piece *pieces, size_t n, double tolerance)
{
    const Vec2 axis = grid_axis(pieces, n);
    double pixel = INFINITY;
    for (size_t i = 0; i < n; i++) {
        const Vec2 way = vec2_in_frame(vec2_unit(edge_vector(&pieces[i])), axis);
        if (pieces[i].kind != PIECE_LINE ||
            !(is_upright(way) || fabs(fabs(way.x) - fabs(way.y)) <= GRID_SLACK))
            return 0;
        pixel = min2(pixel, grid_length(edge_vector(&pieces[i]), axis));
    }
    if (n < FEWEST_EDGES || pixel > LARGEST_PIXEL * tolerance || pixel < SMALLEST_PIXEL * tolerance)
        return 0;
    for (size_t i = 0; i < n; i++) {
        const double length = grid_length(edge_vector(&pieces[i]), axis) / pixel;
        if (fabs(length - round(length)) > GRID_SLACK * length)
            return 0;
    }
    return pixel;
}

/* The edge that leads from a vertex one step on (+1) or back (-1); zero past an open end. */
static Vec2 edge_from(const Trace *trace, Index vertex, Index step)
{
    Index i = step > 0 ? vertex : vertex - 1;
    if (trace->is_closed)
        i = (i % trace->n + trace->n) % trace->n;
    if (i < 0 || i >= trace->n)
        return vec2(0, 0);
    return vec2_scale(edge_vector(&trace->pieces[i]), (double)step / trace->pixel);
}

static double edge_length(const Trace *trace, Index vertex, Index step)
{
    return round(grid_length(edge_from(trace, vertex, step), trace->axis));
}

/* Writes the ends of the pixel edges from a vertex, which is the origin. Returns how many edges. */
static int walk(const Trace *trace, Index vertex, Index step, Vec2 points[LONGEST_ARM + 1])
{
    int n = 0;
    points[0] = vec2(0, 0);
    for (Index k = 0; k <= trace->n / 2 && n < LONGEST_ARM; k++) {
        const Vec2 edge = edge_from(trace, vertex + k * step, step);
        const double length = edge_length(trace, vertex + k * step, step);
        const int count = (int)min2(length, LONGEST_ARM - n);
        for (int i = 0; i < count; i++, n++)
            points[n + 1] = vec2_along(points[n], edge, 1 / length);
    }
    return n;
}

static Vec2 middle(const Vec2 *points, int edge)
{
    return vec2_lerp(points[edge], points[edge + 1], 0.5);
}

static bool is_straight(const Vec2 *points, int last)
{
    const Vec2 first = middle(points, 0), axis = vec2_unit(vec2_sub(middle(points, last), first));
    for (int i = 1; i < last; i++)
        if (fabs(vec2_cross(axis, vec2_sub(middle(points, i), first))) > ARM_MARGIN)
            return false;
    return true;
}

static Arm arm_from(const Trace *trace, Index vertex, Index step)
{
    Vec2 points[LONGEST_ARM + 1];
    const int n = walk(trace, vertex, step, points);
    int last = 1;
    if (n < 2)
        return (Arm){{0, 0}, 0, {0, 0}};
    while (last + 1 < n && is_straight(points, last + 1))
        last++;
    return (Arm){vec2_sub(middle(points, last), middle(points, 0)),
                 vec2_length(middle(points, last)), points[MIN(n, TIP_REACH)]};
}

static double turn_between(Vec2 back, Vec2 on)
{
    return vec2_angle_between(vec2_negate(back), on);
}

/* 0 for a mere step, infinite for a square corner, and otherwise greater for a sharper one. */
static double sharpness(const Trace *trace, Index i)
{
    const double own = turn_between(edge_from(trace, i, -1), edge_from(trace, i, 1));
    if (fabs(own) < HALF_DIAGONAL_TURN)
        return 0;
    if (fabs(own) > 3 * HALF_DIAGONAL_TURN &&
        min2(edge_length(trace, i, -1), edge_length(trace, i, 1)) >= SQUARE_EDGE)
        return INFINITY;

    const Arm back = arm_from(trace, i, -1), on = arm_from(trace, i, 1);
    const double reach = min2(back.length, on.length),
                 signed_turn = turn_between(back.chord, on.chord), turn = fabs(signed_turn);
    if (reach == 0 || (opposite_signs(own, signed_turn) && turn < FOLD_TURN) ||
        (turn < SHARP_TURN && turn * reach < LEAST_STRENGTH))
        return 0;
    return turn + fabs(turn_between(back.near, on.near));
}

/* Whether a vertex close by, to one side, is sharper. Of two equals the earlier wins. */
static bool is_outdone(const Trace *trace, Index i, Index step, double own)
{
    double distance = edge_length(trace, i, step);
    for (i += step; distance <= BLUNT_WIDTH && edge_length(trace, i, step) > 0; i += step) {
        const double other = sharpness(trace, i);
        if (other > own + (double)step * GRID_SLACK)
            return true;
        distance += edge_length(trace, i, step);
    }
    return false;
}

static bool is_corner(const Trace *trace, Index i)
{
    const double own = sharpness(trace, i);
    return own > 0 && !is_outdone(trace, i, -1, own) && !is_outdone(trace, i, 1, own);
}

/* The tread that comes after an edge's end and a step; 0 if that end is a corner. */
static double next_tread(const Trace *trace, const guint8 *corners, Index end, Index step)
{
    return corners[end] != 0 ? 0 : edge_length(trace, end + step, step);
}

static void add_part(PieceList *list, GByteArray *flags, const Piece *edge, Vec2 times, int flag)
{
    const guint8 byte = (guint8)flag;
    piece_list_add(list, _cpml_piece_part(edge, times.x, times.y));
    g_byte_array_append(flags, &byte, 1);
}

/* An edge that is a side is cut where the curves beside it begin. */
static void add_edge(const Trace *trace, const guint8 *corners, Index i, PieceList *list,
                     GByteArray *flags)
{
    const Piece *edge = &trace->pieces[i];
    const double length = edge_length(trace, i, 1);
    const double before = next_tread(trace, corners, i, -1),
                 after = next_tread(trace, corners, i + 1, 1);
    if (length < SHORTEST_SIDE || SIDE_RATIO * max2(before, after) > length) {
        add_part(list, flags, edge, vec2(0, 1), corners[i]);
        return;
    }
    const double from = LEAD_TREADS * before / length, to = 1 - LEAD_TREADS * after / length;
    if (from > 0)
        add_part(list, flags, edge, vec2(0, from), 0);
    add_part(list, flags, edge, vec2(from, to), corners[i] | JOINT_SIDE_START);
    if (to < 1)
        add_part(list, flags, edge, vec2(to, 1), JOINT_SIDE_END);
}

guint8 *_cpml_trace_find_corners(PieceList *edges, bool is_closed, double pixel, Progress *progress)
{
    const size_t n = edges->n;
    const Trace trace = {edges->pieces, (Index)n, is_closed, pixel, grid_axis(edges->pieces, n)};
    g_autofree guint8 *corners = g_new0(guint8, n + 1);
    GByteArray *flags = g_byte_array_new();
    g_auto(PieceList) cut;
    piece_list_init(&cut);

    for (Index i = 0; i < trace.n && progress_step(progress, (size_t)i, n); i++)
        corners[i] = (i == 0 && !is_closed) || is_corner(&trace, i) ? JOINT_CORNER : 0;
    corners[n] = corners[0];
    for (Index i = 0; i < trace.n; i++)
        add_edge(&trace, corners, i, &cut, flags);
    edges->n = 0;
    _cpml_piece_list_append(edges, cut.pieces, cut.n);

    const guint8 last = flags->data[0];
    return g_byte_array_free(g_byte_array_append(flags, &last, 1), FALSE);
}

static int count_parts(const Piece *edge, double pixel)
{
    const double length = max2(round(vec2_length(edge_vector(edge)) / pixel), 1);
    return (int)min2(2 * ceil(length / 2), MAX_EDGE_PARTS);
}

static void add_half(const Piece *edge, int half, double pixel, PieceList *parts)
{
    const int count = count_parts(edge, pixel);
    for (int k = half * count / 2; k < (half + 1) * count / 2; k++)
        piece_list_add(parts, _cpml_piece_part(edge, (double)k / count, (double)(k + 1) / count));
}

void _cpml_trace_cut_edges(const Piece *pieces, size_t n, bool is_loop, double pixel,
                           PieceList *parts)
{
    size_t shortest = 0;
    for (size_t i = 1; i < n && is_loop; i++)
        if (count_parts(&pieces[i], pixel) < count_parts(&pieces[shortest], pixel))
            shortest = i;

    const size_t first = is_loop ? 2 * shortest + 1 : 0;
    for (size_t half = first; half < 2 * n; half++)
        add_half(&pieces[half / 2], (int)(half % 2), pixel, parts);
    for (size_t half = 0; half < first; half++)
        add_half(&pieces[half / 2], (int)(half % 2), pixel, parts);
}
