/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Each pair of bends gives one *trace*, over the angles that they share. It runs towards the higher angle
 * if both are convex or both concave. The traces are then linked by their ends, in any way: the windings
 * do not depend on it. */

#include "region/sweep/convolution.h"

#include "containers/point-hash.h"
#include "geom/curve/piece-ends.h"
#include "geom/fit/point-function-to-cubics.h"
#include "geom/fit/simplify-row.h"
#include "math/roots.h"

/* Of the tolerance: a part that is shorter only moves the other, and needs no fit. */
#define NEGLIGIBLE_SHARE 0.25

/* A sum of two tame parts has a few cusps at most, which take some tens of panels each. */
#define N_PROBES 4
#define MAX_PANELS 4096

/* In contact margins: what finding a point by its direction, and adding another, lose. */
#define ROUNDING_MARGINS 16

typedef struct {
    guint first, n; /* of its pieces */
    guint next;     /* another that starts where it does, or NO_POINT */
    guint end;      /* the number of its last point */
} Trace;

typedef struct {
    const Bends *path, *nib;
    const Bend *bend; /* of the path, at hand */
    PieceList pieces;
    FLAT_ARRAY(Trace) traces;
    PointHash points;
    FLAT_ARRAY(guint) leaving; /* for each point, a trace that starts there and is not linked yet */
    Progress *progress;
    bool is_unfit;
} Convolver;

/* The part of a bend between two of its angles. */
typedef struct {
    const Bend *bend;
    double times[2];
    Vec2 ends[2];
} BendPart;

static bool share_angles(const Bend *path, const Bend *nib)
{
    return path->angles[0] <= nib->angles[1] && nib->angles[0] < path->angles[1];
}

typedef struct {
    const Cubic *cubic;
    Vec2 direction;
} Heading;

static Slope turn_past(const void *data, double t)
{
    const Heading *heading = data;

    return (Slope){vec2_cross(heading->direction, cubic_derivative(heading->cubic, t)),
                   vec2_cross(heading->direction, cubic_second_derivative(heading->cubic, t))};
}

/* For a direction strictly between those of its ends. */
static double time_at(const Bend *bend, Vec2 direction)
{
    const double *t = bend->times;

    if (bend->piece.kind == PIECE_CUBIC)
        return root_from_guess(turn_past, &(Heading){&bend->piece.cubic, direction},
                               (Bracket){min2(t[0], t[1]), max2(t[0], t[1]), !bend->is_concave},
                               0.5, ROOT_ERROR);

    const double past = vec2_angle_between(vec2_from_angle(bend->angles[0]), direction);
    return lerp(t[0], t[1], clamp(past / (bend->angles[1] - bend->angles[0]), 0, 1));
}

static BendPart part_between(const Bend *bend, const double angles[2])
{
    const bool is_straight = bend->angles[0] == bend->angles[1];
    BendPart part = {.bend = bend};

    for (int i = 0; i < 2; i++) {
        const int end = is_straight ? i : angles[i] >= bend->angles[1];
        const bool is_within = angles[i] > bend->angles[0] && angles[i] < bend->angles[1] &&
                               !vec2_equal(bend->ends[0], bend->ends[1]);

        part.times[i] = is_within ? time_at(bend, vec2_from_angle(angles[i])) : bend->times[end];
        part.ends[i] = is_within ? _cpml_piece_point(&bend->piece, part.times[i]) : bend->ends[end];
    }
    return part;
}

static double size_of(const BendPart *part)
{
    return vec2_distance(part->ends[0], part->ends[1]);
}

/* The longer part sets the pace, since its direction tells its points less well. */
typedef struct {
    BendPart leader, follower;
    Vec2 ends[2];
} Sum;

static double follower_time(const Sum *sum, double t)
{
    const double *range = sum->follower.times;

    return clamp(time_at(sum->follower.bend, _cpml_piece_direction(&sum->leader.bend->piece, t)),
                 min2(range[0], range[1]), max2(range[0], range[1]));
}

