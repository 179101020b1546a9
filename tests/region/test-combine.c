/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-path.h"
#include "regions.h"

#define N_OPS 4

/* Areas of the two and of what they share, and contours by operation; -1 where contours touch and
 * could be traced in two ways. */
typedef struct {
    const char *a, *b;
    double area_a, area_b, shared;
    int n_contours[N_OPS];
} Pair;

#define LENS (8 * G_PI / 3 - 2 * 1.7320508075688772)

static const Pair pairs[] = {
    /* Empty, flat, apart, crossing, nested, with a hole, open, crossing itself. */
    {"", "", 0, 0, 0, {0, 0, 0, 0}},
    {SQUARE, "", 16, 0, 0, {1, 0, 1, 1}},
    {"M 1 1", SQUARE, 0, 16, 0, {1, 0, 0, 1}},
    {SQUARE, "M -1 2 L 5 2 Z M 1 1 Z", 16, 0, 0, {1, 0, 1, 1}},
    {SQUARE, "M 5 0 L 6 0 L 6 1 Z", 16, 0.5, 0, {2, 0, 1, 2}},
    {SQUARE, "M 2 2 L 2 6 L 6 6 L 6 2 Z", 16, 16, 4, {1, 1, 1, -1}},
    {SQUARE, "M 1 1 L 3 1 L 3 3 L 1 3 Z", 16, 4, 4, {1, 1, 2, 2}},
    {SQUARE "M 1 1 L 1 3 L 3 3 L 3 1 Z", "M 1 1 L 3 1 L 3 3 L 1 3 Z", 12, 4, 0, {1, 0, 2, 1}},
    {"M 0 0 L 4 0 L 4 4 L 0 4", "M 1 -1 L 2 -1 L 2 5 L 1 5", 16, 6, 4, {1, 1, 2, -1}},
    {SQUARE, "M 0 0 L 4 4 L 4 0 L 0 4 Z", 16, 8, 8, {1, -1, -1, -1}},
    /* Shared edges, whole and in part; crossings on vertices. */
    {SQUARE, "M 4 0 L 8 0 L 8 4 L 4 4 Z", 16, 16, 0, {1, 0, 1, 1}},
    {SQUARE, "M 4 1 L 8 1 L 8 5 L 4 5 Z", 16, 16, 0, {1, 0, 1, 1}},
    {SQUARE, "M 1 0 L 3 0 L 3 2 L 1 2 Z", 16, 4, 4, {1, 1, 1, 1}},
    {SQUARE, "M 4 4 L 5 4 L 5 5 L 4 5 Z", 16, 1, 0, {-1, 0, 1, -1}},
    {SQUARE, "M 4 0 L 6 2 L 4 4 L 2 2 Z", 16, 8, 4, {1, 1, 1, -1}},
    {SQUARE, "M 2 -2 L 6 2 L 2 6 L -2 2 Z", 16, 32, 16, {1, 1, 0, -1}},
    /* The same shape: as it is, reversed, and split differently. */
    {SQUARE, SQUARE, 16, 16, 16, {1, 1, 0, 0}},
    {LEAF, "M 3 0 C 2 -3 1 -3 0 0 C 1 3 2 3 3 0 Z", 9, 9, 9, {1, 1, 0, 0}},
    {LEAF,
     "M 0 0 C .5 -1.5 1 -2.25 1.5 -2.25 C 2 -2.25 2.5 -1.5 3 0 C 2 3 1 3 0 0",
     9,
     9,
     9,
     {1, 1, 0, 0}},
    {DISC, "M 1.2 1.6 R -2 0 1.6 -1.2 R 2 0 1.2 1.6", 4 * G_PI, 4 * G_PI, 4 * G_PI, {1, 1, 0, 0}},
    {DISC, "M 0 0 L 2 0 R 1.2 1.6 0 2 Z", 4 * G_PI, G_PI, G_PI, {1, 1, 1, 1}},
    /* Arcs that cross, and that touch arcs and lines from outside and inside. */
    {DISC, "M 4 0 R 2 2 0 0 R 2 -2 4 0 Z", 4 * G_PI, 4 * G_PI, LENS, {1, 1, 1, -1}},
    {DISC, "M 4 0 R 3 1 2 0 R 3 -1 4 0 Z", 4 * G_PI, G_PI, 0, {-1, 0, 1, -1}},
    {DISC, "M 1 3 R 0 4 -1 3 R 0 2 1 3 Z", 4 * G_PI, G_PI, 0, {-1, 0, 1, -1}},
    {DISC, "M 1 1 R 0 2 -1 1 R 0 0 1 1 Z", 4 * G_PI, G_PI, G_PI, {1, 1, -1, -1}},
    {DISC, "M -2 -2 L 2 -2 L 2 2 L -2 2 Z", 4 * G_PI, 16, 4 * G_PI, {1, 1, 0, -1}},
    /* Cubics that touch cubics, lines and their own circle of curvature. */
    {LEAF, "M 0 4.5 C 1 1.5 2 1.5 3 4.5 Z", 9, 4.5, 0, {-1, 0, 1, -1}},
    {LEAF, "M .75 0 C 1.25 3 1.75 3 2.25 0 Z", 9, 2.25, 2.25, {1, 1, -1, -1}},
    {LEAF, "M 0 2.25 L 3 2.25 L 3 3.25 L 0 3.25 Z", 9, 3, 0, {-1, 0, 1, -1}},
    {LEAF, "M 2 1.75 R 1.5 2.25 1 1.75 R 1.5 1.25 2 1.75 Z", 9, G_PI / 4, G_PI / 4, {1, 1, -1, -1}},
};

