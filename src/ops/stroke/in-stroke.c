/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Whether a pen covers a point. Only the stretches of the path that come near the point are stroked,
 * by the stroker itself, so the answer agrees with cpml_path_stroke() on every join, cap and dash.
 * Where such a stretch is cut off the path, its end is too far from the point for a cap to matter. */

#include "cpml/cpml-hit-test.h"

#include "containers/flat-array.h"
#include "cpml/cpml-path.h"
#include "cpml/cpml-stroke.h"
#include "ops/stroke/dash-pattern.h"
#include "ops/stroke/side.h"
#include "path/measure/measure.h"
#include "path/options.h"
#include "types/convert.h"

/* Halving a piece this often leaves a rounding of it. */
#define MAX_HALVINGS 52

/* So that a pen which reaches the point exactly is not lost to rounding. */
#define REACH_SLACK 1.01

/* A stretch of a subpath, by distances along the whole path. */
typedef struct {
    size_t first_piece, last_piece;
    double from, to;
} NearStretch;

typedef struct {
    const CpmlMeasure *measure;
    Vec2 point;
    Box window;           /* no pen outside it reaches the point */
    CpmlOptions *options; /* the pen, with a fixed tolerance */
    DashPattern pattern;
    double dash_offset;
    FLAT_ARRAY(NearStretch) near;
} PenTest;

/* From the path, with a miter or the corner of a square cap. */
static double reach_of(const CpmlOptions *pen)
{
    const double miter = pen->line_join == CAIRO_LINE_JOIN_MITER ? pen->miter_limit : 1;
    const double cap = pen->line_cap == CAIRO_LINE_CAP_SQUARE ? G_SQRT2 : 1;

    return min2(REACH_SLACK * pen->line_width / 2 * max2(miter, cap), 4 * MAX_COORDINATE);
}

/* The time nearest to `from`, on the way to `to`, at which the piece may be in the window; or NaN. */
static double entry_time(const Piece *piece, double from, double to, Box window, int n_halvings)
{
    const Piece part = _cpml_piece_part(piece, from, to);
    const Box box = piece_rough_box(&part);

    if (!box_overlaps(box, window))
        return NAN;
    if (n_halvings == MAX_HALVINGS || box_diagonal(box) <= box_diagonal(window))
        return from;

    const double middle = (from + to) / 2;
    const double early = entry_time(piece, from, middle, window, n_halvings + 1);
    return isnan(early) ? entry_time(piece, middle, to, window, n_halvings + 1) : early;
}

static bool add_if_near(void *data, size_t index)
{
    PenTest *test = data;
    const Piece *piece = &test->measure->shape.pieces[index];
    const double first = entry_time(piece, 0, 1, test->window, 0);
    const double last = entry_time(piece, 1, 0, test->window, 0);

    if (!isnan(first) && !isnan(last))
        *flat_extend(&test->near) = (NearStretch){
            index, index, _cpml_measure_distance_to(test->measure, (Place){index, first}),
            _cpml_measure_distance_to(test->measure, (Place){index, last})};
    return true;
}

static int compare_stretches(const void *a, const void *b)
{
    const size_t first = ((const NearStretch *)a)->first_piece;
    const size_t second = ((const NearStretch *)b)->first_piece;
    return (first > second) - (first < second);
}

static size_t subpath_of(const PenTest *test, const NearStretch *stretch)
{
    return shape_subpath_of(&test->measure->shape, stretch->first_piece);
}

/* In the order of the path, with those that follow on from each other as one. */
static void find_near_stretches(PenTest *test)
{
    guint n = 0;

    _cpml_index_visit_box(_cpml_measure_piece_index(test->measure), test->window, add_if_near,
                          test);
    if (test->near.n > 1)
        qsort(test->near.at, test->near.n, sizeof *test->near.at, compare_stretches);
    for (const NearStretch *next = test->near.at; next != flat_end(&test->near); next++) {
        NearStretch *last = n > 0 ? &test->near.at[n - 1] : NULL;

        if (last != NULL && next->from <= last->to &&
            subpath_of(test, last) == subpath_of(test, next))
            *last = (NearStretch){last->first_piece, next->last_piece, last->from, next->to};
        else
            test->near.at[n++] = *next;
    }
    test->near.n = n;
}

/* Strokes what the writer holds, which starts at that distance along its subpath. */
static bool covers(const PenTest *test, Writer *writer, bool is_dashed, double start)
{
    CpmlOptions pen = *test->options;

    pen.n_dashes = is_dashed ? pen.n_dashes : 0;
    pen.dash_offset = test->dash_offset + start;

    g_autoptr(CpmlPath) stretch = _cpml_writer_finish(writer, NULL);
    g_autoptr(CpmlPath) outline = stretch != NULL ? cpml_path_stroke(stretch, &pen, NULL) : NULL;
    const CpmlPair point = pair_from_vec2(test->point);
    return outline != NULL && cpml_path_get_winding(outline, &point, NULL) != 0;
}

static bool stretch_covers(const PenTest *test, Subpath subpath, double from, double to)
{
    Writer writer = writer_new(true, 0);

    _cpml_measure_write_stretch(test->measure, subpath, from, to, true, &writer);
    return covers(test, &writer, true, from - measure_start_of(test->measure, subpath));
}

/* From `from` round the seam of a closed subpath to `to`, without dashes. */
static bool seam_covers(const PenTest *test, Subpath subpath, double from, double to)
{
    const double first = measure_start_of(test->measure, subpath);
    const double last = measure_end_of(test->measure, subpath);
    Writer writer = writer_new(true, 0);

    _cpml_measure_write_stretch(test->measure, subpath, from, last, true, &writer);
    _cpml_measure_write_stretch(test->measure, subpath, first, to, !(from < last), &writer);
    return covers(test, &writer, false, 0);
}

