/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-svg.h"
#include "path/options.h"
#include "support/shapes.h"

#include <string.h>

static const CpmlOptions keeping = {.keep_arcs = true};

static cairo_path_t *read_svg(const char *text, const CpmlOptions *options)
{
    g_autoptr(GError) error = NULL;
    cairo_path_t *path = cpml_path_from_svg(text, options, &error);
    ck_assert_msg(path != NULL, "%.200s: %s", text, error->message);
    return keep_path(path);
}

static void assert_refused(const char *text, const CpmlOptions *options, CpmlError code,
                           const char *message)
{
    g_autoptr(GError) error = NULL;
    ck_assert_ptr_null(cpml_path_from_svg(text, options, &error));
    ck_assert_msg(strstr(error->message, message) != NULL, "%s", error->message);
    ck_assert(g_error_matches(error, CPML_ERROR, (int)code));
}

static const struct {
    const char *text, *path;
} readings[] = {
    {"", ""},
    {"\xEF\xBB\xBF \t\r\n\f", ""},
    {"M1 2 3 4 5 6", "M 1 2 L 3 4 L 5 6"},
    {"m1 2 3 4m1 1z", "M 1 2 L 4 6 M 5 7 Z"},
    {"M.5.5-1-1+2e2.0 1.,1.E+1 1e-1\n,\t00", "M 0.5 0.5 L -1 -1 L 200 0 L 1 10 L 0.1 0"},
    {"M1 1H2 3V4h1v1 1", "M 1 1 L 2 1 L 3 1 L 3 4 L 4 4 L 4 5 L 4 6"},
    {"M1 1L5 5zl1 0ZZ", "M 1 1 L 5 5 Z M 1 1 L 2 1 Z M 1 1 Z"},
    {"M0 0c1 1 2 1 3 0s2-1 3 0 1 1 2 2", "M 0 0 C 1 1 2 1 3 0 C 4 -1 5 -1 6 0 C 7 1 7 1 8 2"},
    {"M0 0Q3 3 6 0t6 0T18 0", "M 0 0 C 2 2 4 2 6 0 C 8 -2 10 -2 12 0 C 14 2 16 2 18 0"},
    {"M0 0Q3 3 6 0S7 7 9 0T12 0", "M 0 0 C 2 2 4 2 6 0 C 6 0 7 7 9 0 C 9 0 10 0 12 0"},
    {"M0 0C1 1 2 2 3 0ZS1 1 2 2", "M 0 0 C 1 1 2 2 3 0 Z M 0 0 C 0 0 1 1 2 2"},
    {"M0 0A5 5 0 0110 0", "M 0 0 R 5 -5 10 0"},
    {"M0 0a-5,5,33,1,0,10,0 5 5 0 00-10 0", "M 0 0 R 5 5 10 0 R 5 -5 0 0"},
    {"M0 0A5 5 0 0 1 8 0A5 5 0 1 1 0 0", "M 0 0 R 4 -2 8 0 R 4 8 0 0"},
    {"M0 0A1 1 0 0 1 10 0", "M 0 0 R 5 -5 10 0"},
    {"M0 0A5e-324 5e-324 0 0 1 10 0", "M 0 0 R 5 -5 10 0"},
    {"M.1 0A.1 .1 0 0 1 .3 0", "M 0.1 0 R 0.2 -0.1 0.3 0"},
    {"M0 0A0 5 0 0 1 10 0", "M 0 0 L 10 0"},
    {"M0 0A1e308 1e308 0 0 1 10 0", "M 0 0 L 10 0"},
    {"M0 0A1e300 1e-300 180 0 1 10 0", "M 0 0 L 10 0"},
    {"M0 0A1e-300 1e300 90 0 1 10 0", "M 0 0 L 10 0"},
    {"M1 1A5 5 0 1 1 1 1", "M 1 1"},
    {"M0 0A1 1 0 1 1 1e-300 0", "M 0 0 R 0 -2 1e-300 0"},
    {"M0 0A1 1 0 1 0 1e-300 0", "M 0 0 R -1 1 0 2 R 1 1 1e-300 0"},
};

START_TEST(reads_the_grammar)
{
    assert_path(read_svg(readings[_i].text, &keeping), readings[_i].path, 1e-14);
}
END_TEST

