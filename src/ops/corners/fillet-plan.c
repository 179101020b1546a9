/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/corners/fillet-plan.h"

#include "geom/intersect/intersect.h"
#include "path/specks/specks.h"

/* A fillet's place is known to a rounding over the square of the corner's angle, so below this, in
 * radians, it is mostly noise. */
#define SMOOTH_ANGLE 1e-6

/* However short the handles that define it, a larger angle than this shows, and is a corner. */
#define LARGEST_NOISE_ANGLE 0.01

/* A kink that vanishes within the tolerance is no corner. Between tiny edges every joint does, so
 * one that turns by more than this still is: the edges then trace a corner, and not a curve. */
#define LARGEST_FAINT_ANGLE 0.1

/* Fonts and cairo round coordinates to a grid, which kinks smooth curves by up to about this. A
 * fillet there only mends the kink, but a chamfer would leave a flat on the curve. */
#define GRID_KINK (2 * G_PI / 180)

/* Every other step is a bisection, and 53 of those leave a rounding. */
#define LEVEL_STEPS 110

/* Finding the corners, cutting them, and sharing out the runs. */
#define N_PLANNING_PASSES 3

/* The length over which the coordinates define the direction at the start. */
static double lever(const Piece *piece)
{
    if (piece->kind == PIECE_ARC)
        return min2(piece->arc.length, arc_radius(&piece->arc));
    if (piece->kind == PIECE_LINE)
        return vec2_distance(piece->line.from, piece->line.to);

    const Cubic *cubic = &piece->cubic;
    for (int i = 1; i < 3; i++)
        if (vec2_max_abs(vec2_sub(cubic->p[i], cubic->p[0])) > cubic_leg_noise(cubic))
            return vec2_distance(cubic->p[i], cubic->p[0]);
    return vec2_distance(cubic->p[3], cubic->p[0]);
}

static bool is_corner(const CornerPlan *plan, const Piece *before, const Piece *after,
                      const FilletOutline *outline)
{
    const Piece back = piece_reversed(before);
    const Vec2 sum = vec2_add(_cpml_piece_direction(&back, 0), _cpml_piece_direction(after, 0));
    const double angle = vec2_length(sum);

    /* Moving the joint sideways by 1 changes its angle by this much. */
    const double leverage = 1 / lever(&back) + 1 / lever(after);

    if (!outline->is_lone_side && angle <= min2(plan->tolerance * leverage, LARGEST_FAINT_ANGLE))
        return false;
    if (plan->style == CORNER_CHAMFER && (before->kind != PIECE_LINE || after->kind != PIECE_LINE))
        return angle > GRID_KINK;
    return angle > SMOOTH_ANGLE + min2(outline->margin * leverage, LARGEST_NOISE_ANGLE);
}

static void reverse_order(Piece *pieces, size_t n)
{
    for (size_t i = 0; i < n / 2; i++) {
        const Piece piece = pieces[i];
        pieces[i] = pieces[n - 1 - i];
        pieces[n - 1 - i] = piece;
    }
}

/* False if the closed outline has no corner. */
static bool start_at_corner(const CornerPlan *plan, FilletOutline *outline, Piece *pieces)
{
    const size_t n = outline->n_pieces;
    for (size_t i = 0; i < n && progress_tick(plan->progress); i++) {
        if (!is_corner(plan, &pieces[(i + n - 1) % n], &pieces[i], outline))
            continue;
        reverse_order(pieces, i);
        reverse_order(pieces + i, n - i);
        reverse_order(pieces, n);
        outline->head = (n - i) % n;
        return true;
    }
    return false;
}

static FilletRun *add_run(CornerPlan *plan, const FilletOutline *outline, size_t first, size_t n)
{
    FilletRun *run = &plan->runs[plan->n_runs++];
    Limb *limbs = plan->limbs + 2 * first;

    *run = (FilletRun){.outline = outline,
                       .first = first,
                       .arms = {_cpml_arm_init(limbs, plan->pieces + first, n, false),
                                _cpml_arm_init(limbs + n, plan->pieces + first, n, true)}};
    for (size_t i = first; i < first + n; i++)
        plan->run_of[i] = run;
    return run;
}

static void add_corner(CornerPlan *plan, FilletRun *before, FilletRun *after)
{
    FilletCorner *corner = &plan->corners[plan->n_corners++];
    *corner = (FilletCorner){
        .wedge = _cpml_wedge_new(before->arms[1], after->arms[0], before->outline->margin),
        .runs = {before, after}};
    before->corners[1] = after->corners[0] = corner;
}

