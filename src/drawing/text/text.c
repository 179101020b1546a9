/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-text
 * @title: Text
 * @short_description: The outlines of text, straight or along a guide
 * @include: cpml-drawing.h
 *
 * cpml_text_to_path() sets plain text in one font. For markup, wrapping and alignment, make a
 * #PangoLayout and give it to cpml_layout_to_path(), cpml_layout_bend() or cpml_layout_stamp().
 * All outlines are unhinted, and have the same shape at any size.
 */

#include "cpml-drawing.h"
#include "drawing/text/font.h"
#include "drawing/text/lettering.h"

#include <math.h>

#define DEFAULT_FONT "sans-serif"

/* The runs are walked here, in doubles, since a long line overflows Pango's own positions. */
static bool add_shaped(Lettering *lettering, PangoLayout *layout, const char *text, CpmlPair pen,
                       GError **error)
{
    pango_layout_set_text(layout, text, -1);
    lettering_start_layout(lettering, layout);
    for (const GSList *link = pango_layout_get_line_readonly(layout, 0)->runs; link != NULL;
         link = link->next)
        if (!lettering_add_run(lettering, link->data, &pen, error))
            return false;
    return true;
}

static bool add_unshaped(Lettering *lettering, cairo_scaled_font_t *font, const char *text,
                         CpmlPair pen, GError **error)
{
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c))
        if (!lettering_add_character(lettering, font, g_utf8_get_char(c), &pen, error))
            return false;
    return true;
}

/* Composing characters finds a font's own accented letters. */
static char **split_lines(const char *text)
{
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);

    /* U+2028 and U+2029 separate lines and paragraphs. */
    return g_regex_split_simple("\r\n|[\r\n\\x{2028}\\x{2029}]", g_strdelimit(composed, "\t", ' '),
                                0, 0);
}

static double line_height(cairo_scaled_font_t *font)
{
    cairo_font_extents_t extents;

    cairo_scaled_font_extents(font, &extents);
    return extents.height;
}

static bool add_lines(Lettering *lettering, const Font *font, const char *text, GError **error)
{
    g_auto(GStrv) lines = split_lines(text);

    for (guint i = 0; lines[i] != NULL; i++) {
        const CpmlPair pen = {0, i * line_height(font->first)};

        if (font->layout != NULL ? !add_shaped(lettering, font->layout, lines[i], pen, error)
                                 : !add_unshaped(lettering, font->first, lines[i], pen, error))
            return false;
    }
    return true;
}

static bool check_arguments(const char *text, double size, GError **error)
{
    const char *end = NULL;

    if (!g_utf8_validate(text, -1, &end)) {
        g_set_error(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT,
                    "byte %" G_GSIZE_FORMAT " of the text is not UTF-8", (gsize)(end - text) + 1);
        return false;
    }
    if (!isfinite(size) || size <= 0) {
        g_set_error_literal(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT,
                            "the size of the font must be positive and finite");
        return false;
    }
    return true;
}

/**
 * cpml_text_to_path:
 * @text: the text, in UTF-8
 * @font: (nullable): a family, with fontconfig's properties if wanted ("DejaVu Serif:bold:italic"),
 *   a full name or a font file; %NULL for "sans-serif"
 * @size: the em, in the path's units
 * @error: return location for an error
 *
 * Gives the unhinted outlines of plain text, shaped by Pango: with kerning, ligatures, and joined
 * and right-to-left scripts. A family with no italic or bold gets a synthetic one. The first
 * baseline starts at the origin and y points down. Each newline starts another line at x = 0, and a
 * tab is a space.
 *
 * A font that is not installed is an error, and so is a character that the named font lacks. With
 * a generic family ("serif") or a list ("Cantarell,serif"), other fonts supply such characters.
 * Pango cannot read Type 1 and WOFF fonts, so their characters are set unshaped, left to right.
 *
 * Returns: (transfer full): the outlines, or %NULL on an error; free them with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_text_to_path(const char *text, const char *font, double size, GError **error)
{
    g_return_val_if_fail(text != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    const char *name = font != NULL ? font : DEFAULT_FONT;
    g_auto(Font) found = {0};
    g_auto(Lettering) lettering = {0};

    if (!check_arguments(text, size, error) || !find_font(name, &found, error))
        return NULL;
    lettering_init(&lettering, size / SHAPING_SIZE, false);
    if (!add_lines(&lettering, &found, text, error)) {
        g_prefix_error(error, "%s: ", name);
        return NULL;
    }

    const cairo_path_t outlines = lettering_view(&lettering);

    return cpml_path_copy(&outlines, NULL, error);
}
