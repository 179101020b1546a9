/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-measure
 * @title: CpmlMeasure
 * @short_description: Questions about a path, by distance or by point
 *
 * A #CpmlMeasure holds its own copy of a path, with the length of every primitive. It never
 * changes, so threads may share it. A query by distance or by location takes O(log n) for n
 * primitives.
 *
 * A distance is measured from the start of the path, through its subpaths in order; moves add
 * nothing. Distances beyond either end, infinite ones too, stand for that end. At a joint, and
 * between two subpaths, the answer is that of the primitive that starts there. Primitives of no
 * length are passed over. A query fails if the distance is NaN or the path draws nothing, and then
 * writes zeros.
 *
 * Lengths are good to an estimated 1e-9 of themselves, however many primitives they span, and a
 * point at a distance to a further 1e-8 of its primitive's size.
 *
 * |[<!-- language="C" -->
 * g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
 * double length = cpml_measure_get_length(measure);
 * CpmlPair middle;
 *
 * cpml_measure_put_point(measure, length / 2, &middle);
 * cairo_path_t *shaft = cpml_measure_slice(measure, 0, length - 10, NULL, NULL);
 * ]|
 */

#include "path/measure/measure.h"

#include "types/convert.h"

static CpmlLocation *copy_location(const CpmlLocation *location)
{
    return g_memdup2(location, sizeof *location);
}

/**
 * cpml_location_get_type:
 *
 * Registers #CpmlLocation as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlLocation, cpml_location, copy_location, g_free)

/**
 * cpml_measure_get_type:
 *
 * Registers #CpmlMeasure as a boxed type, whose copies are references.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlMeasure, cpml_measure, cpml_measure_ref, cpml_measure_unref)

/* Each addition's rounding error is recovered exactly (Knuth's two-sum) and carried along. */
static double *sum_lengths(const Shape *shape)
{
    double *starts = g_new(double, shape->n_pieces + 1);
    double sum = 0, lost = 0;

    starts[0] = 0;
    for (size_t i = 0; i < shape->n_pieces; i++) {
        const double length = _cpml_piece_length(&shape->pieces[i]);
        const double next = sum + length, added = next - sum;
        lost += (sum - (next - added)) + (length - added);
        sum = next;
        starts[i + 1] = max2(sum + lost, starts[i]);
    }
    return starts;
}

/**
 * cpml_measure_new:
 * @path: a path, which is not needed afterwards
 * @error: return location for an error
 *
 * Measures a path, in time proportional to its size. It may be empty.
 *
 * Returns: (transfer full): the measure, or %NULL if the path is invalid
 *
 * Since: 1.0
 */
CpmlMeasure *cpml_measure_new(const cairo_path_t *path, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);

    CpmlMeasure *measure = g_new(CpmlMeasure, 1);
    if (!_cpml_shape_read(&measure->shape, path, error)) {
        g_free(measure);
        return NULL;
    }
    g_atomic_ref_count_init(&measure->n_references);
    measure->starts = sum_lengths(&measure->shape);
    measure->box = _cpml_shape_box(&measure->shape);
    measure->piece_index = NULL;
    measure->subpath_tree = NULL;
    measure->links = NULL;
    measure->regions[0] = measure->regions[1] = NULL;
    return measure;
}

/**
 * cpml_measure_ref: (skip)
 * @measure: a measure
 *
 * Adds a reference.
 *
 * Returns: (transfer full): @measure
 *
 * Since: 1.0
 */
CpmlMeasure *cpml_measure_ref(CpmlMeasure *measure)
{
    g_return_val_if_fail(measure != NULL, NULL);

    g_atomic_ref_count_inc(&measure->n_references);
    return measure;
}

/**
 * cpml_measure_unref: (skip)
 * @measure: (transfer full) (nullable): a measure
 *
 * Drops a reference, and frees the measure with the last one.
 *
 * Since: 1.0
 */
