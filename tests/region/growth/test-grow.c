/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/regions.h"

#define ROUND CAIRO_LINE_JOIN_ROUND
#define MITER CAIRO_LINE_JOIN_MITER
#define BEVEL CAIRO_LINE_JOIN_BEVEL

#define FRAME "M -3 -3 L 5 -3 L 5 5 L -3 5 Z M 0 0 L 0 2 L 2 2 L 2 0 Z"
#define RING "M 5 0 R 0 5 -5 0 R 0 -5 5 0 Z M 2 0 R 0 -2 -2 0 R 0 2 2 0 Z"
#define ELL "M 0 0 L 8 0 L 8 4 L 4 4 L 4 8 L 0 8 Z"
#define DUMBBELL SQUARE "M 8 0 L 12 0 L 12 4 L 8 4 Z M 3 1.5 L 9 1.5 L 9 2.5 L 3 2.5 Z"
#define ROUNDED                                                                                    \
    "M 1 0 L 5 0 R 5.6 .2 6 1 L 6 5 R 5.6 5.8 5 6 L 1 6 R .4 5.8 0 5 L 0 1 R .4 .2 1 0 Z"
#define STADIUM "M 0 0 L 4 0 R 5 1 4 2 L 0 2 R -1 1 0 0 Z"

/* -1 for any number. */
static const struct {
    const char *text;
    cairo_line_join_t join;
    double distance, area;
    int n_contours, n_pieces;
} cases[] = {
    {"", ROUND, 1, 0, 0, 0},
    {"M 0 0 L 4 0 M 1 1 Z", ROUND, 1, 0, 0, 0},
    {SQUARE SQUARE, ROUND, 0, 16, 1, 4},
    {SQUARE, ROUND, 1, 32 + G_PI, 1, 8},
    {SQUARE, MITER, 1, 36, 1, 4},
    {SQUARE, BEVEL, 1, 34, 1, 8},
    {"M 0 0 L 4 0 L 4 4 L 9 9 L 4 4 L 0 4", MITER, 1, 36, 1, 4},
    {SQUARE, ROUND, -1, 4, 1, 4},
    {SQUARE, MITER, -1, 4, 1, 4},
    {SQUARE, BEVEL, -1, 4, 1, 4},
    {ELL, ROUND, -1, 21 - G_PI / 4, 1, 7},
    {ELL, MITER, -1, 20, 1, 6},
    {ELL, BEVEL, -1, 20.5, 1, 7},
    /* Holes close, shapes merge and necks split, at the critical distance and past it. */
    {FRAME, MITER, 0.5, 80, 2, 8},
    {FRAME, MITER, 1, 100, 1, 4},
    {FRAME, MITER, 3, 196, 1, 4},
    {FRAME, BEVEL, 3, 178, 1, 8},
    {FRAME, ROUND, 1, 96 + G_PI, 1, 8},
    {RING, ROUND, 1, 35 * G_PI, 2, -1},
    {RING, MITER, 2, 49 * G_PI, 1, -1},
    {RING, BEVEL, 5, 100 * G_PI, 1, -1},
    {SQUARE "M 6 0 L 6 4 L 10 4 L 10 0 Z", MITER, 1, 72, 1, -1},
    {DUMBBELL, MITER, -0.25, 26.75, 1, 12},
    {DUMBBELL, MITER, -0.5, 18, 2, -1},
    {DUMBBELL, MITER, -1, 8, 2, -1},
    /* Shrunk to the radius of their arcs, and past it. */
    {DISC, MITER, 1, 9 * G_PI, 1, 2},
    {DISC, ROUND, -1.5, G_PI / 4, 1, 2},
    {ROUNDED, ROUND, -0.5, 24 + G_PI / 4, 1, 8},
    {ROUNDED, ROUND, -1, 16, 1, 4},
    {ROUNDED, MITER, -1, 16, 1, 4},
    {ROUNDED, ROUND, -2, 4, 1, 4},
    {ROUNDED, BEVEL, -2, 4, 1, 4},
    {STADIUM, BEVEL, 1, 16 + 4 * G_PI, 1, 4},
};

static CpmlOptions *new_pen(double tolerance, cairo_line_join_t join, bool keep_arcs)
{
    CpmlOptions *options = new_options(tolerance, CAIRO_FILL_RULE_WINDING, keep_arcs);
    cpml_options_set_line_join(options, join);
    return options;
}

