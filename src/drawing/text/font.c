/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/text/font.h"

#include "drawing/text/lettering.h"

#include <cairo-ft.h>
#include <fontconfig/fcfreetype.h>
#include <glib/gstdio.h>
#include <pango/pangofc-fontmap.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FcPattern, FcPatternDestroy)

/* What a name asks for. */
typedef struct {
    char *families;      /* separated by commas */
    FcPattern *wishes;   /* the other properties */
    FcConfig *config;    /* that holds just a font file, or NULL for the installed fonts */
    FcPattern *unshaped; /* the font itself if Pango cannot read it, or NULL */
    bool falls_back;
} FontRequest;

static void request_clear(FontRequest *request)
{
    g_free(request->families);
    g_clear_pointer(&request->wishes, FcPatternDestroy);
    g_clear_pointer(&request->config, FcConfigDestroy);
    g_clear_pointer(&request->unshaped, FcPatternDestroy);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FontRequest, request_clear)

static const char *string_of(const FcPattern *pattern, const char *property)
{
    FcChar8 *value = NULL;

    return FcPatternGetString(pattern, property, 0, &value) == FcResultMatch ? (char *)value : "";
}

static void set_flag(FcPattern *pattern, const char *property, FcBool value)
{
    FcPatternDel(pattern, property);
    FcPatternAddBool(pattern, property, value);
}

static bool is_generic(const char *family)
{
    static const char *const generic[] = {"sans-serif", "sans",    "serif",     "monospace", "mono",
                                          "cursive",    "fantasy", "system-ui", NULL};
    g_autofree char *lower = g_ascii_strdown(family, -1);

    return g_strv_contains(generic, lower);
}

/* HarfBuzz reads plain OpenType and TrueType files. Type 1 and WOFF are left to FreeType. */
static bool can_be_shaped(const FcPattern *font)
{
    static const char signatures[][5] = {"\0\1\0\0", "OTTO", "true", "ttcf"};
    FILE *file = g_fopen(string_of(font, FC_FILE), "rb");
    char start[4];

    if (file == NULL)
        return false;

    const bool is_read = fread(start, sizeof start, 1, file) == 1;

    (void)fclose(file);
    for (size_t i = 0; is_read && i < G_N_ELEMENTS(signatures); i++)
        if (memcmp(start, signatures[i], sizeof start) == 0)
            return true;
    return false;
}

/* An installed font with that name, and one that can be shaped if there is a choice. It is looked
 * up directly, since matching always finds something. */
static FcPattern *find_installed(const char *property, const char *name)
{
    g_autoptr(FcPattern) wanted = FcPatternCreate();
    FcObjectSet *objects = FcObjectSetBuild(FC_FILE, FC_FAMILY, FC_STYLE, FC_SLANT, FC_WEIGHT,
                                            FC_WIDTH, FC_INDEX, FC_OUTLINE, NULL);
    FcPattern *found = NULL;

    FcPatternAddString(wanted, property, (const FcChar8 *)name);

    FcFontSet *named = FcFontList(NULL, wanted, objects);

    for (int i = 0; named != NULL && i < named->nfont && found == NULL; i++)
        if (i == named->nfont - 1 || can_be_shaped(named->fonts[i]))
            found = FcPatternDuplicate(named->fonts[i]);
    g_clear_pointer(&named, FcFontSetDestroy);
    FcObjectSetDestroy(objects);
    return found;
}

static void request_exactly(FontRequest *request, FcPattern *font)
{
    FcObjectSet *objects = FcObjectSetBuild(FC_FILE, FC_STYLE, FC_SLANT, FC_WEIGHT, FC_WIDTH, NULL);

    request->families = g_strdup(string_of(font, FC_FAMILY));
    request->wishes = FcPatternFilter(font, objects);
    request->unshaped = can_be_shaped(font) ? NULL : FcPatternDuplicate(font);
    FcObjectSetDestroy(objects);
}

static bool request_file(FontRequest *request, const char *name, GError **error)
{
    int n_faces = 0;
    g_autoptr(FcPattern) font = FcFreeTypeQuery((const FcChar8 *)name, 0, NULL, &n_faces);

    request->config = FcConfigCreate();
    if (font == NULL || !FcConfigAppFontAddFile(request->config, (const FcChar8 *)name)) {
        g_set_error(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT, "%s: not a font file", name);
        return false;
    }
    request_exactly(request, font);
    return true;
}

static FcPattern *best_match(const FontRequest *request)
{
    g_autoptr(FcPattern) pattern = FcPatternDuplicate(request->wishes);
    FcResult result = FcResultNoMatch;

    FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)request->families);
    FcPatternAddBool(pattern, FC_SCALABLE, FcTrue);
    FcConfigSubstitute(NULL, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    return FcFontMatch(NULL, pattern, &result);
}

static bool are_all_known(const char *list)
{
    g_auto(GStrv) families = g_strsplit(list, ",", -1);

    for (char **family = families; *family != NULL; family++) {
        g_autoptr(FcPattern) font = find_installed(FC_FAMILY, g_strstrip(*family));

        if (font == NULL && !is_generic(*family))
            return false;
    }
    return families[0] != NULL;
}

