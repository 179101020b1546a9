/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* cairo works only on a context's current path, so its times include setting that. */

#include "bench/library.h"

typedef struct {
    const Work *work;
    cairo_t *cr;
} Data;

static void *prepare(const Work *work)
{
    cairo_surface_t *surface = cairo_recording_surface_create(CAIRO_CONTENT_ALPHA, NULL);
    Data *d = g_new(Data, 1);

    *d = (Data){work, cairo_create(surface)};
    cairo_set_tolerance(d->cr, COARSE_TOLERANCE);
    cairo_surface_destroy(surface);
    return d;
}

static void release(void *data)
{
    Data *d = data;

    cairo_destroy(d->cr);
    g_free(d);
}

static void extents(void *data, G_GNUC_UNUSED Tally *tally)
{
    const Data *d = data;
    CpmlPair low, high;

    for (size_t i = 0; i < d->work->n_cubics; i++) {
        const CpmlPair *p = d->work->cubics[i].p;

        cairo_new_path(d->cr);
        cairo_move_to(d->cr, p[0].x, p[0].y);
        cairo_curve_to(d->cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
        cairo_path_extents(d->cr, &low.x, &low.y, &high.x, &high.y);
    }
}

static void flatten(void *data, Tally *tally)
{
    const Data *d = data;

    for (size_t i = 0; i < N_SHAPES; i++) {
        cairo_new_path(d->cr);
        cairo_append_path(d->cr, d->work->shapes[i]);

        cairo_path_t *result = cairo_copy_path_flat(d->cr);

        if (tally != NULL)
            tally->n_pieces += count_pieces(result);
        cairo_path_destroy(result);
    }
}

const Library *with_cairo(void)
{
    static const Library library = {
        "cairo", prepare, release, {[OP_EXTENTS] = extents, [OP_FLATTEN] = flatten}};

    return &library;
}
