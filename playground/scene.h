/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_SCENE_H
#define PLAYGROUND_SCENE_H

#include "import.h"
#include "operations.h"
#include "shapes.h"

/* The points of the shape, and the centre of the disc. */
#define MAX_HANDLES (N_POINTS + 1)

typedef enum {
    SOURCE_TEXT, /* bent along the curve */
    SOURCE_POLYGON,
    SOURCE_CURVE,
    SOURCE_IMPORT,
} SceneSource;

typedef struct {
    cairo_line_join_t join;
    cairo_line_cap_t cap;
    cairo_fill_rule_t fill_rule;
    gboolean keep_arcs;
} SceneStyle;

/* All that the user sets. */
typedef struct {
    SceneSource source;
    CpmlPair corners[N_POINTS];
    CpmlPair curve[N_POINTS];
    CpmlPair disc_center, import_disc_center;
    char *text;
    Import *import; /* or NULL */
    double import_unit;
    const Operation *operation;
    double slider;
    SceneStyle style;
} Scene;

void scene_init(Scene *scene);
void scene_clear(Scene *scene);

/* Takes the import over. */
void scene_set_import(Scene *scene, Import *import);

/* The round length, about a pixel when the shape fills the canvas, in which the slider counts. */
double scene_get_unit(const Scene *scene);

/* The operation's argument for a position of the slider. */
double scene_get_value(const Scene *scene, double slider);

/* The operation's traits, less those that can have no effect on this shape. */
unsigned scene_get_traits(const Scene *scene);

CpmlPair scene_get_disc_center(const Scene *scene);
cairo_path_t *scene_make_input(const Scene *scene, GError **error);

/* A document's outlines, if the input is only what they cover; otherwise NULL. */
cairo_path_t *scene_make_backdrop(const Scene *scene);

/* Lists the points that can be moved now, and returns how many there are. */
int scene_put_handles(Scene *scene, CpmlPair *handles[MAX_HANDLES]);

#endif
