/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/chord-table.h"

#include "geom/intersect/capsule.h"

#define N_COLUMNS 6

/* The last vector of a column may reach past its end. */
ChordTable _cpml_chord_table_new(size_t n)
{
    const size_t room = n + BOX_RUN;
    double *block = g_new0(double, N_COLUMNS *room);

    return (ChordTable){
        block,           block + room, block + 2 * room, block + 3 * room, block + 4 * room,
        block + 5 * room};
}

void _cpml_chord_table_set(const ChordTable *table, size_t row, const Piece *piece)
{
    const Capsule capsule = capsule_around(piece);
    const Vec2 chord = vec2_sub(capsule.axis.to, capsule.axis.from);
    const Vec2 middle = vec2_along(capsule.axis.from, chord, 0.5);
    const double length = vec2_length(chord);

    table->x[row] = middle.x;
    table->y[row] = middle.y;
    table->dx[row] = length > 0 ? chord.x / length : 1;
    table->dy[row] = length > 0 ? chord.y / length : 0;
    table->half[row] = length / 2;
    table->radius[row] =
        capsule.radius + CHORD_NOISE * (vec2_sum_abs(middle) + length + capsule.radius);
}

Band _cpml_chords_band(ChordRows rows)
{
    const ChordTable *table = rows.table;
    size_t longest = rows.first;

    for (size_t row = rows.first + 1; row < rows.first + rows.n; row++)
        longest = table->half[row] > table->half[longest] ? row : longest;

    Band band = {{table->x[longest], table->y[longest]},
                 vec2_normal(vec2(table->dx[longest], table->dy[longest])),
                 0,
                 0,
                 0};

    for (size_t row = rows.first; row < rows.first + rows.n; row++) {
        const double level = band_level(&band, vec2(table->x[row], table->y[row]));
        const double spread =
            fabs(vec2_dot(band.normal, vec2(table->dx[row], table->dy[row]))) * table->half[row] +
            table->radius[row] + CHORD_NOISE * vec2_sum_abs(band.origin);

        band.low = min2(band.low, level - spread);
        band.high = max2(band.high, level + spread);
    }
    return band;
}
