/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The public call that this thread is in: where its warnings go, and who watches its progress. */

#ifndef CPML_DRAWING_CALL_H
#define CPML_DRAWING_CALL_H

#include "shared/fail.h"
#include "shared/notation.h"
#include "shared/path-data.h"

/* Phrases under headings, each once, in the order in which they came. */
typedef struct Warnings Warnings;

Warnings *warnings_new(void);
void warnings_free(Warnings *warnings);
void warnings_add_all(Warnings *warnings, const Warnings *other);

/* A line for each heading. */
GStrv warnings_to_lines(const Warnings *warnings);

typedef struct Call Call;
struct Call {
    Warnings *warnings;   /* or NULL to drop them */
    CpmlOptions *options; /* a copy of the caller's, never NULL */
    Call *outer;          /* a callback may call the library again */
};

/* Each public function that warns or computes starts with
 *     g_autoptr(Call) call = call_begin(drawing->warnings, options);
 * Either may be NULL. */
Call *call_begin(Warnings *warnings, const CpmlOptions *options);
void call_end(Call *call);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Call, call_end)

/* Adds a phrase under a heading, unless it is there already. Both are copied. */
void warn_of(const char *heading, const char *phrase);

/* Adds to the list of what was skipped. */
void warn_skipped(const char *what);

/* Default options that keep arcs, and report to the call's progress function. */
CpmlOptions *exact_options(double tolerance);

/* The main step of an operation gets half of the tolerance where there are steps round it: at most
 * eight, which clean, weld and convert, with this share each. */
#define STEP_SHARE (1.0 / 16)

static inline double step_tolerance(const CpmlOptions *options)
{
    return cpml_options_get_tolerance(options) * STEP_SHARE;
}

/* For the main step: half of the tolerance, arcs kept, and the nonzero rule. */
CpmlOptions *inner_options(const CpmlOptions *options);

#endif
