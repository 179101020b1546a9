/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* An SVG picture whose shapes are written by cpml_path_to_svg(), so that it needs no font and no
 * cairo surface. Any failure ends the program: a manual must not show a wrong picture. */

#ifndef CPML_FIGURES_CANVAS_H
#define CPML_FIGURES_CANVAS_H

#include <cpml.h>

enum {
    FIGURE_WIDTH = 360,
    FIGURE_HEIGHT = 150
};

typedef enum {
    INPUT_LINE,
    INPUT_FILL,
    RESULT_LINE,
    RESULT_FILL,
    SECOND_LINE,
    GUIDE_LINE
} Style;

typedef struct {
    GString *svg;
    GPtrArray *paths;     /* freed with the canvas */
    CpmlOptions *options; /* the defaults, for a figure to change */
    GError *error;        /* for the calls whose results go to keep() and require() */
} Canvas;

/* A list of figures ends with one whose symbol is NULL. */
typedef struct {
    const char *symbol; /* the function in whose entry it appears */
    void (*draw)(Canvas *c);
    const char *caption; /* DocBook text */
} Figure;

extern const Figure line_figures[], region_figures[], query_figures[], curve_figures[],
    editing_figures[];
void draw_overview(Canvas *c); /* twice as wide as a figure */

void canvas_init(Canvas *c, int width);
void canvas_save_and_clear(Canvas *c, const char *file);

_Noreturn void fail(const Canvas *c);

static inline void require(const Canvas *c, gboolean succeeded)
{
    if (!succeeded || c->error != NULL)
        fail(c);
}

cairo_path_t *keep(Canvas *c, cairo_path_t *path);
cairo_path_t *parse(Canvas *c, const char *data);
cairo_path_t *moved(Canvas *c, const cairo_path_t *path, double dx, double dy);
cairo_path_t *polyline(Canvas *c, const CpmlPair *points, size_t n_points, gboolean is_closed);

void draw(Canvas *c, const cairo_path_t *path, Style style);
void draw_line(Canvas *c, CpmlPair from, CpmlPair to, Style style);
void draw_dot(Canvas *c, CpmlPair point);
void draw_vertices(Canvas *c, const cairo_path_t *path);
void draw_label(Canvas *c, double x, double y, const char *text);

/* Shapes that several figures use. */
cairo_path_t *wave(Canvas *c);
cairo_path_t *plate(Canvas *c);
cairo_path_t *lettering(Canvas *c);
cairo_path_t *hatching(Canvas *c);

#endif
