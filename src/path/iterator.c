/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-iterator
 * @title: Walking a path
 * @short_description: Its subpaths and primitives, one after another
 *
 * These read a path as every operation does, so each primitive comes with its start, and the numbers
 * of subpaths and primitives are those of a #CpmlLocation. An iterator holds plain values and points
 * into nothing. It needs no freeing, and a copy of it goes on from the same place.
 *
 * |[<!-- language="C" -->
 * for (CpmlPrimitiveIter iter = {0}; cpml_path_next_primitive(path, &iter, NULL);)
 *     draw_node(cr, iter.end.x, iter.end.y);
 * ]|
 *
 * Data is checked as it is reached, so a walk may give some primitives before it finds a bad one.
 */

#include "cpml/cpml-iterator.h"

#include "path/reader.h"
#include "path/writer.h"

static CpmlSubpathIter *copy_subpath_iter(const CpmlSubpathIter *iter)
{
    return g_memdup2(iter, sizeof *iter);
}

static CpmlPrimitiveIter *copy_primitive_iter(const CpmlPrimitiveIter *iter)
{
    return g_memdup2(iter, sizeof *iter);
}

/**
 * cpml_subpath_iter_get_type:
 *
 * Registers #CpmlSubpathIter as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.1
 */
G_DEFINE_BOXED_TYPE(CpmlSubpathIter, cpml_subpath_iter, copy_subpath_iter, g_free)

/**
 * cpml_primitive_iter_get_type:
 *
 * Registers #CpmlPrimitiveIter as a boxed type.
 *
 * Returns: the type
 *
 * Since: 1.1
 */
G_DEFINE_BOXED_TYPE(CpmlPrimitiveIter, cpml_primitive_iter, copy_primitive_iter, g_free)

/* A PathReader with its place. */
typedef struct {
    const cairo_path_t *path;
    PathReader reader;
    int item, next_item;
    bool has_moved; /* since the last piece */
    bool has_failed;
} Cursor;

static Cursor cursor_at(const cairo_path_t *path, int item, const CpmlPair *start,
                        const CpmlPair *current, GError **error)
{
    return (Cursor){path,
                    {vec2_from_pair(start), vec2_from_pair(current), item > 0},
                    .next_item = item,
                    .has_failed = !_cpml_path_check_struct(path, error)};
}

/* ITEM_NOTHING at the end, and after a failure. */
static ItemKind read_piece(Cursor *cursor, Piece *piece, GError **error)
{
    const cairo_path_t *path = cursor->path;

    cursor->has_moved = false;
    while (!cursor->has_failed && cursor->next_item < path->num_data) {
        cursor->item = cursor->next_item;
        cursor->has_failed = !path_check_item(path, cursor->item, error);
        if (cursor->has_failed)
            break;
        cursor->next_item += path->data[cursor->item].header.length;

        const ItemKind kind = path_read_item(&cursor->reader, &path->data[cursor->item], piece);
        if (kind == ITEM_PIECE || kind == ITEM_CLOSE)
            return kind;
        cursor->has_moved |= kind == ITEM_MOVE;
    }
    return ITEM_NOTHING;
}

static bool is_before_move(const Cursor *cursor)
{
    return cursor->next_item < cursor->path->num_data &&
           cursor->path->data[cursor->next_item].header.type == CAIRO_PATH_MOVE_TO;
}

/**
 * cpml_path_next_subpath:
 * @path: a path
 * @iter: all zeros at first, and then as the last call for this path left it
 * @error: return location for an error
 *
 * Goes to the next subpath. A move that nothing follows makes none.
 *
 * Returns: %FALSE, with @iter as it was, after the last one or on an error
 *
 * Since: 1.1
 */
