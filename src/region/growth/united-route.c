/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The route for any side that is tangled: it is cut at corners into short stretches, each is closed
 * along the border into the outline of what it sweeps, and those are united with the region. Where the
 * border allows a shortcut, the region takes its chord, and the outline goes round behind it. */

#include "region/growth/shortcuts.h"
#include "region/union-tree.h"

/* A stretch of this many pieces crosses itself about twice as often as it has pieces in its outline. */
#define STRETCH_PIECES 12

typedef struct {
    const Growth *growth;
    SidePen pen;
    BoxTree *sharp_corners;
    UnionTree tree;
    PieceList *border; /* of the region, with the shortcuts */
    Chain chain;
    const Piece *first; /* of the chain's pieces in the stretch at hand */
    PieceList loop;
    GError *error;
} Sweeps;

/* Leads the loop from the end of a stretch back to its start, and the border the other way. */
static void add_way_back(Sweeps *sweeps, Operand stretch)
{
    const Line chord = {piece_start(stretch.pieces),
                        piece_end(&stretch.pieces[stretch.n_pieces - 1])};
    Vec2 pen = chord.to, behind;

    if (_cpml_growth_find_shortcut(sweeps->growth, sweeps->sharp_corners, stretch, &behind)) {
        piece_list_line_to(&sweeps->loop, &pen, vec2_add(chord.to, behind));
        piece_list_line_to(&sweeps->loop, &pen, vec2_add(chord.from, behind));
        piece_list_line_to(&sweeps->loop, &pen, chord.from);
        piece_list_add_line(sweeps->border, chord);
        return;
    }
    for (size_t i = stretch.n_pieces; i-- > 0;)
        piece_list_add(&sweeps->loop, piece_reversed(&stretch.pieces[i]));
    _cpml_piece_list_append(sweeps->border, stretch.pieces, stretch.n_pieces);
}

/* The stretch ends before this piece of the chain. */
static void end_stretch(Sweeps *sweeps, const Piece *end)
{
    PieceList *loop = &sweeps->loop;

    if (sweeps->error == NULL) {
        /* The side of a circle may be a point, and no piece. */
        Vec2 pen = piece_end(loop->n > 0 ? &loop->pieces[loop->n - 1] : end - 1);
        piece_list_line_to(loop, &pen, piece_end(end - 1));
        add_way_back(sweeps, (Operand){sweeps->first, (size_t)(end - sweeps->first)});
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

/* Fills a list with the border and then the outlines of the sweeps, and writes how many pieces the first has. It
 * empties the region. */
static bool put_operands(Growth *growth, PieceList *list, size_t *n_border)
{
    g_autofree guint *order = order_contours(growth);
    g_autoptr(BoxTree) sharp_corners = _cpml_growth_sharp_corners(growth);
    Sweeps sweeps = {growth, growth->pen, sharp_corners, .border = list};

    sweeps.pen.emit = emit;
    sweeps.pen.data = &sweeps;
    piece_list_init(&sweeps.loop);
    _cpml_union_tree_init(&sweeps.tree, growth->box, CLEANING_SHARE * growth->tolerance,
                          growth->progress);

    const bool is_drawn =
        _cpml_growth_draw_sides(growth, &sweeps.pen, &(SideHooks){begin_side, end_side, order});
    const bool is_done = is_drawn && sweeps.error == NULL;

    _cpml_region_clear(&growth->region);
    *n_border = list->n;
    if (is_done)
        _cpml_union_tree_finish(&sweeps.tree, list);
    else if (is_drawn)
        g_propagate_error(growth->error, g_steal_pointer(&sweeps.error));
    g_clear_error(&sweeps.error);
    _cpml_union_tree_clear(&sweeps.tree);
    piece_list_clear(&sweeps.loop);
    return is_done;
}

bool _cpml_grow_by_uniting(Growth *growth, PieceList *outlines)
{
    const ProgressStage stage = progress_stage(growth->progress);
    g_auto(PieceList) all;
    size_t n_border;

    piece_list_init(&all);
    progress_enter(growth->progress, stage, 0, 0.85);
    if (!put_operands(growth, &all, &n_border))
        return false;
    _cpml_piece_list_trim(&all);

    const bool adds = growth->pen.distance < 0;
    const RegionSpec spec = {
        .operands = {{all.pieces, n_border}, {all.pieces + n_border, all.n - n_border}},
        .fill = FILL_POSITIVE,
        .keeps = {{false, adds}, {true, adds}},
        .tolerance = growth_fine_tolerance(growth),
        .progress = growth->progress};
    g_auto(Region) result;

    _cpml_region_init(&result);
    progress_enter(growth->progress, stage, 0.85, 1);
    if (!_cpml_region_solve(&spec, &result, growth->error))
        return false;
    piece_list_take(outlines, &result.list);
    return true;
}
