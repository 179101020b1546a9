/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "cpml/cpml-patch.h"
#include "support/images.h"
#include "support/samples.h"

#define MOST 7

/* Red is u and green is v. */
static const double colors[] = {0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1};

static CpmlPatch *random_patch(int n_columns, int n_rows, double jitter, Placement placement)
{
    CpmlPair points[MOST * MOST];
    for (int row = 0; row < n_rows; row++) {
        for (int i = 0; i < n_columns; i++) {
            const Vec2 even = {(double)i / MAX(n_columns - 1, 1), (double)row / MAX(n_rows - 1, 1)};
            const Vec2 shift = {random_in(-1, 1), random_in(-1, 1)};
            const Vec2 point = place_point(placement, vec2_along(even, shift, jitter));
            points[row * n_columns + i] = (CpmlPair){point.x, point.y};
        }
    }
    return cpml_patch_new(points, (size_t)n_columns * (size_t)n_rows, (size_t)n_columns, NULL);
}

static double bernstein(size_t degree, size_t i, double t)
{
    const double n = (double)degree, k = (double)i;
    return round(tgamma(n + 1) / tgamma(k + 1) / tgamma(n - k + 1)) * pow(t, k) * pow(1 - t, n - k);
}

/* The definition, with (x, y) for (u, v). */
static void by_definition(const CpmlPair *at, CpmlPair *image, gpointer patch)
{
    size_t n_points = 0;
    const CpmlPair *points = cpml_patch_get_points(patch, &n_points);
    const size_t n_columns = cpml_patch_get_n_columns(patch), n = CLAMP(n_columns, 1, MOST);
    double along[MOST] = {0};
    Vec2 sum = {0, 0};

    for (size_t i = 0; i < n; i++)
        along[i] = bernstein(n - 1, i, at->x);
    for (size_t row = 0; row < n_points / n; row++) {
        const double across = bernstein(n_points / n - 1, row, at->y);
        for (size_t i = 0; i < n; i++) {
            const CpmlPair *p = &points[row * n + i];
            sum = vec2_along(sum, vec2(p->x - points->x, p->y - points->y), along[i] * across);
        }
    }
    *image = (CpmlPair){points->x + sum.x, points->y + sum.y};
}

static Vec2 derivative(const CpmlPatch *patch, double u, double v, int u_order, int v_order)
{
    CpmlVector result;
    cpml_patch_put_derivative(patch, u, v, u_order, v_order, &result);
    return vec2(result.x, result.y);
}

START_TEST(points_and_derivatives)
{
    const double h = 1e-6;
    for (int i = 0; i < n_rounds(300); i++) {
        g_autoptr(CpmlPatch) patch =
            random_patch(random_int(1, MOST), random_int(1, MOST), 1, UNIT_PLACEMENT);
        const double u = random_in(-0.1, 1.1), v = random_in(-0.1, 1.1);
        CpmlPair point, expected;
        cpml_patch_put_point(patch, u, v, &point);
        by_definition(&(CpmlPair){u, v}, &expected, patch);
        assert_xy(point, expected.x, expected.y, 1e-13);

        const int a = random_int(0, 2), b = random_int(0, 2);
        const Vec2 du =
            vec2_sub(derivative(patch, u + h, v, a, b), derivative(patch, u - h, v, a, b));
        const Vec2 dv =
            vec2_sub(derivative(patch, u, v + h, a, b), derivative(patch, u, v - h, a, b));
        assert_xy(derivative(patch, u, v, a + 1, b), du.x / (2 * h), du.y / (2 * h), 1e-4);
        assert_xy(derivative(patch, u, v, a, b + 1), dv.x / (2 * h), dv.y / (2 * h), 1e-4);
        assert_xy(derivative(patch, u, v, G_MAXINT, b), 0, 0, 0);
    }
}
END_TEST

START_TEST(quads)
{
    g_autoptr(CpmlPatch) patch = random_patch(3, 5, 1, UNIT_PLACEMENT);
    size_t n = 0;
    g_autofree CpmlPair *mesh = cpml_patch_to_quads(patch, 4, 2, &n, NULL);
    ck_assert_uint_eq(n, 15);
    for (int row = 0; row <= 2; row++) {
        for (int i = 0; i <= 4; i++) {
            CpmlPair expected;
            by_definition(&(CpmlPair){i / 4.0, row / 2.0}, &expected, patch);
            assert_xy(mesh[5 * row + i], expected.x, expected.y, 1e-14);
        }
    }
    const CpmlPair *points = cpml_patch_get_points(patch, &n);
    assert_xy(mesh[14], points[14].x, points[14].y, 0);
}
END_TEST

