/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Keeps fillets and chamfers clear of the rest of the shape. Each round draws the whole result and
 * then halves all the cuts that are in the way at once, so the order of the pieces has no say. */

#include "geom/curve/piece-area.h"
#include "geom/intersect/intersect.h"
#include "geom/intersect/piece-index.h"
#include "ops/corners/fillet-plan.h"

/* Rounding can move a tangent contact by the square root of the margin, and by its cube root where
 * the curvatures agree too. Within this share of a piece from its end, a contact is the joint. */
#define JOINT_SHARE 1e-3

/* A piece so few margins long has no part that can be told from its joints. */
#define SHORTEST_IN_MARGINS (4 / JOINT_SHARE)

/* Halving takes any cut below the margin in 47 rounds; the rest is for cuts that it uncovers. */
#define MOST_ROUNDS 128

typedef struct {
    CornerPlan *plan;
    PieceIndex *input;       /* made when it is first needed */
    const PieceIndex *marks; /* a point for each outline */
    const Piece *mark_points;
    const Piece *result;
    const Origin *origins;
    bool *is_in_the_way; /* for each corner */
} Clearance;

/* What one cut removes. */
typedef struct {
    const Clearance *clearance;
    PieceList parts;
    Box box;
    const FilletOutline *outline;
    const Piece *part; /* the one being tested, and its piece in the plan */
    PartSource source;
} Offcut;

static void check_bridge(const Clearance *clearance, size_t bridge, size_t other)
{
    const Origin *origin = &clearance->origins[bridge];
    const Piece *piece = &clearance->result[bridge];

    if (origin->corner == NULL ||
        _cpml_piece_length(piece) < SHORTEST_IN_MARGINS * origin->outline->margin)
        return;

    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(piece, &clearance->result[other], contacts);
    const bool is_own = clearance->origins[other].outline == origin->outline;
    for (int i = 0; i < n; i++) {
        const double t = contacts[i].kind == CONTACT_OVERLAP_START
                             ? (contacts[i].t[0] + contacts[i + 1].t[0]) / 2
                             : contacts[i].t[0];
        if (!is_own || min2(t, 1 - t) > JOINT_SHARE)
            clearance->is_in_the_way[origin->corner - clearance->plan->corners] = true;
    }
}

static bool check_pair(void *data, size_t first, size_t second)
{
    const Clearance *clearance = data;
    check_bridge(clearance, first, second);
    check_bridge(clearance, second, first);
    return progress_tick(clearance->plan->progress);
}

static bool follows(const FilletOutline *outline, size_t first, size_t second)
{
    const size_t last = outline->first + outline->n_pieces - 1;
    if (first < outline->first || first > last)
        return false;
    return first < last ? second == first + 1 : outline->is_closed && second == outline->first;
}

/* Whether a contact, at a time on the part's own piece and one on an item, is only the path going on. */
static bool is_joint(const Offcut *offcut, double own, size_t item, double other)
{
    const size_t source = offcut->source.index;
    return (item == source && fabs(own - other) < JOINT_SHARE) ||
           (max2(1 - own, other) < JOINT_SHARE && follows(offcut->outline, source, item)) ||
           (max2(own, 1 - other) < JOINT_SHARE && follows(offcut->outline, item, source));
}

static bool misses_stretch(const Offcut *offcut, size_t item, double from, double to)
{
    if (from >= to)
        return true;

    const Piece stretch = _cpml_piece_part(&offcut->clearance->plan->pieces[item], from, to);
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(offcut->part, &stretch, contacts);
    for (const Contact *c = contacts; c < contacts + n; c++)
        if (!is_joint(offcut, lerp(offcut->source.from, offcut->source.to, c->t[0]), item,
                      lerp(from, to, c->t[1])))
            return false;
    return true;
}

/* A piece may pass one point twice, once as the joint, and an intersection tells of a point only
 * once. So the item is taken in stretches that cannot, less the part itself. */
static bool misses_part(void *data, size_t item)
{
    const Offcut *offcut = data;
    const PartSource own = item == offcut->source.index ? offcut->source : (PartSource){item, 1, 1};
    double times[6] = {0};
    const int n = _cpml_piece_turning_times(&offcut->clearance->plan->pieces[item], times + 1) + 1;

    times[n] = 1;
    for (int i = 0; i < n; i++)
        if (!misses_stretch(offcut, item, times[i], min2(times[i + 1], own.from)) ||
            !misses_stretch(offcut, item, max2(times[i], own.to), times[i + 1]))
            return false;
    return progress_tick(offcut->clearance->plan->progress);
}

/* Whether the input meets itself in what the cut removes: then a crossing there is nothing new. */
static bool was_crossed(Clearance *clearance, const FilletCorner *corner)
{
    const CornerPlan *plan = clearance->plan;
    g_autoptr(GArray) sources = g_array_new(FALSE, FALSE, sizeof(PartSource));
    Offcut offcut = {.clearance = clearance, .outline = corner->runs[0]->outline};
    bool is_clear = true;

    if (clearance->input == NULL)
        clearance->input = _cpml_index_new_watched(plan->pieces, plan->n_pieces, plan->progress);
    piece_list_init(&offcut.parts);
    _cpml_corner_put_removed(plan, corner, &offcut.parts, sources);
    for (size_t i = 0; i < offcut.parts.n && is_clear; i++) {
        offcut.part = &offcut.parts.pieces[i];
        offcut.source = g_array_index(sources, PartSource, i);
        is_clear = _cpml_index_visit_box(
            clearance->input, box_inflate(piece_rough_box(offcut.part), offcut.outline->margin),
            misses_part, &offcut);
    }
    piece_list_clear(&offcut.parts);
    return !is_clear;
}

