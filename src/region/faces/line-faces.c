/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-faces
 * @title: Faces of lines
 * @short_description: A paint bucket and a knife
 *
 * Lines part the plane into faces, whether they are open or closed and wherever they cross. No fill rule
 * comes into it: two circles that overlap have three faces. That sets these calls apart from
 * cpml_path_split_faces(), which sorts what a path fills into its connected parts, and finds one there.
 *
 * A face is a path whose first subpath is its outline, with a positive area, and whose other subpaths are
 * its holes, with negative ones. It is made of parts of the input's own primitives. Loose ends bound
 * nothing, and are left out. Lines that come within half the tolerance of each other meet, and a face that
 * is nowhere as wide as the tolerance is left out.
 */

#include "cpml/cpml-faces.h"

#include "cpml/cpml-path.h"
#include "region/faces/face-paths.h"
#include "region/faces/gaps.h"
#include "region/faces/nesting.h"
#include "region/graph/separation.h"
#include "region/region.h"
#include "types/convert.h"

/* Of the progress of one search: where the gaps are bridged, and where the contours are found. */
#define BRIDGED 0.3
#define SOLVED 0.8

/* A face round a point is first looked for among this many pieces, and then each time among about so
 * many times more. All the searches that fail then cost less than the last. */
#define FIRST_COUNT 16
#define COUNT_GROWTH 5

/* Straight ones are looked for. Most end at one of the nearest pieces, and cost next to nothing. */
#define N_WAYS_OUT 64

typedef struct {
    const Shape *shape;
    const CpmlOptions *options;
    double gap, tolerance;
    const Vec2 *point; /* that a face must hold, or NULL */
    GError **error;
} FaceJob;

typedef struct {
    double tolerance;
    Progress *progress;
} Sieving;

/* Neighbours run along each other, so each contour is sieved by itself. Few are thin enough for that: a
 * strip has half its thickness times its perimeter for an area. */
static bool is_thick(void *data, G_GNUC_UNUSED size_t index, Chain contour)
{
    const Sieving *sieving = data;
    const Box box = _cpml_contour_box(contour);
    const double size = box_diagonal(box), area = fabs(_cpml_contour_relative_area(contour, box));
    const double thickness = sieving->tolerance / size;

    /* No piece is longer than four of its box's diagonals. */
    if (area > 2 * thickness * (double)contour.n_pieces ||
        area > thickness * _cpml_pieces_length(contour.pieces, contour.n_pieces) / size / 2)
        return true;

    const double scale = safe_scale(size);
    g_auto(Region) alone;
    _cpml_region_init(&alone);
    for (size_t i = 0; i < contour.n_pieces; i++)
        piece_list_add(&alone.list, _cpml_piece_relative(&contour.pieces[i], vec2(0, 0), scale));
    region_end_contour(&alone, 0, false);

    g_autoptr(PieceIndex) pieces = _cpml_index_new(alone.list.pieces, alone.list.n);
    _cpml_region_mark_slivers(&alone, pieces, sieving->tolerance * scale, sieving->progress);
    return !alone.contours.at->is_sliver;
}

/* Takes the region's pieces. */
static void shape_from_region(Shape *shape, Region *region)
{
    shape->subpaths = g_new(Subpath, region->contours.n + 1);
    shape->n_subpaths = region->contours.n;
    shape->rough_box = _cpml_contour_box((Chain){region->list.pieces, region->list.n, true});
    for (guint i = 0, first = 0; i < region->contours.n; first = region->contours.at[i++].end)
        shape->subpaths[i] = (Subpath){first, region->contours.at[i].end - first, true};
    _cpml_shape_set_pieces(shape, &region->list);
}

