/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_DRAWING_H
#define PLAYGROUND_DRAWING_H

#include "run.h"
#include "view.h"

/* In pixels. */
#define HANDLE_RADIUS 6

void draw_run(cairo_t *cr, const View *view, const OperationRun *run);

/* The handle whose index is `chosen`, if there is one, gets a ring. */
void draw_handles(cairo_t *cr, const View *view, Scene *scene, int chosen);

#endif
