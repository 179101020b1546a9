/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Filling the dents that a round pen cannot feel.
 *
 * Over a dent whose ends are h apart, the discs round those ends leave a notch that is under h^2 / 8 d deep,
 * however deep the dent is. The chord across it therefore changes the result by no more. Noise is all dents,
 * and once they are filled the lines are long enough for their parallels to meet. */

#include "region/growth/growth.h"

/* Of the tolerance. The chords grow only as its root. */
#define DENT_SHARE 0.25

/* The region must be cleaned again, which pays if one corner in this many can go at once; and not for a
 * few lines, which are better left as they are. */
#define CORNERS_PER_DENT 4
#define FEWEST_DENTS 64

typedef struct {
    double widest; /* the chord across a dent */
    double side;   /* of the pen: 1 for that of the normals */
} Dents;

static inline bool is_dent(const Dents *dents, const Piece *before, const Piece *after)
{
    if (before->kind != PIECE_LINE || after->kind != PIECE_LINE)
        return false;

    const Vec2 chord = vec2_sub(after->line.to, before->line.from);

    return vec2_squared(chord) <= square(dents->widest) &&
           dents->side * vec2_cross(vec2_sub(before->line.to, before->line.from), chord) >= 0;
}

static bool are_many(const Dents *dents, const PieceList *list)
{
    size_t n = 0;

    for (size_t i = 1; i < list->n; i++)
        n += is_dent(dents, &list->pieces[i - 1], &list->pieces[i]);
    return n >= MAX(list->n / CORNERS_PER_DENT, FEWEST_DENTS);
}

/* As Graham's scan finds a hull. */
static void add_filled(const Dents *dents, Chain contour, PieceList *list, Progress *progress)
{
    const size_t first = list->n;

    for (size_t i = 0; i < contour.n_pieces && progress_tick(progress); i++) {
        piece_list_add(list, contour.pieces[i]);
        for (Piece *last = &list->pieces[list->n - 1];
             list->n > first + 1 && is_dent(dents, last - 1, last); last--, list->n--)
            last[-1].line.to = last->line.to;
    }
}

/* Each chord adds a triangle on the pen's side. Those may overlap other parts of the border, but never take
 * from what the pen covers, so the positive windings are the region with its dents filled. */
bool _cpml_growth_fill_dents(Growth *growth)
{
    const double size = fabs(growth->pen.distance), depth = DENT_SHARE * growth->tolerance;
    const Dents dents = {min2(sqrt(8 * size) * sqrt(depth), size),
                         copysign(1, growth->pen.distance)};

    if (safe_scale(dents.widest) != 1 || !are_many(&dents, &growth->region.list))
        return true;

    g_auto(PieceList) filled;

    piece_list_init(&filled);
    _cpml_piece_list_reserve(&filled, growth->region.list.n);
    for (guint i = 0; i < growth->region.contours.n; i++)
        add_filled(&dents, region_contour(&growth->region, i), &filled, growth->progress);
    if (!check_progress(growth->progress, growth->error))
        return false;
    _cpml_region_clear(&growth->region);
    _cpml_growth_set_tolerance(growth, growth->tolerance - depth);

    const RegionSpec spec = region_spec(&filled, FILL_POSITIVE, growth->blur, growth->progress);

    return _cpml_region_solve(&spec, &growth->region, growth->error);
}
