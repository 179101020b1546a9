/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_WORKER_H
#define PLAYGROUND_WORKER_H

#include "playground.h"

/* Call it after each change to the scene. The window shows the new result when it is ready. */
void refresh(Playground *self);

#endif
