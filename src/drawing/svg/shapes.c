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

static CpmlPair get_point(const Node *node, const char *x, const char *y, const Style *style)
{
    const double along_x = style_get_length(style, node, x, AXIS_X);

    return (CpmlPair){along_x, style_get_length(style, node, y, AXIS_Y)};
}

/* One that is missing is the same as the other. */
static CpmlPair get_radii(const Node *node, const Style *style)
{
    const double x = style_get_size(style, node, "rx", AXIS_X, NAN),
                 y = style_get_size(style, node, "ry", AXIS_Y, x);

    return (CpmlPair){isnan(x) ? fmax(y, 0) : x, fmax(y, 0)};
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

static void append_rect(const Node *node, const Style *style, GString *data)
{
    const CpmlPair at = get_point(node, "x", "y", style), radii = get_radii(node, style);
    const double width = style_get_size(style, node, "width", AXIS_X, 0);
    const CpmlPair size = {width, style_get_size(style, node, "height", AXIS_Y, 0)};

    if (size.x == 0 || size.y == 0)
        return;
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
}

static void append_ellipse(const Node *node, const Style *style, GString *data)
{
    const CpmlPair centre = get_point(node, "cx", "cy", style);
    CpmlPair radii;

    if (node_is(node, "circle"))
        radii.x = radii.y = style_get_size(style, node, "r", AXIS_DIAGONAL, 0);
    else
        radii = get_radii(node, style);
    if (radii.x == 0 || radii.y == 0)
        return;
    append_pair(data, "M", centre.x + radii.x, centre.y);
    append_quarter(data, radii, centre.x, centre.y + radii.y);
    append_quarter(data, radii, centre.x - radii.x, centre.y);
    append_quarter(data, radii, centre.x, centre.y - radii.y);
    append_quarter(data, radii, centre.x + radii.x, centre.y);
    g_string_append_c(data, 'Z');
}

static void append_line(const Node *node, const Style *style, GString *data)
{
    const CpmlPair from = get_point(node, "x1", "y1", style),
                   to = get_point(node, "x2", "y2", style);

    append_pair(data, "M", from.x, from.y);
    append_pair(data, "L", to.x, to.y);
}

static void append_points(const Node *node, const Style *style, GString *data)
{
    const char *text = node_get(node, "points");
    GError *fault = NULL;
    int n_points = 0;

    for (CpmlPair point; text != NULL && *text != '\0'; n_points++) {
        if (!scan_number(&text, &point.x) || !scan_number(&text, &point.y)) {
            node_fail(node, "points", "pairs of numbers", &fault);
            break;
        }
        append_pair(data, n_points == 0 ? "M" : "L", point.x, point.y);
    }
    style_warn_of_fault(style, fault);
    if (n_points < 2)
        g_string_truncate(data, 0);
    else if (node_is(node, "polygon"))
        g_string_append_c(data, 'Z');
}

static void append_path(const Node *node, const Style *style, GString *data)
{
    const char *text = node_get(node, "d");

    if (style->values[PROPERTY_D] != NULL)
        parse_path_function(style->values[PROPERTY_D], data);
    else if (text != NULL && strcmp(text, "none") != 0)
        g_string_append(data, text);
}

typedef struct {
    const char *name;
    void (*append)(const Node *node, const Style *style, GString *data);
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

void append_shape_data(const Node *node, const Style *style, GString *data)
{
    const Kind *kind = kind_of(node);

    if (kind != NULL)
        kind->append(node, style, data);
}
