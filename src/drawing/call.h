/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* One call of a public function: its options, its warnings, and who watches its progress.
 *
 * A call makes many calls of libcpml-1. Their options report into the stage of the whole that is at
 * hand, so the caller hears one job. Once that is cancelled, every later step fails. */

#ifndef CPML_DRAWING_CALL_H
#define CPML_DRAWING_CALL_H

#include "containers/progress.h"
#include "drawing/warnings.h"
#include "io/fail.h"
#include "io/notation.h"
#include "io/path-data.h"

typedef struct {
    CpmlOptions *options; /* the caller's, or the defaults */
    CpmlOptions *exact;   /* the defaults, with arcs kept */
    Warnings *warnings;   /* the drawing gets them only if the call succeeds */
    Progress *progress;   /* NULL if nobody watches */
} Call;

/* The options may be NULL, and must outlive the call. */
Call *call_new(const CpmlOptions *options);
void call_free(Call *call);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Call, call_free)

/* False, with the error set, once the call is cancelled. */
bool call_goes_on(const Call *call, GError **error);

/* The same, as it begins one of so many items of a stage. */
static inline bool call_enter_item(const Call *call, ProgressStage stage, size_t item,
                                   size_t n_items, GError **error)
{
    progress_enter_items(call->progress, stage, item, 1, n_items);
    return call_goes_on(call, error);
}

/* Like the call's exact options. */
CpmlOptions *exact_options(const Call *call, double tolerance);

/* The main step of an operation gets half of the tolerance where there are steps round it: at most
 * eight, which clean, weld and convert, with this share each. */
#define STEP_SHARE (1.0 / 16)

static inline double step_tolerance(const Call *call)
{
    return cpml_options_get_tolerance(call->options) * STEP_SHARE;
}

/* For the main step: half of the tolerance, arcs kept, and the nonzero rule. */
CpmlOptions *inner_options(const CpmlOptions *options);

#endif