void cpml_measure_unref(CpmlMeasure *measure)
{
    if (measure == NULL || !g_atomic_ref_count_dec(&measure->n_references))
        return;
    _cpml_index_free(measure->piece_index);
    _cpml_subpath_tree_free(measure->subpath_tree);
    g_free(measure->links);
    cpml_measure_unref(measure->regions[0]);
    cpml_measure_unref(measure->regions[1]);
    _cpml_shape_clear(&measure->shape);
    g_free(measure->starts);
    g_free(measure);
}

/**
 * cpml_measure_get_length:
 * @measure: a measure
 *
 * Gets the length of the whole path.
 *
 * Returns: the length; 0 for an empty path
 *
 * Since: 1.0
 */
double cpml_measure_get_length(const CpmlMeasure *measure)
{
    g_return_val_if_fail(measure != NULL, 0);

    return measure_length(measure);
}

/**
 * cpml_measure_get_n_subpaths:
 * @measure: a measure
 *
 * Counts the subpaths as #CpmlLocation numbers them.
 *
 * Returns: the count
 *
 * Since: 1.0
 */
size_t cpml_measure_get_n_subpaths(const CpmlMeasure *measure)
{
    g_return_val_if_fail(measure != NULL, 0);

    return measure->shape.n_subpaths;
}

static void put_number(double *out, double value)
{
    if (out != NULL)
        *out = value;
}

static void put_pair(CpmlPair *out, Vec2 value)
{
    if (out != NULL)
        *out = pair_from_vec2(value);
}

/**
 * cpml_measure_put_subpath_range:
 * @measure: a measure
 * @subpath: the index of a subpath
 * @start: (out) (optional): the distance at which it starts
 * @end: (out) (optional): the distance at which it ends
 *
 * Finds the distances that a subpath covers.
 *
 * Returns: whether there is such a subpath
 *
 * Since: 1.0
 */
gboolean cpml_measure_put_subpath_range(const CpmlMeasure *measure, size_t subpath, double *start,
                                        double *end)
{
    g_return_val_if_fail(measure != NULL, FALSE);

    const bool exists = subpath < measure->shape.n_subpaths;
    put_number(start, exists ? measure_start_of(measure, measure->shape.subpaths[subpath]) : 0);
    put_number(end, exists ? measure_end_of(measure, measure->shape.subpaths[subpath]) : 0);
    return exists;
}

size_t _cpml_measure_find_piece(const CpmlMeasure *measure, Subpath within, double distance,
                                JointSide side)
{
    const double start = measure_start_of(measure, within), end = measure_end_of(measure, within);
    if (start == end)
        return within.first;

    /* The last piece that starts at or before the distance; on arriving, strictly before it. */
    double limit = clamp(distance, start, end);
    if (limit == end || (side == JOINT_ARRIVING && limit > start))
        limit = nextafter(limit, start);

    size_t low = within.first;
    for (size_t n = within.n_pieces; n > 1; n -= n / 2)
        low += measure->starts[low + n / 2] <= limit ? n / 2 : 0;
    return low;
}

Place _cpml_measure_find(const CpmlMeasure *measure, Subpath within, double distance,
                         JointSide side)
{
    const size_t piece = _cpml_measure_find_piece(measure, within, distance, side);
    return (Place){piece, _cpml_piece_time_at_pos(&measure->shape.pieces[piece],
                                                  measure_pos_in(measure, piece, distance))};
}

/* The piece and the time at a distance. If there is none: a point at (0, 0), and false. */
static bool find_distance(const CpmlMeasure *measure, double distance, const Piece **piece,
                          double *t)
{
    static const Piece nowhere = {.kind = PIECE_LINE};
    *piece = &nowhere;
    *t = 0;
    if (isnan(distance) || measure->shape.n_pieces == 0)
        return false;

    const Place place =
        _cpml_measure_find(measure, measure_whole(measure), distance, JOINT_LEAVING);
    *piece = &measure->shape.pieces[place.piece];
    *t = place.t;
    return true;
}

