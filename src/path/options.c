/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-options
 * @title: CpmlOptions
 * @short_description: The tolerance, fill rule, pen and dashes of an operation
 *
 * Wherever options are only read, %NULL stands for the defaults. Those are cairo's, except that
 * the tolerance is automatic. Operations never change their options, so threads may share them.
 *
 * A setter stores whatever it is given. An operation that needs an option and cannot use its value
 * fails with a #GError that names it.
 */

#include "path/options.h"

#include "math/stretch.h"
#include "path/cairo-tolerance.h"
#include "types/enum-type.h"

static const CpmlOptions defaults = {.fill_rule = CAIRO_FILL_RULE_WINDING,
                                     .line_width = 2,
                                     .line_join = CAIRO_LINE_JOIN_MITER,
                                     .line_cap = CAIRO_LINE_CAP_BUTT,
                                     .miter_limit = 10};

/**
 * cpml_options_get_type:
 *
 * Registers #CpmlOptions as a boxed type.
 *
 * Returns: the boxed type
 *
 * Since: 1.0
 */
G_DEFINE_BOXED_TYPE(CpmlOptions, cpml_options, cpml_options_copy, cpml_options_free)

const CpmlOptions *_cpml_options_or_default(const CpmlOptions *options)
{
    return options != NULL ? options : &defaults;
}

static double *copy_dashes(const double *dashes, size_t n_dashes)
{
    double *copy = g_new(double, n_dashes);
    for (size_t i = 0; i < n_dashes; i++)
        copy[i] = dashes[i];
    return copy;
}

static void clear_watcher(gpointer block)
{
    const Watcher *watcher = block;
    if (watcher->destroy != NULL)
        watcher->destroy(watcher->data);
}

static void release_watcher(Watcher *watcher)
{
    if (watcher != NULL)
        g_atomic_rc_box_release_full(watcher, clear_watcher);
}

/* An error grows by the largest stretch at most, on its way to the pixels. */
double _cpml_cairo_tolerance(cairo_t *cr)
{
    cairo_matrix_t m;
    Vec2 scale;
    cairo_get_matrix(cr, &m);
    cairo_surface_get_device_scale(cairo_get_group_target(cr), &scale.x, &scale.y);
    return cairo_get_tolerance(cr) / largest_stretch(vec2(m.xx * scale.x, m.yx * scale.y),
                                                     vec2(m.xy * scale.x, m.yy * scale.y));
}

/**
 * cpml_options_new:
 *
 * Makes options that hold the defaults.
 *
 * Returns: (transfer full): the default options; free them with cpml_options_free()
 *
 * Since: 1.0
 */
CpmlOptions *cpml_options_new(void)
{
    return cpml_options_copy(NULL);
}

/**
 * cpml_options_new_from_cairo:
 * @cr: a cairo context
 *
 * Takes the pen, the dashes, the fill rule and the tolerance of @cr. Cairo's tolerance is in
 * pixels; it is turned into user units through the current matrix and the target's device scale,
 * for the direction that they stretch most.
 *
 * Returns: (transfer full): new options; free them with cpml_options_free()
 *
 * Since: 1.0
 */
CpmlOptions *cpml_options_new_from_cairo(cairo_t *cr)
{
    g_return_val_if_fail(cr != NULL, NULL);

    CpmlOptions *options = cpml_options_new();
    options->tolerance = _cpml_cairo_tolerance(cr);
    options->fill_rule = cairo_get_fill_rule(cr);
    options->line_width = cairo_get_line_width(cr);
    options->line_join = cairo_get_line_join(cr);
    options->line_cap = cairo_get_line_cap(cr);
    options->miter_limit = cairo_get_miter_limit(cr);
    options->n_dashes = (size_t)cairo_get_dash_count(cr);
    options->dashes = g_new(double, options->n_dashes);
    cairo_get_dash(cr, options->dashes, &options->dash_offset);
    return options;
}

/**
 * cpml_options_copy:
 * @options: (nullable): the options
 *
 * Copies the options, with their dashes. The progress function and its data are shared.
 *
 * Returns: (transfer full): an independent copy; free it with cpml_options_free()
 *
 * Since: 1.0
 */
