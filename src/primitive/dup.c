/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Copies on the heap. Each is a single block, for g_free(). */

#include "primitive/dup.h"

#include "cpml/cpml-gobject.h"
#include "cpml/cpml-utils.h"
#include "primitive/vtable.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* A header and its point. */
#define MOVE_ITEMS 2

/* Blank items after the data of a segment. If its count was out of date, its last header may claim
 * points that were not copied, at most a curve's, and cpml_primitive_next() steps onto it. */
#define SPARE_ITEMS 3

typedef struct {
    CpmlSegment segment;
    cairo_path_data_t items[];
} SegmentBlock;

typedef struct {
    CpmlPrimitive primitive;
    CpmlSegment segment;
    cairo_path_data_t items[]; /* the origin, the segment's move, the primitive's data */
} PrimitiveBlock;

static void *allocate_block(size_t head_size, size_t n_items)
{
    return g_malloc0(head_size + n_items * sizeof(cairo_path_data_t));
}

/* Copies to *cursor and advances it. Returns the copy, or NULL for no items. */
static cairo_path_data_t *store_items(cairo_path_data_t **cursor, const cairo_path_data_t *items,
                                      size_t n_items)
{
    if (n_items == 0)
        return NULL;

    cairo_path_data_t *copy = memcpy(*cursor, items, n_items * sizeof(cairo_path_data_t));
    *cursor += n_items;
    return copy;
}

static size_t count_segment_items(const CpmlSegment *segment)
{
    return segment->data != NULL ? (size_t)MAX(segment->num_data, 0) : 0;
}

/* What a header claims, and no less than the other functions read for its type. */
static size_t count_data_items(const cairo_path_data_t *header)
{
    if (header == NULL)
        return 0;

    const PrimitiveVtable *vtable = vtable_of_type(header->header.type);
    const int n_needed = vtable != NULL ? vtable->n_items : 1;
    return (size_t)MAX(header->header.length, n_needed);
}

/* The items of the segment's first move. A close ends at its point whatever num_data says. */
static size_t count_move_items(const CpmlPrimitive *primitive)
{
    const CpmlSegment *segment = primitive->segment;
    if (segment == NULL || segment->data == NULL)
        return 0;

    const bool is_close = primitive->data != NULL && primitive->data->header.type == CPML_CLOSE;
    const int n_readable = MAX(segment->num_data, is_close ? MOVE_ITEMS : 0);
    if (n_readable <= MOVE_ITEMS)
        return (size_t)n_readable;
    return (size_t)CLAMP(segment->data->header.length, MOVE_ITEMS, n_readable);
}

/* A segment of the move alone, whose header claims just what was copied. */
static CpmlSegment store_move(cairo_path_data_t **cursor, const CpmlSegment *segment,
                              size_t n_items)
{
    cairo_path_data_t *move = store_items(cursor, segment->data, n_items);
    if (move != NULL)
        move->header.length = (int)n_items;
    return (CpmlSegment){NULL, move, (int)n_items};
}

/**
 * cpml_pair_dup:
 * @pair: (nullable): a pair
 *
 * Copies a pair to the heap.
 *
 * Returns: (transfer full) (nullable): a copy for g_free(), or %NULL if @pair is %NULL
 *
 * Since: 0.9.4
 */
CpmlPair *cpml_pair_dup(const CpmlPair *pair)
{
    return cpml_memdup(pair, sizeof(*pair));
}

/**
 * cpml_primitive_dup:
 * @primitive: (nullable): a primitive
 *
 * Copies the struct alone: the copy views the same segment and data.
 *
 * Returns: (transfer full) (nullable): a copy for g_free(), or %NULL if @primitive is %NULL
 *
 * Since: 0.9.4
 */
CpmlPrimitive *cpml_primitive_dup(const CpmlPrimitive *primitive)
{
    return cpml_memdup(primitive, sizeof(*primitive));
}

