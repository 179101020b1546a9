/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Where two cubics touch, by subdivision with three ways out:
 *
 * - apart: a box or a band about one part's chord excludes the other;
 * - across: no tangent of one is parallel to a tangent of the other, so they cross once at most,
 *   and Newton's method finds where;
 * - side by side: both are graphs over one axis, and the gap between them is bounded directly.
 *   That bound is as small as the gap itself, so curves that coincide or nearly do are settled in
 *   a few steps, where bands alone would need parts shorter than the gap's square root.
 *
 * It is built for each back end for the sake of fused multiply-adds. */

#include "geom/intersect/contact-groups.h"

#include "math/roots.h"

/* From the chords' crossing Newton's method settles in about five steps. More means a crossing
 * too shallow for it, which subdivision takes over. */
#define NEWTON_STEPS 8

/* The error after a step is about that step squared, so one this small leaves only rounding. */
#define NEWTON_LAST_STEP 0x1p-28

/* Lining two graphs up costs as much as several halvings, which soon part chords that are further
 * from parallel than this. */
#define SIDE_BY_SIDE_ANGLE 0x1p-6

/* The steepest graph compared side by side: a steeper one would magnify rounding along the axis. */
#define MAX_SLOPE 2

typedef struct {
    Cubic cubic;
    double from, to; /* times on the whole curve */
} CubicPart;

static void search(Touches *touches, const CubicPart *a, const CubicPart *b);

static void add_touch(Touches *touches, const CubicPart *a, double u, const CubicPart *b, double v)
{
    _cpml_touches_add(touches, lerp(a->from, a->to, u), lerp(b->from, b->to, v));
}

static void split(const CubicPart *part, double t, CubicPart halves[2])
{
    const Vec2 *p = part->cubic.p;
    const Vec2 first = vec2_lerp(p[0], p[1], t), last = vec2_lerp(p[2], p[3], t);
    const Vec2 middle = vec2_lerp(p[1], p[2], t);
    const Vec2 before = vec2_lerp(first, middle, t), after = vec2_lerp(middle, last, t);
    const Vec2 cut = vec2_lerp(before, after, t);
    const double time = lerp(part->from, part->to, t);

    halves[0] = (CubicPart){{{p[0], first, before, cut}}, part->from, time};
    halves[1] = (CubicPart){{{cut, after, last, p[3]}}, time, part->to};
}

static Vec2 chord_of(const Cubic *cubic)
{
    return vec2_sub(cubic->p[3], cubic->p[0]);
}

/* The steps (u, v) along two directions that close the gap from the first to the second. */
static Vec2 solve_steps(Vec2 first, Vec2 second, Vec2 gap)
{
    return vec2_solve(first, vec2_negate(second), gap);
}

static bool find_crossing(Touches *touches, const CubicPart *part_a, const CubicPart *part_b)
{
    const Cubic *a = &part_a->cubic, *b = &part_b->cubic;
    const Hodograph ha = cubic_hodograph(a), hb = cubic_hodograph(b);
    const Vec2 offset = vec2_sub(b->p[0], a->p[0]);
    Vec2 t = solve_steps(chord_of(a), chord_of(b), offset);
    int n_escapes = 0;

    for (int i = 0; i < NEWTON_STEPS && n_escapes < 2; i++) {
        const Vec2 inside = {clamp(t.x, 0, 1), clamp(t.y, 0, 1)};
        const Vec2 gap = vec2_add(
            offset, vec2_sub(hodograph_travel(&hb, inside.y), hodograph_travel(&ha, inside.x)));
        const Vec2 step =
            solve_steps(hodograph_at(&ha, inside.x), hodograph_at(&hb, inside.y), gap);
        n_escapes += !vec2_equal(inside, t);
        t = vec2_along(inside, step, 1.0 / 3);

        if (fabs(step.x) + fabs(step.y) <= NEWTON_LAST_STEP) {
            t = vec2(clamp(t.x, 0, 1), clamp(t.y, 0, 1));
            if (vec2_max_abs(vec2_sub(cubic_point(a, t.x), cubic_point(b, t.y))) > touches->margin)
                return false;
            add_touch(touches, part_a, t.x, part_b, t.y);
            return true;
        }
    }
    return false;
}

/* A part as the graph of a function over an axis. */
typedef struct {
    CubicPart part; /* running along the axis, which may be backwards in time */
    Vec2 axis;
    double x[4];      /* of the control points */
    double slopes[2]; /* the least and the greatest */
} FunctionGraph;

static bool make_graph(const CubicPart *part, Vec2 origin, Vec2 axis, FunctionGraph *graph)
{
    *graph = (FunctionGraph){*part, axis, {0}, {MAX_SLOPE, -MAX_SLOPE}};
    if (vec2_dot(chord_of(&part->cubic), axis) < 0)
        graph->part = (CubicPart){cubic_reversed(&part->cubic), part->to, part->from};

    for (int i = 0; i < 3; i++) {
        const Vec2 leg = vec2_in_frame(cubic_leg(&graph->part.cubic, i), axis);
        if (!(fabs(leg.y) <= MAX_SLOPE * leg.x))
            return false;
        graph->slopes[0] = min2(leg.y / leg.x, graph->slopes[0]);
        graph->slopes[1] = max2(leg.y / leg.x, graph->slopes[1]);
    }
    for (int i = 0; i < 4; i++)
        graph->x[i] = vec2_dot(vec2_sub(graph->part.cubic.p[i], origin), axis);
    return graph->x[0] < graph->x[3];
}

