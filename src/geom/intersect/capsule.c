/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "geom/intersect/capsule.h"

#include "geom/intersect/index-tree.h"

static inline double line_distance(const Line *line, Vec2 point)
{
    return vec2_distance(vec2_lerp(line->from, line->to, line_closest_time(line, point)), point);
}

static bool straddles(Line line, Line other)
{
    const Vec2 axis = vec2_unit(vec2_sub(other.to, other.from));
    return opposite_signs(vec2_cross(axis, vec2_sub(line.from, other.from)),
                          vec2_cross(axis, vec2_sub(line.to, other.from)));
}

double _cpml_capsule_gap(const Capsule *a, const Capsule *b)
{
    if (straddles(a->axis, b->axis) && straddles(b->axis, a->axis))
        return 0;
    return min2(min2(line_distance(&a->axis, b->axis.from), line_distance(&a->axis, b->axis.to)),
                min2(line_distance(&b->axis, a->axis.from), line_distance(&b->axis, a->axis.to))) -
           a->radius - b->radius;
}

static inline Vec2 farthest_end(const Capsule *parts, size_t n, Vec2 from)
{
    Vec2 farthest = from;
    double most = 0;

    for (size_t i = 0; i < 2 * n; i++) {
        const Vec2 end = i % 2 == 0 ? parts[i / 2].axis.from : parts[i / 2].axis.to;
        const double distance = vec2_sum_abs(vec2_sub(end, from));

        farthest = distance > most ? end : farthest;
        most = max2(most, distance);
    }
    return farthest;
}

/* Its axis joins two of their ends that are about as far apart as any. */
static Capsule capsule_around_all(const Capsule *parts, size_t n)
{
    const Vec2 end = farthest_end(parts, n, parts->axis.from);
    Capsule all = {{farthest_end(parts, n, end), end}, 0};

    for (const Capsule *part = parts; part < parts + n; part++)
        all.radius = max2(all.radius, part->radius + max2(line_distance(&all.axis, part->axis.from),
                                                          line_distance(&all.axis, part->axis.to)));
    return all;
}

Capsule *_cpml_index_capsules(const PieceIndex *index)
{
    Capsule *capsules = g_new0(Capsule, index->tree.n_nodes + 1);

    /* Backwards, since a node stands before its children. */
    for (size_t at = index->tree.n_nodes; at-- > 0 && progress_tick(index->progress);) {
        const BoxNode *node = &index->tree.nodes[at];
        Capsule parts[BOX_RUN];

        if (!box_node_is_leaf(node)) {
            parts[0] = capsules[at + 1];
            parts[1] = capsules[node->link];
        }
        for (size_t i = 0; i < node->n_items; i++)
            parts[i] = capsule_around(&index->pieces[index_item(index, node->link + i)]);
        capsules[at] = capsule_around_all(parts, box_node_is_leaf(node) ? node->n_items : 2);
    }
    return capsules;
}
