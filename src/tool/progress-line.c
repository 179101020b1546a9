/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/progress-line.h"

#include "tool/system.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* In microseconds: a shorter job needs no word, and faster changes cannot be read. */
#define PATIENCE G_USEC_PER_SEC
#define REDRAW_INTERVAL (G_USEC_PER_SEC / 10)

/* Room for the longest line. A terminal that is narrower wraps it, and keeps the first part. */
#define MOST_COLUMNS 40

/* The clock starts with the first report, so that waiting for input does not count. */
static gint64 started, due;
static size_t n_columns; /* that the line takes now */

/* A command runs any number of operations, each of which counts from 0. */
static void draw(gint64 elapsed, double fraction)
{
    char line[MOST_COLUMNS + sizeof "\r"];

    snprintf(line, sizeof line, "\rcpml: %d s, %3d%% of this step", (int)(elapsed / G_USEC_PER_SEC),
             (int)(100 * fraction));
    n_columns = strlen(line) - 1;
    system_say(line);
}

static gboolean show_progress(double fraction, G_GNUC_UNUSED gpointer data)
{
    const gint64 now = g_get_monotonic_time();

    if (due == 0) {
        started = now;
        due = now + PATIENCE;
    } else if (now >= due) {
        due = now + REDRAW_INTERVAL;
        if (system_is_in_foreground())
            draw(now - started, fraction);
    }
    return TRUE;
}

void progress_line_watch(CpmlOptions *options)
{
    static int is_terminal = -1;

    if (is_terminal < 0)
        is_terminal = isatty(STDERR_FILENO) != 0;
    if (is_terminal)
        cpml_options_set_progress(options, show_progress, NULL, NULL);
}

/* Spaces work on every terminal, which escape codes do not. */
void progress_line_erase(void)
{
    char blank[MOST_COLUMNS + sizeof "\r\r"] = "\r";

    if (n_columns == 0)
        return;
    memset(blank + 1, ' ', n_columns);
    blank[n_columns + 1] = '\r';
    n_columns = 0;
    system_say(blank);
}
