/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Path data as a document, and documents as output. */

#ifndef CPML_TOOL_DOCUMENTS_H
#define CPML_TOOL_DOCUMENTS_H

#include "tool/job.h"

/* Gives an element no fill, and a thin pen in the fill's colour if it had no stroke. */
void draw_as_line(CpmlDrawing *drawing, guint i);

/* An empty page whose unit is the pixel, with a margin round all within reach of the path. */
CpmlDrawing *page_round(const Path *path, double reach, GError **error);

/* A black shape or line on a copy of the page. */
CpmlDrawing *drawing_of_path(const CpmlDrawing *page, const Path *path, bool is_filled,
                             GError **error);

/* As SVG, in place or flat. */
bool append_document(const CpmlDrawing *drawing, bool is_kept, int decimals, GString *bytes,
                     GError **error);

/* As DXF or as PDF at true size. The result may be path data. */
bool append_for_machine(const CommandJob *job, const Input *result, GString *bytes, GError **error);

#endif
