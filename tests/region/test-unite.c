/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-builder.h"
#include "regions.h"

#define MAX_PATHS 6

static Call unite(const cairo_path_t *const *paths, size_t n, const CpmlOptions *options)
{
    const cairo_path_t *all = test_path("");
    GError *error = NULL;

    for (size_t i = 0; i < n; i++)
        all = joined(all, paths[i]);
    return finish_call((Call){"unite", (double)n, all, NULL, options, NULL},
                       cpml_path_unite(paths, n, options, &error), &error);
}

START_TEST(fills_each_path_on_its_own)
{
    const cairo_path_t *square = test_path(SQUARE),
                       *frame = test_path(SQUARE "M 1 1 L 1 3 L 3 3 L 3 1 Z");
    const cairo_path_t *opposed[] = {square, moved(mirrored(square), vec2(2, 6)), square};
    const cairo_path_t *plugged[] = {frame, test_path(""), test_path("M 0 0 Z"),
                                     test_path("M 1 1 L 2 1 L 2 3 L 1 3")};
    const cairo_path_t *discs[] = {test_path(DISC), moved(test_path(DISC), vec2(2, 0))};

    for (cairo_fill_rule_t rule = 0; rule <= CAIRO_FILL_RULE_EVEN_ODD; rule++) {
        g_autoptr(CpmlOptions) options = new_options(0, rule, true);
        assert_outcome(unite(opposed, 3, options), 28, 1e-12, 1, 8);
        assert_outcome(unite(plugged, 4, options), 14, 1e-12, 2, -1);
        assert_outcome(unite(discs, 2, options), 16 * G_PI / 3 + 2 * sqrt(3), 1e-10, 1, -1);
        assert_empty(unite(NULL, 0, options));
    }
}
END_TEST

/* The border zigzags between the two copies, and snapping makes an inverted speck of each tooth. They have
 * more length than the rest of it. */
START_TEST(a_dense_bar_survives_a_copy_within_the_tolerance)
{
    g_autoptr(CpmlOptions) options = new_options(1, CAIRO_FILL_RULE_WINDING, false);

    for (int round = 0; round < n_rounds(300); round++) {
        const double step = round == 0 ? 0.26 : random_in(0.2, 0.4);
        const Vec2 shift = round == 0 ? vec2_scale(vec2_from_angle(4.21), 0.7)
                                      : vec2_scale(random_direction(), random_in(0.5, 1.5));
        g_autoptr(CpmlBuilder) builder = cpml_builder_new();

        for (int i = 0; i < 240; i++)
            cpml_builder_line_to(builder, MIN(i, 239 - i) * step, i < 120 ? 0 : 8);

        const cairo_path_t *bar = keep_path(cpml_builder_to_path(builder, NULL, NULL));
        g_autoptr(Trace) result = trace_of_fill(
            combine(bar, moved(bar, shift), CPML_PATH_OP_UNION, options).result, 0.01);

        ck_assert_int_eq(trace_winding(result, vec2(60 * step, 4)), 1);
    }
}
END_TEST

/* A lens whose edges are about as long as the snap radius. Snapping turns its tips inside out, where the
 * longest edges then are. */
START_TEST(a_finely_drawn_lens_stays)
{
    for (int round = 0; round < n_rounds(1000); round++) {
        g_autoptr(CpmlBuilder) builder = cpml_builder_new();
        g_autoptr(CpmlOptions) options =
            new_options(random_in(1.2, 1.5), CAIRO_FILL_RULE_WINDING, false);
        const double half = random_in(0.4, 0.6), radius = 47 / (2 * half);
        const double chord = 2 * radius * sin(half), turn = random_in(0, G_PI);
        const int n_flat = (int)chord;

        for (int i = 0; i < 47 + n_flat; i++) {
            const Vec2 on_arc = vec2_scale(vec2_from_angle(half * (2.0 * i / 47 - 1)), radius);
            const Vec2 on_chord = {radius * cos(half), chord * (0.5 - (i - 47.0) / n_flat)};
            const Vec2 point = vec2_turn(vec2_from_angle(turn), i < 47 ? on_arc : on_chord);

            (i == 0 ? cpml_builder_move_to : cpml_builder_line_to)(builder, point.x, point.y);
        }

        const cairo_path_t *lens = keep_path(cpml_builder_to_path(builder, NULL, NULL));
        const cairo_path_t *copies[] = {lens, lens, lens};

        /* A strip as wide as the tolerance along one side is under half of it. */
        assert_near(area_of(keep_path(cpml_path_unite(copies, 3, options, NULL))),
                    radius * radius * (half - sin(2 * half) / 2),
                    cpml_options_get_tolerance(options) * chord);
    }
}
END_TEST

