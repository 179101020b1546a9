/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The order of the edges round each vertex.
 *
 * Tangents tell it only at a plain crossing, since edges may leave side by side. But edges that do not cross leave any
 * circle about the vertex in one and the same order, so they are compared where they leave a large
 * one. */

#include "region/graph/graph.h"

#include "geom/curve/piece-area.h"
#include "math/roots.h"

/* Angles start from this direction, which no drawing favours. */
#define FIRST_DIRECTION ((Vec2){0.8775825618903728, 0.479425538604203})

/* A plain crossing has few edges, whose tangents are at least this pseudo-angle apart. Each edge is
 * so many weld radii long, and its handle such a part of it, that within a weld radius, where
 * crossings go unrecorded, it turns by a tenth of that. */
#define PLAIN_DEGREE 8
#define PLAIN_ANGLE 0x1p-7
#define STEADY_WELDS 0x1p20
#define STEADY_HANDLE 0x1p-4

/* Lines do not turn, so among them only the rounding of the angle itself is in doubt. */
#define LINES_ANGLE 0x1p-40

typedef struct {
    guint half;
    Vec2 exit; /* from the vertex */
    double angle;
} Spoke;

/* Where a cubic that starts at the origin first leaves a circle about it: a root of |B|^2 - r^2,
 * whose Bernstein coefficients weigh p[i] . p[j] by C(3, i) C(3, j) / C(6, i + j). */
static Vec2 first_exit(const Cubic *cubic, double radius)
{
    const Vec2 *p = cubic->p;
    double c[] = {0,
                  0,
                  0.6 * vec2_squared(p[1]),
                  0.9 * vec2_dot(p[1], p[2]),
                  0.4 * vec2_dot(p[1], p[3]) + 0.6 * vec2_squared(p[2]),
                  vec2_dot(p[2], p[3]),
                  vec2_squared(p[3])};
    double times[6] = {1};

    for (size_t i = 0; i < G_N_ELEMENTS(c); i++)
        c[i] -= square(radius);
    _cpml_bernstein_roots(c, 6, times);
    return cubic_point(cubic, times[0]);
}

static Vec2 chord_of(const Graph *graph, guint half)
{
    const Line chord = graph_chord(graph, half);
    return vec2_sub(chord.to, chord.from);
}

/* The radius is less than the chord. */
static Vec2 exit_point(const Graph *graph, guint half, double radius)
{
    const Vec2 chord = chord_of(graph, half);
    if (graph_is_line(graph, half / 2))
        return vec2_scale(chord, radius / vec2_length(chord));

    const Piece *forward = graph_piece(graph, half / 2);
    const Piece piece = half % 2 == 0 ? *forward : piece_reversed(forward);
    if (piece.kind == PIECE_ARC) {
        /* A chord of length r is off the tangent by the angle whose sine is r k / 2. */
        const double sine = radius * arc_curvature(&piece.arc) / 2;
        return vec2_scale(vec2_turn(piece.arc.direction, vec2(sqrt(1 - sine * sine), sine)),
                          radius);
    }

    const Cubic cubic = cubic_relative(&piece.cubic, piece.cubic.p[0], 1);
    return first_exit(&cubic, radius);
}

/* Grows with the angle from `first`, from 0 to 4, and is as precise as the angle itself. */
static double pseudo_angle(Vec2 v, Vec2 first)
{
    const Vec2 local = vec2_in_frame(v, first);
    const double along = local.x / (fabs(local.x) + fabs(local.y));
    return local.y >= 0 ? 1 - along : 3 + along;
}

static int compare_spokes(const void *a, const void *b)
{
    const Spoke *x = a, *y = b;
    return (x->angle > y->angle) - (x->angle < y->angle);
}

/* The shortest edge limits the circle. Spokes that it cannot tell apart are sorted again among
 * themselves, on a larger one. */
static void sort_spokes(const Graph *graph, Spoke *spokes, size_t n, Vec2 first)
{
    double radius = INFINITY;
    for (size_t i = 0; i < n; i++)
        radius = min2(radius, vec2_length(chord_of(graph, spokes[i].half)) / 2);
    for (size_t i = 0; i < n; i++) {
        spokes[i].exit = exit_point(graph, spokes[i].half, radius);
        spokes[i].angle = pseudo_angle(spokes[i].exit, first);
    }
    qsort(spokes, n, sizeof *spokes, compare_spokes);

    const double blur = BLUR_MARGINS * graph->margin;
    for (size_t from = 0, to = 1; from < n; from = to++) {
        while (to < n &&
               vec2_distance(spokes[to].exit, spokes[to - 1].exit) <= min2(blur, radius / 8))
            to++;
        if (to - from > 1 && to - from < n)
            sort_spokes(graph, spokes + from, to - from, vec2_negate(spokes[from].exit));
    }
}

/* The direction at the vertex, or zero if the edge may turn away from it at once. */
static Vec2 steady_tangent(const Graph *graph, guint half)
{
    const Vec2 chord = chord_of(graph, half);
    if (graph_is_line(graph, half / 2))
        return chord;

    const Piece *piece = graph_piece(graph, half / 2);
    const double size = vec2_max_abs(chord);
    if (size < STEADY_WELDS * graph->vertices.radius)
        return vec2(0, 0);
    if (piece->kind == PIECE_ARC)
        return vec2_scale(_cpml_arc_direction(&piece->arc, half % 2), half % 2 == 0 ? 1 : -1);

    const Vec2 handle =
        half % 2 == 0 ? cubic_leg(&piece->cubic, 0) : vec2_negate(cubic_leg(&piece->cubic, 2));
    return vec2_max_abs(handle) >= STEADY_HANDLE * size ? handle : vec2(0, 0);
}

