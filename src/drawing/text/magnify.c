/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/text/magnify.h"

#include "drawing/text/lettering.h"

#include <math.h>

/* In Pango's units. Half of what an int holds, which leaves room for ink outside the lines. */
#define MAX_SPAN (G_MAXINT / 2)

/* In Pango's units. Pango asks FreeType for extents, whose advances overflow at 32768 pixels. */
#define MAX_EM (8192.0 * PANGO_SCALE)

/* What Pango assumes when neither the context nor the font map has a resolution. */
#define USUAL_DPI 96

static int times(int value, int factor)
{
    return (int)fmax(-MAX_SPAN, fmin((double)value * factor, MAX_SPAN));
}

/* Sizes in points grow with the resolution, which leaves the choice of an optical size alone. */
static void magnify_description(PangoFontDescription *description, int factor)
{
    if (pango_font_description_get_size_is_absolute(description))
        pango_font_description_set_absolute_size(
            description, times(pango_font_description_get_size(description), factor));
}

static void magnify_rectangle(PangoRectangle *box, int factor)
{
    *box = (PangoRectangle){times(box->x, factor), times(box->y, factor), times(box->width, factor),
                            times(box->height, factor)};
}

static bool is_length(const PangoAttribute *attribute)
{
    const PangoAttrType type = attribute->klass->type;

#if PANGO_VERSION_CHECK(1, 50, 0)
    /* Small shifts are not lengths but the names of superscript and subscript. */
    if (type == PANGO_ATTR_BASELINE_SHIFT)
        return ABS(((const PangoAttrInt *)attribute)->value) > PANGO_SCALE;
    if (type == PANGO_ATTR_ABSOLUTE_LINE_HEIGHT)
        return true;
#endif
    return type == PANGO_ATTR_RISE || type == PANGO_ATTR_LETTER_SPACING;
}

/* A filter that removes nothing is Pango's way to visit each attribute. */
static gboolean magnify_attribute(PangoAttribute *attribute, gpointer data)
{
    const int factor = *(const int *)data;
    const PangoAttrType type = attribute->klass->type;

    if (is_length(attribute)) {
        ((PangoAttrInt *)attribute)->value = times(((PangoAttrInt *)attribute)->value, factor);
    } else if (type == PANGO_ATTR_ABSOLUTE_SIZE) {
        ((PangoAttrSize *)attribute)->size = times(((PangoAttrSize *)attribute)->size, factor);
    } else if (type == PANGO_ATTR_FONT_DESC) {
        magnify_description(((PangoAttrFontDesc *)attribute)->desc, factor);
    } else if (type == PANGO_ATTR_SHAPE) {
        magnify_rectangle(&((PangoAttrShape *)attribute)->ink_rect, factor);
        magnify_rectangle(&((PangoAttrShape *)attribute)->logical_rect, factor);
    }
    return FALSE;
}

static double resolution_of(PangoContext *context)
{
    PangoFontMap *map = pango_context_get_font_map(context);
    double dpi = pango_cairo_context_get_resolution(context);

    if (dpi <= 0)
        dpi = pango_cairo_font_map_get_resolution(PANGO_CAIRO_FONT_MAP(map));
    return dpi > 0 ? dpi : USUAL_DPI;
}

static PangoContext *magnified_context(PangoContext *model, int factor)
{
    PangoContext *context = unhinted_context_new(pango_context_get_font_map(model));
    PangoFontDescription *font =
        pango_font_description_copy(pango_context_get_font_description(model));

    magnify_description(font, factor);
    pango_context_set_font_description(context, font);
    pango_font_description_free(font);
    pango_cairo_context_set_resolution(context, resolution_of(model) * factor);
    pango_context_set_language(context, pango_context_get_language(model));
    pango_context_set_base_dir(context, pango_context_get_base_dir(model));
    pango_context_set_base_gravity(context, pango_context_get_gravity(model));
    pango_context_set_gravity_hint(context, pango_context_get_gravity_hint(model));
    return context;
}

static void copy_tabs(PangoLayout *copy, PangoLayout *model, int factor)
{
    PangoTabArray *tabs = pango_layout_get_tabs(model);

    if (tabs == NULL)
        return;
    for (int i = 0; i < pango_tab_array_get_size(tabs); i++) {
        const int limit =
            pango_tab_array_get_positions_in_pixels(tabs) ? MAX_SPAN / PANGO_SCALE : MAX_SPAN;
        PangoTabAlign alignment = PANGO_TAB_LEFT;
        int location = 0;

        pango_tab_array_get_tab(tabs, i, &alignment, &location);
        pango_tab_array_set_tab(tabs, i, alignment, MIN(times(location, factor), limit));
    }
    pango_layout_set_tabs(copy, tabs);
    pango_tab_array_free(tabs);
}

