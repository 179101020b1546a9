/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the region suites share: plain shapes, and brute-force judges of a result. */

#ifndef CPML_TESTS_REGION_REGIONS_H
#define CPML_TESTS_REGION_REGIONS_H

#include "cpml/cpml-error.h"
#include "cpml/cpml-region.h"
#include "cpml/cpml-segment.h"
#include "region/growth/growth.h"
#include "support/raster.h"
#include "support/samples.h"
#include "support/trace.h"

#include <stdlib.h>
#include <string.h>

/* Traces are this much finer than the tolerance, and a probe allows for their error on top of it. */
#define FINENESS 16
#define SLACK (1 + 4.0 / FINENESS)
#define N_PROBES 150

#define SQUARE "M 0 0 L 4 0 L 4 4 L 0 4 Z "
#define DISC "M 2 0 R 0 2 -2 0 R 0 -2 2 0 Z "
#define LEAF "M 0 0 C 1 -3 2 -3 3 0 C 2 3 1 3 0 0 Z " /* between y = +-x (3 - x); its area is 9 */

static inline CpmlOptions *new_options(double tolerance, cairo_fill_rule_t rule, bool keep_arcs)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_fill_rule(options, rule);
    cpml_options_set_keep_arcs(options, keep_arcs);
    return options;
}

static inline cairo_fill_rule_t random_rule(void)
{
    return random_int(0, 1) ? CAIRO_FILL_RULE_WINDING : CAIRO_FILL_RULE_EVEN_ODD;
}

static inline cairo_path_t *joined(const cairo_path_t *a, const cairo_path_t *b)
{
    cairo_path_t *path = calloc(1, sizeof *path);
    const int n = a->num_data + b->num_data;
    if (path == NULL || (path->data = calloc((size_t)n + 1, sizeof *path->data)) == NULL)
        abort();
    for (int i = 0; i < n; i++)
        path->data[i] = i < a->num_data ? a->data[i] : b->data[i - a->num_data];
    path->num_data = n;
    return keep_path(path);
}

/* Turned about (0, 0) by a unit vector, then placed. */
static inline cairo_path_t *placed(const cairo_path_t *source, Placement placement, Vec2 turn)
{
    cairo_path_t *path = joined(source, test_path(""));
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        for (int k = i + 1; k < i + path->data[i].header.length; k++) {
            const double x = path->data[k].point.x, y = path->data[k].point.y;
            const Vec2 point =
                place_point(placement, vec2(turn.x * x - turn.y * y, turn.y * x + turn.x * y));
            path->data[k].point.x = point.x;
            path->data[k].point.y = point.y;
        }
    }
    return path;
}

static inline cairo_path_t *moved(const cairo_path_t *path, Vec2 by)
{
    return placed(path, (Placement){by, 1}, vec2(1, 0));
}

/* Mirrored in the x axis, so that every contour runs the other way. */
static inline cairo_path_t *mirrored(const cairo_path_t *source)
{
    cairo_path_t *path = joined(source, test_path(""));
    for (int i = 0; i < path->num_data; i += path->data[i].header.length)
        for (int k = i + 1; k < i + path->data[i].header.length; k++)
            path->data[k].point.y *= -1;
    return path;
}

/* Green's integral about the first point, by three-point Gauss rules: exact for lines and cubics,
 * and good to 1e-12 for arcs. */
static inline double area_of(const cairo_path_t *path)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    double area = 0;
    for (guint i = 0; i < pieces->len; i++) {
        const Vec2 origin = piece_start(&g_array_index(pieces, Piece, 0));
        const Piece *piece = &g_array_index(pieces, Piece, i);
        const int n = piece->kind == PIECE_ARC ? 64 : 1;
        for (int panel = 0; panel < n; panel++) {
            for (int node = -1; node <= 1; node++) {
                const double t = (panel + 0.5 + node * sqrt(0.15)) / n;
                area += vec2_cross(vec2_sub(reference_point(piece, t), origin),
                                   reference_derivative(piece, t)) *
                        (node == 0 ? 8 : 5) / (36 * n);
            }
        }
    }
    return area;
}

