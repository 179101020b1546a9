/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-size
 * @title: True size
 * @short_description: The page of a drawing, and how long its unit is
 * @include: cpml-drawing.h
 *
 * All coordinates, distances and tolerances of a drawing are in one unit. A document that gives its
 * size in pixels, or not at all, leaves open how long that is: the standard says 96 pixels to the
 * inch, but some editors mean otherwise.
 */

#include "drawing/drawing.h"

#include <math.h>
#include <string.h>

#define STANDARD_DPI 96
#define ILLUSTRATOR_DPI 72
#define OLD_INKSCAPE_DPI 90

/* The first version of Inkscape that follows the standard is 0.92. */
#define FIRST_STANDARD_INKSCAPE 92

/* From a unit of 25 km to one of 25 nm, which keeps every size far from overflow. */
#define MIN_DPI 1e-6
#define MAX_DPI 1e6

/* Illustrator names itself in a comment among the first lines. */
#define HEAD_BYTES 1024

/**
 * cpml_drawing_get_mm_per_unit:
 * @drawing: a drawing
 *
 * Tells the true size of the drawing's unit, which is that of the document's outermost viewBox.
 *
 * Returns: its length in millimetres
 *
 * Since: 1.0
 */
double cpml_drawing_get_mm_per_unit(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, NAN);

    return drawing->page.unit / pixels_per("mm");
}

/**
 * cpml_drawing_put_page:
 * @drawing: a drawing
 * @page: (out caller-allocates): where to put it
 *
 * Tells where the page lies, in the drawing's units.
 *
 * Since: 1.0
 */
void cpml_drawing_put_page(const CpmlDrawing *drawing, CpmlExtents *page)
{
    g_return_if_fail(drawing != NULL && page != NULL);

    const Page *own = &drawing->page;

    *page = (CpmlExtents){TRUE,
                          {-own->origin.x / own->unit, -own->origin.y / own->unit},
                          {own->size.x / own->unit, own->size.y / own->unit}};
}

static bool is_old_inkscape(const char *version)
{
    return g_str_has_prefix(version, "0.") && g_ascii_isdigit(version[2]) &&
           g_ascii_strtoull(version + 2, NULL, 10) < FIRST_STANDARD_INKSCAPE;
}

/**
 * cpml_drawing_guess_dpi:
 * @drawing: a drawing
 *
 * Tells how many pixels to the inch the program that wrote the document is likely to mean: 72 for
 * Illustrator, 90 for Inkscape before 0.92, and otherwise 96.
 *
 * Returns: a value for cpml_drawing_set_dpi()
 *
 * Since: 1.0
 */
double cpml_drawing_guess_dpi(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, NAN);

    const char *version = node_get(drawing->page.root, "inkscape:version");

    /* Inkscape keeps the comment of a file that it saves again. */
    if (version != NULL)
        return is_old_inkscape(version) ? OLD_INKSCAPE_DPI : STANDARD_DPI;
    if (g_strstr_len(drawing->document->text->str, HEAD_BYTES, "Adobe Illustrator") != NULL)
        return ILLUSTRATOR_DPI;
    return STANDARD_DPI;
}

static bool is_physical(const char *length)
{
    const size_t n_bytes = length != NULL ? strlen(length) : 0;

    return n_bytes > UNIT_LETTERS && pixels_per(length + n_bytes - UNIT_LETTERS) > 1;
}

/* Without a viewBox the shapes are in pixels, whatever the page is in. */
static bool states_true_size(const CpmlDrawing *drawing)
{
    const Node *root = drawing->page.root;

    return (is_physical(node_get(root, "width")) || is_physical(node_get(root, "height"))) &&
           (node_get(root, "viewBox") != NULL || cpml_drawing_guess_dpi(drawing) == STANDARD_DPI);
}

/**
 * cpml_drawing_has_true_size:
 * @drawing: a drawing
 *
 * Tells whether the length of the unit is known: from a page in millimetres or another physical
 * unit, or from cpml_drawing_set_dpi(). If not, 96 pixels are taken to make an inch.
 *
 * Returns: %TRUE if it is
 *
 * Since: 1.0
 */
gboolean cpml_drawing_has_true_size(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    return drawing->dpi > 0 || states_true_size(drawing);
}

/**
 * cpml_drawing_set_dpi:
 * @drawing: a drawing
 * @dpi: how many of the document's pixels make an inch, from 1e-6 to 1e6; 25.4 if they are millimetres
 * @error: return location for an error
 *
 * Settles the true size of a document that does not state it. No coordinate changes, nor does the
 * page of an SVG that is saved. A document that does state its size keeps it, with a warning.
 *
 * Returns: %TRUE, or %FALSE with the drawing as it was
 *
 * Since: 1.0
 */
gboolean cpml_drawing_set_dpi(CpmlDrawing *drawing, double dpi, GError **error)
{
    g_return_val_if_fail(drawing != NULL, FALSE);

    Page *page = &drawing->page;

    if (!(dpi >= MIN_DPI && dpi <= MAX_DPI))
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                       "the dpi must be from " G_STRINGIFY(MIN_DPI) " to " G_STRINGIFY(MAX_DPI));
    if (states_true_size(drawing)) {
        warn(drawing->warnings, CPML_WARNING_DPI_IGNORED, NULL);
        return TRUE;
    }

    const double scale = (drawing->dpi > 0 ? drawing->dpi : STANDARD_DPI) / dpi;

    page->unit *= scale;
    page->origin = (CpmlPair){page->origin.x * scale, page->origin.y * scale};
    page->size = (CpmlPair){page->size.x * scale, page->size.y * scale};
    drawing->dpi = dpi;
    return TRUE;
}
