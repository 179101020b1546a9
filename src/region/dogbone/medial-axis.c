/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Each point of the pocket lies in a largest inscribed disc, whose centre is on the medial axis. Where
 * that disc is smaller than the cutter, the cutter covers it from the same centre. So the cutter
 * follows those parts of the axis, and they lead on to where it fits. It stops short of the end of a
 * branch, as soon as it covers all the border that lies ahead: in a corner, when it touches the tip.
 *
 * The axis is traced from the border. The disc that touches it at a *foot* is shrunk until nothing lies
 * inside (Ma, Bae and Choi 2012), and the place that stopped it is the foot's *partner*. */

#include "region/dogbone/medial-axis.h"

#include "geom/curve/contact-margin.h"
#include "geom/intersect/piece-index.h"
#include "path/location.h"

/* Discs start at this many radii, so that a neck shows before it is too narrow. */
#define LARGEST_DISC 2

/* Shrinking converges faster than linearly, but for a disc that the border's own bend limits. */
#define MOST_SHRINKS 32

/* Halvings of a piece; more would be finer than its times. */
#define DEEPEST_SPLIT 48

/* Of the tolerance: how well the deep end of a way is found. The disc then meets the tip of its corner
 * so nearly that no sliver is left. */
#define END_PRECISION 0x1p-24

/* A curve or a fan is first cut into this many parts. */
#define FIRST_PARTS 8

/* A corner within this angle of a reversal may have its sense from rounding. The curvature is then taken this
 * far into the pieces, since it is infinite at a cusp. */
#define CUSP_ANGLE 0x1p-20
#define BESIDE_CUSP 0x1p-10

/* Of the tolerance. Another contour this near only touches, and may bound another pocket. */
#define TOUCHING 0x1p-10

/* Off the middle, where a symmetric bend of the axis would cross its chord. */
#define SPLIT_TIME 0.47

/* For the farthest point of a curve: samples, and then halvings of the step round the best. */
#define FAR_SAMPLES 8
#define FAR_HALVINGS 20

/* Pieces in a row that share a box, by which a cutter is seen to cover them all. About the root of the
 * number that it covers on a dense border. */
#define BLOCK 32

typedef enum {
    FOOT_FREE,   /* the cutter fits there */
    FOOT_TRACES, /* the centre is on a way */
    FOOT_WAITS,  /* the partner comes first on the border, and decides */
    /* From here the cutter covers the border on to the partner, back to it, or both: all of a hole. */
    FOOT_COVERS_AHEAD,
    FOOT_COVERS_BEHIND,
    FOOT_COVERS_ALL
} FootRole;

typedef struct {
    double u;    /* from 0 to 1 on the wall */
    Vec2 center; /* of the disc, or of the cutter if that fits */
    double radius;
    Vec2 point, touching; /* of the foot; the cutter's centre, if it touched the foot */
    size_t partner;
    FootRole role;
} Foot;

/* A piece of the border, or the fan of normals at its start where the pocket wraps round a corner. */
typedef struct {
    size_t piece;
    Vec2 normal;  /* the first of a fan */
    double angle; /* of a fan; 0 for the piece */
} Wall;

typedef struct {
    const Pocket *pocket;
    const Piece *pieces;
    const PieceIndex *index;
    Box *blocks;
    double noise;
    size_t first, end; /* of the contour at hand */
    Wall wall;
    size_t likely_partner; /* that of the last foot */

    Region *ways;
    bool is_tracing;
    Vec2 pen;
    double depth; /* the most that the way at hand cuts into the border */
    Foot largest; /* of those from which the cutter covers all the contour */
} AxisTracer;

static double farthest_distance(const Piece *piece, Vec2 point)
{
    double best = 0, largest = 0;

    for (int i = 0; i <= FAR_SAMPLES; i += piece->kind == PIECE_LINE ? FAR_SAMPLES : 1) {
        const double distance =
            vec2_distance(_cpml_piece_point(piece, (double)i / FAR_SAMPLES), point);

        best = distance > largest ? (double)i / FAR_SAMPLES : best;
        largest = max2(largest, distance);
    }
    for (int i = 2; i < 2 * FAR_HALVINGS && piece->kind != PIECE_LINE; i++) {
        const double t = clamp(best + ldexp(i % 2 ? 1.0 : -1.0, -i / 2) / FAR_SAMPLES, 0, 1);
        const double distance = vec2_distance(_cpml_piece_point(piece, t), point);

        best = distance > largest ? t : best;
        largest = max2(largest, distance);
    }
    return largest;
}

