/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "cpml-drawing.h"
#include "drawing/call.h"

#include "drawing/text/font.h"
#include "shared/fail.h"

#define DEFAULT_FONT "sans-serif"

/* FreeType rounds outlines to 1/64 and cairo to 1/256, so glyphs are taken large, one at a time,
 * and placed in doubles. At this size a unit of a font with 1000 or 2048 to the em is a whole
 * number of 64ths and a multiple of 6, which keeps midpoints and quadratics exact as cubics.
 * FreeType's advances are 16.16 in a long, so where that is short, half the size must do. */
#define OUTLINE_SIZE (GLIB_SIZEOF_LONG > 4 ? 24000 : 12000)

typedef struct {
    cairo_t *cr;
    const char *font;
    double size;
    CpmlPair origin; /* of the next glyph, at OUTLINE_SIZE */
    GArray *data;    /* of cairo_path_data_t */
} Typesetter;

/* UTF-8 is tried first, as scripts and containers pass it under the C locale too. Composing
 * characters finds a font's own accented letters. */
static char *composed_utf8(const char *text, GError **error)
{
    g_autofree char *utf8 = g_utf8_validate(text, -1, NULL)
                                ? g_strdup(text)
                                : g_locale_to_utf8(text, -1, NULL, NULL, NULL);
    char *composed = utf8 != NULL ? g_utf8_normalize(utf8, -1, G_NORMALIZE_NFC) : NULL;

    if (composed == NULL)
        fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                "--text is neither UTF-8 nor in the locale's encoding");
    return composed;
}

static void add_outline(Typesetter *setter, const Path *outline)
{
    for (int i = 0; i < outline->num_data; i += outline->data[i].header.length) {
        const cairo_path_data_t *item = &outline->data[i];
        const int next = i + item->header.length;

        /* cairo follows each close with a move that draws nothing. */
        if (item->header.type == CAIRO_PATH_MOVE_TO &&
            (next == outline->num_data || outline->data[next].header.type == CAIRO_PATH_MOVE_TO))
            continue;
        g_array_append_vals(setter->data, item, 1);
        for (int k = 1; k < item->header.length; k++) {
            const cairo_path_data_t placed = {
                .point = {(setter->origin.x + item[k].point.x) * setter->size / OUTLINE_SIZE,
                          (setter->origin.y + item[k].point.y) * setter->size / OUTLINE_SIZE}};

            g_array_append_val(setter->data, placed);
        }
    }
}

static bool add_character(Typesetter *setter, gunichar character, GError **error)
{
    char utf8[8] = {0};
    const int length = g_unichar_to_utf8(character, utf8);
    cairo_glyph_t storage = {0}, *glyph = &storage;
    int n_glyphs = 1;
    cairo_text_extents_t extents;
    const cairo_status_t status = cairo_scaled_font_text_to_glyphs(
        cairo_get_scaled_font(setter->cr), 0, 0, utf8, length, &glyph, &n_glyphs, NULL, NULL, NULL);

    if (status != CAIRO_STATUS_SUCCESS)
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "the font '%s': %s", setter->font,
                       cairo_status_to_string(status));
    if (glyph->index == 0)
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "the font '%s' has no glyph for U+%04X",
                       setter->font, character);

    cairo_new_path(setter->cr);
    cairo_glyph_path(setter->cr, glyph, 1);
    cairo_glyph_extents(setter->cr, glyph, 1, &extents);

    g_autoptr(Path) outline = cairo_copy_path(setter->cr);

    if (outline->status != CAIRO_STATUS_SUCCESS) {
        /* It is one of cairo's static error objects. */
        cairo_path_destroy(g_steal_pointer(&outline));
        return fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                       "the font '%s' has no outline for U+%04X", setter->font, character);
    }
    add_outline(setter, outline);
    setter->origin.x += extents.x_advance;
    return true;
}

static bool add_text(Typesetter *setter, const char *text, GError **error)
{
    cairo_font_extents_t extents;

    cairo_font_extents(setter->cr, &extents);
    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c)) {
        if (c[0] == '\r' && c[1] == '\n')
            continue;
        if (*c == '\n' || *c == '\r')
            setter->origin = (CpmlPair){0, setter->origin.y + extents.height};
        else if (!add_character(setter, *c == '\t' ? ' ' : g_utf8_get_char(c), error))
            return false;
    }
    return true;
}

static cairo_t *unhinted_context(cairo_font_face_t *face)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_t *cr = cairo_create(surface);
    cairo_font_options_t *options = cairo_font_options_create();

    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_set_font_options(cr, options);
    cairo_set_font_face(cr, face);
    cairo_set_font_size(cr, OUTLINE_SIZE);
    cairo_font_options_destroy(options);
    cairo_surface_destroy(surface);
    return cr;
}

/**
 * cpml_text_to_path:
 * @text: the text
 * @font: (nullable): a font file, or a family with fontconfig's properties after a colon
 * @size: the size of its em
 * @error: return location for an error
 *
 * Makes the outlines of text. The first baseline starts at the origin, and y points down.
 *
 * Returns: (transfer full): a new path, or %NULL
 */
cairo_path_t *cpml_text_to_path(const char *text, const char *font, double size, GError **error)
{
    const char *name = font != NULL ? font : DEFAULT_FONT;
    g_autofree char *utf8 = composed_utf8(text, error);
    cairo_font_face_t *face = utf8 != NULL ? find_font(name, utf8, error) : NULL;

    if (face == NULL)
        return NULL;

    g_autoptr(GArray) data = g_array_new(FALSE, FALSE, sizeof(cairo_path_data_t));
    Typesetter setter = {unhinted_context(face), name, size, {0, 0}, data};
    const bool is_set = add_text(&setter, utf8, error);
    const Path outlines = {CAIRO_STATUS_SUCCESS, (cairo_path_data_t *)(void *)data->data,
                           (int)data->len};

    cairo_destroy(setter.cr);
    cairo_font_face_destroy(face);
    return is_set ? cpml_path_copy(&outlines, NULL, error) : NULL;
}
