/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Takes a path from GTK 4.14 or later, grows it, and gives it back. Its arcs stay exact. */

#include <cpml.h>
#include <gtk/gtk.h>
#include <math.h>

static gboolean add_operation(GskPathOperation operation, const graphene_point_t *p,
                              G_GNUC_UNUSED gsize n_points, float weight, gpointer builder)
{
    if (operation == GSK_PATH_MOVE)
        cpml_builder_move_to(builder, p[0].x, p[0].y);
    else if (operation == GSK_PATH_LINE)
        cpml_builder_line_to(builder, p[1].x, p[1].y);
    else if (operation == GSK_PATH_QUAD)
        cpml_builder_quadratic_to(builder, p[1].x, p[1].y, p[2].x, p[2].y);
    else if (operation == GSK_PATH_CONIC)
        cpml_builder_conic_to(builder, p[1].x, p[1].y, p[2].x, p[2].y, weight, NULL);
    else if (operation == GSK_PATH_CUBIC)
        cpml_builder_curve_to(builder, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    else
        cpml_builder_close_path(builder);
    return TRUE;
}

static CpmlPath *path_from_gsk(GskPath *path, const CpmlOptions *options)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    gsk_path_foreach(path,
                     GSK_PATH_FOREACH_ALLOW_QUAD | GSK_PATH_FOREACH_ALLOW_CUBIC |
                         GSK_PATH_FOREACH_ALLOW_CONIC,
                     add_operation, builder);
    return cpml_builder_to_path(builder, options, NULL);
}

/* A conic for each third of a turn or less. Its control point is where the tangents meet, and its weight
 * the cosine of half its turn. */
static void add_arc(GskPathBuilder *builder, const CpmlMeasure *measure,
                    const CpmlPrimitiveIter *arc)
{
    const int n = (int)ceil(fabs(arc->sweep) / (2 * G_PI / 3));
    const double half = arc->sweep / n / 2;
    CpmlPair from = arc->start, to;

    for (int i = 1; i <= n; i++) {
        const CpmlLocation end = {arc->location.subpath, arc->location.primitive, (double)i / n};

        cpml_measure_evaluate(measure, &end, &to, NULL, NULL);
        gsk_path_builder_conic_to(builder,
                                  (float)((from.x + to.x + (to.y - from.y) * tan(half)) / 2),
                                  (float)((from.y + to.y - (to.x - from.x) * tan(half)) / 2),
                                  (float)to.x, (float)to.y, (float)cos(half));
        from = to;
    }
}

static GskPath *path_to_gsk(const CpmlPath *path)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    GskPathBuilder *builder = gsk_path_builder_new();

    for (CpmlPrimitiveIter at = {0}; cpml_path_next_primitive(path, &at, NULL);) {
        if (at.location.primitive == 0)
            gsk_path_builder_move_to(builder, (float)at.start.x, (float)at.start.y);
        if (at.type == CPML_LINE)
            gsk_path_builder_line_to(builder, (float)at.end.x, (float)at.end.y);
        else if (at.type == CPML_CURVE)
            gsk_path_builder_cubic_to(builder, (float)at.control1.x, (float)at.control1.y,
                                      (float)at.control2.x, (float)at.control2.y, (float)at.end.x,
                                      (float)at.end.y);
        else if (at.type == CPML_ARC)
            add_arc(builder, measure, &at);
        else
            gsk_path_builder_close(builder);
    }
    return gsk_path_builder_free_to_path(builder);
}

int main(void)
{
    GskPathBuilder *builder = gsk_path_builder_new();
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    gsk_path_builder_add_circle(builder, &GRAPHENE_POINT_INIT(100, 100), 40);

    GskPath *circle = gsk_path_builder_free_to_path(builder);
    g_autoptr(CpmlPath) path = path_from_gsk(circle, options);
    g_autoptr(CpmlPath) grown = cpml_path_grow(path, 10, options, NULL);
    GskPath *result = path_to_gsk(grown);
    g_autoptr(CpmlPath) again = path_from_gsk(result, options);
    g_autofree char *data = cpml_path_to_svg(again, 2, NULL);

    g_print("length %.2f: %s\n", cpml_path_get_length(again, NULL), data);
    gsk_path_unref(result);
    gsk_path_unref(circle);
    return 0;
}
