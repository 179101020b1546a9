/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Removing the faces of a region, filled or empty, that are thin everywhere.
 *
 * A disc inside a face can grow until it touches a piece or a corner that points inwards, so discs
 * are tried there. A contour with no room beside it is thin, and what its probes run into bounds the
 * same face. A face goes if all its contours are thin: one for a sliver, two for a thin ring. */

#include "region/region.h"

#include "geom/curve/piece-area.h"
#include "geom/intersect/intersect.h"
#include "geom/intersect/piece-index.h"

/* The gap between two pieces is a low polynomial, and cannot swell much between so many probes. */
#define PROBES_PER_PIECE 5

/* The sine of a turn so slight that the corner may as well be the tip of a horn. */
#define GRAZING_CORNER 1e-3

/* So that the point which a disc touches does not count as being in its way. */
#define DISC_SLACK 0.98

typedef struct {
    size_t face; /* a contour of the same face, or itself if it stands for that face */
    bool has_room, is_dropped;
    double own_area;
    double area, perimeter; /* of the face that it stands for */
} ContourState;

typedef struct {
    const Region *region;
    const PieceIndex *index;
    ContourState *states;
    size_t *contour_of; /* each piece */
    double depth;       /* the thickness, positive for the filled side */
} Sieve;

typedef struct {
    const Sieve *sieve;
    size_t own[2]; /* the pieces that it starts on */
    Piece line;
    double nearest; /* the time or the distance of a hit */
    size_t hit;     /* contour */
} Probe;

static size_t face_of(ContourState *states, size_t contour)
{
    while (states[contour].face != contour)
        contour = states[contour].face = states[states[contour].face].face;
    return contour;
}

/* A probe's own piece is not in its way if it turns by a quarter at most. */
static bool is_out_of_play(const Probe *probe, size_t index)
{
    const Piece *piece = &probe->sieve->region->list.pieces[index];
    if (index != probe->own[0] || index != probe->own[1])
        return probe->sieve->states[probe->sieve->contour_of[index]].is_dropped;
    if (piece->kind != PIECE_CUBIC)
        return piece->kind == PIECE_LINE || fabs(piece->arc.sweep) <= G_PI / 2;

    const Vec2 legs[] = {cubic_leg(&piece->cubic, 0), cubic_leg(&piece->cubic, 1),
                         cubic_leg(&piece->cubic, 2)};
    return vec2_dot(legs[0], legs[1]) >= 0 && vec2_dot(legs[1], legs[2]) >= 0 &&
           vec2_dot(legs[0], legs[2]) >= 0;
}

static bool note_hits(void *data, size_t index)
{
    Probe *probe = data;
    const size_t contour = probe->sieve->contour_of[index];
    const bool is_own = index == probe->own[0] || index == probe->own[1];
    const Piece *piece = &probe->sieve->region->list.pieces[index];
    if (is_out_of_play(probe, index))
        return true;

    Contact contacts[MAX_CONTACTS];
    const int n = _cpml_intersect(&probe->line, piece, contacts);
    for (int i = 0; i < n; i++) {
        if (contacts[i].t[0] < probe->nearest && !(is_own && contacts[i].t[0] == 0)) {
            probe->nearest = contacts[i].t[0];
            probe->hit = contour;
        }
    }
    return true;
}

static bool note_distance(void *data, size_t index)
{
    Probe *probe = data;
    if (is_out_of_play(probe, index))
        return true;

    const double distance = _cpml_piece_distance(&probe->sieve->region->list.pieces[index],
                                                 _cpml_piece_point(&probe->line, 0.5));
    if (distance < probe->nearest) {
        probe->nearest = distance;
        probe->hit = probe->sieve->contour_of[index];
    }
    return true;
}

/* Whether `note` finds nothing nearer than the limit. What it does find bounds the same face. */
static bool is_clear(Probe *probe, Box box, IndexItemFunc note, double limit)
{
    ContourState *states = probe->sieve->states;

    probe->nearest = limit;
    _cpml_index_visit_box(probe->sieve->index, box, note, probe);
    if (probe->nearest == limit)
        return true;
    states[face_of(states, probe->hit)].face =
        face_of(states, probe->sieve->contour_of[probe->own[0]]);
    return false;
}

/* The disc touches the contour where that has this heading. Its diameter from there shows that its
 * centre is still in the face, and the distance from that centre shows that it has room. */
