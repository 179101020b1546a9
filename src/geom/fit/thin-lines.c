/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Seen from the start, each point allows the chord a range of slopes. A later point can be its end if
 * its own slope is in all those ranges, and it has not fallen back behind any of them. */

#include "geom/fit/thin-lines.h"

size_t _cpml_count_flat_lines(const Piece *pieces, size_t n, double tolerance)
{
    const Vec2 start = piece_start(pieces);
    double low = -1, high = 1, farthest = 0;
    Vec2 axis = {0, 0};
    size_t count = 0;

    for (; count < n && pieces[count].kind == PIECE_LINE; count++) {
        const Vec2 away = vec2_sub(pieces[count].line.to, start);
        if (vec2_is_zero(axis)) {
            if (vec2_length(away) <= tolerance)
                continue;
            axis = vec2_unit(away);
        }

        const Vec2 place = vec2_in_frame(away, axis);
        if (!(place.x > 0 && place.x >= farthest - tolerance / 2 && place.y >= low * place.x &&
              place.y <= high * place.x))
            break;
        low = max2(low, (place.y - tolerance) / place.x);
        high = min2(high, (place.y + tolerance) / place.x);
        farthest = max2(farthest, place.x);
    }
    return MAX(count, 1);
}
