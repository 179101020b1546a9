/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Every call of libcpml-drawing-1 that reports its progress. Each gives its result as one path. */

#ifndef CPML_TESTS_API_WATCHED_DRAWING_CALLS_H
#define CPML_TESTS_API_WATCHED_DRAWING_CALLS_H

#include "api/watched-path-calls.h"
#include "drawing/drawings.h"

#include <glib/gstdio.h>
#include <pango/pangocairo.h>

/* Fills that overlap, dashes under a clip, nested cut lines, and loose ends of which
 * one runs over its start and one borrows an edge. */
static const char document[] =
    "<svg xmlns='http://www.w3.org/2000/svg' width='100mm' height='60mm' viewBox='0 0 100 60'>"
    "<clipPath id='c'><circle cx='70' cy='20' r='9'/><rect x='60' width='9' "
    "height='40'/></clipPath>"
    "<circle cx='80' cy='40' r='9'/><circle cx='85' cy='45' r='9'/>"
    "<g clip-path='url(#c)' stroke='blue' stroke-dasharray='5 1'>"
    "<rect x='55' y='15' width='30' height='9' fill='teal'/><path d='M55,9H90'/></g>"
    "<ellipse cx='82' cy='42' rx='3' ry='2' fill='white'/>" CUT(
        PLATE HOLE "<circle cx='40' cy='20' r='3'/><path d='M5,45H30'/><path d='M30,55V45'/>"
                   "<path d='M5,45Q0,55 30,55'/><path d='M35,45h9v9h-9v-9h3'/><path "
                   "d='M10,15H2V25H10'/>") "</svg>";

static CpmlDrawing *read_document(const CpmlOptions *options, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(document, strlen(document));
    return cpml_drawing_from_bytes(bytes, options, error);
}

static Path *path_of(const CpmlDrawing *drawing)
{
    return drawing != NULL ? cpml_drawing_to_path(drawing, NULL, NULL) : NULL;
}

/* A call that has failed has changed nothing. */
static Path *outcome(const CpmlDrawing *drawing, gboolean is_done)
{
    if (is_done)
        return path_of(drawing);

    g_autoptr(CpmlDrawing) fresh = read_document(NULL, NULL);
    g_autofree char *before = cpml_drawing_to_svg(fresh, -1, NULL);
    g_autofree char *after = cpml_drawing_to_svg(drawing, -1, NULL);

    ck_assert_str_eq(after, before);
    ck_assert_uint_eq(cpml_drawing_get_n_warnings(drawing), cpml_drawing_get_n_warnings(fresh));
    return NULL;
}

/* Defines a watched call by an expression in `drawing`, `other`, `options` and `error`. */
#define ON_DRAWING(name, result)                                                                   \
    static Path *name(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)  \
    {                                                                                              \
        g_autoptr(CpmlDrawing) drawing = read_document(NULL, NULL);                                \
        G_GNUC_UNUSED g_autoptr(CpmlDrawing) other =                                               \
            drawing_of("<circle cx='50' cy='30' r='28'/>" HOLE);                                   \
        return result;                                                                             \
    }
#define EDIT(name, call) ON_DRAWING(name, outcome(drawing, call))

static Path *take_bytes(GBytes *bytes)
{
    g_autoptr(GBytes) taken = bytes;
    return taken != NULL ? parse("M0,0 H1") : NULL;
}

static const cairo_matrix_t stretch = {.xx = 2, .yy = 1};

EDIT(edit_transform, cpml_drawing_transform(drawing, &stretch, options, error))
EDIT(edit_join, cpml_drawing_join(drawing, 0.1, options, error))
EDIT(edit_kerf, cpml_drawing_kerf(drawing, 0.2, -1, NULL, NULL, FALSE, options, NULL, error))
EDIT(edit_kerf_with, cpml_drawing_kerf_with(drawing, 0.3, NULL, options, NULL, error))
EDIT(edit_dogbone, cpml_drawing_dogbone(drawing, 1, FALSE, options, error))
EDIT(edit_hatch, cpml_drawing_hatch(drawing, 3, 1, options, error))
EDIT(edit_hatch_rings, cpml_drawing_hatch_concentric(drawing, 3, options, error))
EDIT(edit_sort, cpml_drawing_sort(drawing, CPML_SORT_HOLES_FIRST, options, error))
EDIT(edit_occlude, cpml_drawing_occlude(drawing, options, error))
EDIT(edit_weld, cpml_drawing_remove_overlaps(drawing, CPML_WELD_BY_COLOR, options, error))
EDIT(edit_grow, cpml_drawing_grow(drawing, 1, CPML_WELD_BY_COLOR, options, error))
EDIT(edit_grow_all, cpml_drawing_grow(drawing, 1, CPML_WELD_ALL, options, error))
EDIT(edit_unite,
     cpml_drawing_combine(drawing, other, CPML_PATH_OP_UNION, CPML_WELD_BY_COLOR, options, error))
