/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/edit/subpath-edit.h"

#include "cpml/cpml-path.h"
#include "geom/curve/contact-margin.h"

/* Of the tolerance: only rounding may part an arc from the one through its three points. */
#define READING_SHARE 0x1p-6

static bool is_close(const SubpathEdit *edit, int item)
{
    return edit->path->data[item].header.type == CAIRO_PATH_CLOSE_PATH;
}

/* For the primitives of the subpath, and what lies just before them. */
static Vec2 end_of_item(const SubpathEdit *edit, int item)
{
    const cairo_path_data_t *data = &edit->path->data[item];

    return is_close(edit, item) ? edit->start
                                : vec2_from_item(data + count_items_of(data->header.type) - 1);
}

/* Fills in the subpath, which has no primitives if the path lacks it. Returns a box round all points. */
static Box find_subpath(SubpathEdit *edit, size_t wanted)
{
    const cairo_path_t *path = edit->path;
    PathReader reader = {0};
    size_t n_begun = 0;
    bool is_drawing = false;
    int move = -1;
    Box box = box_empty();

    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const ItemKind kind = path_pass_item(&reader, &path->data[i]);
        const bool draws = kind == ITEM_PIECE || kind == ITEM_CLOSE;

        n_begun += draws && !is_drawing;
        if (draws && n_begun - 1 == wanted) {
            if (!is_drawing)
                edit->first_item = move >= 0 ? move : i;
            *flat_extend(&edit->items) = i;
            edit->end_item = i + path->data[i].header.length;
            edit->start = reader.start;
            edit->is_closed = kind == ITEM_CLOSE;
        }
        for (int k = count_items_of(path->data[i].header.type); --k > 0;)
            box = box_add(box, vec2_from_item(&path->data[i + k]));
        is_drawing = kind == ITEM_PIECE;
        move = kind == ITEM_MOVE ? i : -1;
    }
    return box;
}

static bool check_location(const SubpathEdit *edit, const CpmlLocation *location, GError **error)
{
    if (edit->items.n == 0)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "the path has no subpath %" G_GSIZE_FORMAT, location->subpath);
    if (location->primitive >= edit->items.n)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                          "subpath %" G_GSIZE_FORMAT " has no primitive %" G_GSIZE_FORMAT,
                          location->subpath, location->primitive);
    return (location->time >= 0 && location->time <= 1) ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the time is %s; it must be from 0 to 1",
                      _cpml_number_text(location->time).text);
}

/* After a curve that ends on the start, the close and that start are one node. */
static void leave_out_idle_close(SubpathEdit *edit)
{
    const guint n = edit->items.n;

    if (!edit->is_closed || n == 1 ||
        !vec2_equal(end_of_item(edit, edit->items.at[n - 2]), edit->start))
        return;
    edit->items.n--;
    if (edit->place.piece == edit->items.n)
        edit->place = (Place){0, 0};
}

/* From the start of a subpath, with the reader as it is there. Each subpath gets a move if it has none. */
static void copy_items(SubpathEdit *edit, PathReader reader, int from, int to)
{
    bool is_drawing = false;

    for (int i = from; i < to; i += edit->path->data[i].header.length) {
        const cairo_path_data_t *item = &edit->path->data[i];
        const ItemKind kind = path_pass_item(&reader, item);

        if (kind == ITEM_MOVE || (kind != ITEM_NOTHING && !is_drawing))
            writer_move(&edit->writer, reader.start);
        if (kind == ITEM_PIECE || kind == ITEM_CLOSE)
            writer_copy_item(&edit->writer, item);
        is_drawing = kind == ITEM_MOVE || kind == ITEM_PIECE;
    }
}

bool _cpml_edit_begin(SubpathEdit *edit, const cairo_path_t *path, const CpmlLocation *location,
                      const CpmlOptions *options, GError **error)
{
    *edit = (SubpathEdit){.path = path,
                          .options = _cpml_options_or_default(options),
                          .place = {location->primitive, location->time},
                          .writer = writer_new(true, 0)};
    if (!_cpml_path_check(path, error))
        return false;

    const Box box = find_subpath(edit, location->subpath);
    if (!check_location(edit, location, error) ||
        !_cpml_options_tolerance(options, box, 0, &edit->tolerance, error))
        return false;
    leave_out_idle_close(edit);

    /* A move, a close as a line, and a few more curves. */
    const size_t room = (size_t)path->num_data + 4 * (size_t)PIECE_LIST_INLINE;
    _cpml_writer_reserve(&edit->writer, MIN(room, MAX_ITEMS));
    copy_items(edit, (PathReader){0}, 0, edit->first_item);
    return true;
}

void _cpml_edit_clear(SubpathEdit *edit)
{
    for (int i = 0; i < edit->n_replacements; i++)
        piece_list_clear(&edit->replacements[i].pieces);
    g_free(edit->items.at);
    _cpml_writer_clear(&edit->writer);
}

