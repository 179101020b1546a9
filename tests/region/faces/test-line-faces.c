/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "containers/union-find.h"
#include "cpml/cpml.h"
#include "region/regions.h"

static cairo_path_t *parse(const char *data)
{
    g_autoptr(CpmlOptions) exact = new_options(0, CAIRO_FILL_RULE_WINDING, true);

    return keep_path(cpml_path_from_svg(data, exact, NULL));
}

static int compare_areas(const void *a, const void *b)
{
    const double first = area_of(*(cairo_path_t *const *)a),
                 second = area_of(*(cairo_path_t *const *)b);

    return (first > second) - (first < second);
}

/* Takes the faces. Each is told as its area and its number of contours, the smallest first. */
static void assert_faces(cairo_path_t **faces, const char *expected)
{
    g_autoptr(GString) text = g_string_new(NULL);
    const size_t n = g_strv_length((char **)faces);

    qsort(faces, n, sizeof(cairo_path_t *), compare_areas);
    for (size_t i = 0; i < n; i++)
        g_string_append_printf(text, "%s%.4g/%d", i > 0 ? " " : "", area_of(faces[i]),
                               count_contours(faces[i]));
    cpml_path_destroy_all(faces);
    ck_assert_str_eq(text->str, expected);
}

#define CIRCLE(x) "M" #x ",-5 a5,5 0 0 1 0,10 a5,5 0 0 1 0,-10"

static const struct {
    const char *lines;
    double gap;
    const char *faces;
} drawings[] = {
    {"", 1, ""},
    {"M0,0 H9 M3,-3 V3 M5,5 h0", 0, ""},
    {"M0,10 H30 M0,20 H30 M10,0 V30 M20,0 V30", 0, "100/1"},
    {"M0,0 H10 V10 H0 Z M0,0 H10 V10 H0 Z M10,0 H0", 0, "100/1"},
    {"M0,0 H10 V10 H0 Z M4,0 V10 M4,5 H8", 0, "40/1 60/1"},
    /* An island, also where a line ties it to the shore, and an island in that. */
    {"M0,0 H10 V10 H0 Z M2,2 H8 V8 H2 Z M0,5 H2 M4,4 H6 V6 H4 Z", 0, "4/1 32/2 64/2"},
    {"M0,0 H10 V10 H0 Z M0,0 L4,2 L2,4 Z", 0, "6/1 94/2"},
    /* The lens has 50 pi / 3 - 25 sqrt(3) / 2. */
    {CIRCLE(0) CIRCLE(5), 0, "30.71/1 47.83/1 47.83/1"},
    {"M-5,-5 H5 V5 H-5 Z" CIRCLE(0), 0, "5.365/1 5.365/1 5.365/1 5.365/1 78.54/1"},
    {"M1,0 H10 V10 H0 V0", 0.9, ""},
    {"M1,0 H10 V10 H0 V0", 1, "100/1"},
    {"M0,0 H10 V10 H0 Z M4,0.5 V9.5", 0.6, "40/1 60/1"},
    /* Corners and wedges are no gaps. */
    {"M0,0 L100,1 V-1 Z", 1.5, "100/1"},
    /* Two bulges that all but touch. Each half has 10 by 11, less half a disc. */
    {"M-5.5,-5 V-10 H5.5 V-5 a5,5 0 0 0 0,10 V10 H-5.5 V5 a5,5 0 0 0 0,-10", 1.1,
     "70.73/1 70.73/1"},
};

START_TEST(drawings_have_their_faces)
{
    g_autoptr(CpmlOptions) options = new_options(1e-6, CAIRO_FILL_RULE_WINDING, true);

    assert_faces(
        cpml_path_find_faces(parse(drawings[_i].lines), drawings[_i].gap, options, NULL, NULL),
        drawings[_i].faces);
}
END_TEST

static const struct {
    const char *shape, *lines, *parts;
} cuts[] = {
    {"M0,0 H10 V10 H0 Z", "", "100/1"},
    {"M0,0 H10 V10 H0 Z", "M3,-1 V9 M0,0 H10", "100/1"},
    {"M0,0 H10 V10 H0 Z", "M3,-1e6 V1e6 M3,4 H10", "28/1 30/1 42/1"},
    {"M0,0 H10 V10 H0 Z", "M2,2 H4 V4 H2 Z M20,0 H30 V9 Z", "4/1 96/2"},
    {"M0,0 H10 V10 H0 Z M2,2 V8 H8 V2 Z", "M4,-1 V11", "28/1 36/1"},
    {"M0,0 H10 V10 H0 Z M2,2 V8 H8 V2 Z", "M4,-1 V5", "64/2"},
    {"M0,0 H10 V10 H0 Z M5,0 H15 V10 H5 Z", "M-1,4 H16", "60/1 90/1"},
    {"M0,0 H20 V20 H0 Z M5,5 H15 V15 H5 Z", "M7,5 H12", "400/1"},
    {"M0,0 H20 V20 H0 Z M5,5 H15 V15 H5 Z", "M7,-5 V5 H12", "400/1"},
    {CIRCLE(0), "M0,-9 V9", "39.27/1 39.27/1"},
    {"", CIRCLE(0), ""},
};

