/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-hull.h"
#include "geom/intersect/nearest-pair.h"
#include "path/options.h"
#include "types/convert.h"

/* Holding a piece against this many others takes about as long as parting it from a crowd. */
#define FEW_PIECES 16

static PieceIndex *index_against(const Shape *shape, const Shape *other, Progress *progress)
{
    return other->n_pieces <= FEW_PIECES
               ? _cpml_index_new_quickly(shape->pieces, shape->n_pieces, progress)
               : _cpml_index_new_watched(shape->pieces, shape->n_pieces, progress);
}

/**
 * cpml_path_get_distance:
 * @path: a path
 * @path2: another
 * @point: (out caller-allocates) (optional): where to put the nearest point of @path
 * @point2: (out caller-allocates) (optional): where to put the nearest point of @path2
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Finds how near two paths come. It is 0 only if they touch or cross: a path inside another is as
 * far from it as from its outline. If several pairs of points are as near, any of them is given.
 *
 * The distance is that of the two points. Between two curves it is within the tolerance of the
 * least; where a line or an arc takes part it is solved for. An empty path is an error.
 *
 * Returns: the distance, or -1 on an error, which leaves the points as they were
 *
 * Since: 1.0
 */
double cpml_path_get_distance(const cairo_path_t *path, const cairo_path_t *path2, CpmlPair *point,
                              CpmlPair *point2, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, -1);
    g_return_val_if_fail(path2 != NULL, -1);
    g_return_val_if_fail(error == NULL || *error == NULL, -1);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) a;
    if (!_cpml_shape_read_watched(&a, path, progress, error))
        return -1;
    double tolerance;
    g_auto(Shape) b;
    if (!_cpml_read_second_operand(&b, path2, progress, error) ||
        !_cpml_options_tolerance(options, box_union(_cpml_shape_box(&a), _cpml_shape_box(&b)), 0,
                                 &tolerance, error))
        return -1;
    if (a.n_pieces == 0 || b.n_pieces == 0) {
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the %s path is empty, and has no distance",
                   a.n_pieces == 0 ? "first" : "second");
        return -1;
    }

    g_autoptr(PieceIndex) index_a = index_against(&a, &b, progress);
    g_autoptr(PieceIndex) index_b = index_against(&b, &a, progress);
    if (!check_progress(progress, error))
        return -1;
    const NearestPair nearest = _cpml_index_nearest_pair(index_a, index_b, tolerance);
    if (!check_progress(progress, error))
        return -1;

    if (point != NULL)
        *point = pair_from_vec2(nearest.points[0]);
    if (point2 != NULL)
        *point2 = pair_from_vec2(nearest.points[1]);
    return nearest.distance;
}
