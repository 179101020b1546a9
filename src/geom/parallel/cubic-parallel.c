/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The parallel of a cubic that bends.
 *
 * The direction of a cubic is the argument of z, so it changes suddenly only beside a root of z.
 * Where a root all but touches the real axis, the cubic turns on the spot and its parallel is an
 * arc. The rest is cut into panels that keep clear of the roots, then at the parallel's cusps, and
 * each stretch is fitted. */

#include "geom/parallel/cubic-parallel.h"

#include "geom/parallel/cusp-times.h"
#include "geom/parallel/unfold.h"
#include "math/gauss.h"

/* The part of the tolerance that a simplification may take. Several can meet in one place. */
#define NEGLIGIBLE (1.0 / 32)

/* The same for the ends of a fold, where nothing is fitted and so more is to spare. */
#define STILL_NORMAL (8 * NEGLIGIBLE)

/* A panel keeps this ellipse free of roots; towards one, panels shrink by about GRADING. */
#define PANEL_RHO 1.9
#define GRADING 8

/* Half the time of a turn on the spot is at least this, since nearer to a root the rounding of z
 * swamps its direction; and at most this, so that the two roots' turns stay apart. */
#define SHORTEST_TURN 0x1p-44
#define LONGEST_TURN 0x1p-12

/* In radians. In an outline, a turn on the spot this near to half a turn is a reversal. Its two sides round
 * differently, but hardly ever disagree about a limit so far above the rounding. */
#define REVERSAL_ANGLE 0x1p-12

/* 15 gradings reach SHORTEST_TURN, on each of two sides of two roots. This is twice that. */
#define MAX_PANELS 128

/* A limit is taken this far inside the end: its square is rounding. */
#define BESIDE_END 0x1p-30

/* Two bridges meet this many tolerances short of their fold, or this share of the distance if that is less. Round
 * a small loop the fold is all but the other side's edge, and a corner on it could pierce the fit of that. */
#define PIER_DEPTH 2
#define DEEPEST_PIER 0.5

/* Far above what any fit needs at the finest tolerance: only a guard against running on. */
#define MAX_PIECES (1 << 20)

/* A curve that goes with the cubic. */
typedef struct {
    CurvePoint (*at)(const void *offset, double t);
    void (*sample)(const void *offset, const double *t, FitTarget *target);
    SlopeFunc speed;
} Companion;

typedef struct {
    double times[MAX_PANELS + 1];
    size_t n_panels;
} Knots;

typedef struct {
    Offset *offset;
    ParallelSpec spec; /* in the offset's coordinates */
    Vec2 roots[2];
    Knots knots;
    PieceList *list;
} Job;

/* z, w and their derivatives. */
typedef struct {
    Vec2 z, dz;
    double w, dw;
} Motion;

static inline bool is_at_retracted_end(const Offset *offset, double t)
{
    return (t == offset->from && vec2_is_zero(offset->legs[0])) ||
           (t == offset->to && vec2_is_zero(offset->legs[2]));
}

ALWAYS_INLINE Motion motion_at(const Offset *offset, double t)
{
    const Vec2 *legs = offset->legs;
    const double *turns = offset->turns, per_time = offset->per_time;
    const double least = G_UNLIKELY(is_at_retracted_end(offset, t)) ? BESIDE_END : 0;
    const double s = max2((offset->to - t) * per_time, least),
                 u = max2((t - offset->from) * per_time, least);
    const Vec2 early = vec2_along(vec2_scale(legs[0], s), legs[1], u);
    const Vec2 late = vec2_along(vec2_scale(legs[1], s), legs[2], u);

    return (Motion){vec2_along(vec2_scale(early, s), late, u),
                    vec2_scale(vec2_sub(late, early), 2 * per_time),
                    turns[0] * s * s + turns[1] * s * u + turns[2] * u * u,
                    (2 * (turns[2] * u - turns[0] * s) + turns[1] * (s - u)) * per_time};
}

static Slope parallel_speed(const void *data, double t)
{
    const Offset *offset = data;
    const Motion m = motion_at(offset, t);
    const double inverse = 1 / vec2_squared(m.z), speed = 3 * sqrt(vec2_squared(m.z));
    const double growth = vec2_dot(m.z, m.dz) * inverse;
    return (Slope){speed - offset->distance * m.w * inverse,
                   speed * growth - offset->distance * (m.dw - 2 * m.w * growth) * inverse};
}

/* At a retracted handle the limit is along the middle leg. */
static inline Vec2 tangent_at(const Offset *offset, double t, Vec2 z, double inverse_length)
{
    return G_UNLIKELY(is_at_retracted_end(offset, t)) ? vec2_unit(offset->legs[1])
                                                      : vec2_scale(z, inverse_length);
}

