/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Dragging a node or a point of a primitive, with the joints that were smooth kept so. */

#include "cpml/cpml-edit.h"

#include "geom/curve/piece-ends.h"
#include "ops/edit/subpath-edit.h"

/* In radians: two degrees. A joint that turns by less was drawn smooth, and then rounded. */
#define SMOOTH_TURN 0.035

/* Between unit directions: what rounding leaves of a turn. */
#define TURN_NOISE 1e-12

/* Handles that may only slide must move farther than free ones. Beyond this factor the curve would
 * shoot out along itself. */
#define FARTHEST_SLIDE 4

/* A handle slides no nearer to its node than this part of its length. */
#define SHORTEST_SLID_HANDLE 0.125

/* The direction at a node of the input, or zero unless it is a smooth joint. The vertices of a polyline
 * are never that. */
static Vec2 smooth_direction(const SubpathEdit *edit, size_t node)
{
    if (!edit_is_joint(edit, node))
        return vec2(0, 0);

    const Piece before = _cpml_edit_piece(edit, edit_before(edit, node)),
                after = _cpml_edit_piece(edit, node);
    const Vec2 in = _cpml_piece_direction(&before, 1), out = _cpml_piece_direction(&after, 0);
    return (before.kind != PIECE_LINE || after.kind != PIECE_LINE) &&
                   vec2_distance(in, out) <= SMOOTH_TURN
               ? out
               : vec2(0, 0);
}

static bool is_smooth(const SubpathEdit *edit, size_t node)
{
    return !vec2_is_zero(smooth_direction(edit, node));
}

static Cubic line_as_cubic(Line line)
{
    return (Cubic){{line.from, vec2_lerp(line.from, line.to, 1.0 / 3),
                    vec2_lerp(line.to, line.from, 1.0 / 3), line.to}};
}

/* An arc is about to lose its shape, so a cubic for each quarter turn will do. */
static void add_as_cubics(PieceList *list, Piece piece)
{
    if (piece.kind != PIECE_ARC) {
        piece_list_add(list,
                       piece.kind == PIECE_LINE ? piece_cubic(line_as_cubic(piece.line)) : piece);
        return;
    }

    const size_t n = (size_t)max2(ceil((fabs(piece.arc.sweep) - SMOOTH_TURN) / G_PI_2), 1);
    for (size_t i = 0; i < n; i++) {
        Cubic cubic;

        _cpml_arc_put_cubic(&piece.arc, i, n, cubic.p);
        cubic.p[0] = i > 0 ? piece_end(&list->pieces[list->n - 1]) : piece.arc.from;
        piece_list_add(list, piece_cubic(cubic));
    }
}

/* The piece at one end of what stands for a primitive, as a cubic if that was an arc and must bend. */
static Piece *piece_at_end(SubpathEdit *edit, size_t index, PieceEnd end, bool must_bend)
{
    PieceList *list = _cpml_edit_replace(edit, index);

    if (must_bend && list->pieces->kind == PIECE_ARC) {
        list->n = 0;
        add_as_cubics(list, list->pieces[0]);
    }
    return &list->pieces[end == PIECE_END ? list->n - 1 : 0];
}

/* A handle that lies on its node is drawn out, by no more than the drag has moved anything. */
static void turn_end(Piece *piece, PieceEnd end, Vec2 direction, double drag)
{
    if (piece->kind != PIECE_CUBIC || vec2_is_zero(direction) ||
        vec2_distance(_cpml_piece_direction(piece, end), direction) <= TURN_NOISE)
        return;

    Vec2 *p = piece->cubic.p, *handle = &p[end == PIECE_END ? 2 : 1];
    const Vec2 node = p[end == PIECE_END ? 3 : 0];
    const double own = vec2_distance(*handle, node);
    const double length = own > 0 ? own : min2(drag, cubic_reach(&piece->cubic) / 3);
    *handle = vec2_along(node, direction, end == PIECE_END ? -length : length);
}

/* The primitive that meets this end of another. */
static size_t neighbour_of(const SubpathEdit *edit, size_t index, PieceEnd end)
{
    return end == PIECE_END ? index + 1 : edit_before(edit, index);
}

/* If the joint at this end of a changed primitive was smooth, its neighbour there takes its direction. */
static void lead_neighbour(SubpathEdit *edit, size_t index, PieceEnd end, double drag)
{
    const Vec2 direction = _cpml_piece_direction(piece_at_end(edit, index, end, false), end);

    if (is_smooth(edit, index + end))
        turn_end(piece_at_end(edit, neighbour_of(edit, index, end), !end, true), !end, direction,
                 drag);
}

