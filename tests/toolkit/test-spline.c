/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-spline.h"
#include "curves.h"

#define MOST_ORDER 12
#define MOST_POINTS (MOST_ORDER + 5)

typedef struct {
    int order, n;
    CpmlPair points[MOST_POINTS];
    double weights[MOST_POINTS], knots[MOST_POINTS + MOST_ORDER];
    int span; /* the one that true_point() is on */
} Data;

/* By the recurrence of the basis functions, at the fraction f of the span. */
static Vec2 true_point(const void *pointer, double f)
{
    const Data *d = pointer;
    const double *k = d->knots;
    const long double t = k[d->span] + f * ((long double)k[d->span + 1] - k[d->span]);
    long double basis[MOST_POINTS + 1] = {0}, x = 0, y = 0, w = 0;

    basis[d->span] = 1;
    for (int p = 1; p < d->order; p++)
        for (int i = d->span - p; i <= d->span; i++)
            basis[i] =
                (basis[i] == 0 ? 0 : basis[i] * (t - k[i]) / ((long double)k[i + p] - k[i])) +
                (basis[i + 1] == 0
                     ? 0
                     : basis[i + 1] * (k[i + p + 1] - t) / ((long double)k[i + p + 1] - k[i + 1]));
    for (int i = 0; i < d->n; i++) {
        x += basis[i] * d->weights[i] * d->points[i].x;
        y += basis[i] * d->weights[i] * d->points[i].y;
        w += basis[i] * d->weights[i];
    }
    return vec2((double)(x / w), (double)(y / w));
}

/* With runs of equal knots and points, and with weights and spacing from even to wild. */
static Data random_data(Placement placement)
{
    Data d = {.order = random_int(0, 1) ? random_int(2, 5) : random_int(2, MOST_ORDER)};
    const double weight_range = 2 * random_int(0, 2), knot_range = 3 * random_int(0, 2);
    const double repeats = 0.3 * random_int(0, 2);

    d.n = d.order + random_int(0, 5);
    for (int i = 0; i < d.n; i++) {
        d.points[i] = i > 0 && random_in(0, 1) < repeats
                          ? d.points[i - 1]
                          : pair_from_vec2(place_point(placement, random_point()));
        d.weights[i] = pow(10, weight_range * random_in(-1, 1));
    }
    for (int i = 1; i < d.n + d.order; i++) {
        const bool repeat = i != d.order && random_in(0, 1) < repeats;
        d.knots[i] = d.knots[i - 1] + (repeat ? 0 : pow(10, knot_range * random_in(-1, 0)));
    }
    return d;
}

static CpmlSpline *spline_of(const Data *d)
{
    const size_t n = (size_t)d->n;
    return cpml_spline_new(d->order, d->points, n, d->weights, n, d->knots, n + (size_t)d->order,
                           NULL);
}

static Trace *trace_of_data(Data d, double precision)
{
    Trace *trace = trace_new(precision);
    for (d.span = d.order - 1; d.span < d.n; d.span++)
        if (d.knots[d.span] < d.knots[d.span + 1])
            trace_add_curve(trace, true_point, &d);
    return trace;
}

static Vec2 point_at(const CpmlSpline *spline, double t)
{
    CpmlPair point;
    cpml_spline_put_point(spline, t, &point);
    return vec2_from_pair(&point);
}

static Vec2 derivative_at(const CpmlSpline *spline, double t, int order)
{
    CpmlVector derivative;
    cpml_spline_put_derivative(spline, t, order, &derivative);
    return vec2_from_pair(&derivative);
}

START_TEST(points_match_the_basis_functions)
{
    for (int i = 0; i < n_rounds(2000); i++) {
        Data d = random_data(UNIT_PLACEMENT);
        g_autoptr(CpmlSpline) spline = spline_of(&d);
        Vec2 end = {0, 0};
        for (d.span = d.order - 1; d.span < d.n; d.span++) {
            const double from = d.knots[d.span], to = d.knots[d.span + 1], t = (from + to) / 2;
            if (from == to)
                continue;
            const Vec2 middle = true_point(&d, (t - from) / (to - from));
            assert_near(vec2_distance(point_at(spline, from), true_point(&d, 0)), 0, 1e-14);
            assert_near(vec2_distance(point_at(spline, t), middle), 0, 1e-14);
            end = true_point(&d, 1);
        }
        assert_xy(point_at(spline, d.knots[d.n]), end.x, end.y, 1e-14);
        assert_xy(point_at(spline, INFINITY), end.x, end.y, 1e-14);
    }
}
END_TEST

