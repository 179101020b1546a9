/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/reader.h"

#include "drawing/call.h"
#include "drawing/svg/expansion.h"
#include "drawing/svg/layers.h"
#include "drawing/svg/shapes.h"
#include "drawing/svg/style.h"
#include "shared/path-data.h"

#include <math.h>
#include <string.h>

/* A shape drawn to fill its viewport may overhang by this share of it, from rounded numbers. */
#define OVERHANG 1e-3

typedef struct {
    const Tree *tree;
    Drawing *drawing;
    double tolerance;
    double pixel; /* in working units */
    GArray *instances;
} Reader;

/* What an element hands down to its children. */
typedef struct {
    Style style;
    cairo_matrix_t matrix; /* to working units */
    CpmlExtents window;    /* of the innermost nested viewport that clips, if there is one */
    const Node *use;       /* that refers to this very element, or NULL */
    const Node *outer_use; /* the first on the way here, or NULL */
    const char *layer;
    guint instance;
} Frame;

static bool read_node(const Reader *reader, const Node *node, Frame frame, GError **error);

static void enter(Frame *frame, const cairo_matrix_t *matrix)
{
    cairo_matrix_multiply(&frame->matrix, matrix, &frame->matrix);
}

static bool is_collapsed(const cairo_matrix_t *matrix)
{
    return matrix->xx * matrix->yy - matrix->xy * matrix->yx == 0;
}

/* Elliptical arcs may become curves as they are parsed, and circular ones as they are stretched:
 * each step gets half of the share. */
static Path *place_data(const char *data, const cairo_matrix_t *matrix, double tolerance,
                        GError **error)
{
    bool is_approximated = false;
    g_autoptr(Path) path =
        parse_path_data(data, tolerance / 2 / largest_stretch(matrix), &is_approximated, error);

    if (path == NULL)
        return NULL;

    g_autoptr(CpmlOptions) options = exact_options(tolerance);
    Path *placed = cpml_path_transform(path, matrix, options, error);

    if (placed == NULL || !is_approximated)
        return placed;
    cpml_options_set_tolerance(options, cpml_path_get_tolerance(placed, 0, options, NULL, NULL) *
                                            INPUT_SHARE / 2);

    /* This fails only next to the finest tolerance possible, where the first must do. */
    Path *finer = cpml_path_transform(path, matrix, options, NULL);

    if (finer == NULL)
        return placed;
    cpml_path_destroy(placed);
    return finer;
}

static bool overflows(const Path *path, const CpmlExtents *window)
{
    CpmlExtents extents = {0};

    return window->is_defined && cpml_path_put_extents(path, &extents, NULL) &&
           extents.is_defined && !cpml_extents_is_inside(window, &extents);
}

static bool read_shape(const Reader *reader, const Node *node, const Frame *frame, GError **error)
{
    const Style *style = &frame->style;
    const char *use_id = frame->use != NULL ? node_get(frame->use, "id") : NULL;
    Element element = {.id = use_id != NULL ? use_id : node_get(node, "id"),
                       .line = node->line,
                       .finish = style_get_finish(style),
                       .layer = frame->layer,
                       .origin = reader->drawing->len + 1,
                       .node = node,
                       .use = frame->outer_use,
                       .instance = frame->instance,
                       .matrix = frame->matrix};
    const cairo_matrix_t pixels = {.xx = reader->pixel, .yy = reader->pixel};
    g_autoptr(GString) data = g_string_new(NULL);

    if (style->is_hidden)
        return true;
    if (style->has_markers)
        warn_skipped("markers");
    if (element.finish.fill == NULL && element.finish.stroke == NULL) {
        warn_skipped("shapes with neither fill nor stroke");
        return true;
    }
    if (element.finish.pen.n_dashes > 0 && node_get(node, "pathLength") != NULL)
        warn_skipped("pathLength");
    if (!append_shape_data(node, &style->scale, data, error))
        return false;

    Path *path = place_data(data->str, &frame->matrix, reader->tolerance, error);

    if (path == NULL) {
        g_prefix_error(error, "line %d: in the data of <%s>: ", node->line, node->name);
        return false;
    }
    if (overflows(path, &frame->window))
        warn_skipped("clips");
    pen_transform(&element.finish.pen, style->has_fixed_pen ? &pixels : &frame->matrix);
    return drawing_add_same(reader->drawing, &element, path);
}

/* No extension is supported, and the language is English whatever the locale, so that a file
 * gives the same part everywhere. */
static bool meets_conditions(const Node *node)
{
    const char *languages = node_get(node, "systemLanguage");

    return node_get(node, "requiredExtensions") == NULL &&
           (languages == NULL ||
            g_regex_match_simple("(^|,)\\s*en\\b", languages, G_REGEX_CASELESS, 0));
}

