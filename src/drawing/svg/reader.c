/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/reader.h"

#include "drawing/call.h"
#include "drawing/indexed-path.h"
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

#define IN_THE_DATA "line %d: in the data of <%s>: "

static bool read_node(const Reader *reader, const Node *node, Frame frame, GError **error);

static bool is_collapsed(const cairo_matrix_t *matrix)
{
    return matrix->xx * matrix->yy - matrix->xy * matrix->yx == 0;
}

/* Elliptical arcs may become curves as they are parsed, and circular ones as they are stretched:
 * each step gets half of the share. */
static Path *place_data(const Reader *reader, const Node *node, const char *data,
                        const Frame *frame, GError **error)
{
    bool is_approximated = false;
    GError *fault = NULL;
    g_autoptr(CpmlOptions) options =
        exact_options(reader->call, reader->tolerance / 2 / largest_stretch(&frame->matrix));
    g_autoptr(Path) path =
        parse_path_data(cpml_path_from_svg, data, options, &is_approximated, &fault);

    if (g_error_matches(fault, CPML_ERROR, CPML_ERROR_SYNTAX)) {
        g_prefix_error(&fault, IN_THE_DATA, node->line, node->name);
        style_warn_of_fault(&frame->style, fault);
        path = parse_path_data(cpml_path_from_svg_lenient, data, options, &is_approximated, error);
    } else if (fault != NULL) {
        g_propagate_error(error, fault);
    }
    cpml_options_set_tolerance(options, reader->tolerance);

    Path *placed = path != NULL ? place_path(path, &frame->matrix, options, error) : NULL;
    if (placed == NULL)
        g_prefix_error(error, IN_THE_DATA, node->line, node->name);
    return placed;
}

/* Takes the path. */
static void add_piece(const Reader *reader, Element piece, Path *path)
{
    piece.origin = reader->drawing->len + 1;
    drawing_add_same(reader->drawing, &piece, path);
}

/* Takes what is left of it. If that is nothing, the edge of its stroke may still show. */
static void add_line(const Reader *reader, Element line, Path *rest)
{
    line.uncut = path_clone(line.path);
    line.path = rest;
    line.origin = reader->drawing->len + 1;
    g_array_append_val(reader->drawing, line);
    if (rest->num_data == 0 &&
        !clips_may_show(line.clips,
                        box_inflate(box_of_path(line.uncut), pen_reach(&line.finish.pen))))
        g_array_remove_index(reader->drawing, reader->drawing->len - 1);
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
        if (is_line)
            add_line(reader, line, g_steal_pointer(rest));
        else
            add_piece(reader, inside, g_steal_pointer(rest));
    }
}