/* Whether the cutter covers the contour from one place on to another, which may be round its end. */
static bool covers(const AxisTracer *tracer, Vec2 center, Place from, Place to)
{
    const size_t n = tracer->end - tracer->first;
    const Place end = place_after(from, to, n);

    for (size_t i = from.piece; i <= end.piece && progress_tick(tracer->pocket->progress); i++) {
        const size_t item = i < tracer->end ? i : i - n;
        if (item % BLOCK == 0 &&
            box_reach(tracer->blocks[item / BLOCK], center) <= tracer->pocket->radius) {
            i += MIN(BLOCK, tracer->end - item) - 1;
            continue;
        }

        const Piece part = part_between_places(&tracer->pieces[item], i, from, end);
        if (vec2_distance(piece_end(&part), center) > tracer->pocket->radius ||
            farthest_distance(&part, center) > tracer->pocket->radius)
            return false;
    }
    return true;
}

static FootRole role_of(const AxisTracer *tracer, const Foot *foot, Place own, Place partner)
{
    if (foot->radius >= tracer->pocket->radius - tracer->noise)
        return FOOT_FREE;
    if (compare_places(partner, own) <= 0)
        return FOOT_WAITS;
    if (partner.piece >= tracer->end)
        return foot->radius > TOUCHING * tracer->pocket->tolerance ? FOOT_TRACES : FOOT_WAITS;

    const bool is_behind = covers(tracer, foot->center, partner, own);
    if (covers(tracer, foot->center, own, partner))
        return is_behind ? FOOT_COVERS_ALL : FOOT_COVERS_AHEAD;
    return is_behind ? FOOT_COVERS_BEHIND : FOOT_TRACES;
}

/* A place of the border inside the disc, if there is one. */
static Nearest find_intruder(const AxisTracer *tracer, Vec2 center, double radius)
{
    const Piece *likely = &tracer->pieces[tracer->likely_partner];
    const double t = _cpml_piece_closest_time(likely, center);
    const double distance = vec2_distance(_cpml_piece_point(likely, t), center);

    return distance < radius ? (Nearest){tracer->likely_partner, t, distance}
                             : _cpml_index_nearest(tracer->index, center);
}

static Foot foot_at(AxisTracer *tracer, double u)
{
    const Wall *wall = &tracer->wall;
    const Piece *piece = &tracer->pieces[wall->piece];
    const double cutter = tracer->pocket->radius;
    const Place own = {wall->piece, wall->angle == 0 ? u : 0};
    const Vec2 point = _cpml_piece_point(piece, own.t);
    const Vec2 normal =
        wall->angle == 0
            ? vec2_scale(vec2_normal(_cpml_piece_direction(piece, u)), tracer->pocket->side)
            : vec2_turn(wall->normal, vec2_from_angle(u * wall->angle));
    Foot foot = {.u = u, .point = point, .radius = LARGEST_DISC * cutter};
    Place partner = own;

    for (int i = 0; i < MOST_SHRINKS && foot.radius > tracer->noise; i++) {
        const Nearest nearest = find_intruder(tracer, vec2_along(point, normal, foot.radius),
                                              foot.radius - tracer->noise);
        if (nearest.distance >= foot.radius - tracer->noise)
            break;

        const Vec2 way =
            vec2_sub(_cpml_piece_point(&tracer->pieces[nearest.item], nearest.t), point);
        foot.radius =
            clamp(vec2_length(way) / (2 * vec2_dot(normal, vec2_unit(way))), 0, foot.radius);
        partner = (Place){nearest.item, nearest.t};
        tracer->likely_partner = nearest.item;
    }
    foot.touching = vec2_along(point, normal, cutter);
    foot.center = vec2_along(point, normal, min2(foot.radius, cutter));
    foot.partner = partner.piece;
    foot.role = role_of(tracer, &foot, own, partner);
    if (foot.role == FOOT_COVERS_ALL && foot.radius > tracer->largest.radius)
        tracer->largest = foot;
    return foot;
}

static void end_way(AxisTracer *tracer)
{
    Region *ways = tracer->ways;
    const size_t first = ways->contours.n > 0 ? ways->contours.at[ways->contours.n - 1].end : 0;

    if (tracer->is_tracing && tracer->depth > tracer->pocket->depth) {
        if (ways->list.n == first)
            piece_list_add_line(&ways->list, (Line){tracer->pen, tracer->pen});
        region_end_contour(ways, 0, false);
    } else {
        ways->list.n = first;
    }
    tracer->is_tracing = false;
    tracer->depth = 0;
}

