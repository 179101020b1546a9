/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "bench/polygon-library.h"

typedef struct {
    const PolygonJob *job;
    cairo_path_t *paths[2];
    CpmlOptions *options;
} Data;

static cairo_path_t *path_of(const GPtrArray *rings)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();

    for (guint i = 0; i < rings->len; i++) {
        const GArray *ring = rings->pdata[i];
        const CpmlPair *points = &g_array_index(ring, CpmlPair, 0);

        cpml_builder_move_to(builder, points[0].x, points[0].y);
        for (guint k = 1; k < ring->len; k++)
            cpml_builder_line_to(builder, points[k].x, points[k].y);
        cpml_builder_close_path(builder);
    }
    return cpml_builder_to_path(builder, NULL, NULL);
}

static void *prepare(const PolygonJob *job)
{
    Data *d = g_new(Data, 1);

    *d = (Data){job, {path_of(job->operands[0]), path_of(job->operands[1])}, cpml_options_new()};
    cpml_options_set_tolerance(d->options, POLYGON_TOLERANCE);
    cpml_options_set_line_join(d->options, CAIRO_LINE_JOIN_ROUND);
    if (job->kind == RINGS_ARE_TANGLED)
        cpml_options_set_fill_rule(d->options, CAIRO_FILL_RULE_EVEN_ODD);
    return d;
}

static void run(void *data, double *area)
{
    const Data *d = data;
    const CpmlPathOp op =
        d->job->op == POLYGONS_UNITE ? CPML_PATH_OP_UNION : CPML_PATH_OP_INTERSECTION;
    cairo_path_t *result = d->job->op == POLYGONS_GROW
                               ? cpml_path_grow(d->paths[0], d->job->distance, d->options, NULL)
                               : cpml_path_combine(d->paths[0], d->paths[1], op, d->options, NULL);

    if (area != NULL && result != NULL)
        *area = cpml_path_get_area(result, NULL);
    cpml_path_destroy(result);
}

static void release(void *data)
{
    Data *d = data;

    cpml_path_destroy(d->paths[0]);
    cpml_path_destroy(d->paths[1]);
    cpml_options_free(d->options);
    g_free(d);
}

const PolygonLibrary *polygons_with_cpml(void)
{
    static const PolygonLibrary library = {"CPML", prepare, run, release};

    return &library;
}