/* When a node moves, a curve turns only where its handle lies on an end. At a smooth joint it is turned
 * back. */
static void keep_end_smooth(SubpathEdit *edit, size_t index, PieceEnd end, double drag)
{
    const Piece own = _cpml_edit_piece(edit, index);

    if (own.kind == PIECE_CUBIC && is_smooth(edit, index + end))
        turn_end(piece_at_end(edit, index, end, false), end, _cpml_piece_direction(&own, end),
                 drag);
}

static void move_end(SubpathEdit *edit, size_t index, PieceEnd end, Vec2 target)
{
    Piece *piece =
        piece_at_end(edit, index, end, is_smooth(edit, index) || is_smooth(edit, index + 1));

    if (piece->kind != PIECE_ARC) {
        _cpml_piece_move_end(piece, end, target);
        return;
    }

    /* Half of its sweep lies between its chord and its tangent, and a quarter towards its middle. */
    const Vec2 from = end == PIECE_START ? target : piece->arc.from,
               to = end == PIECE_END ? target : piece->arc.to;
    const Vec2 half = vec2_scale(vec2_sub(to, from), 0.5);
    const Vec2 middle =
        vec2_along(vec2_add(from, half), vec2_normal(half), -tan(piece->arc.sweep / 4));
    *piece = _cpml_piece_through(
        from, _cpml_piece_can_bend(piece) ? middle : _cpml_arc_point(&piece->arc, 0.5), to);
}

static void drag_node(SubpathEdit *edit, size_t node, Vec2 target, double drag)
{
    const size_t sides[] = {edit_before(edit, node), node};
    const int first = !edit->is_closed && node == 0,
              end = edit->is_closed || node < edit->items.n ? 2 : 1;

    for (int k = first; k < end; k++)
        move_end(edit, sides[k], k == 0 ? PIECE_END : PIECE_START, target);
    for (int i = 2 * first; i < 2 * end; i++)
        keep_end_smooth(edit, sides[i / 2], (PieceEnd)(i % 2), drag);

    /* A line has no choice of direction. */
    for (int i = 2 * first; i < 2 * end; i++)
        if (_cpml_edit_piece(edit, sides[i / 2]).kind == PIECE_LINE)
            lead_neighbour(edit, sides[i / 2], (PieceEnd)(i % 2), drag);
}

/* The direction that a handle must keep, since a line or an arc follows it smoothly; or zero. */
static Vec2 held_direction(const SubpathEdit *edit, size_t index, PieceEnd end)
{
    const Piece own = _cpml_edit_piece(edit, index);
    const bool is_held =
        is_smooth(edit, index + end) &&
        (edit->items.n == 1 ||
         _cpml_edit_piece(edit, neighbour_of(edit, index, end)).kind != PIECE_CUBIC);

    return is_held ? _cpml_piece_direction(&own, end) : vec2(0, 0);
}

static Vec2 allowed_part(Vec2 move, Vec2 held)
{
    return vec2_is_zero(held) ? move : vec2_scale(held, vec2_dot(move, held));
}

/* The point at t moves by b1 d1 + b2 d2 when the handles move by d1 and d2. The least such moves are
 * di = bi Pi m, where Pi keeps the part that is allowed, and (b1^2 P1 + b2^2 P2) m is the shift. False
 * if held handles cannot do it, as when they are parallel. */
static bool move_handles(Cubic *cubic, double t, Vec2 shift, const Vec2 held[2])
{
    const double b[] = {3 * t * square(1 - t), 3 * square(t) * (1 - t)}, norm = hypot(b[0], b[1]);
    Vec2 columns[2] = {{0}};

    for (int axis = 0; axis < 2; axis++)
        for (int i = 0; i < 2; i++)
            columns[axis] = vec2_along(columns[axis], allowed_part(vec2(!axis, axis), held[i]),
                                       square(b[i] / norm));

    const Vec2 m = vec2_solve(columns[0], columns[1], vec2_scale(shift, 1 / norm));
    Vec2 miss = shift;

    for (int i = 0; i < 2; i++) {
        const Vec2 move = vec2_scale(allowed_part(m, held[i]), b[i] / norm);
        const double leg = vec2_dot(cubic_leg(cubic, 2 * i), held[i]);

        cubic->p[1 + i] = vec2_add(cubic->p[1 + i], move);
        miss = vec2_along(miss, move, -b[i]);
        if (!(vec2_length(move) <= FARTHEST_SLIDE * vec2_length(shift) / norm) ||
            vec2_dot(cubic_leg(cubic, 2 * i), held[i]) < SHORTEST_SLID_HANDLE * leg)
            return false;
    }
    return vec2_length(miss) <= TURN_NOISE * vec2_length(shift);
}

