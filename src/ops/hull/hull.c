/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-hull
 * @title: Hull and distance
 * @short_description: The convex hull of a path, and the nearest points of two
 *
 * Both take a path as its lines and curves, not as the region that it fills.
 */

/* The hull of samples shows which stretches of which curves lie on the true hull. Those stretches
 * then replace its edges, and the lines between them slide to where they are tangent. */

#include "cpml/cpml-hull.h"

#include "geom/curve/contact-margin.h"
#include "geom/curve/piece-list.h"
#include "ops/hull/convex-polygon.h"
#include "path/options.h"
#include "path/reader.h"

/* The part of the tolerance for each of: sampling, taking one curve for another, sliding a line's
 * ends, and arcs as curves. */
#define SHARE 0.25

/* Even the smallest curve gets so many steps, so that it shows as a curve. */
#define LEAST_STEPS 8

/* Each slide squares the error of a tangent, which starts at one step. */
#define N_SLIDES 5

/* A line shorter than so many steps has no direction to slide its ends by. */
#define SHORTEST_SLIDING_LINE 4

/* Neighbouring samples are one step apart, but for rounding. */
#define NEIGHBOUR_STEPS 1.5

/* A chord over the time h strays by at most h^2 / 8 of the second derivative. */
static size_t count_steps(const Piece *curve, double error)
{
    const double bend = curve->kind == PIECE_ARC
                            ? curve->arc.length * fabs(curve->arc.sweep)
                            : max2(vec2_length(cubic_second_derivative(&curve->cubic, 0)),
                                   vec2_length(cubic_second_derivative(&curve->cubic, 1)));
    return (size_t)clamp(ceil(sqrt(bend / (8 * error))), LEAST_STEPS, MAX_ITEMS);
}

/* Whether all between the ends of a part is within the hull of those ends and the polygon. */
static bool is_hidden(const ConvexPolygon *polygon, const Piece *part)
{
    if (part->kind == PIECE_CUBIC)
        return _cpml_convex_polygon_holds(polygon, part->cubic.p[1]) &&
               _cpml_convex_polygon_holds(polygon, part->cubic.p[2]);

    const Arc *arc = &part->arc;
    const double to_apex = arc_radius(arc) * tan(fabs(arc->sweep) / 2);
    return fabs(arc->sweep) <= G_PI_2 &&
           _cpml_convex_polygon_holds(polygon, vec2_along(arc->from, arc->direction, to_apex));
}

static void add_sample(ConvexPolygon *polygon, const Piece *curve, size_t index, size_t n)
{
    const double t = (double)index / (double)n;
    _cpml_convex_polygon_add(polygon,
                             (HullSample){_cpml_piece_point(curve, t), curve, t, 1 / (double)n});
}

static void sample_between(ConvexPolygon *polygon, const Piece *curve, size_t low, size_t high,
                           size_t n, Progress *progress)
{
    if (high - low < 2 || polygon->n_vertices > MAX_ITEMS || !progress_tick(progress))
        return;
    const Piece part = _cpml_piece_part(curve, (double)low / (double)n, (double)high / (double)n);
    if (is_hidden(polygon, &part))
        return;

    const size_t middle = low + (high - low) / 2;
    add_sample(polygon, curve, middle, n);
    sample_between(polygon, curve, low, middle, n, progress);
    sample_between(polygon, curve, middle, high, n, progress);
}

static bool put_straight_ends(const Piece *piece, double noise, Vec2 ends[2])
{
    ends[0] = piece_start(piece);
    ends[1] = piece_end(piece);
    return piece->kind == PIECE_LINE ||
           (piece->kind == PIECE_CUBIC && _cpml_cubic_is_straight(&piece->cubic, noise, ends));
}

/* The ends come first, since their hull hides most of the rest. */
static void sample_shape(ConvexPolygon *polygon, const Shape *shape, double error, double noise)
{
    for (size_t pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < shape->n_pieces; i++) {
            const Piece *piece = &shape->pieces[i];
            Vec2 ends[2];
            if (!progress_step(shape->progress, pass * shape->n_pieces + i, 2 * shape->n_pieces))
                return;
            if (put_straight_ends(piece, noise, ends)) {
                for (int end = 0; end < 2 && pass == 0; end++)
                    _cpml_convex_polygon_add(polygon, (HullSample){.point = ends[end]});
                continue;
            }
            const size_t n = count_steps(piece, error);
            if (pass == 0) {
                add_sample(polygon, piece, 0, n);
                add_sample(polygon, piece, n, n);
            } else {
                sample_between(polygon, piece, 0, n, n, shape->progress);
            }
        }
        _cpml_convex_polygon_settle(polygon);
    }
}

