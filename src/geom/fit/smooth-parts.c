/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/smooth-parts.h"

#include "geom/fit/biarc.h"

/* Of a cubic's size: a handle this short, if it is also too short to see, makes only a hook. */
#define HOOK_HANDLE 0x1p-10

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

void _cpml_add_smooth_parts(PieceList *list, const Piece *piece, double tolerance, double noise)
{
    size_t n = list->n;

    if (piece->kind == PIECE_CUBIC && !_cpml_piece_is_point(piece))
        _cpml_cubic_cut_at_cusps(&piece->cubic, tolerance, noise, list);
    else
        piece_list_add(list, *piece);
    for (size_t i = n; i < list->n; i++) {
        Piece part = list->pieces[i];

        if (part.kind == PIECE_CUBIC)
            retract_hooks(&part.cubic, tolerance);
        if (vec2_distance(piece_start(&part), piece_end(&part)) > noise ||
            _cpml_piece_length(&part) > noise)
            list->pieces[n++] = part;
    }
    list->n = n;
}
