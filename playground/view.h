/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_VIEW_H
#define PLAYGROUND_VIEW_H

#include <cpml.h>

/* Where the scene lies on the canvas. */
typedef struct {
    CpmlPair origin;     /* the point of the scene at the top left corner */
    double scale;        /* pixels to a unit of the scene */
    double fitted_scale; /* the middle of the range of zoom */
} View;

CpmlPair view_to_pixels(const View *view, const CpmlPair *point);
CpmlPair view_to_scene(const View *view, const CpmlPair *pixel);
void view_apply(const View *view, cairo_t *cr);

void view_fit(View *view, const CpmlExtents *box, int width, int height);

/* What is at the pixel stays there. */
void view_zoom(View *view, double factor, const CpmlPair *pixel);

/* Moves the picture by so many pixels. */
void view_pan(View *view, double dx, double dy);

#endif