static Vec2 sum_at(const void *data, double u)
{
    const Sum *sum = data;
    const double t = lerp(sum->leader.times[0], sum->leader.times[1], u);

    if (u <= 0 || u >= 1)
        return sum->ends[u >= 1];
    return vec2_add(_cpml_piece_point(&sum->leader.bend->piece, t),
                    _cpml_piece_point(&sum->follower.bend->piece, follower_time(sum, t)));
}

static double curvature_at_end(const BendPart *part, int end)
{
    return fabs(_cpml_piece_curvature(&part->bend->piece, part->times[end]));
}

/* The half at one end, led by the part that is flatter there. The parts' own ends are not kept up. */
static Sum half_of(const Sum *sum, int end)
{
    Sum half = *sum;

    half.leader.times[!end] = lerp(sum->leader.times[0], sum->leader.times[1], 0.5);
    half.follower.times[!end] = follower_time(sum, half.leader.times[!end]);
    half.ends[!end] = sum_at(sum, 0.5);
    return curvature_at_end(&half.follower, end) < curvature_at_end(&half.leader, end)
               ? (Sum){half.follower, half.leader, {half.ends[0], half.ends[1]}}
               : half;
}

static bool fit_sum(Convolver *convolver, const Sum *sum)
{
    const BlackBox curve = {
        sum_at,   sum,        convolver->path->tolerance, ROUNDING_MARGINS * convolver->path->noise,
        N_PROBES, MAX_PANELS, convolver->progress};

    return _cpml_fit_black_box(&curve, &convolver->pieces).status == SURVEY_DONE;
}

/* Beside an inflection a follower moves as the root of the turn, so that the least step of the leader can be
 * a jump. There the two must change places. */
static void add_fitted_sum(Convolver *convolver, const Sum *sum)
{
    const size_t first = convolver->pieces.n;

    if (fit_sum(convolver, sum))
        return;
    convolver->pieces.n = first;
    for (int end = 0; end < 2; end++) {
        const Sum half = half_of(sum, end);

        convolver->is_unfit |= !fit_sum(convolver, &half);
    }
}

/* For a follower that is all but a point. */
static Piece moved_leader(const Sum *sum)
{
    const Piece part =
        _cpml_piece_part(&sum->leader.bend->piece, sum->leader.times[0], sum->leader.times[1]);
    const Piece moved = _cpml_piece_relative(&part, vec2_negate(sum->follower.ends[0]), 1);

    return _cpml_piece_with_ends(&moved, sum->ends[0], sum->ends[1]);
}

/* Two arcs give an arc: their radii add up, with their signs. */
static void add_sum(Convolver *convolver, const Sum *sum)
{
    const double tolerance = convolver->path->tolerance;

    if (size_of(&sum->follower) <= NEGLIGIBLE_SHARE * tolerance) {
        piece_list_add(&convolver->pieces, moved_leader(sum));
    } else if (sum->leader.bend->piece.kind == PIECE_ARC &&
               sum->follower.bend->piece.kind == PIECE_ARC) {
        piece_list_add(&convolver->pieces,
                       vec2_distance(sum->ends[0], sum->ends[1]) <= tolerance
                           ? piece_line(sum->ends[0], sum->ends[1])
                           : _cpml_piece_through(sum->ends[0], sum_at(sum, 0.5), sum->ends[1]));
    } else {
        add_fitted_sum(convolver, sum);
    }
}

static guint number_of(Convolver *convolver, Vec2 point)
{
    const guint number = _cpml_point_hash_add(&convolver->points, point);

    if (number == convolver->leaving.n)
        *flat_extend(&convolver->leaving) = NO_POINT;
    return number;
}

