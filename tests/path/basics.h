/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the suites of the reader, the writer, the builder and the basic operations share. */

#ifndef CPML_TESTS_PATH_BASICS_H
#define CPML_TESTS_PATH_BASICS_H

#include "cpml/cpml-path.h"
#include "path/options.h"
#include "support/shapes.h"

#define KEEP_ARCS (&(const CpmlOptions){.keep_arcs = true})
#define WITHIN(distance) (&(const CpmlOptions){.tolerance = (distance)})

/* The call, which is to pass `&error`, gives NULL or 0 and an error that contains the text. */
#define assert_refused(call, expected_code, text)                                                  \
    do {                                                                                           \
        GError *error = NULL;                                                                      \
        ck_assert(!(call));                                                                        \
        assert_error_is(error, expected_code, text);                                               \
    } while (0)

/* Frees the error. */
static inline void assert_error_is(GError *error, CpmlError code, const char *text)
{
    ck_assert_msg(error != NULL, "no error with \"%s\"", text);
    ck_assert_msg(g_error_matches(error, CPML_ERROR, (int)code) && strstr(error->message, text),
                  "error %d \"%s\" is not %d \"%s\"", error->code, error->message, code, text);
    g_error_free(error);
}

static inline cairo_t *new_context(void)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cr;
}

static inline void assert_same_items(const cairo_path_t *path, const cairo_path_t *expected)
{
    assert_near(path->num_data, expected->num_data, 0);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        assert_near(path->data[i].header.type, expected->data[i].header.type, 0);
        for (int j = i + 1; j < i + path->data[i].header.length; j++)
            assert_xy(path->data[j].point, expected->data[j].point.x, expected->data[j].point.y, 0);
    }
}

/* Primitives in any order, on whole coordinates, which cairo holds exactly. */
static inline cairo_path_t *random_items(const char *letters, int n)
{
    g_autoptr(GString) text = g_string_new("");
    for (int i = 0; i < n; i++) {
        const char letter = letters[random_int(0, (int)strlen(letters) - 1)];
        const int n_points = letter == 'C' ? 3 : letter == 'R' ? 2 : letter != 'Z';
        g_string_append_printf(text, "%s%c", i > 0 ? " " : "", letter);
        for (int j = 0; j < 2 * n_points; j++)
            g_string_append_printf(text, " %d", random_int(-1000, 1000));
    }
    return test_path(text->str);
}

/* The path has only curves, and they keep within the limit of the circle. */
static inline void assert_on_circle(const cairo_path_t *path, Vec2 center, double radius,
                                    double limit)
{
    g_auto(Shape) shape;
    ck_assert(_cpml_shape_read(&shape, path, NULL));
    ck_assert_uint_gt(shape.n_pieces, 0);
    for (size_t i = 0; i < shape.n_pieces; i++) {
        assert_near(shape.pieces[i].kind, PIECE_CUBIC, 0);
        for (int j = 0; j <= 20; j++)
            assert_near(vec2_distance(reference_point(&shape.pieces[i], j / 20.0), center), radius,
                        limit);
    }
}

#endif
