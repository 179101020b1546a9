/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Options as operations see them. Setters store anything; these checks refuse what is unusable. */

#ifndef CPML_PATH_OPTIONS_H
#define CPML_PATH_OPTIONS_H

#include "containers/progress.h"
#include "cpml/cpml-options.h"
#include "path/writer.h"

/* A progress function with its data, in a GLib atomic reference-counted box: copies of the options
 * share it, since the data cannot be copied. */
typedef struct {
    CpmlProgressFunc func;
    gpointer data;
    GDestroyNotify destroy;
} Watcher;

struct _CpmlOptions {
    double tolerance;
    cairo_fill_rule_t fill_rule;
    double line_width;
    cairo_line_join_t line_join;
    cairo_line_cap_t line_cap;
    double miter_limit;
    double *dashes;
    size_t n_dashes;
    double dash_offset;
    CpmlProfileUnit profile_unit;
    bool keep_arcs;
    Watcher *watcher; /* or NULL */
};

/* The defaults for NULL. */
const CpmlOptions *_cpml_options_or_default(const CpmlOptions *options);

/* The finest that doubles can hold, for a shape with these extents and a result `reach` beyond. */
double _cpml_finest_tolerance(Box extents, double reach);

/* Refuses a tolerance that is below the finest, and returns false. */
bool _cpml_fail_too_fine(GError **error, double asked, double finest);

/* The error that an operation may make on a shape with these extents, whose result reaches
 * `reach` beyond them: the caller's tolerance or the automatic one, less what rounding the result
 * takes. It is positive. False if the caller's is unusable. The options may be NULL. */
bool _cpml_options_tolerance(const CpmlOptions *options, Box extents, double reach,
                             double *tolerance, GError **error);

/* The same where only a part of the extents matters, which has this size. The automatic tolerance follows
 * that, as far as doubles can hold it. */
bool _cpml_options_tolerance_within(const CpmlOptions *options, Box extents, double size,
                                    double *tolerance, GError **error);

/* The same for a shape that has been read; its tight extents are found only if they are needed. */
bool _cpml_options_tolerance_for(const CpmlOptions *options, const Shape *shape, double reach,
                                 double *tolerance, GError **error);

/* The progress of one call, kept in `storage`; NULL if nobody watches. The options may be NULL. */
static inline Progress *options_progress(const CpmlOptions *options, Progress *storage)
{
    if (options == NULL || options->watcher == NULL || options->watcher->func == NULL)
        return NULL;
    *storage =
        (Progress){.func = options->watcher->func, .data = options->watcher->data, .stage = {0, 1}};
    return storage;
}

/* How most operations start: _cpml_shape_read(), and the tolerance for a result that reaches no
 * farther than the shape. The shape may be cleared after a failure too. */
bool _cpml_read_operand(Shape *shape, const cairo_path_t *path, const CpmlOptions *options,
                        Progress *progress, double *tolerance, GError **error);

/* Reads the second path of an operation, and says so in an error. */
bool _cpml_read_second_operand(Shape *shape, const cairo_path_t *path, Progress *progress,
                               GError **error);

/* A progress_look() that sets the error. */
static inline bool check_progress(Progress *progress, GError **error)
{
    return progress_look(progress) || _cpml_fail_cancelled(error);
}

/* A writer for the options' keep_arcs. The options may be NULL. */
static inline Writer options_writer(const CpmlOptions *options, double tolerance)
{
    return writer_new(options != NULL && options->keep_arcs, tolerance);
}

#endif
