/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_TEXT_H
#define CPML_DRAWING_TEXT_H

#include "cpml-drawing-model.h"

#include <pango/pango.h>

G_BEGIN_DECLS

CPML_API cairo_path_t *cpml_text_to_path(const char *text, const char *font, double size,
                                         GError **error);
CPML_API cairo_path_t *cpml_layout_to_path(PangoLayout *layout, const CpmlOptions *options,
                                           GError **error);
CPML_API cairo_path_t *cpml_layout_bend(PangoLayout *layout, const cairo_path_t *guide,
                                        double distance, PangoAlignment alignment,
                                        const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_layout_stamp(PangoLayout *layout, const cairo_path_t *guide,
                                         double distance, PangoAlignment alignment,
                                         const CpmlOptions *options, GError **error);

G_END_DECLS

#endif
