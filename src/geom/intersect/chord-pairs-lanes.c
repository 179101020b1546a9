/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/chord-table.h"

#include "math/lanes.h"

/* Of two lines that do not meet and are not in line, one lies wholly to one side of the other. */
guint64 LANES_NAME(_cpml_chords_near_pairs)(ChordRows a, ChordRows b, double reach)
{
    const ChordTable own = *a.table, others = *b.table;
    guint64 all = 0, apart = 0;

    for (size_t j = 0; j < b.n; j += N_LANES) {
        const size_t other = b.first + j;
        const Lanes2 middles = lanes2_load(others.x + other, others.y + other),
                     headings = lanes2_load(others.dx + other, others.dy + other);
        const Lanes halves = lanes_load(others.half + other),
                    rooms = lanes_load(others.radius + other) + reach;

        for (size_t i = 0, row = a.first; i < a.n; i++, row++) {
            const Lanes2 heading = lanes2_all(vec2(own.dx[row], own.dy[row])),
                         offsets = lanes2_sub(middles, lanes2_all(vec2(own.x[row], own.y[row])));
            const Lanes sines = lanes_abs(lanes2_cross(heading, headings));
            const Lanes gaps =
                lanes_max(lanes_abs(lanes2_cross(heading, offsets)) - sines * halves,
                          lanes_abs(lanes2_cross(headings, offsets)) - sines * own.half[row]);

            apart |= (guint64)lanes_bits((LaneMask)(gaps > rooms + own.radius[row]))
                     << (BOX_RUN * i + j);
        }
    }
    for (size_t i = 0; i < a.n; i++)
        all = all << BOX_RUN | ((1U << b.n) - 1);
    return all & ~apart;
}
