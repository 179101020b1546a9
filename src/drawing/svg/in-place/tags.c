/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/in-place/tags.h"

#include "drawing/svg/css/syntax.h"
#include "drawing/svg/transform.h"
#include "drawing/svg/writer.h"

#include <string.h>

static char *name_of(const RawAttribute *attribute)
{
    return g_strndup(attribute->name, (gsize)(attribute->name_end - attribute->name));
}

/* Inkscape would draw the old shape again from its own attributes. */
static bool is_geometry(const char *name)
{
    static const char *const names[] = {"d", "points", "x",  "y",  "width", "height", "cx", "cy",
                                        "r", "rx",     "ry", "x1", "y1",    "x2",     "y2", NULL};
    static const char *const recipes[] = {"inkscape:original-d", "inkscape:path-effect",
                                          "inkscape:connector-type", NULL};

    return g_strv_contains(names, name) || g_strv_contains(recipes, name) ||
           (g_str_has_prefix(name, "sodipodi:") && strcmp(name, "sodipodi:insensitive") != 0);
}

bool has_styled_geometry(const Node *node)
{
    for (int i = FIRST_CSS_ONLY_PROPERTY; i < N_PROPERTIES; i++)
        if (is_geometry(property_name((Property)i)) && node_get_property(node, (Property)i) != NULL)
            return true;
    return false;
}

/* The value that is as good as none, or NULL where no one value is. */
static const char *neutral_value(Property property)
{
    switch (property) {
    case PROPERTY_CLIP_PATH:
    case PROPERTY_FILTER:
    case PROPERTY_MASK:
    case PROPERTY_ROTATE:
    case PROPERTY_SCALE:
    case PROPERTY_TRANSFORM:
    case PROPERTY_TRANSLATE:
    case PROPERTY_VECTOR_EFFECT:
        return "none";
    case PROPERTY_DISPLAY:
        return "inline";
    case PROPERTY_OPACITY:
        return "1";
    case PROPERTY_MIX_BLEND_MODE:
        return "normal";
    case PROPERTY_TRANSFORM_BOX:
        return "view-box";
    case PROPERTY_TRANSFORM_ORIGIN:
        return "0 0";
    case PROPERTY_OVERFLOW:
        return NULL;
    default:
        return property < FIRST_CSS_ONLY_PROPERTY ? "inherit" : NULL;
    }
}

/* The attribute `transform` has a syntax of its own. */
static const char *own_value(const Plan *plan, const Node *node, Property property)
{
    const char *value = node_get_property(node, property), *attribute = node_get(node, "transform");
    cairo_matrix_t matrix;

    if (value == NULL && property == PROPERTY_TRANSFORM && attribute != NULL &&
        parse_transform(attribute, &matrix))
        return matrix_text(plan, &matrix, ',');
    return value;
}

/* Other rules match an element with a new name, id or place, so it states all that rules may set:
 * as the node has it, or for a NULL node as if nothing were set. */
static void pin(const Plan *plan, const Node *node, Overrides *overrides)
{
    for (int i = 0; i < N_PROPERTIES; i++) {
        /* Other programs may understand a value that was dropped here. */
        const bool is_unknown = node != NULL && (node->invalid >> i & 1) != 0 &&
                                node_get_property(node, (Property)i) == NULL;

        if (!plan->is_in_sheets[i] || overrides->values[i] != NULL || is_unknown)
            continue;

        const char *value = node != NULL ? own_value(plan, node, (Property)i) : NULL;
        overrides->values[i] = value != NULL ? value : neutral_value((Property)i);
    }
}

char *pins_of_new_tags(const Plan *plan)
{
    GString *style = g_string_new(NULL);
    Overrides overrides = {0};

    pin(plan, NULL, &overrides);
    for (int i = 0; i < N_PROPERTIES; i++)
        if (overrides.values[i] != NULL)
            append_declaration(style, property_name((Property)i), overrides.values[i],
                               plan->has_important);
    return g_string_free(style, style->len == 0 && !plan->document->tree->has_external_sheet);
}

/* States the transform that the node had, if that goes by a box which has changed. */
static void fix_transform(const Plan *plan, const Node *node, Overrides *overrides)
{
    static const Property others[] = {PROPERTY_ROTATE, PROPERTY_SCALE, PROPERTY_TRANSLATE,
                                      PROPERTY_TRANSFORM_BOX, PROPERTY_TRANSFORM_ORIGIN};
    const cairo_matrix_t *matrix = plan_find_moved_transform(plan, node);

    if (matrix == NULL)
        return;
    overrides->values[PROPERTY_TRANSFORM] = matrix_text(plan, matrix, ',');
    for (size_t i = 0; i < G_N_ELEMENTS(others); i++)
        if (node_get_property(node, others[i]) != NULL)
            overrides->values[others[i]] = neutral_value(others[i]);
}

static bool is_replaced(const Retag *retag, const char *name)
{
    const Property property = property_named(name);

    return (property < FIRST_CSS_ONLY_PROPERTY && retag->overrides.values[property] != NULL) ||
           (retag->loses_geometry && is_geometry(name));
}

