/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-segment
 * @title: CpmlSegment
 * @short_description: One subpath of a cairo path, viewed in place
 *
 * A segment is a move and the primitives that follow it, up to the next move or to a close. It
 * points into the path's own data: changing the segment changes the path, which must outlive it.
 *
 * |[<!-- language="C" -->
 * CpmlSegment segment;
 *
 * if (cpml_segment_from_cairo(&segment, path)) {
 *     do
 *         g_print("%g\n", cpml_segment_get_length(&segment));
 *     while (cpml_segment_next(&segment));
 * }
 * ]|
 *
 * A header may be longer than its type needs. The extra items are the caller's: every function
 * skips and preserves them.
 *
 * A segment may also be filled in by hand, with no path. If its data is malformed, functions that
 * read it stop at the first bad header, and cpml_segment_transform() and cpml_segment_reverse()
 * leave it untouched. A header that reaches past `num_data` is a bad one, so after making the last
 * primitive longer in place, update `num_data`.
 */

#include "cpml/cpml-segment.h"

#include "primitive/segment-walk.h"
#include "primitive/vtable.h"

#include <string.h>

static bool is_move_at(const cairo_path_t *path, int index)
{
    return index < path->num_data && path->data[index].header.type == CPML_MOVE;
}

/* The index of the first move from `index` on that no other move follows directly, or -1. */
static int find_start(const cairo_path_t *path, int index)
{
    while (index < path->num_data) {
        const int length = path->data[index].header.length;
        if (length < 1 || length > path->num_data - index)
            return -1;

        if (is_move_at(path, index)) {
            if (!header_is_valid(path->data, index, path->num_data))
                return -1;
            if (!is_move_at(path, index + length))
                return index;
        }
        index += length;
    }
    return -1;
}

/* The index just past the primitives that begin at `index`, or -1 if one is malformed. */
static int find_end(const cairo_path_t *path, int index)
{
    while (index < path->num_data && !is_move_at(path, index)) {
        if (!header_is_valid(path->data, index, path->num_data))
            return -1;

        const cairo_path_data_t *header = &path->data[index];
        index += header->header.length;
        if (header->header.type == CPML_CLOSE)
            break;
    }
    return index;
}

/* The index of the first header at or after `end`, going by the headers from `index` on. It is past
 * `end` where a primitive has grown in place since the segment was found. */
static int find_header_after(const cairo_path_t *path, int index, int end)
{
    while (index < end && header_is_valid(path->data, index, path->num_data))
        index += path->data[index].header.length;
    return MAX(index, end);
}

/* Writes the first segment from `index` on, if there is one. */
static bool find_segment(cairo_path_t *path, int index, CpmlSegment *segment)
{
    if (path == NULL || path->status != CAIRO_STATUS_SUCCESS || path->data == NULL)
        return false;

    const int start = find_start(path, index);
    if (start < 0)
        return false;

    const int first_primitive = start + path->data[start].header.length;
    const int end = find_end(path, first_primitive);
    if (end <= first_primitive)
        return false;

    *segment = (CpmlSegment){path, &path->data[start], end - start};
    return true;
}

/**
 * cpml_segment_from_cairo:
 * @segment: the destination
 * @path: the path to view
 *
 * Finds the first segment of a path. Whatever precedes the first move is skipped, and so are all
 * but the last of a run of moves. The segment ends before a move or after a close; a move and a
 * close alone make one.
 *
 * There is none if @path has a bad status, no data or only moves, or if the segment has an unknown
 * type, a header that is too short, or data past the end of @path.
 *
 * Returns: (type gboolean): 1 on success; 0, with @segment untouched, if there is none
 *
 * Since: 0.9.4
 */
int cpml_segment_from_cairo(CpmlSegment *segment, cairo_path_t *path)
{
    g_return_val_if_fail(segment != NULL, 0);
    g_return_val_if_fail(path != NULL, 0);

    return find_segment(path, 0, segment);
}