gboolean cpml_path_next_subpath(const cairo_path_t *path, CpmlSubpathIter *iter, GError **error)
{
    g_return_val_if_fail(path != NULL && iter != NULL && iter->next_item >= 0, FALSE);

    Cursor cursor = cursor_at(path, iter->next_item, &iter->start, &iter->end, error);
    CpmlSubpathIter next = {.index = iter->index + (iter->next_item > 0)};
    Piece piece;

    for (ItemKind kind; (kind = read_piece(&cursor, &piece, error)) != ITEM_NOTHING;) {
        if (next.n_primitives++ == 0)
            next.first_item = cursor.item;
        next.is_closed = kind == ITEM_CLOSE;
        if (next.is_closed || is_before_move(&cursor))
            break;
    }
    if (cursor.has_failed || next.n_primitives == 0)
        return FALSE;
    next.start = pair_from_vec2(cursor.reader.start);
    next.end = pair_from_vec2(cursor.reader.current);
    next.next_item = cursor.next_item;
    *iter = next;
    return TRUE;
}

/**
 * cpml_path_dup_subpath:
 * @path: a path
 * @iter: a subpath that cpml_path_next_subpath() has found in it
 * @error: return location for an error
 *
 * Copies one subpath, with a move before it. The numbers are the same, and arcs stay arcs.
 *
 * Returns: (transfer full): a new path, for cpml_path_destroy(); or %NULL on an error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_dup_subpath(const cairo_path_t *path, const CpmlSubpathIter *iter,
                                    GError **error)
{
    g_return_val_if_fail(path != NULL && iter != NULL && iter->first_item >= 0, NULL);

    g_auto(Writer) writer = writer_new(true, 0);
    if (!_cpml_path_check_struct(path, error))
        return NULL;
    if (iter->n_primitives == 0 || iter->next_item > path->num_data) {
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                   "the iterator is at no subpath of this path");
        return NULL;
    }

    writer_move(&writer, vec2_from_pair(&iter->start));
    for (int i = iter->first_item; i < iter->next_item; i += path->data[i].header.length) {
        if (!path_check_item(path, i, error))
            return NULL;
        writer_copy_item(&writer, &path->data[i]);
    }
    return _cpml_writer_finish(&writer, error);
}

static void describe_piece(CpmlPrimitiveIter *iter, const Piece *piece, ItemKind kind)
{
    iter->type = kind == ITEM_CLOSE ? CPML_CLOSE : CPML_LINE;
    iter->start = iter->control1 = pair_from_vec2(piece_start(piece));
    iter->end = iter->control2 = pair_from_vec2(piece_end(piece));
    iter->sweep = 0;
    if (piece->kind == PIECE_CUBIC) {
        iter->type = CPML_CURVE;
        iter->control1 = pair_from_vec2(piece->cubic.p[1]);
        iter->control2 = pair_from_vec2(piece->cubic.p[2]);
    } else if (piece->kind == PIECE_ARC) {
        iter->type = CPML_ARC;
        iter->control1 = iter->control2 = pair_from_vec2(piece->arc.through);
        iter->sweep = piece->arc.sweep;
    }
}

/**
 * cpml_path_next_primitive:
 * @path: a path
 * @iter: all zeros at first, and then as the last call for this path left it
 * @error: return location for an error
 *
 * Goes to the next primitive, in this subpath or the next. The first of each subpath has the number
 * 0. A close is a primitive, also if it has no length; an arc whose points are collinear is a line.
 *
 * Returns: %FALSE, with @iter as it was, after the last one or on an error
 *
 * Since: 1.1
 */
gboolean cpml_path_next_primitive(const cairo_path_t *path, CpmlPrimitiveIter *iter, GError **error)
{
    g_return_val_if_fail(path != NULL && iter != NULL && iter->next_item >= 0, FALSE);

    Cursor cursor = cursor_at(path, iter->next_item, &iter->subpath_start, &iter->end, error);
    Piece piece;
    const ItemKind kind = read_piece(&cursor, &piece, error);
    if (kind == ITEM_NOTHING)
        return FALSE;

    if (iter->next_item == 0)
        iter->location = (CpmlLocation){0, 0, 0};
    else if (cursor.has_moved || iter->type == CPML_CLOSE)
        iter->location = (CpmlLocation){iter->location.subpath + 1, 0, 0};
    else
        iter->location.primitive++;
    describe_piece(iter, &piece, kind);
    iter->subpath_start = pair_from_vec2(cursor.reader.start);
    iter->next_item = cursor.next_item;
    return TRUE;
}