START_TEST(paths_and_measures_follow_the_spline)
{
    for (int i = 0; i < n_rounds(120); i++) {
        const Placement placement = sample_placement();
        const Data d = random_data(placement);
        const double tolerance = random_tolerance(placement);
        g_autoptr(CpmlSpline) spline = spline_of(&d);
        g_autoptr(Trace) truth = trace_of_data(d, TRACE_SHARE * tolerance);
        assert_follows(keep_path(cpml_spline_to_path(spline, WITHIN(tolerance), NULL)), truth,
                       tolerance);

        CpmlExtents extents;
        cpml_spline_put_extents(spline, &extents);
        assert_extents_of(&extents, truth, 10 * TRACE_SHARE * tolerance);
        assert_near(cpml_spline_get_length(spline), trace_length(truth), tolerance / 2);
    }
}
END_TEST

/* Each span against the cubic or line of the same index, at the same time. */
START_TEST(low_orders_are_exact)
{
    for (int i = 0; i < n_rounds(200); i++) {
        Data d = {.order = random_int(2, 4), .n = 8};
        for (int j = 0; j < d.n + d.order; j++) {
            d.points[j] = pair_from_vec2(random_point());
            d.weights[j] = 3;
            d.knots[j] = j + random_in(0, 0.99);
        }
        g_autoptr(CpmlSpline) spline = spline_of(&d);
        g_autoptr(GArray) pieces =
            path_pieces(keep_path(cpml_spline_to_path(spline, WITHIN(10), NULL)));
        assert_near(pieces->len, d.n - d.order + 1, 0);

        double length = 0;
        for (guint j = 0; j < pieces->len; j++) {
            const Piece *piece = &g_array_index(pieces, Piece, j);
            d.span = d.order - 1 + (int)j;
            const double width = d.knots[d.span + 1] - d.knots[d.span];
            const Vec2 derivative = derivative_at(spline, d.knots[d.span] + width / 4, 1);
            assert_near(piece->kind, d.order == 2 ? PIECE_LINE : PIECE_CUBIC, 0);
            assert_point_on(piece, reference_point(piece, 0.25), true_point(&d, 0.25), 1e-14);
            assert_point_on(piece, reference_derivative(piece, 0.25), vec2_scale(derivative, width),
                            1e-13);
            length += reference_length(piece, 0, 1);
        }
        assert_near(cpml_spline_get_length(spline) / length, 1, 1e-10);
    }
}
END_TEST

START_TEST(a_nurbs_circle_lies_on_the_circle)
{
    const CpmlPair points[] = {{2, 0},   {2, 2},  {0, 2},  {-2, 2}, {-2, 0},
                               {-2, -2}, {0, -2}, {2, -2}, {2, 0}};
    const double w = G_SQRT2 / 2, weights[] = {1, w, 1, w, 1, w, 1, w, 1};
    const double knots[] = {0, 0, 1, 1, 2, 2, 3, 3, 4, 4};
    g_autoptr(CpmlSpline) circle = cpml_spline_new(3, points, 9, weights, 9, knots, 10, NULL);

    for (int i = 0; i <= 100; i++) {
        assert_near(vec2_length(point_at(circle, i * 0.04)), 2, 2e-15);
        assert_near(cpml_spline_get_curvature(circle, i * 0.04), 0.5, 1e-14);
    }
    assert_near(cpml_spline_get_length(circle), 4 * G_PI, 1e-12);
    for (int digits = 2; digits <= 11; digits++) {
        const double tolerance = pow(10, -digits);
        cairo_path_t path = *keep_path(cpml_spline_to_path(circle, WITHIN(tolerance), NULL));
        ck_assert_int_eq(path.data[--path.num_data].header.type, CAIRO_PATH_CLOSE_PATH);
        assert_on_circle(&path, vec2(0, 0), 2, tolerance);
        ck_assert_int_le(count_primitives(&path, CAIRO_PATH_CURVE_TO),
                         2 + 2 * pow(10, digits / 6.0));
    }
}
END_TEST