static CurvePoint parallel_at(const void *data, double t)
{
    const Offset *offset = data;
    const Motion m = motion_at(offset, t);
    const double length = sqrt(vec2_squared(m.z) + DBL_MIN), inverse = 1 / length;
    const Vec2 tangent = tangent_at(offset, t, m.z, inverse);
    return (CurvePoint){
        vec2_along(cubic_point(&offset->cubic, t), vec2_normal(tangent), offset->distance),
        vec2_scale(tangent, offset->sense),
        fabs(3 * length - offset->distance * m.w * inverse * inverse)};
}

/* The evolute is B + r N for the radius r = 3 |z|^3 / w, and moves along N at the speed
 * r' = 3 |z| g / w^2, with g = 3 (z . z') w - |z|^2 w'. The slope given is that at a root of g. */
static Slope evolute_speed(const void *data, double t)
{
    const Offset *offset = data;
    const Motion m = motion_at(offset, t);
    const Vec2 ddz = vec2_scale(cubic_hodograph(&offset->cubic).a, 2);
    const double ddw =
        2 * (offset->turns[0] - offset->turns[1] + offset->turns[2]) * square(offset->per_time);
    const double squared = vec2_squared(m.z), growth = vec2_dot(m.z, m.dz);
    const double factor = 3 * sqrt(squared) / square(m.w);

    return (Slope){factor * (3 * growth * m.w - squared * m.dw),
                   factor * (3 * (vec2_squared(m.dz) + vec2_dot(m.z, ddz)) * m.w + growth * m.dw -
                             squared * ddw)};
}

static CurvePoint evolute_at(const void *data, double t)
{
    const Offset *offset = data;
    const Motion m = motion_at(offset, t);
    const Vec2 normal = vec2_normal(vec2_unit(m.z));
    const double radius = 3 * vec2_squared(m.z) * vec2_length(m.z) / m.w;
    return (CurvePoint){vec2_along(cubic_point(&offset->cubic, t), normal, radius),
                        vec2_scale(normal, offset->sense), fabs(evolute_speed(data, t).value)};
}

/* The angle under which the root sees the range: what it adds to the cubic's turning there. */
static double turning_from(Vec2 root, double from, double to)
{
    if (!isfinite(vec2_squared(root)))
        return 0;
    return atan2(root.y * (to - from), (from - root.x) * (to - root.x) + root.y * root.y);
}

static double turning_between(const Job *job, double from, double to)
{
    return fabs(turning_from(job->roots[0], from, to) + turning_from(job->roots[1], from, to));
}

static void add_panels(Job *job, double from, double to, size_t reserved)
{
    for (int i = 0; i < 2 && job->knots.n_panels + reserved + 1 < MAX_PANELS; i++) {
        const Vec2 root = job->roots[i];
        if (is_within_ellipse(root, from, to, PANEL_RHO) &&
            fabs(turning_from(root, from, to) * job->offset->distance) >
                NEGLIGIBLE * job->spec.tolerance) {
            const double least = (to - from) / GRADING,
                         cut = clamp(root.x, from + least, to - least);
            add_panels(job, from, cut, reserved + 1);
            add_panels(job, cut, to, reserved);
            return;
        }
    }
    job->knots.times[++job->knots.n_panels] = to;
}

static void cut_knots(const Knots *knots, double from, double to, Knots *part)
{
    part->times[0] = from;
    part->n_panels = 0;
    for (size_t i = 1; i < knots->n_panels; i++)
        if (knots->times[i] > from && knots->times[i] < to)
            part->times[++part->n_panels] = knots->times[i];
    part->times[++part->n_panels] = to;
}

static bool is_negligible(const Job *job, const Companion *curve, double from, double to)
{
    const Vec2 middle = curve->at(job->offset, (from + to) / 2).point;
    return vec2_distance(curve->at(job->offset, from).point, middle) +
               vec2_distance(curve->at(job->offset, to).point, middle) <=
           NEGLIGIBLE * job->spec.tolerance;
}

/* A stretch too short to see would still cost a piece and two reversals. Its neighbours take it;
 * but no fold takes a forward stretch, whose centres of curvature lie beyond the parallel. */
