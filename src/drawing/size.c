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
#include "drawing/dxf/read/reader.h"
#include "drawing/dxf/units.h"
#include "drawing/indexed-path.h"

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

/* Round a drawing that has no page of its own. */
#define MARGIN_MM 1

/* Far more than a width is rounded by on its way through pixels. */
#define SAME_WIDTH 1e-12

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

bool drawing_page_holds(const CpmlDrawing *drawing, Box box)
{
    const CpmlExtents page = page_extents(&drawing->page);

    return holds_to_rounding(box_from_extents(&page), box);
}

CpmlExtents drawing_page_round_all(const CpmlDrawing *drawing)
{
    const CpmlExtents page = page_extents(&drawing->page);
    Box beyond = box_empty();

    if (!page_has_edges(&drawing->page)) {
        const Box all =
            drawing->elements->len > 0 ? drawing_box(drawing->elements) : box_from_extents(&page);

        return extents_from_box(
            box_inflate(all, MARGIN_MM / cpml_drawing_get_mm_per_unit(drawing)));
    }
    for (guint i = 0; i < drawing->elements->len; i++) {
        const Element *element = drawing_at(drawing->elements, i);
        const Box box = box_of_path(element->path);
        const double width = element->finish.stroke != NULL ? element->finish.pen.width : 0;

        if (!drawing_page_holds(drawing, box))
            beyond = box_union(
                beyond,
                box_inflate(box,
                            fmax(width, HAIRLINE_MM / cpml_drawing_get_mm_per_unit(drawing)) / 2));
    }
    return box_is_empty(beyond) ? page
                                : extents_from_box(box_union(beyond, box_from_extents(&page)));
}

/**
 * cpml_drawing_put_page:
 * @drawing: a drawing
 * @page: (out caller-allocates): where to put it
 *
 * Tells where the page lies, in the drawing's units. DXF has none, so there it is what the elements
 * now take, with a margin of 1 mm.
 *
 * Since: 1.0
 */
void cpml_drawing_put_page(const CpmlDrawing *drawing, CpmlExtents *page)
{
    g_return_if_fail(drawing != NULL && page != NULL);

    *page = page_has_edges(&drawing->page) ? page_extents(&drawing->page)
                                           : drawing_page_round_all(drawing);
}

static bool is_old_inkscape(const char *version)
{
    return g_str_has_prefix(version, "0.") && g_ascii_isdigit(version[2]) &&
           g_ascii_strtoull(version + 2, NULL, 10) < FIRST_STANDARD_INKSCAPE;
}

/* Its "Export As" leaves no comment, but has its own ways: the name of the first layer on the root, and
 * classes that are numbered. */
static bool is_from_illustrator(const Document *document)
{
    const Tree *tree = document->tree;

    if (g_strstr_len(document->text->str, HEAD_BYTES, "Adobe Illustrator") != NULL ||
        node_get(tree->root, "data-name") != NULL ||
        g_strcmp0(node_get(tree->root, "id"), "Layer_1") == 0)
        return true;
    for (guint i = 0; i < tree->nodes->len; i++) {
        const Node *node = tree->nodes->pdata[i];

        if (node->sheet != NULL &&
            g_regex_match_simple("\\.(cls-1|st0)\\s*[{,]", node->sheet->str, G_REGEX_RAW, 0))
            return true;
    }
    return false;
}

/**
 * cpml_drawing_guess_dpi:
 * @drawing: a drawing
 *
 * Tells how many pixels to the inch the program that wrote the document is likely to mean: 72 for
 * Illustrator, 90 for Inkscape before 0.92, and otherwise 96. For DXF it is what the file's unit
 * comes to, and 25.4 if it states none.
 *
 * Returns: a value for cpml_drawing_set_dpi()
 *
 * Since: 1.0
 */
double cpml_drawing_guess_dpi(const CpmlDrawing *drawing)
{
    g_return_val_if_fail(drawing != NULL, NAN);

    if (!page_has_edges(&drawing->page))
        return pixels_per("in") / pixels_per("mm") / dxf_source_unit(&drawing->document->dxf);

    const char *version = node_get(drawing->page.root, "inkscape:version");

    /* Inkscape keeps the comment of a file that it saves again. */
    if (version != NULL)
        return is_old_inkscape(version) ? OLD_INKSCAPE_DPI : STANDARD_DPI;
    return is_from_illustrator(drawing->document) ? ILLUSTRATOR_DPI : STANDARD_DPI;
}

static bool is_physical(const char *length)
{
    const size_t n_bytes = length != NULL ? strlen(length) : 0;

    return n_bytes > UNIT_LETTERS && pixels_per(length + n_bytes - UNIT_LETTERS) > 1;
}

/* Without a viewBox the shapes are in pixels, whatever the page is in. */
static bool states_true_size(const CpmlDrawing *drawing)
{
    const Page *page = &drawing->page;

    if (!page_has_edges(page))
        return drawing->document->dxf.unit != DXF_NO_UNIT;
    return (is_physical(page->sides[0].text) || is_physical(page->sides[1].text)) &&
           (node_get(page->root, "viewBox") != NULL ||
            cpml_drawing_guess_dpi(drawing) == STANDARD_DPI);
}

/* The lines that still have the pen which reading gave them stay as wide in millimetres. */
static void set_unit_of_dxf(CpmlDrawing *drawing, double dpi)
{
    const double old = HAIRLINE_MM / cpml_drawing_get_mm_per_unit(drawing);

    drawing->page.unit = pixels_per("in") / dpi;
    for (guint i = 0; i < drawing->elements->len; i++) {
        Pen *pen = &drawing_at(drawing->elements, i)->finish.pen;

        if (fabs(pen->width - old) <= SAME_WIDTH * old)
            pen->width = HAIRLINE_MM / cpml_drawing_get_mm_per_unit(drawing);
    }
    drawing->dpi = dpi;
    warning_withdraw(drawing->warnings, CPML_WARNING_NO_UNIT);
}

/**
 * cpml_drawing_has_true_size:
 * @drawing: a drawing
 *
 * Tells whether the length of the unit is known: from a page in millimetres or another physical
 * unit, from the header of a DXF file, or from cpml_drawing_set_dpi(). If not, 96 pixels are taken to
 * make an inch, and the unit of DXF to be a millimetre.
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
 * A DXF file takes the value whatever it states, since CAD programs often state the unit of their
 * template: 1 makes its unit an inch, and 25.4 a millimetre.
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
    if (!page_has_edges(page)) {
        set_unit_of_dxf(drawing, dpi);
        return TRUE;
    }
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
