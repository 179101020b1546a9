/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/text/baseline.h"

#include "io/fail.h"
#include "io/path-data.h"
#include "types/convert.h"

/* Of its advance: the shortest chord that a letter stands on. A circle gives that if its radius is more
 * than one and a half advances, so letters on a smooth guide are spaced by its length. */
#define SHORTEST_CHORD 0.98

/* In advances. A guide that gets no farther in this much is a tangle or a small loop, where more room
 * would not help. */
#define LONGEST_STRIDE 16

/* A stride grows by what its chord lacks, and by at least this part of the advance. */
#define LEAST_GROWTH (1.0 / 64)

/* Of a stride. A shorter chord has no direction to go by, and one that is longer by this much leaps from
 * one subpath to another. */
#define CHORD_NOISE 1e-3

/* Beyond the first line, room is made for no more letters than this on each side. */
#define MOST_STRIDES 4096

typedef struct {
    Vec2 point, tangent;
} GuidePoint;

static GuidePoint guide_at(const Baseline *baseline, double distance)
{
    const double length = cpml_measure_get_length(baseline->guide);
    const double wrapped =
        baseline->wraps ? distance - length * floor(distance / length) : distance;
    const double within = clamp(wrapped, 0, length);
    CpmlPair point = {0, 0}, tangent = {1, 0};

    cpml_measure_put_point(baseline->guide, within, &point);
    cpml_measure_put_tangent(baseline->guide, within, &tangent);
    return (GuidePoint){
        vec2_along(vec2_from_pair(&point), vec2_from_pair(&tangent), wrapped - within),
        vec2_from_pair(&tangent)};
}

static Vec2 chord_between(const Baseline *baseline, double from, double to)
{
    return vec2_sub(guide_at(baseline, to).point, guide_at(baseline, from).point);
}

static CpmlPair *knot_at(const Baseline *baseline, size_t i)
{
    return &g_array_index(baseline->knots, CpmlPair, i);
}

static double distance_of(const Baseline *baseline, double x)
{
    guint low = 0, high = baseline->knots->len;

    while (high - low > 1) {
        const guint middle = low + (high - low) / 2;

        *(knot_at(baseline, middle)->x <= x ? &low : &high) = middle;
    }

    const CpmlPair *knot = knot_at(baseline, low);

    if (x < knot->x || high == baseline->knots->len)
        return knot->y + baseline->way * (x - knot->x);
    return lerp(knot->y, knot[1].y, (x - knot->x) / (knot[1].x - knot->x));
}

bool baseline_init(Baseline *baseline, const cairo_path_t *guide, const Tracing *tracing,
                   CpmlPair anchor, GError **error)
{
    CpmlSubpathIter first = {0};

    *baseline = (Baseline){.guide = cpml_measure_new(guide, error),
                           .y = tracing->baseline,
                           .way = 1,
                           .knots = g_array_new(FALSE, FALSE, sizeof(CpmlPair))};
    g_array_append_val(baseline->knots, anchor);
    if (baseline->guide == NULL)
        return false;
    if (cpml_measure_get_length(baseline->guide) == 0)
        return tracing->lettering.data->len == 0 ||
               fail_as(error, CPML_ERROR_INVALID_ARGUMENT, "the guide has no length");
    baseline->wraps = cpml_measure_get_n_subpaths(baseline->guide) == 1 &&
                      cpml_path_next_subpath(guide, &first, NULL) && first.is_closed;
    return true;
}

void baseline_clear(Baseline *baseline)
{
    g_clear_pointer(&baseline->guide, cpml_measure_unref);
    g_clear_pointer(&baseline->knots, g_array_unref);
}

void baseline_turn_upright(Baseline *baseline, const Tracing *tracing)
{
    const double from = distance_of(baseline, tracing->left),
                 to = distance_of(baseline, tracing->right);

    if (chord_between(baseline, from, to).x < 0) {
        baseline->way = -1;
        knot_at(baseline, 0)->x = tracing->left + tracing->right - knot_at(baseline, 0)->x;
    }
}

/* The distance at which a letter ends, if it starts at another. The advance has the sign of its way. A
 * chord grows no faster than its stride, so the search passes the first that will do by little. */
