/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/css/properties.h"

#include "drawing/svg/css/colour.h"
#include "drawing/svg/css/syntax.h"
#include "drawing/svg/transform.h"

#include <math.h>
#include <string.h>

/* Whether a value is valid does not depend on what it is relative to. */
static const Scale any_scale = {{1, 1}, 1, 1, {1, 1}};

/* The ratio between neighbouring font sizes that CSS suggests. */
#define FONT_STEP 1.2

static const char *const fill_rules[] = {"nonzero", "evenodd", NULL};
static const char *const caps[] = {"butt", "round", "square", NULL};
static const char *const joins[] = {"miter", "round", "bevel", NULL};
static const char *const visibilities[] = {"visible", "hidden", "collapse", NULL};
static const char *const overflows[] = {"visible", "auto", "hidden", "scroll", "clip", NULL};
static const char *const effects[] = {"none", "non-scaling-stroke", NULL};
static const char *const boxes[] = {"view-box",   "fill-box",   "content-box",
                                    "stroke-box", "border-box", NULL};
static const char *const displays[] = {"none",
                                       "inline",
                                       "block",
                                       "inline-block",
                                       "contents",
                                       "flex",
                                       "inline-flex",
                                       "grid",
                                       "inline-grid",
                                       "flow-root",
                                       "list-item",
                                       "run-in",
                                       "compact",
                                       "marker",
                                       "table",
                                       "inline-table",
                                       "table-row-group",
                                       "table-header-group",
                                       "table-footer-group",
                                       "table-row",
                                       "table-column-group",
                                       "table-column",
                                       "table-cell",
                                       "table-caption",
                                       NULL};

static bool is_universal(const char *value)
{
    static const char *const words[] = {"inherit", "initial", "unset", "revert", NULL};

    return css_find_word(value, words) >= 0;
}

static bool is_anything(const char *value)
{
    return *value != '\0';
}

static bool is_length_from(const char *value, double least)
{
    double length = 0;

    return parse_length_value(value, &any_scale, AXIS_X, &length) && length >= least;
}

static bool is_length(const char *value)
{
    return is_length_from(value, -INFINITY);
}

static bool is_size(const char *value)
{
    return is_length_from(value, 0);
}

static bool is_size_or_auto(const char *value)
{
    return css_is_word(value, "auto") || is_size(value);
}

static bool is_opacity(const char *value)
{
    double number = 0;

    return scan_bare_number(&value, &number) && (*value == '\0' || strcmp(value, "%") == 0);
}

static bool is_miter_limit(const char *value)
{
    double number = 0;

    return scan_bare_number(&value, &number) && *value == '\0' && number >= 1;
}

/* 0 unless it is a keyword. */
static double font_size_named(const char *value, double inherited)
{
    static const char *const names[] = {"xx-small", "x-small",  "small",     "medium", "large",
                                        "x-large",  "xx-large", "xxx-large", NULL};
    static const double shares[] = {3.0 / 5, 3.0 / 4, 8.0 / 9, 1, 6.0 / 5, 3.0 / 2, 2, 3};
    const int place = css_find_word(value, names);

    if (css_is_word(value, "larger"))
        return inherited * FONT_STEP;
    if (css_is_word(value, "smaller"))
        return inherited / FONT_STEP;
    return place >= 0 ? shares[place] * DEFAULT_EM : 0;
}

static bool is_font_size(const char *value)
{
    return is_size(value) || font_size_named(value, 1) > 0;
}

double font_size_of(const char *value, const Scale *scale)
{
    double size = font_size_named(value, scale->em);

    if (css_is_word(value, "initial"))
        return DEFAULT_EM;
    return size > 0 || (value != NULL && parse_length_value(value, scale, AXIS_EM, &size))
               ? size
               : scale->em;
}

/* The size is the first word that can be one, before the family. A bare number is a weight. */
char *font_size_in(char *font)
{
    if (is_universal(font))
        return font;
    for (char *word = font; *word != '\0';) {
        char *end = word + css_span(word, CSS_SPACES "/");
        if (*end == '\0')
            break;

        *end = '\0';
        if (is_font_size(word) && (!g_ascii_isdigit(end[-1]) || strcmp(word, "0") == 0))
            return word;
        word = end + 1;
    }
    return NULL;
}

