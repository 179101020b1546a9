/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A deep stretch can always be slid down the normals onto the border. So the way that replaces it is
 * a spoke to the border, a coarse copy of that, and a spoke back. But mostly the stretch is a loop
 * whose two ends have just crossed, and it is enough to join them. */

#include "region/growth/culling.h"

/* In slacks. What is cut off is so deep that the chord between two crossed ends, half as deep, is
 * still deep enough. Cutting goes on only from deeper points, which gives each step a length. */
#define CUT_DEPTH 4
#define CHORD_DEPTH 1.5
#define SOUGHT_DEPTH 5

/* In slacks: between the true contours, at under a half, and the deep ones, at over one. */
#define SIEVE_DEPTH 0.75

/* Every point in the hull of a set is within its diameter over sqrt(3) of the set. So a loop through
 * points of the border that are no more than this many radii apart encloses only deep points. */
#define SMALL_LOOP 1.7

/* In radii: a gap so narrow that the border, a radius away from both its sides, cannot pass it. */
#define NARROW_GAP 0.25

/* In slacks: how far an arc may bend away from its tangent while it is cut back along that. */
#define TANGENT_ERROR 0.0625

/* In radii. A point is within 0.36 radii of the grid and a small curve within half a radius of its
 * chord, so the copy keeps among deep points. */
#define GRID_CELL 0.5

/* A third of a circle. */
#define WIDEST_ARC 2.0

/* A hidden stretch, from the end of one kept piece to the start of another. */
typedef struct {
    Break from, to;
    bool wraps;      /* past the end of the chain */
    double times[2]; /* of the feet on the two sources */
} Gap;

void _cpml_culler_init(Culler *culler, const Region *border, double distance, double slack,
                       PieceList *list, Progress *progress)
{
    const Vec2 nowhere = {INFINITY, INFINITY};
    *culler = (Culler){.occluder = {.border = _cpml_capsule_tree_new(border->list.pieces,
                                                                     border->list.n, progress),
                                    .radius = fabs(distance) - CUT_DEPTH * slack,
                                    .sought = fabs(distance) - SOUGHT_DEPTH * slack,
                                    .site = {nowhere, nowhere}},
                       .border = border->list.pieces,
                       .n_border = border->list.n,
                       .slack = slack,
                       .list = list};
}

void _cpml_culler_clear(Culler *culler)
{
    _cpml_capsule_tree_clear(&culler->occluder.border);
}

/* How many pieces of the chain the gap's sources are apart. */
static size_t count_steps(const Culler *culler, const Gap *gap)
{
    return (size_t)(gap->to.source - gap->from.source +
                    (gap->wraps ? (ptrdiff_t)culler->chain.n_pieces : 0));
}

static const Piece *source_after(const Culler *culler, const Gap *gap, size_t n_steps)
{
    const size_t index = (size_t)(gap->from.source - culler->chain.pieces) + n_steps;
    return &culler->chain
                .pieces[index < culler->chain.n_pieces ? index : index - culler->chain.n_pieces];
}

/* The part of the n-th of them that lies between the feet. */
static Piece border_part(const Culler *culler, const Gap *gap, size_t n)
{
    const Piece *source = source_after(culler, gap, n);
    const double t0 = n == 0 ? gap->times[0] : 0,
                 t1 = n == count_steps(culler, gap) ? gap->times[1] : 1;
    return t0 == 0 && t1 == 1 ? *source : _cpml_piece_part(source, t0, t1);
}

static Vec2 nearest_grid_point(const Culler *culler, Vec2 point)
{
    const double cell = GRID_CELL * culler->occluder.radius;
    return vec2(floor(point.x / cell + 0.5) * cell, floor(point.y / cell + 0.5) * cell);
}

/* A curve that is large for the grid stays as it is. */
static bool leaves_grid(const Culler *culler, const Piece *part)
{
    return part->kind != PIECE_LINE &&
           box_diagonal(piece_rough_box(part)) > culler->occluder.radius;
}

static Vec2 coarse_start(const Culler *culler, const Piece *part)
{
    return leaves_grid(culler, part) ? piece_start(part)
                                     : nearest_grid_point(culler, piece_start(part));
}

/* Adds the border between the two feet, on a coarse grid. Where many borders crowd, their copies then
 * coincide and cancel, and do not cross. Nor do large curves in a row, which have no steps to the grid. */
