/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The one warning of a run. */

#ifndef CPML_TOOL_WARNING_H
#define CPML_TOOL_WARNING_H

/* Adds a phrase under a heading, unless it is there already. Both must outlive the run. */
void warn_of(const char *heading, const char *phrase);

/* Adds to the list of what was skipped. */
void warn_skipped(const char *what);

/* Writes it to standard error, if there is anything to say. */
void print_warning(void);

#endif
