/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a command works on, and what it makes. */

#ifndef CPML_TOOL_JOB_H
#define CPML_TOOL_JOB_H

#include "cpml-drawing.h"
#include "io/path-data.h"
#include "tool/options.h"
#include "tool/progress-line.h"

#define MAX_OPERANDS 3

typedef struct {
    Path *path;
    CpmlDrawing
        *drawing;   /* its elements, if any input is a document; the path is then all of them */
    bool is_filled; /* it stands for a region, as text does */
    bool is_document;
    bool is_approximated; /* reading it used INPUT_SHARE of the tolerance */
} Input;

typedef struct CommandJob CommandJob;
struct CommandJob {
    const Settings *settings;
    const CpmlOptions *options; /* those of the settings, with the tolerance that reading left */
    const Value *values;        /* one for each operand */
    Input *inputs; /* with an empty one after the last, so that there is always a second */
    int n_inputs;
    bool has_dxf_page; /* the first document is DXF, which has only its layers to keep */
    const Path *whole; /* the first input, even while its elements take its place in turn */
    Path *(*make)(const CommandJob *job, GError **error); /* the command's */
};

/* What a command with a report prints, and the points that a picture of it marks. */
typedef struct {
    GString *text;
    GArray *marks; /* of CpmlPair */
    int decimals;
} Report;

/* Default options that keep arcs and show progress. */
static inline CpmlOptions *watched_options(void)
{
    CpmlOptions *options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    progress_line_watch(options);
    return options;
}

/* The distance that a value stands for, along a path of this length. */
static inline double value_along(Value value, double length)
{
    return value.is_percentage ? length * (value.number / 100) : value.number;
}

#endif