START_TEST(cases_have_their_closed_forms)
{
    const cairo_path_t *path = test_path(cases[_i].text);
    const double distance = cases[_i].distance, area = cases[_i].area;
    g_autoptr(CpmlOptions) options = new_pen(0, cases[_i].join, true);

    for (int i = 0; i < 2; i++) {
        const Call call = grow(i ? mirrored(path) : path, distance, options);
        assert_outcome(call, area, 1e-9, cases[_i].n_contours, cases[_i].n_pieces);
        ck_assert_int_eq(count_primitives(call.result, CAIRO_PATH_CURVE_TO), 0);
    }

    /* No result has more than 100 units of border. */
    for (int i = 0; i < n_rounds(12); i++) {
        const Placement placement = i % 2 ? sample_placement() : UNIT_PLACEMENT;
        const double scale = placement.scale, tolerance = random_magnitude(i % 2 ? -4 : -10, -2);
        cpml_options_set_tolerance(options, tolerance * scale);
        cpml_options_set_keep_arcs(options, i % 3 != 0);
        assert_outcome(grow(placed(path, placement, random_direction()), distance * scale, options),
                       area * scale * scale, 100 * tolerance * scale * scale, cases[_i].n_contours,
                       -1);
    }
}
END_TEST

START_TEST(shapes_vanish_from_the_critical_distance_on)
{
    static const struct {
        const char *text;
        double depth;
    } shapes[] = {{SQUARE, 2},
                  {DISC, 2},
                  {RING, 1.5},
                  {ROUNDED, 3},
                  {STADIUM, 1},
                  {"M 0 0 L 4 0 L 0 3 Z", 1},
                  {LEAF, 1.4142135623730951}};
    static const double factors[] = {1, 1 + 1e-9, 1.001, 1.1, 1.5, 2, 3, 10, 1000};
    g_autoptr(CpmlOptions) options = new_pen(1e-4, (cairo_line_join_t)_i, true);

    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++) {
        const cairo_path_t *path = test_path(shapes[i].text);
        const Call last = grow(path, -0.99 * shapes[i].depth, options);
        require(&last, area_of(last.result) > 0, "it vanished early");
        for (size_t k = 0; k < G_N_ELEMENTS(factors); k++) {
            const double distance = -factors[k] * shapes[i].depth;
            assert_empty(grow(path, distance, options));
            assert_empty(grow(placed(path, UNIT_PLACEMENT, random_direction()), distance, options));
        }
    }
}
END_TEST

START_TEST(the_miter_limit_and_fill_rule_count)
{
    g_autoptr(CpmlOptions) options = new_pen(0, MITER, false);
    cpml_options_set_miter_limit(options, 1.42);
    assert_outcome(grow(test_path(SQUARE), 1, options), 36, 1e-12, 1, 4);
    cpml_options_set_miter_limit(options, 1.41);
    assert_outcome(grow(test_path(SQUARE), 1, options), 34, 1e-12, 1, 8);

    const cairo_path_t *nested = test_path(SQUARE "M 1 1 L 3 1 L 3 3 L 1 3 Z");
    assert_outcome(grow(nested, 0.5, NULL), 25, 1e-12, 1, 4);
    cpml_options_set_miter_limit(options, 10);
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_EVEN_ODD);
    assert_outcome(grow(nested, 0.5, options), 24, 1e-12, 2, 8);
}
END_TEST

START_TEST(glyphs_grow_to_the_distance_set)
{
    for (int i = 0; i < n_rounds(60); i++) {
        const cairo_path_t *glyph = sample_glyph((char)random_int('!', '~'), 100, vec2(0, 0));
        const double distance = i % 2 ? -random_in(0, 6) : random_magnitude(-2.5, 3);
        g_autoptr(CpmlOptions) options = new_pen(random_magnitude(-3.5, 0), ROUND, i % 4 < 2);
        cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_EVEN_ODD);
        assert_distance_set(grow(glyph, distance, options));
    }
}
END_TEST

