/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-hit-test
 * @title: Hit tests
 * @short_description: What is under a point or near a shape, asked many times
 *
 * These ask a #CpmlMeasure. The first question of each kind builds an index, in about the time of a
 * few passes over the path. Later ones take a time that grows with the logarithm of its size, and
 * with the number of primitives that pass near the point or the other shape. Threads may share a
 * measure.
 *
 * |[<!-- language="C" -->
 * if (cpml_measure_contains(shape, &click, CAIRO_FILL_RULE_WINDING) ||
 *     cpml_measure_in_stroke(shape, &click, pen))
 *     select(shape);
 * ]|
 */

#include "cpml/cpml-hit-test.h"

#include "geom/curve/piece-area.h"
#include "path/measure/measure.h"
#include "path/options.h"
#include "types/convert.h"

/**
 * cpml_measure_put_extents:
 * @measure: a measure
 * @extents: (out caller-allocates): where to put them
 *
 * Gives the extents that cpml_path_put_extents() would, without a pass over the path.
 *
 * Since: 1.1
 */
void cpml_measure_put_extents(const CpmlMeasure *measure, CpmlExtents *extents)
{
    g_return_if_fail(measure != NULL && extents != NULL);

    *extents = extents_from_box(measure->box);
}

int _cpml_measure_winding(const CpmlMeasure *measure, Vec2 point)
{
    const Shape *shape = &measure->shape;

    if (!box_contains(shape->rough_box, point))
        return 0;
    if (!measure_is_tiny(measure))
        return _cpml_subpath_tree_winding(_cpml_measure_subpath_tree(measure), point);

    int winding = pieces_winding(shape->pieces, shape->n_pieces, point);
    for (size_t i = 0; i < shape->n_subpaths; i++)
        winding += chain_closing_winding(shape_chain(shape, i), point);
    return winding;
}

/**
 * cpml_measure_get_winding:
 * @measure: a measure
 * @point: a point
 *
 * Counts the turns that the path makes round a point, as cpml_path_get_winding() does.
 *
 * Returns: the winding number; 0 for a point that is not a number
 *
 * Since: 1.1
 */
int cpml_measure_get_winding(const CpmlMeasure *measure, const CpmlPair *point)
{
    g_return_val_if_fail(measure != NULL && point != NULL, 0);

    return _cpml_measure_winding(measure, vec2_from_pair(point));
}

/**
 * cpml_measure_contains:
 * @measure: a measure
 * @point: a point
 * @rule: the fill rule
 *
 * Tests whether filling the path would cover a point, as cpml_path_contains() does.
 *
 * Returns: whether the point is inside
 *
 * Since: 1.1
 */
gboolean cpml_measure_contains(const CpmlMeasure *measure, const CpmlPair *point,
                               cairo_fill_rule_t rule)
{
    g_return_val_if_fail(measure != NULL && point != NULL, FALSE);
    g_return_val_if_fail(is_fill_rule(rule), FALSE);

    return winding_is_filled(_cpml_measure_winding(measure, vec2_from_pair(point)), rule);
}

/**
 * cpml_measure_crop:
 * @measure: a measure
 * @window: the part of the plane that matters
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Makes a path that has the same lines and the same winding numbers within the window, and few
 * primitives outside it. Subpaths that lie clear of the window are left out, and far stretches of
 * the others become straight lines that stay clear of it.
 *
 * It stands in for a large path where only a small part counts: to fill what a zoomed view shows, or
 * to combine it with a small shape. To stroke it, widen the window by the pen's reach; dashes will
 * not be in their places.
 *
 * Returns: (transfer full): a new path, for cpml_path_destroy(); or %NULL on an error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_measure_crop(const CpmlMeasure *measure, const CpmlExtents *window,
                                const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(measure != NULL && window != NULL, NULL);

    const Vec2 corner = vec2_from_pair(&window->org);
    const Vec2 opposite = vec2_add(corner, vec2_from_pair(&window->size));
    double tolerance = 0;
    if (window->is_defined && !vec2_is_finite(opposite)) {
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the window is not finite");
        return NULL;
    }
    if (!_cpml_options_tolerance(options, measure->box, 0, &tolerance, error))
        return NULL;

    Progress storage;
    g_auto(Writer) writer = options_writer(options, tolerance);
    writer.progress = options_progress(options, &storage);
    if (progress_look(writer.progress) && window->is_defined)
        _cpml_subpath_tree_crop(_cpml_measure_subpath_tree(measure), box_of(corner, opposite),
                                &writer);
    return _cpml_writer_finish(&writer, error);
}
