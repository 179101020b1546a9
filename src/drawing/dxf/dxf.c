/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-export
 * @title: DXF and PDF
 * @short_description: A drawing at its true size, for CAD, cutters and printers
 * @include: cpml-drawing.h
 *
 * Both formats take the size from cpml_drawing_get_mm_per_unit(). They hold the drawing's elements,
 * and nothing that reading skipped, such as text and images.
 */

#include "drawing/drawing.h"
#include "drawing/dxf/file.h"
#include "drawing/dxf/units.h"
#include "drawing/svg/css/colour.h"

/* A DXF file keeps its unit, or its lack of one. */
static int unit_of_sheet(const CpmlDrawing *drawing)
{
    const int own = dxf_unit_of(cpml_drawing_get_mm_per_unit(drawing));

    if (page_has_edges(&drawing->page) || own == DXF_NO_UNIT)
        return DXF_MILLIMETRES;
    return cpml_drawing_has_true_size(drawing) ? own : DXF_NO_UNIT;
}

/* From the page's bottom left corner, with y up. */
static cairo_matrix_t matrix_to_sheet(const CpmlDrawing *drawing)
{
    const double mm = cpml_drawing_get_mm_per_unit(drawing);
    const CpmlExtents page = page_extents(&drawing->page);

    if (!page_has_edges(&drawing->page) && dxf_unit_of(mm) != DXF_NO_UNIT)
        return (cairo_matrix_t){.xx = 1, .yy = -1};
    return (cairo_matrix_t){mm, 0, 0, -mm, -page.org.x * mm, (page.org.y + page.size.y) * mm};
}

/* Cutters tell jobs apart by the index, so one that was read stays as long as its colour does. */
static DxfColour colour_of(const Element *element)
{
    const char *name = element_colour(element);
    guint32 rgb = 0;
    double alpha = 1;

    if (name != NULL)
        colour_parse(name, &rgb, &alpha);
    return element->dxf_colour.index > 0 && element->dxf_colour.rgb == rgb ? element->dxf_colour
                                                                           : dxf_colour_like(rgb);
}

static bool add_element(const Call *call, DxfFile *file, const Element *element,
                        const cairo_matrix_t *matrix, GError **error)
{
    g_autoptr(Path) arcs = cpml_path_to_arcs(element->path, call->options, error);
    g_autoptr(Path) placed =
        arcs != NULL ? cpml_path_transform(arcs, matrix, call->exact, error) : NULL;

    if (placed == NULL)
        return element_blame(element, error);
    dxf_file_add(file, placed, element->layer, colour_of(element), element->finish.stroke == NULL);
    return true;
}

/**
 * cpml_drawing_to_dxf:
 * @drawing: a drawing
 * @options: (nullable): the tolerance, in the drawing's units
 * @error: return location for an error
 *
 * Writes a DXF file in the format of AutoCAD 2007, in millimetres from the page's bottom left corner
 * and with y up. Each subpath is one LWPOLYLINE. Arcs stay true arcs, and curves become arcs within
 * the tolerance. A polyline has the colour of its element's stroke, or else of its fill; widths,
 * dashes and fills are not written. The subpaths of a shape without a stroke are closed, as its fill is.
 *
 * A drawing that was read from DXF keeps its unit, its coordinates, the colours of its layers, and the
 * numbers of its colours.
 *
 * Layers keep their names, and an element in none is in layer "0". A character that DXF forbids
 * becomes an underscore, a name is cut at about 240 bytes, and names that would then be equal, or
 * differ only in case, get a number.
 *
 * Returns: (transfer full): the file, or %NULL on an error
 *
 * Since: 1.0
 */
GBytes *cpml_drawing_to_dxf(const CpmlDrawing *drawing, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(drawing != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_autoptr(Call) call = call_new(options);
    const cairo_matrix_t matrix = matrix_to_sheet(drawing);
    g_auto(DxfFile) file = {0};

    dxf_file_init(&file, unit_of_sheet(drawing), drawing->document->dxf.layers);
    for (guint i = 0; i < drawing->elements->len; i++)
        if (!call_enter_item(call, (ProgressStage){0, 1}, i, drawing->elements->len, error) ||
            !add_element(call, &file, drawing_at(drawing->elements, i), &matrix, error)) {
            drawing_restate_too_fine(drawing, call, error);
            return NULL;
        }
    return dxf_file_finish(&file);
}
