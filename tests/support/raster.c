/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support/raster.h"

#include "path/options.h"

#include <stdlib.h>

/* In pixels: well below RASTER_NOISE, and above cairo's grid. */
#define FLATNESS 0.01

/* cairo misjudges a pixel in which edges cross, so each of ours is the mean of four of its own. */
#define ZOOM 2

static cairo_t *start_painting(const cairo_path_t *path)
{
    cairo_surface_t *surface =
        cairo_image_surface_create(CAIRO_FORMAT_A8, ZOOM * RASTER_SIZE, ZOOM * RASTER_SIZE);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_scale(cr, ZOOM, ZOOM);
    cairo_set_tolerance(cr, FLATNESS);
    cairo_append_path(cr, path);
    return cr;
}

static void finish_painting(cairo_t *cr, Raster *raster)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    if (cairo_status(cr) != CAIRO_STATUS_SUCCESS)
        g_error("cairo failed: %s", cairo_status_to_string(cairo_status(cr)));
    cairo_surface_flush(surface);

    const size_t stride = (size_t)cairo_image_surface_get_stride(surface);
    for (size_t y = 0; y < RASTER_SIZE; y++) {
        const unsigned char *fine = cairo_image_surface_get_data(surface) + ZOOM * y * stride;
        for (size_t x = 0; x < RASTER_SIZE; x++, fine += ZOOM)
            raster->pixels[y * RASTER_SIZE + x] =
                (unsigned char)((fine[0] + fine[1] + fine[stride] + fine[stride + 1] + 2) / 4);
    }
    cairo_destroy(cr);
}

void raster_fill(Raster *raster, const cairo_path_t *path, cairo_fill_rule_t rule)
{
    cairo_t *cr = start_painting(path);
    cairo_set_fill_rule(cr, rule);
    cairo_fill(cr);
    finish_painting(cr, raster);
}

void raster_stroke(Raster *raster, const cairo_path_t *path, const CpmlOptions *options)
{
    cairo_t *cr = start_painting(path);

    /* cairo has a separate stroker for paths along the axes, which gets short lines wrong. A
     * slanted line far out of sight keeps it away. */
    cairo_move_to(cr, -10 * RASTER_SIZE, -10 * RASTER_SIZE);
    cairo_rel_line_to(cr, 1, 1);

    cairo_set_line_width(cr, options->line_width);
    cairo_set_line_join(cr, options->line_join);
    cairo_set_line_cap(cr, options->line_cap);
    cairo_set_miter_limit(cr, options->miter_limit);
    cairo_set_dash(cr, options->dashes, (int)options->n_dashes, options->dash_offset);
    cairo_stroke(cr);
    finish_painting(cr, raster);
}

double raster_difference(const Raster *a, const Raster *b)
{
    int worst = 0;
    for (size_t i = 0; i < sizeof a->pixels; i++)
        worst = MAX(worst, abs(a->pixels[i] - b->pixels[i]));
    return worst / 255.0;
}