/**
 * cpml_segment_next:
 * @segment: a segment
 *
 * Goes to the next segment of the path, by the rules of cpml_segment_from_cairo(). So primitives
 * that follow a close with no move between are skipped.
 *
 * Returns: (type gboolean): 1 on success; 0, with @segment untouched, if there is none or if
 *   @segment has no path
 *
 * Since: 0.9.4
 */
int cpml_segment_next(CpmlSegment *segment)
{
    g_return_val_if_fail(segment != NULL, 0);

    cairo_path_t *path = segment->path;
    if (path == NULL || path->data == NULL ||
        !item_is_among(segment->data, path->data, path->num_data))
        return 0;

    const int start = (int)(segment->data - path->data);
    if (segment->num_data < 0 || segment->num_data >= path->num_data - start)
        return 0;
    return find_segment(path, find_header_after(path, start, start + segment->num_data), segment);
}

/**
 * cpml_segment_reset:
 * @segment: a segment
 *
 * Goes back to the first segment of the path. If there is no path, or it no longer has a segment,
 * nothing happens.
 *
 * Since: 0.9.4
 */
void cpml_segment_reset(CpmlSegment *segment)
{
    g_return_if_fail(segment != NULL);

    find_segment(segment->path, 0, segment);
}

/**
 * cpml_segment_copy:
 * @segment: the destination
 * @src: the source
 *
 * Copies the struct, so that both view the same data.
 *
 * Since: 0.9.4
 */
void cpml_segment_copy(CpmlSegment *segment, const CpmlSegment *src)
{
    g_return_if_fail(segment != NULL);
    g_return_if_fail(src != NULL);

    *segment = *src;
}

/**
 * cpml_segment_copy_data:
 * @segment: the segment whose data is overwritten
 * @src: the source, which may overlap it
 *
 * Copies every item, headers included. With cpml_segment_deep_dup(), this undoes a change made in
 * place.
 *
 * Returns: (type gboolean): 1 on success; 0, with nothing touched, if the numbers of items differ
 *
 * Since: 0.9.4
 */
int cpml_segment_copy_data(CpmlSegment *segment, const CpmlSegment *src)
{
    g_return_val_if_fail(segment != NULL, 0);
    g_return_val_if_fail(src != NULL, 0);

    if (segment->num_data != src->num_data || src->num_data < 0)
        return 0;
    if (src->num_data == 0)
        return 1;
    g_return_val_if_fail(segment->data != NULL, 0);
    g_return_val_if_fail(src->data != NULL, 0);

    memmove(segment->data, src->data, (size_t)src->num_data * sizeof(cairo_path_data_t));
    return 1;
}

/**
 * cpml_segment_to_cairo:
 * @segment: a segment
 * @cr: the context to draw on
 *
 * Appends the segment to the current path of @cr as one subpath, closed if the segment is. Arcs
 * become curves.
 *
 * Since: 0.9.4
 */
void cpml_segment_to_cairo(const CpmlSegment *segment, cairo_t *cr)
{
    g_return_if_fail(segment != NULL);
    g_return_if_fail(cr != NULL);

    SegmentWalk walk = walk_start(segment);
    while (walk_next_header(&walk)) {
        if (walk.end == NULL)
            continue;
        if (!walk_is_drawing(&walk))
            cairo_move_to(cr, walk.end->point.x, walk.end->point.y);
        else if (walk.primitive.data->header.type == CPML_CLOSE)
            cairo_close_path(cr);
        else
            _cpml_primitive_append(&walk.primitive, cr);
    }
}

/**
 * cpml_segment_dump:
 * @segment: a segment
 *
 * Prints each primitive to the standard output with cpml_primitive_dump(), the first one with its
 * origin.
 *
 * Since: 0.9.4
 */
void cpml_segment_dump(const CpmlSegment *segment)
{
    g_return_if_fail(segment != NULL);

    SegmentWalk walk = walk_start(segment);
    bool after_move = true;
    while (walk_next_header(&walk)) {
        if (walk_is_drawing(&walk))
            cpml_primitive_dump(&walk.primitive, after_move);
        after_move = !walk_is_drawing(&walk);
    }
}
