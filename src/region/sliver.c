/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Finding the faces of a region, filled or empty, that are thin everywhere.
 *
 * A disc inside a face can grow until it touches a piece or a corner that points inwards, so discs
 * are tried there. A contour with no room beside it is thin, and what its probes run into bounds the
 * same face. A face goes if all its contours are thin: one for a sliver, two for a thin ring. */

#include "region/region.h"

#include "containers/union-find.h"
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
    bool is_roomy; /* on both sides, so that it needs no probing */
    bool has_room, is_dropped;
    double own_area;
    double area, perimeter; /* of the face that it stands for */
} ContourState;

typedef struct {
    const Region *region;
    const PieceIndex *index;
    ContourState *states;
    size_t *faces;     /* a union-find over the contours */
    guint *contour_of; /* each piece */
    double depth;      /* the thickness, positive for the filled side */
    Progress *progress;
} Sieve;

typedef struct {
    const Sieve *sieve;
    size_t own[2]; /* the pieces that it starts on */
    Piece line;
    double nearest; /* the time or the distance of a hit */
    size_t hit;     /* contour */
} Probe;

/* By a quarter at most. Such a piece is not in the way of a probe that starts on it. */
static bool turns_little(const Piece *piece)
{
    if (piece->kind != PIECE_CUBIC)
        return piece->kind == PIECE_LINE || fabs(piece->arc.sweep) <= G_PI / 2;

    const Vec2 legs[] = {cubic_leg(&piece->cubic, 0), cubic_leg(&piece->cubic, 1),
                         cubic_leg(&piece->cubic, 2)};
    return vec2_dot(legs[0], legs[1]) >= 0 && vec2_dot(legs[1], legs[2]) >= 0 &&
           vec2_dot(legs[0], legs[2]) >= 0;
}