static void add_coarse_border(const Culler *culler, const Gap *gap, Vec2 *pen)
{
    const size_t n_steps = count_steps(culler, gap);

    for (size_t i = 0; i <= n_steps; i++) {
        const Piece part = border_part(culler, gap, i);

        piece_list_line_to(culler->list, pen, coarse_start(culler, &part));
        if (leaves_grid(culler, &part)) {
            piece_list_add(culler->list, part);
            *pen = piece_end(&part);
        } else {
            piece_list_line_to(culler->list, pen, nearest_grid_point(culler, piece_end(&part)));
        }
    }
}

static Box box_of_border(const Culler *culler, const Gap *gap)
{
    Box box = box_empty();
    for (size_t i = 0; i <= count_steps(culler, gap); i++) {
        const Piece part = border_part(culler, gap, i);
        box = box_union(box, piece_rough_box(&part));
    }
    return box;
}

static bool is_of_the_chain(void *data, size_t item)
{
    const Culler *culler = data;
    return (uintptr_t)&culler->border[item] - (uintptr_t)culler->chain.pieces <
           culler->chain.n_pieces * sizeof(Piece);
}

/* Whether the chord across the gap is deep, and the loop that it closes holds only deep points. Any
 * others would have parallels round them. Those of this stretch are all deep, and the rest of a
 * clean chain cannot get in past the spokes; so it takes an island, and room for that. */
static bool can_go_straight(Culler *culler, const Gap *gap, Vec2 p, Vec2 q)
{
    const double radius = culler->occluder.radius;
    const Vec2 middle = vec2_lerp(p, q, 0.5);
    const double reach = square(radius + (CUT_DEPTH - CHORD_DEPTH) * culler->slack);
    const CulledEnd *from = &gap->from.end, *to = &gap->to.end;

    if (!from->is_clear || !to->is_clear ||
        vec2_squared(vec2_sub(p, q)) > square(NARROW_GAP * radius) ||
        (line_squared_distance(&from->site, middle) > reach &&
         vec2_distance(p, q) > culler->slack) ||
        (line_squared_distance(&to->site, middle) > reach && vec2_distance(p, q) > culler->slack))
        return false;
    if (!culler->may_cross && culler->chain.n_pieces == culler->n_border &&
        culler->chain.pieces == culler->border)
        return true;

    const Box box = box_add(box_of_border(culler, gap), middle);
    return box_diagonal(box) <= SMALL_LOOP * radius ||
           (!culler->may_cross &&
            _cpml_index_visit_box(culler->occluder.border.index, box, is_of_the_chain, culler));
}

static double length_of(const Piece *piece)
{
    return piece->kind == PIECE_ARC ? piece->arc.length
                                    : vec2_distance(piece->line.from, piece->line.to);
}

static bool can_lose(const Culler *culler, const Piece *piece, double length)
{
    return length >= 0 && length < length_of(piece) &&
           (piece->kind == PIECE_LINE ||
            fabs(arc_curvature(&piece->arc)) * square(length) / 2 <= TANGENT_ERROR * culler->slack);
}

/* Lines and arcs that have only just crossed are cut back to where their tangents do. */
static bool meet(const Culler *culler, Piece *before, Piece *after)
{
    if (before->kind == PIECE_CUBIC || after->kind == PIECE_CUBIC || before == after)
        return false;

    const Vec2 in = _cpml_piece_direction(before, 1), out = _cpml_piece_direction(after, 0);
    const Vec2 lost = vec2_solve(in, out, vec2_sub(piece_end(before), piece_start(after)));
    if (!can_lose(culler, before, lost.x) || !can_lose(culler, after, lost.y))
        return false;

    const Vec2 corner = vec2_along(piece_end(before), in, -lost.x);
    if (before->kind == PIECE_ARC)
        before->arc = _cpml_arc_part(&before->arc, 0, 1 - lost.x / before->arc.length);
    if (after->kind == PIECE_ARC)
        after->arc = _cpml_arc_part(&after->arc, lost.y / after->arc.length, 1);
    before->line.to = after->line.from = corner;
    return true;
}

/* Leads the list on from its last piece to the start of `after`. It either cuts the two pieces or adds
 * others, so `after` may be in the list. */