static GPtrArray *solve_faces(RegionSpec spec, const FaceJob *job, ProgressStage stage)
{
    g_auto(Region) region;
    g_auto(Shape) contours = {0};

    _cpml_region_init(&region);
    spec.has_walls = true;
    spec.thinnest = 0;
    progress_enter(spec.progress, stage, BRIDGED, SOLVED);
    if (!_cpml_region_solve(&spec, &region, job->error))
        return NULL;
    _cpml_region_filter(&region, is_thick, &(Sieving){spec.tolerance, spec.progress});
    shape_from_region(&contours, &region);
    progress_enter(spec.progress, stage, SOLVED, 1);
    return _cpml_face_paths(
        &(FaceContours){&contours, job->options, spec.tolerance, true, spec.progress, job->point},
        job->error);
}

/* The bridges are appended to the lines. */
static GPtrArray *faces_of_lines(const FaceJob *job, PieceList *lines)
{
    Progress *progress = job->shape->progress;
    const ProgressStage stage = progress_stage(progress);

    progress_enter(progress, stage, 0, BRIDGED);
    if (!_cpml_bridge_gaps(lines, job->gap, job->tolerance, progress, job->error))
        return NULL;
    return solve_faces((RegionSpec){.operands[1] = {lines->pieces, lines->n},
                                    .keeps = {{true}},
                                    .tolerance = job->tolerance,
                                    .progress = progress,
                                    .is_clean = true},
                       job, stage);
}

static bool read_job(FaceJob *job, Shape *shape, const cairo_path_t *path, Progress *progress)
{
    job->shape = shape;
    return _cpml_read_operand(shape, path, job->options, progress, &job->tolerance, job->error) &&
           _cpml_check_size(job->gap, "gap", job->error);
}

/**
 * cpml_path_find_faces:
 * @path: any lines
 * @gap: the width up to which gaps between the lines are bridged; it may be 0
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @n_faces: (out) (optional): the number of faces; 0 on an error
 * @error: return location for an error
 *
 * Finds all the faces that the lines of a path enclose. An island is a hole in the face round it, and has
 * faces of its own.
 *
 * A gap is bridged by a straight line at its narrowest place: from a loose end, from a corner, or between
 * two curves. So nothing that is wider than @gap could pass from one face to another.
 *
 * Time grows as (n + k) log n, for n primitives and k pairs that cross or come within @gap.
 *
 * Returns: (array length=n_faces) (transfer full): the faces and then %NULL, for
 *   cpml_path_destroy_all(); or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t **cpml_path_find_faces(const cairo_path_t *path, double gap,
                                    const CpmlOptions *options, size_t *n_faces, GError **error)
{
    if (n_faces != NULL)
        *n_faces = 0;
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    FaceJob job = {.options = options, .gap = gap, .error = error};
    Progress storage;
    g_auto(Shape) shape;
    if (!read_job(&job, &shape, path, options_progress(options, &storage)))
        return NULL;

    g_auto(PieceList) lines;
    piece_list_init(&lines);
    _cpml_piece_list_append(&lines, shape.pieces, shape.n_pieces);
    return _cpml_face_paths_hand_over(faces_of_lines(&job, &lines), n_faces);
}

/* The search for the face round a point, among the pieces that are near it. */
typedef struct {
    const FaceJob *job;
    Vec2 point;
    Nearest *nearest; /* all pieces, the nearest first */
    bool *is_taken;
    size_t n_taken;
} Bucket;

static int compare_distances(const void *first, const void *second)
{
    const Nearest *a = first, *b = second;

    return a->distance != b->distance ? (a->distance > b->distance) - (a->distance < b->distance)
                                      : (a->item > b->item) - (a->item < b->item);
}

static void sort_by_distance(Bucket *bucket)
{
    const Shape *shape = bucket->job->shape;

    for (size_t i = 0; i < shape->n_pieces && progress_tick(shape->progress); i++)
        bucket->nearest[i] =
            (Nearest){i, 0, _cpml_piece_distance(&shape->pieces[i], bucket->point)};
    qsort(bucket->nearest, shape->n_pieces, sizeof *bucket->nearest, compare_distances);
}