/**
 * cpml_measure_put_point:
 * @measure: a measure
 * @distance: a distance along the path
 * @point: (out caller-allocates): the point there
 *
 * Finds the point at a distance. For many, cpml_measure_points() is quicker.
 *
 * Returns: %FALSE if the path is empty or @distance is NaN
 *
 * Since: 1.0
 */
gboolean cpml_measure_put_point(const CpmlMeasure *measure, double distance, CpmlPair *point)
{
    g_return_val_if_fail(measure != NULL && point != NULL, FALSE);

    const Piece *piece = NULL;
    double t = 0;
    const bool found = find_distance(measure, distance, &piece, &t);
    put_pair(point, _cpml_piece_point(piece, t));
    return found;
}

/**
 * cpml_measure_put_tangent:
 * @measure: a measure
 * @distance: a distance along the path
 * @tangent: (out caller-allocates): the direction of travel there
 *
 * Finds the tangent at a distance. It is a unit vector, also at a cusp, unless the whole path has
 * no length: then it is zero.
 *
 * Returns: %FALSE if the path is empty or @distance is NaN
 *
 * Since: 1.0
 */
gboolean cpml_measure_put_tangent(const CpmlMeasure *measure, double distance, CpmlVector *tangent)
{
    g_return_val_if_fail(measure != NULL && tangent != NULL, FALSE);

    const Piece *piece = NULL;
    double t = 0;
    const bool found = find_distance(measure, distance, &piece, &t);
    put_pair(tangent, _cpml_piece_direction(piece, t));
    return found;
}

/**
 * cpml_measure_get_curvature:
 * @measure: a measure
 * @distance: a distance along the path
 *
 * Gets the curvature at a distance: one over the radius, positive where the path turns towards
 * increasing angles, as cairo_arc() does.
 *
 * Returns: the curvature; 0 at a cusp, if the path is empty, or if @distance is NaN
 *
 * Since: 1.0
 */
double cpml_measure_get_curvature(const CpmlMeasure *measure, double distance)
{
    g_return_val_if_fail(measure != NULL, 0);

    const Piece *piece = NULL;
    double t = 0;
    return find_distance(measure, distance, &piece, &t) ? _cpml_piece_curvature(piece, t) : 0;
}

/**
 * cpml_measure_put_location:
 * @measure: a measure
 * @distance: a distance along the path
 * @location: (out caller-allocates): the location there
 *
 * Finds the location at a distance; the inverse of cpml_measure_get_distance().
 *
 * Returns: %FALSE if the path is empty or @distance is NaN
 *
 * Since: 1.0
 */
gboolean cpml_measure_put_location(const CpmlMeasure *measure, double distance,
                                   CpmlLocation *location)
{
    g_return_val_if_fail(measure != NULL && location != NULL, FALSE);

    *location = (CpmlLocation){0, 0, 0};
    if (isnan(distance) || measure->shape.n_pieces == 0)
        return FALSE;
    *location =
        shape_location_of(&measure->shape, _cpml_measure_find(measure, measure_whole(measure),
                                                              distance, JOINT_LEAVING));
    return TRUE;
}

/**
 * cpml_measure_evaluate:
 * @measure: a measure
 * @location: a location
 * @point: (out caller-allocates) (optional): the point there
 * @tangent: (out caller-allocates) (optional): the unit tangent; zero on a primitive of no length
 * @curvature: (out) (optional): the curvature, signed as by cpml_measure_get_curvature()
 *
 * Describes the path at a location.
 *
 * Returns: whether the path has that location
 *
 * Since: 1.0
 */
