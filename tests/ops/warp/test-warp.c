/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-error.h"
#include "support/images.h"
#include "support/samples.h"

/* Defines a CpmlWarpFunc from two expressions in x, y and a parameter k. */
#define MAPPING(name, image_x, image_y)                                                            \
    static void name(const CpmlPair *point, CpmlPair *image, gpointer data)                        \
    {                                                                                              \
        G_GNUC_UNUSED const double x = point->x, y = point->y, k = *(const double *)data;          \
        *image = (CpmlPair){(image_x), (image_y)};                                                 \
    }

MAPPING(shear, x + (k * y), 2 * y + 1)
MAPPING(polar, (k * y) * cos(x), (k * y) * sin(x))
MAPPING(perspective, x / (1 + k * x), y / (1 + k * x))
MAPPING(wave, x, y + sin((k)*x))
MAPPING(single_wave, (float)x, (float)(y + sin(k * x)))
MAPPING(roof, x, y + fabs(x - k))
MAPPING(fold, square(x - k), y)
MAPPING(cusp, square(x - k), pow(x - k, 3) + y)
MAPPING(clamped, min2(x, k), y)
MAPPING(zigzag, x, y + fabs(remainder(x - k, 1)))
MAPPING(root, x, y + sqrt(fabs(x - k)))
MAPPING(bump, x, y + exp(-square((x - k) * 1000)))
MAPPING(constant, k, k)
MAPPING(step, x, y + (x > 0.3 ? k : 0))
MAPPING(hole, x, fabs(x - k) < 0.01 ? NAN : y)
MAPPING(pole, x, 1 / (x - k))
MAPPING(noise, x, y + k * random_in(0, 1))

static cairo_path_t *try_warp(const cairo_path_t *path, CpmlWarpFunc func, double k,
                              double tolerance, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    return cpml_path_warp(path, func, &k, options, error);
}

static cairo_path_t *warped(const char *text, CpmlWarpFunc func, double k, double tolerance)
{
    cairo_path_t *result = keep_path(try_warp(test_path(text), func, k, tolerance, NULL));
    if (tolerance > 0)
        assert_image(result, test_path(text), func, &k, tolerance);
    return result;
}

static int count_curves(const cairo_path_t *path)
{
    return count_primitives(path, CAIRO_PATH_CURVE_TO);
}

START_TEST(affine_maps_keep_the_primitives)
{
    assert_path(warped("M 0 0 L 1 0 C 5 3 -1 3 3 0 Z M 7 7 Z M 1 1 L 1 1", shear, 1, 0),
                "M 0 1 L 1 1 C 8 7 2 7 3 1 Z M 14 15 Z M 2 3 L 2 3", 1e-12);
    assert_path(warped("", shear, 1, 0), "", 0);
    assert_path(warped("M 0 0 C 1 2 3 4 5 0", constant, 0, 0), "M 0 0 L 0 0", 0);
    assert_path(warped("M 0 0 L 1 1 Z", constant, 3, 0), "M 3 3 L 3 3 Z", 0);
}
END_TEST

START_TEST(straight_images_are_lines)
{
    assert_path(warped("M 0 0 L 3 0 L 3 4 Z", perspective, 1, 0), "M 0 0 L .75 0 L .75 1 Z", 0);
    assert_path(warped("M 0 0 L 1 0", fold, 0.3, 0), "M .09 0 L 0 0 L .49 0", 1e-12);
    assert_path(warped("M 0 0 L 1 0", fold, 0.5, 0), "M .25 0 L 0 0 L .25 0", 1e-12);
    assert_path(warped("M 0 0 L 1 0", clamped, 0.3, 0), "M 0 0 L .3 0", 1e-9);
}
END_TEST

