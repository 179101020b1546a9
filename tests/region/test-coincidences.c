/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Coincidences too rare for a quick random run to meet. */

#include "cpml.h"
#include "support/samples.h"
#include "support/trace.h"

static CpmlOptions *even_odd_within(double tolerance)
{
    CpmlOptions *options = cpml_options_new();
    cpml_options_set_tolerance(options, tolerance);
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_EVEN_ODD);
    cpml_options_set_keep_arcs(options, TRUE);
    return options;
}

/* At the origin a short edge crosses long ones within a hair of their common vertex. The second
 * path is the first moved by under 1e-6, so little lies in just one of them. */
START_TEST(a_crossing_within_a_hair_of_a_vertex)
{
    const cairo_path_t *first = test_path(
        "M 0.77979209502988256 -2.7188093512655325 C -0.77979209502988256 2.7188093512655325 "
        "0 0 0 0 C 2.7188093512655325 0.77979209502988256 0.77979209502988256 "
        "-2.7188093512655325 1.7493007231477076 -0.96950862811782501 C -0.96950862811782501 "
        "-1.7493007231477076 -2.7188093512655325 -0.77979209502988256 -0.77979209502988256 "
        "2.7188093512655325 R -1.7493007231477076 0.96950862811782501 0.96950862811782501 "
        "1.7493007231477076 C 2.7188093512655325 0.77979209502988256 0.77979209502988256 "
        "-2.7188093512655325 -0.77979209502988256 2.7188093512655325 L -2.7188093512655325 "
        "-0.77979209502988256 Z M 2.7188093512655325 0.77979209502988256 C "
        "-0.96950862811782501 -1.7493007231477076 2.7188093512655325 0.77979209502988256 "
        "-1.7493007231477076 0.96950862811782501 C -0.77979209502988256 2.7188093512655325 "
        "2.7188093512655325 0.77979209502988256 0.77979209502988256 -2.7188093512655325 L "
        "-1.7493007231477076 0.96950862811782501 C -2.7188093512655325 -0.77979209502988256 "
        "-0.77979209502988256 2.7188093512655325 -1.7493007231477076 0.96950862811782501 C "
        "2.7188093512655325 0.77979209502988256 -0.96950862811782501 -1.7493007231477076 0 0 "
        "R 0.77979209502988256 -2.7188093512655325 0 0 Z M -0.77979209502988256 "
        "2.7188093512655325 R -2.7188093512655325 -0.77979209502988256 -0.77979209502988256 "
        "2.7188093512655325 Z ");
    const cairo_path_t *second = test_path(
        "M 0.77979281388835897 -2.7188091416196034 C -0.77979253640606949 2.718809228139992 "
        "1.3874114462094244e-07 4.3260194462704626e-08 1.3874114462094244e-07 "
        "4.3260194462704626e-08 C 2.7188093236209423 0.77979271840740871 0.77979281388835897 "
        "-2.7188091416196034 1.7493010687546506 -0.96950821160609724 C -0.9695081161251472 "
        "-1.7493008867533117 -2.7188090461386532 -0.77979263188701975 -0.77979253640606949 "
        "2.718809228139992 R -1.7493007912723615 0.96950829812648631 0.96950839360743646 "
        "1.7493009732737006 C 2.7188093236209423 0.77979271840740871 0.77979281388835897 "
        "-2.7188091416196034 -0.77979253640606949 2.718809228139992 L -2.7188090461386532 "
        "-0.77979263188701975 Z M 2.7188093236209423 0.77979271840740871 C "
        "-0.9695081161251472 -1.7493008867533117 2.7188093236209423 0.77979271840740871 "
        "-1.7493007912723615 0.96950829812648631 C -0.77979253640606949 2.718809228139992 "
        "2.7188093236209423 0.77979271840740871 0.77979281388835897 -2.7188091416196034 L "
        "-1.7493007912723615 0.96950829812648631 C -2.7188090461386532 -0.77979263188701975 "
        "-0.77979253640606949 2.718809228139992 -1.7493007912723615 0.96950829812648631 C "
        "2.7188093236209423 0.77979271840740871 -0.9695081161251472 -1.7493008867533117 "
        "1.3874114462094244e-07 4.3260194462704626e-08 R 0.77979281388835897 "
        "-2.7188091416196034 1.3874114462094244e-07 4.3260194462704626e-08 Z M "
        "-0.77979253640606949 2.718809228139992 R -2.7188090461386532 -0.77979263188701975 "
        "-0.77979253640606949 2.718809228139992 Z ");
    g_autoptr(CpmlOptions) options = even_odd_within(2.7451986955529254e-08);
    const cairo_path_t *result =
        keep_path(cpml_path_combine(second, first, CPML_PATH_OP_XOR, options, NULL));

    assert_near(cpml_path_get_area(result, NULL), 0, 1e-6 * cpml_path_get_length(first, NULL));
}
END_TEST

