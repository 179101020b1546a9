/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The events of a pen as a path: finding the corners, and fitting what lies between. */

#include "cpml/cpml-simplify.h"

#include "geom/fit/samples-to-cubics.h"
#include "path/options.h"
#include "types/convert.h"

/* In tolerances. A turn is measured between arms of two lengths, and the lesser counts: noise shows only
 * between short arms, and a small loop only between long ones. */
static const double ARMS[] = {3, 6};

/* An arm is looked for among this many anchors. More in so little room are a scribble. */
#define LONGEST_SEARCH 32

typedef struct {
    const Vec2 *points;
    size_t n;
    bool is_closed; /* then the last point is the first again */
    double tolerance;
    size_t *anchors; /* the first sample, and each that is a tolerance from the last such one */
    size_t n_anchors;
} Stroke;

static void find_anchors(Stroke *stroke)
{
    size_t n = 1;

    stroke->anchors[0] = 0;
    for (size_t i = 1; i < stroke->n - stroke->is_closed; i++)
        if (vec2_distance(stroke->points[i], stroke->points[stroke->anchors[n - 1]]) >
            stroke->tolerance)
            stroke->anchors[n++] = i;
    stroke->n_anchors = n;
}

static Vec2 anchor_point(const Stroke *stroke, size_t anchor)
{
    return stroke->points[stroke->anchors[anchor]];
}

/* The anchor before (0) or after (1) another; itself at an open end. */
static size_t neighbour(const Stroke *stroke, size_t anchor, int way)
{
    const size_t n = stroke->n_anchors;

    if (way == 0)
        return anchor > 0 ? anchor - 1 : stroke->is_closed * (n - 1);
    return anchor + 1 < n ? anchor + 1 : !stroke->is_closed * anchor;
}

/* To the first anchor that way which is so many tolerances off; zero if there is none. */
static Vec2 arm_of(const Stroke *stroke, size_t anchor, int way, double length)
{
    size_t end = anchor;

    for (int i = 0; i < LONGEST_SEARCH; i++) {
        end = neighbour(stroke, end, way);

        const Vec2 arm = vec2_sub(anchor_point(stroke, end), anchor_point(stroke, anchor));
        if (vec2_squared(arm) >= square(length * stroke->tolerance))
            return arm;
    }
    return vec2(0, 0);
}

/* Minus the cosine of the turn, which rises with it; -1 where an arm is lacking. */
static double sharpness_at(const Stroke *stroke, size_t anchor, double length)
{
    const Vec2 back = arm_of(stroke, anchor, 0, length), on = arm_of(stroke, anchor, 1, length);

    return vec2_is_zero(back) || vec2_is_zero(on) ? -1 : vec2_dot(vec2_unit(back), vec2_unit(on));
}

/* For each anchor that turns by more than the angle, how sharp it is; otherwise minus infinity. */
static double *rate_anchors(const Stroke *stroke, double angle, Progress *progress)
{
    double *ratings = g_new0(double, stroke->n_anchors);
    const double least = angle < G_PI ? -cos(angle) + COORDINATE_NOISE : INFINITY;

    for (size_t i = 0; i < stroke->n_anchors && progress_tick(progress); i++) {
        const double near = sharpness_at(stroke, i, ARMS[0]);
        const double far = near > least ? sharpness_at(stroke, i, ARMS[1]) : -1;

        ratings[i] = far > least ? near + far : -INFINITY;
    }
    return ratings;
}

/* Beside a corner the arms reach round it too, so only the sharpest within an arm counts. */
static bool is_corner(const Stroke *stroke, const double *ratings, size_t anchor)
{
    for (int way = 0; way < 2 && ratings[anchor] > -INFINITY; way++) {
        size_t other = neighbour(stroke, anchor, way);

        for (int i = 0; i < LONGEST_SEARCH &&
                        vec2_distance(anchor_point(stroke, other), anchor_point(stroke, anchor)) <
                            ARMS[0] * stroke->tolerance;
             i++) {
            if (ratings[other] > ratings[anchor] ||
                (other < anchor && ratings[other] == ratings[anchor]))
                return false;
            other = neighbour(stroke, other, way);
        }
    }
    return ratings[anchor] > -INFINITY;
}

/* Of the samples between the anchor's neighbours, the one that lies farthest into its corner. */
static size_t tip_of(const Stroke *stroke, size_t anchor)
{
    const Vec2 inwards = vec2_add(vec2_unit(arm_of(stroke, anchor, 0, ARMS[1])),
                                  vec2_unit(arm_of(stroke, anchor, 1, ARMS[1])));
    const size_t end = anchor + 1 < stroke->n_anchors ? stroke->anchors[anchor + 1] : stroke->n - 1;
    size_t tip = stroke->anchors[anchor];

    for (size_t i = stroke->anchors[anchor - 1] + 1; i < end; i++)
        tip = vec2_dot(vec2_sub(stroke->points[i], stroke->points[tip]), inwards) < 0 ? i : tip;
    return tip;
}