static double area_by(const Pair *pair, CpmlPathOp op)
{
    const double both = pair->area_a + pair->area_b;
    const double areas[] = {both - pair->shared, pair->shared, pair->area_a - pair->shared,
                            both - 2 * pair->shared};
    return areas[op];
}

/* No pair has more than 50 units of border, and each may move by the tolerance. */
static void check_pair(const Pair *pair, Placement placement, Vec2 turn, double tolerance,
                       bool probes)
{
    const double square = placement.scale * placement.scale;
    const cairo_path_t *a = placed(test_path(pair->a), placement, turn);
    const cairo_path_t *b = placed(test_path(pair->b), placement, turn);
    const cairo_fill_rule_t rule = random_rule();
    g_autoptr(CpmlOptions) options =
        new_options(tolerance * placement.scale, rule, random_int(0, 1));

    for (CpmlPathOp op = 0; op < N_OPS; op++) {
        const double area = area_by(pair, op) * square, limit = 50 * tolerance * square;
        const Call call = combine(a, b, op, options);
        assert_outcome(call, area, limit, pair->n_contours[op], -1);
        if (probes)
            assert_right_region(call);
        if (op != CPML_PATH_OP_DIFFERENCE)
            assert_outcome(combine(b, a, op, options), area, limit, pair->n_contours[op], -1);
    }
}

START_TEST(pairs_have_their_closed_forms)
{
    check_pair(&pairs[_i], UNIT_PLACEMENT, vec2(1, 0), 1e-3, true);
    check_pair(&pairs[_i], UNIT_PLACEMENT, vec2(1, 0), 1e-10, false);
    for (int i = 0; i < n_rounds(4); i++) {
        const Vec2 turn = random_direction();
        check_pair(&pairs[_i], UNIT_PLACEMENT, turn, random_magnitude(-10, -1.5), false);
        check_pair(&pairs[_i], sample_placement(), turn, 1e-4, false);
    }
}
END_TEST

START_TEST(plain_crossings_are_exact)
{
    g_autoptr(CpmlOptions) options = new_options(0.01, CAIRO_FILL_RULE_WINDING, true);
    const Call lens = combine(test_path(DISC), moved(test_path(DISC), vec2(2, 0)),
                              CPML_PATH_OP_INTERSECTION, options);
    assert_outcome(lens, LENS, 1e-11, 1, 4);
    ck_assert_int_eq(count_primitives(lens.result, CPML_ARC), 4);

    /* The parabola's cap above y = 2 is 2/3 of 1 by 1/4. */
    const Call cap = combine(test_path(LEAF), test_path("M 0 2 L 3 2 L 3 3 L 0 3"),
                             CPML_PATH_OP_INTERSECTION, options);
    assert_outcome(cap, 1.0 / 6, 1e-13, 1, 2);
}
END_TEST

