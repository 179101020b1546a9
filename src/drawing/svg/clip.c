/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Cutting a shape costs as much as the whole of the clip. So a complex clip is cropped to ever
 * smaller cells, as they are needed, and a shape meets only the crop of the least cell that holds
 * it. Cells are two steps of their grid wide, so that every shape below one step lies in one. */

#include "drawing/svg/clip.h"

#include <math.h>

/* Path data of a few dozen pieces, which cost little more than the call that cuts with them. */
#define SIMPLE_ENOUGH 128

/* The least step is then a thousandth of the clip, or far above its tolerance. */
#define MAX_LEVEL 10

/* In steps, round each cell: it keeps the cuts of a crop clear of the shapes and of finer crops. */
#define CELL_MARGIN 0.125

/* Times the finest tolerance of either path, so that it will do for the two together. */
#define TOLERANCE_HEADROOM 4

typedef struct Crop Crop;
struct Crop {
    Path *path;
    Crop *quarters[4];
};

struct Clip {
    Crop whole;
    CpmlExtents box;
    bool is_box;
    double finest, tolerance; /* the least possible, and that of each crop */
};

/* One cut, in which the fill rule is that of the shape: a clean clip fills alike by both. */
typedef struct {
    CpmlOptions *options;
    bool is_fill;
    size_t *work;
} Cut;

static void clear_crop(Crop *crop)
{
    cpml_path_destroy(crop->path);
    for (size_t i = 0; i < G_N_ELEMENTS(crop->quarters); i++) {
        if (crop->quarters[i] != NULL)
            clear_crop(crop->quarters[i]);
        g_free(crop->quarters[i]);
    }
}

static void clear_clip(gpointer clip)
{
    clear_crop(&((Clip *)clip)->whole);
}

Clip *clip_ref(Clip *clip)
{
    return g_rc_box_acquire(clip);
}

void clip_unref(Clip *clip)
{
    g_rc_box_release_full(clip, clear_clip);
}

/* A clean region with only upright and level sides, which all end on corners of its box. */
static bool fills_box(const Path *path, const CpmlExtents *box)
{
    const CpmlPair far = {box->org.x + box->size.x, box->org.y + box->size.y};
    int n_corners = 0;
    unsigned corners = 0;

    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_type_t type = path->data[i].header.type;

        if (type == CAIRO_PATH_CLOSE_PATH)
            break;

        const double x = path->data[i + 1].point.x, y = path->data[i + 1].point.y;

        if ((type != CAIRO_PATH_LINE_TO && i > 0) || (x != box->org.x && x < far.x) ||
            (y != box->org.y && y < far.y))
            return false;
        corners |= 1U << ((x != box->org.x) + 2 * (y != box->org.y));
        n_corners++;
    }

    /* Two items for each corner, and a close that a move may follow. */
    return corners == 0xf && path->num_data <= 2 * n_corners + 3;
}

