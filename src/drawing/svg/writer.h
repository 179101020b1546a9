/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Elements as a flat list of paths. */

#ifndef CPML_DRAWING_SVG_WRITER_H
#define CPML_DRAWING_SVG_WRITER_H

#include "drawing/drawing.h"

/* Those that are not the document's, if there are any, as a group for the end of its root. */
bool append_added_elements(const CpmlDrawing *drawing, int decimals, GString *svg, GError **error);

#endif