/**
 * cpml_primitive_deep_dup:
 * @primitive: (nullable): a primitive
 *
 * Makes a copy that shares nothing with the original. It has its own origin and data, extra items
 * included, and a segment with no path that holds just the first move, so that a close knows where
 * it ends. Members that are %NULL stay so.
 *
 * The header of @primitive alone says how much data there is. Its segment need not contain it, but
 * must still exist, or be %NULL.
 *
 * Returns: (transfer full) (nullable): one block for g_free(), or %NULL if @primitive is %NULL
 *
 * Since: 0.9.4
 */
CpmlPrimitive *cpml_primitive_deep_dup(const CpmlPrimitive *primitive)
{
    if (primitive == NULL)
        return NULL;

    const size_t n_move = count_move_items(primitive);
    const size_t n_org = primitive->org != NULL ? 1 : 0;
    const size_t n_data = count_data_items(primitive->data);

    PrimitiveBlock *block = allocate_block(sizeof(*block), n_move + n_org + n_data);
    cairo_path_data_t *cursor = block->items;
    block->primitive.org = store_items(&cursor, primitive->org, n_org);
    if (primitive->segment != NULL) {
        block->segment = store_move(&cursor, primitive->segment, n_move);
        block->primitive.segment = &block->segment;
    }
    /* The data comes right after the move, where cpml_primitive_reset() looks for a header. */
    block->primitive.data = store_items(&cursor, primitive->data, n_data);
    return &block->primitive;
}

/**
 * cpml_segment_dup:
 * @segment: (nullable): a segment
 *
 * Copies the struct alone: the copy views the same path and data.
 *
 * Returns: (transfer full) (nullable): a copy for g_free(), or %NULL if @segment is %NULL
 *
 * Since: 0.9.4
 */
CpmlSegment *cpml_segment_dup(const CpmlSegment *segment)
{
    return cpml_memdup(segment, sizeof(*segment));
}

/**
 * cpml_segment_deep_dup:
 * @segment: (nullable): a segment
 *
 * Makes a copy that has its own data, extra items included, and no path. If @segment has no data,
 * the copy has %NULL and 0 items.
 *
 * Returns: (transfer full) (nullable): one block for g_free(), or %NULL if @segment is %NULL
 *
 * Since: 0.9.4
 */
CpmlSegment *cpml_segment_deep_dup(const CpmlSegment *segment)
{
    if (segment == NULL)
        return NULL;

    const size_t n_items = count_segment_items(segment);
    SegmentBlock *block = allocate_block(sizeof(*block), n_items + SPARE_ITEMS);
    cairo_path_data_t *cursor = block->items;
    block->segment =
        (CpmlSegment){NULL, store_items(&cursor, segment->data, n_items), (int)n_items};
    return &block->segment;
}

/* As integers, because a view has no block around it to point into. */
static bool lies_at(const void *pointer, const void *block, size_t offset)
{
    return (uintptr_t)pointer == (uintptr_t)block + offset;
}

/* A view whose points merely lie next to it must not pass: its segment may be gone. */
static bool is_deep_primitive(const CpmlPrimitive *primitive)
{
    const size_t items = offsetof(PrimitiveBlock, items);
    const bool starts_items =
        lies_at(primitive->org, primitive, items) || lies_at(primitive->data, primitive, items);
    if (primitive->segment == NULL)
        return starts_items;
    return lies_at(primitive->segment, primitive, offsetof(PrimitiveBlock, segment)) &&
           (starts_items || primitive->org == NULL);
}

CpmlPrimitive *_cpml_primitive_dup_alike(const CpmlPrimitive *primitive)
{
    return is_deep_primitive(primitive) ? cpml_primitive_deep_dup(primitive)
                                        : cpml_primitive_dup(primitive);
}

CpmlSegment *_cpml_segment_dup_alike(const CpmlSegment *segment)
{
    const bool is_deep =
        segment->path == NULL && lies_at(segment->data, segment, offsetof(SegmentBlock, items));
    return is_deep ? cpml_segment_deep_dup(segment) : cpml_segment_dup(segment);
}
