/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "math/progress.h"

/* Reading the clock takes as long as a short step, so it is done once in this many. Even steps of a
 * tenth of a millisecond then leave time for the ten reports a second that are promised. */
#define STEPS_PER_LOOK 256

/* In microseconds: about a frame. */
#define REPORT_INTERVAL 20000

bool _cpml_progress_report(Progress *progress, double fraction)
{
    progress->countdown = 0;
    if (progress->is_cancelled)
        return false;

    const ProgressStage stage = progress->stage;
    progress->fraction = clamp(lerp(stage.low, stage.high, fraction), progress->fraction, 1);
    if (g_get_monotonic_time() >= progress->due) {
        progress->is_cancelled = !progress->func(progress->fraction, progress->data);
        progress->due = g_get_monotonic_time() + REPORT_INTERVAL;
    }
    progress->countdown = progress->is_cancelled ? 0 : STEPS_PER_LOOK;
    return !progress->is_cancelled;
}