START_TEST(a_knife_gives_its_parts)
{
    assert_faces(cpml_path_divide(parse(cuts[_i].shape), parse(cuts[_i].lines), NULL, NULL, NULL),
                 cuts[_i].parts);
}
END_TEST

#define GRID 8

/* Cell (x, y) is number GRID * y + x. */
typedef struct {
    int windings[GRID * GRID];
    bool is_cut[2][GRID * GRID]; /* from the cell before it in x, and in y */
} Cells;

static cairo_path_t *random_boxes(Cells *cells)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (int n = random_int(1, 5); n > 0; n--) {
        const int x[] = {random_int(0, GRID), random_int(0, GRID)};
        const int y[] = {random_int(0, GRID), random_int(0, GRID)};

        g_string_append_printf(text, "M%d,%d H%d V%d H%d Z", x[0], y[0], x[1], y[1], x[0]);
        for (int i = 0; i < GRID * GRID; i++)
            cells->windings[i] += ((i % GRID >= x[0]) - (i % GRID >= x[1])) *
                                  ((i / GRID >= y[0]) - (i / GRID >= y[1]));
    }
    return parse(text->str);
}

static cairo_path_t *random_cuts(Cells *cells)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (int n = random_int(1, 12); n > 0; n--) {
        const int axis = random_int(0, 1), level = random_int(0, GRID - 1);
        const int from = random_int(0, GRID), to = random_int(0, GRID);

        g_string_append_printf(text, axis == 0 ? "M%d,%d V%d" : "M%d,%d H%d",
                               axis == 0 ? level : from, axis == 0 ? from : level, to);
        for (int i = MIN(from, to); i < MAX(from, to); i++)
            cells->is_cut[axis][axis == 0 ? GRID * i + level : GRID * level + i] = true;
    }
    return parse(text->str);
}

/* Writes how many parts have each area. */
static void count_parts(const Cells *cells, int counts[GRID * GRID + 1])
{
    g_autofree size_t *parts = union_find_new((size_t)GRID * GRID);
    int areas[GRID * GRID] = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(areas); i++) {
        if (cells->windings[i] == 0)
            continue;
        if (i % GRID > 0 && cells->windings[i - 1] != 0 && !cells->is_cut[0][i])
            union_find_unite(parts, i, i - 1);
        if (i >= GRID && cells->windings[i - GRID] != 0 && !cells->is_cut[1][i])
            union_find_unite(parts, i, i - GRID);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(areas); i++)
        areas[union_find_leader(parts, i)] += cells->windings[i] != 0;
    for (size_t i = 0; i < G_N_ELEMENTS(areas); i++)
        counts[areas[i]] += areas[i] > 0;
}

/* On a grid, cuts run along borders, along edges inside the region and along each other, and end there. */
START_TEST(a_knife_on_a_grid_parts_the_cells)
{
    for (int round = 0; round < n_rounds(2000); round++) {
        Cells cells = {0};
        int counts[GRID * GRID + 1] = {0};
        const cairo_path_t *shape = random_boxes(&cells), *lines = random_cuts(&cells);
        cairo_path_t **parts = cpml_path_divide(shape, lines, NULL, NULL, NULL);

        if (parts == NULL)
            ck_abort_msg("refused in round %d", round);
        count_parts(&cells, counts);
        for (cairo_path_t **part = parts; *part != NULL; part++)
            counts[CLAMP(lround(area_of(*part)), 0, (long)GRID * GRID)]--;
        cpml_path_destroy_all(parts);
        for (size_t area = 0; area < G_N_ELEMENTS(counts); area++)
            if (counts[area] != 0)
                ck_abort_msg("parts of area %zu are wrong in round %d", area, round);
    }
}
END_TEST

/* Sticks in general position. Euler's formula gives the faces from the crossings and the clusters. */
START_TEST(sticks_have_the_faces_of_eulers_formula)
{
    for (int round = 0; round < n_rounds(40); round++) {
        g_autoptr(CpmlBuilder) builder = cpml_builder_new();
        g_autoptr(CpmlOptions) options = new_options(1e-10, CAIRO_FILL_RULE_WINDING, false);
        Line sticks[30];
        int clusters[30];
        size_t n_loops = 0, n_faces = 0;

        for (int i = 0; i < 30; i++) {
            const Line a = sticks[i] = (Line){random_point(), random_point()};

            clusters[i] = i;
            cpml_builder_move_to(builder, a.from.x, a.from.y);
            cpml_builder_line_to(builder, a.to.x, a.to.y);
            for (int k = 0; k < i; k++) {
                const Vec2 times =
                    vec2_solve(vec2_sub(a.to, a.from), vec2_sub(sticks[k].from, sticks[k].to),
                               vec2_sub(sticks[k].from, a.from));
                const int other = clusters[k];

                if (min2(times.x, times.y) < 0 || max2(times.x, times.y) > 1)
                    continue;
                n_loops += other == i;
                for (int j = 0; j < i; j++)
                    clusters[j] = clusters[j] == other ? i : clusters[j];
            }
        }
        cpml_path_destroy_all(cpml_path_find_faces(
            keep_path(cpml_builder_to_path(builder, NULL, NULL)), 0, options, &n_faces, NULL));
        ck_assert_uint_eq(n_faces, n_loops);
    }
}
END_TEST

