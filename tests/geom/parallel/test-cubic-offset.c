/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/parallel/cubic-offset.h"
#include "support/shapes.h"

/* Curves are compared as polylines: coarse ones while searching, fine ones for the verdict. */
#define N_COARSE 24
#define N_FINE 256

/* A fine step is halved while it turns by more than this, which keeps its sag below a third of
 * the allowance. A cubic turns once round at most, so that adds no more than 256 points. */
#define FINE_TURN 0.05
#define MAX_POINTS 1024

/* What the fit may add to twice the least error, as a share of the distance. */
#define ALLOWANCE 1e-3

typedef Cubic (*OffsetFunc)(const Cubic *cubic, double distance);

static const OffsetFunc algorithms[] = {_cpml_cubic_offset_geometrical,
                                        _cpml_cubic_offset_handcraft, _cpml_cubic_offset_baioca,
                                        _cpml_cubic_offset_fit};

/* At an end with no handle, the way to the next control point that differs. */
static Vec2 true_direction(const Piece *piece, double t)
{
    const Vec2 *p = piece->cubic.p;
    Vec2 v = reference_derivative(piece, t);

    for (int i = 2; i <= 3 && vec2_is_zero(v); i++)
        v = t == 0 ? vec2_sub(p[i], p[0]) : vec2_sub(p[3], p[3 - i]);
    return vec2_unit(v);
}

static Vec2 parallel_point(const Piece *piece, double t, double distance)
{
    return vec2_along(reference_point(piece, t), vec2_normal(true_direction(piece, t)), distance);
}

typedef struct {
    Vec2 p[MAX_POINTS];
    int n; /* chords */
} Polyline;

static void trace_step(const Piece *piece, double distance, double t0, double t1, Polyline *line)
{
    const double turn = vec2_angle_between(true_direction(piece, t0), true_direction(piece, t1));

    if (fabs(turn) > FINE_TURN && t1 - t0 > DBL_EPSILON) {
        trace_step(piece, distance, t0, (t0 + t1) / 2, line);
        trace_step(piece, distance, (t0 + t1) / 2, t1, line);
        return;
    }
    assert_true_on(piece, line->n + 1 < MAX_POINTS);
    line->p[++line->n] = parallel_point(piece, t1, distance);
}

static void trace_parallel(const Piece *piece, double distance, Polyline *line)
{
    line->p[0] = parallel_point(piece, 0, distance);
    line->n = 0;
    for (int i = 0; i < N_FINE; i++)
        trace_step(piece, distance, (double)i / N_FINE, (i + 1.0) / N_FINE, line);
}

static double squared_to_chord(Vec2 point, Vec2 from, Vec2 to)
{
    const Vec2 chord = vec2_sub(to, from), v = vec2_sub(point, from);
    return vec2_squared(
        vec2_along(v, chord, -clamp(vec2_dot(v, chord) / vec2_squared(chord), 0, 1)));
}

/* Starting at the chord that served the last point lets most searches stop at once. */
static double farthest_from(const Polyline *a, const Polyline *b)
{
    double worst = 0;
    int nearest = 0;

    for (int i = 0; i <= a->n; i++) {
        const int first = nearest;
        double least = INFINITY;
        for (int k = 0; k < b->n && least > worst; k++) {
            const int j = first + k < b->n ? first + k : first + k - b->n;
            const double squared = squared_to_chord(a->p[i], b->p[j], b->p[j + 1]);
            nearest = squared < least ? j : nearest;
            least = min2(least, squared);
        }
        worst = max2(worst, least);
    }
    return sqrt(worst);
}

static double hausdorff(const Polyline *parallel, const Cubic *cubic)
{
    Polyline line;

    line.n = parallel->n;
    for (int i = 0; i <= line.n; i++)
        line.p[i] = cubic_point(cubic, (double)i / line.n);
    return max2(farthest_from(parallel, &line), farthest_from(&line, parallel));
}

