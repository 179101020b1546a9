/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/nodes/tidy-fit.h"

#include "geom/curve/piece-ends.h"
#include "geom/fit/distance-bound.h"
#include "geom/fit/merge-pieces.h"
#include "geom/fit/simplify-row.h"
#include "math/gallop.h"
#include "ops/nodes/tidy-nodes.h"

/* Of a fit's tolerance: for lines beforehand, and as much for arcs. */
#define PREPARING_SHARE 0.03

/* In tolerances: the extremes that get a node. */
#define NODE_PROMINENCE 0.5

/* Against its length: a curve this flat is a line that was written as one. */
#define FLAT_CURVE 0x1p-11

/* The fit puts nodes only on joints, so a curve gets this many parts to choose from. */
#define PARTS_PER_CURVE 8

/* In radians: a handle that is this near to its direction stays as it is. */
#define DIRECTION_NOISE 1e-9

typedef struct {
    const Redrawing *redrawing;
    Chain row;
    double tolerance; /* of this fit */
} Tidying;

static Piece straightened(const Piece *piece, double margin)
{
    const Piece chord = piece_line(piece_start(piece), piece_end(piece));
    const double flat = min2(margin, FLAT_CURVE * vec2_distance(chord.line.from, chord.line.to));

    return piece->kind == PIECE_CUBIC && _cpml_piece_bulge(piece) <= flat ? chord : *piece;
}

static void prepare_row(const Redrawing *redrawing, Chain chain, double margin, PieceList *row)
{
    for (const Piece *piece = chain.pieces; piece < chain.pieces + chain.n_pieces; piece++) {
        Piece *last = row->n > 0 ? &row->pieces[row->n - 1] : NULL;

        if (!_cpml_piece_is_point(piece) &&
            !(last != NULL && last->kind == PIECE_ARC && piece->kind == PIECE_ARC &&
              _cpml_arc_extend(&last->arc, &piece->arc, 2 * G_PI, FLAT_CURVE * margin)))
            piece_list_add(row, straightened(piece, margin / 2));
    }
    _cpml_merge_collinear_lines(row, chain.is_closed, margin / 2, redrawing->progress);
}

static void add_source(const Tidying *tidying, Place start, Place end, PieceList *source)
{
    for (size_t i = start.piece; i < end.piece + (end.t > 0); i++) {
        const Piece part =
            part_between_places(&tidying->row.pieces[i % tidying->row.n_pieces], i, start, end);

        _cpml_redraw_prepare(tidying->redrawing, (Chain){&part, 1, false},
                             PREPARING_SHARE * tidying->tolerance, source);
    }
}

static bool follows(const Tidying *tidying, const Piece *source, size_t n, const Piece *piece)
{
    const Redrawing *redrawing = tidying->redrawing;

    return _cpml_pieces_follow(source, n, piece,
                               tidying->tolerance * _cpml_spots_share(redrawing->spots, piece),
                               redrawing->progress);
}

/* A straight side or a kept arc, whose direction its smooth neighbours take. */
static bool find_fixed_piece(const Tidying *tidying, const TidyNode *from, Piece *piece)
{
    g_auto(PieceList) source;

    piece_list_init(&source);
    add_source(tidying, from->places[1], from[1].places[0], &source);
    *piece = piece_line(from->point, from[1].point);
    if (source.n == 1 && source.pieces->kind == PIECE_ARC) {
        *piece = _cpml_piece_with_ends(source.pieces, from->point, from[1].point);
        return true;
    }
    return source.n == 0 ||
           ((from->starts_side || (source.n == 1 && source.pieces->kind == PIECE_LINE) ||
             (from->kind >= NODE_CORNER && from[1].kind >= NODE_CORNER)) &&
            follows(tidying, source.pieces, source.n, piece));
}

/* Turns a handle to a direction, and makes it exactly level if that is. False if it has no length. */
static bool turn_handle(Vec2 end, Vec2 *handle, Vec2 direction)
{
    const Vec2 arm = vec2_sub(*handle, end);

    if (vec2_is_zero(direction))
        return true;
    if (vec2_dot(arm, direction) <= 0 ||
        fabs(vec2_cross(vec2_unit(arm), direction)) > DIRECTION_NOISE)
        *handle = vec2_along(end, direction, vec2_length(arm));
    handle->x = direction.x == 0 ? end.x : handle->x;
    handle->y = direction.y == 0 ? end.y : handle->y;
    return !vec2_is_zero(arm);
}

static bool is_short(const Piece *piece, double tolerance)
{
    return vec2_distance(piece_start(piece), piece_end(piece)) < tolerance;
}

