/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/sort/enclosure.h"

#include "containers/box-tree.h"
#include "cpml/cpml-hit-test.h"
#include "path/writer.h"
#include "types/convert.h"

/* A loop that sticks out of another is a notch in it only if it has at most this share of its area.
 * Loops that are more alike are neighbours. */
#define LARGEST_NOTCH 0.5

/* In place of the area of an open subpath, which so comes after all loops. */
#define NO_AREA (-1)

typedef struct {
    guint subpath;
    double area;
    Box box;
    CpmlMeasure *measure; /* once a point has been in its box */
} RankedSubpath;

typedef struct {
    const Shape *shape;
    double tolerance;
    RankedSubpath *ranked; /* by falling area */
    BoxTree *loops;
    const RankedSubpath *inner; /* whose loops are looked for */
} EnclosureSearch;

static RankedSubpath measure_subpath(const Shape *shape, guint subpath)
{
    const Chain chain = shape_chain(shape, subpath);
    Box box = box_empty();
    double area = 0;

    for (size_t i = 0; i < chain.n_pieces && progress_tick(shape->progress); i++) {
        box = box_union(box, _cpml_piece_box(&chain.pieces[i]));
        area += _cpml_piece_area(&chain.pieces[i], piece_start(chain.pieces));
    }
    return (RankedSubpath){subpath, chain.is_closed ? fabs(area) : NO_AREA, box, NULL};
}

static int by_falling_area(const void *first, const void *second)
{
    const RankedSubpath *a = first, *b = second;

    return a->area != b->area ? (a->area < b->area) - (a->area > b->area)
                              : (a->subpath < b->subpath) - (a->subpath > b->subpath);
}

static const CpmlMeasure *measure_of_loop(const Shape *shape, RankedSubpath *loop)
{
    if (loop->measure != NULL)
        return loop->measure;

    g_auto(Writer) writer = writer_new(true, 0);
    _cpml_writer_chain(&writer, shape_chain(shape, loop->subpath));

    cairo_path_t *path = _cpml_writer_finish(&writer, NULL);
    if (path != NULL) {
        loop->measure = cpml_measure_new(path, NULL);
        cairo_path_destroy(path);
    }
    return loop->measure;
}

/* A point on the border is that of a neighbour, unless the loop is drawn twice. */
static bool encloses(const EnclosureSearch *search, RankedSubpath *loop, Vec2 point)
{
    const CpmlMeasure *measure = measure_of_loop(search->shape, loop);
    const CpmlPair probe = pair_from_vec2(point);
    CpmlPair closest;

    if (measure == NULL || !cpml_measure_put_closest(measure, &probe, &closest, NULL, NULL))
        return false;
    if (vec2_distance(vec2_from_pair(&closest), point) <= search->tolerance)
        return box_holds(box_inflate(search->inner->box, search->tolerance), loop->box);
    return cpml_measure_get_winding(measure, &probe) != 0;
}

static bool may_enclose(void *data, size_t node)
{
    const EnclosureSearch *search = data;
    const RankedSubpath *largest = &search->ranked[search->loops->ranges[node].least];

    return box_holds(search->loops->nodes[node].box, search->inner->box) ||
           search->inner->area <= LARGEST_NOTCH * largest->area;
}

static void add_loop_round(EnclosureSearch *search, guint rank, Vec2 point, Enclosure *enclosure)
{
    int found = (int)rank;

    do
        found = _cpml_box_tree_find_last_where(search->loops, (Box){point, point}, (guint)found,
                                               (BoxFilter){may_enclose, search});
    while (found >= 0 && progress_tick(search->shape->progress) &&
           !encloses(search, &search->ranked[found], point));
    if (found >= 0)
        enclosure->loops[enclosure->n++] = search->ranked[found].subpath;
}

static Enclosure enclosure_of(EnclosureSearch *search, guint rank)
{
    const Chain chain = shape_chain(search->shape, search->ranked[rank].subpath);
    Enclosure enclosure = {.n = 0};

    search->inner = &search->ranked[rank];
    for (int i = 0; i < N_PROBES; i++) {
        const double place = (i + 0.5) / N_PROBES * (double)chain.n_pieces;

        add_loop_round(search, rank,
                       _cpml_piece_point(&chain.pieces[(size_t)place], place - floor(place)),
                       &enclosure);
    }
    return enclosure;
}

Enclosure *_cpml_find_enclosures(const Shape *shape, double tolerance, guint *order)
{
    const guint n = (guint)shape->n_subpaths;
    g_autofree RankedSubpath *ranked = g_new(RankedSubpath, n + 1);
    g_autofree Box *boxes = g_new(Box, n + 1);
    Enclosure *enclosures = g_new0(Enclosure, n + 1);

    for (guint i = 0; i < n; i++)
        ranked[i] = measure_subpath(shape, i);
    qsort(ranked, n, sizeof *ranked, by_falling_area);
    for (guint i = 0; i < n; i++) {
        order[i] = ranked[i].subpath;
        boxes[i] = ranked[i].area > 0 ? box_inflate(ranked[i].box, tolerance) : box_empty();
    }

    g_autoptr(BoxTree) loops = _cpml_box_tree_new(boxes, n);
    EnclosureSearch search = {shape, tolerance, ranked, loops, NULL};
    for (guint i = 0; i < n && progress_step(shape->progress, i, n); i++)
        enclosures[ranked[i].subpath] = enclosure_of(&search, i);
    for (guint i = 0; i < n; i++)
        g_clear_pointer(&ranked[i].measure, cpml_measure_unref);
    return enclosures;
}
