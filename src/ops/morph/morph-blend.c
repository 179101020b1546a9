/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Blending two matched subpaths: pairs of pieces, point by point at equal times. */

#include "geom/curve/contact-margin.h"
#include "ops/morph/morph.h"

/* Between two ties, equally many pieces go to each other one by one, if their joints are within this
 * share of each other. That is what a stretched copy, or another weight of a glyph, looks like. */
#define FARTHEST_JOINTS 0.25

/* An arc's three points pin it down well up to here; a wider one is blended in halves. */
#define WIDEST_BLENDED_ARC (1.5 * G_PI)

/* A cubic with a curve's ends and derivatives misses each coordinate by at most 1/384 of the fourth
 * derivative, and so the point by this part. */
#define HERMITE_ERROR (G_SQRT2 / 384)

typedef struct {
    double t, error;
    Writer *writer;
    bool closes; /* whether the piece at hand is the last of a closed subpath */
} Blend;

static Vec2 mix(const Blend *blend, Vec2 a, Vec2 b)
{
    return vec2_lerp(a, b, blend->t);
}

static Vec2 point_at(const Blend *blend, const Piece *a, const Piece *b, double time)
{
    return mix(blend, _cpml_piece_point(a, time), _cpml_piece_point(b, time));
}

static Vec2 derivative_at(const Blend *blend, const Piece *a, const Piece *b, double time)
{
    return mix(blend, _cpml_piece_derivative(a, time), _cpml_piece_derivative(b, time));
}

static void write_line(const Blend *blend, Vec2 to, bool is_last)
{
    if (!(is_last && blend->closes) && !vec2_equal(blend->writer->current, to))
        writer_line(blend->writer, to);
}

static void write_cubic(const Blend *blend, const Cubic *cubic, bool is_last)
{
    const Piece piece = piece_cubic(*cubic);

    if (_cpml_piece_bulge(&piece) <= min2(contact_margin(cubic_hull_box(cubic)), blend->error))
        write_line(blend, cubic->p[3], is_last);
    else
        writer_cubic(blend->writer, cubic);
}

static double fourth_derivative(const Piece *piece)
{
    return piece->kind == PIECE_ARC ? piece->arc.length * pow(fabs(piece->arc.sweep), 3) : 0;
}

/* Exact, with one cubic, unless there is an arc. */
static void blend_as_cubics(const Blend *blend, const Piece *a, const Piece *b)
{
    const double bound = HERMITE_ERROR * (fabs(1 - blend->t) * fourth_derivative(a) +
                                          fabs(blend->t) * fourth_derivative(b));
    const size_t n = (size_t)clamp(ceil(sqrt(sqrt(bound / blend->error))), 1, MAX_ITEMS);
    const double handle = 1 / (3 * (double)n);

    for (size_t i = 0; i < n && !blend->writer->has_failed; i++) {
        const double t0 = (double)i / (double)n, t1 = (double)(i + 1) / (double)n;
        const Vec2 from = point_at(blend, a, b, t0), to = point_at(blend, a, b, t1);
        const Cubic cubic = {{from, vec2_along(from, derivative_at(blend, a, b, t0), handle),
                              vec2_along(to, derivative_at(blend, a, b, t1), -handle), to}};
        write_cubic(blend, &cubic, i + 1 == n);
    }
}

/* Two spokes that turn at one rate add up to one that does, and a point has no spoke. Changing a
 * sweep between fixed ends moves the arc by less than that change times its length. */
static double common_sweep(const Blend *blend, const Piece *a, const Piece *b)
{
    if (a->kind != PIECE_ARC)
        return b->kind == PIECE_ARC && _cpml_piece_is_point(a) ? b->arc.sweep : 0;
    if (b->kind != PIECE_ARC)
        return _cpml_piece_is_point(b) ? a->arc.sweep : 0;

    const double length = fabs(1 - blend->t) * a->arc.length + fabs(blend->t) * b->arc.length;
    return fabs(a->arc.sweep - b->arc.sweep) * length <= blend->error ? a->arc.sweep : 0;
}