static bool is_out_of_play(const Probe *probe, size_t index)
{
    if (index != probe->own[0] || index != probe->own[1])
        return probe->sieve->states[probe->sieve->contour_of[index]].is_dropped;
    return turns_little(&probe->sieve->region->list.pieces[index]);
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
static bool is_clear(Probe *probe, Box box, BoxVisitFunc note, double limit)
{

    probe->nearest = limit;
    _cpml_index_visit_box(probe->sieve->index, box, note, probe);
    if (probe->nearest == limit)
        return true;
    union_find_unite(probe->sieve->faces, probe->hit, probe->sieve->contour_of[probe->own[0]]);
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

    for (size_t i = 0; i < contour.n_pieces && progress_tick(sieve->progress); i++) {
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
    ContourState *face = &sieve->states[union_find_leader(sieve->faces, index)];

    face->has_room |= sieve->states[index].has_room;
    face->area += sieve->states[index].own_area;
    for (size_t i = 0; i < contour.n_pieces && !face->has_room; i++)
        face->perimeter += _cpml_piece_length(&contour.pieces[i]);
}

/* A strip has half its thickness times its perimeter for an area, and any other face that thin has
 * less. That is a check on the probes which they cannot fool. */
static void drop_thin_faces(Sieve *sieve)
{
    const size_t n = sieve->region->contours.n;
    ContourState *states = sieve->states;
    g_autofree size_t *faces = sieve->faces = union_find_new(n);

    for (size_t i = 0; i < n; i++)
        states[i] = (ContourState){.is_roomy = states[i].is_roomy,
                                   .is_dropped = states[i].is_dropped,
                                   .own_area = states[i].own_area};
    for (size_t i = 0; i < n; i++)
        states[i].has_room = states[i].is_dropped || states[i].is_roomy ||
                             has_room(sieve, region_contour(sieve->region, i));
    for (size_t i = 0; i < n; i++)
        add_to_face(sieve, i);
    for (size_t i = 0; i < n; i++) {
        const ContourState *face = &states[union_find_leader(faces, i)];
        states[i].is_dropped |=
            !face->has_room && fabs(face->area) <= fabs(sieve->depth) * face->perimeter / 2;
    }
}

typedef struct {
    const Piece *pieces, *own;
    Vec2 point;
    double reach;
} Clearing;

static bool keeps_away(void *data, size_t index)
{
    const Clearing *clearing = data;
    const Piece *piece = &clearing->pieces[index];
    return piece == clearing->own || !piece_may_reach(piece, clearing->point, clearing->reach);
}

/* Most contours have nothing at all near the middle of their longest piece. */
static bool is_plainly_roomy(const Sieve *sieve, Chain contour)
{
    const Piece *pieces = sieve->region->list.pieces, *longest = contour.pieces;
    double most = 0;

    for (const Piece *piece = contour.pieces; piece < contour.pieces + contour.n_pieces; piece++) {
        const double size = vec2_max_abs(vec2_sub(piece_end(piece), piece_start(piece)));
        longest = size > most ? piece : longest;
        most = max2(most, size);
    }

    Clearing clearing = {pieces, longest, _cpml_piece_point(longest, 0.5), sieve->depth};
    return turns_little(longest) &&
           _cpml_index_visit_box(sieve->index,
                                 box_inflate(box_of(clearing.point, clearing.point), sieve->depth),
                                 keeps_away, &clearing);
}

/* Returns whether that leaves it in doubt. */
static bool judge_quickly(const Sieve *sieve, size_t index)
{
    const Chain contour = region_contour(sieve->region, index);
    ContourState *state = &sieve->states[index];

    state->is_roomy =
        sieve->region->contours.at[index].has_room || is_plainly_roomy(sieve, contour);
    for (size_t i = 0; i < contour.n_pieces && !state->is_roomy; i++)
        state->own_area += _cpml_piece_area(&contour.pieces[i], piece_start(contour.pieces));

    /* With less area than the disc it needs no probing. */
    state->is_dropped = !state->is_roomy && fabs(state->own_area) < G_PI * square(sieve->depth / 2);
    return !state->is_roomy && !state->is_dropped;
}

static void probe_contours(Sieve sieve)
{
    const Region *region = sieve.region;
    g_autofree guint *contour_of = g_new(guint, region->list.n + 1);

    for (guint i = 0, item = 0; i < region->contours.n; i++)
        while (item < region->contours.at[i].end)
            contour_of[item++] = i;
    sieve.contour_of = contour_of;
    drop_thin_faces(&sieve);
    sieve.depth = -sieve.depth;
    drop_thin_faces(&sieve);
}

void _cpml_region_mark_slivers(Region *region, const PieceIndex *index, double thickness,
                               Progress *progress)
{
    g_autofree ContourState *states = g_new0(ContourState, region->contours.n + 1);
    const Sieve sieve = {region, index, states, NULL, NULL, thickness, progress};
    bool is_in_doubt = false;

    for (size_t i = 0; i < region->contours.n && progress_step(progress, i, region->contours.n);
         i++)
        is_in_doubt |= judge_quickly(&sieve, i);
    if (is_in_doubt)
        probe_contours(sieve);
    for (size_t i = 0; i < region->contours.n; i++)
        region->contours.at[i].is_sliver = states[i].is_dropped;
}

/* Snapping moves an edge by under the thickness, so such a point lies well inside: the probes are at a
 * quarter and a half of the thickness, on both sides. */
static bool holds_deep_point(Chain contour, const PieceIndex *input, double thickness,
                             Progress *progress)
{
    static const double depths[] = {0.25, -0.25, 0.5, -0.5};

    for (size_t i = 0; i < contour.n_pieces * PROBES_PER_PIECE && progress_tick(progress); i++) {
        const Piece *piece = &contour.pieces[i / PROBES_PER_PIECE];
        const double t = ((double)(i % PROBES_PER_PIECE) + 0.5) / PROBES_PER_PIECE;
        const Vec2 point = _cpml_piece_point(piece, t),
                   normal = vec2_normal(_cpml_piece_direction(piece, t));
        const double drift = _cpml_index_nearest(input, point).distance;

        for (size_t k = 0; k < G_N_ELEMENTS(depths) && drift > thickness / 2; k++) {
            const Vec2 probe = vec2_along(point, normal, depths[k] * thickness);
            if (_cpml_index_nearest(input, probe).distance > thickness &&
                pieces_winding(contour.pieces, contour.n_pieces, probe) != 0)
                return true;
        }
    }
    return false;
}

bool _cpml_region_has_false_sliver(const Region *region, Operand input, double thickness,
                                   Progress *progress)
{
    g_autoptr(PieceIndex) index = NULL;

    for (guint i = 0; i < region->contours.n; i++) {
        if (!region->contours.at[i].is_sliver)
            continue;
        if (index == NULL)
            index = _cpml_index_new(input.pieces, input.n_pieces);
        if (holds_deep_point(region_contour(region, i), index, thickness, progress))
            return true;
    }
    return false;
}
