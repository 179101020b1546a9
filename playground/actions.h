/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_ACTIONS_H
#define PLAYGROUND_ACTIONS_H

#include "playground.h"

/* Gives the window its commands and their keys, and returns the row of their buttons. */
GtkWidget *actions_make_bar(Playground *self);

/* Enables the commands that apply to what is on screen. */
void actions_update(Playground *self);

#endif
