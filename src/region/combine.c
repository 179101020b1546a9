/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-region
 * @title: Regions
 * @short_description: Booleans, overlap removal, growing and shrinking
 *
 * These functions take a path as the region that cairo_fill() would paint: every subpath is closed,
 * and the options' fill rule says what is inside. The path may cross, touch and retrace itself.
 *
 * The result is clean. Its contours are closed and may touch but do not cross. Outlines have a
 * positive area (they run clockwise where y points down) and holes a negative one, so both fill
 * rules give the same region. It is made of parts of the input's own primitives: a curve that
 * nothing touches comes back with the same numbers, in reverse if its contour ran the other way.
 *
 * The tolerance is also the size of the smallest feature. Points and edges within 0.7 times the
 * tolerance are joined, which closes cracks between shapes that nearly fit, and a part or a hole
 * that is nowhere as thick as the tolerance is left out, unless it is a lobe of a contour that bounds
 * something thicker. Where outlines plainly cross, the crossing is exact.
 *
 * Contours come in the order of their earliest primitives in the input. Cleaning a result again
 * changes nothing, except where that would take it past the tolerance, or by a hair at the tip of a
 * horn.
 *
 * Time grows as (n + k) log n and memory as n + k, for n primitives and k crossings. Outlines that
 * cut each other into more than 2^24 parts are refused.
 */

#include "cpml/cpml-region.h"

#include "region/region.h"
#include "types/enum-type.h"

/**
 * cpml_path_op_get_type:
 *
 * Registers #CpmlPathOp as an enumeration.
 *
 * Returns: the type
 *
 * Since: 1.0
 */
GType cpml_path_op_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_PATH_OP_UNION, "CPML_PATH_OP_UNION", "union"},
        {CPML_PATH_OP_INTERSECTION, "CPML_PATH_OP_INTERSECTION", "intersection"},
        {CPML_PATH_OP_DIFFERENCE, "CPML_PATH_OP_DIFFERENCE", "difference"},
        {CPML_PATH_OP_XOR, "CPML_PATH_OP_XOR", "xor"},
        {0, NULL, NULL}};
    static gsize type;
    return register_enum_once(&type, "CpmlPathOp", values);
}

/**
 * cpml_path_combine:
 * @path: the first region
 * @path2: the second region
 * @op: what to keep of them
 * @options: (nullable): the tolerance, the fill rule of both paths, and keep_arcs
 * @error: return location for an error
 *
 * Makes the union, intersection, difference or exclusive or of two regions. The automatic
 * tolerance follows the extents of both together.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_combine(const cairo_path_t *path, const cairo_path_t *path2, CpmlPathOp op,
                                const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(path2 != NULL, NULL);
    g_return_val_if_fail((unsigned)op <= CPML_PATH_OP_XOR, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    double tolerance = 0;
    size_t n_first = 0;
    RegionSpec spec;
    Progress storage;
    g_auto(Shape) both;
    if (!_cpml_shape_read_two(&both, (const cairo_path_t *[]){path, path2}, &n_first,
                              options_progress(options, &storage), error) ||
        !_cpml_options_tolerance_for(options, &both, 0, &tolerance, error) ||
        !_cpml_region_spec_for(&both, options, tolerance, &spec, error))
        return NULL;

    spec.operands[0] = (Operand){both.pieces, n_first};
    spec.operands[1] = (Operand){both.pieces + n_first, both.n_pieces - n_first};
    spec.keeps[true][true] = op == CPML_PATH_OP_UNION || op == CPML_PATH_OP_INTERSECTION;
    spec.keeps[true][false] = op != CPML_PATH_OP_INTERSECTION;
    spec.keeps[false][true] = op == CPML_PATH_OP_UNION || op == CPML_PATH_OP_XOR;
    return _cpml_region_to_path(&spec, options, error);
}

/**
 * cpml_path_remove_overlaps:
 * @path: a region
 * @options: (nullable): the tolerance, the fill rule and keep_arcs
 * @error: return location for an error
 *
 * Makes the clean outline of what @path fills: overlapping subpaths become one, and edges inside
 * the region go.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_remove_overlaps(const cairo_path_t *path, const CpmlOptions *options,
                                        GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    double tolerance = 0;
    RegionSpec spec;
    Progress storage;
    g_auto(Shape) shape;
    if (!_cpml_shape_read_filled(&shape, path, options_progress(options, &storage), error) ||
        !_cpml_options_tolerance_for(options, &shape, 0, &tolerance, error) ||
        !_cpml_region_spec_for(&shape, options, tolerance, &spec, error))
        return NULL;
    return _cpml_region_to_path(&spec, options, error);
}
