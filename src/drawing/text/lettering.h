/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The outlines of glyphs, placed in doubles and grouped in clusters. */

#ifndef CPML_DRAWING_TEXT_LETTERING_H
#define CPML_DRAWING_TEXT_LETTERING_H

#include <cpml.h>
#include <pango/pangocairo.h>
#include <stdbool.h>

/* FreeType rounds outlines to 1/64 and cairo to 1/256, so glyphs are taken large, one at a time.
 * At this size a unit of a font with 1000 or 2048 to the em is a whole number of 64ths and a
 * multiple of 6, which keeps midpoints and quadratics exact as cubics. FreeType's advances are
 * 16.16 in a long, so where that is short, half the size must do. */
#define OUTLINE_SIZE (GLIB_SIZEOF_LONG > 4 ? 24000 : 12000)

/* Glyphs that a reader takes for one letter. */
typedef struct {
    guint first, end;   /* in the lettering's data */
    double left, right; /* where the pen was before and after it */
    guint letter;       /* the byte of the text at which it starts */
} Cluster;

typedef struct {
    GArray *data;       /* of cairo_path_data_t */
    GArray *clusters;   /* of Cluster, in the order of the data */
    GHashTable *fonts;  /* from a cairo_scaled_font_t to its outlines so far */
    double scale;       /* the result's units in one of cairo's */
    bool is_oriented;   /* whether each glyph is turned to have a positive area */
    bool skips_missing; /* whether a glyph that is not to be had is no error */

    const char *text; /* that the runs come from */
    GArray *letters;  /* of guint: for each byte of the text, the first of its grapheme */
} Lettering;

void lettering_init(Lettering *lettering, double scale, bool is_oriented);
void lettering_clear(Lettering *lettering);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lettering, lettering_clear)

/* Names the layout that the next runs are from. */
void lettering_start_layout(Lettering *lettering, PangoLayout *layout);

/* The pen is in cairo's units, and moves to the end of the run. */
bool lettering_add_run(Lettering *lettering, const PangoGlyphItem *run, CpmlPair *pen,
                       GError **error);

/* Adds the font's glyph for a character, unshaped. */
bool lettering_add_character(Lettering *lettering, cairo_scaled_font_t *font, gunichar character,
                             CpmlPair *pen, GError **error);

/* Borrows the data. */
cairo_path_t lettering_view(const Lettering *lettering);

/* The face at a size, with no hinting. `model` gives the variations, and may be NULL. */
cairo_scaled_font_t *unhinted_font_new(cairo_font_face_t *face, const cairo_matrix_t *matrix,
                                       cairo_scaled_font_t *model);

/* A context that neither hints nor rounds to pixels. */
PangoContext *unhinted_context_new(PangoFontMap *map);

#endif
