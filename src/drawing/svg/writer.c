/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-drawing-svg
 * @title: Saving as SVG
 * @short_description: As a flat list of paths, or in place
 * @include: cpml-drawing.h
 *
 * cpml_drawing_to_svg() writes only the elements. cpml_drawing_to_svg_in_place() also keeps the
 * layers, text, images and metadata of the document that they came from.
 */

#include "drawing/svg/writer.h"

#include "drawing/svg/layers.h"
#include "io/path-data.h"

static void append_text(GString *svg, const char *name, const char *value)
{
    g_autofree char *escaped = g_markup_escape_text(value, -1);

    g_string_append_printf(svg, " %s=\"%s\"", name, escaped);
}

char *spell_matrix(const cairo_matrix_t *m, char separator)
{
    GString *text = g_string_new("matrix(");

    append_list(text, (const double[]){m->xx, m->yx, m->xy, m->yy, m->x0, m->y0}, 6);
    return g_strdelimit(g_string_free(g_string_append_c(text, ')'), FALSE), " ", separator);
}

/* A start tag that is being written. */
typedef struct {
    const SvgWriter *writer;
    GString *style; /* or NULL if it needs none */
} OpenTag;

static OpenTag open_tag(const SvgWriter *writer, const char *start)
{
    g_string_append(writer->svg, start);
    return (OpenTag){writer, writer->pins != NULL ? g_string_new(writer->pins) : NULL};
}

static void finish_style(OpenTag tag)
{
    if (tag.style == NULL)
        return;
    append_text(tag.writer->svg, "style", tag.style->str);
    g_string_free(tag.style, TRUE);
}

static void declare(OpenTag tag, const char *name, const char *value)
{
    if (tag.style != NULL)
        append_declaration(tag.style, name, value, tag.writer->is_important);
}

static void put_text(OpenTag tag, const char *name, const char *value)
{
    append_text(tag.writer->svg, name, value);
    declare(tag, name, value);
}

static void put_numbers(OpenTag tag, const char *name, const double *numbers, size_t n)
{
    g_autoptr(GString) text = g_string_new(NULL);

    append_list(text, numbers, n);
    put_text(tag, name, text->str);
}

static void put_unless(OpenTag tag, const char *name, double value, double usual)
{
    if (value != usual)
        put_numbers(tag, name, &value, 1);
}

static void put_matrix(OpenTag tag, const cairo_matrix_t *matrix)
{
    g_autofree char *attribute = spell_matrix(matrix, ' '), *property = spell_matrix(matrix, ',');

    append_text(tag.writer->svg, "transform", attribute);
    declare(tag, "transform", property);
}

/* The table holds the last number that each id was given. */
GHashTable *taken_ids_new(const Tree *tree)
{
    GHashTable *taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GList) ids = tree != NULL ? g_hash_table_get_keys(tree->by_id) : NULL;

    for (const GList *id = ids; id != NULL; id = id->next)
        g_hash_table_insert(taken, g_strdup(id->data), GUINT_TO_POINTER(1));
    return taken;
}

void append_id(GString *svg, const char *id, GHashTable *taken)
{
    if (id == NULL || *id == '\0')
        return;

    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(taken, id));
    char *unique = g_strdup(id);

    while (g_hash_table_contains(taken, unique)) {
        g_free(unique);
        unique = g_strdup_printf("%s-%u", id, ++number);
    }
    append_text(svg, "id", unique);
    g_hash_table_replace(taken, unique, GUINT_TO_POINTER(1));
    g_hash_table_replace(taken, g_strdup(id), GUINT_TO_POINTER(MAX(number, 1)));
}

static void put_pen(OpenTag tag, const Pen *pen)
{
    put_numbers(tag, "stroke-width", &pen->width, 1);
    if (pen->cap != CAIRO_LINE_CAP_BUTT)
        put_text(tag, "stroke-linecap", cap_names[pen->cap]);
    if (pen->join != CAIRO_LINE_JOIN_MITER)
        put_text(tag, "stroke-linejoin", join_names[pen->join]);
    put_unless(tag, "stroke-miterlimit", pen->miter_limit, default_finish().pen.miter_limit);
    if (pen->n_dashes > 0) {
        put_numbers(tag, "stroke-dasharray", pen->dashes, pen->n_dashes);
        put_unless(tag, "stroke-dashoffset", pen->dash_offset, 0);
    }
}