static void copy_text(PangoLayout *copy, PangoLayout *model, int factor)
{
    PangoAttrList *attributes = pango_attr_list_copy(pango_layout_get_attributes(model));
    PangoFontDescription *font =
        pango_font_description_copy(pango_layout_get_font_description(model));

    if (attributes != NULL)
        pango_attr_list_unref(pango_attr_list_filter(attributes, magnify_attribute, &factor));
    if (font != NULL)
        magnify_description(font, factor);
    pango_layout_set_text(copy, pango_layout_get_text(model), -1);
    pango_layout_set_attributes(copy, attributes);
    pango_layout_set_font_description(copy, font);
    pango_attr_list_unref(attributes);
    pango_font_description_free(font);
}

static void copy_paragraph_style(PangoLayout *copy, PangoLayout *model, int factor)
{
    const int width = pango_layout_get_width(model), height = pango_layout_get_height(model);

    /* A negative width is none, and a negative height counts lines. */
    pango_layout_set_width(copy, width > 0 ? times(width, factor) : width);
    pango_layout_set_height(copy, height > 0 ? times(height, factor) : height);
    pango_layout_set_indent(copy, times(pango_layout_get_indent(model), factor));
    pango_layout_set_spacing(copy, times(pango_layout_get_spacing(model), factor));
    pango_layout_set_line_spacing(copy, pango_layout_get_line_spacing(model));
    pango_layout_set_wrap(copy, pango_layout_get_wrap(model));
    pango_layout_set_ellipsize(copy, pango_layout_get_ellipsize(model));
    pango_layout_set_alignment(copy, pango_layout_get_alignment(model));
    pango_layout_set_auto_dir(copy, pango_layout_get_auto_dir(model));
    pango_layout_set_single_paragraph_mode(copy, pango_layout_get_single_paragraph_mode(model));
    pango_layout_set_justify(copy, pango_layout_get_justify(model));
#if PANGO_VERSION_CHECK(1, 50, 0)
    pango_layout_set_justify_last_line(copy, pango_layout_get_justify_last_line(model));
#endif
}

static PangoLayout *magnified_copy(PangoLayout *model, int factor)
{
    PangoContext *context = magnified_context(pango_layout_get_context(model), factor);
    PangoLayout *copy = pango_layout_new(context);

    g_object_unref(context);
    copy_text(copy, model, factor);
    copy_tabs(copy, model, factor);
    copy_paragraph_style(copy, model, factor);
    return copy;
}

/* Sums are in doubles, where Pango's own may have overflowed, and each term is rounded up. */
typedef struct {
    double width, height, em;
} Bounds;

static double em_of(PangoFont *font)
{
    if (font == NULL)
        return 0;

    PangoFontDescription *description = pango_font_describe_with_absolute_size(font);
    const int size = pango_font_description_get_size(description);

    pango_font_description_free(description);
    return size;
}

static void bound_line(PangoLayoutLine *line, double line_spacing, Bounds *bounds)
{
    PangoRectangle box;
    double width = 0;

    for (const GSList *link = line->runs; link != NULL; link = link->next) {
        const PangoGlyphItem *run = link->data;

        bounds->em = fmax(bounds->em, em_of(run->item->analysis.font));
        for (int i = 0; i < run->glyphs->num_glyphs; i++)
            width += fabs((double)run->glyphs->glyphs[i].geometry.width) + 1;
    }
    pango_layout_line_get_extents(line, NULL, &box);
    bounds->width = fmax(bounds->width, width);
    bounds->height += (box.height + 2.0) * fmax(line_spacing, 1);
    bounds->em = fmax(bounds->em, line->runs == NULL ? box.height : 0);
}

static double room_to_grow(PangoLayout *layout)
{
    Bounds bounds = {pango_layout_get_width(layout), 0, 1};

    for (const GSList *link = pango_layout_get_lines_readonly(layout); link != NULL;
         link = link->next) {
        bound_line(link->data, pango_layout_get_line_spacing(layout), &bounds);
        bounds.height += fabs((double)pango_layout_get_spacing(layout));
    }

    const double indent = fabs((double)pango_layout_get_indent(layout));

    return fmin(MAX_SPAN / fmax(bounds.width + indent, bounds.height), fmax(MAX_EM / bounds.em, 1));
}

PangoLayout *magnify_layout(PangoLayout *layout, int *factor, GError **error)
{
    PangoLayout *unhinted = magnified_copy(layout, 1);

    *factor = (int)room_to_grow(unhinted);
    g_object_unref(unhinted);
    if (*factor >= 1)
        return magnified_copy(layout, *factor);
    g_set_error(error, CPML_ERROR, CPML_ERROR_TOO_LARGE,
                "the layout is more than %d pixels wide or high", MAX_SPAN / PANGO_SCALE);
    return NULL;
}
