/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A biarc is two arcs that meet with equal tangents and match two points and their directions. Each
 * smooth run of cubics is covered by the longest biarcs that geom/fit/distance-bound.h can prove. */

#include "geom/fit/biarc.h"

#include "geom/fit/distance-bound.h"

/* Radians: cubics that meet at less than this are one run, and arcs that differ by less are one. */
#define SMOOTH_JOINT 1e-6

/* In sizes of the run. A flatter arc is a line, which turns a joint by 1 / (2 * this) at most. */
#define LARGEST_RADIUS 1e4

/* In tolerances: no arc has a shorter chord, and so none has a radius of under half of this. */
#define SHORTEST_ARC 0.25

/* Bisection stops within this part of the span. */
#define SPAN_PRECISION 0x1p-6

/* Finds the source's point opposite the joint to a 2^-28th of the span: the tolerance is over 2^-40
 * of the size, and a span that fine is about 2^-13 of it. */
#define JOINT_STEPS 30

/* A span this short is shorter than any tolerance. */
#define SHORTEST_SPAN 0x1p-46

/* Bounds the work on one span, and keeps places precise. */
#define MAX_SPAN_CUBICS 4096

/* A biarc over the length L is off by about |curvature'| L^3 / this. */
#define BIARC_ERROR_DIVISOR 324
#define COUNT_SAMPLES 8

static size_t index_before(double place)
{
    return (size_t)max2(ceil(place) - 1, 0);
}

Vec2 _cpml_run_point(const SmoothRun *run, double place)
{
    const size_t i = index_before(place);
    return _cpml_piece_point(&run->pieces[i], place - (double)i);
}

Pose _cpml_run_pose(const SmoothRun *run, double place)
{
    const size_t i = index_before(place);
    return (Pose){place, _cpml_run_point(run, place),
                  _cpml_piece_direction(&run->pieces[i], place - (double)i)};
}

bool _cpml_run_follows(const SmoothRun *run, double from, double to, const Piece *piece)
{
    run->scratch->n = 0;
    for (size_t i = (size_t)from; (double)i < to; i++)
        piece_list_add(run->scratch, _cpml_piece_part(&run->pieces[i], max2(from - (double)i, 0),
                                                      min2(to - (double)i, 1)));
    return run->scratch->n > 0 && _cpml_pieces_follow(run->scratch->pieces, run->scratch->n, piece,
                                                      run->tolerance, run->progress);
}

bool _cpml_run_make_arc(const SmoothRun *run, Vec2 from, Vec2 to, double sweep, Piece *piece)
{
    const Vec2 chord = vec2_sub(to, from);
    const double length = vec2_length(chord);
    if (!(length >= SHORTEST_ARC * run->tolerance && fabs(sweep) <= run->widest_sweep))
        return false;
    const Vec2 through =
        vec2_along(vec2_lerp(from, to, 0.5), vec2_normal(chord), -tan(sweep / 4) / 2);
    *piece = _cpml_piece_through(from, through, to);
    if (piece->kind == PIECE_ARC && arc_radius(&piece->arc) > LARGEST_RADIUS * run->size)
        *piece = piece_line(from, to);
    return piece->kind == PIECE_LINE || fabs(piece->arc.sweep) <= run->widest_sweep;
}

/* A place where the run crosses the line through the joint that is square to the chord. */
static double place_opposite(const SmoothRun *run, double from, double to, Vec2 joint, Vec2 chord)
{
    for (int i = 0; i < JOINT_STEPS; i++) {
        const double middle = (from + to) / 2;
        if (vec2_dot(vec2_sub(_cpml_run_point(run, middle), joint), chord) < 0)
            from = middle;
        else
            to = middle;
    }
    return (from + to) / 2;
}

/* With the directions at angles a and b to the chord, all joints lie on the arc of sweep b - a. Its
 * middle gives equal chords, at angles of -+(b - a) / 4, and the tangent there is at -(a + b) / 2. */
