/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_OPTIONS_H
#define CPML_OPTIONS_H

#include "cpml-macros.h"

G_BEGIN_DECLS

/**
 * CpmlOptions:
 *
 * The tolerance, fill rule, pen and dashes of an operation. It is opaque.
 *
 * Since: 1.0
 */
typedef struct _CpmlOptions CpmlOptions;

/**
 * CPML_TYPE_OPTIONS:
 *
 * The boxed type of #CpmlOptions.
 *
 * Since: 1.0
 */
#define CPML_TYPE_OPTIONS (cpml_options_get_type())

/**
 * CpmlProgressFunc:
 * @fraction: roughly how much of the operation is done, from 0 to 1; it never falls within one call
 * @user_data: (closure): what was given to cpml_options_set_progress()
 *
 * Hears how far an operation has come, and decides whether it goes on.
 *
 * Returns: %TRUE to go on, %FALSE to cancel
 *
 * Since: 1.0
 */
typedef gboolean (*CpmlProgressFunc)(double fraction, gpointer user_data);

/**
 * CpmlProfileUnit:
 * @CPML_PROFILE_UNIT_DASH: from 0 to 1 along each dash, or along each subpath if there are no dashes
 * @CPML_PROFILE_UNIT_SUBPATH: from 0 to 1 along each subpath, whether or not it is dashed
 * @CPML_PROFILE_UNIT_LENGTH: the distance along the whole path, as in a #CpmlMeasure or a #CpmlRange
 * @CPML_PROFILE_UNIT_NODE: the number of a node, from 0 and on through all subpaths. Where a closed
 *   subpath comes back to its start, it has its first node again. A fraction is a share of the length to
 *   the next node
 *
 * How the places are given in a profile: the widths of cpml_path_stroke_variable(), or the distances of
 * cpml_path_offset_variable(). With the last two, places may lie before the start and past the end.
 *
 * Since: 1.1
 */
typedef enum {
    CPML_PROFILE_UNIT_DASH,
    CPML_PROFILE_UNIT_SUBPATH,
    CPML_PROFILE_UNIT_LENGTH,
    CPML_PROFILE_UNIT_NODE
} CpmlProfileUnit;

/**
 * CPML_TYPE_PROFILE_UNIT:
 *
 * The enumeration type of #CpmlProfileUnit.
 *
 * Since: 1.1
 */
#define CPML_TYPE_PROFILE_UNIT (cpml_profile_unit_get_type())

CPML_API GType cpml_profile_unit_get_type(void);
CPML_API GType cpml_options_get_type(void);
CPML_API CpmlOptions *cpml_options_new(void);
CPML_API CpmlOptions *cpml_options_new_from_cairo(cairo_t *cr);
CPML_API CpmlOptions *cpml_options_copy(const CpmlOptions *options);
CPML_API void cpml_options_free(CpmlOptions *options);

CPML_API void cpml_options_set_tolerance(CpmlOptions *options, double tolerance);
CPML_API double cpml_options_get_tolerance(const CpmlOptions *options);
CPML_API void cpml_options_set_fill_rule(CpmlOptions *options, cairo_fill_rule_t rule);
CPML_API cairo_fill_rule_t cpml_options_get_fill_rule(const CpmlOptions *options);
CPML_API void cpml_options_set_line_width(CpmlOptions *options, double width);
CPML_API double cpml_options_get_line_width(const CpmlOptions *options);
CPML_API void cpml_options_set_line_join(CpmlOptions *options, cairo_line_join_t join);
CPML_API cairo_line_join_t cpml_options_get_line_join(const CpmlOptions *options);
CPML_API void cpml_options_set_line_cap(CpmlOptions *options, cairo_line_cap_t cap);
CPML_API cairo_line_cap_t cpml_options_get_line_cap(const CpmlOptions *options);
CPML_API void cpml_options_set_miter_limit(CpmlOptions *options, double limit);
CPML_API double cpml_options_get_miter_limit(const CpmlOptions *options);
CPML_API void cpml_options_set_dash(CpmlOptions *options, const double *dashes, size_t n_dashes,
                                    double offset);
CPML_API const double *cpml_options_get_dash(const CpmlOptions *options, size_t *n_dashes,
                                             double *offset);
CPML_API void cpml_options_set_profile_unit(CpmlOptions *options, CpmlProfileUnit unit);
CPML_API CpmlProfileUnit cpml_options_get_profile_unit(const CpmlOptions *options);
CPML_API void cpml_options_set_keep_arcs(CpmlOptions *options, gboolean keep_arcs);
CPML_API gboolean cpml_options_get_keep_arcs(const CpmlOptions *options);
CPML_API void cpml_options_set_progress(CpmlOptions *options, CpmlProgressFunc func,
                                        gpointer user_data, GDestroyNotify destroy);
CPML_API CpmlProgressFunc cpml_options_get_progress(const CpmlOptions *options,
                                                    gpointer *user_data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(CpmlOptions, cpml_options_free)

G_END_DECLS

#endif