static CuspTimes drop_negligible(const Job *job, const Companion *curve, const CuspTimes *all,
                                 Folding folding)
{
    CuspTimes kept = {{all->times[0]}, 0, all->starts_backwards};
    bool last_backwards = false;

    for (int i = 0; i < all->n; i++) {
        const bool backwards = all->starts_backwards != (i % 2 == 1);
        if (all->n > 1 && (backwards || folding == FOLDS_KEPT) &&
            is_negligible(job, curve, all->times[i], all->times[i + 1]))
            continue;
        if (kept.n == 0)
            kept.starts_backwards = backwards;
        else
            kept.times[kept.n] = all->times[i];
        kept.n += kept.n == 0 || backwards != last_backwards;
        last_backwards = backwards;
    }
    kept.n = MAX(kept.n, 1);
    kept.times[kept.n] = all->times[all->n];
    return kept;
}

/* A cubic turns by less than a full turn, so two are enough. */
static void add_bridges(const Job *job, double from, double to)
{
    const Vec2 start = parallel_at(job->offset, from).point,
               end = parallel_at(job->offset, to).point;
    const double turning = turning_between(job, from, to);
    if (turning <= WIDEST_BRIDGE) {
        _cpml_bridge_fold(job->list, (Line){start, end}, turning, &job->spec);
        return;
    }

    double low = from, high = to, cut = (from + to) / 2, early = turning_between(job, from, cut);

    while (max2(early, turning - early) > WIDEST_BRIDGE && low < cut && cut < high) {
        *(early > WIDEST_BRIDGE ? &high : &low) = cut;
        cut = (low + high) / 2;
        early = turning_between(job, from, cut);
    }

    const Vec2 pier = vec2_lerp(
        parallel_at(job->offset, cut).point, cubic_point(&job->offset->cubic, cut),
        min2(PIER_DEPTH * job->spec.tolerance / fabs(job->offset->distance), DEEPEST_PIER));

    _cpml_bridge_fold(job->list, (Line){start, pier}, early, &job->spec);
    _cpml_bridge_fold(job->list, (Line){pier, end}, turning - early, &job->spec);
}

static bool add_fold(const Job *job, double from, double to, size_t first);

static bool fit_stretches(const Job *job, const Companion *curve, double from, double to,
                          Folding folding, PieceList *list)
{
    Knots knots;
    cut_knots(&job->knots, from, to, &knots);
    const CuspTimes all = _cpml_find_stretches(&(SignedSpeed){curve->speed, job->offset},
                                               knots.times, knots.n_panels);
    const CuspTimes stretches = drop_negligible(job, curve, &all, folding);

    for (int i = 0; i < stretches.n; i++) {
        const double *ends = stretches.times + i;
        const bool backwards = stretches.starts_backwards != (i % 2 == 1);
        const size_t first = list->n;
        if (backwards && folding == FOLDS_BRIDGED) {
            add_bridges(job, ends[0], ends[1]);
            continue;
        }
        cut_knots(&job->knots, ends[0], ends[1], &knots);
        job->offset->sense = backwards ? -1 : 1;

        const CurveSource source = {job->offset, curve->at,      curve->sample,
                                    knots.times, knots.n_panels, .turns_evenly = true};
        if (!LANES_CALL(_cpml_fit_curve)(&source, job->spec.tolerance, MAX_PIECES, list) ||
            (backwards && folding == FOLDS_UNFOLDED && !add_fold(job, ends[0], ends[1], first)))
            return false;
    }
    return true;
}

/* A time from `end` towards `middle`, up to which the normal stays all but still. Only a cusp of
 * the parallel can be beside an inflection: an end of the whole range stays. */
static double past_still_normal(const Job *job, double end, double middle)
{
    if (end == job->knots.times[0] || end == job->knots.times[job->knots.n_panels])
        return end;

    double t = middle;
    while (t != (end + t) / 2 && turning_between(job, end, t) * fabs(job->offset->distance) >
                                     STILL_NORMAL * job->spec.tolerance)
        t = (end + t) / 2;
    return t;
}

/* Beside an inflection the evolute shoots out along a normal faster than time can resolve. The
 * straight links at the ends of a fold cover that part. */
static bool add_fold(const Job *job, double from, double to, size_t first)
{
    static const Companion evolute = {evolute_at, NULL, evolute_speed};
    const double middle = (from + to) / 2;
    const double early = past_still_normal(job, from, middle),
                 late = past_still_normal(job, to, middle);
    g_auto(PieceList) centers;
    piece_list_init(&centers);

    if (early >= late) {
        const Vec2 center = cubic_point(&job->offset->cubic, middle);
        piece_list_add(&centers, piece_line(center, center));
    } else if (!fit_stretches(job, &evolute, early, late, FOLDS_KEPT, &centers)) {
        return false;
    }
    _cpml_unfold(job->list, first, centers.pieces, centers.n);
    return true;
}

