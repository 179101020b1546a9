/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Segments and primitives that own their data: a garbage collector cannot know what a view needs. */

#include "cpml/cpml-bindings.h"

#include "cpml/cpml-gobject.h"
#include "primitive/segment-walk.h"

/* Two cubics cross at most 3 × 3 times, and no two primitives do so more often. */
#define MAX_CROSSINGS 9

static void *finish_list(GPtrArray *list)
{
    g_ptr_array_add(list, NULL);
    return g_ptr_array_free(list, FALSE);
}

typedef size_t (*FindFunc)(const void *first, const void *second, size_t n_dest, CpmlPair *dest);

/* The classic calls stop when the array is full, so only room to spare shows that all were found. */
static CpmlPair *find_all(FindFunc find, const void *first, const void *second, size_t *n_found)
{
    for (size_t room = MAX_CROSSINGS + 1;; room *= 4) {
        g_autofree CpmlPair *found = g_new(CpmlPair, room);
        *n_found = find(first, second, room, found);
        if (*n_found < room)
            return g_memdup2(found, *n_found * sizeof(*found));
    }
}

/**
 * cpml_path_dup_segments:
 * @path: a path
 *
 * Makes a cpml_segment_deep_dup() of each segment that cpml_segment_from_cairo() and
 * cpml_segment_next() find.
 *
 * Returns: (array zero-terminated=1) (transfer full): the segments, and then %NULL; free each, and
 *   the array, with g_free()
 *
 * Since: 1.0
 */
CpmlSegment **cpml_path_dup_segments(const cairo_path_t *path)
{
    g_return_val_if_fail(path != NULL, NULL);

    GPtrArray *list = g_ptr_array_new();
    cairo_path_t viewed = *path;
    CpmlSegment segment;
    for (int more = cpml_segment_from_cairo(&segment, &viewed); more;
         more = cpml_segment_next(&segment))
        g_ptr_array_add(list, cpml_segment_deep_dup(&segment));
    return finish_list(list);
}

/**
 * cpml_segment_dup_primitives:
 * @segment: a segment
 *
 * Makes a cpml_primitive_deep_dup() of each primitive, the close too.
 *
 * Returns: (array zero-terminated=1) (transfer full): the primitives, and then %NULL; free each,
 *   and the array, with g_free()
 *
 * Since: 1.0
 */
CpmlPrimitive **cpml_segment_dup_primitives(const CpmlSegment *segment)
{
    g_return_val_if_fail(segment != NULL, NULL);

    GPtrArray *list = g_ptr_array_new();
    SegmentWalk walk = walk_start(segment);
    while (walk_next_primitive(&walk))
        g_ptr_array_add(list, cpml_primitive_deep_dup(&walk.primitive));
    return finish_list(list);
}

static size_t find_between_segments(const void *first, const void *second, size_t n_dest,
                                    CpmlPair *dest)
{
    return cpml_segment_put_intersections(first, second, n_dest, dest);
}

/**
 * cpml_segment_dup_intersections: (rename-to cpml_segment_put_intersections)
 * @segment: a segment
 * @segment2: the segment that it may meet
 * @n_found: (out): the length of the result
 *
 * As cpml_segment_put_intersections(), with no limit on their number.
 *
 * Returns: (array length=n_found) (transfer container): the points, for g_free(); %NULL if there
 *   are none
 *
 * Since: 1.0
 */
CpmlPair *cpml_segment_dup_intersections(const CpmlSegment *segment, const CpmlSegment *segment2,
                                         size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    return find_all(find_between_segments, segment, segment2, n_found);
}

static size_t find_between_primitives(const void *first, const void *second, size_t n_dest,
                                      CpmlPair *dest)
{
    return cpml_primitive_put_intersections(first, second, n_dest, dest);
}

/**
 * cpml_primitive_dup_intersections: (rename-to cpml_primitive_put_intersections)
 * @primitive: a primitive
 * @primitive2: the primitive that it may meet
 * @n_found: (out): the length of the result
 *
 * As cpml_primitive_put_intersections(), with no limit on their number.
 *
 * Returns: (array length=n_found) (transfer container): the points, for g_free(); %NULL if there
 *   are none
 *
 * Since: 1.0
 */
CpmlPair *cpml_primitive_dup_intersections(const CpmlPrimitive *primitive,
                                           const CpmlPrimitive *primitive2, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    return find_all(find_between_primitives, primitive, primitive2, n_found);
}

static size_t find_with_segment(const void *first, const void *second, size_t n_dest,
                                CpmlPair *dest)
{
    return cpml_primitive_put_intersections_with_segment(first, second, n_dest, dest);
}

/**
 * cpml_primitive_dup_intersections_with_segment: (rename-to cpml_primitive_put_intersections_with_segment)
 * @primitive: a primitive
 * @segment: the segment that it may meet
 * @n_found: (out): the length of the result
 *
 * As cpml_primitive_put_intersections_with_segment(), with no limit on their number.
 *
 * Returns: (array length=n_found) (transfer container): the points, for g_free(); %NULL if there
 *   are none
 *
 * Since: 1.0
 */
CpmlPair *cpml_primitive_dup_intersections_with_segment(const CpmlPrimitive *primitive,
                                                        const CpmlSegment *segment, size_t *n_found)
{
    g_return_val_if_fail(n_found != NULL, NULL);

    return find_all(find_with_segment, primitive, segment, n_found);
}
