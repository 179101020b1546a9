/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* From a point that some site of the border hides, a piece is followed to where it leaves the convex
 * set of points near that site. There the search is on for another.
 *
 * A line or an arc of curvature k, from p along T with the normal N, is
 *
 *     x(u) = p + (u T + k/2 u^2 N) / w,  w = 1 + (k u / 2)^2,  and |x - p|^2 = u^2 / w.
 *
 * So it leaves a disc or a half plane at a root of a quadratic in u, with no trigonometry. */

#include "region/growth/hidden-ends.h"

/* Each step passes a site, so this many cover a piece that is dozens of distances long. One that is
 * longer still crosses little for its length, and may as well stay. A line or an arc then stays whole: the
 * way from a cut to the border would cross all that runs beside it. */
#define MAX_STEPS 48

/* A cubic leaves a site's reach somewhere within 2^-10 of what is left of it. */
#define CUBIC_HALVINGS 10

/* What is left of a line or an arc. */
typedef struct {
    Vec2 point, heading;
    double curvature;
    double rest; /* u at its end */
} Course;

static Course course_of(const Piece *piece)
{
    const Vec2 chord = vec2_sub(piece->line.to, piece->line.from);
    if (piece->kind == PIECE_LINE) {
        const double length = vec2_length(chord);
        return (Course){piece->line.from, vec2_scale(chord, 1 / length), 0, length};
    }

    const Arc *arc = &piece->arc;
    return (Course){arc->from, arc->direction, arc_curvature(arc),
                    vec2_squared(chord) / vec2_dot(chord, arc->direction)};
}

static void advance(Course *course, double u)
{
    const double tangent = course->curvature * u / 2, per_w = 1 / (1 + square(tangent));
    const Vec2 half_way = vec2_turn(course->heading, vec2(1, tangent));

    course->point = vec2_along(course->point, half_way, u * per_w);
    course->heading = vec2_scale(vec2_turn(half_way, vec2(1, tangent)), per_w);
    course->rest = (course->rest - u) / (1 + course->curvature * course->rest * tangent / 2);
}

/* The first u at which level + slope . (x - p) + bend |x - p|^2 is positive. */
static inline double exit_from(const Course *course, double level, Vec2 slope, double bend)
{
    const double k = course->curvature, b = vec2_dot(slope, course->heading);
    const double a = bend + k / 2 * (level * k / 2 + vec2_cross(course->heading, slope));
    const double discriminant = b * b - 4 * a * level;

    if (level > 0)
        return 0;
    if (b > 0)
        return discriminant >= 0 ? -2 * level / (b + sqrt(discriminant)) : INFINITY;
    return a > 0 ? (sqrt(discriminant) - b) / (2 * a) : INFINITY;
}

static double exit_from_disc(const Course *course, Vec2 center, double radius)
{
    const Vec2 away = vec2_sub(course->point, center);
    return exit_from(course, vec2_squared(away) - square(radius), vec2_scale(away, 2), 1);
}

static double exit_from_rectangle(const Course *course, const Line *site, double radius)
{
    const Vec2 axis = vec2_sub(site->to, site->from), normal = vec2_normal(axis);
    const Vec2 place = vec2_in_frame(vec2_sub(course->point, site->from), axis);
    const double squared = vec2_squared(axis);
    if (!(place.x >= 0 && place.x <= squared && squared > 0))
        return 0;

    const double height = radius * sqrt(squared);
    return min2(min2(exit_from(course, -place.x, vec2_negate(axis), 0),
                     exit_from(course, place.x - squared, axis, 0)),
                min2(exit_from(course, place.y - height, normal, 0),
                     exit_from(course, -place.y - height, vec2_negate(normal), 0)));
}

static double exit_from_site(const Course *course, const Line *site, double radius)
{
    const double u =
        max2(exit_from_disc(course, site->from, radius), exit_from_disc(course, site->to, radius));
    return u >= course->rest ? u : max2(u, exit_from_rectangle(course, site, radius));
}

