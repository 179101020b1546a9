/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "shared/clean-stroke.h"

#include <math.h>

/* A step gets at least this many times the finest tolerance of the input, since it works on the
 * result of the step before, which is a little larger. */
#define FINEST_HEADROOM 4

/* A miter limit may be any number, but a miter longer than this many widths is not reckoned with. */
#define MOST_WIDTHS 1000

/* Half of the tolerance. If the options are unusable it is 0, and the first step says why. */
static double stroke_step_tolerance(const Path *path, const CpmlOptions *options)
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

/* Each step gets half the tolerance, and arcs stay exact between them. */
Path *stroke_without_overlaps(const Path *path, const CpmlOptions *given, GError **error)
{
    g_autoptr(CpmlOptions) options = cpml_options_copy(given);

    cpml_options_set_tolerance(options, stroke_step_tolerance(path, options));
    cpml_options_set_keep_arcs(options, TRUE);

    g_autoptr(Path) outline = cpml_path_stroke(path, options, error);

    if (outline == NULL)
        return NULL;
    cpml_options_set_keep_arcs(options, cpml_options_get_keep_arcs(given));
    cpml_options_set_fill_rule(options, CAIRO_FILL_RULE_WINDING);
    return cpml_path_remove_overlaps(outline, options, error);
}
