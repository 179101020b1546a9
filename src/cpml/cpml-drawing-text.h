/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_TEXT_H
#define CPML_DRAWING_TEXT_H

#include "cpml-drawing-model.h"

#include <pango/pango.h>

G_BEGIN_DECLS

/**
 * CpmlLayoutFlags:
 * @CPML_LAYOUT_DEFAULT: the text is laid out again, so that it has the same shape at any size
 * @CPML_LAYOUT_AS_SHOWN: the layout's own lines and glyph positions are kept, so that the outlines lie
 *   where pango_cairo_show_layout() paints; the glyphs themselves are still not hinted
 * @CPML_LAYOUT_SKIP_MISSING: a character with no glyph, or with no outline, leaves its place empty and is
 *   no error
 * @CPML_LAYOUT_UPRIGHT: text that would end to the left of its start is turned half round, onto the same
 *   stretch of its guide
 *
 * How a layout becomes a path.
 *
 * Since: 1.1
 */
typedef enum {
    CPML_LAYOUT_DEFAULT = 0,
    CPML_LAYOUT_AS_SHOWN = 1 << 0,
    CPML_LAYOUT_SKIP_MISSING = 1 << 1,
    CPML_LAYOUT_UPRIGHT = 1 << 2
} CpmlLayoutFlags;

CPML_API cairo_path_t *cpml_text_to_path(const char *text, const char *font, double size,
                                         GError **error);
CPML_API cairo_path_t *cpml_layout_to_path(PangoLayout *layout, const CpmlOptions *options,
                                           GError **error);
CPML_API cairo_path_t *cpml_layout_to_path_full(PangoLayout *layout, CpmlLayoutFlags flags,
                                                const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_layout_bend(PangoLayout *layout, const cairo_path_t *guide,
                                        double distance, PangoAlignment alignment,
                                        const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_layout_bend_full(PangoLayout *layout, const cairo_path_t *guide,
                                             double distance, PangoAlignment alignment,
                                             CpmlLayoutFlags flags, const CpmlOptions *options,
                                             GError **error);
CPML_API cairo_path_t *cpml_layout_stamp(PangoLayout *layout, const cairo_path_t *guide,
                                         double distance, PangoAlignment alignment,
                                         const CpmlOptions *options, GError **error);
CPML_API cairo_path_t *cpml_layout_stamp_full(PangoLayout *layout, const cairo_path_t *guide,
                                              double distance, PangoAlignment alignment,
                                              CpmlLayoutFlags flags, const CpmlOptions *options,
                                              GError **error);

G_END_DECLS

#endif
