/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/islands.h"

/* Cutting across y and x in turn finds columns, lines and letters. A spiral of shapes could go on
 * yielding one at a time, for a sort each. */
#define MAX_CUTS 4

static void add_outlines(GArray *outlines, Operand operand, int side)
{
    Outline outline = {{operand.pieces, 0}, side, outlines->len, 0, box_empty()};

    for (size_t i = 0; i < operand.n_pieces; i++) {
        const Piece *piece = &operand.pieces[i];
        outline.pieces.n_pieces++;
        outline.box = box_union(outline.box, piece_rough_box(piece));
        if (vec2_equal(piece_end(piece), piece_start(outline.pieces.pieces))) {
            g_array_append_val(outlines, outline);
            outline = (Outline){{piece + 1, 0}, side, outlines->len, 0, box_empty()};
        }
    }
}

static int compare_tops(const void *a, const void *b)
{
    const double first = ((const Outline *)a)->box.min.y, second = ((const Outline *)b)->box.min.y;
    return (first > second) - (first < second);
}

static void name_island(Outline *outlines, size_t n)
{
    guint least = G_MAXUINT;
    for (size_t i = 0; i < n; i++)
        least = MIN(least, outlines[i].index);
    for (size_t i = 0; i < n; i++)
        outlines[i].island = least;
}

/* Cuts at every gap in y. The boxes are then transposed, so that the next cut is in x. */
static void cut_at_gaps(Outline *outlines, size_t n, double gap, int n_cuts)
{
    if (n == 1 || n_cuts == MAX_CUTS) {
        name_island(outlines, n);
        return;
    }

    qsort(outlines, n, sizeof *outlines, compare_tops);
    for (size_t from = 0, to = 0; from < n; from = to) {
        double bottom = outlines[from].box.max.y;
        for (; to < n && outlines[to].box.min.y <= bottom + gap; to++) {
            const Box box = outlines[to].box;
            bottom = max2(bottom, box.max.y);
            outlines[to].box = (Box){{box.min.y, box.min.x}, {box.max.y, box.max.x}};
        }
        cut_at_gaps(outlines + from, to - from, gap, n_cuts + 1);
    }
}

static int compare_islands(const void *a, const void *b)
{
    const Outline *x = a, *y = b;
    if (x->island != y->island)
        return x->island < y->island ? -1 : 1;
    return (x->index > y->index) - (x->index < y->index);
}

GArray *_cpml_find_islands(const Operand operands[2], double gap)
{
    GArray *outlines = g_array_new(FALSE, FALSE, sizeof(Outline));

    add_outlines(outlines, operands[0], 0);
    add_outlines(outlines, operands[1], 1);
    if (outlines->len > 0)
        cut_at_gaps(&g_array_index(outlines, Outline, 0), outlines->len, gap, 0);
    g_array_sort(outlines, compare_islands);
    return outlines;
}