gboolean cpml_measure_evaluate(const CpmlMeasure *measure, const CpmlLocation *location,
                               CpmlPair *point, CpmlVector *tangent, double *curvature)
{
    g_return_val_if_fail(measure != NULL && location != NULL, FALSE);

    Place place = {0, 0};
    const bool found = shape_find_location(&measure->shape, location, &place);
    const Piece piece =
        found ? measure->shape.pieces[place.piece] : piece_line(vec2(0, 0), vec2(0, 0));
    put_pair(point, _cpml_piece_point(&piece, place.t));
    put_pair(tangent, _cpml_piece_direction(&piece, place.t));
    put_number(curvature, _cpml_piece_curvature(&piece, place.t));
    return found;
}

double _cpml_measure_distance_to(const CpmlMeasure *measure, Place place)
{
    const double *starts = measure->starts + place.piece;
    const double pos = _cpml_piece_pos_at_time(&measure->shape.pieces[place.piece], place.t);
    return clamp(lerp(starts[0], starts[1], pos), starts[0], starts[1]);
}

/**
 * cpml_measure_get_distance:
 * @measure: a measure
 * @location: a location
 *
 * Gets the distance along the path from its start to a location.
 *
 * Returns: the distance, or -1 if the path has no such location
 *
 * Since: 1.0
 */
double cpml_measure_get_distance(const CpmlMeasure *measure, const CpmlLocation *location)
{
    g_return_val_if_fail(measure != NULL && location != NULL, -1);

    Place place;
    return shape_find_location(&measure->shape, location, &place)
               ? _cpml_measure_distance_to(measure, place)
               : -1;
}

/**
 * cpml_measure_get_length_between:
 * @measure: a measure
 * @from: a location
 * @to: another
 *
 * Gets the length of the path between two locations, in either order. Only if both are on one
 * closed subpath does the order matter: the length is then that of the way forwards from @from to
 * @to, through the subpath's start if need be.
 *
 * Returns: the length, or -1 if the path lacks either location
 *
 * Since: 1.0
 */
double cpml_measure_get_length_between(const CpmlMeasure *measure, const CpmlLocation *from,
                                       const CpmlLocation *to)
{
    g_return_val_if_fail(measure != NULL && from != NULL && to != NULL, -1);

    const double start = cpml_measure_get_distance(measure, from);
    const double end = cpml_measure_get_distance(measure, to);
    if (start < 0 || end < 0)
        return -1;

    const Subpath subpath = measure->shape.subpaths[from->subpath];
    if (end < start && from->subpath == to->subpath && subpath.is_closed)
        return (measure_end_of(measure, subpath) - start) +
               (end - measure_start_of(measure, subpath));
    return fabs(end - start);
}

/**
 * cpml_measure_move:
 * @measure: a measure
 * @from: a location
 * @distance: how far to go; negative for backwards
 * @to: (out caller-allocates): where that leads; it may be @from
 *
 * Moves along the subpath of @from: round and round a closed one, and no farther than the ends of
 * an open one.
 *
 * Returns: %FALSE, with a copy of @from in @to, if the path has no such location or @distance is
 *   not finite
 *
 * Since: 1.0
 */
gboolean cpml_measure_move(const CpmlMeasure *measure, const CpmlLocation *from, double distance,
                           CpmlLocation *to)
{
    g_return_val_if_fail(measure != NULL && from != NULL && to != NULL, FALSE);

    Place place;
    *to = *from;
    if (!isfinite(distance) || !shape_find_location(&measure->shape, from, &place))
        return FALSE;
    if (distance == 0)
        return TRUE;

    const Subpath subpath = measure->shape.subpaths[from->subpath];
    const double start = measure_start_of(measure, subpath);
    const double length = measure_end_of(measure, subpath) - start;
    double target = _cpml_measure_distance_to(measure, place);
    if (subpath.is_closed && length > 0)
        target = start + wrap_distance(target - start + fmod(distance, length), length);
    else
        target += distance;
    *to = shape_location_of(&measure->shape,
                            _cpml_measure_find(measure, subpath, target, JOINT_LEAVING));
    return TRUE;
}

