/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "cpml/cpml-flatten.h"
#include "cpml/cpml-segment.h"
#include "cpml/cpml-simplify.h"
#include "support/samples.h"
#include "support/trace.h"

/* How finely the truth is traced, as a part of the tolerance. */
#define PRECISION 0.01

static CpmlOptions *options_with(double tolerance, gboolean keep_arcs)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_keep_arcs(options, keep_arcs);
    return options;
}

static cairo_path_t *flattened(const cairo_path_t *path, double tolerance)
{
    g_autoptr(CpmlOptions) options = options_with(tolerance, FALSE);
    return keep_path(cpml_path_flatten(path, options, NULL));
}

/* Without those of no length. */
static GArray *drawn_pieces(const cairo_path_t *path)
{
    GArray *pieces = path_pieces(path);
    for (guint i = pieces->len; i-- > 0;)
        if (reference_size(&g_array_index(pieces, Piece, i)) == 0)
            g_array_remove_index(pieces, i);
    return pieces;
}

static int count_pieces(const cairo_path_t *path)
{
    g_autoptr(GArray) pieces = drawn_pieces(path);
    return (int)pieces->len;
}

/* Of one subpath; at its seam too, if it ends where it starts. */
static int count_corners(const cairo_path_t *path)
{
    g_autoptr(GArray) pieces = drawn_pieces(path);
    int n = 0;
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *before = &g_array_index(pieces, Piece, i);
        const Piece *after = &g_array_index(pieces, Piece, (i + 1) % pieces->len);
        n += vec2_equal(piece_end(before), piece_start(after)) &&
             vec2_distance(vec2_unit(reference_derivative(before, 1)),
                           vec2_unit(reference_derivative(after, 0))) > 1e-6;
    }
    return n;
}

static bool has_vertex(const cairo_path_t *path, Vec2 vertex)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    bool found = false;
    for (guint i = 0; i < pieces->len; i++)
        found |= vec2_equal(piece_end(&g_array_index(pieces, Piece, i)), vertex);
    return found;
}

/* Also checks what holds for every result. */
static cairo_path_t *simplified(const cairo_path_t *path, double tolerance)
{
    g_autoptr(CpmlOptions) options = options_with(tolerance, TRUE);
    cairo_path_t *result = keep_path(cpml_path_simplify(path, options, NULL));
    const double error = path_separation(path, result, PRECISION * tolerance) / tolerance;
    ck_assert_msg(error <= 1 + 2 * PRECISION, "%g tolerances: %.2000s", error,
                  describe_case(path, options));
    ck_assert_int_le(count_pieces(result), count_pieces(path));
    ck_assert_int_eq(count_primitives(result, CPML_ARC), count_primitives(path, CPML_ARC));

    g_autoptr(GArray) pieces = path_pieces(result);
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        assert_at_most_on(piece, reference_size(piece), 8 * reference_length(piece, 0, 1));
    }
    return result;
}

typedef Vec2 (*Plot)(double t);

/* Each vertex is moved by up to `noise`, then rounded to the grid if that is not 0. */
static cairo_path_t *plot(Plot curve, int n, bool is_closed, double noise, double grid)
{
    g_autofree Piece *lines = g_new(Piece, (gsize)n + 1);
    Vec2 previous = {0, 0};
    for (int i = 0; i <= n - is_closed; i++) {
        Vec2 point = vec2_along(curve((double)i / n), random_direction(), random_in(0, 1) * noise);
        if (grid > 0)
            point = vec2(round(point.x / grid) * grid, round(point.y / grid) * grid);
        lines[i] = piece_line(previous, point);
        previous = point;
    }
    return sample_of_pieces(lines + 1, (size_t)(n - is_closed), is_closed);
}

static Vec2 sine(double t)
{
    return vec2(200 * G_PI * t, 100 * sin(2 * G_PI * t));
}

static Vec2 oval(double t)
{
    return vec2(60 * cos(2 * G_PI * t + 1), 25 * sin(2 * G_PI * t + 1));
}

