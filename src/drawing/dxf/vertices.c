/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/vertices.h"

#include <math.h>

static CpmlPair pair_at(const cairo_path_data_t *data)
{
    return (CpmlPair){data->point.x, data->point.y};
}

static bool is_same(CpmlPair a, CpmlPair b)
{
    return a.x == b.x && a.y == b.y;
}

static Vertex *last_of(GArray *vertices)
{
    return &g_array_index(vertices, Vertex, vertices->len - 1);
}

static void go_to(GArray *vertices, CpmlPair point, double sweep)
{
    const Vertex vertex = {point, 0};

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

/* An arc sweeps twice the turn between its chords, and each of its two parts twice the angle that
 * it subtends at the far end. A bulge grows without bound towards a whole circle, so an arc of more
 * than a half is given as those parts. */
static void arc_to(GArray *vertices, CpmlPair through, CpmlPair end)
{
    const CpmlPair start = last_of(vertices)->point;
    const double sweep = 2 * turn(start, through, through, end);

    if (is_same(start, end)) {
        go_to(vertices, through, G_PI);
        go_to(vertices, end, G_PI);
    } else if (fabs(sweep) > G_PI) {
        go_to(vertices, through, 2 * turn(end, start, end, through));
        go_to(vertices, end, 2 * turn(start, through, start, end));
    } else {
        go_to(vertices, end, sweep);
    }
}

bool read_vertices(const cairo_path_t *path, int *next, GArray *vertices)
{
    const Vertex first = {pair_at(&path->data[*next + 1]), 0};
    bool is_closed = false;

    g_array_set_size(vertices, 0);
    g_array_append_val(vertices, first);
    for (*next += path->data[*next].header.length;
         *next < path->num_data && path->data[*next].header.type != CAIRO_PATH_MOVE_TO;
         *next += path->data[*next].header.length) {
        const cairo_path_data_t *item = &path->data[*next];

        if (item->header.type == CAIRO_PATH_CLOSE_PATH)
            is_closed = true;
        else if (item->header.type == CAIRO_PATH_LINE_TO)
            go_to(vertices, pair_at(&item[1]), 0);
        else
            arc_to(vertices, pair_at(&item[1]), pair_at(&item[2]));
    }

    /* A cutter takes only the flag for closed, so a path that ends where it began gets it too. */
    if (vertices->len > 1 && is_same(last_of(vertices)->point, first.point)) {
        g_array_set_size(vertices, vertices->len - 1);
        return true;
    }
    return is_closed;
}
