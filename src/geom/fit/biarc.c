/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A biarc is two arcs that meet with equal tangents and match two points and their directions. Each
 * smooth run of cubics is covered by the longest biarcs that geom/fit/distance-bound.h can prove. A place in
 * the run is a cubic's index plus a time in it. */

#include "geom/fit/biarc.h"

#include "geom/fit/distance-bound.h"

/* Radians: cubics that meet at less than this are one run, and arcs that differ by less are one. */
#define SMOOTH_JOINT 1e-6

/* In sizes of the run. A flatter arc is a line, which turns a joint by 1 / (2 * this) at most. */
#define LARGEST_RADIUS 1e4

/* In tolerances: no arc has a shorter chord, and so none has a radius of under half of this. */
#define SHORTEST_ARC 0.25

/* In tolerances: where the hodograph is shorter than this there is a cusp. Dropping the handles
 * there moves the curve by 4/9 of it; the rest of it covers the proof's roundings. */
#define CUSP_LEG 0x1p-5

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

typedef struct {
    const Piece *cubics; /* from the one that the current span starts in */
    size_t n;
    double tolerance, size;
    PieceList *scratch;
    Progress *progress;
} Run;

typedef struct {
    Piece pieces[2];
    int n;
    double end;
} Span;

static size_t index_before(double place)
{
    return (size_t)max2(ceil(place) - 1, 0);
}

static Vec2 point_at(const Run *run, double place)
{
    const size_t i = index_before(place);
    return cubic_point(&run->cubics[i].cubic, place - (double)i);
}

static Vec2 direction_at(const Run *run, double place)
{
    const size_t i = index_before(place);
    return _cpml_cubic_direction(&run->cubics[i].cubic, place - (double)i);
}

static bool covers(const Run *run, double from, double to, const Piece *piece)
{
    run->scratch->n = 0;
    for (size_t i = (size_t)from; (double)i < to; i++)
        piece_list_add(run->scratch, _cpml_piece_part(&run->cubics[i], max2(from - (double)i, 0),
                                                      min2(to - (double)i, 1)));
    return run->scratch->n > 0 && _cpml_pieces_follow(run->scratch->pieces, run->scratch->n, piece,
                                                      run->tolerance, run->progress);
}

/* The arc between two points with this sweep, as a reader will see it; a line if it is too flat.
 * False if it is too short or sweeps more than half a turn. */
static bool make_arc(const Run *run, Vec2 from, Vec2 to, double sweep, Piece *piece)
{
    const Vec2 chord = vec2_sub(to, from);
    const double length = vec2_length(chord);
    if (!(length >= SHORTEST_ARC * run->tolerance && fabs(sweep) <= G_PI))
        return false;
    const Vec2 through =
        vec2_along(vec2_lerp(from, to, 0.5), vec2_normal(chord), -tan(sweep / 4) / 2);
    *piece = _cpml_piece_through(from, through, to);
    if (piece->kind == PIECE_ARC && arc_radius(&piece->arc) > LARGEST_RADIUS * run->size)
        *piece = piece_line(from, to);
    return piece->kind == PIECE_LINE || fabs(piece->arc.sweep) <= G_PI;
}

/* A place where the run crosses the line through the joint that is square to the chord. */
static double place_opposite(const Run *run, double from, double to, Vec2 joint, Vec2 chord)
{
    for (int i = 0; i < JOINT_STEPS; i++) {
        const double middle = (from + to) / 2;
        if (vec2_dot(vec2_sub(point_at(run, middle), joint), chord) < 0)
            from = middle;
        else
            to = middle;
    }
    return (from + to) / 2;
}

/* With the directions at angles a and b to the chord, all joints lie on the arc of sweep b - a. Its
 * middle gives equal chords, at angles of -+(b - a) / 4, and the tangent there is at -(a + b) / 2. */