/* Corners at t = 1/8, 3/8, 5/8 and 7/8. */
static Vec2 box(double t)
{
    const Vec2 ray = vec2_from_angle(2 * G_PI * t);
    return vec2_scale(ray, 50 / vec2_max_abs(ray));
}

/* A corner at t = 1/2. */
static Vec2 arches(double t)
{
    return vec2(200 * t, 30 * fabs(sin(2 * G_PI * t)));
}

static Vec2 half_noisy_sine(double t)
{
    return vec2_along(sine(t), random_direction(), t < 0.25 ? random_in(0, 0.05) : 0);
}

static Vec2 hairpins(double t)
{
    return vec2(100 * sin(7 * G_PI * t), 0.01 * t);
}

static Vec2 spot(G_GNUC_UNUSED double t)
{
    return vec2(3, 4);
}

START_TEST(a_sine_takes_few_smooth_cubics)
{
    const struct {
        int n;
        double noise, grid;
    } cases[] = {
        {1999, 0, 0}, {1999, 0, 1.0 / 256}, {1999, 0.05, 0}, {200, 0.03, 0}, {20000, 0.05, 0}};
    const cairo_path_t *result =
        simplified(plot(sine, cases[_i].n, false, cases[_i].noise, cases[_i].grid), 0.1);
    ck_assert_int_le(count_pieces(result), 8);
    ck_assert_int_eq(count_corners(result), 0);
}
END_TEST

START_TEST(noise_in_one_part_makes_no_corners)
{
    const cairo_path_t *result = simplified(plot(half_noisy_sine, 8000, false, 0, 0), 0.1);
    ck_assert_int_le(count_pieces(result), 8);
    ck_assert_int_eq(count_corners(result), 0);
}
END_TEST

START_TEST(a_seam_is_smooth)
{
    const cairo_path_t *result = simplified(plot(oval, 500, true, 0.02 * _i, 0), 0.1);
    ck_assert_int_le(count_pieces(result), 8);
    ck_assert_int_eq(count_corners(result), 0);
    ck_assert_int_eq(count_primitives(result, CAIRO_PATH_CLOSE_PATH), 1);
}
END_TEST

START_TEST(a_staircase_of_pixels_is_smoothed)
{
    const cairo_path_t *result = simplified(plot(oval, 4000, true, 0, 1), 1 + 0.5 * _i);
    ck_assert_int_le(count_pieces(result), 8);
    ck_assert_int_eq(count_corners(result), 0);
}
END_TEST

/* The staircase around the pixels whose centres are in a half disc on a rectangle: a D. */
static cairo_path_t *traced_d(int radius, int width)
{
    g_autoptr(GString) text = g_string_new("M 0 0");
    for (int y = 0, before = 0; y < 2 * radius; y++) {
        const int x = width + (int)lround(sqrt(square(radius) - square(y + 0.5 - radius)));
        if (x != before)
            g_string_append_printf(text, " L %d %d L %d %d", before, y, x, y);
        before = x;
        if (y + 1 == 2 * radius)
            g_string_append_printf(text, " L %d %d L 0 %d Z", x, y + 1, y + 1);
    }
    return test_path(text->str);
}

START_TEST(a_small_trace_keeps_only_its_true_corners)
{
    for (int radius = 8; radius <= 40; radius++) {
        const cairo_path_t *result = simplified(traced_d(radius, 2 * radius), 1);
        ck_assert_msg(count_corners(result) == 2 && count_pieces(result) <= 8, "radius %d: %s",
                      radius, describe_case(result, NULL));
        ck_assert(has_vertex(result, vec2(0, 0)) && has_vertex(result, vec2(0, 2 * radius)));
    }
}
END_TEST

