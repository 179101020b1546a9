/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Telling a caller how far a long job has come, and hearing whether to stop.
 *
 * Loops call progress_step() for each item. A job that nobody watches has a NULL Progress, and pays
 * one test for it. */

#ifndef CPML_CONTAINERS_PROGRESS_H
#define CPML_CONTAINERS_PROGRESS_H

#include "math/scalar.h"

/* The part of the whole job that the fractions of the stage at hand are mapped to. */
typedef struct {
    double low, high;
} ProgressStage;

typedef struct {
    gboolean (*func)(double fraction, gpointer data); /* FALSE cancels */
    gpointer data;
    ProgressStage stage;
    double fraction; /* the last one told; it never falls */
    gint64 due;      /* the monotonic time of the next report */
    gint64 looked;   /* and that at which the clock was last read */
    int stride;      /* steps from one reading of the clock to the next */
    int countdown;   /* how many of them are left */
    bool is_cancelled;
} Progress;

/* Reads the clock, and reports if that is due. False once cancelled. */
bool _cpml_progress_report(Progress *progress, double fraction);

/* The progress function for a call that is one stage of a job. Its data is the job's Progress. */
gboolean _cpml_progress_relay(double fraction, gpointer progress);

/* For a step of a few microseconds at most, `done` of the stage's `total` being done. False once
 * cancelled. */
static inline bool progress_step(Progress *progress, size_t done, size_t total)
{
    return G_LIKELY(progress == NULL) || progress->countdown-- > 1 ||
           _cpml_progress_report(progress, (double)done / (double)MAX(total, 1));
}

/* The same for a stage that is not counted in items. */
static inline bool progress_step_to(Progress *progress, double fraction)
{
    return G_LIKELY(progress == NULL) || progress->countdown-- > 1 ||
           _cpml_progress_report(progress, fraction);
}

/* Between passes over the whole input that take no steps themselves. */
static inline bool progress_look(Progress *progress)
{
    return G_LIKELY(progress == NULL) || _cpml_progress_report(progress, 0);
}

/* For a step that does not know how far its stage has come. */
static inline bool progress_tick(Progress *progress)
{
    return progress_step(progress, 0, 1);
}

/* For so many such steps at once. */
static inline bool progress_ticks(Progress *progress, size_t n)
{
    if (G_LIKELY(progress == NULL))
        return true;
    progress->countdown -= (int)MIN(n, (size_t)progress->countdown);
    return progress_tick(progress);
}

static inline bool progress_is_cancelled(const Progress *progress)
{
    return progress != NULL && progress->is_cancelled;
}

static inline ProgressStage progress_stage(const Progress *progress)
{
    return progress != NULL ? progress->stage : (ProgressStage){0, 1};
}

/* Begins the part of an outer stage between two of its fractions. */
static inline void progress_enter(Progress *progress, ProgressStage outer, double from, double to)
{
    if (progress != NULL)
        progress->stage =
            (ProgressStage){lerp(outer.low, outer.high, from), lerp(outer.low, outer.high, to)};
}

/* Begins the part of an outer stage that deals with `count` of its `total` items, from `first` on. */
static inline void progress_enter_items(Progress *progress, ProgressStage outer, size_t first,
                                        size_t count, size_t total)
{
    if (G_UNLIKELY(progress != NULL) && total > 0)
        progress_enter(progress, outer, (double)first / (double)total,
                       (double)(first + count) / (double)total);
}

/* Begins a part of the whole job, and returns it to be divided further. */
static inline ProgressStage progress_begin(Progress *progress, double from, double to)
{
    if (progress != NULL)
        progress->stage = (ProgressStage){from, to};
    return (ProgressStage){from, to};
}

#endif