static bool is_dashes(const char *value)
{
    double dash = 0;

    if (css_is_word(value, "none"))
        return true;
    while (scan_length(&value, &any_scale, AXIS_X, &dash) && dash >= 0)
        if (*value == '\0')
            return true;
    return false;
}

static bool skip_url(const char **cursor)
{
    g_autoptr(GString) address = g_string_new(NULL);

    return css_scan_url(cursor, address);
}

static bool is_reference(const char *value)
{
    return css_is_word(value, "none") || (skip_url(&value) && *value == '\0');
}

static bool is_reference_or_shape(const char *value)
{
    static const char *const shapes[] = {"inset(", "circle(", "ellipse(", "polygon(",
                                         "path(",  "rect(",   "xywh("};

    for (size_t i = 0; i < G_N_ELEMENTS(shapes); i++)
        if (css_scan_prefix(&value, shapes[i]))
            return true;
    return is_reference(value) || css_find_word(value, boxes) >= 0;
}

static bool is_colour(const char *value)
{
    return css_is_word(value, "currentcolor") || colour_is_valid(value);
}

static bool is_paint(const char *value)
{
    static const char *const words[] = {"none", "context-fill", "context-stroke", NULL};

    return (skip_url(&value) && *value == '\0') || css_find_word(value, words) >= 0 ||
           is_colour(value);
}

static bool is_paint_order(const char *value)
{
    static const char *const layers[] = {"fill", "stroke", "markers"};
    bool is_seen[G_N_ELEMENTS(layers)] = {false};

    if (css_is_word(value, "normal"))
        return true;
    do {
        size_t i = 0;

        while (i < G_N_ELEMENTS(layers) && !css_scan_keyword(&value, layers[i]))
            i++;
        if (i == G_N_ELEMENTS(layers) || is_seen[i])
            return false;
        is_seen[i] = true;
    } while (*value != '\0');
    return true;
}

bool puts_stroke_first(const char *order)
{
    css_scan_keyword(&order, "markers");
    return css_scan_keyword(&order, "stroke");
}

static bool is_path(const char *value)
{
    g_autoptr(GString) data = g_string_new(NULL);

    if (!parse_path_function(value, data))
        return false;

    cairo_path_t *path = cpml_path_from_svg(data->str, NULL, NULL);
    const bool is_valid = path != NULL;

    cpml_path_destroy(path);
    return is_valid;
}

static bool is_origin(const char *value)
{
    return parse_transform_origin(value, &any_scale, &(CpmlPair){0, 0});
}

static bool is_transform(const char *value)
{
    return parse_css_transform(value, &any_scale, &(cairo_matrix_t){0});
}

static bool is_rotation(const char *value)
{
    return parse_single_transform("rotate", value, &any_scale, &(cairo_matrix_t){0});
}

static bool is_scaling(const char *value)
{
    return parse_single_transform("scale", value, &any_scale, &(cairo_matrix_t){0});
}

static bool is_translation(const char *value)
{
    return parse_single_transform("translate", value, &any_scale, &(cairo_matrix_t){0});
}