/**
 * cpml_measure_put_closest:
 * @measure: a measure
 * @point: any point
 * @closest: (out caller-allocates) (optional): the point of the path that is closest to it
 * @location: (out caller-allocates) (optional): the location of @closest
 * @distance: (out) (optional): the distance along the path to @closest
 *
 * Finds the closest point, or one of them if several tie. @distance is measured along the path, from
 * its start. For the gap, which the `cpml closest` command calls the distance, give @point and
 * @closest to cpml_pair_distance().
 *
 * The first call builds a spatial index, in O(n log n).
 * After that a call takes O(log n), unless much of the path is almost equally close.
 *
 * Returns: %FALSE if the path is empty, or a coordinate of @point is NaN or beyond 1e15
 *
 * Since: 1.0
 */
gboolean cpml_measure_put_closest(const CpmlMeasure *measure, const CpmlPair *point,
                                  CpmlPair *closest, CpmlLocation *location, double *distance)
{
    g_return_val_if_fail(measure != NULL && point != NULL, FALSE);

    const Shape *shape = &measure->shape;
    const bool found = shape->n_pieces > 0 && is_in_range(vec2_from_pair(point));
    Place place = {0, 0};
    if (found) {
        const Nearest nearest =
            _cpml_index_nearest(_cpml_measure_piece_index(measure), vec2_from_pair(point));
        place = (Place){nearest.item, nearest.t};
    }
    put_pair(closest, found ? _cpml_piece_point(&shape->pieces[place.piece], place.t) : vec2(0, 0));
    if (location != NULL)
        *location = found ? shape_location_of(shape, place) : (CpmlLocation){0, 0, 0};
    if (distance != NULL)
        *distance = found ? _cpml_measure_distance_to(measure, place) : 0;
    return found;
}

static Place closest_node(const Shape *shape, Vec2 point)
{
    Place best = {0, 0};
    double least = INFINITY;

    for (const Subpath *subpath = shape->subpaths; subpath < shape->subpaths + shape->n_subpaths;
         subpath++) {
        for (size_t i = 0; i < subpath->n_pieces + !subpath->is_closed; i++) {
            const bool is_end = i == subpath->n_pieces;
            const Piece *piece = &shape->pieces[subpath->first + i - is_end];
            const double distance =
                vec2_distance(is_end ? piece_end(piece) : piece_start(piece), point);

            best = distance < least ? (Place){subpath->first + i - is_end, is_end} : best;
            least = min2(distance, least);
        }
    }
    return best;
}

/**
 * cpml_measure_put_closest_node:
 * @measure: a measure
 * @point: any point
 * @node: (out caller-allocates) (optional): the end of a primitive that is closest to it
 * @location: (out caller-allocates) (optional): the location of @node, with the time 0; or 1 at the end
 *   of an open subpath
 *
 * Finds the node that a click is meant for, in O(n). Of nodes in one place it gives the first.
 *
 * Returns: %FALSE if the path is empty, or a coordinate of @point is NaN or beyond 1e15
 *
 * Since: 1.1
 */
gboolean cpml_measure_put_closest_node(const CpmlMeasure *measure, const CpmlPair *point,
                                       CpmlPair *node, CpmlLocation *location)
{
    g_return_val_if_fail(measure != NULL && point != NULL, FALSE);

    const Shape *shape = &measure->shape;
    const bool found = shape->n_pieces > 0 && is_in_range(vec2_from_pair(point));
    const Place place = found ? closest_node(shape, vec2_from_pair(point)) : (Place){0, 0};

    put_pair(node, found ? _cpml_piece_point(&shape->pieces[place.piece], place.t) : vec2(0, 0));
    if (location != NULL)
        *location = found ? shape_location_of(shape, place) : (CpmlLocation){0, 0, 0};
    return found;
}
