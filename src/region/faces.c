/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A region as its faces. Contours are traced through the inside, so each bounds one face only: two
 * faces that touch have a contour each, while an outline and a hole that touch share one. */

#include "cpml/cpml-region.h"

#include "cpml/cpml-path.h"
#include "region/nesting.h"
#include "region/rings.h"

#include <stdlib.h>

/* A vertex that touches a piece is within the weld radius of it: so many roundings of the region,
 * or this part of the tolerance if that is less. What does not touch is much farther away. */
#define TOUCH_ROUNDINGS 4
#define TOUCH_SHARE (1.0 / 16)

/* The progress at which cleaning and nesting end. */
#define CLEANED 0.7
#define NESTED 0.8

#define NO_CONTOUR SIZE_MAX

typedef struct {
    const Shape *region;
    double reach;
    Progress *progress;
    size_t *next;           /* for each contour: the next hole of its face, or NO_CONTOUR */
    size_t n_done, n_items; /* the contours and the items written so far */
} Splitter;

static gboolean report_cleaning(double fraction, gpointer progress)
{
    return _cpml_progress_report(progress, fraction);
}

static cairo_path_t *clean(const cairo_path_t *path, const CpmlOptions *options, Progress *progress,
                           GError **error)
{
    CpmlOptions inner = *_cpml_options_or_default(options);
    Watcher watcher = {report_cleaning, progress, NULL};

    inner.watcher = progress != NULL ? &watcher : NULL;
    return cpml_path_remove_overlaps(path, &inner, error);
}

/* The contours are taken as they are written, since arcs may touch elsewhere once they are curves. */
static bool read_clean(Shape *region, const cairo_path_t *path, const CpmlOptions *options,
                       Progress *progress, GError **error)
{
    static const cairo_path_t nothing = {CAIRO_STATUS_SUCCESS, NULL, 0};
    cairo_path_t *cleaned = clean(path, options, progress, error);
    const bool is_read =
        _cpml_shape_read(region, cleaned != NULL ? cleaned : &nothing, error) && cleaned != NULL;

    cpml_path_destroy(cleaned);
    return is_read;
}

static double touch_reach(const Shape *region, const CpmlOptions *options)
{
    const double tolerance = _cpml_options_or_default(options)->tolerance;
    const double rounding = TOUCH_ROUNDINGS * _cpml_region_rounding(region->rough_box);
    double automatic = 0;

    if (tolerance > 0)
        return min2(rounding, TOUCH_SHARE * tolerance);
    return _cpml_options_tolerance(NULL, region->rough_box, 0, &automatic, NULL)
               ? min2(rounding, TOUCH_SHARE * automatic)
               : rounding;
}

static void list_holes(const size_t *outlines, size_t n, size_t *next)
{
    for (size_t i = 0; i < n; i++)
        next[i] = NO_CONTOUR;
    for (size_t i = n; i-- > 0;) {
        if (outlines[i] != i) {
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
    g_auto(Writer) writer = writer_new(true, 0);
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

static bool add_faces(const Shape *region, double reach, Progress *progress, GPtrArray *faces,
                      GError **error)
{
    const ProgressStage whole = {0, 1};
    const size_t n = region->n_subpaths;
    g_autofree size_t *outlines = g_new(size_t, n + 1);
    g_autofree size_t *next = g_new(size_t, n + 1);
    Splitter splitter = {.region = region, .reach = reach, .progress = progress, .next = next};

    progress_enter(progress, whole, CLEANED, NESTED);
    if (!_cpml_put_outlines(region, reach, progress, outlines, error))
        return false;
    list_holes(outlines, n, next);

    progress_enter(progress, whole, NESTED, 1);
    for (size_t i = 0; i < n; i++)
        if (outlines[i] == i && !add_face(&splitter, i, faces, error))
            return false;
    return true;
}

/**
 * cpml_path_split_faces:
 * @path: a region
 * @options: (nullable): the tolerance, the fill rule and keep_arcs
 * @n_faces: (out) (optional): the number of faces; 0 on an error
 * @error: return location for an error
 *
 * Cleans the region as cpml_path_remove_overlaps() does, and splits it into faces: the parts whose
 * insides hang together. A face is a path whose first subpath is its outline, with a positive area,
 * and whose other subpaths are its holes, with negative ones. Faces come in the order of their
 * outlines in the clean region.
 *
 * The rules are those of polygons in GEOS and other users of the Simple Features model. An island
 * in a hole is a face of its own, and so is each of two parts that meet only at points. No subpath
 * touches itself: a hole that touches its outline, or another hole, is a subpath of its own, and
 * both have a vertex there.
 *
 * After the cleaning, time grows as n log n for n primitives, however deeply they nest.
 *
 * Returns: (array length=n_faces) (transfer full): the faces and then %NULL, for
 *   cpml_path_destroy_all(); or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t **cpml_path_split_faces(const cairo_path_t *path, const CpmlOptions *options,
                                     size_t *n_faces, GError **error)
{
    if (n_faces != NULL)
        *n_faces = 0;
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *progress = options_progress(options, &storage);
    progress_enter(progress, progress_stage(progress), 0, CLEANED);
    g_auto(Shape) region;
    if (!read_clean(&region, path, options, progress, error))
        return NULL;

    GPtrArray *list = g_ptr_array_new();
    const bool is_done = add_faces(&region, touch_reach(&region, options), progress, list, error);
    if (is_done && n_faces != NULL)
        *n_faces = list->len;
    g_ptr_array_add(list, NULL);

    cairo_path_t **faces = (cairo_path_t **)g_ptr_array_free(list, FALSE);
    if (is_done)
        return faces;
    cpml_path_destroy_all(faces);
    return NULL;
}

/**
 * cpml_path_destroy_all: (skip)
 * @paths: (nullable): paths and then %NULL, as from cpml_path_split_faces()
 *
 * Frees each path with cpml_path_destroy(), and the array with g_free().
 *
 * Since: 1.0
 */
void cpml_path_destroy_all(cairo_path_t **paths)
{
    for (size_t i = 0; paths != NULL && paths[i] != NULL; i++)
        cpml_path_destroy(paths[i]);
    g_free(paths);
}