static const struct {
    const char *name;
    bool (*accepts)(const char *value); /* or NULL if it takes only the words */
    const char *const *words;
} properties[N_PROPERTIES] = {
    [PROPERTY_CLIP_PATH] = {"clip-path", is_reference_or_shape, NULL},
    [PROPERTY_CLIP_RULE] = {"clip-rule", NULL, fill_rules},
    [PROPERTY_COLOR] = {"color", is_colour, NULL},
    [PROPERTY_DISPLAY] = {"display", NULL, displays},
    [PROPERTY_FILL] = {"fill", is_paint, NULL},
    [PROPERTY_FILL_OPACITY] = {"fill-opacity", is_opacity, NULL},
    [PROPERTY_FILL_RULE] = {"fill-rule", NULL, fill_rules},
    [PROPERTY_FILTER] = {"filter", is_anything, NULL},
    [PROPERTY_FONT_SIZE] = {"font-size", is_font_size, NULL},
    [PROPERTY_MARKER_END] = {"marker-end", is_reference, NULL},
    [PROPERTY_MARKER_MID] = {"marker-mid", is_reference, NULL},
    [PROPERTY_MARKER_START] = {"marker-start", is_reference, NULL},
    [PROPERTY_MASK] = {"mask", is_anything, NULL},
    [PROPERTY_OPACITY] = {"opacity", is_opacity, NULL},
    [PROPERTY_OVERFLOW] = {"overflow", NULL, overflows},
    [PROPERTY_PAINT_ORDER] = {"paint-order", is_paint_order, NULL},
    [PROPERTY_STROKE] = {"stroke", is_paint, NULL},
    [PROPERTY_STROKE_DASHARRAY] = {"stroke-dasharray", is_dashes, NULL},
    [PROPERTY_STROKE_DASHOFFSET] = {"stroke-dashoffset", is_length, NULL},
    [PROPERTY_STROKE_LINECAP] = {"stroke-linecap", NULL, caps},
    [PROPERTY_STROKE_LINEJOIN] = {"stroke-linejoin", NULL, joins},
    [PROPERTY_STROKE_MITERLIMIT] = {"stroke-miterlimit", is_miter_limit, NULL},
    [PROPERTY_STROKE_OPACITY] = {"stroke-opacity", is_opacity, NULL},
    [PROPERTY_STROKE_WIDTH] = {"stroke-width", is_size, NULL},
    [PROPERTY_TRANSFORM_ORIGIN] = {"transform-origin", is_origin, NULL},
    [PROPERTY_VECTOR_EFFECT] = {"vector-effect", NULL, effects},
    [PROPERTY_VISIBILITY] = {"visibility", NULL, visibilities},
    [PROPERTY_CX] = {"cx", is_length, NULL},
    [PROPERTY_CY] = {"cy", is_length, NULL},
    [PROPERTY_D] = {"d", is_path, NULL},
    [PROPERTY_HEIGHT] = {"height", is_size_or_auto, NULL},
    [PROPERTY_MASK_IMAGE] = {"mask-image", is_anything, NULL},
    [PROPERTY_MIX_BLEND_MODE] = {"mix-blend-mode", is_anything, NULL},
    [PROPERTY_R] = {"r", is_size, NULL},
    [PROPERTY_ROTATE] = {"rotate", is_rotation, NULL},
    [PROPERTY_RX] = {"rx", is_size_or_auto, NULL},
    [PROPERTY_RY] = {"ry", is_size_or_auto, NULL},
    [PROPERTY_SCALE] = {"scale", is_scaling, NULL},
    [PROPERTY_TRANSFORM] = {"transform", is_transform, NULL},
    [PROPERTY_TRANSFORM_BOX] = {"transform-box", NULL, boxes},
    [PROPERTY_TRANSLATE] = {"translate", is_translation, NULL},
    [PROPERTY_WIDTH] = {"width", is_size_or_auto, NULL},
    [PROPERTY_X] = {"x", is_length, NULL},
    [PROPERTY_Y] = {"y", is_length, NULL},
};

/* Sets of properties are bits of one word. */
G_STATIC_ASSERT(N_PROPERTIES <= 64);

Property property_named(const char *name)
{
    int i = 0;

    while (i < N_PROPERTIES &&
           (*name != *properties[i].name || strcmp(name, properties[i].name) != 0))
        i++;
    return (Property)i;
}

const char *property_name(Property property)
{
    return properties[property].name;
}

int property_find_word(Property property, const char *value)
{
    return css_find_word(value, properties[property].words);
}

bool property_accepts(Property property, const char *value)
{
    if (is_universal(value))
        return true;
    if (properties[property].accepts != NULL)
        return properties[property].accepts(value);
    return property_find_word(property, value) >= 0;
}