typedef struct {
    Polyline parallel;
    Vec2 leaving, arriving;
    double longest, first_handle;
} Search;

static Cubic candidate(const Search *search, double first, double second)
{
    const Vec2 from = search->parallel.p[0], to = search->parallel.p[search->parallel.n];
    return (Cubic){{from, vec2_along(from, search->leaving, first),
                    vec2_along(to, search->arriving, -second), to}};
}

static double error_for_second_handle(const void *data, double second)
{
    const Search *search = data;
    const Cubic cubic = candidate(search, search->first_handle, second);
    return hausdorff(&search->parallel, &cubic);
}

static Minimum best_second_handle(Search search, double first)
{
    search.first_handle = first;
    return sampled_minimum(error_for_second_handle, &search, 0, search.longest, 8, 16);
}

static double error_for_first_handle(const void *data, double first)
{
    return best_second_handle(*(const Search *)data, first).cost;
}

/* The best found. A better one that was missed only makes the test milder. */
static Cubic brute_force_fit(const Piece *piece, double distance)
{
    Search search = {.leaving = true_direction(piece, 0),
                     .arriving = true_direction(piece, 1),
                     .longest = reference_size(piece) + 2 * fabs(distance)};

    search.parallel.n = N_COARSE;
    for (int i = 0; i <= N_COARSE; i++)
        search.parallel.p[i] = parallel_point(piece, (double)i / N_COARSE, distance);
    const double first =
        sampled_minimum(error_for_first_handle, &search, 0, search.longest, 12, 12).t;
    return candidate(&search, first, best_second_handle(search, first).t);
}

typedef enum {
    SHAPE_C,
    SHAPE_S,
    SHAPE_PARALLEL_S,
    SHAPE_U,
    SHAPE_RETRACTED,
    N_SHAPES
} Shape;

static Piece random_shape(Shape shape)
{
    const double first = random_in(0.15, 0.7), second = random_in(0.15, 0.7);
    double leaving = random_in(0.1, 1.4), arriving = random_in(0.1, 1.4);

    if (shape == SHAPE_C || shape == SHAPE_RETRACTED)
        arriving = -arriving;
    if (shape == SHAPE_PARALLEL_S)
        arriving = leaving;
    if (shape == SHAPE_U) {
        leaving = random_in(1.2, 1.9);
        arriving = leaving - G_PI;
    }

    const Vec2 from = {0, 0}, to = {1, 0};
    Cubic cubic = {
        {from, vec2_along(from, vec2_from_angle(leaving), shape == SHAPE_RETRACTED ? 0 : first),
         vec2_along(to, vec2_from_angle(arriving), -second), to}};
    if (random_int(0, 1))
        cubic = cubic_reversed(&cubic);
    return place_piece(UNIT_PLACEMENT, random_direction(), piece_cubic(cubic));
}

static double random_distance(void)
{
    const double sign = random_sign();
    return sign * random_magnitude(-1.7, -0.7);
}

/* Whether the parallel keeps running forwards, well clear of a cusp. Beside a retracted handle the
 * curvature has no bound, so the last twentieth at each end is let off. */
static bool can_be_followed(const Piece *piece, double distance)
{
    for (int i = 5; i < 95; i++) {
        const double t = i / 100.0, next = (i + 1) / 100.0;
        const double turn =
            vec2_angle_between(true_direction(piece, t), true_direction(piece, next));
        if (distance * turn >
            0.8 * vec2_distance(reference_point(piece, t), reference_point(piece, next)))
            return false;
    }
    return true;
}

static void assert_error_at_most(const Piece *piece, double distance, double error, double limit)
{
    if (!(error <= limit))
        ck_abort_msg("error %g is over %g at distance %.17g, on %s", error, limit, distance,
                     describe_piece(piece));
}

