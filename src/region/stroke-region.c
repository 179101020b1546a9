/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-region.h"

#include "cpml/cpml-path.h"
#include "cpml/cpml-stroke.h"
#include "path/options.h"

#include <math.h>

/* A step gets at least this many times the finest tolerance of the input, since it works on the
 * result of the step before, which is a little larger. */
#define FINEST_HEADROOM 4

/* A miter limit may be any number, but a miter longer than this many widths is not reckoned with. */
#define MOST_WIDTHS 1000

/* Of the progress: removing the overlaps takes most of the time. */
#define STROKING_SHARE 0.2

/* Half of the tolerance. If the options are unusable it is 0, and the first step says why. */
static double stroke_step_tolerance(const cairo_path_t *path, const CpmlOptions *options)
{
    if (cpml_options_get_tolerance(options) > 0)
        return cpml_options_get_tolerance(options) / 2;

    const double reach = cpml_options_get_line_width(options) / 2;
    const double miter = reach * fmin(cpml_options_get_miter_limit(options), MOST_WIDTHS);
    double finest = 0;

    cpml_path_get_tolerance(path, miter, options, &finest, NULL);
    return fmax(cpml_path_get_tolerance(path, reach, options, NULL, NULL) / 2,
                FINEST_HEADROOM * finest);
}

/**
 * cpml_path_stroke_region:
 * @path: a path
 * @options: (nullable): as for cpml_path_stroke()
 * @error: return location for an error
 *
 * Makes the outline of a stroke without its overlaps, as a cutter or a font needs it. It is
 * cpml_path_stroke() and then cpml_path_remove_overlaps(), within the one tolerance.
 *
 * Returns: (transfer full): the region, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_stroke_region(const cairo_path_t *path, const CpmlOptions *options,
                                      GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_autoptr(CpmlOptions) step = cpml_options_copy(_cpml_options_or_default(options));
    const bool keeps_arcs = step->keep_arcs;

    cpml_options_set_tolerance(step, stroke_step_tolerance(path, step));
    cpml_options_set_keep_arcs(step, TRUE);
    cpml_options_set_progress(step, progress != NULL ? _cpml_progress_relay : NULL, progress, NULL);
    progress_begin(progress, 0, STROKING_SHARE);

    g_autoptr(CpmlPath) outline = cpml_path_stroke(path, step, error);

    if (outline == NULL)
        return NULL;
    cpml_options_set_keep_arcs(step, keeps_arcs);
    cpml_options_set_fill_rule(step, CAIRO_FILL_RULE_WINDING);
    progress_begin(progress, STROKING_SHARE, 1);
    return cpml_path_remove_overlaps(outline, step, error);
}