static inline int count_contours(const cairo_path_t *path)
{
    return count_primitives(path, CAIRO_PATH_CLOSE_PATH);
}

/* A close counts where it draws a line. */
static inline int count_pieces(const cairo_path_t *path)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    int n = 0;
    for (guint i = 0; i < pieces->len; i++)
        n += reference_size(&g_array_index(pieces, Piece, i)) > 0;
    return n;
}

/* One call of the library, kept for a failure's message. */
typedef struct {
    const char *name;
    double argument; /* the operation or the distance */
    const cairo_path_t *path, *path2;
    const CpmlOptions *options;
    const cairo_path_t *result;
} Call;

/* Whole paths are too long for Check's message. */
static inline void print_call(const Call *call)
{
    g_printerr("%s %.17g, fill rule %d, %s\n", call->name, call->argument,
               cpml_options_get_fill_rule(call->options), describe_case(call->path, call->options));
    if (call->path2 != NULL)
        g_printerr("  with%s\n", describe_case(call->path2, NULL));
    if (call->result != NULL)
        g_printerr("  gave%s\n", describe_case(call->result, NULL));
}

#define require(call, condition, ...)                                                              \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            print_call(call);                                                                      \
            ck_abort_msg(__VA_ARGS__);                                                             \
        }                                                                                          \
    } while (0)

static inline Call finish_call(Call call, cairo_path_t *result, GError *const *error)
{
    require(&call, result != NULL, "refused: %s", (*error)->message);
    call.result = keep_path(result);
    require(&call, count_primitives(result, CAIRO_PATH_MOVE_TO) == count_contours(result),
            "a contour is open");
    require(&call,
            cpml_options_get_keep_arcs(call.options) || count_primitives(result, CPML_ARC) == 0,
            "arcs without keep_arcs");
    return call;
}

static inline Call combine(const cairo_path_t *a, const cairo_path_t *b, CpmlPathOp op,
                           const CpmlOptions *options)
{
    GError *error = NULL;
    return finish_call((Call){"combine", op, a, b, options, NULL},
                       cpml_path_combine(a, b, op, options, &error), &error);
}

static inline Call clean(const cairo_path_t *path, const CpmlOptions *options)
{
    GError *error = NULL;
    return finish_call((Call){"clean", 0, path, NULL, options, NULL},
                       cpml_path_remove_overlaps(path, options, &error), &error);
}

/* Small shapes are seldom tangled, so half of the calls are told that they are. */
static inline Call grow(const cairo_path_t *path, double distance, const CpmlOptions *options)
{
    const bool is_tangled = distance != 0 && random_int(0, 1);
    GError *error = NULL;
    return finish_call(
        (Call){is_tangled ? "grow as tangled" : "grow", distance, path, NULL, options, NULL},
        is_tangled ? _cpml_grow(path, distance, true, options, &error)
                   : cpml_path_grow(path, distance, options, &error),
        &error);
}

/* A negative count stands for any. */
static inline void assert_outcome(Call call, double area, double limit, int n_contours,
                                  int n_pieces)
{
    const cairo_path_t *result = call.result;
    require(&call, fabs(area_of(result) - area) <= limit, "the area is %.17g, not %.17g",
            area_of(result), area);
    require(&call, n_contours < 0 || count_contours(result) == n_contours, "%d contours, not %d",
            count_contours(result), n_contours);
    require(&call, n_pieces < 0 || count_pieces(result) == n_pieces, "%d pieces, not %d",
            count_pieces(result), n_pieces);
}

static inline void assert_empty(Call call)
{
    require(&call, call.result->num_data == 0, "the result is not empty");
}

static inline Trace *trace_for(const Call *call, const cairo_path_t *path)
{
    return trace_of_fill(path, cpml_options_get_tolerance(call->options) / FINENESS);
}

static inline bool is_filled(const Call *call, Trace *trace, Vec2 point)
{
    const int winding = trace_winding(trace, point);
    return cpml_options_get_fill_rule(call->options) == CAIRO_FILL_RULE_WINDING ? winding != 0
                                                                                : winding % 2 != 0;
}

