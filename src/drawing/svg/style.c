/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/style.h"

#include "drawing/svg/css/cascade.h"
#include "drawing/svg/css/colour.h"
#include "drawing/svg/css/syntax.h"
#include "drawing/svg/transform.h"

#include <string.h>

/* Those that are inherited, and only those, are listed. */
static const char *const initial_values[N_PROPERTIES] = {
    [PROPERTY_CLIP_RULE] = "nonzero",
    [PROPERTY_COLOR] = "black",
    [PROPERTY_FILL] = "black",
    [PROPERTY_FILL_OPACITY] = "1",
    [PROPERTY_FILL_RULE] = "nonzero",
    [PROPERTY_FONT_SIZE] = "medium",
    [PROPERTY_MARKER_END] = "none",
    [PROPERTY_MARKER_MID] = "none",
    [PROPERTY_MARKER_START] = "none",
    [PROPERTY_PAINT_ORDER] = "normal",
    [PROPERTY_STROKE] = "none",
    [PROPERTY_STROKE_DASHARRAY] = "none",
    [PROPERTY_STROKE_DASHOFFSET] = "0",
    [PROPERTY_STROKE_LINECAP] = "butt",
    [PROPERTY_STROKE_LINEJOIN] = "miter",
    [PROPERTY_STROKE_MITERLIMIT] = "4",
    [PROPERTY_STROKE_OPACITY] = "1",
    [PROPERTY_STROKE_WIDTH] = "1",
    [PROPERTY_VISIBILITY] = "visible",
};

static const char *resolve_keyword(Property property, const char *value, const char *of_parent)
{
    if (value == NULL || css_is_word(value, "unset") || css_is_word(value, "revert"))
        return NULL;
    if (css_is_word(value, "inherit"))
        return initial_values[property] != NULL ? NULL : of_parent;
    return css_is_word(value, "initial") ? initial_values[property] : value;
}

static bool is_set(const Style *style, Property property)
{
    return style->values[property] != NULL && !css_is_word(style->values[property], "none");
}

static Colour colour_of(const char *value, Names *names)
{
    Colour colour = {NULL, 1, NULL};

    if (css_is_word(value, "currentcolor")) {
        colour.name = "currentcolor";
    } else if (!css_is_word(value, "none")) {
        g_autofree char *spelling = colour_spell(value, &colour.alpha);

        colour.name = names_keep(names, spelling);
    }
    return colour;
}

/* A reference to what is not in the file paints as its fallback, or else not at all. */
static Colour paint_of(const char *value, const Tree *tree, const Style *parent)
{
    g_autoptr(GString) address = g_string_new(NULL);

    if (css_is_word(value, "context-fill"))
        return parent->context_fill;
    if (css_is_word(value, "context-stroke"))
        return parent->context_stroke;
    if (!css_scan_url(&value, address))
        return colour_of(value, parent->names);

    const bool has_fallback = css_is_word(value, "currentcolor") || colour_is_valid(value);

    warn(parent->warnings, CPML_WARNING_SKIPPED, "gradients and patterns");

    const bool is_found = tree_find(tree, address->str) != NULL;
    Colour colour = colour_of(has_fallback ? value : is_found ? "black" : "none", parent->names);

    colour.server = is_found ? names_keep(parent->names, address->str) : NULL;
    return colour;
}

static void read_colours(Style *style, const Tree *tree)
{
    const char *color = style->values[PROPERTY_COLOR], *fill = style->values[PROPERTY_FILL];
    const char *stroke = style->values[PROPERTY_STROKE];
    const Colour inside = fill != NULL ? paint_of(fill, tree, style) : style->fill;

    if (color != NULL && !css_is_word(color, "currentcolor"))
        style->color = colour_of(color, style->names);
    if (stroke != NULL)
        style->stroke = paint_of(stroke, tree, style);
    style->fill = inside;
}

static void read_length(const Style *style, Property property, LengthAxis axis, double *length)
{
    double number = 0;

    if (style->values[property] != NULL &&
        parse_length_value(style->values[property], &style->scale, axis, &number))
        *length = number;
}

static double read_opacity(const Style *style, Property property, double opacity)
{
    if (style->values[property] != NULL)
        parse_length_value(style->values[property], &(Scale){.em = 1}, AXIS_EM, &opacity);
    return CLAMP(opacity, 0, 1);
}

static unsigned read_choice(const Style *style, Property property, unsigned inherited)
{
    const char *value = style->values[property];

    return value != NULL ? (unsigned)property_find_word(property, value) : inherited;
}

/* The root's own size cannot refer to itself. */
static void read_font_size(Style *style, const Node *node)
{
    style->scale.em = node->parent == NULL
                          ? style->scale.rem
                          : font_size_of(style->values[PROPERTY_FONT_SIZE], &style->scale);
}

