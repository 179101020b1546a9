/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "view.h"

/* The share of the canvas that a fitted shape takes; the rest is room for it to grow. */
#define FITTED_SHARE 0.85

/* Relative to the fitted view. cairo's coordinates end at 2^23 pixels, or 2000 large canvases. */
#define MAX_ZOOM 1000
#define MIN_ZOOM 0.05

/* cairo squares the scale, which must not overflow. */
#define MAX_FITTED_SCALE 1e100

CpmlPair view_to_pixels(const View *view, const CpmlPair *point)
{
    return (CpmlPair){(point->x - view->origin.x) * view->scale,
                      (point->y - view->origin.y) * view->scale};
}

CpmlPair view_to_scene(const View *view, const CpmlPair *pixel)
{
    return (CpmlPair){view->origin.x + pixel->x / view->scale,
                      view->origin.y + pixel->y / view->scale};
}

void view_apply(const View *view, cairo_t *cr)
{
    cairo_scale(cr, view->scale, view->scale);
    cairo_translate(cr, -view->origin.x, -view->origin.y);
}

void view_fit(View *view, const CpmlExtents *box, int width, int height)
{
    if (!box->is_defined || width <= 0 || height <= 0)
        return;

    const double units_per_pixel = MAX(box->size.x / width, box->size.y / height);

    /* A single point has no size to fit, and is only centred. */
    if (units_per_pixel > 0)
        view->scale = view->fitted_scale = MIN(FITTED_SHARE / units_per_pixel, MAX_FITTED_SCALE);
    view->origin = (CpmlPair){box->org.x + box->size.x / 2, box->org.y + box->size.y / 2};
    view_pan(view, width / 2.0, height / 2.0);
}

void view_zoom(View *view, double factor, const CpmlPair *pixel)
{
    view->origin = view_to_scene(view, pixel);
    view->scale =
        CLAMP(view->scale * factor, MIN_ZOOM * view->fitted_scale, MAX_ZOOM * view->fitted_scale);
    view_pan(view, pixel->x, pixel->y);
}

void view_pan(View *view, double dx, double dy)
{
    view->origin.x -= dx / view->scale;
    view->origin.y -= dy / view->scale;
}
