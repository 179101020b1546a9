/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Uniting each group of parts that weld. */

#include "drawing/parts/weld-groups.h"

static int by_group_and_depth(gconstpointer first, gconstpointer second, gpointer welder)
{
    const Member *a = *(Member *const *)first, *b = *(Member *const *)second;

    if (leader_of(welder, a) != leader_of(welder, b))
        return leader_of(welder, a) < leader_of(welder, b) ? -1 : 1;
    return (a->ring.depth > b->ring.depth) - (a->ring.depth < b->ring.depth);
}

/* The clean regions of a level wind once round what they cover, so with the holes reversed the sum
 * of all levels is what is left, provided that the regions of each level are united first. */
static Path *merge_group(Member *const *group, guint n, const CpmlOptions *options, GError **error)
{
    if (n == 1)
        return path_clone(group[0]->part->path);

    g_autoptr(CpmlBuilder) levels = cpml_builder_new();

    for (guint i = 0; i < n;) {
        const Ring *first = &group[i]->ring;
        g_autoptr(GPtrArray) paths = g_ptr_array_new();

        for (; i < n && group[i]->ring.depth == first->depth; i++)
            if (group[i]->ring.twin == NULL)
                g_ptr_array_add(paths, group[i]->part->path);

        g_autoptr(Path) level = cpml_path_unite((void *)paths->pdata, paths->len, options, error);

        if (level == NULL || (i == n && first == &group[0]->ring))
            return g_steal_pointer(&level);

        g_autoptr(Path) turned =
            (ring_is_hole(first) ? cpml_path_reverse : cpml_path_copy)(level, options, error);

        if (turned == NULL)
            return NULL;
        cpml_builder_append_path(levels, turned);
    }

    g_autoptr(Path) sum = cpml_builder_to_path(levels, options, error);

    return sum != NULL ? cpml_path_remove_overlaps(sum, options, error) : NULL;
}

static Parts *merge_groups(Welder *welder, GError **error)
{
    g_autoptr(Parts) parts = parts_new();
    g_autoptr(GPtrArray) order = g_ptr_array_new();
    const ProgressStage stage = progress_stage(welder->call->progress);

    for (guint i = 0; i < welder->n; i++)
        g_ptr_array_add(order, &welder->members[i]);
    g_ptr_array_sort_with_data(order, by_group_and_depth, welder);
    for (guint i = 0, n = 0; i < order->len; i += n) {
        Member *const *group = (Member **)order->pdata + i;
        const Member *leader = leader_of(welder, group[0]);

        n = 1;
        while (i + n < order->len && leader_of(welder, group[n]) == leader)
            n++;

        /* A plate has the name of its outline, though its holes are often drawn first. */
        const Part *model = (leader->ring.depth > group[0]->ring.depth ? group[0] : leader)->part;

        progress_enter_items(welder->call->progress, stage, i, n, welder->n);
        if (!call_goes_on(welder->call, error) ||
            !parts_add(parts, model, merge_group(group, n, welder->options, error))) {
            element_blame(model->element, error);
            return NULL;
        }
    }
    return g_steal_pointer(&parts);
}

Parts *weld_parts(const Call *call, const Parts *parts, Welding *welding, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(call, step_tolerance(call));
    g_autofree Member *members = g_new(Member, parts->len);
    g_autofree size_t *groups = union_find_new(parts->len);
    Welder welder = {call, options, members, parts->len, groups, .welding = welding};
    const ProgressStage whole = progress_stage(call->progress);
    Parts *welded = NULL;

    for (guint i = 0; i < parts->len; i++) {
        members[i] = member_of(part_at(parts, i));
        progress_tick(call->progress);
    }
    if (form_groups(welder, whole, error)) {
        progress_enter(call->progress, whole, GROUPS_FORMED, 1);
        welded = merge_groups(&welder, error);
    }
    for (guint i = 0; i < parts->len; i++)
        indexed_path_clear(&members[i].ring.region);
    return welded;
}