static bool try_biarc(const SmoothRun *run, Pose from, double to, ArcSpan *span)
{
    const Pose last = run->pose_at(run, to);
    const Vec2 start = from.point, end = last.point, chord = vec2_sub(end, start);
    const double a = vec2_angle_between(chord, from.direction);
    const double b = vec2_angle_between(chord, last.direction);
    Piece *pieces = span->pieces;

    *span = (ArcSpan){.n = 1, .end = last};
    if (fabs(a + b) <= SMOOTH_JOINT && _cpml_run_make_arc(run, start, end, b - a, pieces))
        return _cpml_run_follows(run, from.place, to, pieces);

    const Vec2 joint =
        vec2_along(vec2_lerp(start, end, 0.5), vec2_normal(chord), -tan((b - a) / 4) / 2);
    if (!_cpml_run_make_arc(run, start, joint, -(3 * a + b) / 2, &pieces[0]) ||
        !_cpml_run_make_arc(run, joint, end, (a + 3 * b) / 2, &pieces[1]))
        return false;
    if (pieces[0].kind == PIECE_LINE && pieces[1].kind == PIECE_LINE) {
        pieces[0] = piece_line(start, end);
        return _cpml_run_follows(run, from.place, to, pieces);
    }
    span->n = 2;
    const double middle = place_opposite(run, from.place, to, joint, chord);
    return _cpml_run_follows(run, from.place, middle, &pieces[0]) &&
           _cpml_run_follows(run, middle, to, &pieces[1]);
}

static double shortest_span(Pose from)
{
    return SHORTEST_SPAN * max2(from.place, 1);
}

static ArcSpan line_span(const SmoothRun *run, Pose from, double to)
{
    const Pose end = run->pose_at(run, to);
    return (ArcSpan){{piece_line(from.point, end.point)}, 1, end};
}

static bool try_line(const SmoothRun *run, Pose from, double to, ArcSpan *span)
{
    *span = line_span(run, from, to);
    return to - from.place <= 2 * shortest_span(from) ||
           _cpml_run_follows(run, from.place, to, span->pieces);
}

typedef bool (*TryFunc)(const SmoothRun *run, Pose from, double to, ArcSpan *span);

/* Tries the given width first, then doubles or halves it, then bisects. */
static bool longest_span(const SmoothRun *run, TryFunc try, Pose start, double width, ArcSpan *best)
{
    const double from = start.place, last = (double)MIN(run->n, (size_t)from + run->longest_span);
    double good = from, bad = INFINITY;

    double to = min2(from + max2(width, 2 * shortest_span(start)), last);
    while (good < last && to - from >= shortest_span(start) &&
           bad - good > SPAN_PRECISION * (good - from)) {
        ArcSpan span;
        if (try(run, start, to, &span)) {
            *best = span;
            good = to;
        } else {
            bad = to;
        }
        to = isinf(bad) ? min2(2 * good - from, last) : (good + bad) / 2;
    }
    return good > from;
}

ArcSpan _cpml_run_next_span(const SmoothRun *run, Pose from, double width)
{
    const double last = (double)run->n, middle = (from.place + last) / 2;
    ArcSpan span = line_span(run, from, last), half = span;
    if (!longest_span(run, try_biarc, from, width, &span))
        longest_span(run, try_line, from, width, &span);
    else if (span.end.place < last && span.end.place > middle &&
             try_biarc(run, from, middle, &half) &&
             try_biarc(run, half.end, last, &(ArcSpan){.n = 0}))
        return half; /* rather than leave a scrap for the last */
    return span;
}

static void add_run(const Piece *cubics, size_t n, double tolerance, PieceList *list,
                    Progress *progress)
{
    g_auto(PieceList) scratch;
    piece_list_init(&scratch);
    Box box = piece_rough_box(cubics);
    for (size_t i = 1; i < n; i++)
        box = box_union(box, piece_rough_box(&cubics[i]));

    SmoothRun run = {cubics,         n,        tolerance, box_diagonal(box), G_PI, MAX_SPAN_CUBICS,
                     _cpml_run_pose, &scratch, progress};
    for (double from = 0, width = (double)n;
         run.n > 0 && progress_step_to(progress, ((double)(n - run.n) + from) / (double)n);) {
        const ArcSpan span = _cpml_run_next_span(&run, _cpml_run_pose(&run, from), width);
        for (int i = 0; i < span.n; i++)
            if (!_cpml_piece_is_point(&span.pieces[i]))
                piece_list_add(list, span.pieces[i]);
        const size_t n_done = (size_t)span.end.place;
        width = span.end.place - from;
        from = span.end.place - (double)n_done;
        run.pieces += n_done;
        run.n -= n_done;
    }
}