CpmlOptions *cpml_options_copy(const CpmlOptions *options)
{
    CpmlOptions *copy = g_new(CpmlOptions, 1);
    *copy = *_cpml_options_or_default(options);
    copy->dashes = copy_dashes(copy->dashes, copy->n_dashes);
    if (copy->watcher != NULL)
        copy->watcher = g_atomic_rc_box_acquire(copy->watcher);
    return copy;
}

/**
 * cpml_options_free: (skip)
 * @options: (nullable) (transfer full): the options
 *
 * Frees the options.
 *
 * Since: 1.0
 */
void cpml_options_free(CpmlOptions *options)
{
    if (options == NULL)
        return;
    release_watcher(options->watcher);
    g_free(options->dashes);
    g_free(options);
}

/**
 * cpml_options_set_tolerance:
 * @options: the options
 * @tolerance: a distance in the units of the result, or 0 for automatic
 *
 * No point of a result is farther than this from the true shape, and the other way round. The
 * default is automatic: 1e-5 of the diagonal of the shape's extents, but at least 1e-9 of
 * the distance by which an operation moves the shape.
 *
 * `make stress` measures the true error of 36 operations by brute force, on dense, rounded, cusped and
 * chained input. The worst in its latest runs is 1.01 tolerances, to the 3% of its own precision.
 *
 * Since: 1.0
 */
void cpml_options_set_tolerance(CpmlOptions *options, double tolerance)
{
    g_return_if_fail(options != NULL);
    options->tolerance = tolerance;
}

/**
 * cpml_options_get_tolerance:
 * @options: (nullable): the options
 *
 * Gets what cpml_options_set_tolerance() has set.
 *
 * Returns: a distance in the units of the result, or 0 for automatic
 *
 * Since: 1.0
 */
double cpml_options_get_tolerance(const CpmlOptions *options)
{
    return _cpml_options_or_default(options)->tolerance;
}

/**
 * cpml_options_set_fill_rule:
 * @options: the options
 * @rule: the fill rule
 *
 * Sets which points are inside a path that is read as a region. The default is
 * `CAIRO_FILL_RULE_WINDING`.
 *
 * Since: 1.0
 */
void cpml_options_set_fill_rule(CpmlOptions *options, cairo_fill_rule_t rule)
{
    g_return_if_fail(options != NULL);
    options->fill_rule = rule;
}

/**
 * cpml_options_get_fill_rule:
 * @options: (nullable): the options
 *
 * Gets what cpml_options_set_fill_rule() has set.
 *
 * Returns: the fill rule
 *
 * Since: 1.0
 */
cairo_fill_rule_t cpml_options_get_fill_rule(const CpmlOptions *options)
{
    return _cpml_options_or_default(options)->fill_rule;
}

/**
 * cpml_options_set_line_width:
 * @options: the options
 * @width: the width of the pen
 *
 * Sets the width of a stroke. The default is 2.
 *
 * Since: 1.0
 */
void cpml_options_set_line_width(CpmlOptions *options, double width)
{
    g_return_if_fail(options != NULL);
    options->line_width = width;
}

/**
 * cpml_options_get_line_width:
 * @options: (nullable): the options
 *
 * Gets what cpml_options_set_line_width() has set.
 *
 * Returns: the width of the pen
 *
 * Since: 1.0
 */
double cpml_options_get_line_width(const CpmlOptions *options)
{
    return _cpml_options_or_default(options)->line_width;
}

/**
 * cpml_options_set_line_join:
 * @options: the options
 * @join: the kind of join
 *
 * Sets how a stroke or an offset goes round a corner. The default is `CAIRO_LINE_JOIN_MITER`.
 *
 * Since: 1.0
 */
void cpml_options_set_line_join(CpmlOptions *options, cairo_line_join_t join)
{
    g_return_if_fail(options != NULL);
    options->line_join = join;
}

/**
 * cpml_options_get_line_join:
 * @options: (nullable): the options
 *
 * Gets what cpml_options_set_line_join() has set.
 *
 * Returns: the kind of join
 *
 * Since: 1.0
 */
cairo_line_join_t cpml_options_get_line_join(const CpmlOptions *options)
{
    return _cpml_options_or_default(options)->line_join;
}