/* A horn is far thinner than the tolerance long before it ends, and its tip grows like any point. */
START_TEST(horns_grow_from_their_tips)
{
    static const char *const horns[] = {
        "M 0 0 L 1 0 L 1 1 R .8 .4 0 0 Z", "M 0 0 L 1 0 L 1 1 C 1 .5 .5 0 0 0 Z",
        "M 0 0 L 1 0 L 1 .001 Z",
        /* An edge that crosses the horn's other side just before the tip. */
        "M 0 0 L 1 .005 L 1 1 R .8 .4 0 0 Z"};
    for (size_t i = 0; i < G_N_ELEMENTS(horns); i++) {
        g_autoptr(CpmlOptions) options = new_pen(1e-3, ROUND, true);
        const cairo_path_t *horn = test_path(horns[i]);
        assert_distance_set(grow(horn, 1, options));
        cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_EVEN_ODD);
        assert_distance_set(
            grow(joined(horn, test_path("M -4 -4 L 4 -4 L 4 4 L -4 4")), -1, options));
    }
}
END_TEST

START_TEST(a_tight_bend_grows_far_and_finely)
{
    const cairo_path_t *path =
        test_path("M 0 0 C 0.25852664721523488 0.061246476492729712 -0.11576903465442133 "
                  "0.098335005730410152 0.41375366264655805 -0.19542252643055164 "
                  "C 0.37474083699336297 -0.28232959311472572 0.41014304742487306 "
                  "0.54230576088337656 0.45289049072785947 0.62743798096574044 Z");
    g_autoptr(CpmlOptions) options = new_pen(1.2005789305736103e-05, ROUND, false);
    assert_distance_set(grow(path, 22.08443697237179, options));
}
END_TEST

/* A flat join lies a little beyond the distance, also where the culled outline breaks off. */
START_TEST(flat_joins_leave_nothing_deep)
{
    const cairo_path_t *path = test_path(
        "M -3827 685 L -4000 716 L -1397 -2538 L -1027 -2211 L -1016 -2199 L -1005 -2188 L -697 "
        "-1823 Z M -16613 1103 L -16627 1095 L -16667 1069 L -16680 1060 L -16693 1050 L -16705 "
        "1040 L -16738 1006 L -16749 993 L -16758 981 L -16767 967 L -16775 954 L -16782 940 L "
        "-16805 800 L -16802 784 L -16788 739 L -16782 724 L -16775 710 L -16767 696 L -16759 "
        "682 L -16750 669 L -16740 656 L -16730 644 L -16720 632 L -16709 620 L -16698 609 L "
        "-16686 598 L -16674 588 L -16662 578 L -16649 568 L -16636 558 L -16623 549 L -16610 "
        "541 L -16583 524 Z ");
    g_autoptr(CpmlOptions) options = new_pen(4.286, ROUND, true);
    assert_distance_set(grow(path, -451.14, options));
}
END_TEST

/* Cusps, loops, retracted handles and arcs, but nothing that retraces itself. */
static cairo_path_t *awkward_outline(Placement placement)
{
    Piece pieces[3] = {{.kind = PIECE_LINE}};
    const int n = random_int(2, G_N_ELEMENTS(pieces));
    for (int i = 0; i < n; i++) {
        const Cubic cubic = random_cubic((CubicFamily)random_int(0, CUBIC_LOOP), UNIT_PLACEMENT);
        const Arc arc = arc_from_direction(vec2(0, 0), vec2(1, 0), random_in(0.5, 6), 2);
        const bool is_arc = random_int(0, 2) == 0;
        const Piece piece =
            is_arc ? piece_arc(arc) : piece_cubic(cubic_relative(&cubic, cubic.p[0], 1));
        pieces[i] = place_piece(placement, random_direction(), piece);
        placement.origin = piece_end(&pieces[i]);
    }
    return sample_of_pieces(pieces, (size_t)n, true);
}

START_TEST(awkward_outlines_grow_to_the_distance_set)
{
    for (int i = 0; i < n_rounds(40); i++) {
        const Placement placement = i % 4 ? UNIT_PLACEMENT : sample_placement();
        const double distance = _i % 2 ? -random_magnitude(-3, 0) : random_magnitude(-4, 1.5);
        g_autoptr(CpmlOptions) options =
            new_pen(placement.scale * random_magnitude(-5, -1.5), ROUND, _i < 2);
        cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_EVEN_ODD);
        assert_distance_set(grow(awkward_outline(placement), distance * placement.scale, options));
    }
}
END_TEST

