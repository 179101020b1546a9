/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A user's program, in the common subset of C99 and C++. It pins the layouts and values that
 * binaries built against CPML 0.9.4 rely on. */

#ifndef CPML_HEADER
#define CPML_HEADER <cpml.h>
#endif
#include CPML_HEADER

/* Not <stdlib.h>, <cairo.h> or <glib-object.h>: CPML's header brings them in. */
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#define EXPECT(condition) expect(condition, #condition)

static void expect(int holds, const char *condition)
{
    if (!holds) {
        fprintf(stderr, "consumer: expected %s\n", condition);
        exit(EXIT_FAILURE);
    }
}

/* The classic layouts, spelled out so that the compiler pads them for this platform. */
typedef struct {
    int is_defined;
    double org[2];
    double size[2];
} ClassicExtents;

typedef struct {
    void *path;
    void *data;
    int num_data;
} ClassicSegment;

static void check_layouts(void)
{
    EXPECT(sizeof(struct _CpmlPair) == 2 * sizeof(double));
    EXPECT(sizeof(CpmlVector) == sizeof(CpmlPair));
    EXPECT(offsetof(CpmlPair, x) == 0);
    EXPECT(offsetof(CpmlPair, y) == sizeof(double));

    EXPECT(sizeof(struct _CpmlExtents) == sizeof(ClassicExtents));
    EXPECT(offsetof(CpmlExtents, is_defined) == 0);
    EXPECT(offsetof(CpmlExtents, org) == offsetof(ClassicExtents, org));
    EXPECT(offsetof(CpmlExtents, size) == offsetof(ClassicExtents, size));

    EXPECT(sizeof(struct _CpmlSegment) == sizeof(ClassicSegment));
    EXPECT(offsetof(CpmlSegment, path) == 0);
    EXPECT(offsetof(CpmlSegment, data) == offsetof(ClassicSegment, data));
    EXPECT(offsetof(CpmlSegment, num_data) == offsetof(ClassicSegment, num_data));

    EXPECT(sizeof(struct _CpmlPrimitive) == 3 * sizeof(void *));
    EXPECT(offsetof(CpmlPrimitive, segment) == 0);
    EXPECT(offsetof(CpmlPrimitive, org) == sizeof(void *));
    EXPECT(offsetof(CpmlPrimitive, data) == 2 * sizeof(void *));
}

static void check_values(void)
{
    EXPECT(sizeof(CpmlPrimitiveType) == sizeof(cairo_path_data_type_t));
    EXPECT((int)CPML_MOVE == 0);
    EXPECT((int)CPML_LINE == 1);
    EXPECT((int)CPML_CURVE == 2);
    EXPECT((int)CPML_CLOSE == 3);
    EXPECT((int)CPML_ARC == 19);

    EXPECT(CPML_CURVE_OFFSET_ALGORITHM_NONE == 0);
    EXPECT(CPML_CURVE_OFFSET_ALGORITHM_DEFAULT == 1);
    EXPECT(CPML_CURVE_OFFSET_ALGORITHM_GEOMETRICAL == 2);
    EXPECT(CPML_CURVE_OFFSET_ALGORITHM_HANDCRAFT == 3);
    EXPECT(CPML_CURVE_OFFSET_ALGORITHM_BAIOCA == 4);
    EXPECT(CPML_CURVE_OFFSET_ALGORITHM_FIT == 5);
}

/* Calls into cairo, GObject and CPML, so all three must have been linked. */
static void check_calls(void)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    cairo_move_to(cr, 0, 0);
    cairo_curve_to(cr, 3, 4, 9, 12, 30, 40); /* straight, so its length is 50 */
    cairo_path_t *path = cairo_copy_path(cr);

    CpmlSegment segment;
    EXPECT(cpml_segment_from_cairo(&segment, path));
    EXPECT(G_APPROX_VALUE(cpml_segment_get_length(&segment), 50, 50 * 1e-9));
    EXPECT(strcmp(g_type_name(CPML_TYPE_PAIR), "CpmlPair") == 0);

    cairo_path_destroy(path);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
}

int main(void)
{
    check_layouts();
    check_values();
    check_calls();
    return EXIT_SUCCESS;
}
