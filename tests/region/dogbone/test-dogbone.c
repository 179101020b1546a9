/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/dogbone/medial-axis.h"
#include "region/regions.h"

#define PLATE "M 0 0 L 40 0 L 40 40 L 0 40 Z "

/* What a disc of radius 1 takes at a right angle: two quarter segments. */
#define BITE (G_PI_2 - 1)

static Call dogbone(const cairo_path_t *path, double radius, const CpmlOptions *options)
{
    GError *error = NULL;
    return finish_call((Call){"dogbone", radius, path, NULL, options, NULL},
                       cpml_path_dogbone(path, radius, options, &error), &error);
}

static const struct {
    const char *text;
    double radius, area;
} exact[] = {
    {"", 1, 0},
    {PLATE, 1, 1600},
    {PLATE "M 10 10 L 10 20 L 20 20 L 20 10 Z", 0, 1500},
    {PLATE "M 10 10 L 10 20 L 20 20 L 20 10 Z", 1, 1500 - 4 * BITE},
    {PLATE "M 10 10 L 10 20 L 20 20 L 20 10 L 9.9999999 9.9999998 Z", 1, 1500 - 4 * BITE},
    {PLATE "M 10 20 R 15 25 20 20 R 15 15 10 20 Z", 1, 1600 - 25 * G_PI},
    {"M 0 0 L 0 20 L 10 20 L 10 10 L 20 10 L 20 0 Z", 2, 300 - 4 * BITE},
    /* A hole and a slot that are narrower than the cutter; the slot's ends are within its last discs. */
    {PLATE "M 10 20 R 10.5 20.5 11 20 R 10.5 19.5 10 20 Z", 1, 1600 - G_PI},
    {PLATE "M 10 10 L 10 11.2 L 20 11.2 L 20 10 Z", 1, 1600 - G_PI - 2 * (10 - 2 * 0.8)},
    /* The tips of horns are outer corners. */
    {"M 0 0 L 10 0 R 2.9289321881345245 2.9289321881345245 0 10 Z", 1, 100 - 25 * G_PI},
};

START_TEST(plain_regions_have_their_areas)
{
    g_autoptr(CpmlOptions) options = new_options(1e-5, CAIRO_FILL_RULE_WINDING, true);
    const cairo_path_t *path = test_path(exact[_i].text);
    assert_near(area_of(dogbone(path, exact[_i].radius, options).result), exact[_i].area, 1e-4);
    assert_near(area_of(dogbone(mirrored(path), exact[_i].radius, options).result), exact[_i].area,
                1e-4);
}
END_TEST

/* The cutter goes along the bisector, from where it touches both edges to where it touches the corner. */
START_TEST(a_star_loses_a_disc_at_each_inner_corner)
{
    enum {
        N = 12
    };
    for (int round = 0; round < n_rounds(40); round++) {
        const Placement placement = sample_placement();
        const double tolerance = 1e-4 * placement.scale,
                     radius = random_in(0.002, 0.03) * placement.scale;
        Vec2 p[N];
        Piece edges[N];
        for (int i = 0; i < N; i++)
            p[i] =
                place_point(placement, vec2_scale(vec2_from_angle(2 * G_PI * i / N),
                                                  i % 2 ? random_in(0.3, 0.7) : random_in(1, 2)));
        for (int i = 0; i < N; i++)
            edges[i] = piece_line(p[i], p[(i + 1) % N]);

        g_autoptr(CpmlOptions) options = new_options(tolerance, random_rule(), round % 2);
        const Call call = dogbone(sample_of_pieces(edges, N, true), radius, options);
        g_autoptr(Trace) source = trace_for(&call, call.path);
        g_autoptr(Trace) result = trace_for(&call, call.result);
        for (int k = 0; k < N_PROBES; k++) {
            const Vec2 point =
                point_beside(k % 2 ? source : result, tolerance * random_magnitude(0.3, 3));
            double margin = signed_distance(&call, source, point);
            for (int i = 1; i < N; i += 2) {
                const Vec2 bisector = vec2_add(vec2_unit(vec2_sub(p[i - 1], p[i])),
                                               vec2_unit(vec2_sub(p[(i + 1) % N], p[i])));
                const Vec2 axis = vec2_unit(bisector);
                const double sine = fabs(vec2_cross(axis, vec2_unit(vec2_sub(p[i - 1], p[i]))));
                const Piece way = piece_line(vec2_along(p[i], axis, radius),
                                             vec2_along(p[i], axis, radius / sine));
                margin = max2(margin, radius - reference_distance(&way, point));
            }
            if (fabs(margin) > SLACK * tolerance)
                assert_winding(&call, result, point, margin < 0);
        }
    }
}
END_TEST