START_TEST(kinks_are_corners)
{
    assert_path(warped("M 0 0 L 1 0", roof, 0.5, 0), "M 0 .5 L .5 0 L 1 .5", 1e-9);
    for (int i = 0; i < n_rounds(100); i++) {
        const double k = random_in(0.001, 0.999);
        const cairo_path_t *result = warped("M 0 0 L 1 0", roof, k, 0);
        ck_assert_msg(result->num_data == 6, "%.17g: %s", k, describe_case(result, NULL));
        assert_xy(result->data[3].point, k, 0, 1e-9);
    }

    const cairo_path_t *teeth = warped("M 0 0 L 20 0", zigzag, 0.1, 1e-3);
    ck_assert_int_eq(count_primitives(teeth, CAIRO_PATH_LINE_TO), 41);
    ck_assert_int_eq(count_curves(teeth), 0);
    ck_assert_int_le(count_curves(warped("M 0 0 C 0 1 1 1 1 0", roof, 0.3, 1e-4)), 2);
    ck_assert_int_le(count_curves(warped("M 0 0 R 1 1 2 0", cusp, 0.7, 1e-3)), 8);
    ck_assert_int_le(count_curves(warped("M 0 0 L 1 0", root, 0.3, 1e-3)), 12);
}
END_TEST

START_TEST(few_smooth_pieces)
{
    /* A cubic follows a quarter of a circle to 2.7e-4 of its radius. */
    const cairo_path_t *circle = warped("M 0 1 L 6.283185307179586 1", polar, 1, 3e-4);
    ck_assert_int_le(count_curves(circle), 5);
    assert_near(sharpest_joint(circle), 0, 1e-9);

    const char *smooth = "M 0 0 L 2 0 C 2 0 3 0 4 1 C 5 2 6 2 6 2 L 9 2";
    assert_near(sharpest_joint(warped(smooth, wave, 1, 0.1)), 0, 1e-5);
    assert_near(sharpest_joint(warped(smooth, wave, 1, 1e-4)), 0, 1e-5);
    ck_assert_int_le(count_curves(warped("M 0 0 L 6.3 0", single_wave, 1, 1e-3)), 8);
}
END_TEST

START_TEST(closes_are_warped)
{
    const cairo_path_t *result = warped("M 0 2 L 0 1 L 1 1 L 1 2 Z", polar, 1, 1e-4);
    ck_assert_int_eq(count_primitives(result, CAIRO_PATH_CLOSE_PATH), 1);
    assert_xy(result->data[result->num_data - 2].point, 2, 0, 0);
}
END_TEST

START_TEST(automatic_tolerance_follows_the_result)
{
    const cairo_path_t *path = test_path("M 0 1 L 3 1");
    double scales[] = {1e-90, 1e-6, 1, 1e9};
    for (size_t i = 0; i < G_N_ELEMENTS(scales); i++) {
        const cairo_path_t *result = warped("M 0 1 L 3 1", polar, scales[i], 0);
        assert_image(result, path, polar, &scales[i], 1e-5 * hypot(2, 1) * scales[i]);
        ck_assert_int_le(count_curves(result), 4);
    }
}
END_TEST

START_TEST(fine_tolerances)
{
    g_autoptr(GArray) pieces =
        path_pieces(keep_path(try_warp(test_path("M 0 1 L 6 1"), polar, 1, 1e-11, NULL)));
    ck_assert_uint_le(pieces->len, 120);
    for (guint i = 0; i < pieces->len; i++)
        for (int k = 0; k < 20; k++)
            assert_near(vec2_length(reference_point(&g_array_index(pieces, Piece, i), k / 20.0)), 1,
                        1e-11);
}
END_TEST

START_TEST(narrow_features_are_found)
{
    for (int i = 0; i < n_rounds(20); i++) {
        const double k = random_in(0.1, 0.9);
        g_autoptr(Trace) trace = trace_of_path(warped("M 0 0 L 1 0", bump, k, 0), 1e-6);
        assert_near(trace_distance(trace, vec2(k, 1)), 0, 1.5e-5);
    }

    /* Zero at every even subdivision. */
    g_autoptr(Trace) trace = trace_of_path(warped("M 0 0 L 1 0", wave, 256 * G_PI, 0), 1e-3);
    assert_near(trace_length(trace), 512, 0.1);
}
END_TEST