static bool disc_fits(Probe *probe, Vec2 point, Vec2 heading)
{
    const double depth = probe->sieve->depth, radius = fabs(depth) / 2;
    const Vec2 center = vec2_along(point, vec2_normal(heading), depth / 2);

    probe->line = piece_line(point, vec2_along(point, vec2_normal(heading), depth));
    return is_clear(probe, piece_rough_box(&probe->line), note_hits, INFINITY) &&
           is_clear(probe, box_inflate(box_of(center, center), radius), note_distance,
                    DISC_SLACK * radius);
}

static bool has_room(const Sieve *sieve, Chain contour)
{
    const size_t first = (size_t)(contour.pieces - sieve->region->list.pieces);

    for (size_t i = 0; i < contour.n_pieces; i++) {
        const Piece *piece = &contour.pieces[i],
                    *next = &contour.pieces[(i + 1) % contour.n_pieces];
        Probe probe = {.sieve = sieve, .own = {first + i, first + i}};
        for (int j = 0; j < PROBES_PER_PIECE; j++) {
            const double t = (j + 0.5) / PROBES_PER_PIECE;
            if (disc_fits(&probe, _cpml_piece_point(piece, t), _cpml_piece_direction(piece, t)))
                return true;
        }

        const Vec2 in = _cpml_piece_direction(piece, 1), out = _cpml_piece_direction(next, 0);
        probe.own[1] = first + (size_t)(next - contour.pieces);
        if (vec2_cross(in, out) * copysign(1, sieve->depth) < -GRAZING_CORNER &&
            disc_fits(&probe, piece_end(piece), vec2_unit(vec2_add(in, out))))
            return true;
    }
    return false;
}

static void add_to_face(const Sieve *sieve, size_t index)
{
    const Chain contour = region_contour(sieve->region, index);
    ContourState *face = &sieve->states[face_of(sieve->states, index)];

    face->has_room |= sieve->states[index].has_room;
    face->area += sieve->states[index].own_area;
    for (size_t i = 0; i < contour.n_pieces && !face->has_room; i++)
        face->perimeter += _cpml_piece_length(&contour.pieces[i]);
}

/* A strip has half its thickness times its perimeter for an area, and any other face that thin has
 * less. That is a check on the probes which they cannot fool. */
static void drop_thin_faces(const Sieve *sieve)
{
    const size_t n = sieve->region->ends->len;
    ContourState *states = sieve->states;

    for (size_t i = 0; i < n; i++)
        states[i] = (ContourState){
            .face = i, .is_dropped = states[i].is_dropped, .own_area = states[i].own_area};
    for (size_t i = 0; i < n; i++)
        states[i].has_room =
            states[i].is_dropped || has_room(sieve, region_contour(sieve->region, i));
    for (size_t i = 0; i < n; i++)
        add_to_face(sieve, i);
    for (size_t i = 0; i < n; i++) {
        const ContourState *face = &states[face_of(states, i)];
        states[i].is_dropped |=
            !face->has_room && fabs(face->area) <= fabs(sieve->depth) * face->perimeter / 2;
    }
}

static void keep_the_rest(Region *region, const ContourState *states)
{
    size_t *ends = &g_array_index(region->ends, size_t, 0), from = 0;
    guint n_kept = 0;

    region->list.n = 0;
    for (guint i = 0; i < region->ends->len; i++) {
        const size_t end = ends[i];
        for (; from < end; from++)
            if (!states[i].is_dropped)
                region->list.pieces[region->list.n++] = region->list.pieces[from];
        if (!states[i].is_dropped)
            ends[n_kept++] = region->list.n;
    }
    g_array_set_size(region->ends, n_kept);
}

void _cpml_region_drop_slivers(Region *region, double thickness)
{
    g_autoptr(PieceIndex) index = _cpml_index_new(region->list.pieces, region->list.n);
    g_autofree ContourState *states = g_new0(ContourState, region->ends->len + 1);
    g_autofree size_t *contour_of = g_new(size_t, region->list.n + 1);

    for (size_t i = 0, item = 0; i < region->ends->len; i++) {
        const Chain contour = region_contour(region, i);
        for (size_t j = 0; j < contour.n_pieces; j++) {
            contour_of[item++] = i;
            states[i].own_area += _cpml_piece_area(&contour.pieces[j], piece_start(contour.pieces));
        }
        /* With less area than the disc it needs no probing. */
        states[i].is_dropped = fabs(states[i].own_area) < G_PI * square(thickness / 2);
    }
    drop_thin_faces(&(Sieve){region, index, states, contour_of, thickness});
    drop_thin_faces(&(Sieve){region, index, states, contour_of, -thickness});
    keep_the_rest(region, states);
}
