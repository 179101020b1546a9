/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "containers/progress.h"

/* Reading the clock takes as long as a short step, so it is done once in up to this many. */
#define MOST_STEPS_PER_LOOK 256

/* In microseconds. Where steps are slow, as in a warp by a script, fewer are taken between looks so
 * that those stay this close. Steps may then get 40 times slower at once, and still leave time for
 * the ten reports a second that are promised. */
#define LOOK_INTERVAL 2000

/* In microseconds: about a frame. */
#define REPORT_INTERVAL 20000

static int next_stride(int stride, gint64 elapsed)
{
    const gint64 fitting = (gint64)stride * LOOK_INTERVAL / MAX(elapsed, 1);
    return (int)CLAMP(MIN(fitting, 2 * (gint64)stride), 1, MOST_STEPS_PER_LOOK);
}

bool _cpml_progress_report(Progress *progress, double fraction)
{
    progress->countdown = 0;
    if (progress->is_cancelled)
        return false;

    const ProgressStage stage = progress->stage;
    progress->fraction = clamp(lerp(stage.low, stage.high, fraction), progress->fraction, 1);

    const gint64 now = g_get_monotonic_time();
    progress->stride = next_stride(progress->stride, now - progress->looked);
    progress->looked = now;
    if (now >= progress->due) {
        progress->is_cancelled = !progress->func(progress->fraction, progress->data);
        progress->looked = g_get_monotonic_time();
        progress->due = progress->looked + REPORT_INTERVAL;
    }
    progress->countdown = progress->is_cancelled ? 0 : progress->stride;
    return !progress->is_cancelled;
}

gboolean _cpml_progress_relay(double fraction, gpointer progress)
{
    return _cpml_progress_report(progress, fraction);
}
