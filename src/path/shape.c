/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "path/shape.h"

#include "common/convert.h"
#include "cpml/cpml-segment.h"

typedef struct {
    const char *name;
    int n_items;
} ItemType;

/* n_items is 0 for an unknown type. */
static inline ItemType item_type(cairo_path_data_type_t type)
{
    static const ItemType cairo_types[] = {
        {"a move", 2}, {"a line", 2}, {"a curve", 4}, {"a close", 1}};

    if ((unsigned)type < G_N_ELEMENTS(cairo_types))
        return cairo_types[type];
    return (int)type == (int)CPML_ARC ? (ItemType){"an arc", 3} : (ItemType){NULL, 0};
}

static bool check_header(const cairo_path_t *path, int index, GError **error)
{
    const cairo_path_data_t *item = &path->data[index];
    const ItemType type = item_type(item->header.type);

    if (type.n_items == 0)
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH, "item %d: unknown type %d", index,
                          (int)item->header.type);
    if (item->header.length < type.n_items)
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH,
                          "item %d: %s needs %d item%s, this one has %d", index, type.name,
                          type.n_items, type.n_items == 1 ? "" : "s", item->header.length);
    if (item->header.length > path->num_data - index)
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH,
                          "item %d: %s of %d items runs past the path's %d", index, type.name,
                          item->header.length, path->num_data);
    return true;
}

static bool fail_point(Vec2 point, int index, GError **error)
{
    const bool is_finite = vec2_is_finite(point);
    return _cpml_fail(error, is_finite ? CPML_ERROR_TOO_LARGE : CPML_ERROR_INVALID_PATH,
                      "item %d: the point (%s, %s) is %s", index, _cpml_number_text(point.x).text,
                      _cpml_number_text(point.y).text,
                      is_finite ? "beyond the limit of 1e15" : "not finite");
}

static bool check_struct(const cairo_path_t *path, GError **error)
{
    if (path->status != CAIRO_STATUS_SUCCESS)
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH, "the path has an error status: %s",
                          cairo_status_to_string(path->status));
    if (path->num_data < 0 || (path->num_data > 0 && path->data == NULL))
        return _cpml_fail(error, CPML_ERROR_INVALID_PATH, "the path claims %d items and has none",
                          path->num_data);
    if (path->num_data > MAX_ITEMS)
        return _cpml_fail(error, CPML_ERROR_TOO_LARGE, "the path has %d items; the limit is %d",
                          path->num_data, MAX_ITEMS);
    return true;
}

/* How much room reading takes, at most. */
typedef struct {
    size_t n_drawn, n_subpaths;
} Census;

static bool take_census(const cairo_path_t *path, Census *census, Progress *progress,
                        GError **error)
{
    bool is_drawing = false;

    *census = (Census){0, 0};
    if (!check_struct(path, error))
        return false;
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        if (!check_header(path, i, error))
            return false;
        const cairo_path_data_type_t type = path->data[i].header.type;
        for (int j = i + 1; j < i + item_type(type).n_items; j++)
            if (!is_in_range(vec2_from_item(&path->data[j])))
                return fail_point(vec2_from_item(&path->data[j]), j, error);

        progress_tick(progress);
        census->n_drawn += type != CAIRO_PATH_MOVE_TO;
        census->n_subpaths += type != CAIRO_PATH_MOVE_TO && !is_drawing;
        is_drawing = type != CAIRO_PATH_MOVE_TO && type != CAIRO_PATH_CLOSE_PATH;
    }
    return true;
}

bool _cpml_path_check(const cairo_path_t *path, GError **error)
{
    Census census;
    return take_census(path, &census, NULL, error);
}

typedef struct {
    Shape *shape;
    bool closes_all, has_point;
    Vec2 start, current;
    size_t first; /* piece of the subpath being read */
} Reader;

static inline Piece *next_piece(const Reader *reader)
{
    return &reader->shape->pieces[reader->shape->n_pieces++];
}

static inline void add_line(Reader *reader, Vec2 to)
{
    Piece *piece = next_piece(reader);
    piece->kind = PIECE_LINE;
    piece->line = (Line){reader->current, to};
    reader->current = to;
}

static void end_subpath(Reader *reader, bool has_close)
{
    Shape *shape = reader->shape;
    if (!has_close && shape->n_pieces == reader->first)
        return;

    const bool is_closed = has_close || reader->closes_all;
    if (is_closed)
        add_line(reader, reader->start);
    shape->subpaths[shape->n_subpaths++] =
        (Subpath){reader->first, shape->n_pieces - reader->first, is_closed};
    reader->first = shape->n_pieces;
}