/* Puts a node at the place, and moves that with its handles: the ends keep their directions. */
static void drag_new_node(SubpathEdit *edit, const Piece *piece, Vec2 target, double drag)
{
    const size_t index = edit->place.piece;
    PieceList *list = _cpml_edit_replace(edit, index);

    list->n = 0;
    add_as_cubics(list, _cpml_piece_part(piece, 0, edit->place.t));

    const size_t n_before = list->n;
    add_as_cubics(list, _cpml_piece_part(piece, edit->place.t, 1));
    _cpml_piece_move_end(&list->pieces[n_before - 1], PIECE_END, target);
    _cpml_piece_move_end(&list->pieces[n_before], PIECE_START, target);
    keep_end_smooth(edit, index, PIECE_START, drag);
    keep_end_smooth(edit, index, PIECE_END, drag);
}

static void drag_within(SubpathEdit *edit, const Piece *piece, Vec2 target, Vec2 shift)
{
    const size_t index = edit->place.piece;
    const Vec2 held[] = {held_direction(edit, index, PIECE_START),
                         held_direction(edit, index, PIECE_END)};
    Cubic cubic = piece->kind == PIECE_LINE ? line_as_cubic(piece->line) : piece->cubic;
    Piece *moved = _cpml_edit_replace(edit, index)->pieces;

    if (piece->kind == PIECE_ARC && !is_smooth(edit, index) && !is_smooth(edit, index + 1)) {
        *moved = _cpml_piece_through(piece->arc.from, target, piece->arc.to);
    } else if (piece->kind != PIECE_ARC && move_handles(&cubic, edit->place.t, shift, held)) {
        *moved = piece_cubic(cubic);
        for (int end = 0; end < 2; end++) {
            if (vec2_is_zero(held[end]))
                lead_neighbour(edit, index, (PieceEnd)end, vec2_length(shift));
        }
    } else {
        drag_new_node(edit, piece, target, vec2_length(shift));
    }
}

/**
 * cpml_path_drag:
 * @path: a path
 * @location: the point that is held; at the time 0 or 1 it is a node
 * @target: where that point is to be
 * @options: (nullable): whether to keep arcs, and the tolerance if they are not
 * @error: return location for an error
 *
 * Moves a point of the path to @target. While the pointer moves, drag the path as it was when the
 * button went down, and not the last result.
 *
 * A node moves with its handles. Lines at it stay lines, and an arc keeps its sweep.
 *
 * Any other point bends its primitive, whose ends stay: a curve by the least move of its handles, a line
 * by becoming a curve, and an arc by passing through @target.
 *
 * Joints that turn by less than two degrees are smooth, unless they are between two lines, and they stay
 * smooth. For that, a neighbouring curve may turn its handle, and an arc that would have to turn
 * becomes a curve for each quarter circle. A primitive that bends between lines or arcs keeps its
 * directions there, and gets a node at @target if it cannot reach that otherwise.
 *
 * Returns: (transfer full): the new path, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_drag(const cairo_path_t *path, const CpmlLocation *location,
                             const CpmlPair *target, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL && location != NULL && target != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    g_auto(SubpathEdit) edit;
    if (!_cpml_edit_begin(&edit, path, location, options, error) ||
        !_cpml_check_number(target->x, "target's x", error) ||
        !_cpml_check_number(target->y, "target's y", error))
        return NULL;

    const Piece piece = _cpml_edit_piece(&edit, edit.place.piece);
    const Vec2 to = vec2_from_pair(target),
               shift = vec2_sub(to, _cpml_piece_point(&piece, edit.place.t));
    if (vec2_is_zero(shift))
        return edit_finish_whole(&edit, error);
    if (_cpml_edit_is_at_node(&edit))
        drag_node(&edit, edit_nearest_node(&edit), to, vec2_length(shift));
    else
        drag_within(&edit, &piece, to, shift);
    return edit_finish_whole(&edit, error);
}
