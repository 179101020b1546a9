/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Rings inside a region. Each is shrunk from the border itself, so that no error adds up, and each
 * face by itself, so that a small one costs nothing once it is full. */

#include "cpml/cpml-hatch.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-region.h"
#include "path/options.h"
#include "region/hatch.h"

#include <string.h>

/* Of the tolerance: for finding the faces. The rest is for shrinking them. */
#define FACES_SHARE 0.05

/* The finest tolerance grows with the distance, which is less than the region's size. */
#define FINEST_ROOM 2

/* Of one face: more than any device resolves, and about a second's work for the plainest. */
#define MAX_RINGS (1 << 16)

/* So few rings are as quickly drawn as estimated. */
#define FEW_RINGS 32

typedef struct {
    double spacing;
    CpmlOptions options; /* for the steps; it owns nothing */
    Writer writer;
    GError **error;
} Rings;

static gboolean pass_on_progress(double fraction G_GNUC_UNUSED, gpointer progress)
{
    return progress_look(progress);
}

/* No ring is deeper than half the shorter side of the box. */
static size_t most_rings(const Rings *rings, const cairo_path_t *face)
{
    g_auto(Shape) shape;
    if (!_cpml_shape_read(&shape, face, NULL))
        return 0;
    const Vec2 size = box_size(shape.rough_box);
    return (size_t)clamp(min2(size.x, size.y) / 2 / rings->spacing, 0, MAX_RINGS);
}

static cairo_path_t *make_ring(const Rings *rings, const cairo_path_t *face, size_t index)
{
    return cpml_path_grow(face, -(double)index * rings->spacing, &rings->options, rings->error);
}

/* Adds to the estimate of the items, from every ring whose number is a power of two. Rings get
 * plainer inwards, so each stands for those before it. */
static bool check_size(const Rings *rings, const cairo_path_t *face, size_t *n_items)
{
    const size_t most = most_rings(rings, face);
    for (size_t index = FEW_RINGS; index <= most; index *= 2) {
        cairo_path_t *ring = make_ring(rings, face, index);
        if (ring == NULL)
            return false;
        const size_t size = (size_t)ring->num_data;
        cairo_path_destroy(ring);
        if (size == 0)
            break;
        if (index == MAX_RINGS)
            return _cpml_fail(rings->error, CPML_ERROR_TOO_LARGE,
                              "a spacing of %s makes %d rings or more",
                              _cpml_number_text(rings->spacing).text, MAX_RINGS);
        if (size > (MAX_ITEMS - *n_items) / (index / 2))
            return _cpml_fail_too_many_items(rings->error);
        *n_items += size * (index / 2);
    }
    return true;
}

static bool draw_rings(Rings *rings, const cairo_path_t *face)
{
    const size_t most = most_rings(rings, face);
    size_t size = 1;

    for (size_t i = 0; i < most && size > 0 && writer_step(&rings->writer, i, most); i++) {
        cairo_path_t *ring = make_ring(rings, face, i + 1);
        if (ring == NULL)
            return false;
        size = (size_t)ring->num_data;
        cairo_path_data_t *items = size > 0 ? writer_extend(&rings->writer, size) : NULL;
        if (items != NULL)
            memcpy(items, ring->data, size * sizeof *items);
        cairo_path_destroy(ring);
    }
    return true;
}

static bool draw_faces(Rings *rings, cairo_path_t *const *faces, size_t n_faces)
{
    size_t n_items = 0;
    for (size_t i = 0; i < n_faces; i++)
        if (!check_size(rings, faces[i], &n_items))
            return false;

    const ProgressStage stage = progress_stage(rings->writer.progress);
    for (size_t i = 0; i < n_faces; i++) {
        progress_enter_items(rings->writer.progress, stage, i, 1, n_faces);
        if (!draw_rings(rings, faces[i]))
            return false;
    }
    return true;
}

/**
 * cpml_path_hatch_concentric:
 * @path: a region
 * @spacing: the distance between rings; positive
 * @options: (nullable): the tolerance, fill rule, line join, miter limit and keep_arcs
 * @error: return location for an error
 *
 * Fills a region with closed rings: what cpml_path_grow() leaves of it on shrinking by @spacing, by
 * twice that, and so on until nothing is left. The border itself is not among them. With round
 * joins each ring is everywhere that far from the border.
 *
 * The region's faces are filled one after another, each from its border inwards. Each ring takes
 * the time of shrinking its face. A face of 65536 rings or more is %CPML_ERROR_TOO_LARGE, before
 * any is drawn.
 *
 * Returns: (transfer full): the rings, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_hatch_concentric(const cairo_path_t *path, double spacing,
                                         const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    options = _cpml_options_or_default(options);
    double finest = 0;
    const double tolerance = cpml_path_get_tolerance(path, 0, options, &finest, error);
    if (tolerance == 0 || !check_spacing(spacing, error))
        return NULL;

    Progress storage, *const progress = options_progress(options, &storage);
    Watcher watcher = {pass_on_progress, progress, NULL};
    Rings rings = {spacing, *options, options_writer(options, tolerance), error};
    rings.writer.progress = progress;
    rings.options.watcher = progress != NULL ? &watcher : NULL;
    rings.options.tolerance = max2(FACES_SHARE * tolerance, FINEST_ROOM * finest);
    rings.options.keep_arcs = true;

    size_t n_faces = 0;
    cairo_path_t **faces = cpml_path_split_faces(path, &rings.options, &n_faces, error);
    if (faces == NULL)
        return NULL;

    rings.options.tolerance = max2((1 - FACES_SHARE) * tolerance, FINEST_ROOM * finest);
    rings.options.keep_arcs = options->keep_arcs;
    cairo_path_t *result =
        draw_faces(&rings, faces, n_faces) ? _cpml_writer_finish(&rings.writer, error) : NULL;
    _cpml_writer_clear(&rings.writer);
    cpml_path_destroy_all(faces);
    return result;
}
