/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every call of libcpml-1 that reports its progress, in one form. */

#ifndef CPML_TESTS_API_WATCHED_PATH_CALLS_H
#define CPML_TESTS_API_WATCHED_PATH_CALLS_H

#include "cpml/cpml.h"

#include <math.h>
#include <stdbool.h>

typedef cairo_path_t Path;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Path, cpml_path_destroy)

typedef struct {
    Path *(*run)(const Path *path, const CpmlOptions *options, GError **error);
    bool is_one_step; /* such as a search, which cannot tell how far it has come */
} WatchedCall;

#define STEPPED(run)                                                                               \
    {                                                                                              \
        run, false                                                                                 \
    }
#define ONE_STEP(run)                                                                              \
    {                                                                                              \
        run, true                                                                                  \
    }

/* Corners, smooth joints, a cusp, arcs, collinear lines, a dot and shapes that crowd each other. */
static const char mixed_shapes[] =
    "M0,0 H10 H20 L30,5 C40,5 40,20 30,20 S10,30 5,20 A8,8 0 0 1 0,10 Z M1,1 h1 v1 h-1 z "
    "M50,0 C70,20 50,20 70,0 A9,4 30 0 1 80,9 M3,40 h0 M0,50 C10,40 20,40 30,50 S50,60 60,50 Z "
    "M0,70 l4,2 4,1.6 4,1.2 4,.8 4,.4 4,0 4,-.4 4,-.8 4,-1.2 4,-1.6 4,-2 4,-2.4 4,-2.8 v20";

static Path *parse(const char *data)
{
    g_autoptr(CpmlOptions) options = cpml_options_new();
    cpml_options_set_keep_arcs(options, TRUE);
    return cpml_path_from_svg(data, options, NULL);
}

static Path *from_svg(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_from_svg(mixed_shapes, options, error);
}

static Path *transform(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_transform(path, &(cairo_matrix_t){.xx = 2, .yy = 1}, options, error);
}

static Path *offset(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_offset(path, 2, options, error);
}

static Path *solid_stroke(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlOptions) solid = cpml_options_copy(options);
    cpml_options_set_dash(solid, NULL, 0, 0);
    return cpml_path_stroke(path, solid, error);
}

static Path *fillet(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_fillet(path, 9, options, error);
}

static Path *chamfer(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_chamfer(path, 9, options, error);
}

static void wave(const CpmlPair *point, CpmlPair *image, G_GNUC_UNUSED gpointer data)
{
    *image = (CpmlPair){point->x, point->y + fabs(sin(point->x / 9))};
}

static Path *warp(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_warp(path, wave, NULL, options, error);
}

static Path *bend(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) guide = parse("M0,0 H9 C49,40 9,40 49,0 L60,9");
    return cpml_path_bend(path, guide, options, error);
}

static Path *clip(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) region = parse("M5,-5 L70,10 L20,80 Z");
    return cpml_path_clip(path, region, CPML_CLIP_SIDE_INSIDE, options, error);
}

static Path *combine(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) star = parse("M0,0 L80,30 L0,60 L50,-10 L50,70 Z");
    return cpml_path_combine(path, star, CPML_PATH_OP_XOR, options, error);
}

static Path *grow(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_grow(path, 2, options, error);
}

/* Its edges are short for the distance, and so its side is tangled. */
static Path *grow_saw(cairo_line_join_t join, const CpmlOptions *options, GError **error)
{
    g_autoptr(GString) data = g_string_new("M0,0");
    g_autoptr(CpmlOptions) pen = cpml_options_copy(options);
    for (int i = 0; i < 50; i++)
        g_string_append(data, "l1,2 1,-2");
    g_string_append(data, "v-9 H0");

    g_autoptr(Path) saw = parse(data->str);
    cpml_options_set_line_join(pen, join);
    return cpml_path_grow(saw, 5, pen, error);
}

static Path *grow_round(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    return grow_saw(CAIRO_LINE_JOIN_ROUND, options, error);
}

static Path *grow_bevel(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    return grow_saw(CAIRO_LINE_JOIN_BEVEL, options, error);
}

static Path *slice(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    return cpml_measure_slice(measure, 1, cpml_measure_get_length(measure) - 1, options, error);
}

static Path *find_joints(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autofree CpmlJoint *joints = NULL;
    size_t n_joints = 0;
    return cpml_path_find_joints(path, &joints, &n_joints, options, error) ? parse("M0,0 H1")
                                                                           : NULL;
}

