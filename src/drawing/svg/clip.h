/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Clips, and what is left of a shape within them. */

#ifndef CPML_DRAWING_SVG_CLIP_H
#define CPML_DRAWING_SVG_CLIP_H

#include "drawing/element.h"

/* A region in working units. Threads may cut by one at the same time. */
typedef struct Clip Clip;

/* The union of what the elements fill. The tolerance, here and below, is automatic if it is 0. */
Clip *clip_new(const Call *call, const Drawing *fills, double tolerance, GError **error);
Clip *clip_ref(Clip *clip);
void clip_unref(Clip *clip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Clip, clip_unref)

/* The clips that apply to a shape, from the innermost outwards. */
struct Clips {
    Clip *clip;
    double overhang; /* a shape that sticks out by only this share of the clip's size stays whole */
    const Clips *outer;
};

/* Whether anything in the box may show. */
bool clips_may_show(const Clips *clips, Box box);

/* What is left of an element as a line, and as a fill. Each is NULL if its clips take nothing of it.
 * `work` grows by the path data that was cut, or cut with. */
typedef struct {
    Path *line, *fill;
} Remains;

bool clips_cut(const Call *call, const Element *element, double tolerance, Remains *remains,
               size_t *work, GError **error);
void remains_clear(Remains *remains);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Remains, remains_clear)

#endif
