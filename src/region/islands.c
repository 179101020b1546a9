/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/islands.h"

/* Cutting across y and x in turn finds columns, lines and letters. A spiral of shapes could go on
 * yielding one at a time, for a sort each. */
#define MAX_CUTS 4

static void add_outlines(GArray *outlines, Operand operand, int side, guint first, Progress *progress)
{
    Outline outline = {{operand.pieces, 0}, side, first, 0, box_empty()};

    for (size_t i = 0; i < operand.n_pieces; i++) {
        const Piece *piece = &operand.pieces[i];
        progress_tick(progress);
        outline.pieces.n_pieces++;
        outline.box = box_union(outline.box, piece_rough_box(piece));
        if (vec2_equal(piece_end(piece), piece_start(outline.pieces.pieces))) {
            g_array_append_val(outlines, outline);
            outline = (Outline){{piece + 1, 0}, side, first + (guint)i + 1, 0, box_empty()};
        }
    }
}

/* An outline's extent along the axis at hand. Sorting these moves less memory. */
typedef struct {
    double low;
    Outline *outline;
} Span;

typedef struct {
    double gap;
    Progress *progress;
} Cutting;

static int compare_spans(const void *a, const void *b)
{
    const double first = ((const Span *)a)->low, second = ((const Span *)b)->low;
    return (first > second) - (first < second);
}

static void name_island(const Span *spans, size_t n)
{
    guint least = G_MAXUINT;
    for (size_t i = 0; i < n; i++)
        least = MIN(least, spans[i].outline->index);
    for (size_t i = 0; i < n; i++)
        spans[i].outline->island = least;
}

static inline double coordinate(Vec2 point, int n_cuts)
{
    return n_cuts % 2 == 0 ? point.y : point.x;
}

/* Cuts at every gap in y, and the parts at every gap in x. A part that a later cut leaves whole has
 * no gap either way. */
static void cut_at_gaps(const Cutting *cutting, Span *spans, size_t n, int n_cuts)
{
    if (n == 1 || n_cuts == MAX_CUTS) {
        name_island(spans, n);
        return;
    }

    for (size_t i = 0; i < n; i++)
        spans[i].low = coordinate(spans[i].outline->box.min, n_cuts);
    qsort(spans, n, sizeof *spans, compare_spans);
    for (size_t from = 0, to = 0; from < n; from = to) {
        double high = spans[from].low;
        for (; to < n && spans[to].low <= high + cutting->gap; to++) {
            high = max2(high, coordinate(spans[to].outline->box.max, n_cuts));
            progress_tick(cutting->progress);
        }
        cut_at_gaps(cutting, spans + from, to - from, to - from == n && n_cuts > 0 ? MAX_CUTS : n_cuts + 1);
    }
}

static int compare_islands(const void *a, const void *b)
{
    const Outline *x = a, *y = b;
    if (x->island != y->island)
        return x->island < y->island ? -1 : 1;
    return (x->index > y->index) - (x->index < y->index);
}

GArray *_cpml_find_islands(const Operand operands[2], double gap, Progress *progress)
{
    GArray *outlines = g_array_new(FALSE, FALSE, sizeof(Outline));
    bool is_one = true;

    add_outlines(outlines, operands[0], 0, 0, progress);
    add_outlines(outlines, operands[1], 1, (guint)operands[0].n_pieces, progress);

    g_autofree Span *spans = g_new(Span, outlines->len + 1);
    for (guint i = 0; i < outlines->len; i++)
        spans[i].outline = &g_array_index(outlines, Outline, i);
    if (outlines->len > 0)
        cut_at_gaps(&(Cutting){gap, progress}, spans, outlines->len, 0);
    for (guint i = 0; i < outlines->len; i++)
        is_one &= spans[i].outline->island == 0;
    if (!is_one)
        g_array_sort(outlines, compare_islands);
    return outlines;
}
