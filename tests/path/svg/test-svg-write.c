/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-svg.h"
#include "path/options.h"
#include "support/shapes.h"

#include <locale.h>

static const CpmlOptions keeping = {.keep_arcs = true};

static const struct {
    const char *path;
    int decimals;
    const char *text;
} writings[] = {
    {"", -1, ""},
    {"M 1 2 M 3 4 Z Z L 5 6 C 1 2 3 4 5 6 M 7 8", -1, "M 1 2 M 3 4 Z Z L 5 6 C 1 2 3 4 5 6 M 7 8"},
    {"Z L 1 2 L 3 4", -1, "M 1 2 L 3 4"},
    {"C 1 2 3 4 5 6", -1, "M 1 2 C 1 2 3 4 5 6"},
    {"R 1 2 3 4", -1, "M 1 2 L 3 4"},
    {"M -0 0.1 L 0.30000000000000004 -1e15", -1, "M 0 0.1 L 0.30000000000000004 -1000000000000000"},
    {"M 1e-6 1.5e-7 L 5e-324 -1e-300", -1, "M 0.000001 1.5e-7 L 5e-324 -1e-300"},
    {"M 5.684341886080802e-14 0", -1, "M 5.684341886080802e-14 0"}, /* 2^-44 */
    {"M -0.004 1.999 L 1.005 0.125", 2, "M 0 2 L 1 0.12"},
    {"M -0.5 100.4", 0, "M 0 100"},
    {"M 0.1 1e-300", G_MAXINT, "M 0.1 1e-300"},
    {"M 0 0 R 5 -5 10 0", -1, "M 0 0 A 5 5 0 0 1 10 0"},
    {"M 0 0 R 4 8 8 0", -1, "M 0 0 A 5 5 0 1 0 8 0"},
    {"M 0 0 R 10 0 0 0", -1, "M 0 0 A 5 5 0 0 1 10 0 A 5 5 0 0 1 0 0"},
    {"M 0 0 L 9 9 Z R 4 -2 8 0", 3, "M 0 0 L 9 9 Z A 5 5 0 0 1 8 0"},
    {"M 0 0 R 1 1 2 2", -1, "M 0 0 L 2 2"},
    {"M 0 0 R 0.01 0.01 0.02 0", 0, "M 0 0 L 0 0 L 0 0"},
};

START_TEST(writes_plain_text)
{
    g_autofree char *text =
        cpml_path_to_svg(test_path(writings[_i].path), writings[_i].decimals, NULL);
    ck_assert_str_eq(text, writings[_i].text);
}
END_TEST

static int count_significant(const char *number)
{
    int n = 0, n_to_last = 0;
    for (; *number != '\0' && *number != 'e'; number++) {
        n += g_ascii_isdigit(*number) && (n > 0 || *number != '0');
        if (*number >= '1' && *number <= '9')
            n_to_last = n;
    }
    return n_to_last;
}

static double through_printf(double value, char conversion, int precision)
{
    char format[16], text[400];
    g_snprintf(format, sizeof format, "%%.%d%c", precision, conversion);
    return g_ascii_strtod(g_ascii_formatd(text, sizeof text, format, value), NULL);
}

static void assert_number_survives(double value)
{
    cairo_path_data_t data[] = {{.header = {CAIRO_PATH_MOVE_TO, 2}}, {.point = {0, value}}};
    const cairo_path_t path = {CAIRO_STATUS_SUCCESS, data, 2};
    const int decimals = random_int(0, 25);
    g_autofree char *exact = cpml_path_to_svg(&path, -1, NULL);
    g_autofree char *rounded = cpml_path_to_svg(&path, decimals, NULL);
    cairo_path_t *back = cpml_path_from_svg(exact, NULL, NULL);
    const int n_digits = count_significant(exact);

    assert_near(back->data[1].point.y, value, 0);
    if (n_digits > 1)
        assert_near(through_printf(value, 'e', n_digits - 2) == value, 0, 0);
    if (n_digits > DBL_DIG && through_printf(value, 'e', n_digits - 1) == value) {
        char format[16], nearest[400];

        /* Of the decimals that read back it is the nearest, whose last digit tells it. */
        g_snprintf(format, sizeof format, "%%.%de", n_digits - 1);
        g_ascii_formatd(nearest, sizeof nearest, format, value);
        ck_assert_int_eq(exact[strcspn(exact, "e") - 1], nearest[strcspn(nearest, "e") - 1]);
    }
    assert_near(g_ascii_strtod(rounded + 4, NULL), through_printf(value, 'f', decimals), 0);
    cairo_path_destroy(back);
}