/* A point that is `distance` from some place on the trace, along its normal or in any direction. */
static inline Vec2 point_beside(const Trace *trace, double distance)
{
    size_t n = 0;
    const Line *lines = trace_lines(trace, &n);
    if (n == 0)
        return vec2(0, 0);
    const Line line = lines[random_int(0, (int)n - 1)];
    const Vec2 along = vec2_sub(line.to, line.from);
    if (vec2_length(along) == 0 || random_int(0, 2) == 0)
        return vec2_along(line.from, random_direction(), distance);
    const Vec2 foot = vec2_lerp(line.from, line.to, random_in(0, 1));
    return vec2_along(foot, vec2(-along.y, along.x), random_sign() * distance / vec2_length(along));
}

static inline void assert_winding(const Call *call, Trace *result, Vec2 point, bool is_inside)
{
    const int winding = trace_winding(result, point);
    require(call, winding == is_inside, "the winding at %.17g %.17g is %d, not %d", point.x,
            point.y, winding, is_inside);
}

/* Contours that cross, and holes that run the wrong way, wind round something twice or backwards. */
static inline void assert_clean(const Call *call, Trace *result)
{
    const double tolerance = cpml_options_get_tolerance(call->options);
    for (int i = 0; i < N_PROBES; i++) {
        const Vec2 point = point_beside(result, tolerance * random_magnitude(-0.5, 1.5));
        if (trace_distance(result, point) > (SLACK - 1) * tolerance)
            assert_winding(call, result, point, trace_winding(result, point) > 0);
    }
}

static inline bool is_kept(CpmlPathOp op, bool in_first, bool in_second)
{
    const bool answers[] = {in_first || in_second, in_first && in_second, in_first && !in_second,
                            in_first != in_second};
    return answers[op];
}

/* Judges combine() or clean(), with a tolerance that is not automatic. */
static inline void assert_right_region(Call call)
{
    const double tolerance = cpml_options_get_tolerance(call.options);
    g_autoptr(Trace) a = trace_for(&call, call.path);
    g_autoptr(Trace) b = trace_for(&call, call.path2 != NULL ? call.path2 : test_path(""));
    g_autoptr(Trace) result = trace_for(&call, call.result);
    Trace *const traces[] = {a, b, result};

    assert_clean(&call, result);
    for (int i = 0; i < N_PROBES; i++) {
        const Vec2 point = point_beside(traces[i % 3], tolerance * random_magnitude(0, 1 + i % 4));
        if (min2(trace_distance(a, point), trace_distance(b, point)) > SLACK * tolerance)
            assert_winding(&call, result, point,
                           is_kept((CpmlPathOp)call.argument, is_filled(&call, a, point),
                                   is_filled(&call, b, point)));
    }
}

/* Positive outside. Every edge of the path must be on the region's border. */
static inline double signed_distance(const Call *call, Trace *source, Vec2 point)
{
    return (is_filled(call, source, point) ? -1 : 1) * trace_distance(source, point);
}

static inline void assert_distance_set(Call call)
{
    const double tolerance = cpml_options_get_tolerance(call.options), distance = call.argument;
    g_autoptr(Trace) source = trace_for(&call, call.path);
    g_autoptr(Trace) result = trace_for(&call, call.result);

    assert_clean(&call, result);
    for (int i = 0; i < N_PROBES; i++) {
        const double step = random_sign() * tolerance * random_magnitude(0, 1 + i % 3);
        const Vec2 point = point_beside(source, distance + step);
        const double excess = signed_distance(&call, source, point) - distance;
        if (fabs(excess) > SLACK * tolerance)
            assert_winding(&call, result, point, excess < 0);

        const Vec2 border = point_beside(result, 0);
        const double miss = signed_distance(&call, source, border) - distance;
        require(&call, call.result->num_data == 0 || fabs(miss) <= SLACK * tolerance,
                "%.17g %.17g is off by %g tolerances", border.x, border.y, miss / tolerance);
    }
}

#endif