static void take_nearest(Bucket *bucket, size_t count)
{
    for (size_t i = 0; i < bucket->job->shape->n_pieces && bucket->n_taken < count; i++) {
        bucket->n_taken += !bucket->is_taken[bucket->nearest[i].item];
        bucket->is_taken[bucket->nearest[i].item] = true;
    }
}

/* Takes what may enter the face, or bear on its bridges. Returns whether there was any more. */
static bool take_near_face(Bucket *bucket, const cairo_path_t *face)
{
    const FaceJob *job = bucket->job;
    const size_t n_before = bucket->n_taken;
    CpmlExtents extents = {0};

    cpml_path_put_extents(face, &extents, NULL);

    const Box box = box_inflate(box_from_extents(&extents), job->gap + 2 * job->tolerance);
    const double reach = box_reach(box, bucket->point);
    for (const Nearest *near = bucket->nearest;
         near < bucket->nearest + job->shape->n_pieces && near->distance <= reach; near++) {
        if (!bucket->is_taken[near->item] &&
            box_overlaps(box, piece_rough_box(&job->shape->pieces[near->item]))) {
            bucket->is_taken[near->item] = true;
            bucket->n_taken++;
        }
    }
    return bucket->n_taken > n_before;
}

/* Among the pieces that are taken. It is empty if the point is in none. */
static cairo_path_t *find_face(const Bucket *bucket)
{
    const Shape *shape = bucket->job->shape;
    const CpmlPair point = pair_from_vec2(bucket->point);
    g_auto(PieceList) lines;

    piece_list_init(&lines);
    for (size_t i = 0; i < shape->n_pieces; i++)
        if (bucket->is_taken[i])
            piece_list_add(&lines, shape->pieces[i]);

    g_autoptr(GPtrArray) faces = faces_of_lines(bucket->job, &lines);
    for (guint i = 0; faces != NULL && i < faces->len; i++)
        if (cpml_path_get_winding(faces->pdata[i], &point, NULL) != 0)
            return g_ptr_array_steal_index_fast(faces, i);
    return faces != NULL ? _cpml_writer_finish(&(Writer){0}, NULL) : NULL;
}

/* A bridge across the ray would have an end within half the gap of it. */
static bool is_clear(const Bucket *bucket, const Piece *ray)
{
    const Shape *shape = bucket->job->shape;
    const double margin = bucket->job->gap / 2 + 2 * bucket->job->tolerance;
    const Box box = box_inflate(piece_rough_box(ray), margin);

    for (size_t i = 0; i < shape->n_pieces; i++) {
        const Piece *piece = &shape->pieces[bucket->nearest[i].item];

        if (box_overlaps(box, piece_rough_box(piece)) && !are_plainly_apart(ray, piece, margin))
            return false;
    }
    return true;
}

/* Otherwise it takes all pieces to tell that a point is in no face. */
static bool has_way_out(const Bucket *bucket)
{
    const double reach = box_reach(bucket->job->shape->rough_box, bucket->point);

    for (int i = 0; i < N_WAYS_OUT; i++) {
        const Piece ray = piece_line(
            bucket->point,
            vec2_along(bucket->point, vec2_from_angle(2 * G_PI * i / N_WAYS_OUT), reach));

        if (is_clear(bucket, &ray))
            return true;
    }
    return false;
}

/* The counts lead up to that of all pieces, so that no search is all but as large as the next. */
static size_t next_count(const Bucket *bucket)
{
    size_t count = bucket->job->shape->n_pieces;

    while (count / COUNT_GROWTH >= 2 * bucket->n_taken)
        count /= COUNT_GROWTH;
    return count;
}

