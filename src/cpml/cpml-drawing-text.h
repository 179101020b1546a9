/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_TEXT_H
#define CPML_DRAWING_TEXT_H

#include "cpml-drawing-model.h"

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_text_to_path(const char *text, const char *font, double size,
                                         GError **error);

G_END_DECLS

#endif
