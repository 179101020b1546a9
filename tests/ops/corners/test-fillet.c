/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-corner.h"
#include "cpml/cpml-intersection.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-segment.h"
#include "support/samples.h"
#include "support/trace.h"

#define SQUARE "M 0 0 L 10 0 L 10 10 L 0 10 Z"

/* The area that a fillet of radius 1 takes from a right angle. */
#define SPANDREL (1 - G_PI / 4)

typedef cairo_path_t *(*Operation)(const cairo_path_t *, double, const CpmlOptions *, GError **);
static const Operation operations[] = {cpml_path_fillet, cpml_path_chamfer};

static CpmlOptions *keeping_arcs(void)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_keep_arcs(options, TRUE);
    return options;
}

static cairo_path_t *cut(Operation operation, const cairo_path_t *path, double size)
{
    g_autoptr(CpmlOptions) options = keeping_arcs();
    return keep_path(operation(path, size, options, NULL));
}

static cairo_path_t *fillet(const char *text, double radius)
{
    return cut(cpml_path_fillet, test_path(text), radius);
}

static cairo_path_t *chamfer(const char *text, double distance)
{
    return cut(cpml_path_chamfer, test_path(text), distance);
}

static Piece piece_of(const cairo_path_t *path, guint index)
{
    g_autoptr(GArray) pieces = path_pieces(path);
    ck_assert_uint_lt(index, pieces->len);
    return g_array_index(pieces, Piece, index);
}

static void assert_circle(const cairo_path_t *path, guint index, Vec2 center, double radius)
{
    const Piece piece = piece_of(path, index);
    ck_assert_int_eq(piece.kind, PIECE_ARC);
    assert_near(arc_radius(&piece.arc), radius, 1e-11);
    assert_xy(arc_center(&piece.arc), center.x, center.y, 1e-11);
}

static size_t count_crossings(const cairo_path_t *path)
{
    g_autofree CpmlIntersection *found = NULL;
    size_t n = 0;
    ck_assert(cpml_path_self_intersect(path, &found, &n, NULL));
    return n;
}

START_TEST(polygons_have_their_closed_forms)
{
    assert_near(cpml_path_get_area(fillet(SQUARE, 2), NULL), 100 - 16 * SPANDREL, 1e-12);
    assert_path(chamfer(SQUARE, 2), "M 2 0 L 8 0 L 10 2 L 10 8 L 8 10 L 2 10 L 0 8 L 0 2 Z", 1e-14);
    assert_path(chamfer(SQUARE, 99), "M 5 0 L 10 5 L 5 10 L 0 5 Z", 1e-14);
    assert_path(chamfer("M 0 0 L 3 0 L 3 9", 5), "M 0 0 L 3 3 L 3 9", 1e-14);
    assert_circle(fillet("M 0 0 L 3 0 L 3 9", 5), 0, vec2(0, 3), 3);
    for (guint i = 0; i < 4; i++) {
        assert_circle(fillet(SQUARE, 5), i, vec2(5, 5), 5);
        assert_circle(fillet(SQUARE, 1e15), i, vec2(5, 5), 5);
    }
    ck_assert_int_eq(count_primitives(fillet(SQUARE, 5), CAIRO_PATH_LINE_TO), 0);
    assert_near(cpml_path_get_area(fillet("M 0 0 L 9 0 L 9 2 L 0 2 Z", 7), NULL), 14 + G_PI, 1e-12);
    for (guint i = 0; i < 3; i++)
        assert_circle(fillet("M 0 0 L 4 0 L 0 3 Z", 7), i, vec2(1, 1), 1);
    ck_assert_int_eq(
        count_primitives(keep_path(cpml_path_fillet(test_path(SQUARE), 2, NULL, NULL)), CPML_ARC),
        0);
}
END_TEST

START_TEST(a_corner_takes_what_its_neighbour_leaves)
{
    const cairo_path_t *result = fillet("M 0 1 L 0 0 L 10 0 L 10 50", 20);
    assert_circle(result, 0, vec2(1, 1), 1);
    assert_circle(result, 1, vec2(1, 9), 9);
}
END_TEST