/* What the warning calls an element that draws, but is not read; or NULL. */
static const char *unread_kind(const Node *node)
{
    static const char *const kinds[][2] = {{"text", "text"},
                                           {"flowRoot", "text"},
                                           {"image", "images"},
                                           {"foreignObject", "foreign objects"}};

    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++)
        if (node_is(node, kinds[i][0]))
            return kinds[i][1];
    return NULL;
}

static bool is_drawn(const Node *node)
{
    return (node_is_shape(node) || node_is_container(node) || node_is(node, "use") ||
            unread_kind(node) != NULL) &&
           meets_conditions(node);
}

static bool read_children(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    frame->use = NULL;
    for (const Node *child = node->first_child; child != NULL; child = child->next) {
        if (!is_drawn(child))
            continue;

        Frame inner = *frame;

        if (frame->outer_use == NULL && layer_name(reader->tree, node, child) != NULL)
            inner.layer = layer_name(reader->tree, node, child);
        if (!read_node(reader, child, inner, error))
            return false;

        /* A switch offers its later children for readers that lack the earlier ones. */
        if (node_is(node, "switch") && !node_is(child, "foreignObject"))
            break;
    }
    return true;
}

static bool move_to_place(const Node *node, Frame *frame, GError **error)
{
    cairo_matrix_t shift = {.xx = 1, .yy = 1};

    if (!node_get_length(node, "x", &frame->style.scale, AXIS_X, &shift.x0, error) ||
        !node_get_length(node, "y", &frame->style.scale, AXIS_Y, &shift.y0, error))
        return false;
    enter(frame, &shift);
    return true;
}

static bool get_size(const Node *node, const Scale *scale, CpmlPair *size, GError **error)
{
    return node_get_size(node, "width", scale, AXIS_X, &size->x, error) &&
           node_get_size(node, "height", scale, AXIS_Y, &size->y, error);
}

/* A nested <svg>, or a <symbol>. */
static bool read_viewport(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    Scale *scale = &frame->style.scale;
    CpmlPair size = scale->viewport;
    cairo_matrix_t fit;

    if (!move_to_place(node, frame, error) || !get_size(node, scale, &size, error) ||
        (frame->use != NULL && !get_size(frame->use, scale, &size, error)))
        return false;
    if (!frame->style.shows_overflow) {
        frame->window = (CpmlExtents){TRUE,
                                      {-OVERHANG * size.x, -OVERHANG * size.y},
                                      {(1 + 2 * OVERHANG) * size.x, (1 + 2 * OVERHANG) * size.y}};
        cpml_extents_transform(&frame->window, &frame->matrix);
    }
    if (!fit_view_box(node, &size, &fit, error))
        return false;
    scale->viewport = size;
    enter(frame, &fit);
    return read_children(reader, node, frame, error);
}

static bool read_use(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    const Node *target = tree_find_target(reader->tree, node);

    if (target == NULL)
        warn_skipped("<use> of what is not in the file");
    if (target == NULL || !(is_drawn(target) || node_is(target, "symbol")))
        return true;
    g_array_append_vals(reader->instances, &(Instance){node, frame->instance}, 1);
    frame->instance = reader->instances->len;
    frame->use = node;
    if (frame->outer_use == NULL)
        frame->outer_use = node;
    return move_to_place(node, frame, error) && read_node(reader, target, *frame, error);
}

static bool read_node(const Reader *reader, const Node *node, Frame frame, GError **error)
{
    if (!style_descend(&frame.style, node, error))
        return false;
    if (frame.style.is_undisplayed || frame.style.finish.opacity == 0)
        return true;
    enter(&frame, &frame.style.transform);
    if (is_collapsed(&frame.matrix))
        return true;
    if (node_is_shape(node))
        return read_shape(reader, node, &frame, error);
    if (node_is(node, "use"))
        return read_use(reader, node, &frame, error);
    if (node != reader->tree->root && (node_is(node, "svg") || node_is(node, "symbol")))
        return read_viewport(reader, node, &frame, error);
    if (node_is_container(node))
        return read_children(reader, node, &frame, error);
    if (!frame.style.is_hidden)
        warn_skipped(unread_kind(node));
    return true;
}

Drawing *read_document(const Tree *tree, const Page *page, const Page *target, double tolerance,
                       GArray *instances, GError **error)
{
    g_autoptr(Drawing) drawing = drawing_new();
    const Reader reader = {tree, drawing, tolerance, 1 / target->unit, instances};
    const Frame frame = {.style = default_style(page->viewport),
                         .matrix = page_matrix_to(page, target)};

    if (tree->has_style_sheet)
        warn_skipped("style sheets");
    if (!check_expansion(tree, error) || !read_node(&reader, tree->root, frame, error))
        return NULL;
    return g_steal_pointer(&drawing);
}
