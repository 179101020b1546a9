/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A picture as layers of paths, which the SVG writer and the cairo writer draw alike. */

#ifndef CPML_TOOL_PICTURE_PICTURE_H
#define CPML_TOOL_PICTURE_PICTURE_H

#include "tool/job.h"

typedef struct {
    guint32 rgb;
    double fill_opacity; /* 0 for no fill */
    double line_width;   /* in pixels; 0 for no line */
} Paint;

typedef struct {
    const Path *path;
    Paint paint;
    cairo_fill_rule_t fill_rule;
} Layer;

typedef struct {
    GArray *layers;
    GPtrArray *owned;  /* the paths made for handles and marks */
    bool is_diagram;   /* made by `render`: shown at its size in pixels, on white */
    CpmlExtents view;  /* in the paths' units, with a margin */
    double pixel;      /* the side of one, in the paths' units */
    int width, height; /* in pixels */
} Picture;

/* The result alone. Both of these borrow the paths. */
void picture_init_plain(Picture *picture, const CommandJob *job, const Input *result);

/* The inputs, the result if it has a path, and the marks, an array of CpmlPair. */
void picture_init_diagram(Picture *picture, const CommandJob *job, const Input *result,
                          const GArray *marks);

void picture_clear(Picture *picture);

bool picture_append_svg(const Picture *picture, int decimals, GString *bytes, GError **error);

/* As FORMAT_PNG or FORMAT_PDF. */
bool picture_append_drawn(const Picture *picture, Format format, GString *bytes, GError **error);

#endif