typedef struct {
    Placement placement;
    double strength;
} Swirl;

static void swirl(const CpmlPair *point, CpmlPair *image, gpointer data)
{
    const Swirl *s = data;
    const Vec2 p =
        vec2_scale(vec2_sub(vec2(point->x, point->y), s->placement.origin), 1 / s->placement.scale);
    const Vec2 q = vec2_turn(p, vec2_from_angle(s->strength / (1 + vec2_squared(p))));
    const Vec2 placed = place_point(s->placement, q);
    *image = (CpmlPair){placed.x, placed.y};
}

START_TEST(random_chains)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    for (int i = 0; i < n_rounds(150); i++) {
        Swirl s = {sample_placement(), random_in(-4, 4)};
        const cairo_path_t *path = sample_chain(s.placement, i % 2);
        const double tolerance = s.placement.scale * random_magnitude(-4.5, -0.5);
        cpml_options_set_tolerance(options, tolerance);
        assert_image(keep_path(cpml_path_warp(path, swirl, &s, options, NULL)), path, swirl, &s,
                     tolerance);
    }
}
END_TEST

/* Nearly a whole circle, sheared by the swirl. One cubic with long handles can all but follow that. */
START_TEST(circles_little_larger_than_the_tolerance)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    for (int i = 0; i < n_rounds(1000); i++) {
        Swirl s = {{vec2_scale(random_direction(), 1000), 1000}, random_in(-2, 2)};
        const Piece arc = piece_arc(arc_from_angles(vec2(0, 0), 1, 0, random_in(4, 6.28)));
        const cairo_path_t *path = sample_of_pieces(&arc, 1, false);
        const double tolerance = random_in(0.2, 1.2);

        cpml_options_set_tolerance(options, tolerance);
        assert_image(keep_path(cpml_path_warp(path, swirl, &s, options, NULL)), path, swirl, &s,
                     tolerance);
    }
}
END_TEST

START_TEST(refusals)
{
    const cairo_path_t *line = test_path("M 0 0 L 1 0");
    GError *error = NULL;

    assert_refusal(try_warp(line, step, 1, 0, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "jumps at (0.3, 0)");
    warped("M 0 0 L 1 0", step, 5e-4, 1e-3);
    assert_refusal(try_warp(line, hole, 0.7, 0, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "not finite at (0.69");
    assert_refusal(try_warp(line, constant, 1e16, 0, &error), &error, CPML_ERROR_TOO_LARGE, "1e15");
    assert_refusal(try_warp(line, noise, 1e-4, 0, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "jumps");
    assert_refusal(try_warp(line, wave, 1e7, 0, &error), &error, CPML_ERROR_TOO_LARGE, "rough");
    assert_refusal(try_warp(line, pole, 0.3, 0, &error), &error, CPML_ERROR_TOO_LARGE, "(0.3, 0)");
    assert_refusal(try_warp(line, wave, 1, 1e-20, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "finest");
    assert_refusal(try_warp(test_path("M 0 0 L nan 0"), wave, 1, 0, &error), &error,
                   CPML_ERROR_INVALID_PATH, "item");
    assert_critical(cpml_path_warp(line, NULL, NULL, NULL, NULL), "func");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, affine_maps_keep_the_primitives);
    tcase_add_test(tcase, straight_images_are_lines);
    tcase_add_test(tcase, kinks_are_corners);
    tcase_add_test(tcase, few_smooth_pieces);
    tcase_add_test(tcase, closes_are_warped);
    tcase_add_test(tcase, automatic_tolerance_follows_the_result);
    tcase_add_test(tcase, fine_tolerances);
    tcase_add_test(tcase, narrow_features_are_found);
    tcase_add_test(tcase, random_chains);
    tcase_add_test(tcase, circles_little_larger_than_the_tolerance);
    tcase_add_test(tcase, refusals);
}
