/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/shell.h"

#define BOX "'M0,0 H200 V100 H0 Z'"

static const Case pictures[] = {
    {"cpml convert " BOX " -o a.SVG; sed -n 1p a.SVG",
     "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"220\" height=\"120\" viewBox=\"-10 -10 220 "
     "120\">\n",
     0, NULL},
    {"cpml convert 'M.1234567890123,0 H1e9' --format svg | sed -n 's/.* d=//p'",
     "\"M 0.1234567890123 0 L 1000000000 0\"/>\n", 0, NULL},
    {"cpml render offset 1 'M0,0 H9' | sed -n 's/.* d=//p'",
     "\"M 0 0 L 9 0\"/>\n\"M 0 1 L 9 1\"/>\n", 0, NULL},
    {"cpml render 'M0,0 C1,2 3,4 5,0' -c | sed -n '4s/.* d=//p'", "\"M 0 0 L 1 2 M 5 0 L 3 4\"/>\n",
     0, NULL},
    {"cpml convert " BOX " -o a.pdf; head -c 5 a.pdf; tail -n 1 a.pdf", "%PDF-%%EOF\n", 0, NULL},
};

START_TEST(test_pictures)
{
    check_case(&pictures[_i]);
}
END_TEST

static cairo_status_t read_hex(void *closure, unsigned char *data, unsigned int length)
{
    char **cursor = closure;

    for (unsigned int i = 0; i < length; i++)
        data[i] = (unsigned char)g_ascii_strtoull(*cursor, cursor, 16);
    return CAIRO_STATUS_SUCCESS;
}

/* The PNG that a command writes has this size, and this colour in its middle. */
static void check_png(const char *command, int width, int height, guint32 rgb)
{
    g_autofree char *script = g_strconcat(command, " -o a.png && od -An -v -tx1 a.png", NULL);
    g_autofree char *hex = run_script(script, 0, NULL);
    char *cursor = hex;
    cairo_surface_t *image = cairo_image_surface_create_from_png_stream(read_hex, &cursor);

    ck_assert_int_eq(cairo_image_surface_get_width(image), width);
    ck_assert_int_eq(cairo_image_surface_get_height(image), height);

    const guint32 *pixels = (const void *)cairo_image_surface_get_data(image);

    ck_assert_uint_eq(pixels[height / 2 * width + width / 2] & 0xffffff, rgb);
    cairo_surface_destroy(image);
}

START_TEST(test_png_shows_the_result)
{
    check_png("cpml convert --size 110 " BOX, 110, 60, 0xffffff);
    check_png("cpml stroke -w100 --size 110 'M0,0 H200'", 110, 60, 0x000000);
    check_png("cpml render contains 100 50 --size 110 " BOX, 110, 60, 0xd62718);
}
END_TEST

START_TEST(test_png_suits_any_scale)
{
    check_png("cpml transform --fill --size 110 --scale 1e-12 " BOX, 110, 60, 0x000000);
    check_png("cpml transform --fill --size 110 --scale 1e12 " BOX, 110, 60, 0x000000);
    check_png("cpml transform --fill --size 110 --translate 1e12,0 " BOX, 110, 60, 0x000000);
    check_png("cpml convert --size 99 'M0,0 H9'", 99, 9, 0x000000);
    check_png("cpml convert ''", 800, 800, 0xffffff);
}
END_TEST

void add_tests(TCase *tcase)
{
    tcase_add_loop_test(tcase, test_pictures, 0, G_N_ELEMENTS(pictures));
    tcase_add_test(tcase, test_png_shows_the_result);
    tcase_add_test(tcase, test_png_suits_any_scale);
}
