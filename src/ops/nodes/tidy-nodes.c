/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/nodes/tidy-nodes.h"

#include "geom/fit/corner-detection.h"

#include <stdlib.h>

/* In tolerances: a line between curves is a side of its own from this length on. */
#define SHORTEST_LONE_SIDE 4

/* In tolerances: a joint that is this near to the level of an extreme is taken for it, so that a node
 * which is there already does not slide along the flat. */
#define JOINT_ADVANTAGE 0x1p-8

typedef struct {
    const Redrawing *redrawing;
    Chain row;
    NodeRule rule;
    TidyNodes *nodes;
} NodeSearch;

static const Piece *piece_at(const NodeSearch *search, size_t index)
{
    return &search->row.pieces[index % search->row.n_pieces];
}

static Vec2 point_at(const NodeSearch *search, Place place)
{
    if (!search->row.is_closed && place.piece == search->row.n_pieces)
        return piece_end(piece_at(search, place.piece - 1));
    return _cpml_piece_point(piece_at(search, place.piece), place.t);
}

static TidyNode node_at(const NodeSearch *search, Place place, NodeKind kind)
{
    const Vec2 point = point_at(search, place);
    return (TidyNode){{place, place}, point, .box = {point, point}, .kind = kind};
}

/* Whether one point can stand for all that is in the box. In a tight spot it must be nearer. */
static bool can_stand_for(const NodeSearch *search, Vec2 point, Box box)
{
    const Piece diagonal = piece_line(box.min, box.max);
    return box_reach(box, point) <=
           search->rule.allowance * _cpml_spots_share(search->redrawing->spots, &diagonal);
}

/* The row without its tiny runs, which would hide the corners that they lie in. `numbers` gets the
 * place in the row of each piece that stays. */
static void leave_out_tiny_runs(const NodeSearch *search, PieceList *plain, size_t *numbers)
{
    const Chain row = search->row;

    for (size_t from = 0, to = 0; from < row.n_pieces; from = to) {
        const double size =
            search->rule.shortest * _cpml_spots_share(search->redrawing->spots, &row.pieces[from]);

        while (to < row.n_pieces && _cpml_pieces_fit_within(&row.pieces[to], 1, size))
            to++;
        if (to > from && _cpml_pieces_fit_within(&row.pieces[from], to - from, size))
            continue;
        for (to = MAX(to, from + 1); from < to; from++) {
            numbers[plain->n] = from;
            piece_list_add(plain, row.pieces[from]);
        }
        progress_tick(search->redrawing->progress);
    }
}

static void mark_lone_sides(const NodeSearch *search, const PieceList *plain, guint8 *flags)
{
    const size_t n = plain->n;

    for (size_t i = 0; i < n; i++) {
        const Piece *piece = &plain->pieces[i];

        if (piece->kind == PIECE_LINE &&
            vec2_distance(piece->line.from, piece->line.to) >=
                SHORTEST_LONE_SIDE * search->redrawing->tolerance &&
            ((flags[i] & JOINT_CORNER) || plain->pieces[(i + n - 1) % n].kind != PIECE_LINE) &&
            ((flags[i + 1] & JOINT_CORNER) || plain->pieces[(i + 1) % n].kind != PIECE_LINE)) {
            flags[i] |= JOINT_SIDE_START;
            flags[i + 1] |= JOINT_SIDE_END;
        }
    }
    if (search->row.is_closed)
        flags[0] |= flags[n];
}

static void add_joint(const NodeSearch *search, size_t from, size_t to, NodeKind kind,
                      bool starts_side)
{
    TidyNode node = node_at(search, (Place){kind == NODE_END && from > 0 ? to : from, 0}, kind);

    node.places[0] = (Place){from, 0};
    node.places[1] = (Place){to, 0};
    node.starts_side = starts_side;
    for (size_t i = from; i < to; i++)
        node.box = box_union(node.box, _cpml_piece_box(piece_at(search, i)));
    if (kind != NODE_END && to > from)
        node.point = box_center(node.box);

    /* The ends of an open row stay, so there a tiny run may be out of reach, and is then drawn. */
    if (kind == NODE_END && box_diagonal(node.box) > search->rule.allowance)
        node.places[0] = node.places[1] = (Place){from > 0 ? to : from, 0};

    /* So is one that is too large for a fit which has only a part of the tolerance. */
    if (kind != NODE_END && box_reach(node.box, node.point) > search->rule.allowance)
        node = node_at(search, (Place){from, 0}, kind);
    *flat_extend(search->nodes) = node;
}

static bool is_kept_arc(const NodeSearch *search, const Piece *piece)
{
    return piece->kind == PIECE_ARC && search->redrawing->keeps_arcs;
}

