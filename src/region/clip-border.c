/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Nothing lies between a point and its foot, the nearest point of the border. So of the edges that
 * leave the foot, the one that heads most nearly for the point tells which side it is on. That
 * takes a look at one spot, where a ray would cross the whole region. */

#include "region/clip-border.h"

#include "geom/curve/piece-area.h"

/* Edges within this many margins of the foot pass through it: well above what finding it loses. */
#define FOOT_MARGINS 16

/* From this many margins away, the edges through the foot look as if they met in one point. */
#define FAR_MARGINS (256 * FOOT_MARGINS)

/* A sine or a difference of cosines below this does not order edges, as at a cusp. Edges that curve
 * apart stay within the foot up to an angle of about the root of its relative size, 1e-6. */
#define LEAST_LEAD 1e-3

/* A cubic turns sharply only where it is slow. At this share of its size per unit of time, its
 * radius of curvature is still above 1e-5 of its size. */
#define STEADY_SPEED (1.0 / 64)

Vec2 _cpml_steady_direction(const Piece *piece, double t)
{
    if (piece->kind != PIECE_CUBIC)
        return _cpml_piece_direction(piece, t);

    const Vec2 velocity = cubic_derivative(&piece->cubic, t);
    return vec2_length(velocity) > STEADY_SPEED * box_diagonal(cubic_hull_box(&piece->cubic))
               ? vec2_unit(velocity)
               : vec2(0, 0);
}

static Box box_around(Vec2 point, double radius)
{
    return box_inflate((Box){point, point}, radius);
}

typedef struct {
    const ClipBorder *border;
    Vec2 point;
    int winding;
} Probe;

static bool is_clear_of_edge(void *data, size_t item)
{
    const Probe *probe = data;
    return _cpml_piece_distance(&probe->border->edges[item], probe->point) > probe->border->reach;
}

bool _cpml_border_is_near(const ClipBorder *border, Vec2 point)
{
    Probe probe = {border, point, 0};
    return !_cpml_index_visit_box(border->index, box_around(point, border->reach), is_clear_of_edge,
                                  &probe);
}

static bool add_winding(void *data, size_t item)
{
    Probe *probe = data;
    probe->winding += _cpml_piece_winding(&probe->border->edges[item], probe->point);
    return true;
}

static bool encloses_by_ray(const ClipBorder *border, Vec2 point)
{
    Probe probe = {border, point, 0};
    Box ray = box_around(point, border->margin);

    ray.max.x = INFINITY;
    _cpml_index_visit_box(border->index, ray, add_winding, &probe);
    return probe.winding != 0;
}

typedef struct {
    const ClipBorder *border;
    Vec2 foot, heading; /* a unit vector from the foot to the point */
    double best[2];     /* the largest cosine to it among edges that say outside, and inside */
} Vote;

/* The sense is 1 to follow the edge from the foot, and -1 to go back along it. False if the edge cannot tell. */
static bool cast_vote(Vote *vote, const Piece *edge, double t, double sense)
{
    const Vec2 direction = _cpml_steady_direction(edge, t);
    const double cosine = sense * vec2_dot(direction, vote->heading);
    const double sine = vec2_cross(direction, vote->heading);

    if (sine < LEAST_LEAD)
        vote->best[false] = max2(vote->best[false], cosine);
    if (sine > -LEAST_LEAD)
        vote->best[true] = max2(vote->best[true], cosine);
    return !vec2_is_zero(direction);
}

static bool ask_edge(void *data, size_t item)
{
    Vote *vote = data;
    const Piece *edge = &vote->border->edges[item];
    const double radius = FOOT_MARGINS * vote->border->margin;
    const bool starts = vec2_distance(piece_start(edge), vote->foot) <= radius;
    const bool ends = vec2_distance(piece_end(edge), vote->foot) <= radius;

    if (starts || ends)
        return (!starts || cast_vote(vote, edge, 0, 1)) && (!ends || cast_vote(vote, edge, 1, -1));

    const double t = _cpml_piece_closest_time(edge, vote->foot);
    if (vec2_distance(_cpml_piece_point(edge, t), vote->foot) > radius)
        return true;

    /* An edge through the foot is square to the way to the point. One that is not only passes by,
     * as beside a sharp corner. */
    return fabs(vec2_dot(_cpml_piece_direction(edge, t), vote->heading)) < LEAST_LEAD / 2 &&
           cast_vote(vote, edge, t, 1) && cast_vote(vote, edge, t, -1);
}

bool _cpml_border_encloses(const ClipBorder *border, Vec2 point)
{
    const Nearest nearest = _cpml_index_nearest(border->index, point);
    if (isinf(nearest.distance))
        return false;
    if (nearest.distance <= border->margin)
        return true;
    if (nearest.distance < FAR_MARGINS * border->margin)
        return encloses_by_ray(border, point);

    const Vec2 foot = _cpml_piece_point(&border->edges[nearest.item], nearest.t);
    Vote vote = {border, foot, vec2_unit(vec2_sub(point, foot)), {-INFINITY, -INFINITY}};
    if (_cpml_index_visit_box(border->index, box_around(foot, FOOT_MARGINS * border->margin),
                              ask_edge, &vote) &&
        fabs(vote.best[true] - vote.best[false]) > LEAST_LEAD)
        return vote.best[true] > vote.best[false];
    return encloses_by_ray(border, point);
}