static double stride_from(const Baseline *baseline, double from, double advance)
{
    const double size = fabs(advance);

    for (double stride = size; stride <= LONGEST_STRIDE * size;) {
        const double to = from + copysign(stride, advance);
        const double lack = SHORTEST_CHORD * size - vec2_length(chord_between(baseline, from, to));

        if (lack <= 0)
            return to;
        stride += max2(lack, LEAST_GROWTH * size);
    }
    return from + advance;
}

static void add_edge(GArray *edges, double x)
{
    if (edges->len == 0 || x > g_array_index(edges, CpmlPair, edges->len - 1).x)
        g_array_append_vals(edges, &(CpmlPair){x, 0}, 1);
}

/* Those of the first line's letters, and then of average ones as far as other lines reach. */
static GArray *letter_edges(const Tracing *tracing)
{
    const GArray *clusters = tracing->lettering.clusters;
    const Cluster *first = &g_array_index(clusters, Cluster, 0), *last = first;
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(CpmlPair));

    while (last + 1 < first + clusters->len && last[1].left >= last->left)
        last++;

    const double advance = max2((last->right - first->left) / (double)(last - first + 1),
                                (tracing->right - tracing->left) / MOST_STRIDES);

    for (int i = (int)clamp((first->left - tracing->left) / advance, 0, MOST_STRIDES); i > 0; i--)
        add_edge(edges, first->left - i * advance);
    for (const Cluster *cluster = first; cluster <= last; cluster++)
        add_edge(edges, cluster->left);
    for (int i = 0;
         i <= MOST_STRIDES && last->right + i * advance <= max2(tracing->right, last->right); i++)
        add_edge(edges, last->right + i * advance);
    return edges;
}

/* Letters are set from the anchor outwards. The one that it lies in gets its room on both sides. */
void baseline_space_by_chords(Baseline *baseline, const Tracing *tracing)
{
    if (tracing->lettering.data->len == 0 || !(tracing->right > tracing->left))
        return;

    const CpmlPair anchor = *knot_at(baseline, 0);

    g_array_unref(baseline->knots);
    baseline->knots = letter_edges(tracing);

    CpmlPair *const first = knot_at(baseline, 0), *const last = first + baseline->knots->len - 1;
    CpmlPair *start = first;

    while (start < last && start[1].x <= anchor.x)
        start++;
    start->y = anchor.y + baseline->way * (start->x - anchor.x);
    if (start < last && start->x < anchor.x) {
        const double advance = baseline->way * (start[1].x - start->x);

        start->y = lerp(anchor.y, start->y,
                        (stride_from(baseline, start->y, advance) - start->y) / advance);
    }
    for (CpmlPair *knot = start; knot < last; knot++)
        knot[1].y = stride_from(baseline, knot->y, baseline->way * (knot[1].x - knot->x));
    for (CpmlPair *knot = start; knot > first; knot--)
        knot[-1].y = stride_from(baseline, knot->y, baseline->way * (knot[-1].x - knot->x));
}

/* A tilt moves the top of a letter by its height, so no chord is shorter than the text is tall. */
cairo_matrix_t baseline_frame(const Baseline *baseline, const Cluster *cluster)
{
    const double x = (cluster->left + cluster->right) / 2;
    const double half = max2(cluster->right - cluster->left, baseline->y) / 2;
    const double from = distance_of(baseline, x - half), to = distance_of(baseline, x + half);
    const GuidePoint middle = guide_at(
        baseline,
        (distance_of(baseline, cluster->left) + distance_of(baseline, cluster->right)) / 2);
    const Vec2 chord = chord_between(baseline, from, to);
    const bool has_chord = vec2_length(chord) > CHORD_NOISE * fabs(to - from) &&
                           vec2_length(chord) < (1 + CHORD_NOISE) * fabs(to - from);
    const Vec2 axis = has_chord ? vec2_unit(chord) : vec2_scale(middle.tangent, baseline->way);
    cairo_matrix_t frame = {axis.x, axis.y, -axis.y, axis.x, middle.point.x, middle.point.y};

    cairo_matrix_translate(&frame, -x, -baseline->y);
    return frame;
}

static void unroll_point(const void *data, double *x, double *y)
{
    const Baseline *baseline = data;

    *x = distance_of(baseline, *x);
    *y = baseline->way * (*y - baseline->y);
}

void baseline_unroll(const Baseline *baseline, const cairo_path_t *path)
{
    map_points(path, unroll_point, baseline);
}
