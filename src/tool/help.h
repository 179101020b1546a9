/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Help, written from the tables of commands and options. */

#ifndef CPML_TOOL_HELP_H
#define CPML_TOOL_HELP_H

#include "tool/commands.h"

/* For one command, or for all if it is NULL. */
void append_help(GString *text, const Command *command);

#endif