static bool spares_outline(void *data, size_t item)
{
    const Offcut *offcut = data;
    const FilletOutline *outline = &offcut->clearance->plan->outlines[item];
    const Vec2 point = piece_start(&offcut->clearance->mark_points[item]);

    if (!progress_tick(offcut->clearance->plan->progress))
        return false;
    if (outline == offcut->outline || outline->n_pieces == 0 ||
        !box_contains(offcut->box, outline->box.min) ||
        !box_contains(offcut->box, outline->box.max))
        return true;
    return pieces_winding(offcut->parts.pieces, offcut->parts.n, point) == 0;
}

/* Whether a whole subpath, such as a small hole, would end up on the other side of the bridge. */
static bool passes_over_outline(const Clearance *clearance, size_t bridge)
{
    const Origin *origin = &clearance->origins[bridge];
    Offcut offcut = {.clearance = clearance, .box = box_empty(), .outline = origin->outline};

    piece_list_init(&offcut.parts);
    _cpml_corner_put_removed(clearance->plan, origin->corner, &offcut.parts, NULL);
    piece_list_add(&offcut.parts, piece_reversed(&clearance->result[bridge]));
    for (size_t i = 0; i < offcut.parts.n; i++)
        offcut.box = box_union(offcut.box, _cpml_piece_box(&offcut.parts.pieces[i]));

    const bool spares =
        _cpml_index_visit_box(clearance->marks, offcut.box, spares_outline, &offcut);
    piece_list_clear(&offcut.parts);
    return !spares;
}

static void find_cuts_in_the_way(Clearance *clearance)
{
    const CornerPlan *plan = clearance->plan;
    g_autoptr(GArray) origins = g_array_new(FALSE, FALSE, sizeof(Origin));
    g_auto(PieceList) result;

    piece_list_init(&result);
    for (size_t i = 0; i < plan->n_outlines; i++)
        _cpml_corner_plan_draw(plan, &plan->outlines[i], &result, origins);
    if (!progress_look(plan->progress))
        return;

    Clearance round = *clearance;
    round.result = result.pieces;
    round.origins = (const void *)origins->data;

    g_autoptr(PieceIndex) index = _cpml_index_new(result.pieces, result.n);
    _cpml_index_visit_pairs(index, index, 0, check_pair, &round);
    for (size_t i = 0;
         i < result.n && plan->n_outlines > 1 && progress_step(plan->progress, i, result.n); i++)
        if (round.origins[i].corner != NULL && passes_over_outline(&round, i))
            round.is_in_the_way[round.origins[i].corner - plan->corners] = true;
}

/* False if there were none. */
static bool halve_cuts_in_the_way(Clearance *clearance)
{
    const CornerPlan *plan = clearance->plan;
    bool has_changed = false;

    find_cuts_in_the_way(clearance);
    for (size_t i = 0; i < plan->n_corners && progress_step(plan->progress, i, plan->n_corners);
         i++) {
        FilletCorner *corner = &plan->corners[i];
        if (clearance->is_in_the_way[i] && !was_crossed(clearance, corner)) {
            corner->cut = _cpml_corner_cut(plan, corner, corner->cut.size / 2);
            has_changed = true;
        }
        clearance->is_in_the_way[i] = false;
    }
    return has_changed;
}

/* The number of rounds is not known, so each gets half of the progress that is left. */
static bool halve_until_clear(Clearance *clearance)
{
    Progress *progress = clearance->plan->progress;
    const ProgressStage stage = progress_stage(progress);

    for (int i = 0; i < MOST_ROUNDS; i++) {
        progress_enter(progress, stage, 1 - ldexp(1, -i), 1 - ldexp(1, -i - 1));
        if (!halve_cuts_in_the_way(clearance))
            return true;
    }
    return false;
}

bool _cpml_corner_plan_avoid_crossings(CornerPlan *plan, GError **error)
{
    if (progress_is_cancelled(plan->progress))
        return _cpml_fail_cancelled(error);
    if (plan->n_corners == 0)
        return true;

    g_autofree Piece *points = g_new(Piece, plan->n_outlines);
    for (size_t i = 0; i < plan->n_outlines; i++) {
        const FilletOutline *outline = &plan->outlines[i];
        const Vec2 point =
            outline->n_pieces > 0 ? piece_start(&plan->pieces[outline->first]) : outline->box.min;
        points[i] = piece_line(point, point);
    }

    g_autoptr(PieceIndex) marks = _cpml_index_new(points, plan->n_outlines);
    g_autofree bool *is_in_the_way = g_new0(bool, plan->n_corners);
    Clearance clearance = {
        .plan = plan, .marks = marks, .mark_points = points, .is_in_the_way = is_in_the_way};
    const bool has_settled = halve_until_clear(&clearance);

    g_clear_pointer(&clearance.input, _cpml_index_free);
    if (progress_is_cancelled(plan->progress))
        return _cpml_fail_cancelled(error);
    return has_settled ||
           _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                      "too many corners crowd each other at this size; try a smaller one");
}
