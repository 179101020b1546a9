/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_CANVAS_H
#define PLAYGROUND_CANVAS_H

#include "playground.h"

GtkWidget *canvas_new(Playground *self);

void canvas_fit(Playground *self);
void canvas_zoom_in(Playground *self);
void canvas_zoom_out(Playground *self);
void canvas_zoom_to_pixels(Playground *self);
void canvas_focus(Playground *self);

#endif
