/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_WINDOW_H
#define PLAYGROUND_WINDOW_H

#include "playground.h"

void window_open(Playground *self, GtkApplication *application);

#endif