/* The geometrical offset does not, and is the answer where nothing that does can beat it. */
static void assert_handles_follow_tangents(const Piece *piece, double distance, const Cubic *fit)
{
    const Cubic geometrical = _cpml_cubic_offset_geometrical(&piece->cubic, distance);

    if (vec2_equal(fit->p[1], geometrical.p[1]) && vec2_equal(fit->p[2], geometrical.p[2]))
        return;
    assert_near_on(piece, vec2_cross(cubic_leg(fit, 0), true_direction(piece, 0)), 0, 1e-12);
    assert_near_on(piece, vec2_cross(cubic_leg(fit, 2), true_direction(piece, 1)), 0, 1e-12);
}

START_TEST(fit_is_within_twice_the_best)
{
    for (int round = 0; round < n_rounds(15);) {
        const Piece piece = random_shape((Shape)_i);
        const double distance = random_distance();
        if (!can_be_followed(&piece, distance))
            continue;

        const Cubic fit = _cpml_cubic_offset_fit(&piece.cubic, distance);
        const Cubic best = brute_force_fit(&piece, distance);
        Polyline parallel;

        trace_parallel(&piece, distance, &parallel);
        assert_error_at_most(&piece, distance, hausdorff(&parallel, &fit),
                             2 * hausdorff(&parallel, &best) + ALLOWANCE * fabs(distance));
        assert_handles_follow_tangents(&piece, distance, &fit);
        round++;
    }
}
END_TEST

/* Cubics whose best handles lie in a narrow valley, with those that a search by brute force found. */
static const struct {
    Cubic cubic;
    double distance, handles[2];
} narrow[] = {
    {{{{41.497, 94.966}, {62.036, 64.191}, {89.311, 26.150}, {98.444, 27.502}}},
     -1.809,
     {74.947, 5.304}},
    {{{{4.775, 82.999}, {31.978, 65.251}, {97.977, 23.139}, {92.074, 62.778}}},
     5.645,
     {106.123, 3.408}},
    {{{{67.929, 88.616}, {85.124, 16.253}, {81.059, 77.531}, {76.583, 30.283}}},
     -3.047,
     {103.787, 72.773}},
    {{{{46.996, 97.815}, {18.055, 1.943}, {42.395, 56.329}, {15.136, 16.290}}},
     10.447,
     {104.229, 50.169}},
    {{{{78.141, 76.121}, {61.684, 7.567}, {64.046, 62.460}, {66.926, 4.616}}},
     -20.448,
     {68.667, 64.638}},
    {{{{85.567, 79.326}, {1.474, 50.174}, {62.676, 76.708}, {9.297, 44.708}}},
     -14.715,
     {93.551, 62.073}},
    {{{{0.953, 78.628}, {75.735, 2.040}, {25.197, 52.080}, {64.215, 14.876}}},
     3.646,
     {106.74, 53.73}},
    {{{{99.279, 43.137}, {4.901, 15.119}, {72.368, 54.970}, {43.243, 8.297}}},
     1.150,
     {106.85, 61.69}},
    {{{{69.683, 5.377}, {42.898, 91.129}, {50.853, 27.926}, {85.033, 23.010}}},
     -1.883,
     {96.33, 39.56}},
    {{{{70.269, 73.722}, {70.269, 73.722}, {67.001, 71.009}, {0.968, 39.842}}},
     1.268,
     {1.19, 63.42}},
};

START_TEST(fit_finds_narrow_valleys)
{
    const Piece piece = piece_cubic(narrow[_i].cubic);
    const double distance = narrow[_i].distance;
    Search search = {.leaving = true_direction(&piece, 0), .arriving = true_direction(&piece, 1)};

    trace_parallel(&piece, distance, &search.parallel);
    const Cubic fit = _cpml_cubic_offset_fit(&piece.cubic, distance);
    const Cubic best = candidate(&search, narrow[_i].handles[0], narrow[_i].handles[1]);
    assert_error_at_most(&piece, distance, hausdorff(&search.parallel, &fit),
                         2 * hausdorff(&search.parallel, &best) + ALLOWANCE * fabs(distance));
}
END_TEST

