/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/out-of-memory.h"

#include "tool/failure.h"
#include "tool/progress-line.h"
#include "tool/system.h"

#include <errno.h>
#include <libxml/xmlmemory.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

/* The linter cannot see that the functions of other files only copy bytes and write() them.
 * NOLINTBEGIN(bugprone-signal-handler,cert-sig30-c) */
void exit_out_of_memory(void)
{
    progress_line_erase();
    system_say("cpml: out of memory; try a coarser --tolerance or a smaller input\n");
    _Exit(FAILURE_DATA);
}

/* Other fatal errors are bugs, and end as they would have. */
static void see_fatal_error(const char *domain, GLogLevelFlags level, const char *message,
                            gpointer data)
{
    if (strstr(message, "failed to allocate") != NULL ||
        strstr(message, "overflow allocating") != NULL)
        exit_out_of_memory();
    progress_line_erase();
    g_log_default_handler(domain, level, message, data);
}

/* GLib aborts without logging if a slice cannot be had, or the memory for the message itself. */
static void see_abort(int number)
{
    if (errno == ENOMEM)
        exit_out_of_memory();
    signal(number, SIG_DFL);
    raise(number);
}
/* NOLINTEND(bugprone-signal-handler,cert-sig30-c) */

/* libxml2 may take a failed allocation for a fault of the document, or go on without a part. */
static void *reallocate_or_exit(void *block, size_t size)
{
    void *result = realloc(block, MAX(size, 1));

    if (result == NULL)
        exit_out_of_memory();
    return result;
}

static void *allocate_or_exit(size_t size)
{
    return reallocate_or_exit(NULL, size);
}

static char *copy_or_exit(const char *text)
{
    const size_t size = strlen(text) + 1;

    return memcpy(allocate_or_exit(size), text, size);
}

void catch_out_of_memory(void)
{
    const GLogLevelFlags fatal = G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL;

    signal(SIGABRT, see_abort);
#ifdef SIGTRAP
    signal(SIGTRAP, see_abort);
#endif
    g_log_set_handler("GLib", fatal, see_fatal_error, NULL);
    g_log_set_handler(G_LOG_DOMAIN, fatal, see_fatal_error, NULL);
    xmlMemSetup(free, allocate_or_exit, reallocate_or_exit, copy_or_exit);
}