/* A part of the hull: along the curve of its two samples, or a line if they have none. */
typedef struct {
    HullSample from, to;
} Run;

static HullSample sample_at(const HullSample *like, double t)
{
    return (HullSample){_cpml_piece_point(like->curve, t), like->curve, t, like->step};
}

/* Finds a vertex on the curve of a sample, about a step from that at most. */
static bool find_beside(const HullSample *known, const HullSample *vertex, double error,
                        HullSample *found)
{
    if (known->curve == NULL)
        return false;
    const double reach = NEIGHBOUR_STEPS * known->step;
    if (vertex->curve == known->curve && fabs(vertex->t - known->t) <= reach) {
        *found = *vertex;
        return true;
    }

    const double low = max2(known->t - reach, 0), high = min2(known->t + reach, 1);
    const Piece near = _cpml_piece_part(known->curve, low, high);
    *found = sample_at(known, lerp(low, high, _cpml_piece_closest_time(&near, vertex->point)));
    return vec2_distance(found->point, vertex->point) <= error;
}

static bool bulges_out(const Run *run, double noise)
{
    const Vec2 middle = _cpml_piece_point(run->from.curve, (run->from.t + run->to.t) / 2);
    return vec2_cross(vec2_unit(vec2_sub(run->to.point, run->from.point)),
                      vec2_sub(middle, run->from.point)) <= noise;
}

/* It stays on the curve of the run before if it can, so that curves drawn twice do not take turns. */
static Run run_of_edge(const HullSample *last, const HullSample *from, const HullSample *to,
                       double error, double noise)
{
    Run run = {*last, *to};
    if (find_beside(last, to, error, &run.to) && bulges_out(&run, noise))
        return run;
    run.from = *from;
    if (find_beside(from, to, error, &run.to) && bulges_out(&run, noise))
        return run;
    run.to = *to;
    if (find_beside(to, from, error, &run.from) && bulges_out(&run, noise))
        return run;
    return (Run){{.point = from->point}, {.point = to->point}};
}

static bool extend_run(Run *run, const Run *next, double noise)
{
    const Piece both = piece_line(run->from.point, next->to.point);
    if (run->to.curve != next->from.curve || run->to.t != next->from.t ||
        (run->to.curve == NULL && _cpml_piece_distance(&both, run->to.point) > noise))
        return false;
    run->to = next->to;
    return true;
}

static GArray *find_runs(const ConvexPolygon *polygon, double error, double noise,
                         Progress *progress)
{
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(Run));
    const HullSample *at = polygon->samples.at;
    const guint n = polygon->n_vertices;

    for (guint i = 0; i < n && progress_tick(progress); i++) {
        Run *last = i > 0 ? &g_array_index(runs, Run, runs->len - 1) : NULL;
        const Run run =
            run_of_edge(last != NULL ? &last->to : at, &at[i], &at[(i + 1) % n], error, noise);
        if (last == NULL || !extend_run(last, &run, noise))
            g_array_append_val(runs, run);
    }
    if (runs->len > 1 &&
        extend_run(&g_array_index(runs, Run, runs->len - 1), &g_array_index(runs, Run, 0), noise))
        g_array_remove_index(runs, 0);
    return runs;
}

/* Moves one end of a run, by about a step at most and not past the other, as far out as it gets. */
static void slide_end(HullSample *end, const HullSample *other, Vec2 direction)
{
    if (end->curve == NULL)
        return;
    const double low = max2(end->t - end->step, end->t > other->t ? other->t : 0);
    const double high = min2(end->t + end->step, end->t < other->t ? other->t : 1);
    double times[2];
    const int n =
        end->curve->kind == PIECE_ARC
            ? _cpml_arc_times_parallel_to(&end->curve->arc, direction, times)
            : _cpml_cubic_extrema_along(&end->curve->cubic, vec2_normal(direction), times);

    for (int i = 0; i < n; i++) {
        const HullSample tangent = sample_at(end, times[i]);
        if (times[i] >= low && times[i] <= high &&
            vec2_cross(direction, vec2_sub(tangent.point, end->point)) <= 0)
            *end = tangent;
    }
}

static double step_length(const HullSample *sample)
{
    return sample->curve == NULL
               ? 0
               : sample->step * vec2_length(_cpml_piece_derivative(sample->curve, sample->t));
}