static void put_finish(OpenTag tag, const Finish *finish)
{
    put_text(tag, "fill", finish->fill != NULL ? finish->fill : "none");
    if (finish->fill != NULL)
        put_unless(tag, "fill-opacity", finish->fill_opacity, 1);
    if (finish->fill_rule != CAIRO_FILL_RULE_WINDING)
        put_text(tag, "fill-rule", fill_rule_names[finish->fill_rule]);
    put_unless(tag, "opacity", finish->opacity, 1);
    if (finish->stroke == NULL)
        return;
    put_text(tag, "stroke", finish->stroke);
    put_unless(tag, "stroke-opacity", finish->stroke_opacity, 1);
    if (finish->is_stroke_first && finish->fill != NULL)
        put_text(tag, "paint-order", "stroke");
    put_pen(tag, &finish->pen);
}

/* SVG can give a pen that is not round only by a transform, which the data then has to undo. */
static bool append_element(const SvgWriter *writer, const Element *element, GError **error)
{
    g_autoptr(Path) undone = NULL;

    if (element->finish.stroke != NULL && !pen_is_round(&element->finish.pen)) {
        g_autoptr(CpmlOptions) exact = cpml_options_new();

        cpml_options_set_keep_arcs(exact, TRUE);
        undone = element_in_pen_space(element, exact, error);
        if (undone == NULL)
            return element_blame(element, error);
    }

    const OpenTag tag = open_tag(writer, "  <path");
    append_id(writer->svg, element->id, writer->taken);
    put_finish(tag, &element->finish);
    if (undone != NULL)
        put_matrix(tag, &element->finish.pen.shape);
    finish_style(tag);
    g_string_append(writer->svg, " d=\"");
    if (!append_path_data(undone != NULL ? undone : element->path, writer->decimals, writer->svg,
                          error))
        return element_blame(element, error);
    g_string_append(writer->svg, "\"/>\n");
    return true;
}

static void enter_group(OpenTag tag)
{
    finish_style(tag);
    g_string_append(tag.writer->svg, ">\n");
}

/* Passes that fade together are a group, so that one does not show through another. */
static bool append_passes(const SvgWriter *writer, const Element *passes, guint n_passes,
                          GError **error)
{
    if (n_passes == 1)
        return append_element(writer, passes, error);

    const OpenTag tag = open_tag(writer, "<g");
    put_numbers(tag, "opacity", &passes->finish.opacity, 1);
    enter_group(tag);
    for (guint i = 0; i < n_passes; i++) {
        Element opaque = passes[i];

        opaque.finish.opacity = 1;
        if (!append_element(writer, &opaque, error))
            return false;
    }
    g_string_append(writer->svg, "</g>\n");
    return true;
}

static bool append_elements(const SvgWriter *writer, const Drawing *drawing, GError **error)
{
    for (guint i = 0; i < drawing->len; i += drawing_count_fading_as_one(drawing, i))
        if (!append_passes(writer, drawing_at(drawing, i), drawing_count_fading_as_one(drawing, i),
                           error))
            return false;
    return true;
}

/* Ends the tag of a group, and then the group. */
static bool fill_group(OpenTag tag, const Drawing *elements, const char *layer,
                       cairo_matrix_t of_place, GError **error)
{
    GString *svg = tag.writer->svg;

    if (layer != NULL) {
        g_string_append(svg,
                        " xmlns:inkscape=\"" INKSCAPE_NAMESPACE "\" inkscape:groupmode=\"layer\"");
        append_text(svg, "inkscape:label", layer);
    }
    if (!matrix_is_identity(&of_place) && cairo_matrix_invert(&of_place) == CAIRO_STATUS_SUCCESS)
        put_matrix(tag, &of_place);
    enter_group(tag);
    if (!append_elements(tag.writer, elements, error))
        return false;
    g_string_append(svg, "</g>\n");
    return true;
}

