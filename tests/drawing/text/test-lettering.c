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

/* On a circle the chord across it has the direction of the tangent at its middle. So one cluster is moved
 * as cpml_path_stamp_at() moves it, also beyond the guide's ends. */
START_TEST(test_a_cluster_moves_as_one)
{
    static const char *const guides[] = {"M0,0A100,100 0 0 1 200,0",
                                         "M0,0A100,100 0 0 1 200,0A100,100 0 0 1 0,0Z"};
    g_autoptr(PangoLayout) layout = layout_of("q\u0323\u0303", 100);
    cairo_path_t *axis = cpml_path_from_svg("M0,0H1", NULL, NULL);
    g_autoptr(CpmlOptions) exact = cpml_options_new();

    cpml_options_set_keep_arcs(exact, TRUE);

    cairo_path_t *guide = cpml_path_from_svg(guides[_i], exact, NULL);
    cairo_path_t *centred = cpml_layout_bend(layout, axis, 0, PANGO_ALIGN_CENTER, NULL, NULL);

    for (int i = 0; i < 6; i++) {
        const double distance = (double[]){-70, 50, 150, 260, 380, 700}[i];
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

/* The teeth are far smaller than a letter, and make the guide over twice as long as it is wide. */
START_TEST(test_letters_do_not_pile_up_on_a_jagged_guide)
{
    g_autoptr(PangoLayout) layout = layout_of("HOHOHOHO", 100);
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (int i = 0; i < 4000; i++)
        cpml_builder_line_to(builder, i / 2.0, i % 2);

    const cairo_path_t *guide = keep_path(cpml_builder_to_path(builder, NULL, NULL));
    const cairo_path_t *text =
        keep_path(cpml_layout_stamp(layout, guide, 2000, (PangoAlignment)_i, NULL, NULL));
    const Facts straight = facts_of(cpml_layout_to_path(layout, NULL, NULL));
    const Facts facts = facts_of(cpml_path_remove_overlaps(text, NULL, NULL));

    assert_near(facts.area / straight.area, 1, 1e-4);
    assert_near(facts.box.size.x / straight.box.size.x, 1, 0.025);
    assert_near(facts.box.size.y, straight.box.size.y, 3);
}
END_TEST

START_TEST(test_upright_text_keeps_its_stretch)
{
    g_autoptr(PangoLayout) layout = layout_of("<u>Left</u>", 20);
    const cairo_path_t *rightwards = test_path("M 0 0 L 100 10"),
                       *leftwards = test_path("M 100 10 L 0 0");
    const double length = hypot(100, 10);
    cairo_path_t *(*const set_along)(PangoLayout *, const cairo_path_t *, double, PangoAlignment,
                                     CpmlLayoutFlags, const CpmlOptions *, GError **) =
        _i ? cpml_layout_bend_full : cpml_layout_stamp_full;
    const Facts expected = facts_of(set_along(layout, rightwards, length - 10, PANGO_ALIGN_RIGHT,
                                              CPML_LAYOUT_DEFAULT, NULL, NULL));
    const Facts facts[] = {facts_of(set_along(layout, leftwards, 10, PANGO_ALIGN_LEFT,
                                              CPML_LAYOUT_UPRIGHT, NULL, NULL)),
                           facts_of(set_along(layout, rightwards, length - 10, PANGO_ALIGN_RIGHT,
                                              CPML_LAYOUT_UPRIGHT, NULL, NULL))};

    for (int i = 0; i < 2; i++) {
        assert_xy(facts[i].box.org, expected.box.org.x, expected.box.org.y, 1e-9);
        assert_near(facts[i].area, expected.area, 1e-6);
    }
}
END_TEST

#define SHOWN_WIDTH 640
#define SHOWN_HEIGHT 200

static cairo_t *new_screen(double zoom)
{
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_A8, SHOWN_WIDTH, SHOWN_HEIGHT);
    cairo_t *cr = cairo_create(surface);

    cairo_surface_destroy(surface);
    cairo_scale(cr, zoom, zoom);
    return cr;
}

/* How many pixels that are more than half inked on one screen have no ink at all on the other, within a
 * pixel. That allows for hinting. */
static int count_strays(cairo_t *one, cairo_t *other)
{
    const unsigned char *a = cairo_image_surface_get_data(cairo_get_target(one)),
                        *b = cairo_image_surface_get_data(cairo_get_target(other));
    int n = 0;

    for (int i = SHOWN_WIDTH + 1; i < SHOWN_WIDTH * (SHOWN_HEIGHT - 1) - 1; i++) {
        int ink = 0;

        for (int k = 0; k < 9; k++)
            ink += b[i + (k / 3 - 1) * SHOWN_WIDTH + k % 3 - 1];
        n += a[i] > 128 && ink == 0;
    }
    return n;
}

static int count_misses(PangoLayout *layout, CpmlLayoutFlags flags, double zoom)
{
    cairo_t *shown = new_screen(zoom), *filled = new_screen(zoom);

    pango_cairo_update_layout(shown, layout);
    pango_cairo_show_layout(shown, layout);
    cairo_append_path(filled, keep_path(cpml_layout_to_path_full(layout, flags, NULL, NULL)));
    cairo_fill(filled);
    cairo_surface_flush(cairo_get_target(shown));
    cairo_surface_flush(cairo_get_target(filled));

    const int n = count_strays(shown, filled) + count_strays(filled, shown);

    cairo_destroy(shown);
    cairo_destroy(filled);
    return n;
}

START_TEST(test_outlines_lie_where_pango_paints)
{
    const double zoom = (double[]){1, 1.5, 2}[_i];
    g_autoptr(PangoLayout) layout =
        layout_of("The quick brown fox jumps over the lazy dog, and will fill all its little lines "
                  "till it is <u>still</u>. "
                  "<b>Bold</b> <span size='20000' rise='3000' strikethrough='true'>and "
                  "large</span> \u05D0\u05D5 q\u0323",
                  13);

    pango_layout_set_width(layout, (int)(SHOWN_WIDTH / zoom - 20) * PANGO_SCALE);
    ck_assert_int_eq(count_misses(layout, CPML_LAYOUT_AS_SHOWN, zoom), 0);
    ck_assert(zoom > 1 || count_misses(layout, CPML_LAYOUT_DEFAULT, zoom) > 0);
}
END_TEST

/* No font has a glyph for a noncharacter. */
START_TEST(test_a_missing_glyph_leaves_its_place_empty)
{
    g_autoptr(PangoLayout) layout = layout_of("H\uFDD0H", 20);
    g_autoptr(PangoLayout) plain = layout_of("HH", 20);
    const CpmlLayoutFlags flags = _i ? CPML_LAYOUT_AS_SHOWN : CPML_LAYOUT_DEFAULT;
    const Facts two = facts_of(cpml_layout_to_path_full(plain, flags, NULL, NULL));
    const Facts facts =
        facts_of(cpml_layout_to_path_full(layout, flags | CPML_LAYOUT_SKIP_MISSING, NULL, NULL));

    ck_assert_ptr_null(cpml_layout_to_path_full(layout, flags, NULL, NULL));
    assert_near(facts.area, two.area, 1e-6);
    ck_assert_double_gt(facts.box.size.x, two.box.size.x + 5);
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
    tcase_add_loop_test(tcase, test_letters_do_not_pile_up_on_a_jagged_guide, 0, 3);
    tcase_add_loop_test(tcase, test_upright_text_keeps_its_stretch, 0, 2);
    tcase_add_loop_test(tcase, test_outlines_lie_where_pango_paints, 0, 3);
    tcase_add_loop_test(tcase, test_a_missing_glyph_leaves_its_place_empty, 0, 2);
}