static void make_tangent(Run *before, Run *line, Run *after)
{
    if (vec2_distance(line->from.point, line->to.point) <=
        SHORTEST_SLIDING_LINE * max2(step_length(&before->to), step_length(&after->from)))
        return;
    for (int i = 0; i < N_SLIDES; i++) {
        const Vec2 direction = vec2_unit(vec2_sub(after->from.point, before->to.point));
        slide_end(&before->to, &before->from, direction);
        slide_end(&after->from, &after->to, direction);
    }
    line->from.point = before->to.point;
    line->to.point = after->from.point;
}

static void write_runs(Run *runs, guint n, double noise, Writer *writer)
{
    g_auto(PieceList) list;
    piece_list_init(&list);

    for (guint i = 0; i < n; i++)
        if (runs[i].from.curve == NULL)
            make_tangent(&runs[(i + n - 1) % n], &runs[i], &runs[(i + 1) % n]);
    for (guint i = 0; i < n; i++) {
        const Run *run = &runs[i];
        const Vec2 next = runs[(i + 1) % n].from.point;
        if (vec2_distance(run->from.point, run->to.point) > noise ||
            fabs(run->to.t - run->from.t) > run->to.step)
            piece_list_add(&list, run->from.curve == NULL
                                      ? piece_line(run->from.point, run->to.point)
                                      : _cpml_piece_part(run->from.curve, run->from.t, run->to.t));
        if (vec2_distance(run->to.point, next) > noise)
            piece_list_add_line(&list, (Line){run->to.point, next});
    }
    if (list.n == 0)
        piece_list_add_line(&list, (Line){runs->from.point, runs->from.point});
    _cpml_writer_chain(writer, (Chain){list.pieces, list.n, true});
}

/* A move that nothing is drawn from is a point. The exception ends a path after a close: cairo leaves
 * it there as the current point, such as the advance after a text. */
static void add_bare_points(Shape *shape, const cairo_path_t *path)
{
    g_auto(Shape) points = {.rough_box = box_empty()};
    g_auto(PieceList) list;
    int type = CAIRO_PATH_MOVE_TO;

    piece_list_init(&list);
    for (int i = 0, next = 0; i < path->num_data; type = (int)path->data[i].header.type, i = next) {
        next = i + path->data[i].header.length;
        if (path->data[i].header.type != CAIRO_PATH_MOVE_TO ||
            (next < path->num_data ? path->data[next].header.type != CAIRO_PATH_MOVE_TO
                                   : type == CAIRO_PATH_CLOSE_PATH))
            continue;

        const Vec2 point = vec2_from_item(&path->data[i + 1]);
        piece_list_add_line(&list, (Line){point, point});
        points.rough_box = box_add(points.rough_box, point);
    }
    if (list.n > 0) {
        _cpml_shape_set_pieces(&points, &list);
        _cpml_shape_take_pieces(shape, &points);
    }
}

/**
 * cpml_path_hull:
 * @path: a path
 * @options: (nullable): the tolerance, and whether to keep arcs
 * @error: return location for an error
 *
 * Finds the convex hull: the outline that a string pulled tight round the path would have. Where it
 * follows the path it is made of the path's own curves and arcs, and between them of lines.
 *
 * The result is one closed subpath of positive area. For a straight path it runs there and back, and
 * for a point it is that point. A move that nothing is drawn from counts as a point, unless it ends the
 * path after a close, where cairo leaves its current point.
 *
 * Returns: (transfer full): the hull, or %NULL on an error; free it with cpml_path_destroy()
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_hull(const cairo_path_t *path, const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance;
    g_auto(Shape) shape;
    if (!_cpml_shape_read_watched(&shape, path, progress, error))
        return NULL;
    add_bare_points(&shape, path);
    if (!check_progress(progress, error) ||
        !_cpml_options_tolerance_for(options, &shape, 0, &tolerance, error))
        return NULL;

    const double share = SHARE * tolerance, noise = min2(contact_margin(shape.rough_box), share);
    g_auto(ConvexPolygon) polygon = {0};
    sample_shape(&polygon, &shape, share, noise);
    if (polygon.n_vertices > MAX_ITEMS) {
        _cpml_fail_too_many_items(error);
        return NULL;
    }

    g_autoptr(GArray) runs = find_runs(&polygon, share, noise, progress);
    g_auto(Writer) writer = options_writer(options, share);
    writer.progress = progress;
    if (runs->len > 0)
        write_runs((void *)runs->data, runs->len, noise, &writer);
    return _cpml_writer_finish(&writer, error);
}