static const struct {
    const char *text, *message;
} mistakes[] = {
    {"L1 1", "line 1, column 1: expected a move (M or m), found 'L'"},
    {"\xEF\xBB\xBFM1", "line 1, column 3: expected a number, found the end of the data"},
    {"M0 0\r\n\tL1 x", "line 2, column 5: expected a number, found 'x'"},
    {"M0 0\r\r\n\nz 1", "line 4, column 3: expected a command, found '1'"},
    {"M,0 0", "column 2: expected a number"},
    {"M0,,0", "column 4: expected a number"},
    {"M0 0,L1 1", "column 6: expected a number"},
    {"M0 -.", "column 4: expected a number"},
    {"M0 1e+", "column 5: expected a command, found 'e'"},
    {"M0 0x10", "column 5: expected a command, found 'x'"},
    {"M0 nan", "column 4: expected a number"},
    {"M0 0A1 1 0 2 0 1 1", "column 12: expected an arc flag (0 or 1), found '2'"},
    {"M0 0A1 1 0 1", "column 13: expected an arc flag"},
    {"M0 \xE2\x88\x92", "found '\xE2\x88\x92' (U+2212)"},
    {"M0 \xE2\x88", "found the byte 0xE2"},
    {"M0 \xE2\x80\xA8", "found U+2028"},
    {"M0 \x1B[2J", "found U+001B"},
};

START_TEST(names_the_place_of_a_mistake)
{
    assert_refused(mistakes[_i].text, NULL, CPML_ERROR_SYNTAX, mistakes[_i].message);
}
END_TEST

START_TEST(refuses_what_is_past_a_limit)
{
    const CpmlError code = CPML_ERROR_TOO_LARGE;

    assert_path(read_svg("M1e15-1e15", NULL), "M 1e15 -1e15", 0);
    assert_refused("M0 0\nL1 1e999", NULL, code, "line 2, column 4: the coordinate");
    assert_refused("M1e15 0h1", NULL, code, "column 9: the coordinate");
    assert_refused("M0 0Q-1e15 0 1e15 0T0 0", NULL, code, "column 21: the mirrored");
    assert_refused("M0 0A1e999 1 0 0 0 1 1", NULL, code, "column 6: the number");
    assert_refused("M0 0A1e20 1e20 0 1 0 1 1", &keeping, code, "column 6: the arc");
    assert_refused("M0 0A1e300 1e-300 0 0 0 1 1", NULL, code, "column 6: the arc");
    assert_refused("M0 0", &(CpmlOptions){.tolerance = -1}, CPML_ERROR_INVALID_ARGUMENT,
                   "positive");
    assert_refused("M0 0A1 2 0 0 0 1 1", &(CpmlOptions){.tolerance = 1e-20},
                   CPML_ERROR_INVALID_ARGUMENT, "finest");
    assert_critical(cpml_path_from_svg(NULL, NULL, NULL), "data");
}
END_TEST

START_TEST(refuses_too_many_items)
{
    g_autofree char *text = g_strnfill(MAX_ITEMS + 3, 'z');
    g_strlcpy(text, "M0 0", 5);
    text[4] = 'z';
    assert_refused(text, NULL, CPML_ERROR_TOO_LARGE, "items");
}
END_TEST

START_TEST(rounds_numbers_correctly)
{
    for (int round = 0; round < n_rounds(50000); round++) {
        char text[64] = "M0 -", *end = text + strlen(text);
        for (int n = random_int(0, 14); n > 0; n--)
            *end++ = (char)random_int('0', '9');
        *end++ = '.';
        for (int n = random_int(1, 25); n > 0; n--)
            *end++ = (char)random_int('0', '9');

        cairo_path_t *path = cpml_path_from_svg(text, NULL, NULL);
        assert_near(path->data[1].point.y, g_ascii_strtod(text + 3, NULL), 0);
        cairo_path_destroy(path);
    }
}
END_TEST

/* A chord along the first axis that the radii cannot span: half of the ellipse 1 by `ratio`. */
START_TEST(arcs_become_curves_within_the_tolerance)
{
    static const double ratios[] = {1, 0.5, 1e-6, 1e6};
    for (int round = 0; round < n_rounds(100); round++) {
        const double ratio = ratios[round % 4], radius = random_magnitude(-300, 0);
        const double size = hypot(2, ratio);
        const CpmlOptions options = {.tolerance = round % 3 ? size * random_magnitude(-9, -2) : 0};
        const double tolerance = options.tolerance > 0 ? options.tolerance : 1e-5 * size;
        g_autofree char *text =
            g_strdup_printf("M-1 0A%.17g %.17g 0 0 0 1 0", radius, radius * ratio);
        g_auto(Shape) shape;

        ck_assert(_cpml_shape_read(&shape, read_svg(text, &options), NULL));
        assert_xy(piece_end(&shape.pieces[shape.n_pieces - 1]), 1, 0, 0);
        for (size_t i = 0; i < shape.n_pieces; i++) {
            assert_near(shape.pieces[i].kind, PIECE_CUBIC, 0);
            for (int j = 1; j < 10; j++) {
                const Vec2 point = reference_point(&shape.pieces[i], j / 10.0);
                const double in_radii = hypot(point.x, point.y / ratio);
                assert_near(vec2_length(point) * (1 - 1 / in_radii), 0, tolerance);
                assert_near(point.y > 0, 1, 0);
            }
        }
    }
}
END_TEST