/* As marching squares draws it: every vertex is cut off, half a pixel to either side. */
START_TEST(a_trace_with_diagonals_keeps_only_its_true_corners)
{
    for (int radius = 8; radius <= 40; radius++) {
        g_autoptr(GArray) edges = drawn_pieces(traced_d(radius, 2 * radius));
        g_autoptr(GString) text = g_string_new("");
        for (guint i = 0; i < 2 * edges->len; i++) {
            const Line edge = g_array_index(edges, Piece, i / 2).line;
            const Vec2 way = vec2_unit(vec2_sub(edge.to, edge.from));
            const Vec2 at =
                i % 2 == 0 ? vec2_along(edge.from, way, 0.5) : vec2_along(edge.to, way, -0.5);
            g_string_append_printf(text, "%c %d %d ", i == 0 ? 'M' : 'L', (int)(2 * at.x),
                                   (int)(2 * at.y));
        }
        ck_assert_int_eq(count_corners(simplified(test_path(g_string_append(text, "Z")->str), 2)),
                         2);
    }
}
END_TEST

START_TEST(cairo_s_flattening_is_undone)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    cairo_arc(cr, 0, 0, 10 << _i, 0, 2 * G_PI);
    cairo_close_path(cr);
    const cairo_path_t *result = simplified(keep_path(cairo_copy_path_flat(cr)), 0.2);
    ck_assert_int_le(count_pieces(result), 5);
    ck_assert_int_eq(count_corners(result), 0);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}
END_TEST

START_TEST(corners_stay)
{
    const cairo_path_t *result = simplified(plot(arches, 1000, false, 0, 0), 0.1);
    ck_assert_int_eq(count_corners(result), 1);
    ck_assert(has_vertex(result, arches(0.5)) && has_vertex(result, arches(1)));
    ck_assert_int_eq(count_corners(simplified(plot(arches, 1000, false, 0.03, 0), 0.1)), 1);

    const char *polygons[] = {
        "M 0 0 L 100 0 L 100 50 L 0 50 Z", "M 0 0 L 100 0 L 100 .01 L 0 .01 Z",
        "M 0 0 L 10 0 L 20 1 L 30 4 L 30 5 L 0 5 Z", "M 0 0 L 9 0 L 4 0 L 20 0"};
    for (size_t i = 0; i < G_N_ELEMENTS(polygons); i++)
        assert_path(simplified(test_path(polygons[i]), 0.1), polygons[i], 0);
}
END_TEST

START_TEST(straight_runs_are_lines)
{
    assert_path(simplified(plot(box, 400, true, 0, 0), 0.1),
                "M 50 50 L -50 50 L -50 -50 L 50 -50 Z", 1e-13);
    assert_path(simplified(plot(box, 400, true, 0.03, 0), 0.1),
                "M 50 50 L -50 50 L -50 -50 L 50 -50 Z", 0.03);
    assert_path(simplified(test_path("M 0 0 L 1 .01 C 2 0 3 0 4 0 L 4 0 L 9 0"), 0.1),
                "M 0 0 L 9 0", 0);

    const cairo_path_t *slot = test_path("M 0 0 L 100 0 R 110 10 100 20 L 0 20 R -10 10 0 0 Z");
    const cairo_path_t *result = simplified(flattened(slot, 0.01), 0.1);
    ck_assert_int_eq(count_primitives(result, CAIRO_PATH_LINE_TO), 2);
    ck_assert_int_le(count_pieces(result), 6);
    ck_assert_int_eq(count_corners(result), 0);
    ck_assert(has_vertex(result, vec2(100, 0)) && has_vertex(result, vec2(0, 20)));
}
END_TEST

START_TEST(a_split_cubic_comes_back)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const CubicFamily families[] = {CUBIC_GENERAL, CUBIC_LOOP, CUBIC_RETRACTED};
        const Piece whole = piece_cubic(random_cubic(families[round % 3], UNIT_PLACEMENT));
        const int n = random_int(2, 40);
        Piece parts[40];
        for (int i = 0; i < n; i++)
            parts[i] = reference_part(&whole, pow((double)i / n, 1.3), pow((i + 1.0) / n, 1.3));
        const cairo_path_t *result = simplified(sample_of_pieces(parts, (size_t)n, false), 1e-4);
        assert_near_on(&whole, count_pieces(result), 1, 0);
    }
}
END_TEST

