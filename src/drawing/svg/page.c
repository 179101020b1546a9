/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/page.h"

#include "drawing/svg/css/cascade.h"
#include "io/fail.h"

#include <math.h>
#include <string.h>

/* What browsers give a picture that states no size, in pixels. */
#define DEFAULT_VIEWPORT                                                                           \
    {                                                                                              \
        300, 150                                                                                   \
    }

static bool read_view_box(const Node *node, CpmlExtents *box, GError **error)
{
    const char *text = node_get(node, "viewBox");

    *box = (CpmlExtents){.is_defined = text != NULL && *text != '\0'};
    return !box->is_defined ||
           (scan_number(&text, &box->org.x) && scan_number(&text, &box->org.y) &&
            scan_number(&text, &box->size.x) && scan_number(&text, &box->size.y) && *text == '\0' &&
            box->size.x >= 0 && box->size.y >= 0) ||
           node_fail(node, "viewBox", "x, y, width and height", error);
}

/* The share of the spare room that goes before the viewBox. */
static double alignment(const char *aspect, const char *first, const char *last)
{
    if (strstr(aspect, first) != NULL)
        return 0;
    return strstr(aspect, last) != NULL ? 1 : 0.5;
}

bool fit_view_box(const Node *node, CpmlPair *viewport, cairo_matrix_t *matrix, GError **error)
{
    const char *given = node_get(node, "preserveAspectRatio");
    const char *aspect = given != NULL ? given : "";
    CpmlExtents box;

    *matrix = (cairo_matrix_t){0};
    if (!read_view_box(node, &box, error))
        return false;
    if (!box.is_defined)
        box.size = *viewport;
    if (box.size.x == 0 || box.size.y == 0)
        return true;

    double x = viewport->x / box.size.x, y = viewport->y / box.size.y;

    if (strstr(aspect, "none") == NULL)
        x = y = strstr(aspect, "slice") != NULL ? fmax(x, y) : fmin(x, y);
    matrix->xx = x;
    matrix->yy = y;
    matrix->x0 = alignment(aspect, "xMin", "xMax") * (viewport->x - x * box.size.x) - x * box.org.x;
    matrix->y0 = alignment(aspect, "YMin", "YMax") * (viewport->y - y * box.size.y) - y * box.org.y;
    *viewport = box.size;
    return true;
}

static double font_size_of_root(const Node *root)
{
    return font_size_of(node_get_property(root, PROPERTY_FONT_SIZE),
                        &(Scale){.em = DEFAULT_EM, .rem = DEFAULT_EM});
}

/* False for what is no length, or one that depends on the window. */
static bool measure_side(const char *text, double em, double *pixels)
{
    double in_window = 0;

    return text != NULL &&
           parse_length_value(text, &(Scale){.em = em, .rem = em}, AXIS_X, pixels) &&
           parse_length_value(text, &(Scale){{1, 1}, em, em, {1, 1}}, AXIS_X, &in_window) &&
           in_window == *pixels;
}

/* A property outranks the attribute, unless only the attribute gives a size. */
static bool read_side(const Node *root, Property property, PageSide *side, GError **error)
{
    const char *name = property_name(property), *style = node_get_property(root, property);
    const double em = font_size_of_root(root);
    double pixels = 0, other = 0;

    *side = (PageSide){measure_side(style, em, &pixels) ? style : node_get(root, name), NAN, false};
    if (measure_side(side->text, em, &side->pixels))
        side->is_in_ems = measure_side(side->text, em + 1, &other) && other != side->pixels;
    else
        side->pixels = NAN;
    return side->text == style ||
           node_get_size(root, name, &(Scale){.em = em, .rem = em}, AXIS_X, &pixels, error);
}

/* A side that is NAN follows from the other and the viewBox. */
static void complete_size(const CpmlExtents *box, CpmlPair *size)
{
    const CpmlPair natural = box->is_defined ? box->size : (CpmlPair)DEFAULT_VIEWPORT;

    if (isnan(size->x))
        size->x = box->is_defined && !isnan(size->y) && natural.y > 0
                      ? size->y / natural.y * natural.x
                      : natural.x;
    if (isnan(size->y))
        size->y = box->is_defined && natural.x > 0 ? size->x / natural.x * natural.y : natural.y;
}

/* Programs that fit the page to the drawing give one straight line a page without an area. The
 * scale is that of the side that has a length, if either has. */
static cairo_matrix_t fit_flat_page(const CpmlExtents *box, CpmlPair size)
{
    double scale = 1;

    if (size.x > 0 && box->size.x > 0)
        scale = size.x / box->size.x;
    else if (size.y > 0 && box->size.y > 0)
        scale = size.y / box->size.y;
    return (cairo_matrix_t){scale, 0, 0, scale, -scale * box->org.x, -scale * box->org.y};
}

bool page_read(const Node *root, Page *page, GError **error)
{
    PageSide sides[2];
    CpmlExtents box;
    cairo_matrix_t matrix;

    if (!node_is(root, "svg"))
        return fail_as(error, CPML_ERROR_SYNTAX,
                       "line %d: not an SVG document: it starts with <%.60s>%s", root->line,
                       root->name, root->is_svg ? "" : " of another namespace");
    if (!read_side(root, PROPERTY_WIDTH, &sides[0], error) ||
        !read_side(root, PROPERTY_HEIGHT, &sides[1], error) || !read_view_box(root, &box, error))
        return false;

    CpmlPair size = {sides[0].pixels, sides[1].pixels};

    complete_size(&box, &size);

    CpmlPair viewport = size;

    if (size.x == 0 || size.y == 0 || (box.is_defined && (box.size.x == 0 || box.size.y == 0))) {
        matrix = fit_flat_page(&box, size);
        viewport = box.is_defined ? box.size : size;
    } else if (!fit_view_box(root, &viewport, &matrix, error)) {
        return false;
    }
    if (!isnormal(matrix.xx * matrix.yy))
        return node_fail(root, "width, height and viewBox", "a scale that numbers can hold", error);
    *page = (Page){.root = root,
                   .sides = {sides[0], sides[1]},
                   .viewport = viewport,
                   .unit = matrix.xx,
                   .stretch = matrix.yy / matrix.xx,
                   .origin = {matrix.x0, matrix.y0},
                   .size = size};
    return true;
}

CpmlExtents page_extents(const Page *page)
{
    return (CpmlExtents){TRUE,
                         {-page->origin.x / page->unit, -page->origin.y / page->unit},
                         {page->size.x / page->unit, page->size.y / page->unit}};
}

/* The window of a file by itself is its page. */
Scale page_scale(const Page *page)
{
    return (Scale){page->viewport, DEFAULT_EM, font_size_of_root(page->root), page->size};
}

cairo_matrix_t page_matrix_to(const Page *page, const Page *target)
{
    const double scale = page->unit / target->unit;
    const double drop =
        page_has_edges(page) && page_has_edges(target) ? 0 : target->size.y - page->size.y;

    return (cairo_matrix_t){.xx = scale,
                            .yy = scale * page->stretch,
                            .x0 = (page->origin.x - target->origin.x) / target->unit,
                            .y0 = (page->origin.y - target->origin.y + drop) / target->unit};
}