START_TEST(arcs_and_cusps_have_their_closed_forms)
{
    /* In a half disc of radius 5, the centre is 1 from the diameter and 4 from the middle. */
    assert_circle(fillet("M -5 0 L 5 0 R 0 5 -5 0 Z", 1), 1, vec2(sqrt(15), 1), 1);

    /* Both corners stop at the largest circle, with nothing left between them. Its radius is a smooth
     * maximum, so a rounding of that moves the centre by its square root. */
    for (guint i = 0; i < 2; i++) {
        const Piece half = piece_of(fillet("M -5 0 L 5 0 R 0 5 -5 0 Z", 9), i);
        ck_assert_int_eq(half.kind, PIECE_ARC);
        assert_near(arc_radius(&half.arc), 2.5, 1e-7);
        assert_xy(arc_center(&half.arc), 0, 2.5, 1e-7);
    }

    /* Between a circle and its tangent, the centre is 2 sqrt(R r) from where they touch. */
    assert_circle(fillet("M 9 0 L 0 0 R 4 4 0 8", 1), 1, vec2(4, 1), 1);
    assert_xy(piece_of(chamfer("M 9 0 L 0 0 R 4 4 0 8", 2), 1).line.to, 4 * sin(0.5),
              4 - 4 * cos(0.5), 1e-13);
}
END_TEST

START_TEST(a_cut_runs_past_smooth_joints)
{
    assert_circle(fillet("M 0 0 L 9 0 L 9 0 L 10 0 L 10 1 C 10 1 10 2 10 2 L 10 9", 4), 1,
                  vec2(6, 4), 4);
    assert_circle(fillet("M -9 0 L 5 0 R 4 3 3 4 R 0 5 -3 4", 2.4), 1, vec2(1, 2.4), 2.4);
    assert_path(chamfer("M 1 0 L 10 0 L 10 10 L 0 10 L 0 0 Z", 2),
                "M 2 0 L 8 0 L 10 2 L 10 8 L 8 10 L 2 10 L 0 8 L 0 2 Z", 1e-14);
}
END_TEST

START_TEST(slight_and_sharp_corners_are_cut)
{
    for (int i = 1; i <= 5; i++) {
        const double angle = pow(10, -i);
        const Piece slight[] = {piece_line(vec2(-1, 0), vec2(0, 0)),
                                piece_line(vec2(0, 0), vec2_from_angle(angle))};
        const Piece sharp[] = {slight[0], piece_line(vec2(0, 0), vec2(-1, tan(angle)))};

        assert_xy(piece_of(cut(cpml_path_fillet, sample_of_pieces(slight, 2, false), 2), 0).line.to,
                  -2 * tan(angle / 2), 0, 1e-14);
        assert_circle(cut(cpml_path_fillet, sample_of_pieces(sharp, 2, false), tan(angle / 2) / 2),
                      1, vec2(-0.5, tan(angle / 2) / 2), tan(angle / 2) / 2);
    }
}
END_TEST

START_TEST(a_loop_without_a_close_has_its_seam_cut)
{
    assert_near(cpml_path_get_length(
                    cut(operations[_i], test_path("M 0 0 L 10 0 L 10 10 L 0 10 L 0 0"), 2), NULL),
                24 + (operations[_i] == cpml_path_fillet ? 4 * G_PI : 8 * G_SQRT2), 1e-9);
}
END_TEST