START_TEST(arcs_follow_keep_arcs)
{
    const char *text = "M 0 0 L 10 0 R 15 5 10 10 L 0 10 Z";
    assert_path(simplified(test_path(text), 0.01), text, 0);

    g_autoptr(CpmlOptions) options = options_with(0.01, FALSE);
    const cairo_path_t *result = keep_path(cpml_path_simplify(test_path(text), options, NULL));
    ck_assert_int_eq(count_primitives(result, CPML_ARC), 0);
    ck_assert_int_le(count_pieces(result), 5);
    assert_near(path_separation(test_path(text), result, 1e-4), 0, 0.0102);
}
END_TEST

START_TEST(folds_and_noise_keep_the_tolerance)
{
    ck_assert_int_le(count_pieces(simplified(plot(hairpins, 700, false, 0, 0), 0.1)), 8);
    for (int i = 0; i < 6; i++) {
        simplified(plot(spot, 150, i % 2, ldexp(0.03, i), 0), 0.1);
        simplified(plot(oval, 300, i % 2, ldexp(0.03, i), 0), 0.1);
    }
}
END_TEST

START_TEST(awkward_paths_keep_the_tolerance)
{
    simplified(test_path("M 0 0 C 1e-200 0 1e-200 1e-200 0 1e-200 L -1e-200 0 Z"), 1e100);
    for (int round = 0; round < n_rounds(100); round++) {
        const Placement placement = sample_placement();
        const cairo_path_t *path = sample_chain(placement, round % 2);
        const double tolerance = placement.scale * random_magnitude(-3, 0.5);
        simplified(path, tolerance);
        simplified(flattened(path, tolerance * random_magnitude(-1.5, 0.3)), tolerance);
    }
}
END_TEST

START_TEST(degenerate_and_bad_input)
{
    const char *kept[] = {"", "M 1 1 L 1 1", "M 1 1 Z", "M 0 0 L 1 0 Z M 5 5 L 6 6"};
    for (size_t i = 0; i < G_N_ELEMENTS(kept); i++)
        assert_path(keep_path(cpml_path_simplify(test_path(kept[i]), NULL, NULL)), kept[i], 0);

    GError *error = NULL;
    g_autoptr(CpmlOptions) options = options_with(DBL_MAX, FALSE);
    cairo_path_t *path = test_path("M 0 0 L 1 5 L 2 0");
    assert_path(keep_path(cpml_path_simplify(path, options, NULL)), "M 0 0 L 2 0", 0);
    cpml_options_set_tolerance(options, 1e-20);
    assert_refusal(cpml_path_simplify(path, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "finest");
    path->data[3].point.x = NAN;
    assert_refusal(cpml_path_simplify(path, NULL, &error), &error, CPML_ERROR_INVALID_PATH, "item");
    assert_critical(cpml_path_simplify(NULL, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, a_sine_takes_few_smooth_cubics, 0, 5);
    tcase_add_test(tcase, noise_in_one_part_makes_no_corners);
    tcase_add_loop_test(tcase, a_seam_is_smooth, 0, 3);
    tcase_add_loop_test(tcase, cairo_s_flattening_is_undone, 0, 5);
    tcase_add_loop_test(tcase, a_staircase_of_pixels_is_smoothed, 0, 3);
    tcase_add_test(tcase, a_small_trace_keeps_only_its_true_corners);
    tcase_add_test(tcase, a_trace_with_diagonals_keeps_only_its_true_corners);
    tcase_add_test(tcase, corners_stay);
    tcase_add_test(tcase, straight_runs_are_lines);
    tcase_add_test(tcase, a_split_cubic_comes_back);
    tcase_add_test(tcase, arcs_follow_keep_arcs);
    tcase_add_test(tcase, folds_and_noise_keep_the_tolerance);
    tcase_add_test(tcase, awkward_paths_keep_the_tolerance);
    tcase_add_test(tcase, degenerate_and_bad_input);
}
