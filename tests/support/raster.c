/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support/raster.h"

#include "path/options.h"

#include <stdlib.h>

/* In pixels: well below RASTER_NOISE, and above cairo's grid. */
#define FLATNESS 0.01

static cairo_t *start_painting(Raster *raster, const cairo_path_t *path)
{
    *raster = (Raster){{0}};
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        raster->pixels, CAIRO_FORMAT_A8, RASTER_SIZE, RASTER_SIZE, RASTER_SIZE);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    cairo_set_tolerance(cr, FLATNESS);
    cairo_append_path(cr, path);
    return cr;
}

static void finish_painting(cairo_t *cr)
{
    if (cairo_status(cr) != CAIRO_STATUS_SUCCESS)
        g_error("cairo failed: %s", cairo_status_to_string(cairo_status(cr)));
    cairo_surface_flush(cairo_get_target(cr));
    cairo_destroy(cr);
}

void raster_fill(Raster *raster, const cairo_path_t *path, cairo_fill_rule_t rule)
{
    cairo_t *cr = start_painting(raster, path);
    cairo_set_fill_rule(cr, rule);
    cairo_fill(cr);
    finish_painting(cr);
}

void raster_stroke(Raster *raster, const cairo_path_t *path, const CpmlOptions *options)
{
    cairo_t *cr = start_painting(raster, path);
    cairo_set_line_width(cr, options->line_width);
    cairo_set_line_join(cr, options->line_join);
    cairo_set_line_cap(cr, options->line_cap);
    cairo_set_miter_limit(cr, options->miter_limit);
    cairo_set_dash(cr, options->dashes, (int)options->n_dashes, options->dash_offset);
    cairo_stroke(cr);
    finish_painting(cr);
}

double raster_difference(const Raster *a, const Raster *b)
{
    int worst = 0;
    for (size_t i = 0; i < sizeof a->pixels; i++)
        worst = MAX(worst, abs(a->pixels[i] - b->pixels[i]));
    return worst / 255.0;
}

double raster_area(const Raster *raster)
{
    int sum = 0;
    for (size_t i = 0; i < sizeof raster->pixels; i++)
        sum += raster->pixels[i];
    return sum / 255.0;
}
