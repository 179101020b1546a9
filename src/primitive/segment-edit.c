/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Transforming and reversing a segment in place. */

#include "cpml/cpml-segment.h"
#include "primitive/segment-walk.h"

/* Whether valid headers cover all the data. */
static bool is_well_formed(const CpmlSegment *segment)
{
    SegmentWalk walk = walk_start(segment);
    while (walk_next_header(&walk)) {
        if (walk.next == segment->num_data)
            return true;
    }
    return false;
}

/**
 * cpml_segment_transform:
 * @segment: the segment to change
 * @matrix: the transformation
 *
 * Transforms every point, in place. An arc remains the circular arc through its three points,
 * which is its true image only if @matrix keeps circles round.
 *
 * Since: 0.9.4
 */
void cpml_segment_transform(CpmlSegment *segment, const cairo_matrix_t *matrix)
{
    g_return_if_fail(segment != NULL);
    g_return_if_fail(matrix != NULL);

    if (!is_well_formed(segment))
        return;

    SegmentWalk walk = walk_start(segment);
    while (walk_next_header(&walk)) {
        cairo_path_data_t *header = walk.primitive.data;
        const int n_points = header_n_points(header);
        for (int i = 1; i <= n_points; i++)
            cairo_matrix_transform_point(matrix, &header[i].point.x, &header[i].point.y);
    }
}

static void swap_items(cairo_path_data_t *a, cairo_path_data_t *b)
{
    const cairo_path_data_t held = *a;
    *a = *b;
    *b = held;
}

static void reverse_items(cairo_path_data_t *items, int n_items)
{
    for (int i = 0; i < n_items / 2; i++)
        swap_items(&items[i], &items[n_items - 1 - i]);
}

/* Makes a primitive run backwards, exchanging its origin with its end point. */
static void turn_round(cairo_path_data_t *header, cairo_path_data_t *origin)
{
    const int n_points = header_n_points(header);
    reverse_items(&header[1], n_points - 1);
    swap_items(&header[n_points], origin);
}

/**
 * cpml_segment_reverse:
 * @segment: the segment to change
 *
 * Makes the segment run the other way, in place. The move goes to the last point; a final close
 * stays last, and the move then goes to the last point before it. Extra items stay with their
 * header.
 *
 * A full circle takes its place in the new order but keeps its direction: a single %CPML_ARC
 * can only describe one of increasing angle. Where that matters, use two half circles.
 *
 * Since: 0.9.4
 */
void cpml_segment_reverse(CpmlSegment *segment)
{
    g_return_if_fail(segment != NULL);

    if (!is_well_formed(segment) || header_n_points(segment->data) != 1)
        return;

    /* The move's point carries each end point on to the next primitive, and keeps the last one.
     * Reversing the items of each primitive, then all of them together, reverses the order of the
     * primitives alone, with no scratch memory. */
    cairo_path_data_t *data = segment->data;
    const int first = data->header.length;
    int index = first;
    while (index < segment->num_data && data[index].header.type != CPML_CLOSE) {
        const int length = data[index].header.length;
        turn_round(&data[index], &data[1]);
        reverse_items(&data[index], length);
        index += length;
    }
    reverse_items(&data[first], index - first);
}