/* The colour that cairo paints at a point tells which (u, v) it put there. */
START_TEST(agrees_with_cairo)
{
    g_autoptr(CpmlPatch) patch =
        random_patch(2 + _i % 3, 2 + _i / 3, 0.15, (Placement){{60, 60}, 280});
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 400, 400);
    cairo_pattern_t *pattern = cairo_pattern_create_mesh();
    cairo_t *cr = cairo_create(surface);

    ck_assert(cpml_patch_to_mesh_pattern(patch, pattern, colors, NULL));
    cairo_set_source(cr, pattern);
    cairo_paint(cr);
    cairo_surface_flush(surface);

    const guint32 *pixels = (const void *)cairo_image_surface_get_data(surface);
    for (int i = 0; i < 200; i++) {
        const double u = random_in(0.02, 0.98), v = random_in(0.02, 0.98);
        CpmlPair point;
        cpml_patch_put_point(patch, u, v, &point);
        const guint32 pixel = pixels[400 * (int)point.y + (int)point.x];
        ck_assert_uint_eq(pixel >> 24, 255);

        /* A colour is good to one step, and a pixel takes it from anywhere within itself. */
        const double step = (vec2_length(derivative(patch, u, v, 1, 0)) +
                             vec2_length(derivative(patch, u, v, 0, 1))) /
                            255;
        const Vec2 painted =
            derivative(patch, ((pixel >> 16) & 255) / 255.0, ((pixel >> 8) & 255) / 255.0, 0, 0);
        assert_xy(painted, point.x, point.y, 1 + step);
    }
    cairo_destroy(cr);
    cairo_pattern_destroy(pattern);
    cairo_surface_destroy(surface);
}
END_TEST

START_TEST(warps_within_tolerance)
{
    const CpmlExtents unit = {1, {0, 0}, {1, 1}};
    g_autoptr(CpmlOptions) options = cpml_options_new();
    for (int i = 0; i < n_rounds(25); i++) {
        const Placement placement = sample_placement();
        g_autoptr(CpmlPatch) patch =
            random_patch(random_int(1, MOST), random_int(1, MOST), 0.6, placement);
        const cairo_path_t *path = i % 2
                                       ? test_path("M 0 0 L 1 0 L 1 1 R .5 .5 0 1 Z")
                                       : sample_glyph((char)random_int('A', 'P'), 1, vec2(0, 0.9));
        const double tolerance = placement.scale * random_magnitude(-4, -2);
        cpml_options_set_tolerance(options, tolerance);
        assert_image(keep_path(cpml_path_warp_patch(path, patch, &unit, options, NULL)), path,
                     by_definition, patch, tolerance);
    }
}
END_TEST

static cairo_path_t *through(const CpmlPatch *patch, const char *text)
{
    return keep_path(cpml_path_warp_patch(test_path(text), patch, NULL, NULL, NULL));
}

START_TEST(own_extents_go_onto_the_border)
{
    const CpmlPair arch[] = {{0, 0}, {3, -3}, {6, 0}, {0, 5}, {3, 5}, {6, 5}};
    g_autoptr(CpmlPatch) patch = cpml_patch_new(arch, 6, 3, NULL);
    assert_path(through(patch, "M 1e12 7 L 1000000000002 7 L 1000000000002 8 L 1e12 8 Z"),
                "M 0 0 C 2 -2 4 -2 6 0 L 6 5 L 0 5 Z", 1e-12);
    assert_path(through(patch, "M 1 1 L 1 2"), "M 3 -1.5 L 3 5", 1e-12);
    assert_path(through(patch, ""), "", 0);
}
END_TEST

static void assert_failed(bool succeeded, GError **error, int code, const char *word)
{
    ck_assert(!succeeded);
    assert_refusal(NULL, error, code, word);
}

START_TEST(refusals)
{
    static const CpmlPair zeros[257], bad[] = {{0, 0}, {1, NAN}};
    const int invalid = CPML_ERROR_INVALID_ARGUMENT;
    GError *error = NULL;
    size_t n = 0;

    assert_failed(cpml_patch_new(zeros, 5, 2, &error), &error, invalid, "rows");
    assert_failed(cpml_patch_new(NULL, 0, 0, &error), &error, invalid, "rows");
    assert_failed(cpml_patch_new(bad, 2, 2, &error), &error, invalid, "point 1");
    assert_failed(cpml_patch_new(zeros, 257, 1, &error), &error, CPML_ERROR_TOO_LARGE, "256");

    g_autoptr(CpmlPatch) wide = cpml_patch_new(zeros, 5, 5, NULL);
    g_autoptr(CpmlPatch) dot = cpml_patch_new(zeros, 1, 1, NULL);
    assert_failed(cpml_patch_to_quads(wide, 0, 1, &n, &error), &error, invalid, "step");
    assert_failed(cpml_patch_to_quads(wide, SIZE_MAX, 1, &n, &error), &error, CPML_ERROR_TOO_LARGE,
                  "limit");
    assert_refusal(cpml_path_warp_patch(test_path(""), wide, &(CpmlExtents){0}, NULL, &error),
                   &error, invalid, "undefined");
    assert_critical(derivative(wide, NAN, 0, 0, 0), "isfinite");

    cairo_pattern_t *mesh = cairo_pattern_create_mesh(), *solid = cairo_pattern_create_rgb(0, 0, 0);
    assert_failed(cpml_patch_to_mesh_pattern(wide, mesh, colors, &error), &error, invalid,
                  "most 4");
    assert_failed(cpml_patch_to_mesh_pattern(dot, solid, colors, &error), &error, invalid, "mesh");
    assert_failed(cpml_patch_to_mesh_pattern(dot, mesh, (const double[16]){[9] = NAN}, &error),
                  &error, invalid, "corner 2");
    ck_assert(cpml_patch_to_mesh_pattern(dot, mesh, colors, NULL));
    cairo_pattern_destroy(mesh);
    cairo_pattern_destroy(solid);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, points_and_derivatives);
    tcase_add_test(tcase, quads);
    tcase_add_loop_test(tcase, agrees_with_cairo, 0, 9);
    tcase_add_test(tcase, warps_within_tolerance);
    tcase_add_test(tcase, own_extents_go_onto_the_border);
    tcase_add_test(tcase, refusals);
}
