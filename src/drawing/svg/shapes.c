/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/shapes.h"

#include <math.h>
#include <string.h>

static void append_pair(GString *data, const char *before, double x, double y)
{
    char number[G_ASCII_DTOSTR_BUF_SIZE];

    g_string_append(data, before);
    g_string_append(data, g_ascii_dtostr(number, sizeof number, x));
    g_string_append_c(data, ',');
    g_string_append(data, g_ascii_dtostr(number, sizeof number, y));
}

static void append_quarter(GString *data, CpmlPair radii, double x, double y)
{
    append_pair(data, "A", radii.x, radii.y);
    append_pair(data, " 0 0 1 ", x, y);
}

static bool get_point(const Node *node, const char *x, const char *y, const Style *style,
                      CpmlPair *point, GError **error)
{
    *point = (CpmlPair){0, 0};
    return style_get_length(style, node, x, AXIS_X, &point->x, error) &&
           style_get_length(style, node, y, AXIS_Y, &point->y, error);
}

/* One that is missing is the same as the other. */
static bool get_radii(const Node *node, const Style *style, CpmlPair *radii, GError **error)
{
    CpmlPair given = {NAN, NAN};

    if (!style_get_size(style, node, "rx", AXIS_X, &given.x, error) ||
        !style_get_size(style, node, "ry", AXIS_Y, &given.y, error))
        return false;
    radii->x = isnan(given.x) ? fmax(given.y, 0) : given.x;
    radii->y = isnan(given.y) ? radii->x : given.y;
    return true;
}

static void append_rounded(GString *data, CpmlPair at, CpmlPair size, CpmlPair radii)
{
    const CpmlPair far = {at.x + size.x, at.y + size.y};
    const bool is_wide = 2 * radii.x < size.x, is_tall = 2 * radii.y < size.y;

    /* Where the straight sides end. Those of no length are left out. */
    const double left = at.x + radii.x, right = is_wide ? far.x - radii.x : left;
    const double top = at.y + radii.y, bottom = is_tall ? far.y - radii.y : top;
    const CpmlPair corners[][2] = {{{right, at.y}, {far.x, top}},
                                   {{far.x, bottom}, {right, far.y}},
                                   {{left, far.y}, {at.x, bottom}},
                                   {{at.x, top}, {left, at.y}}};

    append_pair(data, "M", left, at.y);
    for (int i = 0; i < 4; i++) {
        if (i % 2 == 0 ? is_wide : is_tall)
            append_pair(data, "L", corners[i][0].x, corners[i][0].y);
        append_quarter(data, radii, corners[i][1].x, corners[i][1].y);
    }
}

static bool append_rect(const Node *node, const Style *style, GString *data, GError **error)
{
    CpmlPair at, size = {0, 0}, radii;

    if (!get_point(node, "x", "y", style, &at, error) || !get_radii(node, style, &radii, error) ||
        !style_get_size(style, node, "width", AXIS_X, &size.x, error) ||
        !style_get_size(style, node, "height", AXIS_Y, &size.y, error))
        return false;
    if (size.x == 0 || size.y == 0)
        return true;
    if (radii.x > 0 && radii.y > 0) {
        append_rounded(data, at, size,
                       (CpmlPair){fmin(radii.x, size.x / 2), fmin(radii.y, size.y / 2)});
    } else {
        append_pair(data, "M", at.x, at.y);
        append_pair(data, "L", at.x + size.x, at.y);
        append_pair(data, "L", at.x + size.x, at.y + size.y);
        append_pair(data, "L", at.x, at.y + size.y);
    }
    g_string_append_c(data, 'Z');
    return true;
}

static bool append_ellipse(const Node *node, const Style *style, GString *data, GError **error)
{
    const bool is_circle = node_is(node, "circle");
    CpmlPair centre, radii = {0, 0};

    if (!get_point(node, "cx", "cy", style, &centre, error) ||
        !(is_circle ? style_get_size(style, node, "r", AXIS_DIAGONAL, &radii.x, error)
                    : get_radii(node, style, &radii, error)))
        return false;
    if (is_circle)
        radii.y = radii.x;
    if (radii.x == 0 || radii.y == 0)
        return true;
    append_pair(data, "M", centre.x + radii.x, centre.y);
    append_quarter(data, radii, centre.x, centre.y + radii.y);
    append_quarter(data, radii, centre.x - radii.x, centre.y);
    append_quarter(data, radii, centre.x, centre.y - radii.y);
    append_quarter(data, radii, centre.x + radii.x, centre.y);
    g_string_append_c(data, 'Z');
    return true;
}

static bool append_line(const Node *node, const Style *style, GString *data, GError **error)
{
    CpmlPair from, to;

    if (!get_point(node, "x1", "y1", style, &from, error) ||
        !get_point(node, "x2", "y2", style, &to, error))
        return false;
    append_pair(data, "M", from.x, from.y);
    append_pair(data, "L", to.x, to.y);
    return true;
}

static bool append_points(const Node *node, G_GNUC_UNUSED const Style *style, GString *data,
                          GError **error)
{
    const char *text = node_get(node, "points");
    int n_points = 0;

    for (CpmlPair point; text != NULL && *text != '\0'; n_points++) {
        if (!scan_number(&text, &point.x) || !scan_number(&text, &point.y))
            return node_fail(node, "points", "pairs of numbers", error);
        append_pair(data, n_points == 0 ? "M" : "L", point.x, point.y);
    }
    if (n_points < 2)
        g_string_truncate(data, 0);
    else if (node_is(node, "polygon"))
        g_string_append_c(data, 'Z');
    return true;
}

static bool append_path(const Node *node, const Style *style, GString *data,
                        G_GNUC_UNUSED GError **error)
{
    const char *text = node_get(node, "d");

    if (style->values[PROPERTY_D] != NULL)
        parse_path_function(style->values[PROPERTY_D], data);
    else if (text != NULL && strcmp(text, "none") != 0)
        g_string_append(data, text);
    return true;
}

typedef struct {
    const char *name;
    bool (*append)(const Node *node, const Style *style, GString *data, GError **error);
} Kind;

static const Kind *kind_of(const Node *node)
{
    static const Kind kinds[] = {{"path", append_path},      {"rect", append_rect},
                                 {"circle", append_ellipse}, {"ellipse", append_ellipse},
                                 {"line", append_line},      {"polyline", append_points},
                                 {"polygon", append_points}};

    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (node_is(node, kinds[i].name))
            return &kinds[i];
    return NULL;
}

bool node_is_shape(const Node *node)
{
    return kind_of(node) != NULL;
}

bool append_shape_data(const Node *node, const Style *style, GString *data, GError **error)
{
    const Kind *kind = kind_of(node);

    return kind == NULL || kind->append(node, style, data, error);
}
