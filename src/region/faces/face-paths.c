/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "region/faces/face-paths.h"

#include "cpml/cpml-path.h"
#include "region/faces/nesting.h"
#include "region/faces/rings.h"

#include <stdlib.h>

/* A vertex that touches a piece is within the weld radius of it: so many roundings of the region,
 * or this part of the tolerance if that is less. What does not touch is much farther away. */
#define TOUCH_ROUNDINGS 4
#define TOUCH_SHARE (1.0 / 16)

/* Of the progress; the rest is for writing. */
#define NESTING_SHARE 0.3

typedef struct {
    const Shape *region;
    double reach;
    Writer writer; /* an empty one, for each face to copy */
    Progress *progress;
    size_t *next;           /* for each contour: the next hole of its face, or NO_CONTOUR */
    size_t n_done, n_items; /* the contours and the items written so far */
} Splitter;

static void list_holes(const size_t *outlines, size_t n, size_t *next)
{
    for (size_t i = 0; i < n; i++)
        next[i] = NO_CONTOUR;
    for (size_t i = n; i-- > 0;) {
        if (outlines[i] != i && outlines[i] != NO_CONTOUR) {
            next[i] = next[outlines[i]];
            next[outlines[i]] = i;
        }
    }
}

/* Between two touches that rounding made of one there is a ring with no inside. */
static int ring_sign(Chain ring, double reach)
{
    const Box box = _cpml_contour_box(ring);
    const double area = _cpml_contour_relative_area(ring, box);
    if (!(fabs(area) > reach / box_diagonal(box)))
        return 0;
    return area > 0 ? 1 : -1;
}

/* A contour that is one ring is as it was, and comes in its turn: the outline first. */
static void write_contour(const Splitter *splitter, size_t index, Region *rings, Writer *writer)
{
    rings->list.n = 0;
    rings->contours.n = 0;
    _cpml_add_rings(shape_chain(splitter->region, index), splitter->reach, splitter->progress,
                    rings);
    for (int sign = 1; sign >= -1; sign -= 2)
        for (size_t i = 0; i < rings->contours.n; i++)
            if (rings->contours.n == 1
                    ? sign > 0
                    : ring_sign(region_contour(rings, i), splitter->reach) == sign)
                _cpml_writer_chain(writer, region_contour(rings, i));
}

/* A writer has room to spare, which many small faces would multiply. */
static void trim(cairo_path_t *path)
{
    cairo_path_data_t *data = realloc(path->data, (size_t)MAX(path->num_data, 1) * sizeof(*data));
    if (data != NULL)
        path->data = data;
}

static bool add_face(Splitter *splitter, size_t outline, GPtrArray *faces, GError **error)
{
    g_auto(Writer) writer = splitter->writer;
    g_auto(Region) rings;
    _cpml_region_init(&rings);

    for (size_t i = outline; i != NO_CONTOUR; i = splitter->next[i]) {
        write_contour(splitter, i, &rings, &writer);
        if (!progress_step(splitter->progress, splitter->n_done++, splitter->region->n_subpaths))
            return _cpml_fail_cancelled(error);
    }

    cairo_path_t *face = _cpml_writer_finish(&writer, error);
    if (face == NULL)
        return false;
    trim(face);
    g_ptr_array_add(faces, face);
    splitter->n_items += (size_t)face->num_data;
    return splitter->n_items <= MAX_ITEMS || _cpml_fail_too_many_items(error);
}

static bool check_holes(const size_t *outlines, size_t n, GError **error)
{
    for (size_t i = 0; i < n; i++)
        if (outlines[i] == NO_CONTOUR)
            return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                              "a hole cannot be told apart from its outline at this tolerance");
    return true;
}

static bool is_wanted(const FaceContours *faces, size_t outline)
{
    return faces->point == NULL ||
           box_contains(_cpml_contour_box(shape_chain(faces->contours, outline)), *faces->point);
}

GPtrArray *_cpml_face_paths(const FaceContours *faces, GError **error)
{
    const Shape *region = faces->contours;
    const size_t n = region->n_subpaths;
    const ProgressStage stage = progress_stage(faces->progress);
    g_autofree size_t *outlines = g_new0(size_t, n + 1);
    g_autofree size_t *next = g_new(size_t, n + 1);
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func((GDestroyNotify)cpml_path_destroy);
    Splitter splitter = {region,
                         min2(TOUCH_ROUNDINGS * _cpml_region_rounding(region->rough_box),
                              TOUCH_SHARE * faces->tolerance),
                         options_writer(faces->options, REGION_ARC_SHARE * faces->tolerance),
                         faces->progress, .next = next};

    progress_enter(faces->progress, stage, 0, NESTING_SHARE);
    _cpml_put_outlines(region, splitter.reach, faces->progress, outlines);
    if (!check_progress(faces->progress, error) ||
        (!faces->has_outside && !check_holes(outlines, n, error)))
        return NULL;
    list_holes(outlines, n, next);

    progress_enter(faces->progress, stage, NESTING_SHARE, 1);
    for (size_t i = 0; i < n; i++)
        if (outlines[i] == i && is_wanted(faces, i) && !add_face(&splitter, i, paths, error))
            return NULL;
    return g_steal_pointer(&paths);
}

cairo_path_t **_cpml_face_paths_hand_over(GPtrArray *paths, size_t *n_faces)
{
    if (n_faces != NULL)
        *n_faces = paths != NULL ? paths->len : 0;
    if (paths == NULL)
        return NULL;
    g_ptr_array_add(paths, NULL);
    return (cairo_path_t **)g_ptr_array_free(paths, FALSE);
}