void _cpml_cubic_cut_at_cusps(const Cubic *cubic, double tolerance, double shortest,
                              PieceList *parts)
{
    const Hodograph h = cubic_hodograph(cubic);
    Vec2 roots[2];
    hodograph_roots(&h, roots);
    const bool is_swapped = roots[1].x < roots[0].x;
    const double times[] = {roots[is_swapped].x, roots[!is_swapped].x, 1};
    double from = 0;

    for (int i = 0; i < 3; i++) {
        const double to = times[i];
        const bool is_cusp = to > from && to < 1 &&
                             vec2_length(hodograph_at(&h, to)) <= CUSP_LEG * tolerance &&
                             vec2_distance(cubic_point(cubic, to), cubic->p[0]) > shortest &&
                             vec2_distance(cubic_point(cubic, to), cubic->p[3]) > shortest;
        if (!is_cusp && i < 2)
            continue;
        Piece part = piece_cubic(_cpml_cubic_part(cubic, from, to));
        if (from > 0)
            part.cubic.p[1] = part.cubic.p[0];
        if (is_cusp)
            part.cubic.p[2] = part.cubic.p[3];
        if (!_cpml_piece_is_point(&part))
            piece_list_add(parts, part);
        from = to;
    }
}

static bool is_smooth(const Piece *before, const Piece *after)
{
    return vec2_distance(_cpml_piece_direction(before, 1), _cpml_piece_direction(after, 0)) <=
           SMOOTH_JOINT;
}

void _cpml_cubics_to_arcs(const Piece *cubics, size_t n, double tolerance, PieceList *list,
                          Progress *progress)
{
    g_auto(PieceList) parts;
    piece_list_init(&parts);
    for (size_t i = 0; i < n && progress_tick(progress); i++)
        _cpml_cubic_cut_at_cusps(&cubics[i].cubic, tolerance, tolerance, &parts);

    const ProgressStage stage = progress_stage(progress);
    for (size_t from = 0, to = 1; from < parts.n && progress_tick(progress); from = to++) {
        while (to < parts.n && is_smooth(&parts.pieces[to - 1], &parts.pieces[to]) &&
               progress_tick(progress))
            to++;
        progress_enter_items(progress, stage, from, to - from, parts.n);
        add_run(parts.pieces + from, to - from, (1 - CUSP_LEG) * tolerance, list, progress);
    }
}

/* Two arcs for each L, so 2 * the integral of cbrt(|curvature'| / (324 tolerance)) over the length.
 * With u = B', v = B'' and w = B''', and x and y along and across u, the derivative of the
 * curvature by length, times |u|^3, is w.y - 3 v.x v.y / |u|. */
double _cpml_cubic_count_arcs(const Cubic *cubic, double tolerance)
{
    const Vec2 w = vec2_scale(cubic_hodograph(cubic).a, 6);
    double sum = 0;
    for (int i = 0; i < COUNT_SAMPLES; i++) {
        const double t = (i + 0.5) / COUNT_SAMPLES;
        const Vec2 u = cubic_derivative(cubic, t), axis = vec2_unit(u);
        const Vec2 v = vec2_in_frame(cubic_second_derivative(cubic, t), axis);
        const double change = vec2_cross(axis, w) - 3 * v.y * v.x / vec2_length(u);

        /* Beside a cusp one sample would stand for far more than its surroundings. */
        sum += cbrt(min2(fabs(change), vec2_length(w) + vec2_length(v)) /
                    (BIARC_ERROR_DIVISOR * tolerance));
    }
    return 2 * sum / COUNT_SAMPLES;
}
