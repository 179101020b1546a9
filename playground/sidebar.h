/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_SIDEBAR_H
#define PLAYGROUND_SIDEBAR_H

#include "playground.h"

GtkWidget *sidebar_new(Playground *self);

/* Makes the scene's import the shape on screen. */
void sidebar_choose_import(Playground *self);

#endif
