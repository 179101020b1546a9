/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_CLIPBOARD_H
#define PLAYGROUND_CLIPBOARD_H

#include "playground.h"

void clipboard_paste(Playground *self);
void clipboard_copy_path(Playground *self);
void clipboard_copy_program(Playground *self);

#endif