/* A convex polygon, traced with a positive winding. */
static void add_patch(Trace *trace, const Vec2 corners[4])
{
    const bool is_positive =
        vec2_cross(vec2_sub(corners[2], corners[0]), vec2_sub(corners[3], corners[1])) > 0;
    for (int i = 0; i < 4; i++)
        trace_add_line(trace, corners[(i + !is_positive) % 4], corners[(i + is_positive) % 4]);
}

static Vec2 outward_normal(Line line)
{
    const Vec2 along = vec2_sub(line.to, line.from);
    return vec2_scale(vec2(along.y, -along.x), 1 / vec2_length(along));
}

/* What the edges of a positive polygon sweep as they move, and the joins between them. */
static Trace *trace_of_sweep(const Trace *polygon, double distance, double miter_limit)
{
    Trace *sweep = trace_new(0);
    size_t n = 0;
    const Line *lines = trace_lines(polygon, &n);
    for (size_t i = 0; i < n; i++) {
        const Vec2 normal = outward_normal(lines[i]), next = outward_normal(lines[(i + 1) % n]);
        const Vec2 from = lines[i].from, to = lines[i].to, end = vec2_along(to, normal, distance);
        add_patch(sweep, (Vec2[]){from, to, end, vec2_along(from, normal, distance)});

        const double k = 1 + vec2_dot(normal, next);
        const Vec2 tip =
            sqrt(2 / k) <= miter_limit ? vec2_along(to, vec2_add(normal, next), distance / k) : end;
        if (vec2_cross(normal, next) * distance > 0)
            add_patch(sweep, (Vec2[]){to, end, tip, vec2_along(to, next, distance)});
    }
    return sweep;
}

static cairo_path_t *random_star(void)
{
    Piece lines[12] = {{.kind = PIECE_LINE}};
    Vec2 corners[12] = {{0, 0}};
    const int n = random_int(4, G_N_ELEMENTS(lines));
    for (int i = 0; i < n; i++) {
        const double angle = 2 * G_PI * (i + random_in(0, 0.9)) / n;
        corners[i] = vec2_scale(vec2(cos(angle), sin(angle)), random_in(0.2, 1));
    }
    for (int i = 0; i + 1 < n; i++)
        lines[i] = piece_line(corners[i], corners[i + 1]);
    return sample_of_pieces(lines, (size_t)n - 1, true);
}

/* Closed, with its corners in the order of their angles, so that it never crosses itself. */
static cairo_path_t *polar_polygon(const double *radii, const double *steps, int n)
{
    g_autofree Piece *sides = g_new(Piece, (size_t)n);
    double total = 0, angle = 0;

    for (int i = 0; i < n; i++)
        total += steps[i];
    for (int i = 0; i < n; i++) {
        sides[i].kind = PIECE_LINE;
        sides[i].line.from = sides[(i + n - 1) % n].line.to =
            vec2_scale(vec2_from_angle(angle), radii[i]);
        angle += 2 * G_PI * steps[i] / total;
    }
    return sample_of_pieces(sides, (size_t)n - 1, true);
}

#define MOST_CORNERS 1200

/* A wandering shore of short edges, with needles that point out and in. Their sides have many edges too. */
static cairo_path_t *needled_shore(int n)
{
    double radii[MOST_CORNERS], steps[MOST_CORNERS], radius = 1;
    const double roughness = random_magnitude(-1.5, 0) * 2 * G_PI / n;

    for (int i = 0; i < n;) {
        const int n_out = random_int(0, 19) == 0 ? random_int(1, 20) : 0;
        const double rise = random_sign() * random_in(0.005, 0.02), step = random_magnitude(-3, -1);

        for (int k = 0; k < 2 * n_out && i + 1 < n; k++, i++) {
            radii[i] = radius + rise * MIN(k, 2 * n_out - k);
            steps[i] = step * random_in(0.5, 1);
        }
        radii[i] = radius = clamp(radius + random_in(-roughness, roughness), 0.7, 1.3);
        steps[i++] = random_in(0.5, 1);
    }
    return polar_polygon(radii, steps, n);
}

