/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Nothing here depends on which fonts are installed. */

#include "tool/shell.h"

static const Case texts[] = {
    {"cpml length --text a --font 'No Such Font'", NULL, 1, "no font 'No Such Font' is installed"},
    {"echo a >a.ttf; cpml length --text a --font a.ttf", NULL, 1, "a.ttf: not a font file"},
    {"cpml length --text '\xf4\x8f\xbf\xbd'", NULL, 1, "has no glyph for U+10FFFD"},
    {"cpml length --text '\xe9'", NULL, 1, "neither UTF-8 nor"},
    {"cpml length --text ' '", "0\n", 0, NULL},
};

START_TEST(test_texts)
{
    check_case(&texts[_i]);
}
END_TEST

START_TEST(test_accents_in_the_c_locale)
{
    g_autofree char *plain = run_script("cpml info --text e", 0, NULL);
    g_autofree char *composed = run_script("cpml info --text \xc3\xa9", 0, NULL);
    g_autofree char *decomposed = run_script("cpml info --text e\xcc\x81", 0, NULL);

    ck_assert_str_eq(composed, decomposed);
    assert_near(number_after(composed, "subpaths:", 0), number_after(plain, "subpaths:", 0) + 1, 0);
}
END_TEST

START_TEST(test_lines_stack)
{
    g_autofree char *one = run_script("cpml info --text H", 0, NULL);
    g_autofree char *two = run_script("cpml info --text 'H\r\nH'", 0, NULL);

    assert_near(number_after(two, "area:", 0), 2 * number_after(one, "area:", 0), 1e-9);
    assert_near(number_after(two, "size:", 0), number_after(one, "size:", 0), 1e-9);
    ck_assert_double_gt(number_after(two, "size:", 1), 2 * number_after(one, "size:", 1));
}
END_TEST

/* At this size cairo's own outlines would collapse to a point. */
START_TEST(test_small_text_keeps_its_shape)
{
    g_autofree char *large = run_script("cpml length --text So --font-size 1000", 0, NULL);
    g_autofree char *small = run_script("cpml length --text So --font-size 0.001", 0, NULL);

    ck_assert_double_gt(number_after(large, "", 0), 1000);
    assert_near(number_after(small, "", 0) * 1e6 / number_after(large, "", 0), 1, 1e-9);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_texts, 0, G_N_ELEMENTS(texts));
    tcase_add_test(tcase, test_accents_in_the_c_locale);
    tcase_add_test(tcase, test_lines_stack);
    tcase_add_test(tcase, test_small_text_keeps_its_shape);
}