/* The declarations of `style` that stay, each with a semicolon after it. */
static GString *surviving_style(const Node *node, const Retag *retag, bool *has_lost)
{
    g_autofree char *text = g_strdup(node_get(node, "style"));
    GString *style = g_string_new(NULL);

    if (text != NULL)
        css_strip_comments(text);
    for (const char *c = text; c != NULL && *c != '\0'; c += *c == ';') {
        const size_t length = css_span(c, ";");
        g_autofree char *name = g_strstrip(g_ascii_strdown(c, (gssize)strcspn(c, ":;")));

        if (is_replaced(retag, name))
            *has_lost = true;
        else if (*name != '\0')
            g_string_append_c(g_string_append_len(style, c, (gssize)length), ';');
        c += length;
    }
    return style;
}

/* Attributes where nothing outranks them, since more programs read those; otherwise CSS. */
static void append_overrides(GString *out, const Plan *plan, const Overrides *overrides,
                             GString *style)
{
    const bool is_important = plan->has_important || strchr(style->str, '!') != NULL;
    const bool is_styled = style->len > 0 || plan->document->tree->has_external_sheet;

    for (int i = 0; i < N_PROPERTIES; i++) {
        const char *name = property_name((Property)i), *value = overrides->values[i];

        if (value != NULL && (is_styled || plan->is_in_sheets[i] || i >= FIRST_CSS_ONLY_PROPERTY))
            append_declaration(style, name, value, is_important);
        else if (value != NULL)
            append_ascii_attribute(out, name, value);
    }
    if (style->len > 0)
        append_ascii_attribute(out, "style", g_string_truncate(style, style->len - 1)->str);
}

static bool is_given(const Retag *retag, const char *name)
{
    g_autofree char *start = g_strdup_printf(" %s=\"", name);

    /* A value has no bare quote, so only an attribute can match. */
    return strstr(retag->attributes, start) != NULL;
}

void append_retagged(GString *out, const Plan *plan, const Node *node, Retag retag)
{
    const TagSpan *span = markup_span(plan->markup, node);
    const char *data = retag.overrides.values[PROPERTY_D];
    bool is_restyled = false;

    fix_transform(plan, node, &retag.overrides);
    if (node->is_svg && (retag.loses_id || retag.name != NULL || retag.has_new_neighbours))
        pin(plan, node, &retag.overrides);
    if (retag.loses_geometry)
        retag.overrides.values[PROPERTY_D] = data;
    for (int i = 0; i < N_PROPERTIES; i++)
        is_restyled |= retag.overrides.values[i] != NULL;

    g_autoptr(GString) style = surviving_style(node, &retag, &is_restyled);

    g_string_append_c(out, '<');
    if (retag.name != NULL)
        span_append_name(span, retag.name, out);
    else
        append_range(out, span->start + 1, span->attributes);
    for (RawAttribute attribute = {0}; span_next_attribute(span, &attribute);) {
        g_autofree char *name = name_of(&attribute);

        if (!is_replaced(&retag, name) && !is_given(&retag, name) &&
            !(retag.loses_id && strcmp(name, "id") == 0) &&
            !(is_restyled && strcmp(name, "style") == 0))
            append_range(out, attribute.start, attribute.end);
    }
    if (is_restyled)
        append_overrides(out, plan, &retag.overrides, style);
    g_string_append(out, retag.attributes);
}

void append_pass_style(GString *out, const Plan *plan, const Node *node, const PaintPass *pass)
{
    g_autoptr(GString) style = g_string_new(NULL);
    g_autofree char *transform = g_strdup(pass->transform);
    Overrides overrides = pass->overrides;

    /* It is not inherited, and does nothing on a group. */
    if (overrides.values[PROPERTY_VECTOR_EFFECT] == NULL)
        overrides.values[PROPERTY_VECTOR_EFFECT] = node_get_property(node, PROPERTY_VECTOR_EFFECT);
    if (transform != NULL && plan->is_in_sheets[PROPERTY_TRANSFORM])
        overrides.values[PROPERTY_TRANSFORM] = g_strdelimit(transform, " ", ',');
    pin(plan, NULL, &overrides);
    append_overrides(out, plan, &overrides, style);
}

void append_own_geometry(GString *out, const Plan *plan, const Node *node)
{
    for (RawAttribute attribute = {0};
         span_next_attribute(markup_span(plan->markup, node), &attribute);) {
        g_autofree char *name = name_of(&attribute);

        if (is_geometry(name))
            append_range(out, attribute.start, attribute.end);
    }
}

void append_namespaces(GString *out, const Plan *plan, const Node *node)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (node = node->parent; node != NULL && node->parent != NULL; node = node->parent)
        for (RawAttribute attribute = {0};
             span_next_attribute(markup_span(plan->markup, node), &attribute);)
            if (strncmp(attribute.name, "xmlns", strlen("xmlns")) == 0 &&
                g_hash_table_add(seen, name_of(&attribute)))
                append_range(out, attribute.start, attribute.end);
}
