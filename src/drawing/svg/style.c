/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/style.h"

#include "drawing/call.h"

#include <math.h>
#include <string.h>

/* Longer than any colour. It bounds what each child of a group repeats in the output. */
#define MAX_COLOUR_BYTES 64

/* Takes comments out, and ends each declaration with a NUL. Returns the end of the last. */
static char *split_declarations(char *text)
{
    char *out = text;
    char closer = '\0';

    for (const char *c = text; *c != '\0'; c++) {
        if (closer == '\0' && c[0] == '/' && c[1] == '*') {
            c = strstr(c + 2, "*/");
            if (c++ == NULL)
                break;
            continue;
        }
        if (*c == closer)
            closer = '\0';
        else if (closer == '\0' && strchr("\"'(", *c) != NULL)
            closer = (char)(*c == '(' ? ')' : *c);
        *out++ = (char)(*c == ';' && closer == '\0' ? '\0' : *c);
    }
    *out = '\0';
    return out;
}

/* The table points into the text. */
static void add_declarations(GHashTable *values, char *text)
{
    g_autoptr(GHashTable) important = g_hash_table_new(g_str_hash, g_str_equal);
    const char *end = split_declarations(text);

    for (char *next = NULL; text < end; text = next) {
        char *value = strchr(text, ':');

        next = text + strlen(text) + 1;
        if (value == NULL)
            continue;
        *value++ = '\0';
        for (char *c = g_strstrip(text); *c != '\0'; c++)
            *c = g_ascii_tolower(*c);

        char *mark = strchr(value, '!');

        if (mark != NULL) {
            *mark = '\0';
            g_hash_table_add(important, text);
        }
        if (mark != NULL || !g_hash_table_contains(important, text))
            g_hash_table_insert(values, text, g_strstrip(value));
    }
}

static bool is_word(const char *value, const char *word)
{
    return value != NULL && g_ascii_strcasecmp(value, word) == 0;
}

/* NULL if the property is not set, or is set to what the parent has. */
static const char *get(GHashTable *values, const char *name)
{
    const char *value = g_hash_table_lookup(values, name);

    return is_word(value, "inherit") || is_word(value, "unset") || is_word(value, "") ? NULL
                                                                                      : value;
}

static bool is_set(GHashTable *values, const char *name)
{
    return get(values, name) != NULL && !is_word(get(values, name), "none");
}

/* As in browsers, a faulty property counts as not set. */
static void skip_invalid(const char *name)
{
    warn_of("ignored an invalid", name);
}

/* The usual spellings of a colour become one, so that they count as one layer. */
static const char *intern_colour(const char *value)
{
    static const char *const names[][2] = {
        {"black", "#000000"}, {"white", "#ffffff"}, {"red", "#ff0000"},
        {"lime", "#00ff00"},  {"green", "#008000"}, {"yellow", "#ffff00"},
        {"blue", "#0000ff"},  {"cyan", "#00ffff"},  {"magenta", "#ff00ff"}};
    g_autofree char *c = g_ascii_strdown(value, -1);
    const char *cursor = c + strcspn(c, "(");
    const Scale scale = {.em = 255};
    double rgb[3];

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (strcmp(c, names[i][0]) == 0)
            return g_intern_static_string(names[i][1]);
    if (c[0] == '#' && strlen(c) == 4)
        return g_intern_string((const char[]){'#', c[1], c[1], c[2], c[2], c[3], c[3], '\0'});
    if (!g_str_has_prefix(c, "rgb("))
        return g_intern_string(c);
    cursor++;
    for (int i = 0; i < 3; i++)
        if (!scan_length(&cursor, &scale, AXIS_EM, &rgb[i]) || rgb[i] < 0 || rgb[i] > 255)
            return g_intern_string(c);

    g_autofree char *hex =
        g_strdup_printf("#%02lx%02lx%02lx", lround(rgb[0]), lround(rgb[1]), lround(rgb[2]));

    return g_intern_string(*cursor == ')' ? hex : c);
}

static void read_colour(GHashTable *values, const char *name, const char **colour)
{
    const char *value = get(values, name);

    if (value == NULL)
        return;
    if (g_ascii_strncasecmp(value, "url(", 4) == 0) {
        warn_skipped("gradients and patterns");
        value += strcspn(value, ")");
        value += strspn(value, ") ");
        value = *value == '\0' || is_word(value, "none") ? "black" : value;
    }
    if (is_word(value, "none") || is_word(value, "transparent"))
        *colour = NULL;
    else if (strlen(value) <= MAX_COLOUR_BYTES)
        *colour = intern_colour(value);
    else
        skip_invalid(name);
}

static void read_length(GHashTable *values, const char *name, const Scale *scale, Axis axis,
                        double least, double *length)
{
    const char *value = get(values, name);
    double number = 0;

    if (value == NULL)
        return;
    if (scan_length(&value, scale, axis, &number) && *value == '\0' && number >= least)
        *length = number;
    else if (strcmp(name, "font-size") != 0) /* It may be a keyword, and is mostly for text. */
        skip_invalid(name);
}

static void read_opacity(GHashTable *values, const char *name, double *opacity)
{
    read_length(values, name, &(Scale){.em = 1}, AXIS_EM, -INFINITY, opacity);
    *opacity = CLAMP(*opacity, 0, 1);
}

