/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_FILES_H
#define PLAYGROUND_FILES_H

#include "playground.h"

void files_open(Playground *self, GFile *file);
void files_ask_to_open(Playground *self);
void files_ask_to_export(Playground *self);
void files_accept_drops(Playground *self);

#endif
