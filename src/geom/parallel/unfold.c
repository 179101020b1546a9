/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/parallel/unfold.h"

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

void _cpml_add_parallel_arc(PieceList *list, Arc arc, bool is_folded, Vec2 center)
{
    piece_list_add(list, arc.length > 0 ? piece_arc(arc) : piece_line(arc.from, arc.to));
    if (is_folded) {
        const Piece evolute = piece_line(center, center);
        _cpml_unfold(list, list->n - 1, &evolute, 1);
    }
}

void _cpml_parallel_of_turn(Vec2 center, Vec2 heading, double sweep, double distance, bool unfolds,
                            PieceList *list)
{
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
    _cpml_add_parallel_arc(list, arc, unfolds && is_backwards, center);
}