static void bridge(Culler *culler, Gap *gap, Piece *after)
{
    PieceList *list = culler->list;
    Piece *before = &list->pieces[list->n - 1];
    const Vec2 q = piece_start(after);
    Vec2 pen = piece_end(before);

    gap->times[0] = _cpml_piece_closest_time(gap->from.source, pen);
    gap->times[1] = _cpml_piece_closest_time(gap->to.source, q);
    if (!can_go_straight(culler, gap, pen, q)) {
        piece_list_line_to(list, &pen, _cpml_piece_point(gap->from.source, gap->times[0]));
        add_coarse_border(culler, gap, &pen);
        piece_list_line_to(list, &pen, _cpml_piece_point(gap->to.source, gap->times[1]));
    } else if (meet(culler, before, after)) {
        return;
    }
    piece_list_line_to(list, &pen, q);
}

void _cpml_culler_begin(Culler *culler, Chain chain)
{
    culler->chain = chain;
    culler->occluder.source = NULL;
    culler->first = culler->list->n;
    culler->opening.is_set = culler->gap.is_set = culler->is_on_clear_point = false;
}

/* The outline breaks off at the end of the last kept piece, if it has not already. */
static void note_hidden(Culler *culler)
{
    if (!culler->gap.is_set)
        culler->gap.end.site = culler->occluder.site;
    culler->gap.is_set = true;
    culler->is_on_clear_point = false;
}

static void keep(Culler *culler, Piece *piece, Break start, Break end)
{
    if (culler->list->n == culler->first)
        culler->opening = start;
    else if (start.is_set)
        bridge(culler, &(Gap){.from = culler->gap, .to = start}, piece);
    piece_list_add(culler->list, *piece);
    culler->gap = end;
    culler->is_on_clear_point = !end.is_set;
}

static void add_short(Culler *culler, Piece piece, const Piece *source)
{
    Occluder *occluder = &culler->occluder;
    Break start = {{false, true, occluder->site}, source, false}, end = start;

    if ((!culler->is_on_clear_point && !_cpml_occluder_cut_start(occluder, &piece, &start.end)) ||
        !_cpml_occluder_cut_end(occluder, &piece, &end.end)) {
        note_hidden(culler);
        return;
    }
    start.is_set = start.end.is_cut || culler->gap.is_set;
    end.is_set = end.end.is_cut;
    keep(culler, &piece, start, end);
}

void _cpml_culler_add(Culler *culler, const Piece *piece, const Piece *source)
{
    const int n = piece->kind == PIECE_ARC ? (int)ceil(fabs(piece->arc.sweep) / WIDEST_ARC) : 1;

    if (source != culler->occluder.source)
        _cpml_occluder_visit(&culler->occluder, culler->chain, source);
    for (int i = 0; i < n; i++)
        add_short(culler, n == 1 ? *piece : _cpml_piece_part(piece, (double)i / n, (i + 1.0) / n),
                  source);
}

/* With nothing kept, the side still winds round what its chain does. */
static void add_hidden_chain(const Culler *culler)
{
    const Piece *pieces = culler->chain.pieces;
    const Gap all = {
        .from.source = pieces, .to.source = &pieces[culler->chain.n_pieces - 1], .times = {0, 1}};
    const Vec2 start = coarse_start(culler, pieces);
    Vec2 pen = start;

    add_coarse_border(culler, &all, &pen);
    piece_list_line_to(culler->list, &pen, start);
}

void _cpml_culler_end(Culler *culler)
{
    PieceList *list = culler->list;
    if (list->n == culler->first) {
        add_hidden_chain(culler);
    } else if (culler->opening.is_set || culler->gap.is_set) {
        bridge(culler, &(Gap){.from = culler->gap, .to = culler->opening, .wraps = true},
               &list->pieces[culler->first]);
    }
}

static bool is_true_contour(void *data, G_GNUC_UNUSED size_t index, Chain contour)
{
    const Culler *culler = data;
    const double distance = culler->occluder.radius + (CUT_DEPTH - SIEVE_DEPTH) * culler->slack;
    Line site;

    return !_cpml_capsule_tree_find(&culler->occluder.border,
                                    _cpml_piece_point(contour.pieces, 0.5), distance, &site);
}

void _cpml_culler_sieve(Culler *culler, Region *region)
{
    _cpml_region_filter(region, is_true_contour, culler);
}