/* ((1 - t^2), 2 t) / (1 + t^2) is -1 + 2 i / (t + i) as a complex number. */
START_TEST(rational_derivatives_of_any_order)
{
    const CpmlPair points[] = {{1, 0}, {1, 1}, {0, 1}};
    g_autoptr(CpmlSpline) arc =
        cpml_spline_new(3, points, 3, (double[]){1, 1, 2}, 3, NULL, 0, NULL);
    for (int i = 0; i <= 4; i++) {
        const double t = i / 4.0;
        const Vec2 inverse = vec2_scale(vec2(t, -1), 1 / (1 + t * t));
        Vec2 expected = vec2_turn(vec2(0, 2), inverse);
        for (int order = 1; order <= 60; order++) {
            expected = vec2_scale(vec2_turn(expected, inverse), -order);
            assert_xy(derivative_at(arc, t, order), expected.x, expected.y,
                      1e-12 * vec2_length(expected));
        }
    }
    ck_assert(isinf(derivative_at(arc, 0.5, G_MAXINT).x));

    g_autoptr(CpmlSpline) parabola = cpml_spline_new(3, points, 3, NULL, 0, NULL, 0, NULL);
    assert_xy(derivative_at(parabola, 0.3, 2), -2, -2, 1e-15);
    assert_xy(derivative_at(parabola, 0.3, 3), 0, 0, 0);
    assert_xy(derivative_at(parabola, 0.3, G_MAXINT), 0, 0, 0);
}
END_TEST

/* Weights that rise ever less steeply, by huge factors, pull the curve onto its control polygon. */
START_TEST(extreme_weights)
{
    const CpmlPair points[] = {{0, 0}, {1, 3}, {4, 3}, {5, 0}};
    const double heavy[] = {1e-100, 1e100, 1e100, 1e-100}, light[] = {1e100, 1e-100, 1e-100, 1e90};
    g_autoptr(CpmlSpline) polygon = cpml_spline_new(4, points, 4, heavy, 4, NULL, 0, NULL);
    g_autoptr(CpmlSpline) chord = cpml_spline_new(4, points, 4, light, 4, NULL, 0, NULL);

    assert_near(cpml_spline_get_length(polygon), 3 + 2 * sqrt(10), 1e-9);
    assert_near(cpml_spline_get_length(chord), 5, 1e-9);
    assert_near(derivative_at(polygon, 0, 1).y / 9e200, 1, 1e-14);
    assert_near(path_separation(keep_path(cpml_spline_to_path(polygon, WITHIN(1e-9), NULL)),
                                test_path("M 0 0 L 1 3 L 4 3 L 5 0"), 1e-6),
                0, 1e-9);
    assert_near(path_separation(keep_path(cpml_spline_to_path(chord, WITHIN(1e-9), NULL)),
                                test_path("M 0 0 L 5 0"), 1e-6),
                0, 1e-9);
}
END_TEST

START_TEST(corners_gaps_and_standstills)
{
    const CpmlPair points[] = {{0, 0}, {1, 0}, {1, 0}, {2, 2}, {5, 5}, {6, 5}};
    const double knots[] = {0, 1, 2, 3, 3, 4};
    g_autoptr(CpmlSpline) lines = cpml_spline_new(2, points, 6, NULL, 0, knots, 6, NULL);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    cpml_builder_move_to(builder, 9, 9);
    cpml_builder_spline(builder, lines, NULL);
    assert_path(keep_path(cpml_builder_to_path(builder, NULL, NULL)),
                "M 9 9 L 0 0 L 1 0 L 2 2 M 5 5 L 6 5", 0);
    assert_near(cpml_spline_get_length(lines), 2 + sqrt(5), 1e-15);
    assert_xy(point_at(lines, 3), 5, 5, 0);
    assert_xy(derivative_at(lines, 1.5, 1), 0, 0, 0);
    assert_near(cpml_spline_get_curvature(lines, 1.5), 0, 0);
}
END_TEST

START_TEST(periodic_splines_close)
{
    for (int order = 2; order <= MOST_ORDER; order++) {
        Data d = {.order = order, .n = order + 4};
        for (int i = 0; i < d.n + order; i++)
            d.knots[i] = i * 0.1;
        for (int i = 0; i < d.n; i++) {
            d.points[i] = i < 5 ? pair_from_vec2(random_point()) : d.points[i - 5];
            d.weights[i] = i < 5 ? random_in(1, 2) : d.weights[i - 5];
        }
        g_autoptr(CpmlSpline) spline = spline_of(&d);
        const cairo_path_t *path = keep_path(cpml_spline_to_path(spline, NULL, NULL));
        ck_assert_int_eq(count_primitives(path, CAIRO_PATH_CLOSE_PATH), 1);
    }
}
END_TEST

