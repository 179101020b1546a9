/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A drawing as a PDF of its true size. */

#include "drawing/render.h"

#include <cairo-pdf.h>

#define POINTS_PER_MM (72 / 25.4)

/* In points. cairo rounds to this, so arcs gain nothing from being drawn closer. */
#define CAIRO_GRID (1.0 / 256)

/* In points: 1 km, a third of what cairo's coordinates hold. */
#define MAX_SIDE (1e6 * POINTS_PER_MM)

/* In points: 0.025 mm. The drivers of lasers cut what is no wider than a thousandth of an inch. */
#define PDF_HAIRLINE (0.025 * POINTS_PER_MM)

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned int length)
{
    g_string_append_len(bytes, (const char *)data, (gssize)length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_status_t draw(const CpmlDrawing *drawing, const CpmlExtents *page, double scale,
                           GString *bytes)
{
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        append_bytes, bytes, page->size.x * scale, page->size.y * scale);
    cairo_t *cr = cairo_create(surface);

    cairo_set_tolerance(cr, CAIRO_GRID);
    cairo_scale(cr, scale, scale);
    cairo_translate(cr, -page->org.x, -page->org.y);
    paint_elements(cr, drawing->elements, PDF_HAIRLINE / scale);

    cairo_status_t status = cairo_status(cr);

    cairo_destroy(cr);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return status;
}

static bool check_page(const CpmlExtents *page, double scale, GError **error)
{
    if (!(MIN(page->size.x, page->size.y) * scale >= CAIRO_GRID))
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                       "a PDF needs a page that has a width and a height");
    if (MAX(page->size.x, page->size.y) * scale > MAX_SIDE)
        return fail_as(error, CPML_ERROR_TOO_LARGE, "a PDF's page cannot be longer than 1 km");
    return true;
}

/**
 * cpml_drawing_to_pdf:
 * @drawing: a drawing
 * @error: return location for an error
 *
 * Paints a drawing, as cpml_drawing_to_cairo() does, on one PDF page of its true size. cairo rounds
 * points to 1/256 pt, which is 0.0014 mm. A page with no area, or longer than 1 km, is an error.
 *
 * So that a cutter gets every line, the page grows to hold what sticks out of it, and a stroke of width 0
 * is drawn 0.025 mm wide.
 *
 * Returns: (transfer full): the file, or %NULL on an error
 *
 * Since: 1.0
 */
GBytes *cpml_drawing_to_pdf(const CpmlDrawing *drawing, GError **error)
{
    g_return_val_if_fail(drawing != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    const double scale = cpml_drawing_get_mm_per_unit(drawing) * POINTS_PER_MM;
    const CpmlExtents page = drawing_page_round_all(drawing);

    if (!check_page(&page, scale, error))
        return NULL;

    g_autoptr(GString) bytes = g_string_new(NULL);
    const cairo_status_t status = draw(drawing, &page, scale, bytes);

    if (status == CAIRO_STATUS_SUCCESS)
        return g_string_free_to_bytes(g_steal_pointer(&bytes));
    fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "cannot draw the PDF: %s",
            cairo_status_to_string(status));
    return NULL;
}
