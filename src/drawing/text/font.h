/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding the font that was asked for, and no other in its place. */

#ifndef CPML_DRAWING_TEXT_FONT_H
#define CPML_DRAWING_TEXT_FONT_H

#include <pango/pangocairo.h>
#include <stdbool.h>

/* In pixels. In Pango's units this is 256,000, the least common multiple of the usual 1000 and 2048
 * units to the em, so that advances and kerning are not rounded. */
#define SHAPING_SIZE 250

typedef struct {
    /* Empty, with the font at SHAPING_SIZE. It is NULL for a font that Pango cannot read. */
    PangoLayout *layout;
    cairo_scaled_font_t *first; /* the font that is tried first, at the same size */
} Font;

/* `name` is as for cpml_text_to_path(). The font must start as zeros. */
bool find_font(const char *name, Font *font, GError **error);

void font_clear(Font *font);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Font, font_clear)

#endif