START_TEST(the_automatic_tolerance_is_of_the_whole_shape)
{
    const int alone = read_svg("M0 0A1 2 0 0 0 2 0", NULL)->num_data;
    ck_assert_int_gt(alone, 2 + 2 * 4);
    ck_assert_int_eq(read_svg("M0 0A1 2 0 0 0 2 0H1e9", NULL)->num_data, 2 + 2 * 4 + 2);
    ck_assert_int_eq(read_svg("M0 0A1 2 0 0 0 2 0M1e9 0", NULL)->num_data, alone + 2);
}
END_TEST

START_TEST(round_shapes_have_nodes_on_their_axes)
{
    static const char *const shapes[] = {"M-50 0A50 50 0 0 1 50 0A50 50 0 0 1 -50 0",
                                         "M0 20A50 20 0 0 0 0 -20A50 20 0 0 0 0 20"};

    for (int i = 0; i < 20; i++) {
        const cairo_path_t *path =
            read_svg(shapes[i % 2], &(CpmlOptions){.tolerance = ldexp(1, -i)});
        int n_on_axes = 0;

        for (int k = 5; k < path->num_data; k += 4)
            n_on_axes += fabs(path->data[k].point.x * path->data[k].point.y) < 1e-9;
        ck_assert_int_eq(n_on_axes, 4);
    }
}
END_TEST

START_TEST(circles_are_kept_beside_turned_ellipses)
{
    const CpmlOptions coarse = {.tolerance = 10, .keep_arcs = true};
    /* Each quarter has handles of 4/3 tan(pi / 8) times its half axes. */
    assert_path(read_svg("M0 0A6 1 -270 0 1 2 0A1 1 0 0 1 0 0", &coarse),
                "M 0 0 C 0 -3.313708498984761 0.4477152501692065 -6 1 -6 "
                "C 1.5522847498307935 -6 2 -3.313708498984761 2 0 R 1 1 0 0",
                1e-14);
}
END_TEST

static const char *const spoilt[][2] = {
    {"M1,2 3,4", "M 1 2 L 3 4"},
    {"M1,2 3,4 5", "M 1 2 L 3 4"},
    {"M1,2 H3 C1,2 3,4 x H9", "M 1 2 L 3 2"},
    {"M1,2 H3, V4,", "M 1 2 L 3 2 L 3 4"},
    {"M1,2 H3 Z 5,6", "M 1 2 L 3 2 Z"},
    {"M1,2 H3 A1,1 0 2 0 5,5", "M 1 2 L 3 2"},
    {"\xEF\xBB\xBFL1,2", ""},
};

START_TEST(reads_up_to_a_mistake_on_request)
{
    assert_path(keep_path(cpml_path_from_svg_lenient(spoilt[_i][0], NULL, NULL)), spoilt[_i][1], 0);
    ck_assert_ptr_null(cpml_path_from_svg_lenient("M0,0 H1e16 x", NULL, NULL));
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, reads_up_to_a_mistake_on_request, 0, G_N_ELEMENTS(spoilt));
    tcase_add_loop_test(tcase, reads_the_grammar, 0, G_N_ELEMENTS(readings));
    tcase_add_loop_test(tcase, names_the_place_of_a_mistake, 0, G_N_ELEMENTS(mistakes));
    tcase_add_test(tcase, refuses_what_is_past_a_limit);
    tcase_add_test(tcase, refuses_too_many_items);
    tcase_add_test(tcase, rounds_numbers_correctly);
    tcase_add_test(tcase, arcs_become_curves_within_the_tolerance);
    tcase_add_test(tcase, the_automatic_tolerance_is_of_the_whole_shape);
    tcase_add_test(tcase, round_shapes_have_nodes_on_their_axes);
    tcase_add_test(tcase, circles_are_kept_beside_turned_ellipses);
}
