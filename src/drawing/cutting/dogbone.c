/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Room for a round cutter in the corners of a drawing's parts. */

#include "drawing/parts/region-job.h"

static Path *relieve_part(const Path *region, const void *radius, const CpmlOptions *options,
                          GError **error)
{
    return cpml_path_dogbone(region, *(const double *)radius, options, error);
}

static Path *relieve_pocket(const Path *region, const void *radius, const CpmlOptions *options,
                            GError **error)
{
    return cpml_path_dogbone_pocket(region, *(const double *)radius, options, error);
}

/**
 * cpml_drawing_dogbone:
 * @drawing: a drawing
 * @radius: that of the cutter
 * @is_pocket: whether the parts are what is milled away, as for cpml_path_dogbone_pocket()
 * @options: (nullable): the tolerance, and whether arcs are kept
 * @error: return location for an error
 *
 * Clears the corners of each part as cpml_path_dogbone() does. Open lines stay. A stroked hole that has
 * an id, or is in another layer than its outline, stays an element of its own.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.1
 */
gboolean cpml_drawing_dogbone(CpmlDrawing *drawing, double radius, gboolean is_pocket,
                              const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    g_autoptr(Call) call = call_new(options);
    const RegionJob job = {call, {drawing->elements}, CPML_WELD_BY_COLOR, .keeps_names = true};
    g_autoptr(Parts) parts = find_parts(&job, 0, NULL, error);
    const bool is_done =
        parts != NULL &&
        change_regions(&job, parts, is_pocket ? relieve_pocket : relieve_part, &radius, error);

    return drawing_replace(drawing, call, is_done ? finish_parts(&job, parts, error) : NULL, error);
}