START_TEST(cracks_close_and_slivers_go)
{
    const cairo_path_t *square = test_path(SQUARE);
    g_autoptr(CpmlOptions) options = new_options(1e-3, CAIRO_FILL_RULE_WINDING, true);
    for (int i = 0; i < n_rounds(40); i++) {
        const double gap = random_magnitude(-14, -3.2);
        const cairo_path_t *next = moved(square, vec2(4 + random_sign() * gap, 0));
        assert_outcome(combine(square, next, CPML_PATH_OP_UNION, options), 32, 0.01, 1, -1);
        assert_empty(combine(square, next, CPML_PATH_OP_INTERSECTION, options));

        const cairo_path_t *shape = test_path((const char *[]){SQUARE, DISC, LEAF}[i % 3]);
        const cairo_path_t *copy = moved(shape, vec2_scale(random_direction(), gap));
        assert_empty(combine(shape, copy, CPML_PATH_OP_XOR, options));
        assert_outcome(combine(shape, copy, CPML_PATH_OP_UNION, options), area_of(shape), 0.02, 1,
                       count_pieces(shape));
    }
    assert_empty(
        combine(square, moved(square, vec2(3.9991, 0)), CPML_PATH_OP_INTERSECTION, options));
    assert_outcome(
        combine(square, moved(square, vec2(3.9985, 0)), CPML_PATH_OP_INTERSECTION, options), 0.006,
        1e-12, 1, 4);
    assert_outcome(combine(square, moved(square, vec2(4.0015, 0)), CPML_PATH_OP_UNION, options), 32,
                   1e-12, 2, 8);
}
END_TEST

/* Snapping to the four tips would leave the bar 0.92 thick, and so a sliver. */
START_TEST(a_bar_is_not_snapped_to_a_sliver)
{
    g_autoptr(CpmlOptions) options = new_options(1, CAIRO_FILL_RULE_WINDING, false);
    const cairo_path_t *tips =
        test_path("M 0 0.46 L -50 30 L -50 20 Z M 0 -0.46 L -50 -20 L -50 -30 Z "
                  "M 100 0.46 L 150 20 L 150 30 Z M 100 -0.46 L 150 -30 L 150 -20 Z");
    const cairo_path_t *bar = test_path("M 0 -1.15 L 100 -1.15 L 100 1.15 L 0 1.15 Z");

    assert_near(area_of(combine(tips, bar, CPML_PATH_OP_UNION, options).result), 4 * 250 + 230, 30);
}
END_TEST

START_TEST(untouched_curves_keep_their_numbers)
{
    const char *text =
        "M .1 .2 C 1.1 -3.3 2.3 -2.9 3.7 .1 R 3.3 1.9 2.1 3.3 C 1.3 3.1 .3 1.7 .1 .2 Z";
    g_autoptr(CpmlOptions) options = new_options(0, CAIRO_FILL_RULE_WINDING, true);
    const cairo_path_t *path = test_path(text), *around = test_path("M -9 -9 L 30 -9 L -9 30");

    assert_path(combine(path, path, CPML_PATH_OP_UNION, options).result, text, 0);
    assert_path(combine(around, path, CPML_PATH_OP_INTERSECTION, options).result, text, 0);
    assert_path(combine(path, moved(path, vec2(9, 0)), CPML_PATH_OP_DIFFERENCE, options).result,
                text, 0);

    /* An edge that only touches a curve leaves no mark on it. */
    assert_path(combine(test_path(LEAF),
                        test_path("M 1 2 L 0 5 L 1 5 Z M 0 -2.25 L 3 -2.25 L 3 -4"),
                        CPML_PATH_OP_DIFFERENCE, options)
                    .result,
                LEAF, 0);
}
END_TEST

START_TEST(a_glyph_with_itself_keeps_its_pieces)
{
    for (int character = '!'; character <= '~'; character++) {
        const cairo_path_t *glyph = sample_glyph((char)character, 100, vec2(20, 90));
        const Call alone = clean(glyph, NULL);
        const double area = fabs(area_of(glyph));

        /* A font may draw a glyph in parts that overlap. */
        const bool overlaps = fabs(area_of(alone.result) - area) > 1e-9 * area;
        assert_outcome(combine(glyph, glyph, CPML_PATH_OP_UNION, NULL), area_of(alone.result), 1e-9,
                       -1, count_pieces(overlaps ? alone.result : glyph));
        assert_empty(combine(glyph, glyph, CPML_PATH_OP_XOR, NULL));
    }
}
END_TEST