static void add_joints(const NodeSearch *search, const PieceList *plain, const size_t *numbers)
{
    const Chain row = search->row;
    const size_t n = plain->n;
    g_autofree guint8 *flags =
        _cpml_pieces_find_corners(plain->pieces, n, row.is_closed, search->redrawing->tolerance, 0,
                                  search->redrawing->progress);

    mark_lone_sides(search, plain, flags);
    for (size_t i = 0; i < n + !row.is_closed; i++) {
        const bool is_end = !row.is_closed && i % n == 0, is_seam = row.is_closed && i == 0;
        const size_t from = i > 0 ? numbers[i - 1] + 1 : 0, to = i < n ? numbers[i] : row.n_pieces;
        const NodeKind inner = flags[i] & JOINT_CORNER ? NODE_CORNER : NODE_SMOOTH;

        if (flags[i] == 0 && !is_kept_arc(search, &plain->pieces[i % n]) &&
            !is_kept_arc(search, &plain->pieces[(i + n - 1) % n]))
            continue;
        if (is_seam && numbers[n - 1] + 1 < row.n_pieces)
            add_joint(search, numbers[n - 1] + 1, row.n_pieces + to, inner,
                      flags[i] & JOINT_SIDE_START);
        else
            add_joint(search, from, to, is_end ? NODE_END : inner, flags[i] & JOINT_SIDE_START);
    }
}

int _cpml_piece_extreme_times(const Piece *piece, int axis, double times[2])
{
    if (piece->kind == PIECE_ARC)
        return _cpml_arc_times_parallel_to(&piece->arc, vec2(axis, 1 - axis), times);
    return piece->kind == PIECE_CUBIC
               ? _cpml_cubic_extrema_along(&piece->cubic, vec2(1 - axis, axis), times)
               : 0;
}

/* A walk along one coordinate that notes each turn which is followed by a long enough way back. */
typedef struct {
    const NodeSearch *search;
    int axis;
    double start, peak; /* the peak has any advantage in it */
    Place peak_place;
    int sense; /* of the way to the peak; 0 until the walk has left the start */
} ExtremeWalk;

static void add_extreme(const NodeSearch *search, Place place, int axis)
{
    const Piece *after = piece_at(search, place.piece);
    const Piece *before =
        place.t > 0 ? after : piece_at(search, place.piece + search->row.n_pieces - 1);
    const Vec2 heading = vec2_add(_cpml_piece_direction(before, place.t > 0 ? place.t : 1),
                                  _cpml_piece_direction(after, place.t));
    const double across = vec2_coordinate(heading, !axis);
    TidyNode node = node_at(search, place, NODE_EXTREME);

    /* At a cusp within a curve, or in a turn too tight to see, the row does not pass level. */
    if (fabs(across) <= fabs(vec2_coordinate(heading, axis)))
        node.kind = NODE_CORNER;
    else
        node.level = axis == 0 ? vec2(0, copysign(1, across)) : vec2(copysign(1, across), 0);
    *flat_extend(search->nodes) = node;
}

static void walk_to(ExtremeWalk *walk, Place place)
{
    const NodeSearch *search = walk->search;
    const double value = vec2_coordinate(point_at(search, place), walk->axis);
    const double advantage = place.t == 0 ? JOINT_ADVANTAGE * search->redrawing->tolerance : 0;

    if (walk->sense == 0 && fabs(value - walk->start) > search->rule.prominence) {
        walk->sense = value > walk->start ? 1 : -1;
    } else if (walk->sense * (walk->peak - value) > search->rule.prominence) {
        add_extreme(search, walk->peak_place, walk->axis);
        walk->sense = -walk->sense;
    } else if (walk->sense * (value - walk->peak) + advantage <= 0) {
        return;
    }
    walk->peak = value + walk->sense * advantage;
    walk->peak_place = place;
}

static void add_extremes_between(const NodeSearch *search, Place from, Place to, int axis)
{
    ExtremeWalk walk = {search, axis, .start = vec2_coordinate(point_at(search, from), axis)};

    for (size_t i = from.piece;
         i < to.piece + (to.t > 0) && progress_tick(search->redrawing->progress); i++) {
        double times[2];
        const int n = _cpml_piece_extreme_times(piece_at(search, i), axis, times);

        for (int k = 0; k < n; k++)
            if ((i > from.piece || times[k] > from.t) && (i < to.piece || times[k] < to.t))
                walk_to(&walk, (Place){i, times[k]});
        walk_to(&walk, i < to.piece ? (Place){i + 1, 0} : to);
    }
}

