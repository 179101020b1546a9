/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "ops/stroke/profile.h"

/* Each knot makes a line, on each side of a stroke. */
#define MAX_KNOTS (MAX_ITEMS / 4)

typedef struct {
    double from, to;
} Interval;

static bool check_place(ProfileKnots knots, size_t i, CpmlProfileUnit unit, const char *name,
                        GError **error)
{
    const double place = knots.at[i].x;
    const bool is_share = unit <= CPML_PROFILE_UNIT_SUBPATH;

    if ((i == 0 || place >= knots.at[i - 1].x) &&
        (is_share ? place >= 0 && place <= 1 : isfinite(place)))
        return true;
    return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "%s %" G_GSIZE_FORMAT " is at %s%s", name,
                      i, _cpml_number_text(place).text,
                      is_share ? " of the length; the shares must rise from 0 to 1"
                               : "; the places must be finite, and rise");
}

bool _cpml_profile_check(ProfileKnots knots, CpmlProfileUnit unit, const char *name, double least,
                         double *largest, GError **error)
{
    if ((unsigned)unit > CPML_PROFILE_UNIT_NODE)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "unknown profile unit %d", (int)unit);
    if (knots.n == 0)
        return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "at least one %s is needed", name);
    if (knots.n > MAX_KNOTS)
        return _cpml_fail_too_many_items(error);

    *largest = 0;
    for (size_t i = 0; i < knots.n; i++) {
        const double value = knots.at[i].y;

        if (!check_place(knots, i, unit, name, error))
            return false;
        if (!(value >= least && value <= MAX_COORDINATE))
            return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                              "%s %" G_GSIZE_FORMAT " is %s; it must be from %s to %s", name, i,
                              _cpml_number_text(value).text, _cpml_number_text(least).text,
                              _cpml_number_text(MAX_COORDINATE).text);
        *largest = max2(*largest, fabs(value));
    }
    return true;
}

/* How many knots lie before a place, or also on it. */
static size_t count_before(ProfileKnots knots, double place, bool counts_those_on_it)
{
    size_t low = 0, high = knots.n;

    while (low < high) {
        const size_t middle = low + (high - low) / 2;

        if (knots.at[middle].x < place || (counts_those_on_it && knots.at[middle].x == place))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* At a place that so many knots lie before. Halving keeps the differences finite. */
static double value_at(ProfileKnots knots, size_t n_before, double place)
{
    if (n_before == 0 || n_before == knots.n)
        return knots.at[n_before - (n_before > 0)].y;

    const CpmlPair *a = &knots.at[n_before - 1], *b = a + 1;
    return place >= b->x
               ? b->y
               : lerp(a->y, b->y, clamp((place / 2 - a->x / 2) / (b->x / 2 - a->x / 2), 0, 1));
}

static void add_knot(KnotArray *array, double place, double value)
{
    const CpmlPair *last = array->n > 0 ? &array->at[array->n - 1] : NULL;

    if (last == NULL || last->x != place || last->y != value)
        *flat_extend(array) = (CpmlPair){place, value};
}

/* Appends the part between two places, moved to between two others. A step at its ends is left out. */
static void add_part(KnotArray *array, ProfileKnots knots, Interval part, Interval image)
{
    const size_t first = count_before(knots, part.from, true);
    const size_t end = MAX(first, count_before(knots, part.to, false));

    add_knot(array, image.from, value_at(knots, first, part.from));
    for (size_t i = first; i < end; i++)
        add_knot(
            array,
            clamp(lerp(image.from, image.to, (knots.at[i].x - part.from) / (part.to - part.from)),
                  image.from, image.to),
            knots.at[i].y);
    add_knot(array, image.to, value_at(knots, end, part.to));
}

/* Returns the number of the next subpath's first node. */
static double add_by_nodes(KnotArray *array, ProfileKnots knots, Chain chain, double first_node)
{
    const size_t n = chain.n_pieces - (chain.is_closed && chain.n_pieces > 1 &&
                                       _cpml_piece_is_point(&chain.pieces[chain.n_pieces - 1]));
    const double length = max2(_cpml_pieces_length(chain.pieces, n), DBL_MIN);
    double distance = 0;

    for (size_t i = 0; i < n; i++) {
        const double node = first_node + (double)i, before = distance;
        const bool closes = chain.is_closed && i + 1 == n;

        distance += _cpml_piece_length(&chain.pieces[i]);
        add_part(array, knots, (Interval){node, node + !closes},
                 (Interval){before / length, (closes ? before : distance) / length});
    }
    if (chain.is_closed)
        add_part(array, knots, (Interval){first_node, first_node}, (Interval){1, 1});
    return first_node + (double)n + !chain.is_closed;
}

void _cpml_profile_place(Profile *profile, ProfileKnots knots, CpmlProfileUnit unit,
                         const Shape *shape)
{
    profile->unit = unit;
    if (unit <= CPML_PROFILE_UNIT_SUBPATH) {
        for (size_t i = 0; i < knots.n; i++)
            *flat_extend(&profile->knots) = knots.at[i];
        return;
    }

    double place = 0;
    profile->firsts = g_new0(guint, shape->n_subpaths + 1);
    for (size_t i = 0; i < shape->n_subpaths; i++) {
        const Chain chain = shape_chain(shape, i);
        const double start = place;

        profile->part.n = 0;
        if (unit == CPML_PROFILE_UNIT_NODE) {
            place = add_by_nodes(&profile->part, knots, chain, start);
        } else {
            place += _cpml_pieces_length(chain.pieces, chain.n_pieces);
            add_part(&profile->part, knots, (Interval){start, place}, (Interval){0, 1});
        }
        for (guint k = 0; k < profile->part.n; k++)
            *flat_extend(&profile->knots) = profile->part.at[k];
        profile->firsts[i + 1] = profile->knots.n;
        progress_ticks(shape->progress, chain.n_pieces);
    }
}

void _cpml_profile_scale(Profile *profile, double factor)
{
    for (guint i = 0; i < profile->knots.n; i++)
        profile->knots.at[i].y *= factor;
}

ProfileKnots _cpml_profile_along(Profile *profile, const DashPlace *dash)
{
    const guint *firsts = profile->firsts != NULL ? profile->firsts + dash->subpath
                                                  : (const guint[]){0, profile->knots.n};
    const ProfileKnots whole = {profile->knots.at + firsts[0], firsts[1] - firsts[0]};
    const double from = dash->shares[0], to = dash->shares[1];

    if (profile->unit == CPML_PROFILE_UNIT_DASH || (from == 0 && to == 1))
        return whole;

    const double seam = to > 1 ? (1 - from) / (to - from) : 1;
    profile->part.n = 0;
    add_part(&profile->part, whole, (Interval){from, min2(to, 1)}, (Interval){0, seam});
    if (to > 1)
        add_part(&profile->part, whole, (Interval){0, to - 1}, (Interval){seam, 1});
    return (ProfileKnots){profile->part.at, profile->part.n};
}

void _cpml_profile_clear(Profile *profile)
{
    g_free(profile->knots.at);
    g_free(profile->firsts);
    g_free(profile->part.at);
}