/* A limit of 0 stands for bevels. */
static void assert_sweep(const cairo_path_t *polygon, double distance, double limit,
                         double tolerance)
{
    g_autoptr(CpmlOptions) options = new_pen(tolerance, limit > 0 ? MITER : BEVEL, false);
    cpml_options_set_miter_limit(options, limit);
    const Call call = grow(polygon, distance, options);
    g_autoptr(Trace) source = trace_for(&call, call.path);
    g_autoptr(Trace) result = trace_for(&call, call.result);
    g_autoptr(Trace) sweep = trace_of_sweep(source, distance, limit);
    const Vec2 start = {polygon->data[1].point.x, polygon->data[1].point.y};

    /* Every third probe is beside the start, where a stretch begins and another ends. */
    for (int k = 0; k < 3 * N_PROBES / 2; k++) {
        const double away = random_magnitude(-4.5, -0.5);
        const Vec2 point = k % 3 == 0 ? vec2_along(start, random_direction(), away)
                                      : point_beside(k % 3 == 1 ? sweep : result, away);

        if (trace_distance(sweep, point) > 1e-5)
            assert_winding(&call, result, point,
                           trace_winding(sweep, point) > 0 ? distance > 0
                                                           : is_filled(&call, source, point));
    }
}

START_TEST(polygons_gain_or_lose_what_their_edges_sweep)
{
    for (int i = 0; i < n_rounds(100); i++)
        assert_sweep(random_star(), i % 2 ? -random_in(0, 0.6) : random_magnitude(-2, 1),
                     i % 4 < 2 ? random_in(1, 6) : 0, 1e-5);
}
END_TEST

/* Their sides loop, and their borders allow shortcuts, but not past a needle's tip. The tolerance is so fine
 * that no kink is a speck. */
START_TEST(shores_of_short_edges_gain_or_lose_the_same)
{
    for (int i = 0; i < n_rounds(40); i++)
        assert_sweep(needled_shore(random_int(50, 400)), random_sign() * random_magnitude(-2, -0.3),
                     i % 4 < 3 ? random_in(1, 12) : 0, 1e-10);
}
END_TEST

/* A thin crescent. Just past its tips, which are bevelled, nothing is covered. */
START_TEST(no_shortcut_passes_a_sharp_tip)
{
    for (int round = 0; round < n_rounds(10); round++) {
        const int n = random_int(15, 40);
        const double thickness = random_magnitude(-5, -3);
        Piece sides[80];

        for (int i = 0; i < 2 * n; i++) {
            const double angle = G_PI_2 * MIN(i, 2 * n - i) / n;

            sides[i].kind = PIECE_LINE;
            sides[i].line.from = sides[(i + 2 * n - 1) % (2 * n)].line.to =
                vec2_scale(vec2_from_angle(angle), 1 + (i < n) * thickness * sin(2 * angle));
        }
        assert_sweep(sample_of_pieces(sides, 2 * (size_t)n - 1, true), random_in(0.5, 2), 4, 1e-10);
    }
}
END_TEST

/* The dents of noise are filled first. Among them are deep ones, some too wide for that. */
START_TEST(noisy_outlines_grow_to_the_distance_set)
{
    for (int round = 0; round < n_rounds(12); round++) {
        const int n = random_int(MOST_CORNERS / 2, MOST_CORNERS);
        const double distance = random_sign() * random_in(0.1, 0.8), edge = 2 * G_PI / n;
        const double tolerance = square(random_in(2, 6) * edge) / (2 * fabs(distance));
        const double noise = tolerance * random_magnitude(-0.5, 2);
        g_autoptr(CpmlOptions) options = new_pen(tolerance, ROUND, round % 2);
        double radii[MOST_CORNERS], steps[MOST_CORNERS];

        for (int i = 0; i < n; i++) {
            radii[i] = 1 + 0.2 * sin(10 * G_PI * i / n) + random_in(0, min2(noise, 3 * edge));
            steps[i] = random_in(0.1, 1);
            if (i % 40 < 2)
                steps[i] *= 10;
            if (i % 40 == 1)
                radii[i] -= copysign(0.1, distance);
        }
        assert_distance_set(grow(polar_polygon(radii, steps, n), distance, options));
    }
}
END_TEST

/* With its dents filled, a saw is a box. */
START_TEST(a_fine_saw_gets_few_pieces)
{
    const int n_teeth = 1000;
    g_autoptr(CpmlOptions) options = new_pen(0.01, ROUND, true);
    g_autoptr(GString) text = g_string_new("M 0 0");

    for (int i = 0; i < n_teeth; i++)
        g_string_append_printf(text, " L %de-3 1 L %de-3 0", 10 * i + 5, 10 * i + 10);

    const Call call = grow(test_path(g_string_append(text, " L 10 10 L 0 10 Z")->str), 10, options);

    assert_outcome(call, 100 + 400 + 100 * G_PI, 0.01 * (40 + 20 * G_PI), 1, -1);
    ck_assert_int_lt(count_pieces(call.result), n_teeth / 10);
}
END_TEST