static inline void read_primitive(Reader *reader, const cairo_path_data_t *item)
{
    const cairo_path_data_type_t type = item->header.type;
    if (type == CAIRO_PATH_CLOSE_PATH) {
        if (reader->has_point)
            end_subpath(reader, true);
        return;
    }

    const Vec2 first = vec2_from_item(&item[1]);
    if (type == CAIRO_PATH_MOVE_TO || !reader->has_point) {
        end_subpath(reader, false);
        reader->start = reader->current = first;
        reader->has_point = true;
        if (type == CAIRO_PATH_MOVE_TO || type == CAIRO_PATH_LINE_TO)
            return;
    }
    if (type == CAIRO_PATH_LINE_TO) {
        add_line(reader, first);
        return;
    }

    Piece *piece = next_piece(reader);
    if (type == CAIRO_PATH_CURVE_TO) {
        piece->kind = PIECE_CUBIC;
        piece->cubic =
            (Cubic){{reader->current, first, vec2_from_item(&item[2]), vec2_from_item(&item[3])}};
    } else {
        *piece = _cpml_piece_through(reader->current, first, vec2_from_item(&item[2]));
    }
    reader->current = piece_end(piece);
}

static void make_empty(Shape *shape)
{
    shape->pieces = shape->inline_pieces;
    shape->subpaths = shape->inline_subpaths;
    shape->n_pieces = shape->n_subpaths = 0;
    shape->rough_box = box_empty();
}

static bool read_path(Shape *shape, const cairo_path_t *path, bool closes_all, Progress *progress,
                      GError **error)
{
    Census census;
    make_empty(shape);
    shape->progress = progress;
    if (!take_census(path, &census, progress, error))
        return false;

    const size_t n_pieces = census.n_drawn + (closes_all ? census.n_subpaths : 0);
    if (n_pieces > SHAPE_INLINE_PIECES)
        shape->pieces = g_new(Piece, n_pieces);
    if (census.n_subpaths > SHAPE_INLINE_SUBPATHS)
        shape->subpaths = g_new(Subpath, census.n_subpaths);

    Reader reader = {.shape = shape, .closes_all = closes_all};
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        read_primitive(&reader, &path->data[i]);
        progress_tick(progress);
    }
    end_subpath(&reader, false);

    Box box = box_empty();
    for (size_t i = 0; i < shape->n_pieces; i++) {
        box = box_union(box, piece_rough_box(&shape->pieces[i]));
        progress_tick(progress);
    }
    shape->rough_box = box;
    return true;
}

bool _cpml_shape_read_watched(Shape *shape, const cairo_path_t *path, Progress *progress,
                              GError **error)
{
    return read_path(shape, path, false, progress, error);
}

bool _cpml_shape_read_filled(Shape *shape, const cairo_path_t *path, Progress *progress,
                             GError **error)
{
    return read_path(shape, path, true, progress, error);
}

void _cpml_shape_take_pieces(Shape *shape, Shape *other)
{
    const size_t n = shape->n_pieces + other->n_pieces;
    const bool is_inline = shape->pieces == shape->inline_pieces;

    if (!is_inline || n > SHAPE_INLINE_PIECES)
        shape->pieces = g_renew(Piece, is_inline ? NULL : shape->pieces, MAX(n, 1));
    if (is_inline && n > SHAPE_INLINE_PIECES)
        memcpy(shape->pieces, shape->inline_pieces, shape->n_pieces * sizeof(Piece));
    memcpy(shape->pieces + shape->n_pieces, other->pieces, other->n_pieces * sizeof(Piece));
    shape->n_pieces = n;
    shape->rough_box = box_union(shape->rough_box, other->rough_box);
    _cpml_shape_clear(other);
}

void _cpml_shape_clear(Shape *shape)
{
    if (shape->pieces != shape->inline_pieces)
        g_free(shape->pieces);
    if (shape->subpaths != shape->inline_subpaths)
        g_free(shape->subpaths);
    make_empty(shape);
}

Box _cpml_shape_box(const Shape *shape)
{
    Box box = box_empty();
    for (size_t i = 0; i < shape->n_pieces; i++) {
        box = box_union(box, _cpml_piece_box(&shape->pieces[i]));
        progress_tick(shape->progress);
    }
    return box;
}