static void read_dashes(const char *value, const Style *style, Pen *pen)
{
    double dashes[MAX_DASHES] = {0}, sum = 0;
    size_t n = 0;

    for (double dash = 0; scan_length(&value, &style->scale, AXIS_DIAGONAL, &dash); n++) {
        if (n == MAX_DASHES) {
            warn(style->warnings, CPML_WARNING_SKIPPED,
                 "dash patterns of more than " G_STRINGIFY(MAX_DASHES) " lengths");
            return;
        }
        dashes[n] = dash;
        sum += dash;
    }
    memcpy(pen->dashes, dashes, sizeof dashes);
    pen->n_dashes = sum > 0 ? n : 0;
}

static void read_finish(Style *style)
{
    Finish *finish = &style->finish;
    Pen *pen = &finish->pen;

    finish->fill_opacity = read_opacity(style, PROPERTY_FILL_OPACITY, finish->fill_opacity);
    finish->stroke_opacity = read_opacity(style, PROPERTY_STROKE_OPACITY, finish->stroke_opacity);
    finish->opacity *= read_opacity(style, PROPERTY_OPACITY, 1);
    finish->fill_rule = read_choice(style, PROPERTY_FILL_RULE, finish->fill_rule);
    pen->cap = read_choice(style, PROPERTY_STROKE_LINECAP, pen->cap);
    pen->join = read_choice(style, PROPERTY_STROKE_LINEJOIN, pen->join);
    read_length(style, PROPERTY_STROKE_WIDTH, AXIS_DIAGONAL, &pen->width);
    read_length(style, PROPERTY_STROKE_MITERLIMIT, AXIS_DIAGONAL, &pen->miter_limit);
    read_length(style, PROPERTY_STROKE_DASHOFFSET, AXIS_DIAGONAL, &pen->dash_offset);
    if (style->values[PROPERTY_STROKE_DASHARRAY] != NULL)
        read_dashes(style->values[PROPERTY_STROKE_DASHARRAY], style, pen);
    if (style->values[PROPERTY_PAINT_ORDER] != NULL)
        finish->is_stroke_first = puts_stroke_first(style->values[PROPERTY_PAINT_ORDER]);
}

static void read_effects(Style *style)
{
    static const Property markers[] = {PROPERTY_MARKER_START, PROPERTY_MARKER_MID,
                                       PROPERTY_MARKER_END};

    if (is_set(style, PROPERTY_MASK) || is_set(style, PROPERTY_MASK_IMAGE))
        warn(style->warnings, CPML_WARNING_SKIPPED, "masks");
    if (is_set(style, PROPERTY_MIX_BLEND_MODE) &&
        !css_is_word(style->values[PROPERTY_MIX_BLEND_MODE], "normal"))
        warn(style->warnings, CPML_WARNING_SKIPPED, "blend modes");
    if (is_set(style, PROPERTY_FILTER))
        warn(style->warnings, CPML_WARNING_SKIPPED, "filters");
    for (unsigned i = 0; i < G_N_ELEMENTS(markers); i++)
        if (style->values[markers[i]] != NULL)
            style->markers = (style->markers & ~(1U << i)) | (unsigned)is_set(style, markers[i])
                                                                 << i;
}

/* Not of the font size, which is mostly for text. */
static void warn_of_invalid(Warnings *warnings, const Node *node)
{
    for (int i = 0; i < N_PROPERTIES; i++)
        if ((node->invalid >> i & 1) != 0 && i != PROPERTY_FONT_SIZE)
            warn(warnings, CPML_WARNING_INVALID_PROPERTY, property_name((Property)i));
}

Style default_style(Scale scale, Names *names, Warnings *warnings)
{
    const Finish finish = default_finish();
    const Colour black = {finish.fill, 1, NULL};

    return (Style){.finish = finish,
                   .fill = black,
                   .color = black,
                   .names = names,
                   .warnings = warnings,
                   .scale = scale};
}

void style_descend(Style *style, const Tree *tree, const Node *node)
{
    const char **values = style->values;

    for (int i = 0; i < N_PROPERTIES; i++)
        values[i] = resolve_keyword((Property)i, node_get_property(node, (Property)i), values[i]);
    style->is_undisplayed =
        css_is_word(values[PROPERTY_DISPLAY], "none") && !node_is(node, "symbol");
    style->is_hidden = read_choice(style, PROPERTY_VISIBILITY, style->is_hidden) != 0;
    style->clip_rule = read_choice(style, PROPERTY_CLIP_RULE, style->clip_rule);
    if (style->is_undisplayed)
        return;
    warn_of_invalid(style->warnings, node);
    style->has_fixed_pen = is_set(style, PROPERTY_VECTOR_EFFECT);
    style->shows_overflow = css_is_word(values[PROPERTY_OVERFLOW], "visible") ||
                            css_is_word(values[PROPERTY_OVERFLOW], "auto");
    read_font_size(style, node);
    read_colours(style, tree);
    read_finish(style);
    read_effects(style);
}