static void visit_foot(AxisTracer *tracer, const Foot *foot)
{
    if (foot->role != FOOT_TRACES) {
        end_way(tracer);
        return;
    }
    if (!tracer->is_tracing)
        tracer->pen = foot->center;
    tracer->is_tracing = true;
    tracer->depth = max2(tracer->depth, tracer->pocket->radius - foot->radius);
    piece_list_line_to(&tracer->ways->list, &tracer->pen, foot->center);
}

static bool is_deep_on_way(const Pocket *pocket, const Foot *foot)
{
    return foot->role == FOOT_TRACES && pocket->radius - foot->radius > pocket->depth / 2;
}

/* Whether the centre leaps between two feet, as it does at random where the border's own bend limits
 * the disc, or another contour touches the foot. No way hides between near feet that need no cutter of
 * their own. Elsewhere the centre runs fastest at a corner that only just matters, which turns by
 * sqrt(8 tolerance / radius). */
static bool is_leap(const Pocket *pocket, const Foot *from, const Foot *to, double error)
{
    const bool are_idle = from->role >= FOOT_WAITS && to->role >= FOOT_WAITS;
    const double distance = vec2_distance(from->center, to->center);
    const double step =
        max2(vec2_distance(from->point, to->point), vec2_distance(from->touching, to->touching));

    return (are_idle && distance > error && step <= error) ||
           step < min2(distance, error) * sqrt(pocket->tolerance / pocket->radius);
}

/* Between feet where the cutter fits, a neck can hide only where a curve bulges. One between lines has
 * an end of one of them in it. */
static bool is_plain(const AxisTracer *tracer, const Foot *from, const Foot *middle, const Foot *to)
{
    const Pocket *pocket = tracer->pocket;
    const Piece chord = piece_line(from->center, to->center);
    const double error = CENTRE_LINE_SHARE * pocket->tolerance;

    if (is_leap(pocket, from, to, error))
        return true;
    if (from->role != to->role)
        return vec2_distance(from->center, to->center) <=
               (is_deep_on_way(pocket, from) || is_deep_on_way(pocket, to)
                    ? END_PRECISION * pocket->tolerance + tracer->noise
                    : error);
    if (middle->role != from->role)
        return false;
    if (from->role == FOOT_TRACES)
        return _cpml_piece_distance(&chord, middle->center) <= error / 2;
    if (from->role != FOOT_FREE)
        return (from->partner == to->partner && from->partner == middle->partner) ||
               vec2_distance(from->center, to->center) <= error;

    const double room = min2(min2(from->radius, to->radius), middle->radius) - pocket->radius;
    return fabs(middle->radius - lerp(from->radius, to->radius, SPLIT_TIME)) <= room / 2 + error;
}

/* Beside a sharp tip the centre is beyond the other side, and about as far from that as from its foot. */
static double overlap_at(const AxisTracer *tracer, Vec2 center)
{
    const Nearest nearest = _cpml_index_nearest(tracer->index, center);
    const Piece *piece = &tracer->pieces[nearest.item];
    const double height = vec2_cross(_cpml_piece_direction(piece, nearest.t),
                                     vec2_sub(center, _cpml_piece_point(piece, nearest.t)));
    const bool is_beyond = nearest.t > 0 && nearest.t < 1 && height * tracer->pocket->side < 0;

    return tracer->pocket->radius + (is_beyond ? nearest.distance : -nearest.distance);
}

/* Whether the cutter, touching any of the feet, overlaps the border by no more than is left alone. */
static bool is_slight(const AxisTracer *tracer, const Foot *const feet[3])
{
    double overlap = 0;

    for (int i = 0; i < 3 && overlap <= tracer->pocket->depth; i++)
        if (feet[i]->role != FOOT_FREE)
            overlap = max2(overlap, overlap_at(tracer, feet[i]->touching));
    return overlap > 0 && overlap <= tracer->pocket->depth;
}

/* The place from which the cutter covers both ways may be too short for any foot to fall in it. */
static void note_if_all_covered(AxisTracer *tracer, const Foot *from, const Foot *to)
{
    const double reach = tracer->pocket->radius + CENTRE_LINE_SHARE * tracer->pocket->tolerance;

    if (from->role != FOOT_COVERS_BEHIND || to->role != FOOT_COVERS_AHEAD ||
        to->radius <= tracer->largest.radius)
        return;
    for (size_t i = tracer->first; i < tracer->end; i++)
        if (farthest_distance(&tracer->pieces[i], to->center) > reach)
            return;
    tracer->largest = *to;
}

