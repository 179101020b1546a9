/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/fit/douglas-peucker.h"

/* Splitting at the farthest vertex can take one off at a time. Below this depth ranges are halved
 * instead. */
#define DEEPEST_SPLIT 32

double _cpml_find_farthest_vertex(const Piece *pieces, VertexRange range, size_t *farthest)
{
    const Line chord = range_chord(pieces, range).line;
    const double length = vec2_distance(chord.from, chord.to);
    const Vec2 axis = length > 0 ? vec2_unit(vec2_sub(chord.to, chord.from)) : vec2(1, 0);
    double largest = 0;

    *farthest = (range.from + range.to) / 2;
    for (size_t i = range.from + 1; i < range.to; i++) {
        const Vec2 at = vec2_in_frame(vec2_sub(piece_start(&pieces[i]), chord.from), axis);
        const double beyond = at.x - clamp(at.x, 0, length);
        const double distance =
            G_LIKELY(beyond == 0) ? fabs(at.y) : vec2_length(vec2(beyond, at.y));

        if (distance > largest) {
            largest = distance;
            *farthest = i;
        }
    }
    return largest;
}

/* NOLINTNEXTLINE(misc-no-recursion): the depth is at most DEEPEST_SPLIT + log2(n) */
static void split_range(const Piece *pieces, VertexRange range, double tolerance, int depth,
                        bool *keeps, Progress *progress)
{
    size_t split = 0;

    if (range.to - range.from < 2 || !progress_ticks(progress, range.to - range.from) ||
        _cpml_find_farthest_vertex(pieces, range, &split) <= tolerance)
        return;
    if (depth > DEEPEST_SPLIT)
        split = (range.from + range.to) / 2;
    keeps[split] = true;
    split_range(pieces, (VertexRange){range.from, split}, tolerance, depth + 1, keeps, progress);
    split_range(pieces, (VertexRange){split, range.to}, tolerance, depth + 1, keeps, progress);
}

void _cpml_douglas_peucker(const Piece *pieces, VertexRange range, double tolerance, bool *keeps,
                           Progress *progress)
{
    split_range(pieces, range, tolerance, 0, keeps, progress);
}