static const char *resolve(const Style *style, Colour colour, double *opacity)
{
    if (css_is_word(colour.name, "currentcolor"))
        colour = style->color;
    if (colour.name != NULL)
        *opacity *= colour.alpha;
    return *opacity > 0 ? colour.name : NULL;
}

Finish style_get_finish(const Style *style)
{
    Finish finish = style->finish;

    finish.fill = resolve(style, style->fill, &finish.fill_opacity);
    finish.fill_server = style->fill.server;
    finish.stroke = resolve(style, style->stroke, &finish.stroke_opacity);
    return finish;
}

/* In the order in which they apply to a point, after `transform`. */
static const Property single_transforms[] = {PROPERTY_SCALE, PROPERTY_ROTATE, PROPERTY_TRANSLATE};

bool style_needs_bounds(const Style *style, const Node *node)
{
    bool is_moved = is_set(style, PROPERTY_TRANSFORM) || node_get(node, "transform") != NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(single_transforms); i++)
        is_moved |= is_set(style, single_transforms[i]);
    return is_moved && read_choice(style, PROPERTY_TRANSFORM_BOX, 0) != 0;
}

static void move_origin(const Style *style, const Scale *scale, CpmlPair corner,
                        cairo_matrix_t *matrix)
{
    CpmlPair origin = {0, 0};

    if (style->values[PROPERTY_TRANSFORM_ORIGIN] != NULL)
        parse_transform_origin(style->values[PROPERTY_TRANSFORM_ORIGIN], scale, &origin);
    origin.x += corner.x;
    origin.y += corner.y;
    matrix->x0 += (1 - matrix->xx) * origin.x - matrix->xy * origin.y;
    matrix->y0 += (1 - matrix->yy) * origin.y - matrix->yx * origin.x;
}

void style_warn_of_fault(const Style *style, GError *fault)
{
    if (fault != NULL) {
        warn(style->warnings, CPML_WARNING_FAULTY_SHAPE, fault->message);
        g_error_free(fault);
    }
}

static cairo_matrix_t transform_attribute(const Style *style, const Node *node)
{
    const char *text = node_get(node, "transform");
    cairo_matrix_t matrix;
    GError *fault = NULL;

    if (text != NULL && parse_transform(text, &matrix))
        return matrix;
    if (text != NULL)
        node_fail(node, "transform", "a list such as translate(1,2) rotate(30)", &fault);
    style_warn_of_fault(style, fault);
    return (cairo_matrix_t){.xx = 1, .yy = 1};
}

cairo_matrix_t style_get_transform(const Style *style, const Node *node, const CpmlExtents *box)
{
    cairo_matrix_t matrix = {.xx = 1, .yy = 1};
    Scale scale = style->scale;

    scale.viewport = box->size;
    if (style->values[PROPERTY_TRANSFORM] != NULL)
        parse_css_transform(style->values[PROPERTY_TRANSFORM], &scale, &matrix);
    else if (node_get_property(node, PROPERTY_TRANSFORM) == NULL)
        matrix = transform_attribute(style, node);
    for (size_t i = 0; i < G_N_ELEMENTS(single_transforms); i++) {
        const char *value = style->values[single_transforms[i]];
        cairo_matrix_t step;

        if (value != NULL &&
            parse_single_transform(property_name(single_transforms[i]), value, &scale, &step))
            cairo_matrix_multiply(&matrix, &matrix, &step);
    }
    move_origin(style, &scale, box->org, &matrix);
    return matrix;
}

static bool read_geometry(const Style *style, const Node *node, const char *name, LengthAxis axis,
                          double *length)
{
    const Property property = property_named(name);

    if (property == N_PROPERTIES || node_get_property(node, property) == NULL)
        return false;
    read_length(style, property, axis, length);
    return true;
}

double style_get_length(const Style *style, const Node *node, const char *name, LengthAxis axis)
{
    GError *fault = NULL;
    double length = 0;

    if (!read_geometry(style, node, name, axis, &length))
        node_get_length(node, name, &style->scale, axis, &length, &fault);
    style_warn_of_fault(style, fault);
    return length;
}

double style_get_size(const Style *style, const Node *node, const char *name, LengthAxis axis,
                      double fallback)
{
    GError *fault = NULL;
    double size = fallback;

    if (!read_geometry(style, node, name, axis, &size))
        node_get_size(node, name, &style->scale, axis, &size, &fault);
    style_warn_of_fault(style, fault);
    return size;
}