/**
 * cpml_options_set_line_cap:
 * @options: the options
 * @cap: the kind of cap
 *
 * Sets how a stroke and its dashes end. The default is `CAIRO_LINE_CAP_BUTT`.
 *
 * Since: 1.0
 */
void cpml_options_set_line_cap(CpmlOptions *options, cairo_line_cap_t cap)
{
    g_return_if_fail(options != NULL);
    options->line_cap = cap;
}

/**
 * cpml_options_get_line_cap:
 * @options: (nullable): the options
 *
 * Gets what cpml_options_set_line_cap() has set.
 *
 * Returns: the kind of cap
 *
 * Since: 1.0
 */
cairo_line_cap_t cpml_options_get_line_cap(const CpmlOptions *options)
{
    return _cpml_options_or_default(options)->line_cap;
}

/**
 * cpml_options_set_miter_limit:
 * @options: the options
 * @limit: the longest miter, in line widths
 *
 * A miter join that would be longer is a bevel instead. The default is 10.
 *
 * Since: 1.0
 */
void cpml_options_set_miter_limit(CpmlOptions *options, double limit)
{
    g_return_if_fail(options != NULL);
    options->miter_limit = limit;
}

/**
 * cpml_options_get_miter_limit:
 * @options: (nullable): the options
 *
 * Gets what cpml_options_set_miter_limit() has set.
 *
 * Returns: the longest miter, in line widths
 *
 * Since: 1.0
 */
double cpml_options_get_miter_limit(const CpmlOptions *options)
{
    return _cpml_options_or_default(options)->miter_limit;
}

/**
 * cpml_profile_unit_get_type:
 *
 * Registers #CpmlProfileUnit. Each nick is the last word of the name, in lower case.
 *
 * Returns: the enumeration type
 *
 * Since: 1.1
 */
GType cpml_profile_unit_get_type(void)
{
    static const GEnumValue values[] = {
        {CPML_PROFILE_UNIT_DASH, "CPML_PROFILE_UNIT_DASH", "dash"},
        {CPML_PROFILE_UNIT_SUBPATH, "CPML_PROFILE_UNIT_SUBPATH", "subpath"},
        {CPML_PROFILE_UNIT_LENGTH, "CPML_PROFILE_UNIT_LENGTH", "length"},
        {CPML_PROFILE_UNIT_NODE, "CPML_PROFILE_UNIT_NODE", "node"},
        {0, NULL, NULL},
    };
    static gsize type;

    return register_enum_once(&type, "CpmlProfileUnit", values);
}

/**
 * cpml_options_set_profile_unit:
 * @options: the options
 * @unit: how places are given
 *
 * Says where the widths of cpml_path_stroke_variable() and the distances of
 * cpml_path_offset_variable() lie. The default is %CPML_PROFILE_UNIT_DASH.
 *
 * Since: 1.1
 */
void cpml_options_set_profile_unit(CpmlOptions *options, CpmlProfileUnit unit)
{
    g_return_if_fail(options != NULL);
    options->profile_unit = unit;
}

/**
 * cpml_options_get_profile_unit:
 * @options: (nullable): the options
 *
 * Gets what cpml_options_set_profile_unit() has set.
 *
 * Returns: how places are given
 *
 * Since: 1.1
 */
CpmlProfileUnit cpml_options_get_profile_unit(const CpmlOptions *options)
{
    return _cpml_options_or_default(options)->profile_unit;
}

/**
 * cpml_options_set_keep_arcs:
 * @options: the options
 * @keep_arcs: whether results may hold %CPML_ARC
 *
 * With this, arcs stay exact through every operation that can keep them, and round joins and caps
 * are arcs. Such a result is drawn with cpml_path_to_cairo(), since cairo_append_path() refuses
 * it. By default arcs become curves, within the tolerance.
 *
 * Since: 1.0
 */
void cpml_options_set_keep_arcs(CpmlOptions *options, gboolean keep_arcs)
{
    g_return_if_fail(options != NULL);
    options->keep_arcs = keep_arcs;
}

