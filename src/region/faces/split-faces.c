/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A region as its faces. Contours are traced through the inside, so each bounds one face only: two
 * faces that touch have a contour each, while an outline and a hole that touch share one. */

#include "cpml/cpml-region.h"

#include "cpml/cpml-path.h"
#include "region/faces/face-paths.h"

/* The progress at which cleaning ends. */
#define CLEANED 0.7

static cairo_path_t *clean(const cairo_path_t *path, const CpmlOptions *options, Progress *progress,
                           GError **error)
{
    CpmlOptions inner = *_cpml_options_or_default(options);
    Watcher watcher = {_cpml_progress_relay, progress, NULL};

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

/* That of the caller, or the automatic one. */
static double tolerance_of(const Shape *region, const CpmlOptions *options)
{
    double tolerance = _cpml_options_or_default(options)->tolerance;

    return tolerance > 0 || _cpml_options_tolerance(NULL, region->rough_box, 0, &tolerance, NULL)
               ? tolerance
               : INFINITY;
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
 * To part a drawing along its lines, whatever it fills, use cpml_path_find_faces().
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

    progress_begin(progress, CLEANED, 1);
    return _cpml_face_paths_hand_over(
        _cpml_face_paths(&(FaceContours){&region, options, tolerance_of(&region, options), false,
                                         .progress = progress},
                         error),
        n_faces);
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
