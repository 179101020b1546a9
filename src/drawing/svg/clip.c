/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/svg/clip.h"
#include "drawing/indexed-path.h"

#include <math.h>

struct Clip {
    Path *path;
    IndexedPath region; /* so that a shape meets only what is near it */
    gsize is_measured;
    bool is_box;
    double finest; /* the least tolerance possible */
};

/* One cut, in which the fill rule is that of the shape: a clean clip fills alike by both. */
typedef struct {
    CpmlOptions *options;
    bool is_fill;
    size_t *work;
} Clipping;

static void clear_clip(gpointer data)
{
    Clip *clip = data;

    indexed_path_clear(&clip->region);
    cpml_path_destroy(clip->path);
}

Clip *clip_ref(Clip *clip)
{
    return g_rc_box_acquire(clip);
}

void clip_unref(Clip *clip)
{
    g_rc_box_release_full(clip, clear_clip);
}

/* A clean region does so if each of its sides runs along a side of the box, from corner to corner. */
static bool fills_box(const Path *path, Box box)
{
    int n_sides = 0;

    for (CpmlPrimitiveIter side = {0}; cpml_path_next_primitive(path, &side, NULL);) {
        const CpmlPair end = side.end;

        if (side.type == CPML_CURVE || side.type == CPML_ARC ||
            (end.x > box.min.x && end.x < box.max.x) || (end.y > box.min.y && end.y < box.max.y) ||
            (end.x != side.start.x && end.y != side.start.y))
            return false;
        n_sides++;
    }
    return n_sides > 0;
}

static Path *unite_fills(const Call *call, const Drawing *fills, double tolerance, GError **error)
{
    g_autoptr(GPtrArray) regions =
        g_ptr_array_new_with_free_func((GDestroyNotify)cpml_path_destroy);
    g_autoptr(CpmlOptions) options = exact_options(call, tolerance);

    for (guint i = 0; i < fills->len; i++) {
        const Element *element = drawing_at(fills, i);

        cpml_options_set_fill_rule(options, element->finish.fill_rule);

        Path *region = cpml_path_remove_overlaps(element->path, options, error);

        if (region == NULL || fills->len == 1)
            return region;
        g_ptr_array_add(regions, region);
    }
    return cpml_path_unite((const Path *const *)regions->pdata, regions->len, options, error);
}

Clip *clip_new(const Call *call, const Drawing *fills, double tolerance, GError **error)
{
    Path *region = unite_fills(call, fills, tolerance, error);

    if (region == NULL)
        return NULL;

    Clip *clip = g_rc_box_new0(Clip);

    clip->path = region;
    clip->region = indexed_path_of(region);
    clip->is_box = fills_box(region, clip->region.box);
    cpml_path_get_tolerance(region, 0, NULL, &clip->finest, NULL);
    return clip;
}

static Path *part_of(const Path *path, const Path *region, CpmlClipSide side, const Clipping *cut,
                     GError **error)
{
    *cut->work += (size_t)path->num_data + (size_t)region->num_data;
    return cut_by_region(path, !cut->is_fill, region, side, cut->options, error);
}

static bool holds_box(const Clips *clips, Box box)
{
    const Box room = clips->clip->region.box;
    const Vec2 margin = vec2_scale(box_size(room), clips->overhang);

    return (clips->clip->is_box || clips->overhang > 0) && !box_is_empty(room) &&
           box_holds((Box){vec2_sub(room.min, margin), vec2_add(room.max, margin)}, box);
}

bool clips_may_show(const Clips *clips, Box box)
{
    while (clips != NULL && box_overlaps(clips->clip->region.box, box))
        clips = clips->outer;
    return clips == NULL;
}

/* Copies of a drawing share its clips, and most of those cut nothing. */
static Path *crop_clip(Clip *clip, Box box, GError **error)
{
    if (g_once_init_enter(&clip->is_measured)) {
        measure_of(&clip->region);
        g_once_init_leave(&clip->is_measured, 1);
    }
    return crop_to_box(&clip->region, box, error);
}

/* Sets `rest` only if the clip takes something. */
static bool cut_once(Clip *clip, const Path *path, Box box, const Clipping *cut, Path **rest,
                     GError **error)
{
    const Box reach = box_inflate(box, cpml_options_get_tolerance(cut->options));

    if (!box_overlaps(clip->region.box, reach)) {
        *rest = cpml_path_from_svg("", NULL, error);
        return *rest != NULL;
    }

    g_autoptr(Path) near = crop_clip(clip, reach, error);
    g_autoptr(Path) lost =
        near != NULL ? part_of(path, near, CPML_CLIP_SIDE_OUTSIDE, cut, error) : NULL;

    if (lost == NULL || lost->num_data == 0)
        return lost != NULL;
    *rest = part_of(path, near, CPML_CLIP_SIDE_INSIDE, cut, error);
    return *rest != NULL;
}

static double tolerance_for(const Path *path, const Clip *clip, double wanted)
{
    return fmax(share_of_tolerance(path, 0, wanted, 1), FINEST_HEADROOM * clip->finest);
}

static bool cut_by_all(const Clips *clips, const Path *path, double tolerance, const Clipping *cut,
                       Path **remains, GError **error)
{
    for (Box box = box_of_path(path); clips != NULL && !box_is_empty(box); clips = clips->outer) {
        Path *rest = NULL;

        if (holds_box(clips, box))
            continue;
        cpml_options_set_tolerance(cut->options, tolerance_for(path, clips->clip, tolerance));
        if (!cut_once(clips->clip, path, box, cut, &rest, error))
            return false;
        if (rest == NULL)
            continue;
        cpml_path_destroy(*remains);
        path = *remains = rest;
        box = box_of_path(path);
    }
    return true;
}

bool clips_cut(const Call *call, const Element *element, double tolerance, Remains *remains,
               size_t *work, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(call, 0);
    const Finish *finish = &element->finish;

    cpml_options_set_fill_rule(options, finish->fill_rule);
    return (finish->stroke == NULL ||
            cut_by_all(element->clips, element->path, tolerance, &(Clipping){options, false, work},
                       &remains->line, error)) &&
           (finish->fill == NULL ||
            cut_by_all(element->clips, element->path, tolerance, &(Clipping){options, true, work},
                       &remains->fill, error));
}

void remains_clear(Remains *remains)
{
    g_clear_pointer(&remains->line, cpml_path_destroy);
    g_clear_pointer(&remains->fill, cpml_path_destroy);
}
