/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml/cpml-region.h"

#include "cpml/cpml-path.h"
#include "cpml/cpml-stroke.h"
#include "ops/stroke/side.h"
#include "path/options.h"

#include <math.h>

/* A step gets at least this many times the finest tolerance of the input, since it works on the
 * result of the step before, which is a little larger. */
#define FINEST_HEADROOM 4

/* A miter limit may be any number, but a miter longer than this many widths is not reckoned with. */
#define MOST_WIDTHS 1000

/* Of the progress: removing the overlaps takes most of the time. */
#define STROKING_SHARE 0.2

/* Half of the tolerance, or 0 with the error set. */
static double stroke_step_tolerance(const cairo_path_t *path, const CpmlOptions *options,
                                    GError **error)
{
    const double reach = options->line_width / 2;
    const double miter = options->line_join == CAIRO_LINE_JOIN_MITER
                             ? reach * clamp(options->miter_limit, 2, MOST_WIDTHS)
                             : 2 * reach;
    double finest = 0;

    if (!_cpml_side_check_pen(options, error) ||
        cpml_path_get_tolerance(path, fmin(2 * miter, MAX_COORDINATE), NULL, &finest, error) == 0)
        return 0;
    if (options->tolerance > 0)
        return options->tolerance / 2 >= finest
                   ? options->tolerance / 2
                   : _cpml_fail_too_fine(error, options->tolerance, 2 * finest);

    const double whole = cpml_path_get_tolerance(path, reach, options, NULL, error);
    return whole > 0 ? fmax(whole / 2, FINEST_HEADROOM * finest) : 0;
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

    step->tolerance = stroke_step_tolerance(path, step, error);
    if (step->tolerance == 0)
        return NULL;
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