EDIT(edit_subtract, cpml_drawing_combine(drawing, other, CPML_PATH_OP_DIFFERENCE,
                                         CPML_WELD_BY_COLOR, options, error))
EDIT(edit_xor,
     cpml_drawing_combine(drawing, other, CPML_PATH_OP_XOR, CPML_WELD_ALL, options, error))
EDIT(edit_clip, cpml_drawing_clip(drawing, other, CPML_CLIP_SIDE_INSIDE, options, error))
EDIT(edit_divide, cpml_drawing_divide(drawing, cpml_drawing_peek_path(other, 0), options, error))
EDIT(edit_stroke, cpml_drawing_stroke(drawing, CPML_STROKE_REMOVE_OVERLAPS, options, error))
ON_DRAWING(to_path, cpml_drawing_to_path(drawing, options, error))
ON_DRAWING(to_region, cpml_drawing_to_region(drawing, options, error))
ON_DRAWING(to_dxf, take_bytes(cpml_drawing_to_dxf(drawing, options, error)))
ON_DRAWING(dup_path, cpml_drawing_dup_path(drawing, 0, options, error))

static Path *from_bytes(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlDrawing) drawing = read_document(options, error);
    return path_of(drawing);
}

static Path *from_dxf(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    g_autoptr(CpmlDrawing) svg = read_document(NULL, NULL);
    g_autoptr(GBytes) bytes = cpml_drawing_to_dxf(svg, NULL, NULL);
    g_autoptr(CpmlDrawing) drawing = cpml_drawing_from_bytes(bytes, options, error);

    return path_of(drawing);
}

static Path *from_file(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)
{
    g_autofree char *name = NULL;

    g_close(g_file_open_tmp(NULL, &name, NULL), NULL);
    ck_assert(g_file_set_contents_full(name, document, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));

    g_autoptr(CpmlDrawing) drawing = cpml_drawing_from_file(name, options, error);
    g_unlink(name);
    return path_of(drawing);
}

/* Older versions of Pango have no automatic cleanup for their own types. */
static GObject *new_layout(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    PangoLayout *layout = pango_layout_new(context);

    g_object_unref(context);
    pango_layout_set_text(layout, "Progress", -1);
    return G_OBJECT(layout);
}

#define ON_LAYOUT(name, result)                                                                    \
    static Path *name(G_GNUC_UNUSED const Path *path, const CpmlOptions *options, GError **error)  \
    {                                                                                              \
        g_autoptr(GObject) owner = new_layout();                                                   \
        PangoLayout *layout = PANGO_LAYOUT(owner);                                                 \
        G_GNUC_UNUSED g_autoptr(Path) guide = parse("M0,0 C50,40 100,-40 150,0");                  \
        return result;                                                                             \
    }

ON_LAYOUT(text_plain, cpml_layout_to_path(layout, options, error))
ON_LAYOUT(text_bent, cpml_layout_bend(layout, guide, 0, PANGO_ALIGN_LEFT, options, error))
ON_LAYOUT(text_stamped, cpml_layout_stamp(layout, guide, 0, PANGO_ALIGN_LEFT, options, error))
ON_LAYOUT(text_shown, cpml_layout_to_path_full(layout, CPML_LAYOUT_AS_SHOWN, options, error))
ON_LAYOUT(upright_bent, cpml_layout_bend_full(layout, guide, 0, PANGO_ALIGN_LEFT,
                                              CPML_LAYOUT_UPRIGHT, options, error))
ON_LAYOUT(upright_stamped, cpml_layout_stamp_full(layout, guide, 0, PANGO_ALIGN_LEFT,
                                                  CPML_LAYOUT_UPRIGHT, options, error))

#define DRAWING_CALLS                                                                              \
    STEPPED(from_bytes), STEPPED(from_file), STEPPED(edit_transform), STEPPED(edit_join),          \
        STEPPED(edit_kerf), STEPPED(edit_kerf_with), STEPPED(edit_occlude), STEPPED(edit_weld),    \
        STEPPED(edit_grow), STEPPED(edit_grow_all), STEPPED(edit_unite), STEPPED(edit_subtract),   \
        STEPPED(edit_xor), STEPPED(edit_clip), STEPPED(edit_stroke), STEPPED(to_path),             \
        STEPPED(to_region), STEPPED(to_dxf), ONE_STEP(dup_path), STEPPED(text_plain),              \
        STEPPED(text_bent), STEPPED(text_stamped), STEPPED(edit_divide), STEPPED(text_shown),      \
        STEPPED(upright_bent), STEPPED(upright_stamped), STEPPED(edit_dogbone),                    \
        STEPPED(edit_hatch), STEPPED(edit_hatch_rings), STEPPED(edit_sort), STEPPED(from_dxf)

#endif
