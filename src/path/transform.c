/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A path under an affine map. */

#include "cpml/cpml-path.h"

#include "math/stretch.h"
#include "path/options.h"

/* Of the progress: finding the extents takes about as long as writing. */
#define EXTENTS_SHARE 0.5

typedef enum {
    MAP_SIMILAR,  /* circles stay circles */
    MAP_SINGULAR, /* everything lands on one line */
    MAP_GENERAL
} MapKind;

typedef struct {
    Vec2 rows[2], shift;
    MapKind kind;
    double stretch; /* the largest */
    bool mirrors;
} Map;

static bool read_matrix(Map *map, const cairo_matrix_t *m, GError **error)
{
    static const char *const names[] = {"xx", "yx", "xy", "yy", "x0", "y0"};
    const double values[] = {m->xx, m->yx, m->xy, m->yy, m->x0, m->y0};
    const Vec2 x = vec2(m->xx, m->yx), y = vec2(m->xy, m->yy);
    const MatrixStretch stretch = stretch_of(x, y);

    *map = (Map){.rows = {{m->xx, m->xy}, {m->yx, m->yy}},
                 .shift = {m->x0, m->y0},
                 .kind = MAP_GENERAL,
                 .stretch = largest_stretch(x, y),
                 .mirrors = stretch.mirrored > stretch.direct};
    if (fabs(vec2_cross(vec2_unit(x), vec2_unit(y))) <= 2 * DBL_EPSILON)
        map->kind = MAP_SINGULAR;
    else if (min2(stretch.direct, stretch.mirrored) <= COORDINATE_NOISE * map->stretch)
        map->kind = MAP_SIMILAR;

    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        if (!isfinite(values[i]))
            return _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the matrix's %s is not finite",
                              names[i]);
    return true;
}

/* What rounding took from sum = a + b, exactly. */
static double sum_error(double a, double b, double sum)
{
    const double b_taken = sum - a;
    return (a - (sum - b_taken)) + (b - b_taken);
}

/* row . point + shift, with the roundings added back: a shape that is brought home from far away
 * would otherwise carry the coarse grid of where it was. */
static double map_coordinate(Vec2 row, Vec2 point, double shift)
{
    const double x = row.x * point.x, y = row.y * point.y, dot = x + y, sum = dot + shift;
    return sum + (fma(row.x, point.x, -x) + fma(row.y, point.y, -y) + sum_error(x, y, dot) +
                  sum_error(dot, shift, sum));
}

static Vec2 map_point(const Map *map, Vec2 point)
{
    return vec2(map_coordinate(map->rows[0], point, map->shift.x),
                map_coordinate(map->rows[1], point, map->shift.y));
}

static Vec2 map_vector(const Map *map, Vec2 vector)
{
    return vec2(vec2_dot(map->rows[0], vector), vec2_dot(map->rows[1], vector));
}

/* Writes the images of the points inside a curve or an arc where row . p turns back. */
static int map_extremes(const Map *map, const Piece *piece, Vec2 row, Vec2 points[2])
{
    if (piece->kind == PIECE_LINE || vec2_is_zero(row))
        return 0;

    double times[2];
    const Vec2 axis = vec2_unit(row), start = piece_start(piece);
    const Piece local = _cpml_piece_relative(piece, start, 1);
    const int n = piece->kind == PIECE_ARC
                      ? _cpml_arc_times_parallel_to(&local.arc, vec2_normal(axis), times)
                      : _cpml_cubic_extrema_along(&local.cubic, axis, times);
    for (int i = 0; i < n; i++)
        points[i] =
            vec2_add(map_point(map, start), map_vector(map, _cpml_piece_point(&local, times[i])));
    return n;
}

/* The tight extents of the image. False if it is out of range, or cancelled. */
static bool map_extents(const Map *map, const Shape *shape, Progress *progress, Box *box,
                        GError **error)
{
    *box = box_empty();
    progress_begin(progress, 0, EXTENTS_SHARE);
    for (size_t i = 0; i < shape->n_pieces; i++) {
        if (!progress_step(progress, i, shape->n_pieces))
            return _cpml_fail_cancelled(error);
        const Piece *piece = &shape->pieces[i];
        Vec2 points[6] = {map_point(map, piece_start(piece)), map_point(map, piece_end(piece))};
        int n = 2;
        for (int axis = 0; axis < 2; axis++)
            n += map_extremes(map, piece, map->rows[axis], points + n);
        for (int j = 0; j < n; j++) {
            if (!is_in_range(points[j]))
                return _cpml_fail(error, CPML_ERROR_TOO_LARGE,
                                  "the matrix takes the path beyond the limit of 1e15");
            *box = box_add(*box, points[j]);
        }
    }
    return true;
}