START_TEST(numbers_are_shortest_or_correctly_rounded)
{
    for (int exponent = -1074; exponent < 50; exponent++)
        assert_number_survives(ldexp(1, exponent));
    for (int round = 0; round < n_rounds(3000); round++) {
        assert_number_survives(ldexp(random_in(-1, 1), random_int(-1074, 49)));
        assert_number_survives(random_sign() * random_magnitude(-8, 15));
        assert_number_survives(random_int(-99999, 99999) / pow(10, random_int(0, 12)));
    }
}
END_TEST

static double random_sweep(void)
{
    switch (random_int(0, 3)) {
    case 0:
        return G_PI + random_sign() * random_magnitude(-17, 0);
    case 1:
        return 2 * G_PI - random_magnitude(-6, 0);
    case 2:
        return random_magnitude(-2, 0);
    default:
        return random_in(1, 6);
    }
}

START_TEST(arcs_stay_in_place_at_any_precision)
{
    for (int round = 0; round < n_rounds(1500); round++) {
        const int decimals = random_int(-1, 4);
        const double radius = random_magnitude(0, 3);
        const double limit = decimals < 0 ? 1e-12 * radius : 2 * pow(10, -decimals);
        const Arc arc = arc_from_angles(random_point(), radius, random_in(0, 7),
                                        random_sign() * random_sweep());
        const Piece piece = _cpml_piece_through(arc.from, arc.through, arc.to);
        Writer writer = writer_new(true, 0);
        _cpml_writer_chain(&writer, (Chain){&piece, 1, false});

        g_autofree char *text =
            cpml_path_to_svg(keep_path(_cpml_writer_finish(&writer, NULL)), decimals, NULL);
        g_auto(Shape) back;
        _cpml_shape_read(&back, keep_path(cpml_path_from_svg(text, &keeping, NULL)), NULL);

        double length = 0;
        for (size_t i = 0; i < back.n_pieces; i++) {
            length += _cpml_piece_length(&back.pieces[i]);
            for (int j = 0; j <= 4; j++)
                assert_near_on(
                    &piece, _cpml_piece_distance(&piece, reference_point(&back.pieces[i], j / 4.0)),
                    0, limit);
        }
        assert_near_on(&piece, length, _cpml_piece_length(&piece), 2 * G_PI * limit);
    }
}
END_TEST

/* Without a locale that has a decimal comma, this only repeats the check in the C locale. */
START_TEST(ignores_the_locale)
{
    static const char *const names[] = {"de_DE.UTF-8", "fr_FR.UTF-8", "it_IT.UTF-8"};
    const char *expected = "M 0.5 0.30000000000000004 L 1.5e-7 1234.25";
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (setlocale(LC_NUMERIC, names[i]) != NULL)
            break;

    g_autofree char *text =
        cpml_path_to_svg(keep_path(cpml_path_from_svg(expected, NULL, NULL)), -1, NULL);
    ck_assert_ptr_nonnull(setlocale(LC_NUMERIC, "C"));
    ck_assert_str_eq(text, expected);
}
END_TEST

static void assert_refused(const cairo_path_t *path, int decimals, CpmlError code)
{
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(cpml_path_to_svg(path, decimals, &error));
    ck_assert(g_error_matches(error, CPML_ERROR, (int)code));
}

START_TEST(refuses_bad_input)
{
    cairo_path_t *broken = test_path("M 0 0");
    broken->data[1].point.x = NAN;

    assert_refused(broken, -1, CPML_ERROR_INVALID_PATH);
    assert_refused(test_path("M 0 0"), -2, CPML_ERROR_INVALID_ARGUMENT);
    assert_refused(test_path("M 0 0 R 1e14 1e10 1e13 0"), -1, CPML_ERROR_TOO_LARGE);
    assert_critical(cpml_path_to_svg(NULL, -1, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, writes_plain_text, 0, G_N_ELEMENTS(writings));
    tcase_add_test(tcase, numbers_are_shortest_or_correctly_rounded);
    tcase_add_test(tcase, arcs_stay_in_place_at_any_precision);
    tcase_add_test(tcase, ignores_the_locale);
    tcase_add_test(tcase, refuses_bad_input);
}