START_TEST(what_has_no_corner_stays)
{
    const char *texts[] = {"",
                           "M 1 1 Z",
                           "M 1 1 L 1 1 L 1 1",
                           "M 0 0 L 5 0 L 2 0",
                           "M 0 0 L 5 5 Z",
                           "M 0 0 L 1 0 L 1 0 C 2 0 3 1 3 2",
                           "M 0 0 C 4 4 0 4 4 0",
                           "M 0 0 R 2 0 0 0 Z"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        assert_path(cut(operations[_i], test_path(texts[i]), 1), texts[i], 0);
    assert_path(cut(operations[_i], test_path(SQUARE), 0), SQUARE, 0);
    assert_path(cut(operations[_i], test_path(SQUARE), 1e-300), SQUARE, 0);
}
END_TEST

START_TEST(cuts_keep_clear_of_the_rest)
{
    /* A hole that the fillet would cross, and one that it would pass over. */
    assert_circle(fillet("M 20 0 L 0 0 L 0 20 M 3 2 R 3 4 3 2 Z", 8), 1, vec2(4, 4), 4);
    assert_circle(fillet("M 20 0 L 0 0 L 0 20 M 1.6 1.5 R 1.6 1.7 1.6 1.5 Z", 8), 1, vec2(4, 4), 4);

    /* Neither a line that crossed before nor a thin wall that bends along is in the way. */
    assert_circle(fillet("M 20 0 L 0 0 L 0 20 M -1 1 L 9 9", 8), 1, vec2(8, 8), 8);
    assert_circle(fillet("M 20 0 L 0 0 L 0 20 M 20 1 L 1 1 L 1 20", 8), 1, vec2(8, 8), 8);

    ck_assert_double_gt(cpml_path_get_area(chamfer("M -5 0 L 5 0 R 0 5 -5 0 Z", 99), NULL), 1);
    ck_assert_double_gt(cpml_path_get_area(chamfer("M 0 0 C 9 0 0 9 0 0 Z", 99), NULL), 1);
}
END_TEST

START_TEST(a_kink_in_a_curve_is_not_chamfered)
{
    const char *kinked = "M 0 0 C 0 5 5 9 9 9 C 13 9.01 18 5 18 0";
    assert_path(chamfer(kinked, 3), kinked, 0);
    ck_assert_int_eq(count_primitives(fillet(kinked, 3), CPML_ARC), 1);
}
END_TEST

START_TEST(glyphs_do_not_cross_themselves)
{
    for (const char *c = "Rag&@8BkW"; *c != '\0'; c++) {
        const cairo_path_t *glyph = sample_glyph(*c, 100, vec2(0, 0));
        if (count_crossings(glyph) > 0)
            continue;
        for (int size = 1; size < 100; size *= 4)
            ck_assert_msg(count_crossings(cut(operations[_i], glyph, size)) == 0, "%c by %d", *c,
                          size);
    }
}
END_TEST

/* Each side keeps to its own sector round the origin, so the outline does not cross itself. */
static size_t random_star(Placement placement, Piece pieces[8])
{
    const int n = random_int(4, 8);
    Vec2 points[8];

    for (int i = 0; i < n; i++)
        points[i] = vec2_scale(vec2_from_angle(2 * G_PI * i / n), random_in(0.2, 1));
    for (int i = 0; i < n; i++) {
        const Vec2 from = points[i], to = points[(i + 1) % n];
        Cubic cubic = {{from, from, to, to}};
        for (int k = 1; k < 3; k++)
            if (random_int(0, 3) > 0)
                cubic.p[k] = vec2_scale(vec2_lerp(from, to, k / 3.0), random_in(0.6, 1.5));
        pieces[i] = place_piece(placement, vec2(1, 0),
                                random_int(0, 2) > 0 ? piece_cubic(cubic) : piece_line(from, to));
    }
    return (size_t)n;
}

static void assert_tangent(const Piece *arc, double end, const Piece *sides, size_t n)
{
    const Vec2 point = _cpml_piece_point(arc, end), heading = _cpml_piece_direction(arc, end);
    double miss = INFINITY;

    for (size_t k = 0; k < n; k++) {
        const double t = _cpml_piece_closest_time(&sides[k], point);
        if (reference_distance_at(&sides[k], t, point) < 1e-8)
            miss = min2(miss, vec2_distance(_cpml_piece_direction(&sides[k], t), heading));
    }
    assert_near_on(arc, miss, 0, 1e-6);
}

START_TEST(fillets_touch_the_true_shape)
{
    g_autoptr(CpmlOptions) fine = keeping_arcs();
    cpml_options_set_tolerance(fine, 1e-9);
    for (int round = 0; round < n_rounds(150); round++) {
        Piece star[8];
        const size_t n = random_star(UNIT_PLACEMENT, star);
        const cairo_path_t *path = sample_of_pieces(star, n, true);
        const double radius = random_magnitude(-3, 0.5);
        g_autoptr(GArray) result =
            path_pieces(keep_path(cpml_path_fillet(path, radius, fine, NULL)));
        size_t n_arcs = 0;

        for (guint i = 0; i < result->len; i++) {
            const Piece *piece = &g_array_index(result, Piece, i);
            const Vec2 probe = reference_point(piece, piece->kind == PIECE_ARC ? 1 : 0.4);
            double nearest = INFINITY;
            for (size_t k = 0; k < n; k++)
                nearest = min2(nearest, reference_distance(&star[k], probe));
            assert_near_on(piece, nearest, 0, 1e-8);
            if (piece->kind != PIECE_ARC)
                continue;

            n_arcs++;
            assert_at_most_on(piece, arc_radius(&piece->arc) / radius - 1, 1e-4);
            /* The smallest fit in any corner of a star. */
            if (radius < 2e-3)
                assert_near_on(piece, arc_radius(&piece->arc) / radius, 1, 1e-4);
            assert_tangent(piece, 0, star, n);
            assert_tangent(piece, 1, star, n);
        }
        ck_assert_msg(n_arcs == n, "radius %.17g: %s", radius, describe_case(path, NULL));
    }
}
END_TEST

START_TEST(direction_and_start_do_not_matter)
{
    for (int round = 0; round < n_rounds(60); round++) {
        const Placement placement = sample_placement();
        Piece star[8], other[8];
        const size_t n = random_star(placement, star), shift = (size_t)random_int(0, 7);
        const double size = placement.scale * random_magnitude(-1.5, 0.5);

        for (size_t i = 0; i < n; i++)
            other[i] = piece_reversed(&star[(n - i + shift) % n]);

        const cairo_path_t *path = sample_of_pieces(star, n, true);
        const cairo_path_t *a = cut(operations[_i], path, size);
        const cairo_path_t *b = cut(operations[_i], sample_of_pieces(other, n, true), size);
        ck_assert_msg(path_separation(a, b, 1e-4 * placement.scale) < 3e-4 * placement.scale &&
                          count_crossings(a) == 0,
                      "size %.17g: %s", size, describe_case(path, NULL));
    }
}
END_TEST

START_TEST(a_vertex_may_be_visited_twice)
{
    const char *texts[] = {"M 60 0 L 0 0 C 30 90 90 60 0 0", "M 0 0 C 90 60 30 90 0 0 L 60 0"};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        const Piece arc = piece_of(fillet(texts[i], 1), 1);
        ck_assert_int_eq(arc.kind, PIECE_ARC);
        assert_near(arc_radius(&arc.arc), 1, 1e-9);
    }
}
END_TEST

