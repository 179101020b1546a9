/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The route for any side that is tangled: it is cut at corners into short stretches, each is closed
 * along the border into the outline of what it sweeps, and those are united. */

#include "region/growth/growth.h"

#include "region/union-tree.h"

/* A stretch of this many pieces crosses itself about twice as often as it has pieces in its outline. */
#define STRETCH_PIECES 12

typedef struct {
    SidePen pen;
    UnionTree tree;
    Chain chain;
    const Piece *first; /* of the chain's pieces in the stretch at hand */
    PieceList loop;
    GError *error;
} Sweeps;

/* The stretch ends before this piece of the chain. */
static void end_stretch(Sweeps *sweeps, const Piece *end)
{
    PieceList *loop = &sweeps->loop;

    if (sweeps->error == NULL) {
        /* The side of a circle may be a point, and no piece. */
        Vec2 pen = piece_end(loop->n > 0 ? &loop->pieces[loop->n - 1] : end - 1);
        piece_list_line_to(loop, &pen, piece_end(end - 1));
        for (const Piece *piece = end; piece-- > sweeps->first;)
            piece_list_add(loop, piece_reversed(piece));
        pen = piece_start(sweeps->first);
        piece_list_line_to(loop, &pen, piece_start(loop->pieces));
        _cpml_union_tree_add(&sweeps->tree, (Operand){loop->pieces, loop->n}, FILL_NONZERO,
                             &sweeps->error);
    }
    loop->n = 0;
    sweeps->first = end;
}

static void begin_side(void *data, Chain chain)
{
    Sweeps *sweeps = data;
    sweeps->chain = chain;
    sweeps->first = chain.pieces;
}

static void emit(void *data, const Piece *piece)
{
    Sweeps *sweeps = data;
    if (sweeps->pen.source - sweeps->first >= STRETCH_PIECES && sweeps->loop.n > 0)
        end_stretch(sweeps, sweeps->pen.source);
    piece_list_add(&sweeps->loop, *piece);
}

static void end_side(void *data)
{
    Sweeps *sweeps = data;
    end_stretch(sweeps, sweeps->chain.pieces + sweeps->chain.n_pieces);
}

static guint *order_contours(const Growth *growth)
{
    const Region *region = &growth->region;
    g_autofree Piece *samples = g_new(Piece, region->contours.n + 1);

    for (guint i = 0; i < region->contours.n; i++)
        samples[i] = *region_contour(region, i).pieces;
    return _cpml_union_order(samples, region->contours.n, growth->progress);
}

bool _cpml_growth_unite_sweeps(const Growth *growth, PieceList *outlines)
{
    g_autofree guint *order = order_contours(growth);
    Sweeps sweeps = {.pen = growth->pen};

    sweeps.pen.emit = emit;
    sweeps.pen.data = &sweeps;
    piece_list_init(&sweeps.loop);
    _cpml_union_tree_init(&sweeps.tree, growth->box, CLEANING_SHARE * growth->tolerance,
                          growth->progress);

    const bool is_drawn =
        _cpml_growth_draw_sides(growth, &sweeps.pen, &(SideHooks){begin_side, end_side, order});
    const bool is_done = is_drawn && sweeps.error == NULL;
    if (is_done)
        _cpml_union_tree_finish(&sweeps.tree, outlines);
    else if (is_drawn)
        g_propagate_error(growth->error, g_steal_pointer(&sweeps.error));
    g_clear_error(&sweeps.error);
    _cpml_union_tree_clear(&sweeps.tree);
    piece_list_clear(&sweeps.loop);
    return is_done;
}
