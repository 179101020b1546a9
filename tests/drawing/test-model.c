/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml-drawing.h"
#include "support/support.h"

#include <string.h>

#define EXACT 1e-9
#define INKSCAPE "xmlns:i='http://www.inkscape.org/namespaces/inkscape'"

static const char layered[] =
    "<svg width='40mm' height='20mm' viewBox='10 0 20 10' " INKSCAPE ">"
    "<g id='a' i:groupmode='layer' i:label='Cut'><g id='group' transform='scale(2)'>"
    "<rect id='plate' x='6' y='1' width='3' height='2' fill='none' stroke='red' "
    "stroke-width='.5'/></g></g>"
    "<g id='Engrave'><path d='M20,0 h4 v4 z' fill='#00f' fill-opacity='.5'/></g>"
    "<path d='M0,0 h1 v1 z'/><text>x</text></svg>";

static CpmlDrawing *load(const char *svg)
{
    g_autoptr(GBytes) bytes = g_bytes_new(svg, strlen(svg));
    CpmlDrawing *drawing = cpml_drawing_from_bytes(bytes, NULL, NULL);

    ck_assert_ptr_nonnull(drawing);
    return drawing;
}

static void assert_lines(char **lines, const char *expected)
{
    g_autofree char *joined = g_strjoinv("|", lines);

    ck_assert_str_eq(joined, expected);
    g_strfreev(lines);
}

static void assert_refused(gboolean result, GError **error, CpmlError code)
{
    ck_assert(!result);
    ck_assert(g_error_matches(*error, CPML_ERROR, (int)code));
    g_clear_error(error);
}

START_TEST(walks_layers_and_paint)
{
    g_autoptr(CpmlDrawing) drawing = load(layered);
    g_autoptr(CpmlOptions) pen = cpml_drawing_dup_pen(drawing, 0);
    double opacity = 0;

    ck_assert_uint_eq(cpml_drawing_get_n_elements(drawing), 3);
    assert_lines(cpml_drawing_dup_layers(drawing), "Cut|Engrave");
    assert_lines(cpml_drawing_dup_warnings(drawing), "skipped text");
    ck_assert_str_eq(cpml_drawing_get_layer(drawing, 0), "Cut");
    ck_assert_ptr_null(cpml_drawing_get_layer(drawing, 2));
    ck_assert_str_eq(cpml_drawing_get_id(drawing, 0), "plate");
    assert_path(cpml_drawing_peek_path(drawing, 0), "M 12 2 L 18 2 L 18 6 L 12 6 Z", EXACT);
    ck_assert_ptr_null(cpml_drawing_get_fill(drawing, 0, NULL));
    ck_assert_str_eq(cpml_drawing_get_stroke(drawing, 0, NULL), "#ff0000");
    ck_assert_str_eq(cpml_drawing_get_fill(drawing, 1, &opacity), "#0000ff");
    assert_near(opacity, 0.5, 0);
    assert_near(cpml_options_get_line_width(pen), 1, EXACT);
    assert_critical(cpml_drawing_get_id(drawing, 3), "has_element");
}
END_TEST

START_TEST(a_copy_is_apart_and_outlives_its_model)
{
    CpmlDrawing *drawing = load(layered);

    ck_assert(cpml_drawing_add(drawing, test_path("M 0 0 L 1 1"), "new", "Top", NULL));

    g_autoptr(CpmlDrawing) copy = cpml_drawing_copy(drawing);

    ck_assert(cpml_drawing_set_path(drawing, 0, test_path(""), NULL));
    cpml_drawing_remove(drawing, 0);
    assert_lines(cpml_drawing_dup_layers(drawing), "Top");
    cpml_drawing_free(drawing);
    assert_lines(cpml_drawing_dup_layers(copy), "Cut|Engrave|Top");
    ck_assert_str_eq(cpml_drawing_get_id(copy, 3), "new");
}
END_TEST

static cairo_path_t *fail_on_second(const cairo_path_t *path, guint index,
                                    G_GNUC_UNUSED gpointer data, GError **error)
{
    return index == 1 ? cpml_path_from_svg("?", NULL, error) : cpml_path_reverse(path, NULL, error);
}

static gboolean cancel(G_GNUC_UNUSED double fraction, G_GNUC_UNUSED gpointer data)
{
    return FALSE;
}

START_TEST(a_failure_changes_nothing)
{
    g_autoptr(CpmlDrawing) drawing = load(layered);
    g_autoptr(CpmlOptions) options = cpml_options_new();
    g_autofree char *before = cpml_drawing_to_svg(drawing, -1, NULL);
    const CpmlError invalid = CPML_ERROR_INVALID_ARGUMENT;
    GError *error = NULL;

    assert_refused(cpml_drawing_map(drawing, fail_on_second, NULL, &error), &error,
                   CPML_ERROR_SYNTAX);
    assert_refused(cpml_drawing_set_path(drawing, 0, test_path("M 0 0 L 1e300 0"), &error), &error,
                   CPML_ERROR_TOO_LARGE);
    assert_refused(cpml_drawing_set_fill(drawing, 0, "red", NAN, &error), &error, invalid);
    assert_refused(cpml_drawing_add(drawing, test_path("M 0 0 L 1 1"), "\xff", NULL, &error),
                   &error, invalid);
    assert_refused(cpml_drawing_add(drawing, test_path("M 0 0 L 1 1"), NULL, "a\x01", &error),
                   &error, invalid);
    assert_refused(cpml_drawing_set_stroke(drawing, 0, "red;x:y", 1, &error), &error, invalid);
    assert_refused(cpml_drawing_set_dpi(drawing, 0, &error), &error, invalid);
    cpml_options_set_progress(options, cancel, NULL, NULL);
    assert_refused(cpml_drawing_grow(drawing, 1, CPML_WELD_ALL, options, &error), &error,
                   CPML_ERROR_CANCELLED);
    cpml_options_set_line_width(options, -1);
    assert_refused(cpml_drawing_set_pen(drawing, 0, options, &error), &error, invalid);

    g_autofree char *after = cpml_drawing_to_svg(drawing, -1, NULL);

    ck_assert_str_eq(before, after);
}
END_TEST