START_TEST(fillets_stop_at_the_tip_of_a_doubled_back_curve)
{
    /* The curve goes 22.5 up and comes back; the lines leave it at slopes of 3/2 and 1/2. */
    const cairo_path_t *result = fillet("M 0 30 L 90 90 C 90 60 90 60 90 90 L 60 30", 20);
    const double angles[] = {atan(1.5), atan(0.5)};
    for (guint i = 0; i < 2; i++) {
        const Piece arc = piece_of(result, i + 1);
        ck_assert_int_eq(arc.kind, PIECE_ARC);
        assert_near(arc_radius(&arc.arc), 22.5 * tan(angles[i] / 2), 1e-6);
        assert_xy(arc_center(&arc.arc), 90 - arc_radius(&arc.arc), 67.5, 1e-6);
    }
}
END_TEST

START_TEST(a_fillet_reaches_the_tip_of_a_cusp_either_way_round)
{
    const Piece there = piece_of(fillet("M 30 60 C 0 90 0 60 30 90 C 30 30 0 60 30 30", 25), 1);
    const Piece back = piece_of(fillet("M 30 30 C 0 60 30 30 30 90 C 0 60 0 90 30 60", 25), 1);
    ck_assert(there.kind == PIECE_ARC && back.kind == PIECE_ARC);
    assert_near(arc_radius(&there.arc), arc_radius(&back.arc), 1e-4);
    assert_xy(there.arc.from, 7.5, 75, 1e-8);
}
END_TEST

/* On a coarse grid, vertices coincide and curves double back or run along lines. */
static size_t random_grid_chain(Piece pieces[4], bool is_closed)
{
    const size_t n = (size_t)random_int(2, 4);
    Vec2 points[13];

    for (size_t i = 0; i <= 3 * n; i++)
        points[i] = vec2(30 * random_int(0, 3), 30 * random_int(0, 3));
    if (is_closed)
        points[3 * n] = points[0];
    for (size_t i = 0; i < n; i++) {
        const Vec2 *p = points + 3 * i;
        pieces[i] = random_int(0, 1) ? piece_line(p[0], p[3])
                                     : piece_cubic((Cubic){{p[0], p[1], p[2], p[3]}});
    }
    return n;
}

/* The direction of a piece's end is along that of some side which passes there. */
static bool touches_a_side(const Piece *arc, double end, const Piece *sides, size_t n)
{
    const Vec2 point = _cpml_piece_point(arc, end), heading = _cpml_piece_direction(arc, end);
    for (size_t k = 0; k < 16 * n; k++) {
        const Piece part =
            _cpml_piece_part(&sides[k / 16], (double)(k % 16) / 16, (double)(k % 16 + 1) / 16);
        const double t = _cpml_piece_closest_time(&part, point);
        if (reference_distance_at(&part, t, point) < 1e-6 &&
            fabs(vec2_cross(_cpml_piece_direction(&part, t), heading)) < 1e-3)
            return true;
    }
    return false;
}