bool append_added_group(const SvgWriter *writer, const Drawing *elements, const char *layer,
                        cairo_matrix_t of_place, GError **error)
{
    static const char *const initial_values[][2] = {
        {"fill-opacity", "1"},      {"fill-rule", "nonzero"},     {"stroke", "none"},
        {"stroke-opacity", "1"},    {"stroke-linecap", "butt"},   {"stroke-linejoin", "miter"},
        {"stroke-miterlimit", "4"}, {"stroke-dasharray", "none"}, {"stroke-dashoffset", "0"},
        {"paint-order", "normal"},  {"marker-start", "none"},     {"marker-mid", "none"},
        {"marker-end", "none"},     {"visibility", "visible"}};
    const OpenTag tag = open_tag(writer, "<g xmlns=\"http://www.w3.org/2000/svg\"");

    for (size_t i = 0; i < G_N_ELEMENTS(initial_values); i++)
        put_text(tag, initial_values[i][0], initial_values[i][1]);
    return fill_group(tag, elements, layer, of_place, error);
}

/* A side in ems is written in pixels, since the font size is not. */
static void append_page_of_svg(GString *svg, const Page *page)
{
    static const char *const sides[] = {"width", "height"};
    static const char *const kept[] = {"viewBox", "preserveAspectRatio"};

    for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
        if (page->sides[i].is_in_ems)
            append_attribute(svg, sides[i], &page->sides[i].pixels, 1);
        else if (page->sides[i].text != NULL)
            append_text(svg, sides[i], page->sides[i].text);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(kept); i++)
        if (node_get(page->root, kept[i]) != NULL)
            append_text(svg, kept[i], node_get(page->root, kept[i]));
}

void append_page_in_mm(GString *svg, const CpmlExtents *page, double mm_per_unit)
{
    g_string_append(svg, " width=\"");
    append_number(svg, page->size.x * mm_per_unit, ALL_DECIMALS);
    g_string_append(svg, "mm\" height=\"");
    append_number(svg, page->size.y * mm_per_unit, ALL_DECIMALS);
    g_string_append(svg, "mm\"");
    append_attribute(svg, "viewBox",
                     (const double[]){page->org.x, page->org.y, page->size.x, page->size.y}, 4);
}

static bool append_layers(const SvgWriter *writer, const Drawing *elements, GError **error)
{
    g_autoptr(GPtrArray) layers = split_by_layer(elements);

    for (guint i = 0; i < layers->len; i++)
        if (!fill_group(open_tag(writer, "<g"), layers->pdata[i],
                        drawing_at(layers->pdata[i], 0)->layer, (cairo_matrix_t){.xx = 1, .yy = 1},
                        error))
            return false;
    return true;
}

static bool append_flat(const SvgWriter *writer, const CpmlDrawing *drawing, GError **error)
{
    if (drawing->page.stretch == 1)
        return append_elements(writer, drawing->elements, error);
    return fill_group(open_tag(writer, "<g"), drawing->elements, NULL,
                      (cairo_matrix_t){.xx = 1, .yy = drawing->page.stretch}, error);
}

static char *write_svg(const CpmlDrawing *drawing, int decimals, bool has_layers, GError **error)
{
    g_autoptr(GString) svg = g_string_new("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    g_autoptr(GHashTable) taken = taken_ids_new(NULL);
    const SvgWriter writer = {svg, decimals, .taken = taken};

    if (page_has_edges(&drawing->page)) {
        append_page_of_svg(svg, &drawing->page);
    } else {
        const CpmlExtents page = drawing_page_round_all(drawing);

        append_page_in_mm(svg, &page, cpml_drawing_get_mm_per_unit(drawing));
    }
    g_string_append(svg, ">\n");
    if (!(has_layers ? append_layers(&writer, drawing->elements, error)
                     : append_flat(&writer, drawing, error)))
        return NULL;
    return g_string_free(g_string_append(g_steal_pointer(&svg), "</svg>\n"), FALSE);
}

char *write_layered_svg(const CpmlDrawing *drawing, int decimals, GError **error)
{
    return write_svg(drawing, decimals, true, error);
}

/**
 * cpml_drawing_to_svg:
 * @drawing: a drawing
 * @decimals: how many to round path data to, or -1 for as many as read back exactly
 * @error: return location for an error
 *
 * Writes the elements as a flat list of paths, on the drawing's page.
 *
 * Returns: (transfer full): an SVG document, or %NULL
 *
 * Since: 1.0
 */
char *cpml_drawing_to_svg(const CpmlDrawing *drawing, int decimals, GError **error)
{
    g_return_val_if_fail(drawing != NULL, NULL);

    return write_svg(drawing, decimals, false, error);
}
