/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The order of the edges round each vertex.
 *
 * Tangents cannot tell it, since edges may leave side by side. But edges that do not cross leave any
 * circle about the vertex in one and the same order, so they are compared where they leave a large
 * one. */

#include "region/graph.h"

#include "math/roots.h"

/* Angles start from this direction, which no drawing favours. */
#define FIRST_DIRECTION ((Vec2){0.8775825618903728, 0.479425538604203})

typedef struct {
    guint half;
    Vec2 exit; /* from the vertex */
    double angle;
} Spoke;

typedef struct {
    const Cubic *cubic;
    Vec2 center;
    double radius;
} Circle;

static inline Slope beyond_circle(const void *data, double t)
{
    const Circle *circle = data;
    const Vec2 spoke = vec2_sub(cubic_point(circle->cubic, t), circle->center);
    return (Slope){vec2_squared(spoke) - square(circle->radius),
                   2 * vec2_dot(spoke, cubic_derivative(circle->cubic, t))};
}

static Vec2 chord_of(const Graph *graph, guint half)
{
    return vec2_sub(graph_point(graph, half_vertex(graph, half ^ 1)),
                    graph_point(graph, half_vertex(graph, half)));
}

/* The radius is less than the chord. */
static Vec2 exit_point(const Graph *graph, guint half, double radius)
{
    const Piece *forward = graph_piece(graph, half / 2);
    const Vec2 chord = chord_of(graph, half);
    if (forward->kind == PIECE_LINE)
        return vec2_scale(chord, radius / vec2_length(chord));

    const Piece piece = half % 2 == 0 ? *forward : piece_reversed(forward);
    if (piece.kind == PIECE_ARC) {
        /* A chord of length r is off the tangent by the angle whose sine is r k / 2. */
        const double sine = radius * arc_curvature(&piece.arc) / 2;
        return vec2_scale(vec2_turn(piece.arc.direction, vec2(sqrt(1 - sine * sine), sine)),
                          radius);
    }

    const Cubic cubic = cubic_relative(&piece.cubic, piece.cubic.p[0], 1);
    const Circle circle = {&cubic, {0, 0}, radius};
    return cubic_point(
        &cubic, bracketed_root(beyond_circle, &circle, 0, 1, -radius, vec2_length(chord) - radius));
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

    const double blur = 8 * graph->margin;
    for (size_t from = 0, to = 1; from < n; from = to++) {
        while (to < n &&
               vec2_distance(spokes[to].exit, spokes[to - 1].exit) <= min2(blur, radius / 8))
            to++;
        if (to - from > 1 && to - from < n)
            sort_spokes(graph, spokes + from, to - from, vec2_negate(spokes[from].exit));
    }
}

static void sort_fan(const Graph *graph, guint *halves, guint n, GArray *scratch)
{
    g_array_set_size(scratch, n);
    Spoke *spokes = &g_array_index(scratch, Spoke, 0);

    for (guint i = 0; i < n; i++)
        spokes[i].half = halves[i];
    sort_spokes(graph, spokes, n, FIRST_DIRECTION);
    for (guint i = 0; i < n; i++)
        halves[i] = spokes[i].half;
}

Fans _cpml_fans_new(const Graph *graph)
{
    const guint n_vertices = graph->vertices->len, n_halves = 2 * graph->edges->len;
    guint *block = g_new0(guint, n_vertices + 1 + 2 * (size_t)n_halves);
    const Fans fans = {block, block + n_vertices + 1, block + n_vertices + 1 + n_halves};
    g_autoptr(GArray) scratch = g_array_new(FALSE, FALSE, sizeof(Spoke));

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
            sort_fan(graph, fans.halves + fans.first[vertex], degree, scratch);
    }
    for (guint i = 0; i < n_halves; i++)
        fans.place[fans.halves[i]] = i;
    return fans;
}

void _cpml_fans_clear(Fans *fans)
{
    g_free(fans->first);
}
