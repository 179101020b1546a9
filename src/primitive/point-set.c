/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/point-set.h"

#include <string.h>

/* Comparing with up to this many points is quicker than allocating a table. */
#define FEW_POINTS 32

/* The side of a cell. At this size a point's neighbourhood mostly lies in one cell, and a cell
 * still has room for only a few hundred distinct points. */
#define CELL_MARGINS 16

/* With half of the slots empty, runs of full ones are short. */
#define SLOTS_PER_POINT 2

static Vec2 cell_of(const PointSet *set, Vec2 point)
{
    const double side = max2(CELL_MARGINS * set->margin, DBL_TRUE_MIN);
    /* Adding 0 gives both zeros the same bits. */
    return vec2(floor(point.x / side) + 0.0, floor(point.y / side) + 0.0);
}

/* Multiplying by 2^64 over the golden ratio spreads bits upwards, and folding brings them down. */
static guint64 stir(guint64 hash, double value)
{
    const guint64 golden = G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
    guint64 bits;
    memcpy(&bits, &value, sizeof bits);
    hash ^= bits;
    hash = (hash ^ (hash >> 32)) * golden;
    return hash ^ (hash >> 32);
}

static size_t first_slot(const PointSet *set, Vec2 cell)
{
    return (size_t)stir(stir(0, cell.x), cell.y) & (set->n_slots - 1);
}

static size_t next_slot(const PointSet *set, size_t slot)
{
    return (slot + 1) & (set->n_slots - 1);
}

static bool is_twin(const PointSet *set, size_t index, Vec2 point)
{
    return is_same_point(vec2_from_pair(&set->points[index]), point, set->margin);
}

static bool cell_has_twin(const PointSet *set, Vec2 cell, Vec2 point)
{
    for (size_t slot = first_slot(set, cell); set->slots[slot] != 0; slot = next_slot(set, slot))
        if (is_twin(set, set->slots[slot] - 1, point))
            return true;
    return false;
}

static bool table_has_twin(const PointSet *set, Vec2 point)
{
    const Box near = box_inflate(box_of(point, point), set->margin);
    const Vec2 low = cell_of(set, near.min), high = cell_of(set, near.max);
    if (cell_has_twin(set, low, point))
        return true;
    return !vec2_equal(low, high) &&
           (cell_has_twin(set, high, point) || cell_has_twin(set, vec2(low.x, high.y), point) ||
            cell_has_twin(set, vec2(high.x, low.y), point));
}

static bool has_twin(const PointSet *set, Vec2 point)
{
    if (set->slots != NULL)
        return table_has_twin(set, point);

    for (size_t i = 0; i < set->count; i++)
        if (is_twin(set, i, point))
            return true;
    return false;
}

static void enter(PointSet *set, size_t index)
{
    size_t slot = first_slot(set, cell_of(set, vec2_from_pair(&set->points[index])));
    while (set->slots[slot] != 0)
        slot = next_slot(set, slot);
    set->slots[slot] = index + 1;
}

static void grow_table(PointSet *set)
{
    g_free(set->slots);
    set->n_slots = (size_t)1 << g_bit_storage((gulong)(SLOTS_PER_POINT * set->count));
    set->slots = g_new0(size_t, set->n_slots);
    for (size_t i = 0; i < set->count; i++)
        enter(set, i);
}

void _cpml_point_set_add(PointSet *set, Vec2 point)
{
    if (point_set_is_full(set) || has_twin(set, point))
        return;

    set->points[set->count++] = pair_from_vec2(point);
    if (set->count <= FEW_POINTS)
        return;
    if (set->slots == NULL || SLOTS_PER_POINT * set->count > set->n_slots)
        grow_table(set);
    else
        enter(set, set->count - 1);
}