/* Returns false if the tangents do not settle the order. */
static bool sort_by_tangents(const Graph *graph, Spoke *spokes, size_t n)
{
    double least = LINES_ANGLE;

    for (size_t i = 0; i < n; i++) {
        if (!graph_is_line(graph, spokes[i].half / 2))
            least = PLAIN_ANGLE;
        Spoke spoke = spokes[i];
        size_t place = i;
        spoke.angle = pseudo_angle(steady_tangent(graph, spoke.half), FIRST_DIRECTION);
        for (; place > 0 && spokes[place - 1].angle > spoke.angle; place--)
            spokes[place] = spokes[place - 1];
        spokes[place] = spoke;
    }
    for (size_t i = 0; i < n; i++)
        if (!((i > 0 ? spokes[i].angle - spokes[i - 1].angle
                     : spokes[0].angle + 4 - spokes[n - 1].angle) >= least))
            return false;
    return true;
}

static void sort_fan(const Graph *graph, guint *halves, guint n)
{
    Spoke few[PLAIN_DEGREE];
    g_autofree Spoke *many = n > PLAIN_DEGREE ? g_new(Spoke, n) : NULL;
    Spoke *spokes = many != NULL ? many : few;

    for (guint i = 0; i < n; i++)
        spokes[i].half = halves[i];
    if (n > PLAIN_DEGREE || !sort_by_tangents(graph, spokes, n))
        sort_spokes(graph, spokes, n, FIRST_DIRECTION);
    for (guint i = 0; i < n; i++)
        halves[i] = spokes[i].half;
}

Fans _cpml_fans_new(const Graph *graph)
{
    const guint n_vertices = graph->vertices.n, n_halves = 2 * graph->edges.n;
    guint *block = g_new0(guint, n_vertices + 1 + 2 * (size_t)n_halves);
    const Fans fans = {block, block + n_vertices + 1, block + n_vertices + 1 + n_halves};

    /* A counting sort: each count becomes the end of its fan, and falls to the start as it fills. */
    for (guint half = 0; half < n_halves; half++)
        fans.first[half_vertex(graph, half)]++;
    for (guint vertex = 0; vertex < n_vertices; vertex++)
        fans.first[vertex + 1] += fans.first[vertex];
    for (guint half = 0; half < n_halves; half++)
        fans.halves[--fans.first[half_vertex(graph, half)]] = half;

    for (guint vertex = 0; vertex < n_vertices; vertex++) {
        const guint degree = fans.first[vertex + 1] - fans.first[vertex];
        if (degree > 2)
            sort_fan(graph, fans.halves + fans.first[vertex], degree);
        progress_tick(graph->progress);
    }
    for (guint i = 0; i < n_halves; i++)
        fans.place[fans.halves[i]] = i;
    return fans;
}

static double edge_area(const Graph *graph, guint index, Vec2 origin, double *perimeter)
{
    const Edge *edge = graph_edge(graph, index);
    const Piece *pieces =
        edge->n_run > 0 ? &graph->sources[edge->source] : graph_piece(graph, index);
    double area = 0;

    for (const Piece *piece = pieces; piece < pieces + MAX(edge->n_run, 1); piece++) {
        area += _cpml_piece_area(piece, origin);
        *perimeter += vec2_max_abs(vec2_sub(piece_end(piece), piece_start(piece)));
        progress_tick(graph->progress);
    }
    return area;
}

/* Follows the face on the left of a half-edge, and returns whether it plainly has a negative area. */
static bool is_outer_face(const Graph *graph, const Fans *fans, guint start, guint8 *is_seen)
{
    const Vec2 origin = graph_point(graph, half_vertex(graph, start));
    double area = 0, perimeter = 0;

    for (guint half = start; !is_seen[half]; half = fans_before(graph, fans, half ^ 1)) {
        is_seen[half] = true;
        area += edge_area(graph, half / 2, origin, &perimeter) * (half % 2 == 0 ? 1 : -1);
    }
    return area < -BLUR_MARGINS * graph->margin * perimeter;
}

/* Only where edges part can their order be wrong, and lines leave no doubt about it. */
static bool has_fan_of_curves(const Graph *graph, const Fans *fans)
{
    for (guint half = 2 * graph->n_runs; half < 2 * graph->edges.n; half++) {
        const guint vertex = half_vertex(graph, half);
        if (!graph_is_line(graph, half / 2) && fans->first[vertex + 1] - fans->first[vertex] > 2)
            return true;
    }
    return false;
}

/* In the plane each part has two more vertices and faces than edges, and one face outside it. */
bool _cpml_fans_are_planar(const Graph *graph, const Fans *fans, guint n_parts)
{
    if (!has_fan_of_curves(graph, fans))
        return true;

    const guint n_edges = graph->edges.n;
    g_autofree guint8 *is_seen = g_new0(guint8, 2 * (size_t)n_edges + 1);
    guint n_vertices = 0, n_faces = 0, n_outer = 0;

    for (guint vertex = 0; vertex < graph->vertices.n; vertex++)
        n_vertices += fans->first[vertex] < fans->first[vertex + 1];
    for (guint half = 0; half < 2 * n_edges; half++) {
        if (!is_seen[half]) {
            n_faces++;
            n_outer += is_outer_face(graph, fans, half, is_seen);
        }
    }
    return n_vertices + n_faces == n_edges + 2 * n_parts && n_outer <= n_parts;
}

void _cpml_fans_clear(Fans *fans)
{
    g_free(fans->first);
}
