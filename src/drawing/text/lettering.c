/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/text/lettering.h"
#include "io/path-data.h"

#include <math.h>
#include <string.h>

/* The most that a path may hold. */
#define MAX_ITEMS (1U << 24)

typedef struct {
    cairo_t *cr;        /* with the font at OUTLINE_SIZE */
    double scale;       /* from there to the font's own size */
    GHashTable *glyphs; /* from an index to its cairo_path_t */
} Outlines;

static void switch_hinting_off(cairo_font_options_t *options)
{
    /* Without antialiasing cairo hints whatever the style. */
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
}

cairo_scaled_font_t *unhinted_font_new(cairo_font_face_t *face, const cairo_matrix_t *matrix,
                                       cairo_scaled_font_t *model)
{
    const cairo_matrix_t identity = {.xx = 1, .yy = 1};
    cairo_font_options_t *options = cairo_font_options_create();

    if (model != NULL)
        cairo_scaled_font_get_font_options(model, options);
    switch_hinting_off(options);

    cairo_scaled_font_t *font = cairo_scaled_font_create(face, matrix, &identity, options);

    cairo_font_options_destroy(options);
    return font;
}

PangoContext *unhinted_context_new(PangoFontMap *map)
{
    PangoContext *context = pango_font_map_create_context(map);
    cairo_font_options_t *options = cairo_font_options_create();

    switch_hinting_off(options);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, FALSE);
    cairo_font_options_destroy(options);
    return context;
}

/* The font's matrix is kept but for its size, since it holds a synthetic slant. */
static Outlines *outlines_new(cairo_scaled_font_t *font)
{
    Outlines *outlines = g_new(Outlines, 1);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    cairo_matrix_t matrix;

    cairo_scaled_font_get_font_matrix(font, &matrix);

    /* Dividing first gives exactly OUTLINE_SIZE. cairo would cut a rounding error off at 16 bits,
     * and so shrink the glyphs by 1 in 65536. */
    const double size = hypot(matrix.xx, matrix.yx);

    cairo_matrix_init(&matrix, matrix.xx / size * OUTLINE_SIZE, matrix.yx / size * OUTLINE_SIZE,
                      matrix.xy / size * OUTLINE_SIZE, matrix.yy / size * OUTLINE_SIZE, 0, 0);
    outlines->scale = size / OUTLINE_SIZE;

    cairo_scaled_font_t *large =
        unhinted_font_new(cairo_scaled_font_get_font_face(font), &matrix, font);

    outlines->cr = cairo_create(surface);
    outlines->glyphs = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)cpml_path_destroy);
    cairo_set_scaled_font(outlines->cr, large);
    cairo_scaled_font_destroy(large);
    cairo_surface_destroy(surface);
    return outlines;
}

static void outlines_free(gpointer data)
{
    Outlines *outlines = data;

    cairo_destroy(outlines->cr);
    g_hash_table_unref(outlines->glyphs);
    g_free(outlines);
}

static Outlines *outlines_of(Lettering *lettering, cairo_scaled_font_t *font)
{
    Outlines *outlines = g_hash_table_lookup(lettering->fonts, font);

    if (outlines == NULL) {
        outlines = outlines_new(font);
        g_hash_table_insert(lettering->fonts, cairo_scaled_font_reference(font), outlines);
    }
    return outlines;
}

/* TrueType and PostScript outlines run opposite ways, and would cancel where they overlap. */
static cairo_path_t *trace_glyph(cairo_t *cr, guint index, bool is_oriented)
{
    const cairo_glyph_t glyph = {index, 0, 0};

    cairo_new_path(cr);
    cairo_glyph_path(cr, &glyph, 1);

    cairo_path_t *traced = cairo_copy_path(cr), *outline = NULL;

    if (traced->status == CAIRO_STATUS_SUCCESS)
        outline = is_oriented && cpml_path_get_area(traced, NULL) < 0
                      ? cpml_path_reverse(traced, NULL, NULL)
                      : cpml_path_copy(traced, NULL, NULL);
    cairo_path_destroy(traced);
    return outline;
}

static void add_outline(Lettering *lettering, const cairo_path_t *outline, double scale,
                        CpmlPair origin)
{
    const cairo_matrix_t to_line = {scale, 0, 0, scale, origin.x, origin.y};
    const cairo_matrix_t to_result = {.xx = lettering->scale, .yy = lettering->scale};

    for (CpmlSubpathIter iter = {0}; cpml_path_next_subpath(outline, &iter, NULL);) {
        /* cairo follows each close with a move that draws nothing. */
        if (iter.n_primitives == 0)
            continue;

        g_autoptr(Path) contour = cpml_path_dup_subpath(outline, &iter, NULL);

        move_points(contour, &to_line);
        move_points(contour, &to_result);
        g_array_append_vals(lettering->data, contour->data, (guint)contour->num_data);
    }
}

static bool meet_lack(const Lettering *lettering, const char *lack, gunichar character,
                      GError **error)
{
    if (lettering->skips_missing)
        return true;
    g_set_error(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT, "the font has no %s for U+%04X",
                lack, character);
    return false;
}

