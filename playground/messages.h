/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_MESSAGES_H
#define PLAYGROUND_MESSAGES_H

#include "playground.h"

void set_report(GtkWidget *label, const char *text, gboolean is_error);

/* Tells what came of a command. */
void tell(Playground *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
void complain(Playground *self, const char *attempt, const GError *error);

#endif
