/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/parallel/unfold.h"

/* In tolerances. A fold's length times its turning is about how far its cusps lie within the outline. With
 * less than this, the fitted parallels beside it could stray across its chord. */
#define SHALLOW_FOLD 16

static void add_link(PieceList *list, Vec2 from, Vec2 to)
{
    if (!vec2_equal(from, to))
        piece_list_add(list, piece_line(from, to));
}

static void add_evolute(PieceList *list, const Vec2 ends[2], const Piece *evolute, size_t n)
{
    add_link(list, ends[0], piece_start(&evolute[0]));
    for (size_t i = 0; i < n; i++)
        if (!_cpml_piece_is_point(&evolute[i]))
            piece_list_add(list, evolute[i]);
    add_link(list, piece_end(&evolute[n - 1]), ends[1]);
}

/* The normals sweep up to the evolute with one sign and beyond it with the other. The first area
 * ends at the evolute; the second is gone round backwards, along the stretch and the evolute again. */
void _cpml_unfold(PieceList *list, size_t first, const Piece *evolute, size_t n_evolute)
{
    const Vec2 ends[] = {piece_start(&list->pieces[first]), piece_end(&list->pieces[list->n - 1])};
    const size_t after = list->n;

    /* Reversing the stretch together with a reversed evolute puts that in front, forwards. */
    add_evolute(list, ends, evolute, n_evolute);
    _cpml_piece_list_reverse(list, after);
    _cpml_piece_list_reverse(list, first);
    add_evolute(list, ends, evolute, n_evolute);
}

/* The fold runs against the piece, which therefore lies on the side of the chord's normal, for a positive
 * distance. Half the chord's length is no more than the distance. */
void _cpml_bridge_fold(PieceList *list, Line chord, double turning, const ParallelSpec *spec)
{
    const Vec2 span = vec2_sub(chord.to, chord.from);

    if (vec2_max_abs(span) * fabs(turning) < SHALLOW_FOLD * spec->tolerance &&
        !vec2_is_zero(span)) {
        const Vec2 corner = vec2_along(vec2_lerp(chord.from, chord.to, 0.5), vec2_normal(span),
                                       copysign(0.5, spec->distance));

        piece_list_add_line(list, (Line){chord.from, corner});
        chord.from = corner;
    }
    piece_list_add_line(list, chord);
}

void _cpml_add_parallel_arc(PieceList *list, Arc arc, bool is_fold, Vec2 center,
                            const ParallelSpec *spec)
{
    const Folding folding = is_fold ? spec->folding : FOLDS_KEPT;

    if (folding != FOLDS_BRIDGED) {
        piece_list_add(list, arc.length > 0 ? piece_arc(arc) : piece_line(arc.from, arc.to));
    } else if (fabs(arc.sweep) <= WIDEST_BRIDGE) {
        _cpml_bridge_fold(list, (Line){arc.from, arc.to}, arc.sweep, spec);
    } else {
        piece_list_add_line(list, (Line){arc.from, center});
        piece_list_add_line(list, (Line){center, arc.to});
    }
    if (folding == FOLDS_UNFOLDED) {
        const Piece evolute = piece_line(center, center);
        _cpml_unfold(list, list->n - 1, &evolute, 1);
    }
}

void _cpml_parallel_of_turn(Vec2 center, Vec2 heading, double sweep, const ParallelSpec *spec,
                            PieceList *list)
{
    const double distance = spec->distance;
    const Vec2 spoke = vec2_scale(vec2_normal(heading), distance),
               half = vec2_from_angle(sweep / 2);
    const Vec2 middle = vec2_turn(spoke, half);
    const bool is_backwards = sweep * distance > 0;
    const Arc arc = {vec2_add(center, spoke),
                     vec2_add(center, vec2_turn(middle, half)),
                     vec2_add(center, middle),
                     is_backwards ? vec2_negate(heading) : heading,
                     sweep,
                     fabs(sweep * distance)};
    _cpml_add_parallel_arc(list, arc, is_backwards, center, spec);
}
