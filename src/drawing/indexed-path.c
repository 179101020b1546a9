/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/indexed-path.h"

/* A crop's straight lines keep this share of the box's diagonal away from it, which is far more than
 * any tolerance under which the shape in the box still means something. */
#define WINDOW_MARGIN 0.125

Path *crop_to_box(IndexedPath *indexed, Box box, GError **error)
{
    g_autoptr(CpmlOptions) exact = cpml_options_new();
    const CpmlExtents window =
        extents_from_box(box_inflate(box, WINDOW_MARGIN * box_diagonal(box)));

    cpml_options_set_keep_arcs(exact, TRUE);
    return cpml_measure_crop(measure_of(indexed), &window, exact, error);
}

Path *cut_by_region(const Path *path, bool is_line, const Path *region, CpmlClipSide side,
                    const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlOptions) own = cpml_options_copy(options);
    double finest = 0;

    if (cpml_options_get_tolerance(own) == 0) {
        cpml_path_get_tolerance(region, 0, own, &finest, NULL);
        cpml_options_set_tolerance(
            own, fmax(cpml_path_get_tolerance(path, 0, own, NULL, NULL), FINEST_HEADROOM * finest));
    }
    if (is_line)
        return cpml_path_clip(path, region, side, own, error);
    return cpml_path_combine(path, region,
                             side == CPML_CLIP_SIDE_INSIDE ? CPML_PATH_OP_INTERSECTION
                                                           : CPML_PATH_OP_DIFFERENCE,
                             own, error);
}

Path *cut_by_near_region(const Path *path, bool is_line, IndexedPath *region, CpmlClipSide side,
                         const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) near = crop_to_box(region, box_of_path(path), error);

    return near != NULL ? cut_by_region(path, is_line, near, side, options, error) : NULL;
}
