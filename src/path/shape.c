/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "path/shape.h"

#include "geom/curve/contact-margin.h"
#include "geom/curve/piece-ends.h"
#include "path/reader.h"

/* So many items take a few microseconds to read, which is one step of progress. */
#define ITEMS_PER_STEP 512

/* How much room reading takes, at most. */
typedef struct {
    size_t n_drawn, n_subpaths;
} Census;

/* Returns where a row of sound lines and curves ends, and counts them. Nearly all items are such. */
static inline int pass_plain_items(const cairo_path_t *path, int index, size_t *n_drawn)
{
    const cairo_path_data_t *item = path->data + index;
    const cairo_path_data_t *end = path->data + MIN(path->num_data - 3, index + ITEMS_PER_STEP);
    size_t n = 0;

    for (; item < end; n++) {
        LaneMask is_sound = coordinates_in_range(vec2_from_item(&item[1]));

        if (item->header.type == CAIRO_PATH_LINE_TO && item->header.length == 2 &&
            !lanes_any(~is_sound)) {
            item += 2;
            continue;
        }
        is_sound &= coordinates_in_range(vec2_from_item(&item[2])) &
                    coordinates_in_range(vec2_from_item(&item[3]));
        if (item->header.type != CAIRO_PATH_CURVE_TO || item->header.length != 4 ||
            lanes_any(~is_sound))
            break;
        item += 4;
    }
    *n_drawn += n;
    return (int)(item - path->data);
}

/* Adds to it. */
static bool take_census(const cairo_path_t *path, Census *census, Progress *progress,
                        GError **error)
{
    bool is_drawing = false;

    if (!_cpml_path_check_struct(path, error))
        return false;
    for (int i = 0; i < path->num_data;) {
        if (!path_check_item(path, i, error))
            return false;

        const cairo_path_data_type_t type = path->data[i].header.type;
        const int first = i;

        census->n_drawn += type != CAIRO_PATH_MOVE_TO;
        census->n_subpaths += type != CAIRO_PATH_MOVE_TO && !is_drawing;
        is_drawing = type != CAIRO_PATH_MOVE_TO && type != CAIRO_PATH_CLOSE_PATH;
        i += path->data[i].header.length;
        if (is_drawing && i + 3 < path->num_data)
            i = pass_plain_items(path, i, &census->n_drawn);
        progress_ticks(progress, (size_t)(i - first) / 4);
    }
    return true;
}

bool _cpml_path_check(const cairo_path_t *path, GError **error)
{
    Census census = {0, 0};
    return take_census(path, &census, NULL, error);
}

/* Of the pieces from `first` on, if there are any. */
static void end_subpath(Shape *shape, size_t first, bool is_closed, bool needs_close)
{
    if (shape->n_pieces == first)
        return;
    if (needs_close) {
        shape->pieces[shape->n_pieces] = piece_line(piece_end(&shape->pieces[shape->n_pieces - 1]),
                                                    piece_start(&shape->pieces[first]));
        shape->n_pieces++;
    }
    shape->subpaths[shape->n_subpaths++] =
        (Subpath){first, shape->n_pieces - first, is_closed || needs_close};
}

/* Reads the lines and curves from an item on, after a piece that ended at the reader's point. Returns the
 * item after them. */
static inline const cairo_path_data_t *read_plain_items(Shape *shape, PathReader *reader,
                                                        const cairo_path_data_t *item,
                                                        const cairo_path_data_t *end)
{
    Piece *piece = &shape->pieces[shape->n_pieces];
    Vec2 current = reader->current;
    Box box = shape->rough_box;

    for (; item < end; piece++) {
        if (item->header.type == CAIRO_PATH_LINE_TO && item->header.length == 2) {
            piece->kind = PIECE_LINE;
            piece->line = (Line){current, vec2_from_item(&item[1])};
            item += 2;
        } else if (item->header.type == CAIRO_PATH_CURVE_TO && item->header.length == 4) {
            piece->kind = PIECE_CUBIC;
            piece->cubic = (Cubic){{current, vec2_from_item(&item[1]), vec2_from_item(&item[2]),
                                    vec2_from_item(&item[3])}};
            box = box_add(box_add(box, piece->cubic.p[1]), piece->cubic.p[2]);
            item += 4;
        } else {
            break;
        }
        current = vec2_from_item(item - 1);
        box = box_add(box, current);
    }
    shape->n_pieces = (size_t)(piece - shape->pieces);
    shape->rough_box = box;
    reader->current = current;
    return item;
}