/* Round a circle of radius 1, n sides hold n tan(pi / n). Miters and inner corners keep the shape. */
START_TEST(regular_polygons_stay_regular)
{
    for (int round = 0; round < n_rounds(40); round++) {
        const int n = round % 2 ? random_int(3, 9) : random_int(10, 300);
        const double half = G_PI / n, phase = random_in(0, 7), way = random_sign();
        const double distance = _i == MITER ? random_in(-1.5, 1.5) : random_in(-1.5, 0);
        const double left = max2(1 + distance, 0);
        g_autoptr(CpmlOptions) options = new_pen(1e-9, (cairo_line_join_t)_i, false);
        g_autofree Piece *sides = g_new(Piece, (size_t)n);

        for (int i = 0; i < n; i++) {
            const double angle = phase + 2 * way * half * i;
            const Vec2 corner = vec2_scale(vec2(cos(angle), sin(angle)), 1 / cos(half));

            sides[i].kind = PIECE_LINE;
            sides[i].line.from = sides[(i + n - 1) % n].line.to = corner;
        }
        assert_outcome(grow(sample_of_pieces(sides, (size_t)n, true), distance, options),
                       n * tan(half) * square(left), 1e-8, left > 0, left > 0 ? n : 0);
    }
}
END_TEST

START_TEST(bad_input_is_refused_with_its_place)
{
    cairo_path_t *path = test_path(LEAF);
    g_autoptr(CpmlOptions) options = new_pen(0, (cairo_line_join_t)9, false);
    GError *error = NULL;

    assert_refusal(cpml_path_grow(path, NAN, NULL, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "distance");
    assert_refusal(cpml_path_grow(path, -2e15, NULL, &error), &error, CPML_ERROR_TOO_LARGE,
                   "distance");
    assert_refusal(cpml_path_grow(test_path("M 0 0 L 9e14 0 L 0 9e14"), 9e14, NULL, &error), &error,
                   CPML_ERROR_TOO_LARGE, "1e15");
    assert_refusal(cpml_path_grow(path, 1, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "join 9");
    cpml_options_set_line_join(options, MITER);
    cpml_options_set_tolerance(options, 1e-20);
    assert_refusal(cpml_path_grow(path, 1, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "finest");
    cpml_options_set_tolerance(options, 0);
    cpml_options_set_miter_limit(options, NAN);
    assert_refusal(cpml_path_grow(path, 1, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "miter");
    path->data[6].header.length = 3;
    assert_refusal(cpml_path_grow(path, 1, NULL, &error), &error, CPML_ERROR_INVALID_PATH,
                   "item 6");
    assert_critical(cpml_path_grow(NULL, 1, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, cases_have_their_closed_forms, 0, G_N_ELEMENTS(cases));
    tcase_add_loop_test(tcase, shapes_vanish_from_the_critical_distance_on, MITER, BEVEL + 1);
    tcase_add_loop_test(tcase, awkward_outlines_grow_to_the_distance_set, 0, 4);
    tcase_add_test(tcase, the_miter_limit_and_fill_rule_count);
    tcase_add_test(tcase, horns_grow_from_their_tips);
    tcase_add_test(tcase, a_tight_bend_grows_far_and_finely);
    tcase_add_test(tcase, flat_joins_leave_nothing_deep);
    tcase_add_test(tcase, glyphs_grow_to_the_distance_set);
    tcase_add_test(tcase, polygons_gain_or_lose_what_their_edges_sweep);
    tcase_add_test(tcase, shores_of_short_edges_gain_or_lose_the_same);
    tcase_add_test(tcase, no_shortcut_passes_a_sharp_tip);
    tcase_add_test(tcase, noisy_outlines_grow_to_the_distance_set);
    tcase_add_test(tcase, a_fine_saw_gets_few_pieces);
    tcase_add_loop_test(tcase, regular_polygons_stay_regular, MITER, BEVEL + 1);
    tcase_add_test(tcase, bad_input_is_refused_with_its_place);
}