/* A loop with no joint that must stay starts at one of its extremes: its own start, if that is one. */
static void add_first_extreme(const NodeSearch *search)
{
    TidyNodes *nodes = search->nodes;
    const size_t n = search->row.n_pieces;
    TidyNode first = {.kind = NODE_SMOOTH};

    for (int axis = 0; axis < 2; axis++)
        add_extremes_between(search, (Place){0, 0}, (Place){3 * n, 0}, axis);
    for (const TidyNode *node = nodes->at; node != flat_end(nodes); node++)
        if (node->places[0].piece >= n && node->places[0].piece < 2 * n &&
            (first.kind == NODE_SMOOTH || node->places[0].piece < first.places[0].piece ||
             (node->places[0].piece == first.places[0].piece &&
              node->places[0].t < first.places[0].t)))
            first = *node;
    nodes->n = 0;
    if (first.kind != NODE_SMOOTH) {
        first.places[0].piece = first.places[1].piece = first.places[0].piece - n;
        *flat_extend(nodes) = first;
    }
}

static TidyNode a_lap_on(const NodeSearch *search, TidyNode node)
{
    node.places[0].piece += search->row.n_pieces;
    node.places[1].piece += search->row.n_pieces;
    return node;
}

static Box box_between(const NodeSearch *search, Place from, Place to)
{
    Box box = box_empty();

    for (size_t i = from.piece; i < to.piece + (to.t > 0); i++) {
        const Piece part = part_between_places(piece_at(search, i), i, from, to);
        box = box_union(box, _cpml_piece_box(&part));
    }
    return box;
}

/* Makes one node of two that are too near, if that can stand for all that lies between them. Two
 * extremes so near make a turn that looks like a corner. */
static bool merge_nodes(const NodeSearch *search, TidyNode *first, const TidyNode *second)
{
    if (vec2_distance(first->point, second->point) >= search->rule.shortest ||
        (first->kind == NODE_END && second->kind == NODE_END))
        return false;

    TidyNode merged = first->kind >= second->kind ? *first : *second;
    merged.places[0] = first->places[0];
    merged.places[1] = second->places[1];
    merged.starts_side = second->starts_side;
    merged.box = box_union(box_union(first->box, second->box),
                           box_between(search, first->places[1], second->places[0]));
    if (merged.kind != NODE_END &&
        (first->kind == second->kind || !can_stand_for(search, merged.point, merged.box)))
        merged.point = box_center(merged.box);
    if (first->kind == NODE_EXTREME && second->kind == NODE_EXTREME) {
        merged.kind = NODE_CORNER;
        merged.level = vec2(0, 0);
    }
    if (!can_stand_for(search, merged.point, merged.box))
        return false;
    *first = merged;
    return true;
}

static void merge_near_nodes(const NodeSearch *search)
{
    TidyNodes *nodes = search->nodes;
    TidyNode *at = nodes->at;
    guint n = 0;

    for (guint i = 0; i < nodes->n; i++) {
        at[n++] = at[i];
        while (n > 1 && merge_nodes(search, &at[n - 2], &at[n - 1]))
            n--;
    }
    nodes->n = n;

    /* The last node of a closed row is its first again, and may have taken in others. */
    if (search->row.is_closed && n > 1) {
        const TidyNode first = a_lap_on(search, at[0]);
        TidyNode *last = &at[n - 1];

        last->places[1] = first.places[1];
        last->starts_side = first.starts_side;
        last->box = box_union(last->box, first.box);
        if (first.kind >= last->kind && can_stand_for(search, first.point, last->box))
            *last = (TidyNode){{last->places[0], last->places[1]},
                               first.point,
                               first.level,
                               last->box,
                               first.kind,
                               first.starts_side};
        at[0].point = last->point;
        at[0].level = last->level;
        at[0].kind = last->kind;
    }
}

void _cpml_find_tidy_nodes(const Redrawing *redrawing, Chain row, NodeRule rule, TidyNodes *nodes)
{
    const NodeSearch search = {redrawing, row, rule, nodes};
    g_autofree size_t *numbers = g_new(size_t, row.n_pieces);
    g_auto(PieceList) plain;

    piece_list_init(&plain);
    leave_out_tiny_runs(&search, &plain, numbers);
    if (plain.n > 0 && progress_tick(redrawing->progress))
        add_joints(&search, &plain, numbers);
    if (row.is_closed && nodes->n == 0)
        add_first_extreme(&search);
    if (nodes->n == 0)
        return;

    qsort(nodes->at, nodes->n, sizeof *nodes->at, sort_by_place);
    if (row.is_closed) {
        const TidyNode again = a_lap_on(&search, nodes->at[0]);
        *flat_extend(nodes) = again;
    }
    for (guint i = 0, n = nodes->n; i + 1 < n; i++)
        for (int axis = 0; axis < 2; axis++)
            add_extremes_between(&search, nodes->at[i].places[1], nodes->at[i + 1].places[0], axis);
    qsort(nodes->at, nodes->n, sizeof *nodes->at, sort_by_place);
    merge_near_nodes(&search);
}