START_TEST(a_pocket_grows_at_its_corners)
{
    g_autoptr(CpmlOptions) options = new_options(1e-5, CAIRO_FILL_RULE_WINDING, true);
    const cairo_path_t *pocket =
        keep_path(cpml_path_dogbone_pocket(test_path(PLATE), 1, options, NULL));

    assert_near(area_of(pocket), 1600 + 4 * BITE, 1e-6);
    ck_assert_int_eq(count_pieces(pocket), 8);
}
END_TEST

/* What a cutter reaches is what is left after shrinking and growing again by its radius. */
START_TEST(the_cutter_reaches_all_of_the_pocket)
{
    for (int round = 0; round < n_rounds(25); round++) {
        const double tolerance = 1e-3, radius = random_magnitude(-1.5, -0.3);
        const double cutter = radius - 4 * tolerance;
        g_autoptr(CpmlOptions) options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, round % 2);
        const cairo_path_t *path = _i ? sample_chain(UNIT_PLACEMENT, true)
                                      : sample_glyph((char)random_int('!', '~'), 3, vec2(0, 0));
        const cairo_path_t *pocket = clean(path, options).result;
        GError *error = NULL;
        const Call call =
            finish_call((Call){"pocket", radius, pocket, NULL, options, NULL},
                        cpml_path_dogbone_pocket(pocket, radius, options, &error), &error);

        cpml_options_set_line_join(options, CAIRO_LINE_JOIN_ROUND);
        g_autoptr(Trace) centres = trace_for(&call, grow(call.result, -cutter, options).result);
        g_autoptr(Trace) border = trace_for(&call, pocket);
        for (int k = 0; k < N_PROBES && pocket->num_data > 0; k++) {
            const Vec2 point = point_beside(border, 0);
            const double excess = signed_distance(&call, centres, point) - cutter;

            require(&call, excess <= 8 * tolerance, "%.17g %.17g is missed by %g", point.x, point.y,
                    excess);
        }
    }
}
END_TEST

/* The way to the last corner starts beside the cusp of the curve, where its normal swings round at once. */
START_TEST(a_corner_behind_a_cusp_is_reached)
{
    const double radius = 0.229, tolerance = 1e-3, cutter = radius - 4 * tolerance;
    g_autoptr(CpmlOptions) options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, false);
    const cairo_path_t *pocket = test_path(
        "M 0 0 L 0.74211407185888634 0.14086149187102848 "
        "C 0.75114727495991684 0.51122281996105756 0.64848614215822287 0.15477750749200792 "
        "0.79350567343112077 0.47777555435159846 Z");
    const cairo_path_t *milled = keep_path(cpml_path_dogbone_pocket(pocket, radius, options, NULL));

    cpml_options_set_line_join(options, CAIRO_LINE_JOIN_ROUND);

    const Call call = grow(milled, -cutter, options);
    g_autoptr(Trace) centres = trace_for(&call, call.result);

    ck_assert_double_le(trace_distance(centres, vec2(0.793506, 0.477776)), cutter + 8 * tolerance);
}
END_TEST

/* The cutter fits half way along the long side, and at the tip stands almost square to the other. Reaching
 * the tip, it sweeps at least a strip from where it last fits, of which the pocket had at most a kite. */
START_TEST(a_sharp_tip_of_a_wide_pocket_is_reached)
{
    const double radius = 0.04, sine = sin(atan(0.09)), way = radius / sine - radius;
    const double kite = square(radius) * sqrt(1 - square(sine)) / sine;
    g_autoptr(CpmlOptions) options = new_options(1e-3, CAIRO_FILL_RULE_WINDING, true);
    const cairo_path_t *pocket = test_path("M 2 0.18 L 0 0 L 2 -0.18 L 4 -1 L 4 1 Z");
    const cairo_path_t *milled = keep_path(cpml_path_dogbone_pocket(pocket, radius, options, NULL));

    ck_assert_double_gt(area_of(milled) - area_of(pocket), 2 * radius * way - kite);
}
END_TEST