static void add_outline(CornerPlan *plan, Chain chain)
{
    FilletOutline *outline = &plan->outlines[plan->n_outlines++];
    Piece *pieces = plan->pieces + plan->n_pieces;

    *outline =
        (FilletOutline){.first = plan->n_pieces, .is_closed = chain.is_closed, .box = box_empty()};
    for (size_t i = 0; i < chain.n_pieces && progress_tick(plan->progress); i++)
        outline->box = box_union(outline->box, _cpml_piece_box(&chain.pieces[i]));
    outline->margin = contact_margin(outline->box);
    outline->is_lone_side = _cpml_chain_is_one_side(chain, plan->tolerance);
    for (size_t i = 0; i < chain.n_pieces && progress_tick(plan->progress); i++)
        if (box_diagonal(piece_rough_box(&chain.pieces[i])) > outline->margin)
            pieces[outline->n_pieces++] = chain.pieces[i];
    plan->n_pieces += outline->n_pieces;

    const bool has_seam = chain.is_closed && start_at_corner(plan, outline, pieces);
    FilletRun *first = plan->runs + plan->n_runs, *last = NULL;
    for (size_t from = 0, to = 1;
         to <= outline->n_pieces && progress_step(plan->progress, to, outline->n_pieces); to++) {
        if (to < outline->n_pieces && !is_corner(plan, &pieces[to - 1], &pieces[to], outline))
            continue;
        FilletRun *run = add_run(plan, outline, outline->first + from, to - from);
        if (last != NULL)
            add_corner(plan, last, run);
        last = run;
        from = to;
    }
    if (has_seam && last != NULL)
        add_corner(plan, last, first);
}

WedgeCut _cpml_corner_cut(const CornerPlan *plan, const FilletCorner *corner, double size)
{
    if (plan->style == CORNER_FILLET)
        return _cpml_wedge_fillet(&corner->wedge, size);

    /* A loop with one corner would be cut away altogether, so it keeps its farther half. */
    if (corner->runs[0] == corner->runs[1])
        size = min2(size, arm_length(corner->wedge.arms[0]) / 4);
    return _cpml_wedge_chamfer(&corner->wedge, size);
}

static WedgeCut cut_at_level(const CornerPlan *plan, const FilletCorner *corner, double level)
{
    return corner->is_settled || level >= corner->cut.size ? corner->cut
                                                           : _cpml_corner_cut(plan, corner, level);
}

/* By how much the cuts from both ends overlap. */
static double excess_at_level(const CornerPlan *plan, const FilletRun *run, double level)
{
    return cut_at_level(plan, run->corners[0], level).at[1] +
           cut_at_level(plan, run->corners[1], level).at[0] - arm_length(run->arms[0]);
}

/* False position, which is exact between lines, takes turns with bisection. A cut may jump as it
 * grows, so where no root is found the answer is the end of the bracket that fits. */
static double find_level(const CornerPlan *plan, const FilletRun *run)
{
    if (run->corners[0] == NULL || run->corners[1] == NULL)
        return INFINITY;

    const double slack = run->outline->margin / 2;
    double low = 0, high = max2(run->corners[0]->cut.size, run->corners[1]->cut.size);
    double at_low = excess_at_level(plan, run, low), at_high = excess_at_level(plan, run, high);
    if (at_high <= slack)
        return INFINITY;

    for (int i = 0; i < LEVEL_STEPS && at_low < -slack; i++) {
        const double level = lerp(low, high, i % 2 == 0 ? at_low / (at_low - at_high) : 0.5);
        const double excess = excess_at_level(plan, run, level);
        if (excess <= slack) {
            low = level;
            at_low = excess;
        } else {
            high = level;
            at_high = excess;
        }
    }
    return low;
}

/* The run beyond one end, if the corner there may still grow. */
static FilletRun *rival(const FilletRun *run, int end)
{
    const FilletCorner *corner = run->corners[end];
    return corner != NULL && !corner->is_settled ? corner->runs[end] : NULL;
}

static void settle(const CornerPlan *plan, FilletRun *run)
{
    FilletRun *const rivals[] = {rival(run, 0), rival(run, 1)};

    run->is_settled = true;
    for (int end = 0; end < 2; end++) {
        if (rivals[end] == NULL)
            continue;
        run->corners[end]->cut = cut_at_level(plan, run->corners[end], run->level);
        run->corners[end]->is_settled = true;
    }
    for (int end = 0; end < 2; end++)
        if (rivals[end] != NULL && !rivals[end]->is_settled)
            rivals[end]->level = find_level(plan, rivals[end]);
}