/* Appends the stretch's own pieces with its ends and directions, if they will do. */
static bool add_own_pieces(const Tidying *tidying, const SmoothStretch *stretch, PieceList *result)
{
    const size_t first = result->n, n = stretch->n;
    bool is_good = true;

    _cpml_piece_list_append(result, stretch->pieces, n);

    Piece *own = result->pieces + first, *last = own + n - 1;
    _cpml_piece_move_end(own, PIECE_START, stretch->ends[0]);
    _cpml_piece_move_end(last, PIECE_END, stretch->ends[1]);
    if (own->kind == PIECE_CUBIC)
        is_good = turn_handle(own->cubic.p[0], &own->cubic.p[1], stretch->directions[0]);
    if (last->kind == PIECE_CUBIC)
        is_good &=
            turn_handle(last->cubic.p[3], &last->cubic.p[2], vec2_negate(stretch->directions[1]));
    for (size_t i = 0; i < n && is_good; i++)
        is_good = (n == 1 || !is_short(&own[i], tidying->redrawing->tolerance)) &&
                  ((i > 0 && i + 1 < n) || follows(tidying, &stretch->pieces[i], 1, &own[i]));
    if (!is_good)
        result->n = first;
    return is_good;
}

static void add_fitted_pieces(const Tidying *tidying, SmoothStretch stretch, PieceList *result)
{
    g_auto(PieceList) parts;

    piece_list_init(&parts);
    for (const Piece *piece = stretch.pieces; piece < stretch.pieces + stretch.n; piece++) {
        const double room = box_diagonal(piece_rough_box(piece)) / tidying->redrawing->tolerance;
        const int n = piece->kind == PIECE_LINE && stretch.n > 2
                          ? 1
                          : (int)clamp(room / 2, 1, PARTS_PER_CURVE);

        for (int i = 0; i < n; i++)
            piece_list_add(&parts, _cpml_piece_part(piece, (double)i / n, (i + 1.0) / n));
    }
    stretch.pieces = parts.pieces;
    stretch.n = parts.n;
    _cpml_stretch_refit(&stretch, tidying->tolerance, result, tidying->redrawing->progress);
}

static void add_stretch(const Tidying *tidying, const TidyNode *from, const Vec2 directions[2],
                        PieceList *result)
{
    const Vec2 ends[] = {from->point, from[1].point};
    const size_t first = result->n;
    g_auto(PieceList) source;
    g_auto(PieceList) own;

    piece_list_init(&source);
    piece_list_init(&own);
    add_source(tidying, from->places[1], from[1].places[0], &source);

    const SmoothStretch stretch = {source.pieces,
                                   source.n,
                                   {directions[0], directions[1]},
                                   .spots = tidying->redrawing->spots,
                                   .ends = ends};
    if (progress_is_cancelled(tidying->redrawing->progress))
        return;
    add_fitted_pieces(tidying, stretch, result);

    const bool is_one_line = result->n == first + 1 && result->pieces[first].kind == PIECE_LINE;
    if (!is_one_line && result->n - first >= source.n && add_own_pieces(tidying, &stretch, &own)) {
        result->n = first;
        _cpml_piece_list_append(result, own.pieces, own.n);
    }
}

/* `fixed` has the piece that leaves each node, if that is settled. */
static Vec2 direction_at(const Tidying *tidying, const TidyNodes *nodes, Piece *const *fixed,
                         guint i)
{
    const guint n = nodes->n - 1;
    const TidyNode *node = &nodes->at[i];

    if (node->kind >= NODE_CORNER || node->kind == NODE_EXTREME)
        return node->level;
    if (fixed[(i + n - 1) % n] != NULL)
        return _cpml_piece_direction(fixed[(i + n - 1) % n], 1);
    if (fixed[i % n] != NULL)
        return _cpml_piece_direction(fixed[i % n], 0);
    return _cpml_piece_direction(
        &tidying->row.pieces[node->places[1].piece % tidying->row.n_pieces], node->places[1].t);
}

typedef struct {
    const Tidying *tidying;
    const TidyNode *nodes;
    const guint *sides; /* the nodes that start a straight side, from the one at hand on */
} SideTrial;

static bool are_one_side(void *data, size_t count)
{
    const SideTrial *trial = data;
    const TidyNode *from = &trial->nodes[trial->sides[0]],
                   *to = &trial->nodes[trial->sides[count - 1] + 1];
    const Piece line = piece_line(from->point, to->point);
    g_auto(PieceList) source;

    piece_list_init(&source);
    if (_cpml_piece_distance(&line, from[1].point) > trial->tidying->tolerance)
        return false;
    add_source(trial->tidying, from->places[1], to->places[0], &source);
    return source.n > 0 && !_cpml_piece_is_point(&line) &&
           follows(trial->tidying, source.pieces, source.n, &line);
}

