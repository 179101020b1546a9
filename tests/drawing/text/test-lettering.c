/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The tests of shaping need DejaVu Sans, and are left out without it. */

#include "cpml-drawing.h"
#include "support/support.h"

#include <math.h>
#include <pango/pangocairo.h>

#define FONT "DejaVu Sans"

typedef struct {
    CpmlExtents box;
    double area, length;
} Facts;

static Facts facts_of(cairo_path_t *taken)
{
    Facts facts;

    ck_assert_ptr_nonnull(taken);
    cpml_path_put_extents(taken, &facts.box, NULL);
    facts.area = cpml_path_get_area(taken, NULL);
    facts.length = cpml_path_get_length(taken, NULL);
    cpml_path_destroy(taken);
    return facts;
}

static Facts set(const char *text, const char *font)
{
    return facts_of(cpml_text_to_path(text, font, 100, NULL));
}

static PangoLayout *layout_of(const char *markup, double size)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    PangoLayout *layout = pango_layout_new(context);
    PangoFontDescription *font = pango_font_description_from_string(FONT);

    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_markup(layout, markup, -1);
    pango_font_description_free(font);
    g_object_unref(context);
    return layout;
}

START_TEST(test_shaping)
{
    /* The same glyphs, kerned in one order only. */
    ck_assert_double_lt(set("HAVH", FONT).box.size.x, set("HAHVH", FONT).box.size.x - 78);
    assert_near(set("fi", FONT).length, set("\uFB01", FONT).length, 1e-9);

    /* Two letters beh join as its initial and final forms. */
    assert_near(set("\u0628\u0628", FONT).length,
                set("\uFE91", FONT).length + set("\uFE90", FONT).length, 1e-6);

    /* The first letter of Hebrew is on the right. */
    assert_near(set("\u05D0\u05D5", FONT).box.org.x, set("\u05D5", FONT).box.org.x, 1e-9);
}
END_TEST

START_TEST(test_a_layout_is_the_same_at_any_size)
{
    static const double sizes[] = {0.125, 1, 13, 700};
    g_autoptr(PangoLayout) layout = layout_of("AVATAR office", sizes[_i]);
    const Facts plain = set("AVATAR office", FONT);
    const Facts facts = facts_of(cpml_layout_to_path(layout, NULL, NULL));

    /* Each of 13 advances is rounded to 1/1024 of a pixel, in an em of over 4096 pixels. */
    assert_near(facts.box.size.x / sizes[_i], plain.box.size.x / 100, 13.0 / 1024 / 4096);
    assert_near(facts.length / sizes[_i], plain.length / 100, 1e-5);
}
END_TEST

START_TEST(test_a_layout_keeps_its_style)
{
    g_autoptr(PangoLayout) plain = layout_of("HH", 20), underlined = layout_of("<u>HH</u>", 20);
    g_autoptr(PangoLayout) raised = layout_of("H<span rise='5120'>H</span>", 20);
    const Facts facts = facts_of(cpml_layout_to_path(plain, NULL, NULL));

    assert_near(facts_of(cpml_layout_to_path(raised, NULL, NULL)).box.size.y, facts.box.size.y + 5,
                1e-6);
    ck_assert_double_gt(facts_of(cpml_layout_to_path(underlined, NULL, NULL)).area, facts.area + 9);
}
END_TEST

/* One cluster is moved as cpml_path_stamp_at() moves it, also beyond the guide's ends. */
START_TEST(test_a_cluster_moves_as_one)
{
    static const char *const guides[] = {"M0,0A30,30 0 0 1 60,0", "M0,0A30,30 0 0 1 60,0Z"};
    g_autoptr(PangoLayout) layout = layout_of("q\u0323\u0303", 100);
    cairo_path_t *axis = cpml_path_from_svg("M0,0H1", NULL, NULL);
    cairo_path_t *guide = cpml_path_from_svg(guides[_i], NULL, NULL);
    cairo_path_t *centred = cpml_layout_bend(layout, axis, 0, PANGO_ALIGN_CENTER, NULL, NULL);

    for (int distance = -70; distance < 300; distance += 50) {
        const Facts expected = facts_of(cpml_path_stamp_at(centred, guide, distance, NULL, NULL));
        const Facts facts =
            facts_of(cpml_layout_stamp(layout, guide, distance, PANGO_ALIGN_CENTER, NULL, NULL));

        assert_xy(facts.box.org, expected.box.org.x, expected.box.org.y, 1e-6);
        assert_xy(facts.box.size, expected.box.size.x, expected.box.size.y, 1e-6);
    }
    cpml_path_destroy(centred);
    cpml_path_destroy(guide);
    cpml_path_destroy(axis);
}
END_TEST

START_TEST(test_bad_input)
{
    g_autoptr(PangoLayout) layout = layout_of("a", 10);
    cairo_path_t *point = cpml_path_from_svg("M1,1", NULL, NULL);

    ck_assert_ptr_null(cpml_text_to_path("\xe9", NULL, 10, NULL));
    ck_assert_ptr_null(cpml_text_to_path("a", NULL, NAN, NULL));
    ck_assert_ptr_null(cpml_text_to_path("a", "serif,No Such Font:italic", 10, NULL));
    ck_assert_ptr_null(cpml_layout_stamp(layout, point, 0, PANGO_ALIGN_LEFT, NULL, NULL));
    ck_assert_ptr_null(cpml_layout_bend(layout, point, NAN, PANGO_ALIGN_LEFT, NULL, NULL));
    cpml_path_destroy(point);
}
END_TEST

/* Asked of another process, since Pango's threads do not survive the fork into each test. */
static gboolean has_font(void)
{
    g_autofree char *found = NULL;

    return g_spawn_command_line_sync("fc-list '" FONT "'", &found, NULL, NULL, NULL) &&
           *found != '\0';
}

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, test_bad_input);
    if (!has_font())
        return;
    tcase_add_test(tcase, test_shaping);
    tcase_add_loop_test(tcase, test_a_layout_is_the_same_at_any_size, 0, 4);
    tcase_add_test(tcase, test_a_layout_keeps_its_style);
    tcase_add_loop_test(tcase, test_a_cluster_moves_as_one, 0, 2);
}
