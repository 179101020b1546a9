/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/islands.h"

/* Cutting across y and x in turn finds columns, lines and letters. A spiral of shapes could go on
 * yielding one at a time, for a sort each. */
#define MAX_CUTS 4

static void add_outlines(GArray *outlines, Operand operand, int side, guint first,
                         Progress *progress)
{
    IslandContour outline = {{operand.pieces, 0}, side, first, 0, box_empty()};

    for (size_t i = 0; i < operand.n_pieces; i++) {
        const Piece *piece = &operand.pieces[i];
        progress_tick(progress);
        outline.pieces.n_pieces++;
        outline.box = box_union(outline.box, piece_rough_box(piece));
        if (vec2_equal(piece_end(piece), piece_start(outline.pieces.pieces))) {
            g_array_append_val(outlines, outline);
            outline = (IslandContour){{piece + 1, 0}, side, first + (guint)i + 1, 0, box_empty()};
        }
    }
}

typedef struct {
    double gap;
    IslandContour **scratch;
    Progress *progress;
} Cutting;

static void name_island(IslandContour *const *outlines, size_t n)
{
    guint least = G_MAXUINT;
    for (size_t i = 0; i < n; i++)
        least = MIN(least, outlines[i]->index);
    for (size_t i = 0; i < n; i++)
        outlines[i]->island = least;
}

static inline double coordinate(Vec2 point, int n_cuts)
{
    return n_cuts % 2 == 0 ? point.y : point.x;
}

/* Roughly, into as many buckets as there are outlines: a gap that is narrower is not worth finding.
 * Writes, for each place, the least start of the outlines from there on. */
static void sort_by_start(const Cutting *cutting, IslandContour **outlines, size_t n, int n_cuts,
                          double *least)
{
    g_autofree guint *ends = g_new0(guint, n + 2);
    double low = INFINITY, high = -INFINITY;

    for (size_t i = 0; i < n; i++) {
        least[i] = coordinate(outlines[i]->box.min, n_cuts);
        low = min2(low, least[i]);
        high = max2(high, least[i]);
    }
    for (size_t i = 0; i < n; i++) {
        least[i] = clamp((least[i] - low) / (high - low), 0, 1) * (double)n;
        ends[(size_t)least[i] + 1]++;
        cutting->scratch[i] = outlines[i];
    }
    for (size_t i = 0; i < n; i++)
        ends[i + 1] += ends[i];
    for (size_t i = 0; i < n; i++)
        outlines[ends[(size_t)least[i]]++] = cutting->scratch[i];
    for (size_t i = n; i-- > 0;)
        least[i] =
            min2(coordinate(outlines[i]->box.min, n_cuts), i + 1 < n ? least[i + 1] : INFINITY);
    progress_ticks(cutting->progress, n);
}

/* Cuts at the gaps in y, and the parts at those in x. A part that a later cut leaves whole has no
 * gap either way. */
static void cut_at_gaps(const Cutting *cutting, IslandContour **outlines, size_t n, int n_cuts)
{
    if (n == 1 || n_cuts == MAX_CUTS) {
        name_island(outlines, n);
        return;
    }

    g_autofree double *least = g_new(double, n);
    sort_by_start(cutting, outlines, n, n_cuts, least);
    for (size_t from = 0, to = 0; from < n; from = to) {
        double high = least[from];
        for (; to < n && least[to] <= high + cutting->gap; to++)
            high = max2(high, coordinate(outlines[to]->box.max, n_cuts));
        cut_at_gaps(cutting, outlines + from, to - from,
                    to - from == n && n_cuts > 0 ? MAX_CUTS : n_cuts + 1);
    }
}

static int compare_islands(const void *a, const void *b)
{
    const IslandContour *x = a, *y = b;
    if (x->island != y->island)
        return x->island < y->island ? -1 : 1;
    return (x->index > y->index) - (x->index < y->index);
}

GArray *_cpml_find_islands(const Operand operands[2], double gap, Progress *progress)
{
    GArray *outlines = g_array_new(FALSE, FALSE, sizeof(IslandContour));
    bool is_one = true;

    add_outlines(outlines, operands[0], 0, 0, progress);
    add_outlines(outlines, operands[1], 1, (guint)operands[0].n_pieces, progress);

    g_autofree IslandContour **all = g_new(IslandContour *, 2 * (size_t)outlines->len + 1);
    for (guint i = 0; i < outlines->len; i++)
        all[i] = &g_array_index(outlines, IslandContour, i);
    if (outlines->len > 0)
        cut_at_gaps(&(Cutting){gap, all + outlines->len, progress}, all, outlines->len, 0);
    for (guint i = 0; i < outlines->len; i++)
        is_one &= all[i]->island == 0;
    if (!is_one)
        g_array_sort(outlines, compare_islands);
    return outlines;
}
