/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "bench/library.h"

#define MAX_CROSSINGS 9 /* of two cubics */

/* A move and a curve, seen both as a path and as a primitive. */
typedef struct {
    cairo_path_data_t data[6];
    cairo_path_t path;
    CpmlPrimitive primitive;
} Curve;

typedef struct {
    const Work *work;
    Curve *curves, *crossing;
} Data;

static Curve *curves_of(const Cubic *cubics, size_t n_cubics)
{
    Curve *curves = g_new(Curve, n_cubics);

    for (size_t i = 0; i < n_cubics; i++) {
        const CpmlPair *p = cubics[i].p;
        cairo_path_data_t *data = curves[i].data;

        data[0] = (cairo_path_data_t){.header = {CAIRO_PATH_MOVE_TO, 2}};
        cpml_pair_to_cairo(&p[0], &data[1]);
        data[2] = (cairo_path_data_t){.header = {CAIRO_PATH_CURVE_TO, 4}};
        for (int k = 1; k < 4; k++)
            cpml_pair_to_cairo(&p[k], &data[2 + k]);
        curves[i].path = (cairo_path_t){CAIRO_STATUS_SUCCESS, data, G_N_ELEMENTS(curves[i].data)};
        curves[i].primitive = (CpmlPrimitive){NULL, &data[1], &data[2]};
    }
    return curves;
}

static void *prepare(const Work *work)
{
    Data *d = g_new(Data, 1);

    *d = (Data){work, curves_of(work->cubics, work->n_cubics),
                curves_of(work->crossing, work->n_cubics)};
    return d;
}

static void release(void *data)
{
    Data *d = data;

    g_free(d->curves);
    g_free(d->crossing);
    g_free(d);
}

static void consume(cairo_path_t *result, Tally *tally)
{
    if (tally != NULL && result == NULL)
        tally->n_failures++;
    else if (tally != NULL)
        tally->n_pieces += count_pieces(result);
    cpml_path_destroy(result);
}

static void length(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Data *d = data;

    for (size_t i = 0; i < d->work->n_cubics; i++)
        cpml_primitive_get_length(&d->curves[i].primitive);
}

static void point_at(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Data *d = data;
    CpmlPair point;

    for (size_t i = 0; i < d->work->n_cubics; i++)
        cpml_primitive_put_pair_at(&d->curves[i].primitive, POSITION, &point);
}

static void closest(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Data *d = data;

    for (size_t i = 0; i < d->work->n_cubics; i++)
        cpml_curve_get_closest_time(&d->curves[i].primitive, &d->work->targets[i]);
}

static void extents(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Data *d = data;
    CpmlExtents box;

    for (size_t i = 0; i < d->work->n_cubics; i++)
        cpml_primitive_put_extents(&d->curves[i].primitive, &box);
}

static void intersect(void *data, Tally *tally)
{
    const Data *d = data;
    CpmlPair points[MAX_CROSSINGS];

    for (size_t i = 0; i < d->work->n_cubics; i++) {
        const size_t n_points = cpml_primitive_put_intersections(
            &d->curves[i].primitive, &d->crossing[i].primitive, MAX_CROSSINGS, points);

        if (tally != NULL)
            tally->n_pieces += n_points;
    }
}

/* It works in place, so on a copy. */
static void curve_offset(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Data *d = data;

    for (size_t i = 0; i < d->work->n_cubics; i++) {
        Curve copy = d->curves[i];

        cpml_curve_offset(&(CpmlPrimitive){NULL, &copy.data[1], &copy.data[2]}, OFFSET);
    }
}

static void quadratics(void *data, Tally *tally)
{
    const Work *work = ((const Data *)data)->work;

    for (size_t i = 0; i < work->n_cubics; i++) {
        CpmlBezier bezier;
        size_t n_points = 0;

        cpml_bezier_set_points(&bezier, work->cubics[i].p, 4);
        g_free(cpml_bezier_to_quadratics(&bezier, work->coarse, &n_points, NULL));
        if (tally != NULL && n_points == 0)
            tally->n_failures++;
        else if (tally != NULL)
            tally->n_pieces += n_points - 2;
    }
}

static void offset(void *data, Tally *tally)
{
    const Data *d = data;

    for (size_t i = 0; i < d->work->n_cubics; i++)
        consume(cpml_path_offset(&d->curves[i].path, OFFSET, d->work->fine, NULL), tally);
}

static void stroke(void *data, Tally *tally)
{
    const Work *work = ((const Data *)data)->work;

    for (size_t i = 0; i < N_SHAPES; i++)
        consume(cpml_path_stroke(work->shapes[i], work->fine, NULL), tally);
}

static void flatten(void *data, Tally *tally)
{
    const Work *work = ((const Data *)data)->work;

    for (size_t i = 0; i < N_SHAPES; i++)
        consume(cpml_path_flatten(work->shapes[i], work->coarse, NULL), tally);
}

static void read_svg(void *data, Tally *tally)
{
    const Work *work = ((const Data *)data)->work;

    for (size_t i = 0; i < N_SHAPES; i++)
        consume(cpml_path_from_svg(work->texts[i], work->coarse, NULL), tally);
}

static void unite(void *data, Tally *tally)
{
    const Work *work = ((const Data *)data)->work;

    for (size_t i = 0; i < N_SHAPES; i++)
        consume(cpml_path_combine(work->shapes[i], work->shapes[(i + 1) % N_SHAPES],
                                  CPML_PATH_OP_UNION, work->fine, NULL),
                tally);
}

static void grow(void *data, Tally *tally)
{
    const Work *work = ((const Data *)data)->work;

    for (size_t i = 0; i < N_SHAPES; i++)
        consume(cpml_path_grow(work->shapes[i], OFFSET, work->fine, NULL), tally);
}

const Library *with_cpml(void)
{
    static const Library library = {"CPML",
                                    prepare,
                                    release,
                                    {
                                        [OP_LENGTH] = length,
                                        [OP_POINT_AT] = point_at,
                                        [OP_CLOSEST] = closest,
                                        [OP_EXTENTS] = extents,
                                        [OP_INTERSECT] = intersect,
                                        [OP_CURVE_OFFSET] = curve_offset,
                                        [OP_QUADRATICS] = quadratics,
                                        [OP_OFFSET] = offset,
                                        [OP_STROKE] = stroke,
                                        [OP_FLATTEN] = flatten,
                                        [OP_READ_SVG] = read_svg,
                                        [OP_UNION] = unite,
                                        [OP_GROW] = grow,
                                    }};

    return &library;
}
