/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_DRAWING_H
#define PLAYGROUND_DRAWING_H

#include "scene.h"

/* In pixels. */
#define HANDLE_RADIUS 6

void draw_scene(cairo_t *cr, Scene *scene);

#endif
