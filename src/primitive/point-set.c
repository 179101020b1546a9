/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/point-set.h"

/* Comparing with up to this many points is quicker than allocating a table. */
#define FEW_POINTS 32

static bool is_new(PointSet *set, Vec2 point)
{
    if (set->count < FEW_POINTS) {
        for (size_t i = 0; i < set->count; i++)
            if (is_same_point(vec2_from_pair(&set->points[i]), point, set->margin))
                return false;
        return true;
    }
    if (set->hash.n == 0) {
        _cpml_point_hash_set_radius(&set->hash, set->margin, 2 * FEW_POINTS);
        for (size_t i = 0; i < set->count; i++)
            _cpml_point_hash_add(&set->hash, vec2_from_pair(&set->points[i]));
    }
    return _cpml_point_hash_add(&set->hash, point) == set->count;
}

void _cpml_point_set_add(PointSet *set, Vec2 point)
{
    if (!point_set_is_full(set) && is_new(set, point))
        set->points[set->count++] = pair_from_vec2(point);
}
