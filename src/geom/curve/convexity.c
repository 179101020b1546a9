/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/curve/convexity.h"

/* It turns one way at every corner, and only once round if it changes between left and right only twice.
 * A turn is no more than its tangent. */
Convexity _cpml_convexity_of(const Piece *pieces, size_t n)
{
    while (n > 0 && pieces[n - 1].kind == PIECE_LINE &&
           vec2_equal(pieces[n - 1].line.from, pieces[n - 1].line.to))
        n--;
    if (n < 3 || pieces[n - 1].kind != PIECE_LINE)
        return (Convexity){0};

    Line before = pieces[n - 1].line;
    Vec2 in = vec2_sub(before.to, before.from);
    const double sign = copysign(1, vec2_cross(in, vec2_sub(pieces->line.to, pieces->line.from)));
    double shortest = INFINITY, widest = 0;
    int n_reversals = 0;

    for (const Piece *piece = pieces; piece < pieces + n; piece++) {
        const Vec2 out = vec2_sub(piece->line.to, piece->line.from);
        const double cross = sign * vec2_cross(in, out), dot = vec2_dot(in, out);

        if (piece->kind != PIECE_LINE || !(cross > 0) || !vec2_equal(before.to, piece->line.from))
            return (Convexity){0};
        n_reversals += (in.x > 0) != (out.x > 0);
        shortest = min2(shortest, vec2_max_abs(out));
        if (cross > widest * dot || dot < 0)
            widest = max2(widest, dot < 0 ? INFINITY : min2(cross / dot, G_PI_2));
        before = piece->line;
        in = out;
    }
    return (Convexity){n_reversals == 2 ? (int)sign : 0, n, shortest, widest};
}