/* Takes the path. */
static bool add_clipped(const Reader *reader, Element element, Path *path, GError **error)
{
    g_autoptr(Path) whole = element.path = path;
    g_auto(Remains) remains = {NULL, NULL};

    if (element.clips != NULL && !clips_cut(reader->call, &element, reader->tolerance * INPUT_SHARE,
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
                       .clips = frame->clips,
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
    append_shape_data(node, style, data);

    Path *path = place_data(reader, node, data->str, frame, error);
    return path != NULL && add_clipped(reader, element, path, error);
}

/* Of the root, and of each layer. */
static void note_group(const Reader *reader, const Node *node, const Frame *frame)
{
    const char *name = node->parent != NULL ? layer_name(reader->tree, node->parent, node) : NULL;

    if (reader->purpose != FOR_PAINT || frame->outer_use != NULL)
        return;
    if (node->parent == NULL)
        reader->findings->of_root = frame->matrix;
    else if (name != NULL && frame->clips == NULL && frame->style.finish.opacity == 1 &&
             !frame->style.is_hidden)
        g_hash_table_insert(reader->findings->layers, (gpointer)name,
                            g_memdup2(&(LayerGroup){node, frame->matrix}, sizeof(LayerGroup)));
}

static bool read_children(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    frame->use = NULL;
    note_group(reader, node, frame);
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

static CpmlPair get_size(const Style *style, const Node *node, CpmlPair size)
{
    GError *faults[] = {NULL, NULL};

    node_get_size(node, "width", &style->scale, AXIS_X, &size.x, &faults[0]);
    node_get_size(node, "height", &style->scale, AXIS_Y, &size.y, &faults[1]);
    style_warn_of_fault(style, faults[0]);
    style_warn_of_fault(style, faults[1]);
    return size;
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
    CpmlPair size = get_size(&frame->style, node, scale->viewport);
    GError *fault = NULL;
    cairo_matrix_t fit;

    move_to_place(node, frame);
    if (frame->use != NULL)
        size = get_size(&frame->style, frame->use, size);
    if (!frame->style.shows_overflow && reader->purpose != FOR_BOUNDS) {
        g_autoptr(Clip) window = clip_to_window(reader->call, size, &frame->matrix, error);

        if (window == NULL)
            return element_blame(&(Element){.line = node->line}, error);
        frame->clips = findings_add_clip(reader->findings, (Clips){window, OVERHANG, frame->clips});
    }
    if (!fit_view_box(node, &size, &fit, &fault))
        cairo_matrix_init_identity(&fit);
    style_warn_of_fault(&frame->style, fault);
    scale->viewport = size;
    enter(frame, &fit);
    return read_children(reader, node, frame, error);
}

static bool read_use(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    const Node *target = tree_find_target(reader->tree, node);

    if (target == NULL)
        warn_skipped(reader, "<use> of what is not in the file");
    if (target == NULL || !(node_is_drawn(target) || node_is(target, "symbol")))
        return true;
    if (reader->purpose == FOR_PAINT) {
        g_array_append_vals(reader->findings->instances, &(Instance){node, frame->instance}, 1);
        frame->instance = reader->findings->instances->len;
    }
    frame->use = node;
    if (frame->outer_use == NULL)
        frame->outer_use = node;
    frame->style.context_fill = frame->style.fill;
    frame->style.context_stroke = frame->style.stroke;
    move_to_place(node, frame);
    return read_node(reader, target, *frame, error);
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
static void transform_root(const Reader *reader, Frame *frame)
{
    const Page *page = reader->page;
    const double x = page->unit, y = page->unit * page->stretch;
    const cairo_matrix_t to_pixels = {x, 0, 0, y, page->origin.x, page->origin.y};
    const cairo_matrix_t back = {1 / x, 0, 0, 1 / y, -page->origin.x / x, -page->origin.y / y};
    const cairo_matrix_t matrix =
        style_get_transform(&frame->style, page->root, &(CpmlExtents){.size = page->size});
    const cairo_matrix_t shift = {1, 0, 0, 1, matrix.x0, matrix.y0};

    if (matrix_is_identity(&matrix))
        return;
    if (frame->style.values[PROPERTY_TRANSFORM_ORIGIN] == NULL && !are_same_matrix(&matrix, &shift))
        warn(reader->call->warnings, CPML_WARNING_ROOT_TRANSFORM, NULL);
    enter(frame, &back);
    enter(frame, &matrix);
    enter(frame, &to_pixels);
}

static bool transform_frame(const Reader *reader, const Node *node, Frame *frame, GError **error)
{
    const bool needs_bounds = style_needs_bounds(&frame->style, node);
    CpmlExtents box = {.size = frame->style.scale.viewport};

    if (node == reader->tree->root) {
        transform_root(reader, frame);
        return true;
    }
    if (needs_bounds && !measure_node(reader, node, frame, &box, error))
        return false;

    const cairo_matrix_t matrix = style_get_transform(&frame->style, node, &box);
    if (needs_bounds)
        g_hash_table_insert(reader->findings->transforms, (gpointer)node,
                            g_memdup2(&matrix, sizeof matrix));
    enter(frame, &matrix);
    return true;
}

static bool read_clipped(const Reader *reader, const Node *node, Frame frame, GError **error)
{
    return enter_clips(reader, node, &frame, error) && read_content(reader, node, frame, error);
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
                       Findings *findings, GError **error)
{
    g_autoptr(Drawing) drawing = drawing_new();
    g_autoptr(GHashTable) clip_paths = clip_paths_new();
    Ledger ledger = {.initial = default_style(page_scale(page), names, call->warnings),
                     .clip_paths = clip_paths};
    const Reader reader = {.call = call,
                           .stage = progress_stage(call->progress),
                           .tree = tree,
                           .drawing = drawing,
                           .tolerance = cpml_options_get_tolerance(call->options),
                           .pixel = 1 / page->unit,
                           .findings = findings,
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
    g_auto(Findings) findings = findings_new();
    g_autoptr(GHashTable) clip_paths = clip_paths_new();
    g_autoptr(Names) names = names_new(NULL);
    g_autoptr(Call) call = call_new(NULL);
    Ledger ledger = {.initial = default_style(page_scale(page), names, call->warnings),
                     .clip_paths = clip_paths};
    const Reader reader = {.call = call,
                           .tree = tree,
                           .pixel = 1,
                           .findings = &findings,
                           .page = page,
                           .ledger = &ledger,
                           .read_node = read_node,
                           .measure_node = measure_node};
    Frame frame = {0};

    return style_from_root(&reader, group, &frame.style, NULL) &&
           measure_node(&reader, group, &frame, box, NULL) && box->is_defined && !ledger.has_unread;
}