static Path *stroke_variable(const Path *path, const CpmlOptions *options, GError **error)
{
    const CpmlPair widths[] = {{0, 1}, {0.3, 4}, {1, 0}};
    g_autoptr(CpmlOptions) solid = cpml_options_copy(options);
    cpml_options_set_dash(solid, NULL, 0, 0);
    return cpml_path_stroke_variable(path, widths, G_N_ELEMENTS(widths), solid, error);
}

static Path *offset_trimmed(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_offset_trimmed(path, 2, options, error);
}

static Path *join(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_join(path, 12, options, error);
}

static Path *hatch(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_hatch(path, 3, 1, options, error);
}

static Path *hatch_concentric(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_hatch_concentric(path, 4, options, error);
}

static Path *stamp(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) shape = parse("M0,0 A2,2 0 0 1 4,0 Z");
    return cpml_path_stamp(shape, path, 20, options, error);
}

static Path *stamp_at(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_stamp_at(path, path, 20, options, error);
}

static Path *interpolate(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) other = parse("M0,0 L80,30 Q40,90 0,60 Z M5,5 C9,0 20,9 30,5");
    return cpml_path_interpolate(path, other, 0.4, options, error);
}

static Path *dogbone(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_dogbone(path, 1, options, error);
}

static Path *pocket(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_dogbone_pocket(path, 1, options, error);
}

static Path *get_distance(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) other = parse("M90,0 C120,30 70,60 90,90 L60,99 A50,50 0 0 1 0,99");
    g_autoptr(CpmlBuilder) builder = cpml_builder_new();
    CpmlPair ends[2];

    if (cpml_path_get_distance(path, other, &ends[0], &ends[1], options, error) < 0)
        return NULL;
    cpml_builder_polyline(builder, ends, G_N_ELEMENTS(ends), FALSE);
    return cpml_builder_to_path(builder, NULL, error);
}

static Path *crop(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlMeasure) measure = cpml_measure_new(path, NULL);
    return cpml_measure_crop(measure, &(CpmlExtents){TRUE, {0, 0}, {40, 60}}, options, error);
}

static Path *sort(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_sort(path, CPML_SORT_HOLES_FIRST, options, error);
}

static Path *sort_groups(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_sort_groups(path, (const guint[]){0, 1, 0, 1, 0, 1}, 6, CPML_SORT_DEFAULT,
                                 options, NULL, NULL, error);
}

static Path *from_svg_lenient(G_GNUC_UNUSED const Path *path, const CpmlOptions *options,
                              GError **error)
{
    return cpml_path_from_svg_lenient("M0,0 H9 A5,3 0 0 1 0,0 V9 Lx", options, error);
}

static Path *join_groups(const Path *path, const CpmlOptions *options, GError **error)
{
    const guint groups[] = {0, 1, 0, 1, 0, 1};
    return cpml_path_join_groups(path, 12, groups, G_N_ELEMENTS(groups),
                                 CPML_JOIN_SHARED_EDGES | CPML_JOIN_LOOPS_ACROSS_GROUPS, options,
                                 NULL, NULL, error);
}

static Path *unite(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) star = parse("M0,0 L80,30 L0,60 L50,-10 L50,70 Z");
    const Path *const paths[] = {path, star, path, star, star, path};
    return cpml_path_unite(paths, G_N_ELEMENTS(paths), options, error);
}

/* Takes the paths, which are NULL after an error. */
static Path *last_of(Path **paths)
{
    Path *last =
        paths != NULL ? cpml_path_copy(paths[g_strv_length((char **)paths) - 1], NULL, NULL) : NULL;

    cpml_path_destroy_all(paths);
    return last;
}

static Path *split_faces(const Path *path, const CpmlOptions *options, GError **error)
{
    return last_of(cpml_path_split_faces(path, options, NULL, error));
}

static Path *find_faces(const Path *path, const CpmlOptions *options, GError **error)
{
    return last_of(cpml_path_find_faces(path, 2, options, NULL, error));
}

static Path *face_around(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_find_face_around(path, &(CpmlPair){15, 10}, 2, options, error);
}

static Path *divide(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) lines = parse("M5,-5 L70,10 L20,80");
    return last_of(cpml_path_divide(path, lines, options, NULL, error));
}

static Path *sweep(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) nib = parse("M0,0 Q4,0 3,2 L1,1 Z");
    return cpml_path_sweep(path, nib, options, error);
}

static Path *clip_ranges(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(Path) region = parse("M5,-5 L70,10 L20,80 Z");
    size_t n = 0;
    g_autofree CpmlRange *ranges =
        cpml_path_clip_ranges(path, region, CPML_CLIP_SIDE_INSIDE, options, &n, error);

    return ranges != NULL ? parse("M0,0 H1") : NULL;
}