START_TEST(data_comes_back)
{
    const CpmlPair points[] = {{0, 0}, {1, 2}, {3, 1}, {4, 4}};
    const double knots[] = {-9, 1, 2, 4, 7, 8, 20}, weights[] = {1, 2, 3, 4};
    g_autoptr(CpmlSpline) full = cpml_spline_new(3, points, 4, weights, 4, knots, 7, NULL);
    g_autoptr(CpmlSpline) bare = cpml_spline_new(3, points, 4, weights, 4, knots + 1, 5, NULL);
    g_autoptr(CpmlSpline) image =
        cpml_spline_dup_transformed(bare, &(cairo_matrix_t){0, 2, 1, 0, 5, 0}, NULL);
    const Vec2 point = point_at(full, 3);
    assert_xy(point_at(image, 3), point.y + 5, 2 * point.x, 1e-14);

    size_t n[5];
    g_autofree double *all = cpml_spline_dup_knots(full, TRUE, &n[0]);
    g_autofree double *used = cpml_spline_dup_knots(full, FALSE, &n[1]);
    g_autofree double *padded = cpml_spline_dup_knots(bare, TRUE, &n[2]);
    g_autofree double *its_weights = cpml_spline_dup_weights(bare, &n[3]);
    g_autofree CpmlPair *its_points = cpml_spline_dup_points(bare, &n[4]);
    ck_assert(n[0] == 7 && n[1] == 5 && n[2] == 7 && n[3] == 4 && n[4] == 4);
    for (int i = 0; i < 7; i++) {
        assert_near(all[i], knots[i], 0);
        assert_near(padded[i], knots[CLAMP(i, 1, 5)], 0);
    }
    for (int i = 0; i < 5; i++)
        assert_near(used[i], knots[i + 1], 0);
    for (int i = 0; i < 4; i++) {
        assert_near(its_weights[i], weights[i], 0);
        assert_xy(its_points[i], points[i].x, points[i].y, 0);
    }

    double first, last;
    cpml_spline_put_range(bare, &first, &last);
    ck_assert(first == 2 && last == 7 && cpml_spline_get_order(bare) == 3);
    g_boxed_free(CPML_TYPE_SPLINE, g_boxed_copy(CPML_TYPE_SPLINE, bare));
}
END_TEST

START_TEST(bad_input_is_refused)
{
    const CpmlPair p[] = {{0, 0}, {1, 2}, {3, 1}, {NAN, 0}};
    const double k[] = {0, 1, 1, 2, 1.5, NAN}, w[] = {1, 1, 0, -1, 1e101};
    const CpmlError invalid = CPML_ERROR_INVALID_ARGUMENT, large = CPML_ERROR_TOO_LARGE;

    assert_refused(cpml_spline_new(1, p, 3, NULL, 0, NULL, 0, &error), invalid, "order");
    assert_refused(cpml_spline_new(33, p, 3, NULL, 0, NULL, 0, &error), large, "order");
    assert_refused(cpml_spline_new(4, p, 3, NULL, 0, NULL, 0, &error), invalid, "least is 4");
    assert_refused(cpml_spline_new(2, p, 1 << 23, NULL, 0, NULL, 0, &error), large, "limit");
    assert_refused(cpml_spline_new(2, p, 4, NULL, 0, NULL, 0, &error), invalid, "point 3");
    assert_refused(cpml_spline_new(2, p, 3, w, 2, NULL, 0, &error), invalid, "2 weights");
    assert_refused(cpml_spline_new(2, p, 3, w, 3, NULL, 0, &error), invalid, "weight 2");
    assert_refused(cpml_spline_new(2, p, 2, (double[]){1, 1e101}, 2, NULL, 0, &error), large,
                   "weight 1");
    assert_refused(cpml_spline_new(2, p, 3, NULL, 0, k, 4, &error), invalid, "3 or 5");
    assert_refused(cpml_spline_new(2, p, 3, NULL, 0, k, 5, &error), invalid, "knot 4");
    assert_refused(cpml_spline_new(2, p, 2, NULL, 0, k + 4, 2, &error), invalid, "knot 1");
    assert_refused(cpml_spline_new(2, p, 2, NULL, 0, k, 4, &error), invalid, "knots 1 to 2");

    g_autoptr(CpmlSpline) spline = cpml_spline_new(3, p, 3, NULL, 0, NULL, 0, NULL);
    assert_refused(cpml_spline_to_path(spline, WITHIN(1e-20), &error), invalid, "finest");
    assert_refused(cpml_spline_dup_transformed(spline, &(cairo_matrix_t){.xx = 1e15}, &error),
                   large, "point 2");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, points_match_the_basis_functions);
    tcase_add_test(tcase, paths_and_measures_follow_the_spline);
    tcase_add_test(tcase, low_orders_are_exact);
    tcase_add_test(tcase, a_nurbs_circle_lies_on_the_circle);
    tcase_add_test(tcase, rational_derivatives_of_any_order);
    tcase_add_test(tcase, extreme_weights);
    tcase_add_test(tcase, corners_gaps_and_standstills);
    tcase_add_test(tcase, periodic_splines_close);
    tcase_add_test(tcase, data_comes_back);
    tcase_add_test(tcase, bad_input_is_refused);
}