/* The first path's arcs are most of a turn, and about the tolerance in size. */
START_TEST(a_wide_arc_is_not_swung_out_by_snapping)
{
    const double tolerance = 10209024.374854032;
    const cairo_path_t *first = test_path(
        "M 0 0 R -32451605.427183747 31951741.570655163 5967014.3398929946 7497086.8114414252 "
        "R 9871330.5836419463 2784827.1338208714 4237135.7604795275 5173325.6779234819 Z ");
    const cairo_path_t *second = test_path(
        "M 0 0 L -4516830.2500065789 -111725734.39705031 R 11343103.033906564 "
        "-128330302.41641457 -115470.75396782905 -108431803.73868242 C -115470.75396782905 "
        "-108431803.73868242 -115470.75396782905 -108431803.73868242 -115470.75396782905 "
        "-108431803.73868242 Z ");
    g_autoptr(CpmlOptions) options = even_odd_within(tolerance);
    g_autoptr(Trace) inputs = trace_of_path(first, tolerance / 100);

    trace_add_path(inputs, second);
    for (int op = CPML_PATH_OP_UNION; op <= CPML_PATH_OP_XOR; op++) {
        const cairo_path_t *result =
            keep_path(cpml_path_combine(first, second, (CpmlPathOp)op, options, NULL));
        g_autoptr(Trace) outline = trace_of_path(result, tolerance / 100);
        assert_near(trace_gap(outline, inputs), 0, tolerance);
    }
}
END_TEST

/* The cubic is straight but for rounding, and overshoots its end. A ray from that hair would count the
 * windings from the wrong side of it. */
START_TEST(no_ray_starts_on_a_hair)
{
    const cairo_path_t *path =
        test_path("M -0.00031885039061307907 0.00028470344841480255 L -0.00031885013866597949 "
                  "0.00028470338809382685 R -0.00031884996945665721 0.00028470397828190175 "
                  "-0.00031885053045989094 0.00028470372882422946 R -0.00031885049423203591 "
                  "0.00028470357181474798 -0.00031885039061307907 0.00028470344841480255 Z M "
                  "-0.0003188505240717236 0.00028470443157231352 R -0.00031885029927386413 "
                  "0.00028470464373670434 -0.00031884999994145192 0.00028470472085942054 C "
                  "-0.00031885031802925563 0.00028470502035817484 -0.00031885079648867371 "
                  "0.00028470547085642726 -0.00031885051701636632 0.00028470520771647993 Z ");
    const double tolerance = 2.3382556279236114e-10;
    g_autoptr(CpmlOptions) options = even_odd_within(tolerance);
    g_autoptr(Trace) result =
        trace_of_fill(keep_path(cpml_path_remove_overlaps(path, options, NULL)), tolerance / 100);

    ck_assert_int_eq(trace_winding(result, vec2(-0.00031885032180850766, 0.00028470375632124096)),
                     1);
}
END_TEST

/* A long line that leaves a stair slowly is snapped to one step, and then on settling to the next. */
START_TEST(a_line_beside_a_stair_does_not_creep_away)
{
    enum {
        N = 300
    };

    for (int round = 0; round < n_rounds(150); round++) {
        const double slope = random_in(0.03, 0.1), opening = random_in(0.005, 0.02),
                     tolerance = random_in(1, 2);
        g_autoptr(CpmlOptions) options = even_odd_within(tolerance);
        Piece pieces[N + 1];
        Vec2 from = {0, 0};

        for (int i = 0; i < N; i++) {
            const double x = floor(1.36 * (i + 1));

            pieces[i] = piece_line(from, vec2(x, floor(slope * x + 0.5)));
            from = pieces[i].line.to;
        }
        pieces[N] = piece_line(from, vec2(from.x, (slope + opening) * from.x));

        const cairo_path_t *path = sample_of_pieces(pieces, N + 1, true);
        g_autoptr(Trace) input = trace_of_path(path, tolerance / 100);
        g_autoptr(Trace) outline = trace_of_path(
            keep_path(cpml_path_remove_overlaps(path, options, NULL)), tolerance / 100);
        size_t n = 0;
        const Line *lines = trace_lines(outline, &n);

        for (const Line *line = lines; line < lines + n; line++)
            for (int k = 0, n_steps = (int)vec2_distance(line->from, line->to); k < n_steps; k++)
                assert_near(
                    trace_distance(input, vec2_lerp(line->from, line->to, (k + 0.5) / n_steps)), 0,
                    tolerance);
    }
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, a_crossing_within_a_hair_of_a_vertex);
    tcase_add_test(tcase, a_line_beside_a_stair_does_not_creep_away);
    tcase_add_test(tcase, no_ray_starts_on_a_hair);
    tcase_add_test(tcase, a_wide_arc_is_not_swung_out_by_snapping);
}
