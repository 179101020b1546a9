/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-continuity.h"
#include "cpml/cpml-error.h"
#include "support/samples.h"

static void place_path(cairo_path_t *path, Placement placement, Vec2 turn)
{
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        for (int j = 1; j < path->data[i].header.length; j++) {
            cairo_path_data_t *item = &path->data[i + j];
            const Vec2 p =
                place_point(placement, vec2_turn(vec2(item->point.x, item->point.y), turn));
            item->point.x = p.x;
            item->point.y = p.y;
        }
    }
}

/* One letter a joint: - for none, 0, g for G1, c for C1, G for G2, and C for G2 with C1. */
static void assert_joints(const cairo_path_t *path, double tolerance, const char *expected)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autofree CpmlJoint *joints = NULL;
    char letters[16] = "";
    size_t n;

    cpml_options_set_tolerance(options, tolerance);
    ck_assert(cpml_path_find_joints(path, &joints, &n, options, NULL));
    for (size_t i = 0; i < MIN(n, sizeof letters - 1); i++)
        letters[i] = (joints[i].is_c1 ? "???cC" : "-0g?G")[joints[i].continuity];
    ck_assert_msg(g_str_equal(letters, expected), "%s, not %s: %s", letters, expected,
                  describe_case(path, options));
}

START_TEST(classifies_at_any_placement)
{
    static const char *const cases[][2] = {
        {"", ""},
        {"M 1 1 L 1 1 Z", ""},
        {"M 0 0 L 1 0 L 2 0 L 4 0 L 4 1 L 4 0", "CG00"},
        {"M 0 0 L 1 0 M 2 0 L 3 0 M 3 0 L 4 0", "-C"},
        {"M 0 0 L 1 0 L 1 1 Z M 5 5 L 6 6", "000"},
        {"M 0 0 L 1 0 L 1 0 C 1 0 1 0 1 0 L 2 0 L 2 0 L 2 1", "C0"},
        {"M 0 0 L 3 0 C 4 0 5 1 6 3", "c"},
        {"M 0 0 L 2 0 C 3 0 5 1 6 3", "g"},
        {"M 0 0 L 2 0 C 3 0 5 0 6 3", "G"},
        {"M 0 0 C 0 4 2 6 4 6 C 6 6 8 4 8 0", "C"},
        {"M 0 0 C 0 4 2 6 4 6 C 6 6 8 8 8 12", "c"},
        {"M 0 0 L 2 0 C 2 0 4 0 6 3", "g"},
        {"M 0 0 L 2 0 C 2 0 4 0 6 0", "G"},
        {"M 5 0 R 0 5 -5 0 R 0 -5 5 0 Z", "CC"},
        {"M 5 0 R 3 4 0 5 R -5 0 5 0 Z", "GG"},
        {"M 0 0 L 4 0 R 5 1 4 2 L 0 2 R -1 1 0 0 Z", "gggg"},
        {"M 0 0 R 1 1 2 0 R 3 -1 4 0", "c"},
        {"M 6 0 R 0 6 -6 0 C -6 -2 -5 -3 0 -5", "G"},
        {"M 0 0 C 3 3 -3 3 0 0 Z", "0"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        assert_joints(test_path(cases[i][0]), 0, cases[i][1]);
        for (int round = 0; round < n_rounds(20); round++) {
            cairo_path_t *path = test_path(cases[i][0]);
            place_path(path, sample_placement(), random_direction());
            assert_joints(path, 0, cases[i][1]);
        }
    }
}
END_TEST

START_TEST(tolerance_governs)
{
    const cairo_path_t *kink = test_path("M 0 0 L 10 0 L 20 0.01 M 20.01 0.01 L 30 0.01");
    assert_joints(kink, 0.005, "0-");
    assert_joints(kink, 0.02, "CC");

    const cairo_path_t *bend = test_path("M 0 0 L 30 0 C 40 0 50 0.03 60 5");
    assert_joints(bend, 0.005, "c");
    assert_joints(bend, 0.02, "C");

    /* A small bevel is two corners or none of its own, but never smooths the corner. */
    const cairo_path_t *bevel = test_path("M 0 0 L 10 0 L 10.1 0.1 L 10.1 10");
    assert_joints(bevel, 0.14, "00");
    assert_joints(bevel, 0.15, "0");
}
END_TEST

START_TEST(tells_the_place)
{
    g_autofree CpmlJoint *joints = NULL;
    size_t n;
    ck_assert(cpml_path_find_joints(test_path("M 9 9 L 8 8 M 0 0 L 0 0 L 1 0 L 0 1 L 0 0 Z"),
                                    &joints, &n, NULL, NULL));
    ck_assert_uint_eq(n, 3);
    assert_xy(joints[0].point, 1, 0, 0);
    assert_near(joints[0].angle, 0.75 * G_PI, 1e-15);
    ck_assert(joints[2].before.subpath == 1 && joints[2].before.primitive == 3 &&
              joints[2].before.time == 1);
    ck_assert(joints[2].after.subpath == 1 && joints[2].after.primitive == 1 &&
              joints[2].after.time == 0);
}
END_TEST

START_TEST(refuses_bad_input)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cairo_path_t *path = test_path("M 0 0 L 1 0 L 1 1");
    GError *error = NULL;
    CpmlJoint *joints;
    size_t n;

    cpml_options_set_tolerance(options, -1);
    ck_assert(!cpml_path_find_joints(path, &joints, &n, options, &error));
    assert_refusal(NULL, &error, CPML_ERROR_INVALID_ARGUMENT, "tolerance");
    path->data[3].point.x = NAN;
    ck_assert(!cpml_path_find_joints(path, &joints, &n, NULL, &error));
    assert_refusal(NULL, &error, CPML_ERROR_INVALID_PATH, "item");
    ck_assert(joints == NULL && n == 0);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, classifies_at_any_placement);
    tcase_add_test(tcase, tolerance_governs);
    tcase_add_test(tcase, tells_the_place);
    tcase_add_test(tcase, refuses_bad_input);
}
