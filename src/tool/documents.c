/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "tool/documents.h"

#include "tool/warning.h"

/* Round path data, so that a line at its edge is whole on the page. */
#define MARGIN_MM 1

/* SVG's, so that none need be written. */
#define HAIRLINE_MITER_LIMIT 4

void draw_as_line(CpmlDrawing *drawing, guint i)
{
    double opacity = 1;
    const char *fill = cpml_drawing_get_fill(drawing, i, &opacity);

    if (cpml_drawing_get_stroke(drawing, i, NULL) == NULL) {
        g_autoptr(CpmlOptions) pen = cpml_options_new();

        cpml_options_set_line_width(pen, HAIRLINE_MM / cpml_drawing_get_mm_per_unit(drawing));
        cpml_options_set_miter_limit(pen, HAIRLINE_MITER_LIMIT);
        cpml_drawing_set_pen(drawing, i, pen, NULL);
        cpml_drawing_set_stroke(drawing, i, fill, opacity, NULL);
    }
    cpml_drawing_set_fill(drawing, i, NULL, 1, NULL);
}

CpmlDrawing *page_round(const Path *path, double reach, GError **error)
{
    const double margin = MARGIN_MM * pixels_per("mm") + reach;
    CpmlExtents extents = {0};

    if (!cpml_path_put_extents(path, &extents, error))
        return NULL;

    const double box[] = {extents.org.x - margin, extents.org.y - margin,
                          extents.size.x + 2 * margin, extents.size.y + 2 * margin};
    GString *svg = g_string_new("<svg");

    append_attribute(svg, "viewBox", box, G_N_ELEMENTS(box));

    g_autoptr(GBytes) bytes = g_string_free_to_bytes(g_string_append(svg, "/>"));
    g_autoptr(CpmlDrawing) page = cpml_drawing_from_bytes(bytes, NULL, error);

    return page != NULL && cpml_drawing_set_dpi(page, pixels_per("in"), error)
               ? g_steal_pointer(&page)
               : NULL;
}

CpmlDrawing *drawing_of_path(const CpmlDrawing *page, const Path *path, bool is_filled,
                             GError **error)
{
    g_autoptr(CpmlDrawing) drawing = cpml_drawing_copy_page(page);

    if (!cpml_drawing_add(drawing, path, NULL, NULL, error))
        return NULL;
    if (!is_filled && cpml_drawing_get_n_elements(drawing) > 0)
        draw_as_line(drawing, 0);
    return g_steal_pointer(&drawing);
}

bool append_document(const CpmlDrawing *drawing, bool is_kept, int decimals, GString *bytes,
                     GError **error)
{
    g_auto(GStrv) layers = cpml_drawing_dup_layers(drawing);
    g_autofree char *svg = is_kept ? cpml_drawing_to_svg_in_place(drawing, decimals, error)
                                   : cpml_drawing_to_svg(drawing, decimals, error);

    if (svg == NULL)
        return false;
    if (!is_kept && layers[0] != NULL)
        add_warning("lost the layers (--keep-document keeps them)");
    g_string_append(bytes, svg);
    return true;
}

static bool append_export(const CpmlDrawing *drawing, const CommandJob *job, GString *bytes,
                          GError **error)
{
    g_autoptr(GBytes) file = job->settings->format == FORMAT_DXF
                                 ? cpml_drawing_to_dxf(drawing, job->options, error)
                                 : cpml_drawing_to_pdf(drawing, error);

    if (file != NULL)
        g_string_append_len(bytes, g_bytes_get_data(file, NULL), (gssize)g_bytes_get_size(file));
    return file != NULL;
}

bool append_for_machine(const CommandJob *job, const Input *result, GString *bytes, GError **error)
{
    if (result->drawing != NULL)
        return append_export(result->drawing, job, bytes, error);

    g_autoptr(CpmlDrawing) page = page_round(result->path, 0, error);
    g_autoptr(CpmlDrawing) drawing =
        page != NULL
            ? drawing_of_path(page, result->path, result->is_filled || job->settings->fill, error)
            : NULL;

    return drawing != NULL && append_export(drawing, job, bytes, error);
}