/* Each is covered from one place, and touches another pocket, which it may not leave that to. The second is only
 * just covered. */
START_TEST(a_small_pocket_gets_the_whole_cutter)
{
    const double radius = _i == 0 ? 1.5 : 1.00001;
    g_autoptr(CpmlOptions) options = new_options(1e-3, CAIRO_FILL_RULE_WINDING, true);
    const cairo_path_t *pocket =
        test_path("M 1 0 L 0 0.1 L -1 0 L 0 -0.1 Z M -1 0 L -9 6 L -9 -6 Z");
    const Call call = {.options = options};
    g_autoptr(Trace) milled =
        trace_for(&call, keep_path(cpml_path_dogbone_pocket(pocket, radius, options, NULL)));

    for (int i = -1; i <= 1; i++)
        ck_assert_int_eq(trace_winding(milled, vec2_scale(vec2_from_angle(i + 0.1), 0.98 * radius)),
                         1);
}
END_TEST

/* At the tip of this hole the bend limits the disc, which never settles. The cutter covers it all. */
START_TEST(a_hairpin_hole_is_one_disc)
{
    const double radius = 0.0815683555179;
    g_autoptr(CpmlOptions) options = new_options(1.08e-4, CAIRO_FILL_RULE_EVEN_ODD, true);
    const cairo_path_t *path = test_path(
        "M 0 -2.1 L 0.3 -2.1 L 0.3 -1.7 L 0 -1.7 Z M 0.16484375409871033 -1.9048100993142374 "
        "C 0.17463066184691828 -1.8852362838178214 0.17284043980652597 -1.8902401454955651 "
        "0.1635951513296581 -1.9053944626150321 Z");

    assert_near(area_of(dogbone(path, radius, options).result), 0.12 - G_PI * square(radius),
                2 * G_PI * radius * 1.08e-4);
}
END_TEST

/* At the corner that the two parts share, only rounding gives a disc any size. The axis of n sides has
 * under 2 n branches. */
START_TEST(a_touching_corner_makes_few_ways)
{
    static const Vec2 corners[2][4] = {{{-18.75, -25}, {18.75, 6.25}, {0, 18.75}, {-18.75, -18.75}},
                                       {{-18.75, -18.75}, {-6.25, 25}, {-18.75, 18.75}}};
    g_auto(Region) region;
    g_auto(Region) ways;

    _cpml_region_init(&region);
    _cpml_region_init(&ways);
    for (int k = 0, n = 4; k < 2; k++, n--) {
        for (int i = 0; i < n; i++)
            piece_list_add_line(&region.list, (Line){corners[k][i], corners[k][(i + 1) % n]});
        region_end_contour(&region, 0, true);
    }
    _cpml_find_cutter_ways(&(Pocket){&region, -1, 3.58, 0.07, 0.07, NULL}, &ways);
    ck_assert_uint_ge(ways.contours.n, 1);
    ck_assert_uint_lt(ways.contours.n, 2 * region.list.n);
}
END_TEST

START_TEST(bad_input_is_refused)
{
    GError *error = NULL;
    assert_refusal(cpml_path_dogbone(test_path(SQUARE), -1, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "radius");
    assert_refusal(cpml_path_dogbone(test_path(SQUARE), NAN, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "radius");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, plain_regions_have_their_areas, 0, G_N_ELEMENTS(exact));
    tcase_add_test(tcase, a_star_loses_a_disc_at_each_inner_corner);
    tcase_add_test(tcase, a_pocket_grows_at_its_corners);
    tcase_add_loop_test(tcase, the_cutter_reaches_all_of_the_pocket, 0, 2);
    tcase_add_test(tcase, a_corner_behind_a_cusp_is_reached);
    tcase_add_test(tcase, a_sharp_tip_of_a_wide_pocket_is_reached);
    tcase_add_loop_test(tcase, a_small_pocket_gets_the_whole_cutter, 0, 2);
    tcase_add_test(tcase, a_touching_corner_makes_few_ways);
    tcase_add_test(tcase, a_hairpin_hole_is_one_disc);
    tcase_add_test(tcase, bad_input_is_refused);
}
