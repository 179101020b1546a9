/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The places that two outlines have in common, which a morph is to leave where they are. */

#include "geom/intersect/piece-index.h"
#include "ops/morph/morph.h"

/* The cosine between directions that are the same, to about a degree. */
#define SAME_DIRECTION 0.9998

/* The least cosine between the mean directions at a joint of both. Shapes that lie side by side
 * share corners too, but pass them at a right angle or more. */
#define LIKE_DIRECTION 0.1

/* Of the places on two closed outlines, so many are tried as the start of their order. */
#define N_STARTS 8

/* Arriving and leaving. */
static void put_directions(const MorphOutline *outline, size_t piece, double t, Vec2 directions[2])
{
    const size_t n = outline->list.n;
    const Piece *pieces = outline->list.pieces;

    directions[0] = directions[1] = _cpml_piece_direction(&pieces[piece], t);
    if (t == 0 && (piece > 0 || outline->is_closed))
        directions[0] = _cpml_piece_direction(&pieces[(piece + n - 1) % n], 1);
}

static void add_joints_on(const MorphOutline *own, const MorphOutline *other, int which,
                          double reach, GArray *places, Progress *progress)
{
    const size_t n = other->list.n;
    g_autoptr(PieceIndex) index = _cpml_index_new_watched(other->list.pieces, n, progress);

    for (size_t i = !own->is_closed; i < own->list.n && progress_tick(progress); i++) {
        const Vec2 point = piece_start(&own->list.pieces[i]);
        if (!box_contains(box_inflate(other->box, reach), point))
            continue;

        Nearest on = _cpml_index_nearest_within(index, point, reach);
        const Piece *piece = &other->list.pieces[on.item];
        if (on.distance > reach)
            continue;
        if (vec2_distance(piece_start(piece), point) <= reach)
            on.t = 0;
        else if (vec2_distance(piece_end(piece), point) <= reach)
            on = (Nearest){(on.item + 1) % n, 0, 0};

        Vec2 mine[2], theirs[2];
        put_directions(own, i, 0, mine);
        put_directions(other, on.item, on.t, theirs);

        SharedPlace place = {.is_joint_of_both = on.t == 0};
        place.shares[which] = own->shares[i];
        place.shares[!which] = lerp(other->shares[on.item], other->shares[on.item + 1],
                                    _cpml_piece_pos_at_time(&other->list.pieces[on.item], on.t));
        const bool goes_along = vec2_dot(mine[0], theirs[0]) > SAME_DIRECTION ||
                                vec2_dot(mine[1], theirs[1]) > SAME_DIRECTION;
        const bool is_like = vec2_dot(vec2_unit(vec2_add(mine[0], mine[1])),
                                      vec2_unit(vec2_add(theirs[0], theirs[1]))) > LIKE_DIRECTION;

        if (place.is_joint_of_both
                ? which == 0 && (goes_along || is_like) && (other->is_closed || on.item > 0)
                : goes_along)
            g_array_append_val(places, place);
    }
}

static int compare_first_shares(gconstpointer first, gconstpointer second)
{
    const SharedPlace *a = first, *b = second;
    return (a->shares[0] > b->shares[0]) - (a->shares[0] < b->shares[0]);
}

/* The longest run of places, from one on and round the end, whose shares on the second outline rise from
 * `origin` on. For each length, `tails` has the run of it that ends lowest. */
static GArray *longest_rising(const GArray *all, guint start, double origin)
{
    const guint n = all->len;
    const SharedPlace *places = &g_array_index(all, SharedPlace, 0);
    g_autofree double *keys = g_new(double, n);
    g_autofree guint *tails = g_new(guint, n), *before = g_new(guint, n);
    guint length = 0;

    for (guint k = 0; k < n; k++) {
        const guint i = (start + k) % n;
        guint low = 0;

        keys[i] = places[i].shares[1] - origin + (places[i].shares[1] < origin);
        for (guint high = length; low < high;) {
            const guint middle = (low + high) / 2;
            if (keys[tails[middle]] < keys[i])
                low = middle + 1;
            else
                high = middle;
        }
        before[i] = low > 0 ? tails[low - 1] : i;
        tails[low] = i;
        length = MAX(length, low + 1);
    }

    GArray *run = g_array_set_size(g_array_new(FALSE, FALSE, sizeof(SharedPlace)), length);
    for (guint k = length, i = length > 0 ? tails[length - 1] : 0; k-- > 0; i = before[i])
        g_array_index(run, SharedPlace, k) = places[i];
    return run;
}

GArray *_cpml_morph_find_shared(const MorphOutline *a, const MorphOutline *b, double reach,
                                Progress *progress)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(SharedPlace));
    GArray *best = NULL;

    if (box_overlaps(box_inflate(a->box, reach), b->box)) {
        add_joints_on(a, b, 0, reach, all, progress);
        add_joints_on(b, a, 1, reach, all, progress);
    }
    if (all->len == 0)
        return g_steal_pointer(&all);
    g_array_sort(all, compare_first_shares);
    if (!a->is_closed || !b->is_closed)
        return longest_rising(all, 0, 0);
    for (guint start = 0; start < all->len; start += all->len / N_STARTS + 1) {
        GArray *run = longest_rising(all, start, g_array_index(all, SharedPlace, start).shares[1]);
        GArray *worse = best != NULL && run->len <= best->len ? run : best;

        best = worse == run ? best : run;
        if (worse != NULL)
            g_array_unref(worse);
    }
    return best;
}
