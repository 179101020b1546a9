/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Telling a contour that is thin everywhere from one that only has thin parts. */

#include "region/region.h"

#include "geom/intersect.h"
#include "geom/piece-area.h"
#include "geom/piece-index.h"

/* The gap between two pieces is a low polynomial, and cannot swell much between so many probes. */
#define PROBES_PER_PIECE 5

/* The sine of a turn so slight that the corner may as well be the tip of a horn. */
#define GRAZING_CORNER 1e-3

/* A line into the contour from one of its points. */
typedef struct {
    Chain contour;
    size_t own[2]; /* the pieces that it starts on */
    Piece line;
} Probe;

static bool misses(void *data, size_t index)
{
    const Probe *probe = data;
    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(&probe->line, &probe->contour.pieces[index], contacts);
    const bool is_own = index == probe->own[0] || index == probe->own[1];
    return n == 0 || (is_own && contacts[n - 1].t[0] == 0);
}

static bool has_room(const PieceIndex *index, Probe *probe, Vec2 point, Vec2 inward)
{
    probe->line = piece_line(point, vec2_add(point, inward));
    return _cpml_index_visit_box(index, piece_rough_box(&probe->line), misses, probe);
}

/* A disc inside the contour can grow until it touches a piece or a corner that points inwards.
 * `depth` is the thickness, signed like the contour's area. */
static bool is_thick_somewhere(Chain contour, double depth)
{
    g_autoptr(PieceIndex) index = _cpml_index_new(contour.pieces, contour.n_pieces);

    for (size_t i = 0; i < contour.n_pieces; i++) {
        const Piece *piece = &contour.pieces[i];
        Probe probe = {.contour = contour, .own = {i, i}};
        for (int j = 0; j < PROBES_PER_PIECE; j++) {
            const double t = (j + 0.5) / PROBES_PER_PIECE;
            const Vec2 normal = vec2_normal(_cpml_piece_direction(piece, t));
            if (has_room(index, &probe, _cpml_piece_point(piece, t), vec2_scale(normal, depth)))
                return true;
        }

        probe.own[1] = (i + 1) % contour.n_pieces;
        const Vec2 in = _cpml_piece_direction(piece, 1);
        const Vec2 out = _cpml_piece_direction(&contour.pieces[probe.own[1]], 0);
        const Vec2 normal = vec2_normal(vec2_unit(vec2_add(in, out)));
        if (vec2_cross(in, out) * depth < -GRAZING_CORNER * fabs(depth) &&
            has_room(index, &probe, piece_end(piece), vec2_scale(normal, depth)))
            return true;
    }
    return false;
}

/* A strip has half its thickness times its perimeter for an area, and any other shape that thin
 * has less: so only contours with that little are probed. */
bool _cpml_is_sliver(Chain contour, double thickness)
{
    double area = 0, perimeter = 0;
    for (size_t i = 0; i < contour.n_pieces && thickness > 0; i++) {
        area += _cpml_piece_area(&contour.pieces[i], piece_start(contour.pieces));
        perimeter += _cpml_piece_length(&contour.pieces[i]);
    }
    return fabs(area) < thickness * perimeter / 2 &&
           !is_thick_somewhere(contour, copysign(thickness, area));
}