static void read_pieces(Shape *shape, const cairo_path_t *path, bool closes_all)
{
    PathReader reader = {0};
    size_t first = shape->n_pieces;

    for (int i = 0; i < path->num_data;) {
        Piece *piece = &shape->pieces[shape->n_pieces];
        const ItemKind kind = path_read_item(&reader, &path->data[i], piece);
        const int before = i;

        i += path->data[i].header.length;
        if (kind == ITEM_PIECE || kind == ITEM_CLOSE) {
            shape->rough_box = box_union(shape->rough_box, piece_rough_box(piece));
            shape->n_pieces++;
        }
        if (kind == ITEM_PIECE) {
            i = (int)(read_plain_items(shape, &reader, path->data + i,
                                       path->data + MIN(path->num_data, i + ITEMS_PER_STEP)) -
                      path->data);
        } else if (kind != ITEM_NOTHING) {
            end_subpath(shape, first, kind == ITEM_CLOSE, kind == ITEM_MOVE && closes_all);
            first = shape->n_pieces;
        }
        progress_ticks(shape->progress, (size_t)(i - before) / 4);
    }
    end_subpath(shape, first, false, closes_all);
}

static void make_empty(Shape *shape)
{
    shape->pieces = shape->inline_pieces;
    shape->subpaths = shape->inline_subpaths;
    shape->n_pieces = shape->n_subpaths = 0;
    shape->rough_box = box_empty();
}

static void make_room(Shape *shape, Census census, bool closes_all)
{
    const size_t n_pieces = census.n_drawn + (closes_all ? census.n_subpaths : 0);

    if (n_pieces > SHAPE_INLINE_PIECES)
        shape->pieces = g_new(Piece, n_pieces);
    if (census.n_subpaths > SHAPE_INLINE_SUBPATHS)
        shape->subpaths = g_new(Subpath, census.n_subpaths);
}

static bool read_path(Shape *shape, const cairo_path_t *path, bool closes_all, Progress *progress,
                      GError **error)
{
    Census census = {0, 0};

    make_empty(shape);
    shape->progress = progress;
    if (!take_census(path, &census, progress, error))
        return false;
    make_room(shape, census, closes_all);
    read_pieces(shape, path, closes_all);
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

bool _cpml_shape_read_two(Shape *shape, const cairo_path_t *const paths[2], size_t *n_first,
                          Progress *progress, GError **error)
{
    Census census = {0, 0};

    make_empty(shape);
    shape->progress = progress;
    for (int i = 0; i < 2; i++) {
        if (!take_census(paths[i], &census, progress, error)) {
            g_prefix_error(error, "%s path: ", i == 0 ? "first" : "second");
            return false;
        }
    }
    make_room(shape, census, true);
    read_pieces(shape, paths[0], true);
    *n_first = shape->n_pieces;
    read_pieces(shape, paths[1], true);
    return true;
}

void _cpml_shape_give_pieces(Shape *shape, PieceList *list)
{
    if (shape->pieces == shape->inline_pieces) {
        _cpml_piece_list_append(list, shape->pieces, shape->n_pieces);
    } else {
        list->pieces = shape->pieces;
        list->n = list->capacity = shape->n_pieces;
        shape->pieces = shape->inline_pieces;
    }
    _cpml_shape_clear(shape);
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

void _cpml_shape_set_pieces(Shape *shape, PieceList *list)
{
    if (shape->pieces != shape->inline_pieces)
        g_free(shape->pieces);
    shape->pieces = list->pieces != list->inline_pieces
                        ? list->pieces
                        : g_memdup2(list->pieces, list->n * sizeof(Piece));
    shape->n_pieces = list->n;
    piece_list_init(list);
}

void _cpml_shape_scale(Shape *shape, double scale)
{
    _cpml_pieces_scale(shape->pieces, shape->n_pieces, scale);
    shape->rough_box = box_scale(shape->rough_box, scale);
}

void _cpml_shape_close_loops(Shape *shape)
{
    const double margin = contact_margin(shape->rough_box);

    for (Subpath *subpath = shape->subpaths; subpath < shape->subpaths + shape->n_subpaths;
         subpath++) {
        const Vec2 start = piece_start(&shape->pieces[subpath->first]);
        Piece *last = &shape->pieces[subpath->first + subpath->n_pieces - 1];

        if (subpath->is_closed || vec2_distance(start, piece_end(last)) > margin ||
            _cpml_pieces_fit_within(&shape->pieces[subpath->first], subpath->n_pieces, margin))
            continue;
        _cpml_piece_move_end(last, PIECE_END, start);
        subpath->is_closed = true;
    }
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