START_TEST(the_bucket_finds_one_of_all_faces)
{
    for (int round = 0; round < n_rounds(12); round++) {
        g_autoptr(CpmlOptions) options = new_options(1e-6, CAIRO_FILL_RULE_WINDING, true);
        const cairo_path_t *lines = test_path("");
        const double gap = round % 2 ? random_magnitude(-2, -0.7) : 0;

        for (int i = 0; i < 30; i++)
            lines = joined(lines, moved(sample_chain(UNIT_PLACEMENT, i % 4 == 0),
                                        vec2_scale(random_point(), 3)));

        cairo_path_t **faces = cpml_path_find_faces(lines, gap, options, NULL, NULL);

        for (int i = 0; i < 12; i++) {
            const CpmlPair point = {random_in(-3, 3), random_in(-3, 3)};
            double expected = 0;

            for (cairo_path_t **face = faces; *face != NULL; face++)
                expected += cpml_path_get_winding(*face, &point, NULL) * area_of(*face);
            assert_near(
                area_of(keep_path(cpml_path_find_face_around(lines, &point, gap, options, NULL))),
                expected, 1e-4);
        }
        cpml_path_destroy_all(faces);
    }
}
END_TEST

/* A ring of strokes whose ends miss each other by less than the gap. */
START_TEST(no_paint_leaks_through_a_gap)
{
    for (int round = 0; round < n_rounds(100); round++) {
        g_autoptr(CpmlBuilder) builder = cpml_builder_new();
        const int n = random_int(5, 40);
        const double gap = random_magnitude(-2.5, -0.8);

        for (int i = 0; i < n; i++) {
            Vec2 p[3];

            for (int k = 0; k < 3; k++)
                p[k] = vec2_along(vec2_from_angle((2 * i + k) * G_PI / n), random_direction(),
                                  random_in(0, gap / 2));
            cpml_builder_move_to(builder, p[0].x, p[0].y);
            cpml_builder_quadratic_to(builder, p[1].x, p[1].y, p[2].x, p[2].y);
        }

        const cairo_path_t *lines = keep_path(cpml_builder_to_path(builder, NULL, NULL));
        const double area = area_of(
            keep_path(cpml_path_find_face_around(lines, &(CpmlPair){0, 0}, gap, NULL, NULL)));

        if (!(area > 2))
            ck_abort_msg("a leak of %.17g: %s", gap, describe_case(lines, NULL));
    }
}
END_TEST

/* The neck is between the middles of two curves, and far narrower than the gap that may be bridged. */
START_TEST(a_narrow_neck_is_bridged)
{
    const cairo_path_t *lines = parse(
        "M-0.2718,0.9483 L-1,-1 H1 L0.0851,0.9468 C0.0093,1.0254 -0.0496,1.0434 -0.0915,1.0006 "
        "M-0.0512,1.0502 C-0.1356,1.0101 -0.2091,0.9762 -0.2718,0.9483");

    for (int i = 3; i <= 30; i++)
        ck_assert_double_gt(area_of(keep_path(cpml_path_find_face_around(lines, &(CpmlPair){0, 0},
                                                                         0.01 * i, NULL, NULL))),
                            2);
}
END_TEST

START_TEST(bad_input_is_refused)
{
    const cairo_path_t *disc = test_path(DISC);
    GError *error = NULL;

    assert_refusal(cpml_path_find_face_around(disc, &(CpmlPair){0, 0}, -1, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "gap");
    assert_refusal(cpml_path_find_face_around(disc, &(CpmlPair){NAN, 0}, 0, NULL, &error), &error,
                   CPML_ERROR_INVALID_ARGUMENT, "point's x");
    ck_assert_ptr_null(cpml_path_divide(disc, test_path("M 0 0 L 1e99 0"), NULL, NULL, NULL));
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, drawings_have_their_faces, 0, G_N_ELEMENTS(drawings));
    tcase_add_loop_test(tcase, a_knife_gives_its_parts, 0, G_N_ELEMENTS(cuts));
    tcase_add_test(tcase, a_knife_on_a_grid_parts_the_cells);
    tcase_add_test(tcase, sticks_have_the_faces_of_eulers_formula);
    tcase_add_test(tcase, the_bucket_finds_one_of_all_faces);
    tcase_add_test(tcase, no_paint_leaks_through_a_gap);
    tcase_add_test(tcase, a_narrow_neck_is_bridged);
    tcase_add_test(tcase, bad_input_is_refused);
}
