/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/text/font.h"

#include "shared/fail.h"

#include <cairo-ft.h>
#include <fontconfig/fcfreetype.h>
#include <string.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FcPattern, FcPatternDestroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FcCharSet, FcCharSetDestroy)

static bool is_generic(const char *family)
{
    static const char *const generic[] = {"sans-serif", "sans",    "serif",     "monospace", "mono",
                                          "cursive",    "fantasy", "system-ui", NULL};
    g_autofree char *lower = g_ascii_strdown(family, -1);

    return g_strv_contains(generic, lower);
}

static bool is_installed(const char *property, const char *value)
{
    g_autoptr(FcPattern) pattern = FcPatternCreate();
    FcObjectSet *objects = FcObjectSetBuild(FC_FILE, NULL);

    FcPatternAddString(pattern, property, (const FcChar8 *)value);

    FcFontSet *fonts = FcFontList(NULL, pattern, objects);
    const bool is_found = fonts != NULL && fonts->nfont > 0;

    g_clear_pointer(&fonts, FcFontSetDestroy);
    FcObjectSetDestroy(objects);
    return is_found;
}

static void ask_for_characters(FcPattern *pattern, const char *text)
{
    g_autoptr(FcCharSet) characters = FcCharSetCreate();

    for (const char *c = text; *c != '\0'; c = g_utf8_next_char(c))
        if (!g_unichar_iscntrl(g_utf8_get_char(c)))
            FcCharSetAddChar(characters, g_utf8_get_char(c));
    FcPatternAddCharSet(pattern, FC_CHARSET, characters);
}

/* Matching by full name is overruled by the default family, so the font is looked up directly. */
static FcPattern *find_by_full_name(const char *name)
{
    const FcFontSet *fonts = FcConfigGetFonts(NULL, FcSetSystem);
    FcChar8 *full_name = NULL;

    for (int i = 0; fonts != NULL && i < fonts->nfont; i++)
        for (int k = 0;
             FcPatternGetString(fonts->fonts[i], FC_FULLNAME, k, &full_name) == FcResultMatch; k++)
            if (FcStrCmpIgnoreCase(full_name, (const FcChar8 *)name) == 0)
                return FcPatternDuplicate(fonts->fonts[i]);
    return NULL;
}

static FcPattern *find_by_name(const char *name, const char *text)
{
    /* The family is kept from fontconfig's parser, which reads a hyphen as the start of a size. */
    const size_t length = strcspn(name, ":");
    g_autofree char *family = g_strndup(name, length);
    g_autoptr(FcPattern) pattern = FcNameParse((const FcChar8 *)name + length);
    FcResult result = FcResultNoMatch;

    if (pattern == NULL)
        return NULL;
    if (is_generic(family))
        ask_for_characters(pattern, text);
    else if (!is_installed(FC_FAMILY, family))
        return find_by_full_name(name);
    FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)family);
    FcPatternAddBool(pattern, FC_SCALABLE, FcTrue);
    FcConfigSubstitute(NULL, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    return FcFontMatch(NULL, pattern, &result);
}

static void switch_off(FcPattern *font, const char *property)
{
    FcPatternDel(font, property);
    FcPatternAddBool(font, property, FcFalse);
}

cairo_font_face_t *find_font(const char *name, const char *text, GError **error)
{
    const bool is_file = g_file_test(name, G_FILE_TEST_IS_REGULAR);
    int n_faces = 0;
    g_autoptr(FcPattern) font = is_file ? FcFreeTypeQuery((const FcChar8 *)name, 0, NULL, &n_faces)
                                        : find_by_name(name, text);
    FcBool has_outlines = FcFalse;

    if (font == NULL && is_file) {
        fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "%s: not a font file", name);
        return NULL;
    }
    if (font == NULL) {
        fail_as(error, CPML_ERROR_INVALID_ARGUMENT,
                "no font '%s' is installed; 'fc-list : family' lists those that are", name);
        return NULL;
    }
    if (FcPatternGetBool(font, FC_OUTLINE, 0, &has_outlines) != FcResultMatch || !has_outlines) {
        fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "the font '%s' has no outlines", name);
        return NULL;
    }
    switch_off(font, FC_HINTING);
    switch_off(font, FC_EMBEDDED_BITMAP);
    return cairo_ft_font_face_create_for_pattern(font);
}