static bool add_smooth_range(Job *job, double from, double to)
{
    const Companion parallel = {parallel_at, LANES_CALL(_cpml_offset_sample), parallel_speed};
    if (from >= to)
        return true;

    offset_set_range(job->offset, from, to);
    job->knots.times[0] = from;
    job->knots.n_panels = 0;
    add_panels(job, from, to, 0);
    return fit_stretches(job, &parallel, from, to, job->spec.folding, job->list);
}

/* Half the time within which root i turns the cubic on the spot: neither the cubic's own travel
 * nor the other root's turning moves the parallel noticeably. It is the same in both directions. */
static double turn_time(const Job *job, int i)
{
    const double allowed = NEGLIGIBLE * job->spec.tolerance;
    const double size = vec2_max_abs(box_size(cubic_hull_box(&job->offset->cubic)));
    const double travel = sqrt(allowed / (12 * size));
    const Vec2 other = vec2_sub(job->roots[!i], job->roots[i]);
    const double other_rate = max2(fabs(other.y) / vec2_squared(other), 0);
    return clamp(min2(allowed / (other_rate * fabs(job->offset->distance)), travel), SHORTEST_TURN,
                 LONGEST_TURN);
}

/* Which way a reversal goes round is the sign of the root's imaginary part; where rounding has
 * decided that, a lone parallel goes round the tip. The two sides of an outline must agree on one
 * way, the cubic's own bending, or the tip is counted twice and its back not at all. */
static void add_turn(const Job *job, Vec2 root, double from, double to, double noise)
{
    Offset *offset = job->offset;
    offset_set_range(offset, 0, 1);

    const Vec2 heading = vec2_unit(motion_at(offset, from).z);
    const double turn = vec2_angle_between(heading, motion_at(offset, to).z);
    const double own = turning_from(root, from, to);
    const bool is_outline = job->spec.folding != FOLDS_KEPT;
    const bool is_exact = vec2_max_abs(motion_at(offset, clamp(root.x, 0, 1)).z) <= noise ||
                          (is_outline && fabs(own) > G_PI - REVERSAL_ANGLE);
    const double way = is_outline ? offset->turns[0] + offset->turns[2] : -offset->distance;
    const double expected = !is_exact ? own : fabs(turn) > G_PI / 2 ? copysign(G_PI, way) : 0;
    const double sweep = turn + 2 * G_PI * round((expected - turn) / (2 * G_PI));

    _cpml_parallel_of_turn(cubic_point(&offset->cubic, (from + to) / 2), heading, sweep, &job->spec,
                           job->list);
}

static bool add_all_ranges(Job *job, double noise)
{
    double done = 0;

    for (int i = 0; i < 2; i++) {
        const Vec2 root = job->roots[i];
        const double half = turn_time(job, i);
        const double from = max2(root.x - half, done), to = min2(root.x + half, 1);
        if (!(fabs(root.y) < half && from < to))
            continue;
        if (!add_smooth_range(job, done, from))
            return false;
        add_turn(job, root, from, to, noise);
        done = to;
    }
    return add_smooth_range(job, done, 1);
}

/* A retracted handle's root is exactly its end, where it turns nothing. */
static void find_roots(Job *job)
{
    const Vec2 *legs = job->offset->legs;
    const Hodograph h = cubic_hodograph(&job->offset->cubic);
    Vec2 *roots = job->roots;

    hodograph_roots(&h, roots);
    for (int end = 0; end < 2; end++) {
        if (vec2_is_zero(legs[end == 0 ? 0 : 2])) {
            const Vec2 at = {end, 0};
            roots[vec2_distance(roots[1], at) < vec2_distance(roots[0], at)] =
                vec2(INFINITY, INFINITY);
        }
    }
    if (roots[1].x < roots[0].x) {
        const Vec2 earlier = roots[1];
        roots[1] = roots[0];
        roots[0] = earlier;
    }
}

bool _cpml_cubic_parallel(Offset *offset, double tolerance, double noise, Folding folding,
                          PieceList *list)
{
    double least_error = 0;

    if (LANES_CALL(_cpml_offset_is_tame)(offset, &least_error)) {
        static const double whole[] = {0, 1};
        const CurveSource source = {
            offset, parallel_at,          LANES_CALL(_cpml_offset_sample), whole,
            1,      .turns_evenly = true, .least_error = least_error};
        return LANES_CALL(_cpml_fit_curve)(&source, tolerance, MAX_PIECES, list);
    }

    Job job;
    job.offset = offset;
    job.spec = (ParallelSpec){offset->distance, tolerance, folding};
    job.list = list;
    find_roots(&job);
    return add_all_ranges(&job, noise);
}
