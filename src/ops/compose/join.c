/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-join
 * @title: Joining
 * @short_description: Stitching loose pieces into subpaths
 *
 * Drawings from CAD programs and plotters are often heaps of single lines and arcs. They must be
 * joined before they can be filled, offset or rounded.
 */

#include "cpml/cpml-join.h"

#include "geom/curve/contact-margin.h"
#include "geom/curve/piece-list.h"
#include "ops/compose/join.h"
#include "path/options.h"

/* An end moves by at most this part of its piece, which so keeps its shape if both ends do. */
#define MOVE_PER_LENGTH 0.25

/* Up to three quarters of a turn, an arc through its middle moves about as far as its ends do. */
#define WIDEST_MOVABLE_ARC (1.5 * G_PI)

typedef struct {
    const Chain *strands;
    const guint *mates;
    bool *is_written;
    double noise;
    PieceList *row; /* the subpath at hand */
} Stitcher;

/* Lines give way to curves, and curves to arcs, whose radii matter most. */
static int stiffness_of(const Piece *piece)
{
    if (piece->kind == PIECE_LINE)
        return 0;
    return piece->kind == PIECE_CUBIC ? 1 : 2;
}

static bool can_move(const Piece *piece, double distance, double noise)
{
    return distance <= noise ||
           (distance <= MOVE_PER_LENGTH * _cpml_piece_length(piece) &&
            (piece->kind != PIECE_ARC || fabs(piece->arc.sweep) <= WIDEST_MOVABLE_ARC));
}

/* A handle goes with its end. */
static void move_end(Piece *piece, bool is_start, Vec2 to, double noise)
{
    Vec2 *last = piece->kind == PIECE_CUBIC ? &piece->cubic.p[3] : &piece->line.to;
    Vec2 *end = is_start ? &piece->line.from : last;
    const Vec2 from = *end;
    if (vec2_equal(from, to))
        return;

    const Vec2 middle = _cpml_piece_point(piece, 0.5);
    *end = to;
    if (piece->kind == PIECE_CUBIC) {
        Vec2 *handle = &piece->cubic.p[is_start ? 1 : 2];
        *handle = vec2_add(to, vec2_sub(*handle, from));
    } else if (piece->kind == PIECE_ARC && vec2_distance(from, to) > noise) {
        *piece = _cpml_piece_through(piece->arc.from, middle, piece->arc.to);
    }
}

/* Makes two pieces, or the ends of one, meet. Otherwise it adds a line to the row. */
static void weld(const Stitcher *stitcher, Piece *before, Piece *after)
{
    const Vec2 from = piece_end(before), to = piece_start(after);
    const int excess = stiffness_of(after) - stiffness_of(before);
    const Vec2 stiffer = excess > 0 ? to : from;
    const Vec2 joint = excess == 0 ? vec2_lerp(from, to, 0.5) : stiffer;

    if (can_move(before, vec2_distance(from, joint), stitcher->noise) &&
        can_move(after, vec2_distance(to, joint), stitcher->noise)) {
        move_end(before, false, joint, stitcher->noise);
        move_end(after, true, joint, stitcher->noise);
    } else {
        piece_list_add_line(stitcher->row, (Line){from, to});
    }
}

static void add_strand(const Stitcher *stitcher, guint entry)
{
    const Chain *strand = &stitcher->strands[entry / 2];
    PieceList *row = stitcher->row;

    for (size_t i = 0; i < strand->n_pieces; i++) {
        Piece piece = entry % 2 == 0 ? strand->pieces[i]
                                     : piece_reversed(&strand->pieces[strand->n_pieces - 1 - i]);
        if (i == 0 && row->n > 0)
            weld(stitcher, &row->pieces[row->n - 1], &piece);
        piece_list_add(row, piece);
    }
    stitcher->is_written[entry / 2] = true;
}

/* The loose end that lies behind an end, or that end itself on a loop. */
static guint first_entry(const guint *mates, guint end)
{
    guint entry = end;
    while (mates[entry] != NO_SITE) {
        entry = mates[entry] ^ 1;
        if (entry == end)
            break;
    }
    return entry;
}

static void write_row(const Stitcher *stitcher, guint strand, Writer *writer)
{
    const guint first = first_entry(stitcher->mates, 2 * strand);
    PieceList *row = stitcher->row;
    guint entry = first;

    row->n = 0;
    do {
        add_strand(stitcher, entry);
        entry = stitcher->mates[entry ^ 1];
    } while (entry != NO_SITE && entry != first);

    g_assert(row->n > 0);
    if (entry == first)
        weld(stitcher, &row->pieces[row->n - 1], &row->pieces[0]);
    _cpml_writer_chain(writer, (Chain){row->pieces, row->n,
                                       entry == first || stitcher->strands[strand].is_closed});
}

static void write_strands(const GArray *strands, const guint *mates, double noise, Writer *writer)
{
    g_autofree bool *is_written = g_new0(bool, strands->len);
    g_auto(PieceList) row;
    piece_list_init(&row);

    const Stitcher stitcher = {(const void *)strands->data, mates, is_written, noise, &row};
    for (guint i = 0; i < strands->len && writer_step(writer, i, strands->len); i++)
        if (!is_written[i] && mates[2 * (size_t)i] != ABSORBED)
            write_row(&stitcher, i, writer);
}

/**
 * cpml_path_join:
 * @path: a path of loose pieces, in any order and direction
 * @gap: how far apart two ends may be; with 0 they may differ only by rounding
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Joins the open ends that are within @gap of each other, and closes the loops that this makes.
 *
 * - Where more than two ends meet, those that go on straightest are joined first. Pieces shorter
 *   than the gap are joined to their nearest neighbours.
 * - Ends are moved together: that of a line to that of a curve or an arc, and those of one kind
 *   half way. Where that would move an end by more than a quarter of its primitive, or bend an arc
 *   that is nearly a circle, a line is added.
 * - A primitive that repeats one of another subpath within the gap, either way round, is dropped.
 *   So is a point at an open end. Primitives that overlap only in part are both kept.
 * - A closed subpath stays as it is, unless all of it repeats another.
 *
 * Each subpath of the result has the place in the order, and the direction, of its earliest piece.
 *
 * Returns: (transfer full): the joined path, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_join(const cairo_path_t *path, double gap, const CpmlOptions *options,
                             GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance;
    g_auto(Shape) shape;
    if (!_cpml_read_operand(&shape, path, options, progress, &tolerance, error) ||
        !_cpml_check_number(gap, "gap", error))
        return NULL;
    if (gap < 0) {
        _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the gap, %s, is negative",
                   _cpml_number_text(gap).text);
        return NULL;
    }

    const double noise = contact_margin(shape.rough_box);
    g_autoptr(GArray) strands = _cpml_join_strands(&shape, gap + noise);
    progress_begin(progress, 0.3, 0.9);
    g_autofree guint *mates = _cpml_join_mates((const void *)strands->data, strands->len,
                                               gap + noise, tolerance, progress);

    g_auto(Writer) writer = options_writer(options, tolerance);
    writer.progress = progress;
    progress_begin(progress, 0.9, 1);
    write_strands(strands, mates, noise, &writer);
    return _cpml_writer_finish(&writer, error);
}
