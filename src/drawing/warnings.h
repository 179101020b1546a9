/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Warnings with their details, each once, in the order in which they came. */

#ifndef CPML_DRAWING_WARNINGS_PRIVATE_H
#define CPML_DRAWING_WARNINGS_PRIVATE_H

#include "cpml/cpml-drawing-warnings.h"

#include <stdbool.h>

typedef GArray Warnings;

Warnings *warnings_new(void);
void warnings_add_all(Warnings *warnings, const Warnings *other);

/* The detail is copied, and may be NULL. So may the warnings be, to drop it. */
void warn(Warnings *warnings, CpmlWarning code, const char *detail);

/* Whether more details would be dropped, so that there is no use in looking for them. */
bool warning_is_full(const Warnings *warnings, CpmlWarning code);

/* For one that no longer holds. */
void warning_withdraw(Warnings *warnings, CpmlWarning code);

#endif
