/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_LOADER_H
#define PLAYGROUND_LOADER_H

#include "playground.h"

/* Each reads a shape on another thread and makes it the scene's, or shows the error. */
void load_file(Playground *self, const char *filename);
void load_text(Playground *self, const char *text);

#endif