START_TEST(keeps_what_is_thick_only_together)
{
    g_autoptr(CpmlOptions) options = new_options(1, CAIRO_FILL_RULE_WINDING, false);
    const cairo_path_t *strips[40];

    for (size_t i = 0; i < G_N_ELEMENTS(strips); i++)
        strips[i] = moved(test_path("M 0 0 L 20 0 L 20 0.5 L 0 0.5 Z"), vec2(0, 0.5 * (double)i));
    /* The tolerance times the perimeter. */
    assert_outcome(unite(strips, G_N_ELEMENTS(strips), options), 400, 80, 1, -1);
}
END_TEST

static void assert_union_at(const Call *call, Trace *const *traces, size_t n, Vec2 point)
{
    bool is_inside = false;
    for (size_t i = 0; i < n; i++) {
        if (trace_distance(traces[i], point) <= SLACK * cpml_options_get_tolerance(call->options))
            return;
        is_inside |= is_filled(call, traces[i], point);
    }
    assert_winding(call, traces[n], point, is_inside);
}

START_TEST(agrees_with_winding_numbers)
{
    for (int round = 0; round < n_rounds(60); round++) {
        const Placement placement = sample_placement();
        const double tolerance = placement.scale * random_magnitude(-3, -1);
        g_autoptr(CpmlOptions) options = new_options(tolerance, random_rule(), round % 2);
        const size_t n = (size_t)random_int(1, MAX_PATHS);
        const cairo_path_t *paths[MAX_PATHS];
        Trace *traces[MAX_PATHS + 1];

        for (size_t i = 0; i < n; i++)
            paths[i] = sample_chain(placement, true);
        const Call call = unite(paths, n, options);
        for (size_t i = 0; i <= n; i++)
            traces[i] = trace_for(&call, i < n ? paths[i] : call.result);
        assert_clean(&call, traces[n]);
        for (size_t i = 0; i < N_PROBES; i++)
            assert_union_at(&call, traces, n,
                            point_beside(traces[i % (n + 1)], tolerance * random_magnitude(0, 3)));
        for (size_t i = 0; i <= n; i++)
            trace_free(traces[i]);
    }
}
END_TEST

static gboolean cancel(G_GNUC_UNUSED double fraction, G_GNUC_UNUSED gpointer data)
{
    return FALSE;
}

START_TEST(refuses_and_cancels)
{
    const cairo_path_t *paths[] = {test_path(SQUARE), test_path(LEAF), test_path("M 0 0 L 1e16 0")};
    g_autoptr(CpmlOptions) options = new_options(1e-20, CAIRO_FILL_RULE_WINDING, false);
    GError *error = NULL;

    assert_refusal(cpml_path_unite(paths, 3, NULL, &error), &error, CPML_ERROR_TOO_LARGE,
                   "path 2: ");
    assert_refusal(cpml_path_unite(paths, 2, options, &error), &error, CPML_ERROR_INVALID_ARGUMENT,
                   "finest");
    cpml_options_set_tolerance(options, 0);
    cpml_options_set_progress(options, cancel, NULL, NULL);
    assert_refusal(cpml_path_unite(paths, 2, options, &error), &error, CPML_ERROR_CANCELLED,
                   "cancel");
}
END_TEST

/* The union of n discs of radius 1 whose centres lie evenly on a circle of radius 1/2 has, for each,
 * two triangles from the middle to its centre and a crossing, and the sector between the crossings. */
START_TEST(a_heap_of_discs_has_its_closed_form)
{
    enum {
        N = 150
    };
    const double half = G_PI / N, skew = asin(sin(half) / 2);
    const cairo_path_t *discs[N];
    g_autoptr(CpmlOptions) options = new_options(1e-6, CAIRO_FILL_RULE_WINDING, true);

    for (int i = 0; i < N; i++)
        discs[i] =
            placed(test_path(DISC),
                   (Placement){vec2_scale(vec2_from_angle(2 * half * i), 0.5), 0.5}, vec2(1, 0));
    assert_near(area_of(keep_path(cpml_path_unite(discs, N, options, NULL))),
                N * (sin(half + skew) / 2 + half + skew), 1e-9);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, a_heap_of_discs_has_its_closed_form);
    tcase_add_test(tcase, fills_each_path_on_its_own);
    tcase_add_test(tcase, a_finely_drawn_lens_stays);
    tcase_add_test(tcase, keeps_what_is_thick_only_together);
    tcase_add_test(tcase, agrees_with_winding_numbers);
    tcase_add_test(tcase, a_dense_bar_survives_a_copy_within_the_tolerance);
    tcase_add_test(tcase, refuses_and_cancels);
}
