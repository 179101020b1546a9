/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cutting a chain into tapers: at its vertices, at its cusps and where a width is given. */

#include "geom/fit/biarc.h"
#include "ops/stroke/taper.h"

/* Of a cubic's size: a handle this short, if it is also too short to see, makes only a hook. */
#define HOOK_HANDLE 0x1p-10

typedef struct {
    const CpmlPair *widths;
    size_t n_widths;
    double length; /* of the chain */
    size_t next;   /* the first width that has not been passed */
} Profile;

static double knot_distance(const Profile *profile, size_t index)
{
    return index < profile->n_widths ? profile->widths[index].x * profile->length : INFINITY;
}

/* Appends the taper between two distances, with no width given between, on the piece at `base`. */
static void add_taper(TaperArray *tapers, const Profile *profile, Taper taper, double base,
                      double from, double to)
{
    const size_t before = MAX(profile->next, 1) - 1,
                 after = MIN(profile->next, profile->n_widths - 1);
    const double start = knot_distance(profile, before),
                 span = knot_distance(profile, after) - start;
    const double radii[] = {profile->widths[before].y / 2, profile->widths[after].y / 2};
    const double rise = radii[1] - radii[0], ends[] = {from, to};

    if (from == to && (span > 0 || rise == 0))
        return;
    for (int i = 0; i < 2; i++) {
        const double pos =
            ends[i] < base + taper.piece_length ? (ends[i] - base) / taper.piece_length : 1;
        const double share = span > 0 ? clamp((ends[i] - start) / span, 0, 1) : i;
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
static double cut_piece(TaperArray *tapers, Profile *profile, const Piece *piece, double base,
                        bool is_at_corner)
{
    const Taper whole = {.piece = piece, .piece_length = _cpml_piece_length(piece)};
    const double end = base + whole.piece_length;
    const guint first = tapers->n;
    double from = base;

    for (; knot_distance(profile, profile->next) <= end; profile->next++) {
        const double to = knot_distance(profile, profile->next);
        add_taper(tapers, profile, whole, base, from, to);
        from = to;
    }
    if (from < end)
        add_taper(tapers, profile, whole, base, from, end);
    if (tapers->n > first)
        tapers->at[first].is_at_corner = is_at_corner;
    return end;
}

static void retract_hooks(Cubic *cubic, double tolerance)
{
    const double hook = min2(CUSP_LEG * tolerance, HOOK_HANDLE * cubic_reach(cubic));
    for (int i = 1; i <= 2; i++) {
        if (vec2_distance(cubic->p[i], cubic->p[0]) <= hook)
            cubic->p[i] = cubic->p[0];
        else if (vec2_distance(cubic->p[i], cubic->p[3]) <= hook)
            cubic->p[i] = cubic->p[3];
    }
}

/* Appends the parts of a piece that have a direction all along, and returns their length added on. */
static double add_smooth_parts(PieceList *list, const Piece *piece, const SidePen *pen,
                               double length)
{
    size_t n = list->n;

    if (piece->kind == PIECE_CUBIC && !_cpml_piece_is_point(piece))
        _cpml_cubic_cut_at_cusps(&piece->cubic, pen->tolerance, pen->noise, list);
    else
        piece_list_add(list, *piece);
    for (size_t i = n; i < list->n; i++) {
        Piece part = list->pieces[i];
        if (part.kind == PIECE_CUBIC)
            retract_hooks(&part.cubic, pen->tolerance);
        const double own = _cpml_piece_length(&part);
        if (own > pen->noise) {
            list->pieces[n++] = part;
            length += own;
        }
    }
    list->n = n;
    return length;
}

void _cpml_taper_plan(TaperPlan *plan, Chain chain, const CpmlPair *widths, size_t n_widths,
                      const SidePen *pen)
{
    Profile profile = {widths, n_widths, 0, 0};
    g_autofree size_t *ends = g_new0(size_t, chain.n_pieces);

    plan->pieces.n = plan->tapers.n = 0;
    for (size_t i = 0; i < chain.n_pieces && progress_tick(pen->progress); i++) {
        profile.length = add_smooth_parts(&plan->pieces, &chain.pieces[i], pen, profile.length);
        ends[i] = plan->pieces.n;
    }

    double distance = 0;
    for (size_t i = 0, part = 0; i < chain.n_pieces && progress_tick(pen->progress); i++)
        for (const size_t first = part; part < ends[i]; part++)
            distance = cut_piece(&plan->tapers, &profile, &plan->pieces.pieces[part], distance,
                                 part == first);
}