START_TEST(bad_documents_are_errors)
{
    static const char *const texts[] = {"", "M0,0", "<svg>", "<html/>", "\x1f\x8b"};
    GError *error = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GBytes) bytes = g_bytes_new(texts[i], strlen(texts[i]));

        assert_refused(cpml_drawing_from_bytes(bytes, NULL, &error) != NULL, &error,
                       CPML_ERROR_SYNTAX);
    }
    ck_assert_ptr_null(cpml_drawing_from_file("no/such.svg", NULL, &error));
    ck_assert(g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_NOENT));
    ck_assert(g_str_has_prefix(error->message, "no/such.svg: "));
    g_error_free(error);
}
END_TEST

START_TEST(appends_at_true_size)
{
    g_autoptr(CpmlDrawing) sheet = cpml_drawing_new(300, 200);
    g_autoptr(CpmlDrawing) drawing = load(layered);
    CpmlExtents page;

    cpml_drawing_put_page(drawing, &page);
    assert_xy(page.org, 10, 0, EXACT);
    assert_xy(page.size, 20, 10, EXACT);
    assert_near(cpml_drawing_get_mm_per_unit(drawing), 2, EXACT);
    ck_assert(cpml_drawing_append(sheet, drawing, NULL));
    assert_path(cpml_drawing_peek_path(sheet, 0), "M 4 4 L 16 4 L 16 12 L 4 12 Z", EXACT);
    ck_assert(cpml_drawing_append(sheet, sheet, NULL));
    ck_assert_uint_eq(cpml_drawing_get_n_elements(sheet), 6);
}
END_TEST

START_TEST(knows_when_the_size_is_a_guess)
{
    static const struct {
        const char *svg;
        gboolean has_size;
        double dpi;
    } cases[] = {
        {"<svg width='1in' viewBox='0 0 96 96'/>", TRUE, 96},
        {"<svg width='10mm' height='10mm'/>", TRUE, 96},
        {"<svg width='96px' height='96'/>", FALSE, 96},
        {"<!-- Generator: Adobe Illustrator 22 --><svg viewBox='0 0 72 72'/>", FALSE, 72},
        {"<svg width='210mm' height='297mm' " INKSCAPE " i:version='0.48.1 r9760'/>", FALSE, 90},
        {"<!-- Adobe Illustrator --><svg " INKSCAPE " i:version='0.92.4'/>", FALSE, 96},
        {"<svg " INKSCAPE " i:version='1.0'/>", FALSE, 96},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(CpmlDrawing) drawing = load(cases[i].svg);

        ck_assert_int_eq(cpml_drawing_has_true_size(drawing), cases[i].has_size);
        assert_near(cpml_drawing_guess_dpi(drawing), cases[i].dpi, 0);
        ck_assert(cpml_drawing_set_dpi(drawing, 300, NULL) &&
                  cpml_drawing_set_dpi(drawing, 25.4, NULL));
        ck_assert(cpml_drawing_has_true_size(drawing));
        assert_near(cpml_drawing_get_mm_per_unit(drawing), cases[i].has_size ? 25.4 / 96 : 1,
                    EXACT);
    }
}
END_TEST

static guint32 pixel_at(cairo_surface_t *image, int x, int y)
{
    guint32 pixel = 0;

    memcpy(&pixel,
           cairo_image_surface_get_data(image) +
               (ptrdiff_t)y * cairo_image_surface_get_stride(image) + x * sizeof pixel,
           sizeof pixel);
    return pixel;
}

START_TEST(paints_colours_pens_and_opacity)
{
    g_autoptr(CpmlDrawing) drawing = load(
        "<svg><rect x='2' y='2' width='6' height='6' fill='red' stroke='blue' stroke-width='2' "
        "opacity='.2'/>"
        "<path d='M5,0 V10' transform='scale(4,1)' stroke='navy'/>"
        "<path d='M26,0 V10' stroke='lime' stroke-width='2' stroke-dasharray='5'/></svg>");
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 30, 10);
    cairo_t *cr = cairo_create(image);

    cpml_drawing_to_cairo(drawing, cr);
    cairo_surface_flush(image);
    ck_assert_uint_eq(pixel_at(image, 5, 5), 0x33330000);
    ck_assert_uint_eq(pixel_at(image, 2, 5), 0x33000033);
    ck_assert_uint_eq(pixel_at(image, 18, 4), 0xff000080);
    ck_assert_uint_eq(pixel_at(image, 17, 4) | pixel_at(image, 26, 5), 0);
    ck_assert_uint_eq(pixel_at(image, 26, 4), 0xff00ff00);
    assert_near(cairo_get_line_width(cr), 2, 0);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_test(tcase, walks_layers_and_paint);
    tcase_add_test(tcase, a_copy_is_apart_and_outlives_its_model);
    tcase_add_test(tcase, a_failure_changes_nothing);
    tcase_add_test(tcase, bad_documents_are_errors);
    tcase_add_test(tcase, appends_at_true_size);
    tcase_add_test(tcase, knows_when_the_size_is_a_guess);
    tcase_add_test(tcase, paints_colours_pens_and_opacity);
}