/* The tangent of the circle through the seam and the ends of its arms; zero at a corner. */
static Vec2 seam_direction(const Stroke *stroke, const double *ratings)
{
    const Vec2 back = arm_of(stroke, 0, 0, ARMS[1]), on = arm_of(stroke, 0, 1, ARMS[1]);

    if (!stroke->is_closed || ratings[0] > -INFINITY)
        return vec2(0, 0);
    return vec2_unit(vec2_along(vec2_scale(vec2_unit(on), vec2_length(back)), vec2_unit(back),
                                -vec2_length(on)));
}

static void fit_stroke(Stroke *stroke, double corner_angle, PieceList *list, Progress *progress)
{
    find_anchors(stroke);

    g_autofree double *ratings = rate_anchors(stroke, corner_angle, progress);
    const Vec2 seam = seam_direction(stroke, ratings), none = {0, 0};
    const ProgressStage stage = progress_stage(progress);
    size_t first = 0;

    for (size_t anchor = 1; anchor <= stroke->n_anchors && progress_tick(progress); anchor++) {
        const bool is_end = anchor == stroke->n_anchors;
        const size_t last = is_end                               ? stroke->n - 1
                            : is_corner(stroke, ratings, anchor) ? tip_of(stroke, anchor)
                                                                 : first;

        if (last <= first)
            continue;
        progress_enter_items(progress, stage, first, last - first, stroke->n);
        _cpml_fit_samples(&(SampledStroke){stroke->points + first,
                                           last - first + 1,
                                           {first == 0 ? seam : none, is_end ? seam : none}},
                          stroke->tolerance, list, progress);
        first = last;
    }
}

/**
 * cpml_path_fit_points:
 * @points: (array length=n_points) (nullable): where the pen was, in order
 * @n_points: how many there are
 * @corner_angle: in radians, the most that the points may turn by without a corner; π or more for no
 *   corners
 * @options: (nullable): the tolerance
 * @error: return location for an error
 *
 * Turns the events of a mouse or a stylus into one subpath of few curves, which passes within the
 * tolerance of each point. For events that are rounded to pixels, one pixel suits, and π/3 for the angle.
 *
 * Unlike cpml_path_simplify(), it does not take the lines between the points for the shape: a quick
 * stroke, whose points are far apart, still comes out smooth. The curves meet with equal tangents, but
 * at corners. A turn is measured over 3 and 6 tolerances, so noise makes no corner.
 *
 * The ends and the corners are points of the input, and what is straight from one of them to the next is a
 * line. If the last point equals the first, the subpath is closed. One point gives a line of no length.
 *
 * Returns: (transfer full): the path, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_fit_points(const CpmlPair *points, size_t n_points, double corner_angle,
                                   const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(points != NULL || n_points == 0, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    if (!_cpml_check_points(points, n_points, error) ||
        !_cpml_check_not_negative(corner_angle, "corner angle", error))
        return NULL;

    g_autofree Vec2 *samples = g_new(Vec2, n_points + 1);
    const size_t n = put_distinct_points(points, n_points, samples);
    Box box = box_empty();
    double tolerance = 0;
    for (size_t i = 0; i < n; i++)
        box = box_add(box, samples[i]);
    if (!_cpml_options_tolerance(options, box, 0, &tolerance, error))
        return NULL;

    const double scale = safe_scale(tolerance);
    for (size_t i = 0; i < n; i++)
        samples[i] = vec2_scale(samples[i], scale);

    g_autofree size_t *anchors = g_new(size_t, n + 1);
    Stroke stroke = {samples,           n,       n > 1 && vec2_equal(samples[0], samples[n - 1]),
                     tolerance * scale, anchors, 0};
    Progress storage;
    g_auto(Writer) writer = options_writer(options, tolerance);
    g_auto(PieceList) list;
    piece_list_init(&list);
    writer.progress = options_progress(options, &storage);
    if (n == 1)
        piece_list_add_line(&list, (Line){samples[0], samples[0]});
    else if (n > 1)
        fit_stroke(&stroke, corner_angle, &list, writer.progress);
    _cpml_pieces_scale(list.pieces, list.n, 1 / scale);
    if (list.n > 0 && !progress_is_cancelled(writer.progress))
        _cpml_writer_chain(&writer, (Chain){list.pieces, list.n, stroke.is_closed});
    return _cpml_writer_finish(&writer, error);
}
