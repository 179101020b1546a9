/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* All that the command does differently on POSIX systems and on Windows. */

#ifndef CPML_TOOL_SYSTEM_H
#define CPML_TOOL_SYSTEM_H

#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdbool.h>

#ifdef G_OS_WIN32
#define OPEN_BINARY O_BINARY
#define END_OF_INPUT_KEYS "Ctrl-Z and Enter"
#else
#define OPEN_BINARY 0
#define END_OF_INPUT_KEYS "Ctrl-D"
#endif

/* A copy of the arguments, with file names in the encoding that GLib expects. */
GStrv system_dup_arguments(char **argv);

/* Afterwards bytes pass through the standard streams unchanged, and a write that cannot be done
 * fails without ending the program. */
void system_prepare_streams(void);

/* Writes to standard error in one piece, with no buffer or allocation. */
void system_say(const char *text);

/* False while a shell has given the terminal of standard error to another job. */
bool system_is_in_foreground(void);

/* Between these two, Ctrl-C does not end the program. They do not nest. */
void system_hold_interrupts(void);
void system_release_interrupts(void);

/* Both return 0 or an errno. */
int system_take_over_permissions(int descriptor, const GStatBuf *old);
int system_flush_to_disk(int descriptor);

#endif
