/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "document.h"

#ifdef WITHOUT_DRAWING

const gboolean has_documents = FALSE;

static void refuse(GError **error)
{
    g_set_error_literal(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT,
                        "SVG documents need libcpml-drawing-1, which this build leaves out");
}

void document_read_text(G_GNUC_UNUSED const char *text, G_GNUC_UNUSED const CpmlOptions *options,
                        G_GNUC_UNUSED Import *import, GError **error)
{
    refuse(error);
}

void document_read_file(G_GNUC_UNUSED const char *filename,
                        G_GNUC_UNUSED const CpmlOptions *options, G_GNUC_UNUSED Import *import,
                        GError **error)
{
    refuse(error);
}

char *document_write(G_GNUC_UNUSED const cairo_path_t *path, G_GNUC_UNUSED gboolean is_filled,
                     G_GNUC_UNUSED double mm_per_unit, GError **error)
{
    refuse(error);
    return NULL;
}

#else

#include <cpml-drawing.h>

/* As shares of the shape's longer side: a thin line, and room for its longest miter. */
#define LINE_WIDTH 0.002
#define MARGIN 0.02

const gboolean has_documents = TRUE;

static void read_drawing(CpmlDrawing *drawing, const CpmlOptions *options, Import *import,
                         GError **error)
{
    import->region = cpml_drawing_to_region(drawing, options, error);
    if (import->region == NULL)
        return;
    if (import->region->num_data == 0)
        g_clear_pointer(&import->region, cpml_path_destroy);

    g_auto(GStrv) warnings = cpml_drawing_dup_warnings(drawing);

    import->outlines = cpml_drawing_to_path(drawing, options, error);
    import->mm_per_unit = cpml_drawing_get_mm_per_unit(drawing);
    if (warnings[0] != NULL)
        import->warnings = g_strjoinv("; ", warnings);
}

void document_read_text(const char *text, const CpmlOptions *options, Import *import,
                        GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    g_autoptr(CpmlDrawing) drawing = cpml_drawing_from_bytes(bytes, options, error);

    if (drawing != NULL)
        read_drawing(drawing, options, import, error);
}

void document_read_file(const char *filename, const CpmlOptions *options, Import *import,
                        GError **error)
{
    g_autoptr(CpmlDrawing) drawing = cpml_drawing_from_file(filename, options, error);

    if (drawing != NULL)
        read_drawing(drawing, options, import, error);
}

static gboolean paint_as_line(CpmlDrawing *drawing, double width, GError **error)
{
    g_autoptr(CpmlOptions) pen = cpml_options_new();

    cpml_options_set_line_width(pen, width);
    return cpml_drawing_set_fill(drawing, 0, NULL, 1, error) &&
           cpml_drawing_set_stroke(drawing, 0, "black", 1, error) &&
           cpml_drawing_set_pen(drawing, 0, pen, error);
}

char *document_write(const cairo_path_t *path, gboolean is_filled, double mm_per_unit,
                     GError **error)
{
    CpmlExtents box;

    if (!cpml_path_put_extents(path, &box, error))
        return NULL;

    /* The unit of a new drawing is the millimetre. */
    cairo_matrix_t to_page;
    const double side = box.is_defined ? MAX(box.size.x, box.size.y) : 0;
    const double margin = MARGIN * side;
    const double width = (box.size.x + 2 * margin) * mm_per_unit;
    const double height = (box.size.y + 2 * margin) * mm_per_unit;

    /* These are the limits of cpml_drawing_new(). */
    if (side == 0 || MIN(width, height) < 1e-15 || MAX(width, height) > 1e15) {
        g_set_error_literal(error, CPML_ERROR, CPML_ERROR_INVALID_PATH,
                            "the result is too small or too large for a page");
        return NULL;
    }

    g_autoptr(CpmlDrawing) drawing = cpml_drawing_new(width, height);
    g_autoptr(CpmlOptions) options = cpml_options_new();

    cpml_options_set_keep_arcs(options, TRUE);
    cairo_matrix_init_scale(&to_page, mm_per_unit, mm_per_unit);
    cairo_matrix_translate(&to_page, margin - box.org.x, margin - box.org.y);
    if (!cpml_drawing_add(drawing, path, NULL, NULL, error) ||
        (!is_filled && !paint_as_line(drawing, LINE_WIDTH * side, error)) ||
        !cpml_drawing_transform(drawing, &to_page, options, error))
        return NULL;
    return cpml_drawing_to_svg(drawing, -1, error);
}

#endif