/* False if the spokes all but cancel, which leaves the three points to the errors. */
static bool blend_as_arcs(const Blend *blend, const Piece *a, const Piece *b, double sweep)
{
    const int n = fabs(sweep) > WIDEST_BLENDED_ARC ? 2 : 1;
    Piece arcs[2];

    for (int i = 0; i < n; i++) {
        arcs[i] = _cpml_piece_through(point_at(blend, a, b, (double)i / n),
                                      point_at(blend, a, b, (i + 0.5) / n),
                                      point_at(blend, a, b, (i + 1.0) / n));
        if (arcs[i].kind != PIECE_ARC ||
            fabs(arcs[i].arc.sweep - sweep / n) * arcs[i].arc.length > 2 * blend->error)
            return false;
    }
    for (int i = 0; i < n; i++)
        _cpml_writer_piece(blend->writer, &arcs[i]);
    return true;
}

static void blend_pieces(const Blend *blend, const Piece *a, const Piece *b)
{
    const double sweep = common_sweep(blend, a, b);
    if (a->kind == PIECE_LINE && b->kind == PIECE_LINE)
        write_line(blend, point_at(blend, a, b, 1), true);
    else if (sweep == 0 || !blend_as_arcs(blend, a, b, sweep))
        blend_as_cubics(blend, a, b);
}

/* The pieces of an outline between two ties, and how far they have been used. */
typedef struct {
    const MorphOutline *outline;
    size_t first, end, at;
    double time;
} Leg;

static double share_before(const Leg *leg, size_t joint)
{
    const double *shares = leg->outline->shares;
    return joint == leg->end ? 1
                             : clamp((shares[joint] - shares[leg->first]) /
                                         (shares[leg->end] - shares[leg->first]),
                                     0, 1);
}

static double leg_length(const Leg *leg)
{
    const double *shares = leg->outline->shares;
    return leg->outline->length * (shares[leg->end] - shares[leg->first]);
}

static bool go_one_by_one(const Leg *a, const Leg *b)
{
    if (a->end - a->first != b->end - b->first)
        return false;
    for (size_t i = 1; i < a->end - a->first; i++)
        if (fabs(share_before(a, a->first + i) - share_before(b, b->first + i)) > FARTHEST_JOINTS)
            return false;
    return true;
}

/* What is left of the piece at hand, or of that only what lies before a share. */
static Piece take_part(Leg *leg, bool takes_rest, double share)
{
    const Piece *piece = &leg->outline->list.pieces[leg->at];
    const double from = leg->time;
    if (takes_rest) {
        leg->at++;
        leg->time = 0;
        return _cpml_piece_part(piece, from, 1);
    }

    const double low = share_before(leg, leg->at);
    const double pos = (share - low) / (share_before(leg, leg->at + 1) - low);
    leg->time = max2(_cpml_piece_time_at_pos(piece, pos), from);
    return _cpml_piece_part(piece, from, leg->time);
}

/* Each is cut where the other has a joint, unless it has one of its own as good as there. */
static void blend_legs(Blend *blend, Leg a, Leg b, bool closes)
{
    const bool is_one_by_one = go_one_by_one(&a, &b);
    const double slack = blend->error / max2(leg_length(&a), leg_length(&b));

    while (a.at < a.end && writer_step(blend->writer, a.at, a.outline->list.n)) {
        const double share_a = share_before(&a, a.at + 1), share_b = share_before(&b, b.at + 1);
        const bool is_last_a = a.at + 1 == a.end, is_last_b = b.at + 1 == b.end;
        const bool takes_both = is_last_a == is_last_b &&
                                (is_last_a || is_one_by_one || fabs(share_a - share_b) <= slack);
        const bool takes_a = !is_last_a && (is_last_b || share_a < share_b);
        const Piece part_a = take_part(&a, takes_both || takes_a, share_b);
        const Piece part_b = take_part(&b, takes_both || !takes_a, share_a);

        blend->closes = closes && a.at == a.end;
        blend_pieces(blend, &part_a, &part_b);
    }
}

void _cpml_morph_blend(const MorphOutline *a, const MorphOutline *b, const GArray *ties, double t,
                       double error, Writer *writer)
{
    const bool is_closed = a->is_closed && b->is_closed;
    Blend blend = {t, error, writer, false};

    writer_move(writer, point_at(&blend, a->list.pieces, b->list.pieces, 0));
    const size_t n_before = writer->n;
    for (guint i = 1; i < ties->len; i++) {
        const size_t *from = g_array_index(ties, Tie, i - 1).joints;
        const size_t *to = g_array_index(ties, Tie, i).joints;
        blend_legs(&blend, (Leg){a, from[0], to[0], from[0], 0},
                   (Leg){b, from[1], to[1], from[1], 0}, is_closed && i + 1 == ties->len);
    }
    if (is_closed)
        writer_close(writer);
    else if (writer->n == n_before)
        writer_line(writer, writer->current);
}
