/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_SCENE_H
#define PLAYGROUND_SCENE_H

#include "operations.h"

/* The polygon and the curve have four points each, and the disc has its centre. */
#define N_POINTS 4
#define MAX_HANDLES (N_POINTS + 1)

typedef enum {
    SOURCE_POLYGON,
    SOURCE_CURVE,
    SOURCE_TEXT, /* bent along the curve */
} Source;

typedef struct {
    /* What the user sets. */
    Source source;
    CpmlPair corners[N_POINTS];
    CpmlPair curve[N_POINTS];
    CpmlPair disc_center;
    char *text;
    const Operation *operation;
    double value;
    cairo_line_join_t join;

    /* What scene_update() makes of it. A path that could not be made is NULL. */
    cairo_path_t *input, *disc, *result;
    GError *error;
    double milliseconds;
} Scene;

void scene_init(Scene *scene);
void scene_clear(Scene *scene);
void scene_update(Scene *scene);

/* The result's figures, or the error. Free it with g_free(). */
char *scene_describe(const Scene *scene);

/* Lists the points that can be dragged now, and returns how many there are. */
int scene_put_handles(Scene *scene, CpmlPair *handles[MAX_HANDLES]);

#endif