static FilletRun *lower_rival(const FilletRun *run)
{
    for (int end = 0; end < 2; end++)
        if (rival(run, end) != NULL && rival(run, end)->level < run->level)
            return rival(run, end);
    return NULL;
}

/* All cuts grow at one rate, and two stop when they meet. Settling a run only raises the levels
 * beside it, so any run that is no higher than its rivals can go first, and nothing is sorted. */
static void share_runs(const CornerPlan *plan)
{
    g_autoptr(GPtrArray) waiting = g_ptr_array_new();

    for (size_t i = 0; i < plan->n_runs && progress_tick(plan->progress); i++)
        plan->runs[i].level = find_level(plan, &plan->runs[i]);
    for (size_t i = 0; i < plan->n_runs && progress_step(plan->progress, i, plan->n_runs); i++) {
        g_ptr_array_add(waiting, &plan->runs[i]);
        while (waiting->len > 0 && progress_tick(plan->progress)) {
            FilletRun *run = waiting->pdata[waiting->len - 1], *lower = lower_rival(run);
            if (lower != NULL) {
                g_ptr_array_add(waiting, lower);
            } else {
                settle(plan, run);
                g_ptr_array_remove_index(waiting, waiting->len - 1);
            }
        }
    }
}

/* How much of the path lies between two positions. Round a cusp it is far less than their gap. */
static double extent_between(WedgeArm arm, double from, double gap)
{
    const ArmPlace start = _cpml_arm_locate(arm, from), end = _cpml_arm_locate(arm, from + gap);
    if (start.index != end.index)
        return gap;

    const Piece part = _cpml_piece_part(&arm.limbs[start.index].piece, start.t, end.t);
    return min2(gap, box_diagonal(piece_rough_box(&part)));
}

/* Two fillets that stop at the same largest circle are placed only to the square root of a rounding,
 * and would leave a sliver between them. They meet in its middle, which turns neither by more than
 * a smooth joint may. */
static void close_sliver(const FilletRun *run, double radius)
{
    if (run->corners[0] == NULL || run->corners[1] == NULL)
        return;

    WedgeCut *head = &run->corners[0]->cut, *tail = &run->corners[1]->cut;
    const double gap = arm_length(run->arms[0]) - head->at[1] - tail->at[0];
    if (max2(head->size, tail->size) < radius && gap > run->outline->margin &&
        extent_between(run->arms[0], head->at[1], gap) <
            SMOOTH_ANGLE * min2(head->size, tail->size)) {
        _cpml_wedge_stretch_fillet(&run->corners[0]->wedge, head, 1, gap / 2);
        _cpml_wedge_stretch_fillet(&run->corners[1]->wedge, tail, 0, gap / 2);
    }
}

CornerPlan _cpml_corner_plan_new(const Shape *shape, CornerStyle style, double size,
                                 double tolerance, Progress *progress)
{
    const size_t n = shape->n_pieces;
    CornerPlan plan = {.style = style,
                       .tolerance = tolerance,
                       .pieces = g_new(Piece, n),
                       .run_of = g_new(FilletRun *, n),
                       .limbs = g_new(Limb, 2 * n),
                       .outlines = g_new(FilletOutline, shape->n_subpaths),
                       .runs = g_new(FilletRun, n),
                       .corners = g_new(FilletCorner, n),
                       .progress = progress};
    const ProgressStage stage = progress_stage(progress);

    progress_enter_items(progress, stage, 0, 1, N_PLANNING_PASSES);
    const ProgressStage finding = progress_stage(progress);
    for (size_t i = 0; i < shape->n_subpaths && progress_enter_subpath(progress, finding, shape, i);
         i++)
        add_outline(&plan, shape_chain(shape, i));
    progress_enter_items(progress, stage, 1, 1, N_PLANNING_PASSES);
    for (size_t i = 0; i < plan.n_corners && progress_step(progress, i, plan.n_corners); i++)
        plan.corners[i].cut = _cpml_corner_cut(&plan, &plan.corners[i], size);
    progress_enter_items(progress, stage, 2, 1, N_PLANNING_PASSES);
    share_runs(&plan);
    for (size_t i = 0; i < plan.n_runs && style == CORNER_FILLET && progress_tick(progress); i++)
        close_sliver(&plan.runs[i], size);
    return plan;
}

void _cpml_corner_plan_clear(CornerPlan *plan)
{
    g_free(plan->pieces);
    g_free((void *)plan->run_of);
    g_free(plan->limbs);
    g_free(plan->outlines);
    g_free(plan->runs);
    g_free(plan->corners);
}