START_TEST(glyphs_agree_with_cairo)
{
    for (int i = 0; i < n_rounds(8); i++) {
        const cairo_path_t *a = sample_glyph((char)random_int('0', 'z'), 100, vec2(20, 90));
        const cairo_path_t *b = sample_glyph((char)random_int('0', 'z'), 110, vec2(25, 93));
        Raster first, second, actual;
        raster_fill(&first, a, CAIRO_FILL_RULE_WINDING);
        raster_fill(&second, b, CAIRO_FILL_RULE_WINDING);
        for (CpmlPathOp op = 0; op < N_OPS; op++) {
            const Call call = combine(a, b, op, NULL);
            raster_fill(&actual, call.result, random_rule());

            /* Coverage tells the answer only where one operand is all or nothing. */
            for (size_t k = 0; k < sizeof actual.pixels; k++) {
                const int p = first.pixels[k], q = second.pixels[k], both = MIN(p, q);
                const int expected[] = {p + q - both, both, p - both, p + q - 2 * both};
                require(&call,
                        (p % 255 != 0 && q % 255 != 0) ||
                            abs(actual.pixels[k] - expected[op]) < 255 * RASTER_NOISE,
                        "pixel %zu is %d, not %d", k, actual.pixels[k], expected[op]);
            }
        }
    }
}
END_TEST

START_TEST(awkward_chains_give_the_right_region)
{
    for (int i = 0; i < n_rounds(300); i++) {
        const Placement placement = sample_placement();
        const cairo_path_t *a = sample_chain(placement, true), *b = sample_chain(placement, false);
        const double tolerance = placement.scale * random_magnitude(-4, 0);
        g_autoptr(CpmlOptions) options = new_options(tolerance, random_rule(), i % 8 < N_OPS);
        assert_right_region(combine(a, b, (CpmlPathOp)(i % N_OPS), options));
    }
}
END_TEST