static bool add_trace(void *data, size_t item)
{
    Convolver *convolver = data;
    const Bend *a = convolver->bend, *b = &convolver->nib->all.at[item];

    if (!share_angles(a, b))
        return true;

    const double angles[] = {max2(a->angles[0], b->angles[0]), min2(a->angles[1], b->angles[1])};
    const BendPart parts[] = {part_between(a, angles), part_between(b, angles)};
    const bool nib_leads = size_of(&parts[1]) > size_of(&parts[0]),
               is_backwards = a->is_concave != b->is_concave;
    const Sum sum = {parts[nib_leads],
                     parts[!nib_leads],
                     {vec2_add(parts[0].ends[0], parts[1].ends[0]),
                      vec2_add(parts[0].ends[1], parts[1].ends[1])}};
    const guint first = (guint)convolver->pieces.n;
    if (vec2_equal(sum.ends[0], sum.ends[1]))
        return true;

    add_sum(convolver, &sum);
    if (is_backwards)
        _cpml_piece_list_reverse(&convolver->pieces, first);

    const guint start = number_of(convolver, sum.ends[is_backwards]),
                end = number_of(convolver, sum.ends[!is_backwards]);
    *flat_extend(&convolver->traces) =
        (Trace){first, (guint)convolver->pieces.n - first, convolver->leaving.at[start], end};
    convolver->leaving.at[start] = convolver->traces.n - 1;
    return !convolver->is_unfit && progress_tick(convolver->progress);
}

/* As many traces leave each point as arrive there, so a walk can stop only where it has started. */
static void add_loop(Convolver *convolver, guint start, PieceList *outlines)
{
    g_auto(PieceList) loop;
    guint point = start;

    piece_list_init(&loop);
    do {
        const Trace *trace = &convolver->traces.at[convolver->leaving.at[point]];

        _cpml_piece_list_append(&loop, convolver->pieces.pieces + trace->first, trace->n);
        convolver->leaving.at[point] = trace->next;
        point = trace->end;
    } while (point != start && convolver->leaving.at[point] != NO_POINT);

    convolver->is_unfit |= point != start;
    _cpml_merge_collinear_lines(&loop, true, convolver->path->noise, convolver->progress);
    _cpml_piece_list_append(outlines, loop.pieces, loop.n);
}

bool _cpml_convolve(const Bends *path, const Bends *nib, Progress *progress, PieceList *outlines,
                    GError **error)
{
    Convolver convolver = {path, nib, .progress = progress};

    piece_list_init(&convolver.pieces);
    _cpml_point_hash_set_radius(&convolver.points, 0, path->all.n + nib->all.n);
    for (guint i = 0;
         i < path->all.n && !convolver.is_unfit && convolver.pieces.n <= MAX_ITEMS / 2 &&
         progress_step(progress, i, path->all.n);
         i++) {
        convolver.bend = &path->all.at[i];
        _cpml_box_tree_visit(nib->by_angle, bend_angles(convolver.bend), add_trace, &convolver);
    }

    const bool fits = convolver.pieces.n <= MAX_ITEMS / 2;
    for (guint point = 0; point < convolver.leaving.n; point++)
        while (fits && !convolver.is_unfit && convolver.leaving.at[point] != NO_POINT &&
               progress_tick(progress))
            add_loop(&convolver, point, outlines);

    piece_list_clear(&convolver.pieces);
    point_hash_clear(&convolver.points);
    g_free(convolver.traces.at);
    g_free(convolver.leaving.at);
    return check_progress(progress, error) && (fits || _cpml_fail_too_many_items(error)) &&
           (!convolver.is_unfit || _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                                              "the sweep cannot be followed within the tolerance"));
}

typedef struct {
    const Bends *nib;
    const Bend *bend;
    size_t count;
} Tally;

static bool count_pair(void *data, size_t item)
{
    Tally *tally = data;

    tally->count += share_angles(tally->bend, &tally->nib->all.at[item]);
    return true;
}

size_t _cpml_convolution_size(const Bends *path, const Bends *nib, size_t limit)
{
    Tally tally = {nib, NULL, 0};

    for (guint i = 0; i < path->all.n && tally.count <= limit; i++) {
        tally.bend = &path->all.at[i];
        _cpml_box_tree_visit(nib->by_angle, bend_angles(tally.bend), count_pair, &tally);
    }
    return tally.count;
}