/* The place of the value among the choices, which end with NULL. */
static unsigned read_choice(GHashTable *values, const char *name, const char *const *choices,
                            unsigned inherited)
{
    const char *value = get(values, name);

    if (value == NULL)
        return inherited;
    for (unsigned i = 0; choices[i] != NULL; i++)
        if (is_word(value, choices[i]))
            return i;
    skip_invalid(name);
    return inherited;
}

static void read_dashes(const char *value, const Scale *scale, Pen *pen)
{
    double dashes[MAX_DASHES] = {0}, sum = 0;
    size_t n = 0;

    for (; *value != '\0' && !is_word(value, "none"); n++) {
        if (n == MAX_DASHES) {
            warn_skipped("dash patterns of more than " G_STRINGIFY(MAX_DASHES) " lengths");
            return;
        }
        if (!scan_length(&value, scale, AXIS_DIAGONAL, &dashes[n]) || dashes[n] < 0) {
            skip_invalid("stroke-dasharray");
            return;
        }
        sum += dashes[n];
    }
    memcpy(pen->dashes, dashes, sizeof dashes);
    pen->n_dashes = sum > 0 ? n : 0;
}

static void read_finish(GHashTable *values, const Scale *scale, Finish *finish)
{
    Pen *pen = &finish->pen;
    double opacity = 1;

    read_colour(values, "fill", &finish->fill);
    read_colour(values, "stroke", &finish->stroke);
    read_opacity(values, "fill-opacity", &finish->fill_opacity);
    read_opacity(values, "stroke-opacity", &finish->stroke_opacity);
    read_opacity(values, "opacity", &opacity);
    finish->opacity *= opacity;
    finish->fill_rule = read_choice(values, "fill-rule", fill_rule_names, finish->fill_rule);
    pen->cap = read_choice(values, "stroke-linecap", cap_names, pen->cap);
    pen->join = read_choice(values, "stroke-linejoin", join_names, pen->join);
    read_length(values, "stroke-width", scale, AXIS_DIAGONAL, 0, &pen->width);
    read_length(values, "stroke-miterlimit", scale, AXIS_DIAGONAL, 1, &pen->miter_limit);
    read_length(values, "stroke-dashoffset", scale, AXIS_DIAGONAL, -INFINITY, &pen->dash_offset);
    if (get(values, "stroke-dasharray") != NULL)
        read_dashes(get(values, "stroke-dasharray"), scale, pen);
}

static void read_effects(GHashTable *values, Style *style)
{
    static const char *const skipped[][2] = {{"clip-path", "clips"},
                                             {"mask", "masks"},
                                             {"filter", "filters"},
                                             {"transform-origin", "transform-origin"}};
    static const char *const markers[] = {"marker", "marker-start", "marker-mid", "marker-end"};

    for (size_t i = 0; i < G_N_ELEMENTS(skipped); i++)
        if (is_set(values, skipped[i][0]))
            warn_skipped(skipped[i][1]);
    for (size_t i = 0; i < G_N_ELEMENTS(markers); i++)
        style->has_markers |= is_set(values, markers[i]);
}

Style default_style(CpmlPair viewport)
{
    const Finish finish = default_finish();

    return (Style){.finish = finish, .scale = {viewport, DEFAULT_EM}, .color = finish.fill};
}

bool style_descend(Style *style, const Node *node, GError **error)
{
    static const char *const visibilities[] = {"visible", "hidden", "collapse", NULL};
    g_autoptr(GHashTable) values = g_hash_table_new(g_str_hash, g_str_equal);
    g_autofree char *declarations = g_strdup(node_get(node, "style"));

    for (char **pair = node->attributes; *pair != NULL; pair += 2)
        g_hash_table_insert(values, pair[0], pair[1]);
    if (declarations != NULL)
        add_declarations(values, declarations);
    style->is_undisplayed = is_word(get(values, "display"), "none") && !node_is(node, "symbol");
    if (style->is_undisplayed)
        return true;

    style->is_hidden = read_choice(values, "visibility", visibilities, style->is_hidden) != 0;
    style->has_fixed_pen = is_word(get(values, "vector-effect"), "non-scaling-stroke");
    style->shows_overflow = is_word(get(values, "overflow"), "visible");
    if (!is_word(get(values, "color"), "currentcolor"))
        read_colour(values, "color", &style->color);
    read_length(values, "font-size", &style->scale, AXIS_EM, 0, &style->scale.em);
    read_finish(values, &style->scale, &style->finish);
    read_effects(values, style);

    const char *transform = get(values, "transform");

    return parse_transform(transform != NULL ? transform : "", &style->transform) ||
           node_fail(node, "transform", "a list such as translate(1,2) rotate(30)", error);
}

static const char *resolve(const Style *style, const char *colour, double opacity)
{
    if (opacity == 0)
        return NULL;
    return is_word(colour, "currentcolor") ? style->color : colour;
}

Finish style_get_finish(const Style *style)
{
    Finish finish = style->finish;

    finish.fill = resolve(style, finish.fill, finish.fill_opacity);
    finish.stroke = resolve(style, finish.stroke, finish.stroke_opacity);
    return finish;
}