/* The pattern starts anew at the seam, where a dash that arrives runs on into one that leaves. */
static bool dashed_seam_covers(const PenTest *test, Subpath subpath, double from, double to)
{
    const DashPattern *pattern = &test->pattern;
    const double first = measure_start_of(test->measure, subpath);
    const double last = measure_end_of(test->measure, subpath);
    const size_t arriving = dash_pattern_element_before(pattern, last - first);

    if (!pattern->starts_on || arriving % 2 == 1)
        return stretch_covers(test, subpath, from, last) ||
               stretch_covers(test, subpath, first, to);
    if (arriving == 0)
        return seam_covers(test, subpath, from, to);

    /* That dash is stroked by itself, and the rest up to the middles of the gaps beside it. */
    const double start = first + dash_pattern_start(pattern, arriving);
    const double end = first + dash_pattern_start(pattern, 1);
    const double before = (first + dash_pattern_start(pattern, arriving - 1) + start) / 2;
    const double after = (end + first + dash_pattern_start(pattern, 2)) / 2;
    return seam_covers(test, subpath, max2(from, start), min2(to, end)) ||
           stretch_covers(test, subpath, from, before) || stretch_covers(test, subpath, after, to);
}

/* The stretches are all those of one subpath. */
static bool subpath_covers(const PenTest *test, const NearStretch *stretches, size_t n)
{
    const size_t index = subpath_of(test, stretches);
    const Subpath subpath = test->measure->shape.subpaths[index];
    const bool has_both_ends = stretches[0].from <= measure_start_of(test->measure, subpath) &&
                               stretches[n - 1].to >= measure_end_of(test->measure, subpath);
    const bool wraps = has_both_ends && subpath.is_closed;

    if (has_both_ends && n == 1) {
        Writer writer = writer_new(true, 0);
        _cpml_writer_chain(&writer, shape_chain(&test->measure->shape, index));
        return covers(test, &writer, true, 0);
    }
    if (wraps && (test->pattern.n > 0 ? dashed_seam_covers : seam_covers)(
                     test, subpath, stretches[n - 1].from, stretches[0].to))
        return true;
    for (size_t i = wraps; i < n - wraps; i++)
        if (stretch_covers(test, subpath, stretches[i].from, stretches[i].to))
            return true;
    return false;
}

static bool near_stretches_cover(PenTest *test)
{
    find_near_stretches(test);
    for (guint first = 0, end = 1; first < test->near.n; first = end++) {
        const NearStretch *stretches = &test->near.at[first];

        while (end < test->near.n &&
               subpath_of(test, &test->near.at[end]) == subpath_of(test, stretches))
            end++;
        if (subpath_covers(test, stretches, end - first))
            return true;
    }
    return false;
}

/* Whether the nearest point of the path tells by itself that a solid pen covers the point: it does
 * if the pen is round all over, or passes it square to the path. */
static bool is_under_solid_pen(const CpmlMeasure *measure, Nearest nearest, const CpmlOptions *pen,
                               double tolerance)
{
    const Piece *piece = &measure->shape.pieces[nearest.item];
    const Vec2 foot = _cpml_piece_point(piece, nearest.t);

    return pen->n_dashes == 0 && nearest.distance <= pen->line_width / 2 &&
           ((pen->line_join == CAIRO_LINE_JOIN_ROUND && pen->line_cap == CAIRO_LINE_CAP_ROUND) ||
            min2(vec2_distance(foot, piece_start(piece)), vec2_distance(foot, piece_end(piece))) >
                2 * tolerance);
}

/**
 * cpml_measure_in_stroke:
 * @measure: a measure
 * @point: a point
 * @options: (nullable): the pen's width, joins, caps, miter limit, dashes and tolerance
 *
 * Tests whether the outline that cpml_path_stroke() makes would cover a point, without making all
 * of it. Within the tolerance of that outline the answer may be either. A pen that
 * cpml_path_stroke() refuses covers nothing.
 *
 * To pick a thin line with the mouse, give a solid pen with round joins and caps that is as wide as
 * the aim may be off; that is also the quickest kind.
 *
 * Returns: whether the point is in the stroke
 *
 * Since: 1.1
 */
gboolean cpml_measure_in_stroke(const CpmlMeasure *measure, const CpmlPair *point,
                                const CpmlOptions *options)
{
    g_return_val_if_fail(measure != NULL && point != NULL, FALSE);

    CpmlOptions pen = *_cpml_options_or_default(options);
    PenTest test = {measure, vec2_from_pair(point), .options = &pen,
                    .dash_offset = pen.dash_offset};
    const double reach = reach_of(&pen);

    if (!(pen.line_width > 0) || !box_contains(box_inflate(measure->box, reach), test.point) ||
        !_cpml_side_check_pen(&pen, NULL) ||
        !_cpml_options_tolerance(options, measure->box, pen.line_width / 2, &pen.tolerance, NULL))
        return FALSE;

    const Nearest nearest =
        _cpml_index_nearest_within(_cpml_measure_piece_index(measure), test.point, reach);
    if (nearest.distance > reach)
        return FALSE;
    if (is_under_solid_pen(measure, nearest, &pen, pen.tolerance))
        return TRUE;

    pen.keep_arcs = true;
    pen.watcher = NULL;
    pen.tolerance = max2(pen.tolerance, _cpml_finest_tolerance(measure->box, reach));
    test.window = box_inflate((Box){test.point, test.point}, reach);

    const bool is_covered =
        _cpml_dash_pattern_read(&test.pattern, &pen, NULL) && near_stretches_cover(&test);
    dash_pattern_clear(&test.pattern);
    g_free(test.near.at);
    return is_covered;
}