Piece _cpml_edit_piece(const SubpathEdit *edit, size_t index)
{
    const size_t own = index % edit->items.n;
    PathReader reader = {edit->start,
                         own > 0 ? end_of_item(edit, edit->items.at[own - 1]) : edit->start, true};
    Piece piece = piece_line(reader.current, reader.current);

    path_read_item(&reader, &edit->path->data[edit->items.at[own]], &piece);
    return piece;
}

bool _cpml_edit_is_at_node(const SubpathEdit *edit)
{
    const Piece piece = _cpml_edit_piece(edit, edit->place.piece);
    const bool is_late = edit->place.t >= 0.5;
    const Piece rest = _cpml_piece_part(&piece, edit->place.t, is_late);

    return _cpml_pieces_fit_within(&rest, 1, contact_margin(piece_rough_box(&piece)));
}

static PieceList *find_replacement(SubpathEdit *edit, size_t index)
{
    for (int i = 0; i < edit->n_replacements; i++)
        if (edit->replacements[i].index == index)
            return &edit->replacements[i].pieces;
    return NULL;
}

PieceList *_cpml_edit_replace(SubpathEdit *edit, size_t index)
{
    PieceList *known = find_replacement(edit, index % edit->items.n);

    if (known != NULL)
        return known;
    g_assert(edit->n_replacements < MAX_REPLACEMENTS);

    Replacement *added = &edit->replacements[edit->n_replacements++];
    added->index = index % edit->items.n;
    piece_list_init(&added->pieces);
    piece_list_add(&added->pieces, _cpml_edit_piece(edit, index));
    return &added->pieces;
}

/* The writer halves a wide arc whose three points would not give it back exactly. An edit must add no such
 * node, so it takes the arc that those points do give, if that is near enough. */
static Piece as_one_primitive(const SubpathEdit *edit, const Piece *piece)
{
    if (piece->kind != PIECE_ARC || fabs(piece->arc.sweep) <= G_PI)
        return *piece;

    const Piece read = _cpml_piece_through(piece->arc.from, piece->arc.through, piece->arc.to);

    return vec2_distance(_cpml_piece_point(&read, 0.25), _cpml_piece_point(piece, 0.25)) <=
                   READING_SHARE * edit->tolerance
               ? read
               : *piece;
}

/* Returns the place of its last header in the writer, or `last` if it has nothing. */
static size_t write_primitive(SubpathEdit *edit, size_t index, size_t last)
{
    const PieceList *list = find_replacement(edit, index);
    const int item = edit->items.at[index];
    Writer *writer = &edit->writer;

    for (size_t i = 0; list != NULL && i < list->n; i++) {
        const Piece piece = as_one_primitive(edit, &list->pieces[i]);

        last = writer->n;
        _cpml_writer_piece(writer, &piece);
    }
    if (list != NULL)
        return last;
    last = writer->n;
    if (is_close(edit, item))
        writer_line(writer, edit->start);
    else
        writer_copy_item(writer, &edit->path->data[item]);
    return last;
}

/* False if there is no piece. */
static bool write_start(SubpathEdit *edit, size_t first, size_t count)
{
    for (size_t i = first; i < first + count; i++) {
        const PieceList *list = find_replacement(edit, i % edit->items.n);
        const Piece own = _cpml_edit_piece(edit, i);

        if (list == NULL || list->n > 0) {
            writer_move(&edit->writer, piece_start(list != NULL ? list->pieces : &own));
            return true;
        }
    }
    return false;
}

void _cpml_edit_write(SubpathEdit *edit, size_t first, size_t count, bool is_closed)
{
    Writer *writer = &edit->writer;
    const size_t n = edit->items.n;
    size_t last = 0;

    if (!write_start(edit, first, count))
        return;
    for (size_t i = first % n; count > 0; count--, i = i + 1 < n ? i + 1 : 0)
        last = write_primitive(edit, i, last);
    if (!is_closed || writer->has_failed)
        return;

    /* A close that drew the last line does so again. */
    if (is_close(edit, edit->items.at[n - 1]) &&
        writer->data[last].header.type == CAIRO_PATH_LINE_TO)
        writer->n = last;
    writer_close(writer);
}

static bool has_arcs(const cairo_path_t *path)
{
    for (int i = 0; i < path->num_data; i += path->data[i].header.length)
        if ((int)path->data[i].header.type == (int)CPML_ARC)
            return true;
    return false;
}

cairo_path_t *_cpml_edit_finish(SubpathEdit *edit, GError **error)
{
    const cairo_path_t *path = edit->path;
    Progress storage;

    copy_items(edit, (PathReader){edit->start, edit->start, true}, edit->end_item, path->num_data);

    g_autoptr(CpmlPath) result = _cpml_writer_finish(&edit->writer, error);
    if (result != NULL && !edit->options->keep_arcs && has_arcs(result))
        return cpml_path_copy(result, edit->options, error);
    return result != NULL && check_progress(options_progress(edit->options, &storage), error)
               ? g_steal_pointer(&result)
               : NULL;
}