static inline Slope scalar_cubic(const void *data, double t)
{
    const double *c = data;
    const double middle = lerp(c[1], c[2], t);
    const double before = lerp(lerp(c[0], c[1], t), middle, t);
    const double after = lerp(middle, lerp(c[2], c[3], t), t);
    return (Slope){lerp(before, after, t), 3 * (after - before)};
}

static double time_at_x(const FunctionGraph *graph, double x)
{
    const double c[] = {graph->x[0] - x, graph->x[1] - x, graph->x[2] - x, graph->x[3] - x};
    if (c[0] >= 0 || c[3] <= 0)
        return c[0] >= 0 ? 0 : 1;
    return bracketed_root(scalar_cubic, c, 0, 1, c[0], c[3]);
}

static CubicPart part_between(const FunctionGraph *graph, double x0, double x1)
{
    const CubicPart *part = &graph->part;
    const double t0 = time_at_x(graph, x0), t1 = time_at_x(graph, x1);
    return (CubicPart){_cpml_cubic_part(&part->cubic, t0, t1), lerp(part->from, part->to, t0),
                       lerp(part->from, part->to, t1)};
}

/* Over the same range of x, with D = A(t) - B(t), the height of A(t) above B is D.y - m D.x for
 * a slope m of B. That is linear in m and a Bézier in t, so eight numbers bound it. */
static Vec2 bound_gap(const Cubic *a, const Cubic *b, const FunctionGraph *graph_b)
{
    Vec2 range = {INFINITY, -INFINITY};
    for (int i = 0; i < 4; i++) {
        const Vec2 d = vec2_in_frame(vec2_sub(a->p[i], b->p[i]), graph_b->axis);
        for (int j = 0; j < 2; j++) {
            const double gap = d.y - graph_b->slopes[j] * d.x;
            range = vec2(min2(range.x, gap), max2(range.y, gap));
        }
    }
    return range;
}

static void compare_graphs(Touches *touches, const FunctionGraph *a, const FunctionGraph *b)
{
    const double x0 = max2(a->x[0], b->x[0]), x1 = min2(a->x[3], b->x[3]);
    const double margin = touches->margin, reach = TOUCH_MARGINS * margin;
    if (x1 < x0 - margin)
        return;

    const CubicPart part_a = part_between(a, x0, x1), part_b = part_between(b, x0, x1);
    const Vec2 gap = bound_gap(&part_a.cubic, &part_b.cubic, b);
    if (gap.x > margin || gap.y < -margin)
        return;
    if ((gap.x >= -reach && gap.y <= reach) || x1 - x0 <= margin / MAX_SLOPE) {
        add_touch(touches, &part_a, 0, &part_b, 0);
        add_touch(touches, &part_a, 1, &part_b, 1);
        return;
    }

    const double cuts[] = {x0, (x0 + x1) / 2, x1};
    for (int i = 0; i < 2; i++) {
        const CubicPart half_a = part_between(a, cuts[i], cuts[i + 1]);
        const CubicPart half_b = part_between(b, cuts[i], cuts[i + 1]);
        search(touches, &half_a, &half_b);
    }
}

static bool compare_side_by_side(Touches *touches, const CubicPart *a, const CubicPart *b)
{
    const Vec2 turn = vec2_in_frame(chord_of(&b->cubic), chord_of(&a->cubic));
    if (fabs(turn.y) > SIDE_BY_SIDE_ANGLE * fabs(turn.x))
        return false;

    const Vec2 origin = a->cubic.p[0], axis = vec2_unit(chord_of(&a->cubic));
    FunctionGraph graph_a, graph_b;

    if (!make_graph(b, origin, axis, &graph_b) || !make_graph(a, origin, axis, &graph_a))
        return false;
    compare_graphs(touches, &graph_a, &graph_b);
    return true;
}

static void search(Touches *touches, const CubicPart *a, const CubicPart *b)
{
    const double margin = touches->margin;
    const Box box_a = cubic_hull_box(&a->cubic), box_b = cubic_hull_box(&b->cubic);
    if (!box_overlaps(box_inflate(box_a, margin), box_b) ||
        cubic_band_excludes(&a->cubic, &b->cubic, margin) ||
        cubic_band_excludes(&b->cubic, &a->cubic, margin))
        return;

    const double size_a = vec2_max_abs(box_size(box_a)), size_b = vec2_max_abs(box_size(box_b));
    if (max2(size_a, size_b) <= margin / 2) {
        add_touch(touches, a, 0.5, b, 0.5);
        return;
    }
    if (cubics_run_across(&a->cubic, &b->cubic) && find_crossing(touches, a, b))
        return;
    if (compare_side_by_side(touches, a, b))
        return;

    CubicPart halves[2];
    split(size_a >= size_b ? a : b, 0.5, halves);
    for (int i = 0; i < 2; i++)
        search(touches, size_a >= size_b ? &halves[i] : a, size_a >= size_b ? b : &halves[i]);
}

void LANES_NAME(_cpml_touches_search_cubics)(Touches *touches)
{
    const CubicPart a = {touches->pieces[0].cubic, 0, 1}, b = {touches->pieces[1].cubic, 0, 1};
    search(touches, &a, &b);
}
