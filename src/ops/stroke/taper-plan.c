/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cutting a chain into tapers: at its vertices, at its cusps and where a width is given. */

#include "geom/fit/biarc.h"
#include "geom/fit/smooth-parts.h"
#include "ops/stroke/taper.h"

typedef struct {
    const CpmlPair *widths;
    size_t n_widths;
    double length; /* of the chain */
    double noise;  /* a width this near to a vertex was meant to be on it */
    size_t next;   /* the first width that has not been passed */
} KnotWalk;

static double knot_distance(const KnotWalk *walk, size_t index)
{
    return index < walk->n_widths ? walk->widths[index].x * walk->length : INFINITY;
}

/* Appends the taper between two distances, with no width given between, on the piece at `base`. */
static void add_taper(TaperArray *tapers, const KnotWalk *walk, Taper taper, double base,
                      double from, double to)
{
    const size_t before = MAX(walk->next, 1) - 1, after = MIN(walk->next, walk->n_widths - 1);
    const double start = knot_distance(walk, before), span = knot_distance(walk, after) - start;
    const double radii[] = {walk->widths[before].y / 2, walk->widths[after].y / 2};
    const double rise = radii[1] - radii[0], ends[] = {from, to};

    if (from == to && (span > 2 * walk->noise || rise == 0))
        return;
    for (int i = 0; i < 2; i++) {
        const double pos =
            ends[i] < base + taper.piece_length ? (ends[i] - base) / taper.piece_length : 1;
        const double share = from < to && span > 0 ? clamp((ends[i] - start) / span, 0, 1) : i;
        taper.t[i] = _cpml_piece_time_at_pos(taper.piece, pos);
        taper.radius[i] = rise == 0 ? radii[0] : lerp(radii[0], radii[1], share);
    }
    taper.start = from - base;
    taper.length = to - from;
    taper.slope = rise == 0 ? 0 : copysign(1 / DBL_EPSILON, rise);
    if (span > DBL_EPSILON * fabs(rise))
        taper.slope = rise / span;
    *flat_extend(tapers) = taper;
}

/* Returns the distance to the end of the piece. */
static double cut_piece(TaperArray *tapers, KnotWalk *walk, const Piece *piece, double base,
                        bool is_at_corner)
{
    const Taper whole = {.piece = piece, .piece_length = _cpml_piece_length(piece)};
    const double end = base + whole.piece_length;
    const guint first = tapers->n;
    double from = base;

    for (; knot_distance(walk, walk->next) <= end + walk->noise; walk->next++) {
        const double place = knot_distance(walk, walk->next);
        const double to = place >= end - walk->noise    ? end
                          : place <= base + walk->noise ? base
                                                        : place;
        add_taper(tapers, walk, whole, base, from, to);
        from = to;
    }
    if (from < end)
        add_taper(tapers, walk, whole, base, from, end);
    if (tapers->n > first)
        tapers->at[first].is_at_corner = is_at_corner;
    return end;
}

/* An outline may go round a hairpin as round a cusp, since it covers the same either way. A line must turn
 * the way that the hairpin does, for as long as rounding leaves its directions good enough. */
static double cusp_tolerance(const TaperPen *pen)
{
    const SidePen *side = &pen->side;

    return pen->is_line ? min2(side->noise * (1 + side->distance / side->tolerance) / CUSP_LEG,
                               side->tolerance)
                        : side->tolerance;
}

void _cpml_taper_plan(TaperPen *taper_pen, Chain chain, ProfileKnots widths)
{
    TaperPlan *plan = &taper_pen->plan;
    const SidePen *pen = &taper_pen->side;
    KnotWalk walk = {.widths = widths.at, .n_widths = widths.n};
    g_autofree size_t *ends = g_new0(size_t, chain.n_pieces);

    plan->pieces.n = plan->tapers.n = 0;
    for (size_t i = 0; i < chain.n_pieces && progress_tick(pen->progress); i++) {
        _cpml_add_smooth_parts(&plan->pieces, &chain.pieces[i], cusp_tolerance(taper_pen),
                               pen->noise);
        ends[i] = plan->pieces.n;
    }

    walk.length = _cpml_pieces_length(plan->pieces.pieces, plan->pieces.n);
    walk.noise = min2(PIECE_LENGTH_ERROR * walk.length, pen->weld / 2);

    double distance = 0;
    for (size_t i = 0, part = 0; i < chain.n_pieces && progress_tick(pen->progress); i++)
        for (const size_t first = part; part < ends[i]; part++)
            distance = cut_piece(&plan->tapers, &walk, &plan->pieces.pieces[part], distance,
                                 part == first);
}