/* On the inner side of a retracted handle the parallel first runs backwards. With B'' = (300, 0) and
 * a direction that turns at the rate 1/2, it does so until t = d / 600, by d^2 / 2400. */
START_TEST(fit_follows_the_spur_of_a_retracted_handle)
{
    const Piece piece = piece_cubic((Cubic){{{0, 0}, {0, 0}, {50, 0}, {100, 50}}});
    const double distance = 10 * (_i + 1), spur = square(distance) / 2400;
    const Cubic fit = _cpml_cubic_offset_fit(&piece.cubic, distance);

    assert_near_on(&piece, cubic_box(&fit).min.x, -spur, spur / 4);
}
END_TEST

static void assert_no_worse_than_geometrical(const Piece *piece, double distance)
{
    const Cubic fit = _cpml_cubic_offset_fit(&piece->cubic, distance);
    const Cubic geometrical = _cpml_cubic_offset_geometrical(&piece->cubic, distance);
    Polyline parallel;

    trace_parallel(piece, distance, &parallel);
    assert_error_at_most(piece, distance, hausdorff(&parallel, &fit),
                         hausdorff(&parallel, &geometrical) + ALLOWANCE * fabs(distance));
}

START_TEST(fit_is_no_worse_than_geometrical_on_plain_shapes)
{
    for (int round = 0; round < n_rounds(20); round++) {
        const Piece piece = random_shape((Shape)_i);
        const double distance = random_distance();
        assert_no_worse_than_geometrical(&piece, distance * random_in(1, 10));
    }
}
END_TEST

START_TEST(fit_is_no_worse_than_geometrical_on_awkward_ones)
{
    static const CubicFamily families[] = {CUBIC_GENERAL, CUBIC_RETRACTED, CUBIC_LOOP,
                                           CUBIC_QUADRATIC};

    for (int round = 0; round < n_rounds(20); round++) {
        const Piece piece = piece_cubic(random_cubic(families[_i], UNIT_PLACEMENT));
        const double distance = random_distance();
        assert_no_worse_than_geometrical(&piece, distance * random_in(1, 10));
    }
}
END_TEST

START_TEST(classic_algorithms_give_their_known_handles)
{
    static const Vec2 handles[][2] = {{{7.889, 8.515}, {11.196, 9.007}},
                                      {{-5.758, -3.344}, {24.987, 20.990}},
                                      {{6.901, 9.315}, {10.806, 10.355}}};
    const Cubic cubic = {{{6, 7}, {8, 9}, {10, 11}, {-2, 2}}}, result = algorithms[_i](&cubic, 1);

    assert_xy(result.p[1], handles[_i][0].x, handles[_i][0].y, 1e-3);
    assert_xy(result.p[2], handles[_i][1].x, handles[_i][1].y, 1e-3);
}
END_TEST

START_TEST(handcraft_hits_the_middle)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Piece piece = random_shape(SHAPE_C);
        const double distance = random_distance();
        const Cubic result = _cpml_cubic_offset_handcraft(&piece.cubic, distance);
        assert_point_on(&piece, cubic_point(&result, 0.5), parallel_point(&piece, 0.5, distance),
                        1e-12);
    }
}
END_TEST

START_TEST(the_fit_answers_for_singular_systems)
{
    const Cubic retracted = {{{0, 0}, {0, 0}, {50, 100}, {100, 100}}};
    const Cubic u = {{{0, 0}, {0, 50}, {80, 50}, {80, 0}}};
    const Cubic fit = _cpml_cubic_offset_fit(&retracted, 10),
                fit_u = _cpml_cubic_offset_fit(&u, 10);

    for (int i = 0; i < 4; i++) {
        assert_xy(_cpml_cubic_offset_handcraft(&retracted, 10).p[i], fit.p[i].x, fit.p[i].y, 0);
        assert_xy(_cpml_cubic_offset_baioca(&retracted, 10).p[i], fit.p[i].x, fit.p[i].y, 0);
        assert_xy(_cpml_cubic_offset_handcraft(&u, 10).p[i], fit_u.p[i].x, fit_u.p[i].y, 0);
    }
    assert_xy(fit.p[0], -4 * sqrt(5), 2 * sqrt(5), 1e-13);
}
END_TEST