/* A face is the true one once all pieces near it have had their say. */
static cairo_path_t *fill_bucket(Bucket *bucket)
{
    const Shape *shape = bucket->job->shape;
    double done = 0;

    for (take_nearest(bucket, FIRST_COUNT);;) {
        const double from = done;

        done = (double)bucket->n_taken / (double)MAX(shape->n_pieces, 1);
        progress_begin(shape->progress, from, done);

        g_autoptr(CpmlPath) face = find_face(bucket);
        if (face == NULL || bucket->n_taken == shape->n_pieces ||
            (face->num_data > 0 && !take_near_face(bucket, face)))
            return g_steal_pointer(&face);
        if (face->num_data == 0)
            take_nearest(bucket, next_count(bucket));
    }
}

/**
 * cpml_path_find_face_around:
 * @path: any lines
 * @point: where the paint is poured
 * @gap: the width up to which gaps between the lines are bridged; it may be 0
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Finds the face of cpml_path_find_faces() that holds a point, as a paint bucket does. It crosses only the
 * lines that come near that face, and is then much the quicker. A face that winds through all of the
 * drawing takes as long as all faces do.
 *
 * Returns: (transfer full): the face, for cpml_path_destroy(); an empty path if no face holds the point;
 *   or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_find_face_around(const cairo_path_t *path, const CpmlPair *point,
                                         double gap, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL && point != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    FaceJob job = {.options = options, .gap = gap, .error = error};
    Progress storage;
    g_auto(Shape) shape;
    if (!read_job(&job, &shape, path, options_progress(options, &storage)) ||
        !_cpml_check_number(point->x, "point's x", error) ||
        !_cpml_check_number(point->y, "point's y", error))
        return NULL;
    if (!box_contains(shape.rough_box, vec2_from_pair(point)))
        return _cpml_writer_finish(&(Writer){0}, error);

    g_autofree Nearest *nearest = g_new0(Nearest, shape.n_pieces);
    g_autofree bool *is_taken = g_new0(bool, shape.n_pieces);
    Bucket bucket = {&job, vec2_from_pair(point), nearest, is_taken, 0};
    job.point = &bucket.point;
    sort_by_distance(&bucket);
    return has_way_out(&bucket) && check_progress(shape.progress, NULL)
               ? _cpml_writer_finish(&(Writer){0}, error)
               : fill_bucket(&bucket);
}

/**
 * cpml_path_divide:
 * @path: a region
 * @lines: where to cut it; any lines, open or closed
 * @options: (nullable): the tolerance, the fill rule of @path, and keep_arcs
 * @n_parts: (out) (optional): the number of parts; 0 on an error
 * @error: return location for an error
 *
 * Cuts a region into parts, as a knife does: the faces that its border and @lines enclose, and that it
 * fills. Neighbours have the same border, so there is no gap, and together they are the region, but for
 * any part that is nowhere as wide as the tolerance. A cut that does not go right through leaves no trace.
 * The automatic tolerance follows @path.
 *
 * Returns: (array length=n_parts) (transfer full): the parts and then %NULL, for
 *   cpml_path_destroy_all(); or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t **cpml_path_divide(const cairo_path_t *path, const cairo_path_t *lines,
                                const CpmlOptions *options, size_t *n_parts, GError **error)
{
    if (n_parts != NULL)
        *n_parts = 0;
    g_return_val_if_fail(path != NULL && lines != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    if (!_cpml_shape_read_filled(&shape, path, progress, error))
        return NULL;

    double tolerance = 0;
    RegionSpec spec;
    g_auto(Shape) cuts;
    if (!_cpml_read_second_operand(&cuts, lines, progress, error))
        return NULL;

    const Box box = _cpml_shape_box(&shape);
    if (!_cpml_options_tolerance_within(options, box_union(box, cuts.rough_box), box_diagonal(box),
                                        &tolerance, error) ||
        !_cpml_region_spec_for(&shape, options, tolerance, &spec, error))
        return NULL;
    spec.operands[1] = (Operand){cuts.pieces, cuts.n_pieces};
    return _cpml_face_paths_hand_over(
        solve_faces(spec, &(FaceJob){.options = options, .error = error}, progress_stage(progress)),
        n_parts);
}