static bool try_biarc(const Run *run, double from, double to, Span *span)
{
    const Vec2 start = point_at(run, from), end = point_at(run, to), chord = vec2_sub(end, start);
    const double a = vec2_angle_between(chord, direction_at(run, from));
    const double b = vec2_angle_between(chord, direction_at(run, to));
    Piece *pieces = span->pieces;

    *span = (Span){.n = 1, .end = to};
    if (fabs(a + b) <= SMOOTH_JOINT && make_arc(run, start, end, b - a, pieces))
        return covers(run, from, to, pieces);

    const Vec2 joint =
        vec2_along(vec2_lerp(start, end, 0.5), vec2_normal(chord), -tan((b - a) / 4) / 2);
    if (!make_arc(run, start, joint, -(3 * a + b) / 2, &pieces[0]) ||
        !make_arc(run, joint, end, (a + 3 * b) / 2, &pieces[1]))
        return false;
    if (pieces[0].kind == PIECE_LINE && pieces[1].kind == PIECE_LINE) {
        pieces[0] = piece_line(start, end);
        return covers(run, from, to, pieces);
    }
    span->n = 2;
    const double middle = place_opposite(run, from, to, joint, chord);
    return covers(run, from, middle, &pieces[0]) && covers(run, middle, to, &pieces[1]);
}

static bool try_line(const Run *run, double from, double to, Span *span)
{
    *span = (Span){{piece_line(point_at(run, from), point_at(run, to))}, 1, to};
    return to - from <= 2 * SHORTEST_SPAN || covers(run, from, to, span->pieces);
}

typedef bool (*TryFunc)(const Run *run, double from, double to, Span *span);

/* Tries the given width first, then doubles or halves it, then bisects. */
static bool longest_span(const Run *run, TryFunc try, double from, double width, Span *best)
{
    const double last = (double)MIN(run->n, MAX_SPAN_CUBICS);
    double good = from, bad = INFINITY;

    double to = min2(from + max2(width, 2 * SHORTEST_SPAN), last);
    while (good < last && to - from >= SHORTEST_SPAN &&
           bad - good > SPAN_PRECISION * (good - from)) {
        Span span;
        if (try(run, from, to, &span)) {
            *best = span;
            good = to;
        } else {
            bad = to;
        }
        to = isinf(bad) ? min2(2 * good - from, last) : (good + bad) / 2;
    }
    return good > from;
}

/* Where the run turns too tightly for arcs of a usable size, a line steps over the turn. */
static Span next_span(const Run *run, double from, double width)
{
    const double last = (double)run->n;
    Span span = {{piece_line(point_at(run, from), point_at(run, last))}, 1, last}, half;
    if (!longest_span(run, try_biarc, from, width, &span))
        longest_span(run, try_line, from, width, &span);
    else if (span.end < last && span.end > (from + last) / 2 &&
             try_biarc(run, from, (from + last) / 2, &half) &&
             try_biarc(run, half.end, last, &(Span){.n = 0}))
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

    Run run = {cubics, n, tolerance, box_diagonal(box), &scratch, progress};
    for (double from = 0, width = (double)n;
         run.n > 0 && progress_step_to(progress, ((double)(n - run.n) + from) / (double)n);) {
        const Span span = next_span(&run, from, width);
        for (int i = 0; i < span.n; i++)
            if (!_cpml_piece_is_point(&span.pieces[i]))
                piece_list_add(list, span.pieces[i]);
        const size_t n_done = (size_t)span.end;
        width = span.end - from;
        from = span.end - (double)n_done;
        run.cubics += n_done;
        run.n -= n_done;
    }
}

/* Appends the parts between cusps. They have no handle at a cusp, and so leave it the way it points. */
static void cut_at_cusps(const Cubic *cubic, double tolerance, PieceList *parts)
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
                             vec2_distance(cubic_point(cubic, to), cubic->p[0]) > tolerance &&
                             vec2_distance(cubic_point(cubic, to), cubic->p[3]) > tolerance;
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
        cut_at_cusps(&cubics[i].cubic, tolerance, &parts);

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
