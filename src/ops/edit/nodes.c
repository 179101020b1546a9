/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-edit
 * @title: Editing nodes
 * @short_description: Inserting, removing and dragging nodes, and breaking a subpath
 *
 * Each of these takes a #CpmlLocation, as cpml_measure_put_closest() and
 * cpml_measure_put_closest_node() give for a click, and returns a new path. Primitives that an edit does not touch
 * keep their numbers, bit for bit. The exception is that of every operation: arcs become curves unless
 * the options keep them.
 *
 * A close that draws nothing is no primitive here: its place is the first node of its subpath.
 *
 * An edit takes little more time than a copy of the path.
 */

#include "cpml/cpml-edit.h"

#include "ops/edit/subpath-edit.h"
#include "ops/edit/two-as-one.h"

/* The two parts of the primitive at the place. They meet exactly. */
static void put_parts(const SubpathEdit *edit, Piece parts[2])
{
    const Piece whole = _cpml_edit_piece(edit, edit->place.piece);

    parts[0] = _cpml_piece_part(&whole, 0, edit->place.t);
    parts[1] = _cpml_piece_part(&whole, edit->place.t, 1);
    parts[1].line.from = piece_end(&parts[0]);
}

static void set_pieces(SubpathEdit *edit, size_t index, const Piece *pieces, size_t n)
{
    PieceList *list = _cpml_edit_replace(edit, index);

    list->n = 0;
    for (size_t i = 0; i < n; i++)
        piece_list_add(list, pieces[i]);
}

/**
 * cpml_path_insert_node:
 * @path: a path
 * @location: where the node is to be
 * @options: (nullable): whether to keep arcs, and the tolerance if they are not
 * @error: return location for an error
 *
 * Parts a primitive in two of its kind, so the shape stays. The new node is the start of the primitive
 * after that of @location. Where there is a node already, nothing changes.
 *
 * Returns: (transfer full): the new path, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_insert_node(const cairo_path_t *path, const CpmlLocation *location,
                                    const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL && location != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(SubpathEdit) edit;
    if (!_cpml_edit_begin(&edit, path, location, options, error))
        return NULL;
    if (!_cpml_edit_is_at_node(&edit)) {
        Piece parts[2];

        put_parts(&edit, parts);
        set_pieces(&edit, edit.place.piece, parts, 2);
    }
    return edit_finish_whole(&edit, error);
}

/**
 * cpml_path_remove_node:
 * @path: a path
 * @location: a place on a primitive; the node is its start if the time is below 0.5, and otherwise its
 *   end
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Makes one primitive of the two that meet at a node: the one that is nearest to them, as a search
 * finds it. That undoes cpml_path_insert_node().
 *
 * Lines that are in line within the tolerance give a line, and arcs of one circle an arc. Any others
 * give a curve that leaves and arrives as they did, so its joints stay as smooth as they were. At a
 * corner, of lines too, that curve rounds it.
 *
 * At an end of an open subpath, the primitive there goes. A subpath of one primitive goes as a whole.
 *
 * Returns: (transfer full): the new path, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_remove_node(const cairo_path_t *path, const CpmlLocation *location,
                                    const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL && location != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(SubpathEdit) edit;
    if (!_cpml_edit_begin(&edit, path, location, options, error))
        return NULL;

    const size_t node = edit_nearest_node(&edit), before = edit_before(&edit, node);
    if (edit_is_joint(&edit, node) && edit.items.n > 1) {
        const Piece pair[] = {_cpml_edit_piece(&edit, before), _cpml_edit_piece(&edit, node)};
        const Piece one = _cpml_pieces_as_one(pair, edit.tolerance);

        set_pieces(&edit, before, &one, 1);
        set_pieces(&edit, node, NULL, 0);
    } else {
        set_pieces(&edit, edit.place.piece, NULL, 0);
    }
    return edit_finish_whole(&edit, error);
}

static void break_at_node(SubpathEdit *edit, size_t node)
{
    const size_t n = edit->items.n;

    if (!edit->is_closed)
        _cpml_edit_write(edit, 0, node, false);
    _cpml_edit_write(edit, node, edit->is_closed ? n : n - node, false);
}

static void break_within(SubpathEdit *edit)
{
    const size_t n = edit->items.n, index = edit->place.piece;
    Piece parts[2];

    put_parts(edit, parts);
    if (!edit->is_closed) {
        set_pieces(edit, index, &parts[0], 1);
        _cpml_edit_write(edit, 0, index + 1, false);
    }
    set_pieces(edit, index, &parts[1], 1);
    _cpml_edit_write(edit, index, edit->is_closed ? n : n - index, false);
    if (edit->is_closed)
        _cpml_writer_piece(&edit->writer, &parts[0]);
}

/**
 * cpml_path_break_at:
 * @path: a path
 * @location: where to cut it
 * @options: (nullable): whether to keep arcs, and the tolerance if they are not
 * @error: return location for an error
 *
 * Parts an open subpath in two, or opens a closed one, which then starts and ends at @location. The
 * shape stays. At an end of an open subpath, nothing changes.
 *
 * Returns: (transfer full): the new path, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_break_at(const cairo_path_t *path, const CpmlLocation *location,
                                 const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL && location != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(SubpathEdit) edit;
    if (!_cpml_edit_begin(&edit, path, location, options, error))
        return NULL;
    if (_cpml_edit_is_at_node(&edit))
        break_at_node(&edit, edit_nearest_node(&edit));
    else
        break_within(&edit);
    return _cpml_edit_finish(&edit, error);
}
