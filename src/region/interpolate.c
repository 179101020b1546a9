/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-interpolate
 * @title: Interpolation
 * @short_description: Morphing one path into another
 *
 * The two paths need not have the same subpaths, primitives, directions or starting points. How they
 * are matched does not depend on the time, so a row of times makes an animation.
 */

#include "cpml/cpml-interpolate.h"

#include "cpml/cpml-path.h"
#include "geom/curve/piece-area.h"
#include "ops/morph/morph.h"
#include "path/measure/intersection.h"
#include "path/options.h"
#include "path/specks/specks.h"
#include "region/region.h"

/* Of the squared size: areas that differ by less are equal but for rounding. */
#define AREA_NOISE 1e-10

/* Lengths are good to a thousandth of this. */
#define LENGTH_NOISE 1e-6

/* The signed area and the length, for a box of diagonal 1. */
static Vec2 area_and_length(const Piece *pieces, size_t n, Box box)
{
    const double scale = 1 / max2(box_diagonal(box), DBL_MIN);
    Vec2 sum = {0, 0};

    for (size_t i = 0; i < n; i++) {
        const Piece piece = _cpml_piece_relative(&pieces[i], box.min, scale);
        sum = vec2_add(sum, vec2(_cpml_piece_area(&piece, vec2(0, 0)), _cpml_piece_length(&piece)));
    }
    return sum;
}

/* Reads a valid path. False if it has an open subpath, or none. */
static bool read_loops(Shape *shape, const cairo_path_t *path, Progress *progress)
{
    _cpml_shape_read_watched(shape, path, progress, NULL);
    _cpml_shape_close_loops(shape);
    for (size_t i = 0; i < shape->n_subpaths; i++)
        if (!shape->subpaths[i].is_closed)
            return false;
    return shape->n_subpaths > 0;
}

/* What the shape winds round in one sense, with parts that are thinner than the tolerance too. It is
 * made to run the positive way. */
static bool solve_in_sense(const Shape *shape, int sense, double tolerance, Region *region,
                           GError **error)
{
    g_auto(PieceList) outlines;

    piece_list_init(&outlines);
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        const Chain chain = shape_chain(shape, i);

        _cpml_piece_list_append(&outlines, chain.pieces, chain.n_pieces);
        if (sense < 0)
            _cpml_piece_list_reverse(&outlines, outlines.n - chain.n_pieces);
    }

    const RegionSpec spec =
        region_spec(&outlines, FILL_POSITIVE, region_fine_tolerance(shape->rough_box, tolerance),
                    shape->progress);
    return _cpml_region_solve(&spec, region, error);
}

/* The winding number within a shape that has only one, 1 or -1, and no hairs; otherwise 0. */
static int sense_of(const Shape *shape, double tolerance)
{
    const Vec2 own = area_and_length(shape->pieces, shape->n_pieces, shape->rough_box);
    const int sense = own.x > 0 ? 1 : -1;
    g_auto(Region) region;

    _cpml_region_init(&region);
    if (fabs(own.x) <= AREA_NOISE || !solve_in_sense(shape, sense, tolerance, &region, NULL))
        return 0;

    const Vec2 clean = area_and_length(region.list.pieces, region.list.n, shape->rough_box);
    return fabs(clean.x - fabs(own.x)) <= AREA_NOISE &&
                   fabs(clean.y - own.y) <= LENGTH_NOISE * own.y
               ? sense
               : 0;
}

static bool meets_itself(const Shape *shape)
{
    g_autofree CpmlIntersection *crossings = NULL;
    size_t n_crossings = 0;

    return !_cpml_shape_self_intersect(shape, &crossings, &n_crossings, NULL) || n_crossings > 0;
}

/* As the morph sees it: without its specks, a sliver may be a hair, which must not be cleaned away. */
static int sense_of_path(const cairo_path_t *path, double tolerance, Progress *progress)
{
    g_auto(Shape) shape;
    if (!read_loops(&shape, path, progress) || meets_itself(&shape))
        return 0;
    _cpml_shape_drop_specks(&shape, tolerance, SPECKS_ALL);
    return sense_of(&shape, tolerance);
}

static cairo_path_t *write_cleaned(const Shape *shape, int sense, double tolerance,
                                   const CpmlOptions *options, GError **error)
{
    g_auto(Region) region;
    _cpml_region_init(&region);
    if (!solve_in_sense(shape, sense, tolerance, &region, error))
        return NULL;

    g_auto(Writer) writer = options_writer(options, REGION_ARC_SHARE * tolerance);
    g_auto(PieceList) list;

    piece_list_init(&list);
    writer.progress = shape->progress;
    for (guint i = 0; i < region.contours.n; i++) {
        const Chain contour = region_contour(&region, i);

        list.n = 0;
        _cpml_piece_list_append(&list, contour.pieces, contour.n_pieces);
        if (sense < 0)
            _cpml_piece_list_reverse(&list, 0);
        _cpml_writer_chain(&writer, (Chain){list.pieces, list.n, true});
    }
    return _cpml_writer_finish(&writer, error);
}

/**
 * cpml_path_interpolate:
 * @path: the path at time 0
 * @path2: the path at time 1
 * @t: the time; beyond 0 and 1 the points go on as they were moving
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Morphs one path into another. Every point moves evenly along a line, and the times 0 and 1 give
 * the paths themselves.
 *
 * - Subpaths are matched by their places and sizes within their paths. Those that run the way of
 *   the largest, those that run against it (holes) and open ones go to their own kinds if they can.
 *   One that is left over shrinks to a point, or grows from one; for a hole, that point is
 *   within the other shape.
 * - Each pair runs the way that the first path does, from starts that lie alike. It is closed if
 *   both are.
 * - What the two share stays: a subpath with the same extents, a corner, a stretch of outline. The
 *   exception is a shape that is only moved and scaled.
 * - Corners, which are joints that turn by more than about 15°, go to corners: all of them if the
 *   two have as many, and otherwise those that lie alike. The rest is matched by length.
 *
 * If both paths are regions whose outlines keep the tolerance apart, and whose holes run against their
 * outlines, no path between them crosses itself: the loop that the moving points make is left out. So
 * between unlike shapes, such as S and Z, the region may fall into pieces. A subpath that ends on its
 * start counts as closed.
 *
 * Lines that go to lines stay lines, and arcs that go to arcs of the same sweep stay arcs.
 *
 * Returns: (transfer full): the path at @t, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_interpolate(const cairo_path_t *path, const cairo_path_t *path2, double t,
                                    const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(path2 != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    double left = 0;
    g_autoptr(CpmlPath) blend = _cpml_morph(path, path2, t, options, progress, &left, error);
    if (blend == NULL || !(t > 0 && t < 1))
        return g_steal_pointer(&blend);

    g_auto(Shape) shape;
    progress_begin(progress, MORPH_PROGRESS, MORPH_PROGRESS);

    const int sense = read_loops(&shape, blend, progress) ? sense_of_path(path, left, progress) : 0;
    const bool is_tangled = sense != 0 && (meets_itself(&shape) || sense_of(&shape, left) != sense);

    if (is_tangled && sense_of_path(path2, left, progress) != 0)
        return write_cleaned(&shape, sense, left, options, error);
    return check_progress(progress, error) ? g_steal_pointer(&blend) : NULL;
}