START_TEST(results_are_finite_and_end_on_the_parallel)
{
    for (int round = 0; round < n_rounds(100); round++) {
        const Placement placement = random_placement();
        const Piece piece = random_piece(PIECE_CUBIC, placement);
        const double sign = random_sign(), size = reference_size(&piece);
        const double distance = sign * placement.scale * random_magnitude(-9, 6);
        const Cubic result = algorithms[_i](&piece.cubic, distance);
        const double rounding = 32 * reference_rounding(&piece);

        for (int i = 0; i < 4; i++) {
            assert_true_on(&piece, vec2_is_finite(result.p[i]));
            assert_true_on(&piece, size > 0 || vec2_equal(result.p[i], piece.cubic.p[i]));
        }
        /* A handle within rounding of its end has no direction to hold the result to. */
        for (int end = 0; end <= 1; end++) {
            const double handle = vec2_length(cubic_leg(&piece.cubic, end ? 2 : 0));
            if (handle > rounding)
                assert_point_on(&piece, result.p[end ? 3 : 0],
                                parallel_point(&piece, end, distance),
                                rounding + 8 * DBL_EPSILON * fabs(distance));
        }
    }
}
END_TEST

START_TEST(no_distance_changes_nothing)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Piece piece = random_piece(PIECE_CUBIC, UNIT_PLACEMENT);
        const Piece result = piece_cubic(algorithms[_i](&piece.cubic, 0));
        assert_near_on(
            &piece, reference_distance(&piece, reference_point(&result, random_in(0, 1))), 0, 1e-9);
    }
}
END_TEST

START_TEST(placement_does_not_matter)
{
    for (int round = 0; round < n_rounds(200); round++) {
        const Placement placement = random_placement();
        const Piece piece = random_shape(SHAPE_C);
        const Cubic placed = place_cubic(placement, piece.cubic);
        const double distance = random_distance() / 10;
        const Cubic expected = place_cubic(placement, algorithms[_i](&piece.cubic, distance));
        const Cubic result = algorithms[_i](&placed, distance * placement.scale);

        for (int i = 0; i < 4; i++)
            assert_point_on(&piece, result.p[i], expected.p[i], 1e-4 * placement.scale);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    const int n_algorithms = G_N_ELEMENTS(algorithms);

    tcase_add_loop_test(tcase, fit_is_within_twice_the_best, 0, N_SHAPES);
    tcase_add_loop_test(tcase, fit_finds_narrow_valleys, 0, G_N_ELEMENTS(narrow));
    tcase_add_loop_test(tcase, fit_follows_the_spur_of_a_retracted_handle, 0, 2);
    tcase_add_loop_test(tcase, fit_is_no_worse_than_geometrical_on_plain_shapes, 0, N_SHAPES);
    tcase_add_loop_test(tcase, fit_is_no_worse_than_geometrical_on_awkward_ones, 0, 4);
    tcase_add_loop_test(tcase, classic_algorithms_give_their_known_handles, 0, n_algorithms - 1);
    tcase_add_test(tcase, handcraft_hits_the_middle);
    tcase_add_test(tcase, the_fit_answers_for_singular_systems);
    tcase_add_loop_test(tcase, results_are_finite_and_end_on_the_parallel, 0, n_algorithms);
    tcase_add_loop_test(tcase, no_distance_changes_nothing, 0, n_algorithms);
    tcase_add_loop_test(tcase, placement_does_not_matter, 0, n_algorithms);
}