static bool request_families(FontRequest *request, const char *name)
{
    /* The family is kept from fontconfig's parser, which reads a hyphen as the start of a size. */
    const size_t length = strcspn(name, ":");
    g_autofree char *families = g_strndup(name, length);
    g_autoptr(FcPattern) member = find_installed(FC_FAMILY, families);

    if (member == NULL && !are_all_known(families))
        return false;
    request->wishes = FcNameParse((const FcChar8 *)name + length);
    if (request->wishes == NULL)
        return false;
    request->falls_back = member == NULL || is_generic(families);
    request->families = g_steal_pointer(&families);
    if (!request->falls_back && !can_be_shaped(member))
        request->unshaped = best_match(request);
    return true;
}

static bool request_installed(FontRequest *request, const char *name, GError **error)
{
    if (request_families(request, name))
        return true;

    g_autoptr(FcPattern) font = find_installed(FC_FULLNAME, name);

    if (font == NULL) {
        g_set_error(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT,
                    "no font '%s' is installed; 'fc-list : family' lists those that are", name);
        return false;
    }
    request_exactly(request, font);
    return true;
}

/* A PangoFontDescription cannot say all that fontconfig can, so the wishes are put into each query
 * that Pango makes. Colour fonts come last, as they may be all bitmaps. */
static void impose_wishes(FcPattern *query, gpointer data)
{
    const FcPattern *wishes = data;
    FcPatternIter property;
    FcValue value;

    set_flag(query, FC_COLOR, FcFalse);
    set_flag(query, FC_OUTLINE, FcTrue);
    FcPatternIterStart(wishes, &property);
    for (FcBool has_more = FcPatternIterIsValid(wishes, &property); has_more;
         has_more = FcPatternIterNext(wishes, &property)) {
        const char *name = FcPatternIterGetObject(wishes, &property);

        FcPatternDel(query, name);
        for (int i = 0; FcPatternGet(wishes, name, i, &value) == FcResultMatch; i++)
            FcPatternAdd(query, name, value, FcTrue);
    }
}

static PangoContext *context_for(const FontRequest *request)
{
    PangoFontMap *map = pango_cairo_font_map_new_for_font_type(CAIRO_FONT_TYPE_FT);
    FcPattern *wishes = FcPatternDuplicate(request->wishes);
    const char *language = string_of(request->wishes, FC_LANG);

    /* The size is given apart from the name. */
    FcPatternDel(wishes, FC_SIZE);
    FcPatternDel(wishes, FC_PIXEL_SIZE);
    if (request->config != NULL)
        pango_fc_font_map_set_config(PANGO_FC_FONT_MAP(map), request->config);
    pango_fc_font_map_set_default_substitute(PANGO_FC_FONT_MAP(map), impose_wishes, wishes,
                                             (GDestroyNotify)FcPatternDestroy);

    PangoContext *context = unhinted_context_new(map);

    if (*language != '\0')
        pango_context_set_language(context, pango_language_from_string(language));
    g_object_unref(map);
    return context;
}

static void load_shaped(const FontRequest *request, Font *font)
{
    PangoContext *context = context_for(request);
    PangoFontDescription *description = pango_font_description_new();
    PangoAttrList *attributes = pango_attr_list_new();

    pango_font_description_set_family(description, request->families);
    pango_font_description_set_absolute_size(description, SHAPING_SIZE * PANGO_SCALE);
    pango_attr_list_insert(attributes, pango_attr_fallback_new(request->falls_back));
    font->layout = pango_layout_new(context);
    pango_layout_set_font_description(font->layout, description);
    pango_layout_set_attributes(font->layout, attributes);

    PangoFont *first = pango_context_load_font(context, description);

    if (first != NULL) {
        font->first =
            cairo_scaled_font_reference(pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(first)));
        g_object_unref(first);
    }
    pango_attr_list_unref(attributes);
    pango_font_description_free(description);
    g_object_unref(context);
}

static void load_unshaped(FcPattern *pattern, Font *font)
{
    cairo_matrix_t matrix = {.xx = SHAPING_SIZE, .yy = SHAPING_SIZE};
    FcBool has_outlines = FcFalse;
    FcMatrix *slant = NULL;

    if (FcPatternGetBool(pattern, FC_OUTLINE, 0, &has_outlines) != FcResultMatch || !has_outlines)
        return;
    /* Fontconfig's y points up. */
    if (FcPatternGetMatrix(pattern, FC_MATRIX, 0, &slant) == FcResultMatch)
        matrix.xy = -slant->xy * SHAPING_SIZE;
    set_flag(pattern, FC_EMBEDDED_BITMAP, FcFalse);

    cairo_font_face_t *face = cairo_ft_font_face_create_for_pattern(pattern);

    font->first = unhinted_font_new(face, &matrix, NULL);
    cairo_font_face_destroy(face);
}

bool find_font(const char *name, Font *font, GError **error)
{
    g_auto(FontRequest) request = {0};

    if (g_file_test(name, G_FILE_TEST_IS_REGULAR) ? !request_file(&request, name, error)
                                                  : !request_installed(&request, name, error))
        return false;
    if (request.unshaped != NULL)
        load_unshaped(request.unshaped, font);
    else
        load_shaped(&request, font);
    if (font->first != NULL && cairo_scaled_font_status(font->first) == CAIRO_STATUS_SUCCESS)
        return true;
    g_set_error(error, CPML_ERROR, CPML_ERROR_INVALID_ARGUMENT, "the font '%s' has no outlines",
                name);
    return false;
}

void font_clear(Font *font)
{
    g_clear_pointer(&font->first, cairo_scaled_font_destroy);
    g_clear_object(&font->layout);
}
