/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A drawing as an SVG document on the page that it came from. */

#ifndef CPML_TOOL_SVG_WRITER_H
#define CPML_TOOL_SVG_WRITER_H

#include "tool/drawing.h"
#include "tool/svg/page.h"

bool append_document(const Drawing *drawing, const Page *page, int decimals, GString *svg,
                     GError **error);

#endif