static bool add_glyph(Lettering *lettering, cairo_scaled_font_t *font, guint index,
                      gunichar character, CpmlPair origin, GError **error)
{
    if (font == NULL)
        return meet_lack(lettering, "outline", character, error);

    const Outlines *outlines = outlines_of(lettering, font);
    cairo_path_t *outline = g_hash_table_lookup(outlines->glyphs, GUINT_TO_POINTER(index));

    if (outline == NULL) {
        outline = trace_glyph(outlines->cr, index, lettering->is_oriented);
        if (outline == NULL)
            return meet_lack(lettering, "outline", character, error);
        g_hash_table_insert(outlines->glyphs, GUINT_TO_POINTER(index), outline);
    }
    if (lettering->data->len + (guint)outline->num_data > MAX_ITEMS) {
        g_set_error(error, CPML_ERROR, CPML_ERROR_TOO_LARGE,
                    "the outlines of the text need more than %u data items", MAX_ITEMS);
        return false;
    }
    add_outline(lettering, outline, outlines->scale, origin);
    return true;
}

void lettering_init(Lettering *lettering, double scale, bool is_oriented)
{
    *lettering = (Lettering){
        .data = g_array_new(FALSE, FALSE, sizeof(cairo_path_data_t)),
        .clusters = g_array_new(FALSE, FALSE, sizeof(Cluster)),
        .fonts = g_hash_table_new_full(NULL, NULL, (GDestroyNotify)cairo_scaled_font_destroy,
                                       outlines_free),
        .scale = scale,
        .is_oriented = is_oriented,
        .letters = g_array_new(FALSE, FALSE, sizeof(guint)),
    };
}

void lettering_clear(Lettering *lettering)
{
    g_clear_pointer(&lettering->data, g_array_unref);
    g_clear_pointer(&lettering->clusters, g_array_unref);
    g_clear_pointer(&lettering->fonts, g_hash_table_unref);
    g_clear_pointer(&lettering->letters, g_array_unref);
}

/* The shaper gives a mark a cluster of its own, so clusters are widened to where a cursor stops. */
void lettering_start_layout(Lettering *lettering, PangoLayout *layout)
{
    int n_attributes = 0;
    const PangoLogAttr *attributes = pango_layout_get_log_attrs_readonly(layout, &n_attributes);
    const char *text = pango_layout_get_text(layout), *next = text;
    const size_t length = strlen(text);
    guint letter = 0;

    lettering->text = text;
    g_array_set_size(lettering->letters, 0);
    for (guint byte = 0; byte <= length; byte++) {
        if (text + byte == next && byte < length) {
            if ((attributes++)->is_cursor_position)
                letter = byte;
            next = g_utf8_next_char(next);
        }
        g_array_append_val(lettering->letters, letter);
    }
}

/* Gives the data since `first` to the last cluster if that is the same letter, or to a new one. */
static void note_cluster(Lettering *lettering, guint letter, guint first, double from, double to)
{
    GArray *clusters = lettering->clusters;
    Cluster *last = clusters->len > 0 ? &g_array_index(clusters, Cluster, clusters->len - 1) : NULL;
    const Cluster cluster = {first, lettering->data->len, from * lettering->scale,
                             to * lettering->scale, letter};

    if (last != NULL && last->letter == letter) {
        last->end = cluster.end;
        last->right = cluster.right;
    } else {
        g_array_append_val(clusters, cluster);
    }
}

bool lettering_add_run(Lettering *lettering, const PangoGlyphItem *run, CpmlPair *pen,
                       GError **error)
{
    PangoFont *font = run->item->analysis.font;
    cairo_scaled_font_t *scaled =
        PANGO_IS_CAIRO_FONT(font) ? pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(font)) : NULL;

    for (int i = 0; i < run->glyphs->num_glyphs; i++) {
        const PangoGlyphInfo *info = &run->glyphs->glyphs[i];
        const guint first = lettering->data->len;
        const guint byte = MIN((guint)(run->item->offset + run->glyphs->log_clusters[i]),
                               lettering->letters->len - 1);
        const gunichar character = g_utf8_get_char(lettering->text + byte);
        const CpmlPair origin = {pen->x + pango_units_to_double(info->geometry.x_offset),
                                 pen->y + pango_units_to_double(info->geometry.y_offset)};
        const double next_x = pen->x + pango_units_to_double(info->geometry.width);
        const bool is_unknown = info->glyph == 0 || (info->glyph & PANGO_GLYPH_UNKNOWN_FLAG) != 0;

        if (is_unknown && !g_unichar_isspace(character) &&
            !meet_lack(lettering, "glyph", character, error))
            return false;
        if (!is_unknown && info->glyph != PANGO_GLYPH_EMPTY &&
            !add_glyph(lettering, scaled, info->glyph, character, origin, error))
            return false;
        note_cluster(lettering, g_array_index(lettering->letters, guint, byte), first, pen->x,
                     next_x);
        pen->x = next_x;
    }
    return true;
}

bool lettering_add_character(Lettering *lettering, cairo_scaled_font_t *font, gunichar character,
                             CpmlPair *pen, GError **error)
{
    char utf8[8] = {0};
    const int length = g_unichar_to_utf8(character, utf8);
    cairo_glyph_t storage = {0}, *glyph = &storage;
    int n_glyphs = 1;
    cairo_text_extents_t extents;

    if (cairo_scaled_font_text_to_glyphs(font, 0, 0, utf8, length, &glyph, &n_glyphs, NULL, NULL,
                                         NULL) != CAIRO_STATUS_SUCCESS ||
        glyph->index == 0)
        return meet_lack(lettering, "glyph", character, error);
    if (!add_glyph(lettering, font, (guint)glyph->index, character, *pen, error))
        return false;
    cairo_scaled_font_glyph_extents(font, glyph, 1, &extents);
    pen->x += extents.x_advance;
    return true;
}

cairo_path_t lettering_view(const Lettering *lettering)
{
    return (cairo_path_t){CAIRO_STATUS_SUCCESS, (cairo_path_data_t *)(void *)lettering->data->data,
                          (int)lettering->data->len};
}