START_TEST(bad_input_is_refused_with_its_place)
{
    const cairo_path_t *good = test_path(SQUARE), *far = test_path("M 0 0 L 2e15 0 L 1 1");
    cairo_path_t *bad = test_path(SQUARE);
    g_autoptr(CpmlOptions) options = new_options(1e-20, CAIRO_FILL_RULE_WINDING, false);
    const CpmlPathOp op = CPML_PATH_OP_UNION;
    GError *error = NULL;

    bad->data[5].point.x = NAN;
    assert_refusal(cpml_path_combine(bad, good, op, NULL, &error), &error, CPML_ERROR_INVALID_PATH,
                   "first path: item ");
    assert_refusal(cpml_path_combine(good, bad, op, NULL, &error), &error, CPML_ERROR_INVALID_PATH,
                   "second path: item ");
    assert_refusal(cpml_path_combine(good, far, op, NULL, &error), &error, CPML_ERROR_TOO_LARGE,
                   "1e15");
    assert_refusal(cpml_path_combine(good, good, op, options, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "finest");
    cpml_options_set_tolerance(options, 0);
    cpml_options_set_fill_rule(options, (cairo_fill_rule_t)7);
    assert_refusal(cpml_path_combine(good, good, op, options, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "fill rule 7");
    assert_critical(cpml_path_combine(NULL, good, op, NULL, NULL), "path");
    assert_critical(cpml_path_combine(good, NULL, op, NULL, NULL), "path2");
    assert_critical(cpml_path_combine(good, good, (CpmlPathOp)N_OPS, NULL, NULL), "op");
    assert_path(good, SQUARE, 0);
}
END_TEST

/* What is left of the circle is all but closed, and three points would no longer pin it down. */
START_TEST(merged_sides_have_no_node_and_own_nodes_stay)
{
    static const struct {
        const char *first, *second;
        int n_pieces;
    } cases[] = {{"M 0 0 L 6 0 L 6 2 L 0 2 Z", "M 4 0 L 9 0 L 9 2 L 4 2 Z", 4},
                 {"M 4 0 L 4 2 L 0 2 L 0 0 Z", "M 4 0 L 9 0 L 9 2 L 4 2 Z", 4},
                 {"M 0 0 L 1 0 L 6 0 L 6 2 L 0 2 Z", "M 4 2 L 9 2 L 9 0 L 4 0 Z", 5}};
    g_autoptr(CpmlOptions) options = new_options(1e-3, CAIRO_FILL_RULE_WINDING, false);

    for (int round = 0; round < n_rounds(60); round++) {
        const Vec2 turn = round < 3 ? vec2(1, 0) : random_direction();
        const Placement nudged = {vec2_scale(random_point(), round % 2 * 1e-5), 1};

        assert_outcome(combine(placed(test_path(cases[round % 3].first), UNIT_PLACEMENT, turn),
                               placed(test_path(cases[round % 3].second), nudged, turn),
                               CPML_PATH_OP_UNION, options),
                       18, 1e-3, 1, cases[round % 3].n_pieces);
    }
}
END_TEST

START_TEST(a_circle_nicked_by_a_speck_stays_in_place)
{
    const cairo_path_t *circle = test_path("M -0.094377609898186776 1.9977719756643664 "
                                           "R -4.0899215612269195 1.8090167558679928 "
                                           "-0.094377609898186776 1.9977719756643664 Z");
    const cairo_path_t *speck = test_path("M -0.094377609795146755 1.9977719734832298 "
                                          "L -0.094377607614010206 1.9977719735862698 "
                                          "L -0.094377609898186776 1.9977719756643664 Z");
    g_autoptr(CpmlOptions) options = cpml_options_new();
    CpmlExtents extents;

    cpml_options_set_tolerance(options, 1e-10);
    cpml_options_set_keep_arcs(options, TRUE);
    cpml_path_put_extents(
        keep_path(cpml_path_combine(circle, speck, CPML_PATH_OP_UNION, options, NULL)), &extents,
        NULL);
    assert_near(extents.org.y + extents.size.y / 2, (1.9977719756643664 + 1.8090167558679928) / 2,
                1e-10);
}
END_TEST

/* Snapping makes a thin hole of two edges here. Straightening one would turn it inside out. */
START_TEST(an_edge_is_not_straightened_over_its_neighbour)
{
    const cairo_path_t *first = test_path(
        "M 0 0 C 0.74126385720710442 -1.7698510659672855 0.008039733845015393 "
        "-1.3967338999818359 0.054915736213565595 -0.26388617940667575 C 0.05427434383164044 "
        "-0.26691193392459178 0.055510042180087461 -0.26316264727816768 0.053268075705188968 "
        "-0.26765880244009571 R -0.026624494470455437 -1.226514892406573 -0.85706940117114316 "
        "-1.712466619402123 R -0.16883752962279211 -2.4278742013941774 0.16901262327292299 "
        "-3.3613239277185287 Z ");
    const cairo_path_t *second = test_path(
        "M -0.0023562975025081625 0.0013233297637341211 C 0.54358271556519167 "
        "-1.2931421105104222 0.29625893948260357 -1.4408129824362825 0.14190328229558266 "
        "-0.98238797610464268 C 0.08543699935791757 -0.8146872478970606 0.041412061646197769 "
        "-0.56587647733297308 0.053214192119077318 -0.26242574501937754 C "
        "0.052635523533672145 -0.26518939450901891 0.053607171742127015 -0.26230297823150683 "
        "0.052083649371940648 -0.26520405141758246 C 0.051938285833919288 "
        "-0.26548085093863932 0.051770207254139111 -0.26581033746473265 0.051575899721273313 "
        "-0.2662024456591493 R 0.035822296811498719 -1.1115961737382063 -0.60099096985412237 "
        "-1.6678403601156517 R -0.72667168024240691 -1.6984443304121366 -0.8551729957510551 "
        "-1.7132651223666435 R -0.76617378569887229 -1.7762289869015893 -0.68014114438869766 "
        "-1.8431893651583044 R -0.10946241213155021 -2.5206759556065377 0.17499806400189638 "
        "-3.359570784059859 L 0.015266823549397882 -0.33263769215948874 L "
        "-0.0023562975025081625 0.0013233297637341211 Z ");
    const CpmlPair in_the_hole = {0.054859500604164842, -0.26405226231142143};
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_tolerance(options, 0.0037735510694247823);
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_EVEN_ODD);
    cpml_options_set_keep_arcs(options, TRUE);
    const cairo_path_t *result =
        keep_path(cpml_path_combine(first, second, CPML_PATH_OP_UNION, options, NULL));
    assert_near(cpml_path_get_winding(result, &in_the_hole, NULL), 0.5, 0.5);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, an_edge_is_not_straightened_over_its_neighbour);
    tcase_add_test(tcase, merged_sides_have_no_node_and_own_nodes_stay);
    tcase_add_test(tcase, a_circle_nicked_by_a_speck_stays_in_place);
    tcase_add_loop_test(tcase, pairs_have_their_closed_forms, 0, G_N_ELEMENTS(pairs));
    tcase_add_test(tcase, plain_crossings_are_exact);
    tcase_add_test(tcase, cracks_close_and_slivers_go);
    tcase_add_test(tcase, a_bar_is_not_snapped_to_a_sliver);
    tcase_add_test(tcase, untouched_curves_keep_their_numbers);
    tcase_add_test(tcase, a_glyph_with_itself_keeps_its_pieces);
    tcase_add_test(tcase, glyphs_agree_with_cairo);
    tcase_add_test(tcase, awkward_chains_give_the_right_region);
    tcase_add_test(tcase, bad_input_is_refused_with_its_place);
}