static Path *unite_fills(const Drawing *fills, double tolerance, GError **error)
{
    g_autoptr(GPtrArray) regions =
        g_ptr_array_new_with_free_func((GDestroyNotify)cpml_path_destroy);
    g_autoptr(CpmlOptions) options = exact_options(tolerance);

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

Clip *clip_new(const Drawing *fills, double tolerance, GError **error)
{
    Path *region = unite_fills(fills, tolerance, error);

    if (region == NULL)
        return NULL;

    Clip *clip = g_rc_box_new0(Clip);

    clip->whole.path = region;
    cpml_path_put_extents(region, &clip->box, NULL);

    const double automatic = cpml_path_get_tolerance(region, 0, NULL, &clip->finest, NULL);

    clip->tolerance = fmax((tolerance > 0 ? tolerance : automatic) / MAX_LEVEL,
                           TOLERANCE_HEADROOM * clip->finest);
    clip->is_box = fills_box(region, &clip->box);
    return clip;
}

static Crop *new_crop(const Crop *outer, CpmlPair corner, double step, double tolerance,
                      GError **error)
{
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    g_autoptr(CpmlOptions) options = exact_options(tolerance);
    const double margin = CELL_MARGIN * step, side = 2 * (step + margin);

    cpml_builder_rectangle(builder, corner.x - margin, corner.y - margin, side, side);

    g_autoptr(Path) cell = cpml_builder_to_path(builder, NULL, error);
    const Crop crop = {.path = cell == NULL
                                   ? NULL
                                   : cpml_path_combine(outer->path, cell, CPML_PATH_OP_INTERSECTION,
                                                       options, error)};

    return crop.path != NULL ? g_memdup2(&crop, sizeof crop) : NULL;
}

/* The clip as far as it matters within a box that meets the clip's. */
static const Path *crop_to(Clip *clip, const CpmlExtents *box, const Cut *cut, GError **error)
{
    const CpmlPair start = {fmax(box->org.x, clip->box.org.x), fmax(box->org.y, clip->box.org.y)};
    double step = fmax(clip->box.size.x, clip->box.size.y);
    CpmlPair corner = clip->box.org;
    Crop *crop = &clip->whole;

    for (int level = 0; level < MAX_LEVEL && crop->path->num_data > SIMPLE_ENOUGH; level++) {
        step /= 2;
        if (fmax(box->size.x, box->size.y) > step)
            break;

        const bool is_right = start.x >= corner.x + step, is_low = start.y >= corner.y + step;
        Crop **quarter = &crop->quarters[is_right + 2 * is_low];

        corner.x += is_right ? step : 0;
        corner.y += is_low ? step : 0;
        if (*quarter == NULL) {
            *cut->work += (size_t)crop->path->num_data;
            *quarter = new_crop(crop, corner, step, clip->tolerance, error);
        }
        if (*quarter == NULL)
            return NULL;
        crop = *quarter;
    }
    return crop->path;
}

static Path *part_of(const Path *path, const Path *region, bool is_inside, const Cut *cut,
                     GError **error)
{
    *cut->work += (size_t)path->num_data + (size_t)region->num_data;
    if (cut->is_fill)
        return cpml_path_combine(path, region,
                                 is_inside ? CPML_PATH_OP_INTERSECTION : CPML_PATH_OP_DIFFERENCE,
                                 cut->options, error);
    return cpml_path_clip(path, region, is_inside ? CPML_CLIP_SIDE_INSIDE : CPML_CLIP_SIDE_OUTSIDE,
                          cut->options, error);
}

static bool holds_box(const Clips *clips, const CpmlExtents *box)
{
    CpmlExtents room = clips->clip->box;

    room.org.x -= clips->overhang * room.size.x;
    room.org.y -= clips->overhang * room.size.y;
    room.size.x *= 1 + 2 * clips->overhang;
    room.size.y *= 1 + 2 * clips->overhang;
    return (clips->clip->is_box || clips->overhang > 0) && cpml_extents_is_inside(&room, box);
}

static bool are_apart(const CpmlExtents *a, const CpmlExtents *b, double gap)
{
    return !a->is_defined || a->org.x > b->org.x + b->size.x + gap ||
           b->org.x > a->org.x + a->size.x + gap || a->org.y > b->org.y + b->size.y + gap ||
           b->org.y > a->org.y + a->size.y + gap;
}

/* Sets `rest` only if the clip takes something. */
static bool cut_once(Clip *clip, const Path *path, const CpmlExtents *box, const Cut *cut,
                     Path **rest, GError **error)
{
    if (are_apart(&clip->box, box, cpml_options_get_tolerance(cut->options))) {
        *rest = cpml_path_from_svg("", NULL, error);
        return *rest != NULL;
    }

    const Path *region = crop_to(clip, box, cut, error);
    g_autoptr(Path) lost = region != NULL ? part_of(path, region, false, cut, error) : NULL;

    if (lost == NULL || lost->num_data == 0)
        return lost != NULL;
    *rest = part_of(path, region, true, cut, error);
    return *rest != NULL;
}

static double tolerance_for(const Path *path, const Clip *clip, double wanted)
{
    double finest = 0;
    const double automatic = cpml_path_get_tolerance(path, 0, NULL, &finest, NULL);

    return fmax(wanted > 0 ? wanted : automatic, TOLERANCE_HEADROOM * fmax(finest, clip->finest));
}

static bool cut_by_all(const Clips *clips, const Path *path, double tolerance, const Cut *cut,
                       Path **remains, GError **error)
{
    CpmlExtents box = {0};

    cpml_path_put_extents(path, &box, NULL);
    for (; clips != NULL && box.is_defined; clips = clips->outer) {
        Path *rest = NULL;

        if (holds_box(clips, &box))
            continue;
        cpml_options_set_tolerance(cut->options, tolerance_for(path, clips->clip, tolerance));
        if (!cut_once(clips->clip, path, &box, cut, &rest, error))
            return false;
        if (rest == NULL)
            continue;
        cpml_path_destroy(*remains);
        path = *remains = rest;
        box.is_defined = FALSE;
        cpml_path_put_extents(path, &box, NULL);
    }
    return true;
}

bool clips_cut(const Clips *clips, const Element *element, double tolerance, Remains *remains,
               size_t *work, GError **error)
{
    g_autoptr(CpmlOptions) options = exact_options(0);
    const Finish *finish = &element->finish;

    cpml_options_set_fill_rule(options, finish->fill_rule);
    return (finish->stroke == NULL ||
            cut_by_all(clips, element->path, tolerance, &(Cut){options, false, work},
                       &remains->line, error)) &&
           (finish->fill == NULL || cut_by_all(clips, element->path, tolerance,
                                               &(Cut){options, true, work}, &remains->fill, error));
}

void remains_clear(Remains *remains)
{
    g_clear_pointer(&remains->line, cpml_path_destroy);
    g_clear_pointer(&remains->fill, cpml_path_destroy);
}