START_TEST(grid_paths_get_tangent_fillets_either_way_round)
{
    for (int round = 0; round < n_rounds(600); round++) {
        const bool is_closed = round % 2 == 0;
        const double radius = round % 3 == 0 ? 1 : random_in(2, 30);
        Piece sides[4], backwards[4];
        const size_t n = random_grid_chain(sides, is_closed);
        for (size_t i = 0; i < n; i++)
            backwards[i] = piece_reversed(&sides[n - 1 - i]);

        const cairo_path_t *path = sample_of_pieces(sides, n, is_closed);
        const cairo_path_t *result = cut(cpml_path_fillet, path, radius);
        const cairo_path_t *other =
            cut(cpml_path_fillet, sample_of_pieces(backwards, n, is_closed), radius);
        bool is_right =
            fabs(cpml_path_get_length(result, NULL) - cpml_path_get_length(other, NULL)) < 1e-3;

        g_autoptr(GArray) pieces = path_pieces(result);
        for (guint i = 0; i < pieces->len; i++) {
            const Piece *arc = &g_array_index(pieces, Piece, i);
            if (arc->kind == PIECE_ARC && arc->arc.length > 1e-3)
                is_right = is_right && arc_radius(&arc->arc) < radius * (1 + 1e-4) &&
                           touches_a_side(arc, 0, sides, n) && touches_a_side(arc, 1, sides, n);
        }
        ck_assert_msg(is_right, "radius %.17g: %s", radius, describe_case(path, NULL));
    }
}
END_TEST

START_TEST(awkward_paths_stay_in_their_box)
{
    for (int round = 0; round < n_rounds(500); round++) {
        const Placement placement = sample_placement();
        const cairo_path_t *path = sample_chain(placement, round % 2 == 0);
        const double radius = placement.scale * random_magnitude(-3, 1);
        CpmlExtents before = {0}, after = {0};

        cpml_path_put_extents(path, &before, NULL);
        cpml_path_put_extents(cut(operations[_i], path, radius), &after, NULL);
        ck_assert_msg(after.size.x <= before.size.x + 1e-6 * placement.scale &&
                          after.size.y <= before.size.y + 1e-6 * placement.scale,
                      "size %.17g: %s", radius, describe_case(path, NULL));
    }
}
END_TEST

START_TEST(bad_input_is_refused)
{
    const Operation operation = operations[_i];
    const double sizes[] = {-1, NAN, INFINITY};
    GError *error = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++)
        assert_refusal(operation(test_path(SQUARE), sizes[i], NULL, &error), &error,
                       CPML_ERROR_INVALID_ARGUMENT, _i == 0 ? "radius" : "distance");
    assert_refusal(operation(test_path(SQUARE), 1e16, NULL, &error), &error, CPML_ERROR_TOO_LARGE,
                   "1e15");
    assert_refusal(operation(test_path("M 0 0 L nan 1"), 1, NULL, &error), &error,
                   CPML_ERROR_INVALID_PATH, "item");
    assert_critical(operation(NULL, 1, NULL, NULL), "path");
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, polygons_have_their_closed_forms);
    tcase_add_test(tcase, a_corner_takes_what_its_neighbour_leaves);
    tcase_add_test(tcase, arcs_and_cusps_have_their_closed_forms);
    tcase_add_test(tcase, a_cut_runs_past_smooth_joints);
    tcase_add_test(tcase, slight_and_sharp_corners_are_cut);
    tcase_add_loop_test(tcase, a_loop_without_a_close_has_its_seam_cut, 0, 2);
    tcase_add_loop_test(tcase, what_has_no_corner_stays, 0, 2);
    tcase_add_test(tcase, cuts_keep_clear_of_the_rest);
    tcase_add_test(tcase, a_kink_in_a_curve_is_not_chamfered);
    tcase_add_loop_test(tcase, glyphs_do_not_cross_themselves, 0, 2);
    tcase_add_test(tcase, fillets_touch_the_true_shape);
    tcase_add_loop_test(tcase, direction_and_start_do_not_matter, 0, 2);
    tcase_add_test(tcase, a_vertex_may_be_visited_twice);
    tcase_add_test(tcase, fillets_stop_at_the_tip_of_a_doubled_back_curve);
    tcase_add_test(tcase, a_fillet_reaches_the_tip_of_a_cusp_either_way_round);
    tcase_add_test(tcase, grid_paths_get_tangent_fillets_either_way_round);
    tcase_add_loop_test(tcase, awkward_paths_stay_in_their_box, 0, 2);
    tcase_add_loop_test(tcase, bad_input_is_refused, 0, 2);
}
