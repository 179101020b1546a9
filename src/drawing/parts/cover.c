/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Uniting each new region with all the others would take quadratic time, and so would meeting each
 * of a dense heap by itself. So regions are united like the digits of a counter: when there are
 * BASE of one rank they become one of the next. Each is then united log n times, and a shape meets
 * at most BASE of each rank. */

#include "drawing/parts/cover.h"

/* Uniting costs far more than passing over a box, which favours few ranks. */
#define BASE 16

typedef struct {
    Path *path;
    Outline outline;
    guint rank;
} Sheet;

struct Cover {
    GArray *sheets; /* by falling rank */
    const CpmlOptions *options;
};

static void clear_sheet(gpointer data)
{
    Sheet *sheet = data;

    outline_clear(&sheet->outline);
    cpml_path_destroy(sheet->path);
}

Cover *cover_new(const CpmlOptions *options)
{
    Cover *cover = g_new(Cover, 1);

    *cover = (Cover){g_array_new(FALSE, FALSE, sizeof(Sheet)), options};
    g_array_set_clear_func(cover->sheets, clear_sheet);
    return cover;
}

void cover_free(Cover *cover)
{
    if (cover != NULL)
        g_array_unref(cover->sheets);
    g_free(cover);
}

static Sheet *sheet_at(const Cover *cover, guint i)
{
    return &g_array_index(cover->sheets, Sheet, i);
}

bool cover_add(Cover *cover, const Path *region, GError **error)
{
    Path *path = cpml_path_copy(region, cover->options, error);

    for (guint rank = 0; path != NULL; rank++) {
        const Sheet sheet = {path, outline_of_region(path), rank};
        const guint n = g_array_append_val(cover->sheets, sheet)->len;
        const Path *paths[BASE];

        if (n < BASE || sheet_at(cover, n - BASE)->rank != rank)
            return true;
        for (guint i = 0; i < BASE; i++)
            paths[i] = sheet_at(cover, n - BASE + i)->path;
        path = cpml_path_unite(paths, BASE, cover->options, error);
        g_array_set_size(cover->sheets, n - BASE);
    }
    return false;
}

Path *cover_take_from(const Cover *cover, const Path *path, bool is_line, GError **error)
{
    g_autoptr(GArray) near = items_new();
    Path *rest = cpml_path_copy(path, cover->options, error);
    Box box = box_of_path(path);

    for (guint i = 0; rest != NULL && rest->num_data > 0 && i < cover->sheets->len; i++) {
        outline_add_near(&sheet_at(cover, i)->outline, box, g_array_set_size(near, 0));
        if (near->len == 0)
            continue;

        g_autoptr(Path) before = rest;

        rest = is_line ? clip_near(before, near, CPML_CLIP_SIDE_OUTSIDE, cover->options, error)
                       : combine_near(before, near, CPML_PATH_OP_DIFFERENCE, cover->options, error);
        if (rest != NULL)
            box = box_of_path(rest);
    }
    return rest;
}