/* Visits the feet after the first. */
/* NOLINTNEXTLINE(misc-no-recursion): the depth is at most DEEPEST_SPLIT */
static void trace_between(AxisTracer *tracer, const Foot *from, const Foot *to, int depth)
{
    const Foot middle = foot_at(tracer, lerp(from->u, to->u, SPLIT_TIME));

    if (depth == DEEPEST_SPLIT || !progress_ticks(tracer->pocket->progress, MOST_SHRINKS) ||
        is_plain(tracer, from, &middle, to) ||
        (depth == 0 && !tracer->is_tracing &&
         is_slight(tracer, (const Foot *const[]){from, &middle, to}))) {
        note_if_all_covered(tracer, from, to);
        visit_foot(tracer, to);
        return;
    }
    trace_between(tracer, from, &middle, depth + 1);
    trace_between(tracer, &middle, to, depth + 1);
}

static void trace_wall(AxisTracer *tracer, Wall wall)
{
    const int n_parts = wall.angle != 0 ? (int)ceil(FIRST_PARTS * fabs(wall.angle) / G_PI)
                        : tracer->pieces[wall.piece].kind == PIECE_LINE ? 1
                                                                        : FIRST_PARTS;
    tracer->wall = wall;

    Foot from = foot_at(tracer, 0);
    visit_foot(tracer, &from);
    for (int i = 1; i <= n_parts; i++) {
        const Foot to = foot_at(tracer, (double)i / n_parts);

        trace_between(tracer, &from, &to, 0);
        from = to;
    }
}

/* At a cusp the border turns against the way that its two sides bend. */
static double turn_between(const Piece *before, Vec2 in, const Piece *after, Vec2 out)
{
    const double turn = vec2_angle_between(in, out);
    if (fabs(turn) < G_PI - CUSP_ANGLE)
        return turn;

    const double bend =
        _cpml_piece_curvature(before, 1 - BESIDE_CUSP) + _cpml_piece_curvature(after, BESIDE_CUSP);
    return bend * turn > 0 ? turn - copysign(2 * G_PI, turn) : turn;
}

/* A hole that the cutter covers as a whole has no branch left, and gets it at its widest place. */
static void trace_contour(AxisTracer *tracer)
{
    const Pocket *pocket = tracer->pocket;
    const guint n_ways = tracer->ways->contours.n;
    const Piece *before = &tracer->pieces[tracer->end - 1];

    tracer->largest.radius = 0;
    for (size_t i = tracer->first;
         i < tracer->end && progress_step(pocket->progress, i, pocket->region->list.n); i++) {
        const Vec2 in = _cpml_piece_direction(before, 1),
                   out = _cpml_piece_direction(&tracer->pieces[i], 0);
        const double turn = turn_between(before, in, &tracer->pieces[i], out);

        if (vec2_is_zero(out))
            continue;
        if (turn * pocket->side < 0)
            trace_wall(tracer, (Wall){i, vec2_scale(vec2_normal(in), pocket->side), turn});
        trace_wall(tracer, (Wall){.piece = i});
        before = &tracer->pieces[i];
    }
    end_way(tracer);

    if (tracer->ways->contours.n == n_ways && tracer->largest.radius > 0) {
        tracer->largest.role = FOOT_TRACES;
        visit_foot(tracer, &tracer->largest);
        end_way(tracer);
    }
}

void _cpml_find_cutter_ways(const Pocket *pocket, Region *ways)
{
    const Region *region = pocket->region;
    g_autoptr(PieceIndex) index =
        _cpml_index_new_watched(region->list.pieces, region->list.n, pocket->progress);
    g_autofree Box *blocks = g_new(Box, region->list.n / BLOCK + 1);
    AxisTracer tracer = {pocket, region->list.pieces, index, blocks, .ways = ways};
    Box box = box_empty();

    for (size_t i = 0; i < region->list.n; i++) {
        const Box own = _cpml_index_boxes(index)[i];

        blocks[i / BLOCK] = i % BLOCK == 0 ? own : box_union(blocks[i / BLOCK], own);
        box = box_union(box, own);
    }
    tracer.noise = contact_margin(box_inflate(box, LARGEST_DISC * pocket->radius));
    for (guint i = 0; i < region->contours.n && progress_tick(pocket->progress); i++) {
        tracer.first = tracer.end;
        tracer.end = region->contours.at[i].end;
        trace_contour(&tracer);
    }
}