/* Lines from each place where the image turns back to the next. */
static void write_straight(Writer *writer, const Map *map, const Piece *piece)
{
    Vec2 turns[2];
    const Vec2 row = map->rows[vec2_max_abs(map->rows[1]) > vec2_max_abs(map->rows[0])];
    const int n = map_extremes(map, piece, row, turns);
    for (int i = 0; i < n; i++)
        writer_line(writer, turns[i]);
    writer_line(writer, map_point(map, piece_end(piece)));
}

/* A `through` close to an end magnifies its own rounding, and may then stand for another circle. */
static bool is_pinned_down(const Arc *arc, double tolerance)
{
    const Piece read = _cpml_piece_through(arc->from, arc->through, arc->to);
    return vec2_distance(_cpml_piece_point(&read, 0.5), _cpml_arc_point(arc, 0.5)) <= tolerance / 2;
}

static void write_similar_arc(Writer *writer, const Map *map, const Arc *arc)
{
    Piece image = piece_arc((Arc){.from = writer->current,
                                  .to = map_point(map, arc->to),
                                  .through = map_point(map, arc->through),
                                  .direction = vec2_unit(map_vector(map, arc->direction)),
                                  .sweep = map->mirrors ? -arc->sweep : arc->sweep,
                                  .length = arc->length * map->stretch});
    if (image.arc.length == 0)
        image = piece_line(image.arc.from, image.arc.to);
    else if (writer->keeps_arcs && !is_pinned_down(&image.arc, writer->tolerance))
        image.arc.through = _cpml_arc_point(&image.arc, 0.5);
    _cpml_writer_piece(writer, &image);
}

/* The image of the curves that follow the arc; their error grows by the largest stretch at most. */
static void write_elliptic_arc(Writer *writer, const Map *map, const Piece *piece)
{
    const Piece local = _cpml_piece_relative(piece, piece->arc.from, 1);
    const Vec2 start = writer->current;
    const size_t n = _cpml_arc_count_cubics(&local.arc, writer->tolerance / map->stretch);
    if (!_cpml_writer_reserve(writer, 4 * n))
        return;

    for (size_t i = 0; i < n; i++) {
        Vec2 controls[4];
        Cubic cubic;
        _cpml_arc_put_cubic(&local.arc, i, n, controls);
        for (int j = 0; j < 4; j++)
            cubic.p[j] = vec2_add(start, map_vector(map, controls[j]));
        if (i == n - 1)
            cubic.p[3] = map_point(map, piece->arc.to);
        writer_cubic(writer, &cubic);
    }
}

static void write_piece(Writer *writer, const Map *map, const Piece *piece)
{
    if (piece->kind == PIECE_LINE || map->kind == MAP_SINGULAR) {
        write_straight(writer, map, piece);
    } else if (piece->kind == PIECE_CUBIC) {
        const Vec2 *p = piece->cubic.p;
        writer_cubic(writer, &(Cubic){{writer->current, map_point(map, p[1]), map_point(map, p[2]),
                                       map_point(map, p[3])}});
    } else if (map->kind == MAP_SIMILAR) {
        write_similar_arc(writer, map, &piece->arc);
    } else {
        write_elliptic_arc(writer, map, piece);
    }
}

static void write_chain(Writer *writer, const Map *map, Chain chain)
{
    writer_move(writer, map_point(map, piece_start(chain.pieces)));
    for (size_t i = 0;
         i < chain.n_pieces - chain.is_closed && writer_step(writer, i, chain.n_pieces); i++)
        write_piece(writer, map, &chain.pieces[i]);
    if (chain.is_closed)
        writer_close(writer);
}

/**
 * cpml_path_transform:
 * @path: a path
 * @matrix: the transformation, which must be finite and may be singular
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Transforms a path. Lines and curves are exact up to rounding. Arcs can be kept if the matrix only
 * moves, turns, mirrors and scales evenly; a mirrored full circle runs the other way, and so
 * becomes two halves. Under any other matrix they become curves, within a proved bound. The
 * tolerance is in the units of the result, and the automatic one comes from the result's extents.
 *
 * A singular matrix puts everything on one straight line, so the result has only lines.
 *
 * Returns: (transfer full): the transformed path, or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_transform(const cairo_path_t *path, const cairo_matrix_t *matrix,
                                  const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(matrix != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    g_auto(Shape) shape;
    Map map;
    Box extents;
    double tolerance;
    if (!_cpml_shape_read_watched(&shape, path, progress, error) ||
        !read_matrix(&map, matrix, error) ||
        !map_extents(&map, &shape, progress, &extents, error) ||
        !_cpml_options_tolerance(options, extents, 0, &tolerance, error))
        return NULL;

    Writer writer = options_writer(options, tolerance);
    writer.progress = progress;
    const ProgressStage stage = progress_begin(progress, EXTENTS_SHARE, 1);
    for (size_t i = 0; i < shape.n_subpaths && writer_enter_subpath(&writer, stage, &shape, i); i++)
        write_chain(&writer, &map, shape_chain(&shape, i));
    return _cpml_writer_finish(&writer, error);
}
