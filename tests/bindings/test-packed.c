/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml.h"
#include "support/support.h"
#include "support/trace.h"

#include <string.h>

static cairo_path_t *unpack(const char *commands, const double *numbers, size_t n, GError **error)
{
    g_autoptr(GBytes) points = g_bytes_new(numbers, n * sizeof *numbers);

    return cpml_path_from_packed(commands, points, error);
}

static void assert_numbers(GBytes *points, const double *expected, size_t n)
{
    ck_assert_uint_eq(g_bytes_get_size(points), n * sizeof *expected);
    for (size_t i = 0; i < n; i++)
        assert_near(((const double *)g_bytes_get_data(points, NULL))[i], expected[i], 0);
}

START_TEST(any_path_comes_back_as_it_was)
{
    static const char odd[] = "Z L 1 2 R 3 4 5 6 Z Z C 7 8 9 10 11 12 M 13 14 M 15 16";
    g_autofree char *commands = NULL;
    g_autoptr(GBytes) points = cpml_path_pack(test_path(odd), &commands, NULL);

    ck_assert_str_eq(commands, "ZLAZZCMM");
    assert_numbers(points, (double[]){1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16}, 16);
    assert_path(keep_path(cpml_path_from_packed(commands, points, NULL)), odd, 0);
    assert_path(keep_path(unpack("", NULL, 0, NULL)), "", 0);
}
END_TEST

START_TEST(splines_meet_midway)
{
    const double numbers[] = {0, 0, 0, 6, 12, 6, 12, 0};

    assert_path(keep_path(unpack("MBQ", numbers, 8, NULL)), "M 0 0 C 0 4 2 6 6 6 C 10 6 12 4 12 0",
                1e-14);
    assert_path(keep_path(unpack("BBZ", numbers, 4, NULL)), "M 0 3 C 0 1 0 1 0 3 C 0 5 0 5 0 3 Z",
                1e-14);
    assert_path(keep_path(unpack("Q", numbers, 4, NULL)), "M 0 0 C 0 0 0 2 0 6", 1e-14);
}
END_TEST

START_TEST(bad_data_is_refused_with_its_place)
{
    static const struct {
        const char *commands, *message;
        size_t n;
    } cases[] = {{"Mx", "command 1: expected one of", 2},
                 {"ML", "need 32 bytes of points, not 24", 3},
                 {"M", "need 16 bytes of points, not 32", 4},
                 {"MB", "command 2: expected B", 4},
                 {"MLL", "point 2: ", 6}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        ck_assert_ptr_null(
            unpack(cases[i].commands, (double[]){0, 0, 1, 1, 2, NAN}, cases[i].n, &error));
        ck_assert_msg(strstr(error->message, cases[i].message) != NULL, "%s", error->message);
    }
}
END_TEST

/* The controls are random, so no point on the curve happens to be midway between two. */
START_TEST(whole_numbers_of_a_truetype_outline_come_back)
{
    static const char *const outlines[] = {"MBBQLQZ", "BBBBZ", "MLBQ", "MQQZ", "MZ"};
    static const size_t n_points[] = {8, 4, 5, 5, 1};

    for (int round = 0; round < n_rounds(500); round++) {
        const size_t which = (size_t)round % G_N_ELEMENTS(outlines), n = 2 * n_points[which];
        double numbers[16];
        g_autofree char *commands = NULL;

        for (size_t i = 0; i < n; i++)
            numbers[i] = random_int(-32768, 32767);

        g_autoptr(CpmlPath) path = unpack(outlines[which], numbers, n, NULL);
        g_autoptr(GBytes) points = cpml_path_pack_quadratics(path, NULL, &commands, NULL);

        ck_assert_str_eq(commands, outlines[which]);
        assert_numbers(points, numbers, n);
    }
}
END_TEST

START_TEST(a_contour_does_not_start_at_an_implied_point)
{
    g_autoptr(CpmlPath) path = cpml_path_from_svg("M2,4 Q4,4 4,0 H0 Q0,4 2,4 Z", NULL, NULL);
    g_autofree char *commands = NULL;
    g_autoptr(GBytes) points = cpml_path_pack_quadratics(path, NULL, &commands, NULL);

    ck_assert_str_eq(commands, "MLBQZ");
    assert_numbers(points, (double[]){4, 0, 0, 0, 0, 4, 4, 4, 4, 0}, 10);
}
END_TEST

START_TEST(curves_and_arcs_keep_the_tolerance)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();

    for (int round = 0; round < n_rounds(50); round++) {
        const double tolerance = pow(10, random_in(-3, 0));
        double numbers[14];
        g_autofree char *commands = NULL;

        for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
            numbers[i] = random_in(-50, 50);
        cpml_options_set_tolerance(options, tolerance);

        g_autoptr(CpmlPath) path = unpack("MCALZ", numbers, G_N_ELEMENTS(numbers), NULL);
        g_autoptr(GBytes) points = cpml_path_pack_quadratics(path, options, &commands, NULL);
        g_autoptr(CpmlPath) splines = cpml_path_from_packed(commands, points, NULL);

        ck_assert_ptr_null(strpbrk(commands, "CA"));
        assert_near(path_separation(path, splines, tolerance / 100), 0, 1.02 * tolerance);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, any_path_comes_back_as_it_was);
    tcase_add_test(tcase, splines_meet_midway);
    tcase_add_test(tcase, bad_data_is_refused_with_its_place);
    tcase_add_test(tcase, whole_numbers_of_a_truetype_outline_come_back);
    tcase_add_test(tcase, a_contour_does_not_start_at_an_implied_point);
    tcase_add_test(tcase, curves_and_arcs_keep_the_tolerance);
}