/**
 * cpml_options_get_keep_arcs:
 * @options: (nullable): the options
 *
 * Gets what cpml_options_set_keep_arcs() has set.
 *
 * Returns: whether results may hold %CPML_ARC
 *
 * Since: 1.0
 */
gboolean cpml_options_get_keep_arcs(const CpmlOptions *options)
{
    return _cpml_options_or_default(options)->keep_arcs;
}

/**
 * cpml_options_set_dash:
 * @options: the options
 * @dashes: (array length=n_dashes) (nullable): lengths that are on and off by turns
 * @n_dashes: how many there are; 0, the default, for a solid line
 * @offset: how far into the pattern each subpath starts
 *
 * Sets the dash pattern, as cairo_set_dash() does. The lengths are copied.
 *
 * Since: 1.0
 */
void cpml_options_set_dash(CpmlOptions *options, const double *dashes, size_t n_dashes,
                           double offset)
{
    g_return_if_fail(options != NULL);
    g_return_if_fail(dashes != NULL || n_dashes == 0);

    /* The lengths may be the options' own, from cpml_options_get_dash(). */
    double *copy = copy_dashes(dashes, n_dashes);
    g_free(options->dashes);
    options->dashes = copy;
    options->n_dashes = n_dashes;
    options->dash_offset = offset;
}

/**
 * cpml_options_get_dash:
 * @options: (nullable): the options
 * @n_dashes: (out) (optional): where to put the number of lengths
 * @offset: (out) (optional): where to put the offset
 *
 * Gets what cpml_options_set_dash() has set.
 *
 * Returns: (array length=n_dashes) (transfer none) (nullable): the lengths, valid until the
 *     pattern is set again or the options are freed; %NULL for a solid line
 *
 * Since: 1.0
 */
const double *cpml_options_get_dash(const CpmlOptions *options, size_t *n_dashes, double *offset)
{
    options = _cpml_options_or_default(options);
    if (n_dashes != NULL)
        *n_dashes = options->n_dashes;
    if (offset != NULL)
        *offset = options->dash_offset;
    return options->dashes;
}

/**
 * cpml_options_set_progress:
 * @options: the options
 * @func: (nullable) (scope notified) (closure user_data) (destroy destroy): the function to call,
 *     or %NULL, the default, for none
 * @user_data: passed on to @func
 * @destroy: (nullable): frees @user_data
 *
 * Lets a long operation be watched and cancelled. The operation calls @func on its own thread, at
 * most 50 times a second and, on paths of up to some millions of primitives, at least 10. A short
 * operation may not call it at all, and there is no last call with a fraction of 1. Once @func has
 * returned %FALSE it is not called again: the operation frees what it holds, and fails with
 * %CPML_ERROR_CANCELLED. Functions that make a path from one curve, such as cpml_spline_to_path(),
 * do not report.
 *
 * @func may call the library, but must not change or free the operation's arguments, of which these
 * options are one. If threads share the options, they may be in @func at the same time.
 *
 * Copies of the options share @user_data. @destroy is called once, when the last of them is freed
 * or is given another function.
 *
 * Since: 1.0
 */
void cpml_options_set_progress(CpmlOptions *options, CpmlProgressFunc func, gpointer user_data,
                               GDestroyNotify destroy)
{
    g_return_if_fail(options != NULL);

    /* The old one goes last, as its destroy function may look at the options. */
    Watcher *old = options->watcher;
    options->watcher = g_atomic_rc_box_new(Watcher);
    *options->watcher = (Watcher){func, user_data, destroy};
    release_watcher(old);
}

/**
 * cpml_options_get_progress: (skip)
 * @options: (nullable): the options
 * @user_data: (out) (optional) (transfer none): where to put the function's data
 *
 * Gets what cpml_options_set_progress() has set. The data still belongs to the options.
 *
 * Returns: (nullable): the progress function, or %NULL if there is none
 *
 * Since: 1.0
 */
CpmlProgressFunc cpml_options_get_progress(const CpmlOptions *options, gpointer *user_data)
{
    const Watcher *watcher = _cpml_options_or_default(options)->watcher;
    if (user_data != NULL)
        *user_data = watcher != NULL ? watcher->data : NULL;
    return watcher != NULL ? watcher->func : NULL;
}
