/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/reader.h"

#include "drawing/call.h"
#include "drawing/svg/clip-paths.h"
#include "drawing/svg/expansion.h"
#include "drawing/svg/layers.h"
#include "drawing/svg/shapes.h"
#include "drawing/svg/style.h"
#include "io/path-data.h"

#include <math.h>
#include <string.h>

/* A shape drawn to fill its viewport may overhang by this share of it, from rounded numbers. */
#define OVERHANG 1e-3

/* Items of path data that clips cut, or cut with: some ten seconds. */
#define MAX_CLIP_WORK 50000000

static bool read_node(const Reader *reader, const Node *node, Frame frame, GError **error);

static bool is_collapsed(const cairo_matrix_t *matrix)
{
    return matrix->xx * matrix->yy - matrix->xy * matrix->yx == 0;
}

/* Elliptical arcs may become curves as they are parsed, and circular ones as they are stretched:
 * each step gets half of the share. */
static Path *place_data(const Reader *reader, const char *data, const cairo_matrix_t *matrix,
                        GError **error)
{
    bool is_approximated = false;
    g_autoptr(CpmlOptions) options =
        exact_options(reader->call, reader->tolerance / 2 / largest_stretch(matrix));
    g_autoptr(Path) path = parse_path_data(data, options, &is_approximated, error);

    if (path == NULL)
        return NULL;
    cpml_options_set_tolerance(options, reader->tolerance);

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

/* Takes the path. */
static void add_piece(const Reader *reader, Element piece, Path *path)
{
    piece.origin = reader->drawing->len + 1;
    drawing_add_same(reader->drawing, &piece, path);
}

/* The fill of a shape that is cut has a border that the stroke must not follow, so the two part. */
static void add_remains(const Reader *reader, const Element *whole, Remains *remains)
{
    Element inside = *whole, line = *whole;
    const guint n_before = reader->drawing->len;

    inside.finish.stroke = line.finish.fill = NULL;
    if (remains->line != NULL && remains->line->num_data > 0 && line.finish.pen.n_dashes > 0)
        warn(reader->call->warnings, CPML_WARNING_DASHES_RESTARTED, NULL);
    for (int i = 0; i < 2; i++) {
        const bool is_line = (i == 0) == whole->finish.is_stroke_first;
        Path **rest = is_line ? &remains->line : &remains->fill;

        if ((is_line ? whole->finish.stroke : whole->finish.fill) == NULL ||
            (!is_line && element_is_straight(whole)))
            continue;
        if (*rest == NULL)
            *rest = path_clone(whole->path);
        inside.fades_with_previous = line.fades_with_previous = reader->drawing->len > n_before;

        const guint place = reader->drawing->len;

        add_piece(reader, is_line ? line : inside, g_steal_pointer(rest));
        if (is_line)
            drawing_set_uncut(reader->drawing, place, path_clone(whole->path));
    }
}

/* Takes the path. */
static bool add_clipped(const Reader *reader, Element element, Path *path, const Clips *clips,
                        GError **error)
{
    g_autoptr(Path) whole = element.path = path;
    g_auto(Remains) remains = {NULL, NULL};

    if (clips != NULL && !clips_cut(reader->call, clips, &element, reader->tolerance * INPUT_SHARE,
                                    &remains, &reader->ledger->clip_work, error))
        return element_blame(&element, error);
    if (reader->ledger->clip_work > MAX_CLIP_WORK)
        return refuse(element.node, "clips cut beyond the limit of 50 million points", error);
    if (remains.line != NULL || remains.fill != NULL)
        add_remains(reader, &element, &remains);
    else
        add_piece(reader, element, g_steal_pointer(&whole));
    return true;
}

static bool is_finite_matrix(const cairo_matrix_t *matrix)
{
    return isfinite(matrix->xx * matrix->yy - matrix->xy * matrix->yx + matrix->x0 + matrix->y0);
}

static bool is_finite_pen(const Pen *pen)
{
    double sum = pen->width + fabs(pen->dash_offset);

    for (size_t i = 0; i < pen->n_dashes; i++)
        sum += pen->dashes[i];
    return isfinite(sum) && is_finite_matrix(&pen->shape);
}

static Finish finish_for(Purpose purpose, const Style *style)
{
    Finish finish = purpose == FOR_PAINT ? style_get_finish(style) : default_finish();

    if (purpose == FOR_CLIP)
        finish.fill_rule = style->clip_rule;
    return finish;
}

static bool read_shape(const Reader *reader, const Node *node, const Frame *frame, GError **error)
{
    const Style *style = &frame->style;
    const char *use_id = frame->use != NULL ? node_get(frame->use, "id") : NULL;
    Element element = {.id = use_id != NULL ? use_id : node_get(node, "id"),
                       .line = node->line,
                       .finish = finish_for(reader->purpose, style),
                       .layer = frame->layer,
                       .node = node,
                       .use = frame->outer_use,
                       .instance = frame->instance,
                       .matrix = frame->matrix,
                       .group_opacity = frame->group_opacity};
    const cairo_matrix_t pixels = {.xx = reader->pixel, .yy = reader->pixel};
    g_autoptr(GString) data = g_string_new(NULL);

    if (style->is_hidden && reader->purpose != FOR_BOUNDS)
        return true;
    if (style->markers != 0 && reader->purpose == FOR_PAINT)
        warn_skipped(reader, "markers");
    if (element.finish.fill == NULL && element.finish.stroke == NULL) {
        warn_skipped(reader, "shapes with neither fill nor stroke");
        return true;
    }
    if (element.finish.pen.n_dashes > 0 && node_get(node, "pathLength") != NULL)
        warn_skipped(reader, "pathLength");
    pen_transform(&element.finish.pen, style->has_fixed_pen ? &pixels : &frame->matrix);
    if (!is_finite_matrix(&frame->matrix))
        return refuse(node, "the transform is too large", error);
    if (element.finish.stroke != NULL && !is_finite_pen(&element.finish.pen))
        return refuse(node, "the stroke's width or dashes are too large", error);
    if (!append_shape_data(node, style, data, error))
        return false;

    Path *path = place_data(reader, data->str, &frame->matrix, error);

    if (path == NULL) {
        g_prefix_error(error, "line %d: in the data of <%s>: ", node->line, node->name);
        return false;
    }
    return add_clipped(reader, element, path, frame->clips, error);
}

static bool read_children(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    frame->use = NULL;
    for (const Node *child = node->first_child; child != NULL; child = child->next) {
        if (!node_is_drawn(child))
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

static bool get_size(const Node *node, const Scale *scale, CpmlPair *size, GError **error)
{
    return node_get_size(node, "width", scale, AXIS_X, &size->x, error) &&
           node_get_size(node, "height", scale, AXIS_Y, &size->y, error);
}

static Clip *clip_to_window(const Call *call, CpmlPair size, const cairo_matrix_t *matrix,
                            GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(Drawing) fills = drawing_new();

    cpml_builder_rectangle(builder, 0, 0, size.x, size.y);

    g_autoptr(Path) window = cpml_builder_to_path(builder, NULL, error);

    if (window == NULL ||
        !drawing_add(fills, &(Element){0}, cpml_path_transform(window, matrix, NULL, error)))
        return NULL;
    return clip_new(call, fills, 0, error);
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

    const bool is_clipped = !frame->style.shows_overflow && reader->purpose != FOR_BOUNDS;
    g_autoptr(Clip) window =
        is_clipped ? clip_to_window(reader->call, size, &frame->matrix, error) : NULL;
    const Clips clips = {window, OVERHANG, frame->clips};

    if (is_clipped && window == NULL)
        return element_blame(&(Element){.line = node->line}, error);
    if (!fit_view_box(node, &size, &fit, error))
        return false;
    scale->viewport = size;
    enter(frame, &fit);

    Frame inner = *frame;

    inner.clips = is_clipped ? &clips : frame->clips;
    return read_children(reader, node, &inner, error);
}

static bool read_use(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    const Node *target = tree_find_target(reader->tree, node);

    if (target == NULL)
        warn_skipped(reader, "<use> of what is not in the file");
    if (target == NULL || !(node_is_drawn(target) || node_is(target, "symbol")))
        return true;
    if (reader->purpose == FOR_PAINT) {
        g_array_append_vals(reader->instances, &(Instance){node, frame->instance}, 1);
        frame->instance = reader->instances->len;
    }
    frame->use = node;
    if (frame->outer_use == NULL)
        frame->outer_use = node;
    return move_to_place(node, frame, error) && read_node(reader, target, *frame, error);
}

static bool read_content(const Reader *reader, const Node *node, Frame frame, GError **error)
{
    if (node_is_shape(node))
        return read_shape(reader, node, &frame, error);
    if (node_is(node, "use"))
        return read_use(reader, node, &frame, error);
    if (node != reader->tree->root && (node_is(node, "svg") || node_is(node, "symbol")))
        return read_viewport(reader, node, &frame, error);
    if (node_is_container(node))
        return read_children(reader, node, &frame, error);
    reader->ledger->has_unread = true;
    if (!frame.style.is_hidden)
        warn_skipped(reader, unread_kind(node));
    return true;
}

static bool measure_node(const Reader *reader, const Node *node, const Frame *frame,
                         CpmlExtents *box, GError **error)
{
    g_autoptr(Drawing) shapes = drawing_new();
    Reader inner = *reader;
    Frame own = *frame;

    inner.drawing = shapes;
    inner.purpose = FOR_BOUNDS;
    inner.tolerance = 0;
    own.clips = NULL;
    cairo_matrix_init_identity(&own.matrix);
    *box = (CpmlExtents){0};
    if (!read_content(&inner, node, own, error))
        return false;
    for (guint i = 0; i < shapes->len; i++) {
        CpmlExtents part = {0};

        cpml_path_put_extents(drawing_at(shapes, i)->path, &part, NULL);
        cpml_extents_add(box, &part);
    }
    return true;
}

/* The root's transform is outside its viewBox, and so in pixels from the corner of the page. */
static bool transform_root(const Reader *reader, Frame *frame, GError **error)
{
    const Page *page = reader->page;
    const double x = page->unit, y = page->unit * page->stretch;
    const cairo_matrix_t to_pixels = {x, 0, 0, y, page->origin.x, page->origin.y};
    const cairo_matrix_t back = {1 / x, 0, 0, 1 / y, -page->origin.x / x, -page->origin.y / y};
    cairo_matrix_t matrix;

    if (!style_get_transform(&frame->style, page->root, &(CpmlExtents){.size = page->size}, &matrix,
                             error))
        return false;

    const cairo_matrix_t shift = {1, 0, 0, 1, matrix.x0, matrix.y0};

    if (are_same_matrix(&matrix, &(cairo_matrix_t){.xx = 1, .yy = 1}))
        return true;
    if (frame->style.values[PROPERTY_TRANSFORM_ORIGIN] == NULL && !are_same_matrix(&matrix, &shift))
        warn(reader->call->warnings, CPML_WARNING_ROOT_TRANSFORM, NULL);
    enter(frame, &back);
    enter(frame, &matrix);
    enter(frame, &to_pixels);
    return true;
}

static bool transform_frame(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    CpmlExtents box = {.size = frame->style.scale.viewport};
    cairo_matrix_t matrix;

    if (node == reader->tree->root)
        return transform_root(reader, frame, error);
    if ((style_needs_bounds(&frame->style, node) &&
         !measure_node(reader, node, frame, &box, error)) ||
        !style_get_transform(&frame->style, node, &box, &matrix, error))
        return false;
    enter(frame, &matrix);
    return true;
}

static bool read_clipped(const Reader *reader, const Node *node, Frame frame, GError **error)
{
    g_autoptr(GArray) clips = enter_clips(reader, node, &frame, error);

    return clips != NULL && read_content(reader, node, frame, error);
}

static bool read_node(const Reader *reader, const Node *node, Frame frame, GError **error)
{
    /* What is drawn elsewhere than at its place counts for the node that asks for it. */
    if (reader->purpose == FOR_PAINT && frame.outer_use == NULL)
        progress_enter_items(reader->call->progress, reader->stage, node->index, 1,
                             reader->tree->nodes->len);
    frame.group_opacity = frame.style.finish.opacity;
    style_descend(&frame.style, reader->tree, node);
    if (!call_goes_on(reader->call, error) || !charge_reading(reader, node, &frame.style, error))
        return false;
    if (frame.style.is_undisplayed ||
        (frame.style.finish.opacity == 0 && reader->purpose == FOR_PAINT))
        return true;
    reader->ledger->depth++;

    const bool is_read = transform_frame(reader, node, &frame, error) &&
                         (is_collapsed(&frame.matrix) || read_clipped(reader, node, frame, error));

    reader->ledger->depth--;
    return is_read;
}

Drawing *read_document(const Call *call, const Tree *tree, const Page *page, Names *names,
                       GArray *instances, GError **error)
{
    g_autoptr(Drawing) drawing = drawing_new();
    g_autoptr(GHashTable) clip_paths = clip_paths_new();
    Ledger ledger = {.initial = default_style(page->viewport, names, call->warnings),
                     .clip_paths = clip_paths};
    const Reader reader = {.call = call,
                           .stage = progress_stage(call->progress),
                           .tree = tree,
                           .drawing = drawing,
                           .tolerance = cpml_options_get_tolerance(call->options),
                           .pixel = 1 / page->unit,
                           .instances = instances,
                           .page = page,
                           .ledger = &ledger,
                           .read_node = read_node,
                           .measure_node = measure_node};
    const Frame frame = {.style = ledger.initial, .matrix = page_matrix_to(page, page)};

    if (tree->has_external_sheet)
        warn_skipped(&reader, "external style sheets");
    if (tree->has_unread_rules)
        warn_skipped(&reader, "CSS rules that are invalid or not supported");
    if (!check_expansion(tree, error) || !read_node(&reader, tree->root, frame, error))
        return NULL;
    return g_steal_pointer(&drawing);
}

bool measure_group(const Tree *tree, const Page *page, const Node *group, CpmlExtents *box)
{
    g_autoptr(GArray) instances = g_array_new(FALSE, FALSE, sizeof(Instance));
    g_autoptr(GHashTable) clip_paths = clip_paths_new();
    g_autoptr(Names) names = names_new(NULL);
    g_autoptr(Call) call = call_new(NULL);
    Ledger ledger = {.initial = default_style(page->viewport, names, call->warnings),
                     .clip_paths = clip_paths};
    const Reader reader = {.call = call,
                           .tree = tree,
                           .pixel = 1,
                           .instances = instances,
                           .page = page,
                           .ledger = &ledger,
                           .read_node = read_node,
                           .measure_node = measure_node};
    Frame frame = {0};

    return style_from_root(&reader, group, &frame.style, NULL) &&
           measure_node(&reader, group, &frame, box, NULL) && box->is_defined && !ledger.has_unread;
}
