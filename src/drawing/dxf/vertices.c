/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/vertices.h"

#include <math.h>

static bool is_same(CpmlPair a, CpmlPair b)
{
    return a.x == b.x && a.y == b.y;
}

static DxfVertex *last_of(GArray *vertices)
{
    return &g_array_index(vertices, DxfVertex, vertices->len - 1);
}

static void go_to(GArray *vertices, CpmlPair point, double sweep)
{
    const DxfVertex vertex = {point, 0};

    if (is_same(last_of(vertices)->point, point))
        return;
    last_of(vertices)->bulge = tan(sweep / 4);
    g_array_append_val(vertices, vertex);
}

/* The angle from the direction a to b, to the direction c to d. */
static double turn(CpmlPair a, CpmlPair b, CpmlPair c, CpmlPair d)
{
    const CpmlPair u = {b.x - a.x, b.y - a.y}, v = {d.x - c.x, d.y - c.y};

    return atan2(u.x * v.y - u.y * v.x, u.x * v.x + u.y * v.y);
}

/* A bulge grows without bound towards a whole circle, so an arc of more than a half is given as two
 * parts. Each sweeps twice the angle that it subtends at the far end. */
static void arc_to(GArray *vertices, const CpmlPrimitiveIter *arc)
{
    const CpmlPair start = arc->start, through = arc->control1, end = arc->end;

    if (is_same(start, end)) {
        go_to(vertices, through, arc->sweep / 2);
        go_to(vertices, end, arc->sweep / 2);
    } else if (fabs(arc->sweep) > G_PI) {
        go_to(vertices, through, 2 * turn(end, start, end, through));
        go_to(vertices, end, 2 * turn(start, through, start, end));
    } else {
        go_to(vertices, end, arc->sweep);
    }
}

bool read_vertices(const cairo_path_t *path, const CpmlSubpathIter *subpath,
                   CpmlPrimitiveIter *primitive, GArray *vertices)
{
    g_array_set_size(vertices, 0);
    g_array_append_vals(vertices, &(DxfVertex){subpath->start, 0}, 1);
    for (size_t i = 0; i < subpath->n_primitives && cpml_path_next_primitive(path, primitive, NULL);
         i++) {
        if (primitive->type == CPML_ARC)
            arc_to(vertices, primitive);
        else
            go_to(vertices, primitive->end, 0);
    }

    /* A cutter takes only the flag for closed, so a path that ends where it began gets it too. */
    const bool is_closed = vertices->len > 1 && is_same(subpath->end, subpath->start);

    g_array_set_size(vertices, vertices->len - is_closed);
    return is_closed;
}