static Path *offset_variable(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_offset_variable(path, (const CpmlPair[]){{0, -1}, {1, 3}}, 2, options, error);
}

static Path *fit_points(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    CpmlPair points[200];

    for (int i = 0; i < 200; i++)
        points[i] = (CpmlPair){i, 20 * fabs(sin(i / 9.0))};
    return cpml_path_fit_points(points, 200, 1, options, error);
}

#define AT_LOCATION(name, call)                                                                    \
    static Path *name(const Path *path, const CpmlOptions *options, GError **error)                \
    {                                                                                              \
        return call(path, &(CpmlLocation){0, 3, 0.3}, options, error);                             \
    }

AT_LOCATION(insert_node, cpml_path_insert_node)
AT_LOCATION(remove_node, cpml_path_remove_node)
AT_LOCATION(break_at, cpml_path_break_at)

static Path *drag(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_drag(path, &(CpmlLocation){0, 3, 0.3}, &(CpmlPair){45, 9}, options, error);
}

static Path *smooth_joint(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_smooth_joint(path, &(CpmlLocation){0, 3, 0}, CPML_CONTINUITY_G1, options,
                                  error);
}

static Path *warp_patch(const Path *path, const CpmlOptions *options, GError **error)
{
    const CpmlPair points[] = {{0, 0}, {90, 9}, {9, 70}, {60, 90}};
    g_autoptr(CpmlPatch) patch = cpml_patch_new(points, G_N_ELEMENTS(points), 2, NULL);
    return cpml_path_warp_patch(path, patch, NULL, options, error);
}

static gboolean shear(double x, double y, double *image_x, double *image_y,
                      G_GNUC_UNUSED gpointer data)
{
    *image_x = x + y * y / 99;
    *image_y = y;
    return TRUE;
}

static Path *warp_xy(const Path *path, const CpmlOptions *options, GError **error)
{
    return cpml_path_warp_xy(path, shear, NULL, options, error);
}

static Path *pack_quadratics(const Path *path, const CpmlOptions *options, GError **error)
{
    g_autofree char *commands = NULL;
    g_autoptr(GBytes) points = cpml_path_pack_quadratics(path, options, &commands, error);
    return points != NULL ? parse("M0,0 H1") : NULL;
}

#define PATH_CALLS                                                                                 \
    STEPPED(cpml_path_copy), STEPPED(cpml_path_reverse), STEPPED(cpml_path_flatten),               \
        STEPPED(cpml_path_dash), STEPPED(cpml_path_stroke), STEPPED(cpml_path_simplify),           \
        STEPPED(cpml_path_to_arcs), STEPPED(cpml_path_fit_arcs),                                   \
        STEPPED(cpml_path_remove_overlaps), STEPPED(cpml_path_hull),                               \
        STEPPED(cpml_path_stroke_region), STEPPED(from_svg), STEPPED(transform), STEPPED(offset),  \
        STEPPED(solid_stroke), STEPPED(fillet), STEPPED(chamfer), STEPPED(warp),                   \
        STEPPED(warp_patch), STEPPED(warp_xy), STEPPED(bend), STEPPED(clip), STEPPED(combine),     \
        STEPPED(unite), STEPPED(split_faces), STEPPED(grow), STEPPED(grow_round),                  \
        STEPPED(grow_bevel), STEPPED(slice), STEPPED(find_joints), STEPPED(smooth_joint),          \
        STEPPED(stroke_variable), STEPPED(offset_trimmed), STEPPED(join), STEPPED(join_groups),    \
        STEPPED(hatch), STEPPED(hatch_concentric), STEPPED(stamp), STEPPED(interpolate),           \
        STEPPED(dogbone), STEPPED(pocket), STEPPED(cpml_path_tidy),                                \
        STEPPED(cpml_path_simplify_lines), STEPPED(pack_quadratics), ONE_STEP(stamp_at),           \
        ONE_STEP(get_distance), ONE_STEP(crop), STEPPED(find_faces), ONE_STEP(face_around),        \
        STEPPED(divide), STEPPED(sweep), STEPPED(clip_ranges), STEPPED(offset_variable),           \
        STEPPED(fit_points), ONE_STEP(insert_node), ONE_STEP(remove_node), ONE_STEP(break_at),     \
        ONE_STEP(drag), STEPPED(sort), STEPPED(sort_groups), STEPPED(from_svg_lenient)

#endif
