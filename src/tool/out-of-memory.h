/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Ending with a message and an exit code when memory runs out. */

#ifndef CPML_TOOL_OUT_OF_MEMORY_H
#define CPML_TOOL_OUT_OF_MEMORY_H

#include <glib.h>

/* Afterwards an allocation that fails in GLib, libxml2 or the library ends in exit_out_of_memory(). */
void catch_out_of_memory(void);

/* It allocates nothing, and is safe in a signal handler. */
G_GNUC_NORETURN void exit_out_of_memory(void);

#endif