/* Sides that are one line within the tolerance become that, with any bumps between them. */
static void merge_sides(const Tidying *tidying, TidyNodes *nodes)
{
    g_autofree guint *sides = g_new(guint, nodes->n);
    guint n_sides = 0, n_kept = 0, next = 0;

    for (guint i = 0; i + 1 < nodes->n; i++) {
        Piece piece;
        if (find_fixed_piece(tidying, &nodes->at[i], &piece) && piece.kind == PIECE_LINE)
            sides[n_sides++] = i;
    }
    for (guint i = 0; i < n_sides;) {
        SideTrial trial = {tidying, nodes->at, sides + i};
        const guint count = (guint)gallop(&(Gallop){are_one_side, &trial, .most = n_sides - i});

        while (next <= sides[i])
            nodes->at[n_kept++] = nodes->at[next++];
        nodes->at[n_kept - 1].starts_side = true;
        i += count;
        next = sides[i - 1] + 1;
    }
    while (next < nodes->n)
        nodes->at[n_kept++] = nodes->at[next++];
    nodes->n = n_kept;
}

static void draw_between_nodes(const Tidying *tidying, const TidyNodes *nodes, PieceList *result)
{
    const guint n = nodes->n - 1;
    Progress *progress = tidying->redrawing->progress;
    const ProgressStage stage = progress_stage(progress);
    g_autofree Piece *pieces = g_new(Piece, n);
    g_autofree Piece **fixed = g_new(Piece *, n);

    for (guint i = 0; i < n; i++)
        fixed[i] = find_fixed_piece(tidying, &nodes->at[i], &pieces[i]) ? &pieces[i] : NULL;
    for (guint i = 0; i < n && progress_tick(progress); i++) {
        const Vec2 directions[] = {direction_at(tidying, nodes, fixed, i),
                                   direction_at(tidying, nodes, fixed, i + 1)};

        progress_enter_items(progress, stage, i, 1, n);
        if (fixed[i] != NULL)
            piece_list_add(result, *fixed[i]);
        else
            add_stretch(tidying, &nodes->at[i], directions, result);
    }
}

/* The time of an extreme that stands out from both ends by more than the size, or 0. */
static double find_missed_extreme(const Piece *piece, double size, int *axis)
{
    for (*axis = 0; *axis < 2; ++*axis) {
        const double a = vec2_coordinate(piece_start(piece), *axis),
                     b = vec2_coordinate(piece_end(piece), *axis);
        double times[2];

        for (int k = _cpml_piece_extreme_times(piece, *axis, times); k-- > 0;) {
            const double value = vec2_coordinate(_cpml_piece_point(piece, times[k]), *axis);
            if (max2(min2(a, b) - value, value - max2(a, b)) > size)
                return times[k];
        }
    }
    return 0;
}

bool _cpml_piece_is_untidy(const Redrawing *redrawing, const Piece *piece)
{
    const double tolerance = redrawing->tolerance;
    int axis = 0;

    return is_short(piece, tolerance) || (piece->kind == PIECE_ARC && !redrawing->keeps_arcs) ||
           straightened(piece, PREPARING_SHARE * tolerance / 4).kind != piece->kind ||
           find_missed_extreme(piece, tolerance, &axis) > 0;
}

/* A fit may overshoot, and make an extreme of its own. */
/* NOLINTNEXTLINE(misc-no-recursion): a piece has at most four extremes */
static void add_cut_at_extremes(const Piece *piece, double size, PieceList *result)
{
    int axis = 0;
    const double t = find_missed_extreme(piece, size, &axis);

    if (t == 0) {
        piece_list_add(result, *piece);
        return;
    }

    Piece halves[] = {_cpml_piece_part(piece, 0, t), _cpml_piece_part(piece, t, 1)};
    if (piece->kind == PIECE_CUBIC) {
        Vec2 *before = &halves[0].cubic.p[2], *after = &halves[1].cubic.p[1];
        const Vec2 node = piece_start(&halves[1]);

        *(axis == 0 ? &before->x : &before->y) = *(axis == 0 ? &after->x : &after->y) =
            vec2_coordinate(node, axis);
    }
    add_cut_at_extremes(&halves[0], size, result);
    add_cut_at_extremes(&halves[1], size, result);
}

void _cpml_tidy_fit(const Redrawing *redrawing, Chain chain, double share, PieceList *result)
{
    const double tolerance = share * redrawing->tolerance, margin = PREPARING_SHARE * tolerance;
    TidyNodes nodes = {0};
    g_auto(PieceList) row;
    g_auto(PieceList) fit;

    piece_list_init(&row);
    piece_list_init(&fit);
    prepare_row(redrawing, chain, margin, &row);

    const Tidying tidying = {
        redrawing, {row.pieces, row.n, chain.is_closed}, tolerance - 2 * margin};
    const NodeRule rule = {redrawing->tolerance, tidying.tolerance,
                           NODE_PROMINENCE * redrawing->tolerance};

    if (row.n > 0)
        _cpml_find_tidy_nodes(redrawing, tidying.row, rule, &nodes);
    if (nodes.n > 2)
        merge_sides(&tidying, &nodes);
    if (nodes.n > 1 && !progress_is_cancelled(redrawing->progress))
        draw_between_nodes(&tidying, &nodes, &fit);
    for (size_t i = 0; i < fit.n; i++)
        add_cut_at_extremes(&fit.pieces[i], redrawing->tolerance, result);
    g_free(nodes.at);
}
