/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/hull/convex-polygon.h"

#include <stdlib.h>

/* Fewer new samples than this are not worth a sort. */
#define LEAST_BATCH 1024

/* The scale keeps the product in range. */
static bool turns_left(Vec2 a, Vec2 b, Vec2 c)
{
    const Vec2 first = vec2_sub(b, a), second = vec2_sub(c, b);
    const double scale = safe_scale(vec2_max_abs(first));
    return vec2_cross(vec2_scale(first, scale), vec2_scale(second, scale)) > 0;
}

/* Against the edge above or below the point, among those from one vertex to another. */
static bool is_inside_of(const ConvexPolygon *polygon, guint low, guint high, double sense,
                         Vec2 point)
{
    const HullSample *at = polygon->samples.at;
    while (high - low > 1) {
        const guint middle = low + (high - low) / 2;
        if (sense * at[middle].point.x <= sense * point.x)
            low = middle;
        else
            high = middle;
    }
    return turns_left(at[low].point, at[high % polygon->n_vertices].point, point);
}

bool _cpml_convex_polygon_holds(const ConvexPolygon *polygon, Vec2 point)
{
    const HullSample *at = polygon->samples.at;
    return polygon->n_vertices >= 3 && point.x > at[0].point.x &&
           point.x < at[polygon->rightmost].point.x &&
           is_inside_of(polygon, 0, polygon->rightmost, 1, point) &&
           is_inside_of(polygon, polygon->rightmost, polygon->n_vertices, -1, point);
}

void _cpml_convex_polygon_add(ConvexPolygon *polygon, HullSample sample)
{
    if (_cpml_convex_polygon_holds(polygon, sample.point))
        return;
    *flat_extend(&polygon->samples) = sample;
    if (polygon->samples.n > 2 * polygon->n_vertices + LEAST_BATCH)
        _cpml_convex_polygon_settle(polygon);
}

static int compare_samples(const void *first, const void *second)
{
    const Vec2 a = ((const HullSample *)first)->point, b = ((const HullSample *)second)->point;
    return a.x != b.x ? (a.x > b.x) - (a.x < b.x) : (a.y > b.y) - (a.y < b.y);
}

/* Takes the place of the vertices after the first `n_fixed` that it hides. Returns their count. */
static guint push_vertex(HullSample *vertices, guint n, guint n_fixed, const HullSample *sample)
{
    if (n > 0 && vec2_equal(vertices[n - 1].point, sample->point))
        return n;
    while (n > n_fixed && !turns_left(vertices[n - 2].point, vertices[n - 1].point, sample->point))
        n--;
    vertices[n] = *sample;
    return n + 1;
}

/* Andrew's monotone chain. */
void _cpml_convex_polygon_settle(ConvexPolygon *polygon)
{
    HullSample *sorted = polygon->samples.at;
    const guint n_sorted = polygon->samples.n;
    if (n_sorted == 0)
        return;
    qsort(sorted, n_sorted, sizeof *sorted, compare_samples);

    HullSample *vertices = g_new(HullSample, 2 * (size_t)n_sorted);
    guint n = 0;
    for (guint i = 0; i < n_sorted; i++)
        n = push_vertex(vertices, n, 1, &sorted[i]);
    polygon->rightmost = n - 1;
    for (guint i = n_sorted; i-- > 0;)
        n = push_vertex(vertices, n, polygon->rightmost + 1, &sorted[i]);

    g_free(sorted);
    polygon->samples.at = vertices;
    polygon->samples.room = 2 * n_sorted;
    polygon->samples.n = polygon->n_vertices = n > 1 ? n - 1 : 1;
}