void _cpml_occluder_visit(Occluder *occluder, Chain chain, const Piece *source)
{
    const ptrdiff_t n = (ptrdiff_t)chain.n_pieces, own = source - chain.pieces;

    occluder->source = source;
    for (int i = 0; i < N_NEIGHBOURS; i++) {
        const ptrdiff_t index = own + (i % 2 == 0 ? 1 : -1) * MIN((ptrdiff_t)1 << i / 2, n);
        const Piece *piece = &chain.pieces[index < 0 ? index + n : index < n ? index : index - n];
        occluder->neighbours[i] = (Line){
            piece->kind == PIECE_LINE ? piece_start(piece) : piece_end(piece), piece_end(piece)};
    }
}

/* The nearer the site, the longer the step. */
static bool find_likely_site(Occluder *occluder, Vec2 point)
{
    double least = min2(line_squared_distance(&occluder->site, point), INFINITY);
    const Line *nearest = &occluder->site;

    for (const Line *site = occluder->neighbours; site < occluder->neighbours + N_NEIGHBOURS;
         site++) {
        const double squared = line_squared_distance(site, point);
        nearest = squared < least ? site : nearest;
        least = min2(squared, least);
    }
    if (least < square(occluder->sought))
        occluder->site = *nearest;
    return least < square(occluder->sought);
}

static bool find_site(Occluder *occluder, Vec2 point, CulledEnd *end)
{
    end->is_clear =
        !find_likely_site(occluder, point) &&
        !_cpml_capsule_tree_find(&occluder->border, point, occluder->sought, &occluder->site);
    if (!end->is_clear)
        *end = (CulledEnd){true, false, occluder->site};
    return !end->is_clear;
}

static void start_on_course(Piece *piece, const Course *course)
{
    piece->line.from = course->point;
    if (piece->kind == PIECE_LINE)
        return;

    Arc *arc = &piece->arc;
    const double tangent = course->curvature * course->rest / 2;
    Course middle = *course;
    advance(&middle, course->rest / (1 + sqrt(1 + square(tangent))));
    arc->through = middle.point;
    arc->direction = vec2_unit(course->heading);
    arc->sweep = 2 * atan(tangent);
    arc->length = arc->sweep / course->curvature;
}

static bool cut_line_or_arc(Occluder *occluder, Piece *piece, CulledEnd *end)
{
    if (!find_site(occluder, piece_start(piece), end))
        return true;

    Course course = course_of(piece);
    if (!(course.rest > 0))
        return false;

    const CulledEnd uncut = {false, false, occluder->site};

    for (int i = 0; i < MAX_STEPS; i++) {
        const double u = exit_from_site(&course, &occluder->site, occluder->radius);
        if (!(u < course.rest))
            return false;
        advance(&course, u);
        if (!find_site(occluder, course.point, end)) {
            start_on_course(piece, &course);
            return true;
        }
    }
    *end = uncut;
    return true;
}

static bool is_hidden_until(const Occluder *occluder, const Cubic *cubic, double t)
{
    const Cubic head = _cpml_cubic_part(cubic, 0, t);
    for (int i = 3; i > 0; i--)
        if (line_squared_distance(&occluder->site, head.p[i]) > square(occluder->radius))
            return false;
    return true;
}

static bool cut_cubic(Occluder *occluder, Cubic *cubic, CulledEnd *end)
{
    for (int i = 0; i < MAX_STEPS && find_site(occluder, cubic->p[0], end); i++) {
        double t = 0, step = 1;
        if (is_hidden_until(occluder, cubic, 1))
            return false;
        for (int k = 0; k < CUBIC_HALVINGS || (t == 0 && step > DBL_EPSILON); k++) {
            step /= 2;
            t += is_hidden_until(occluder, cubic, t + step) ? step : 0;
        }
        *cubic = _cpml_cubic_part(cubic, t, 1);
    }
    return true;
}

bool _cpml_occluder_cut_start(Occluder *occluder, Piece *piece, CulledEnd *end)
{
    end->is_cut = false;
    return piece->kind == PIECE_CUBIC ? cut_cubic(occluder, &piece->cubic, end)
                                      : cut_line_or_arc(occluder, piece, end);
}

bool _cpml_occluder_cut_end(Occluder *occluder, Piece *piece, CulledEnd *end)
{
    end->is_cut = false;
    if (!find_site(occluder, piece_end(piece), end))
        return true;

    Piece reversed = piece_reversed(piece);
    if (!_cpml_occluder_cut_start(occluder, &reversed, end))
        return false;
    *piece = piece_reversed(&reversed);
    return true;
}
