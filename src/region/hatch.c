/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-hatch
 * @title: Hatching
 * @short_description: Filling a region with lines
 *
 * A pen plotter, a laser or a mill fills a region by drawing in it. cpml_path_hatch() makes
 * parallel lines for that, and cpml_path_hatch_concentric() rings that follow the border.
 */

#include "region/hatch.h"

#include "cpml/cpml-hatch.h"
#include "geom/curve/contact-margin.h"
#include "math/roots.h"
#include "region/region.h"

#include <stdlib.h>

/* Two crossings make a move and a line. */
#define ITEMS_PER_CROSSING 2

/* In contact margins: lines any closer could not be told apart at a vertex. */
#define FINEST_SPACING 4

/* The windings are counted just above a line and just below it. They differ along the border. */
typedef struct {
    double line;  /* which multiple of the spacing */
    double along; /* where on it */
    int above, below;
} HatchCrossing;

typedef struct {
    Vec2 axis;
    double spacing;
    double margin;   /* a vertex this near to a line is on it */
    double shortest; /* a line or a gap that is no longer is rounding */
    Fill fill;
    double n_expected;
    FLAT_ARRAY(HatchCrossing) crossings;
} Hatcher;

/* A part of a piece that runs one way across the lines. Its levels are in spacings. */
typedef struct {
    const Piece *piece;
    double t[2], level[2];
} Climb;

typedef struct {
    const Piece *piece;
    Vec2 axis;
    double height;
} Target;

/* Right angles give exact axes. */
static Vec2 axis_of(double angle)
{
    const Vec2 axis = vec2_from_angle(angle);
    return vec2(fabs(axis.x) > COORDINATE_NOISE ? axis.x : 0,
                fabs(axis.y) > COORDINATE_NOISE ? axis.y : 0);
}

static double level_at(const Hatcher *hatcher, const Piece *piece, double t)
{
    const double level = vec2_cross(hatcher->axis, _cpml_piece_point(piece, t)) / hatcher->spacing;
    return fabs(level - round(level)) * hatcher->spacing <= hatcher->margin ? round(level) : level;
}

static Slope height_over(const void *data, double t)
{
    const Target *target = data;
    return (Slope){vec2_cross(target->axis, _cpml_piece_point(target->piece, t)) - target->height,
                   vec2_cross(target->axis, _cpml_piece_derivative(target->piece, t))};
}

static double time_on_line(const Hatcher *hatcher, const Climb *climb, double line)
{
    const double *level = climb->level;
    if (line == level[0] || line == level[1])
        return climb->t[line == level[1]];
    if (climb->piece->kind == PIECE_LINE)
        return (line - level[0]) / (level[1] - level[0]);
    const Target target = {climb->piece, hatcher->axis, line * hatcher->spacing};
    return bracketed_root(height_over, &target, climb->t[0], climb->t[1], level[0] - line,
                          level[1] - line);
}

static double count_lines(const Climb *climb)
{
    return floor(max2(climb->level[0], climb->level[1])) -
           ceil(min2(climb->level[0], climb->level[1])) + 1;
}

static void count_crossings(Hatcher *hatcher, const Climb *climb)
{
    hatcher->n_expected += count_lines(climb);
}

static void add_crossings(Hatcher *hatcher, const Climb *climb)
{
    const double low = min2(climb->level[0], climb->level[1]),
                 high = max2(climb->level[0], climb->level[1]);
    const int sense = climb->level[0] < climb->level[1] ? 1 : -1, n = (int)count_lines(climb);

    for (int i = 0; i < n; i++) {
        const double line = ceil(low) + i;
        const Vec2 point = _cpml_piece_point(climb->piece, time_on_line(hatcher, climb, line));
        *flat_extend(&hatcher->crossings) = (HatchCrossing){
            line, vec2_dot(hatcher->axis, point), line < high ? sense : 0, line > low ? sense : 0};
    }
}

static void visit_climbs(Hatcher *hatcher, const Shape *shape,
                         void (*visit)(Hatcher *, const Climb *))
{
    for (size_t i = 0; i < shape->n_pieces && progress_step(shape->progress, i, shape->n_pieces);
         i++) {
        const Piece *piece = &shape->pieces[i];
        double times[4] = {0};
        int n = 0;

        if (piece->kind == PIECE_CUBIC)
            n = _cpml_cubic_extrema_along(&piece->cubic, vec2_normal(hatcher->axis), times + 1);
        else if (piece->kind == PIECE_ARC)
            n = _cpml_arc_times_parallel_to(&piece->arc, hatcher->axis, times + 1);
        times[n + 1] = 1;
        for (int k = 0; k <= n; k++) {
            const Climb climb = {
                piece,
                {times[k], times[k + 1]},
                {level_at(hatcher, piece, times[k]), level_at(hatcher, piece, times[k + 1])}};
            if (climb.level[0] != climb.level[1])
                visit(hatcher, &climb);
        }
    }
}

static int compare_crossings(const void *first, const void *second)
{
    const HatchCrossing *a = first, *b = second;
    if (a->line != b->line)
        return a->line < b->line ? -1 : 1;
    return (a->along > b->along) - (a->along < b->along);
}

static bool fills(const Hatcher *hatcher, int winding)
{
    return (hatcher->fill == FILL_EVEN_ODD ? winding % 2 : winding) != 0;
}

static Vec2 crossing_point(const Hatcher *hatcher, const HatchCrossing *crossing)
{
    return vec2_turn(vec2(crossing->along, crossing->line * hatcher->spacing), hatcher->axis);
}

/* Draws what is inside of one line, from either end. Returns whether there was anything. */
static bool draw_line(const Hatcher *hatcher, const HatchCrossing *crossings, size_t n,
                      bool is_backwards, Writer *writer)
{
    const HatchCrossing *entry = NULL;
    const size_t n_before = writer->n;
    int above = 0, below = 0;

    for (size_t i = 0; i < n; i++) {
        const HatchCrossing *here = &crossings[is_backwards ? n - 1 - i : i];
        above += here->above;
        below += here->below;
        if (i + 1 < n && fabs(here[is_backwards ? -1 : 1].along - here->along) <= hatcher->shortest)
            continue;
        if (fills(hatcher, above) || fills(hatcher, below)) {
            entry = entry != NULL ? entry : here;
        } else if (entry != NULL) {
            writer_move(writer, crossing_point(hatcher, entry));
            writer_line(writer, crossing_point(hatcher, here));
            entry = NULL;
        }
    }
    return writer->n > n_before;
}

static void draw_lines(const Hatcher *hatcher, Writer *writer)
{
    const HatchCrossing *all = hatcher->crossings.at;
    const size_t n = hatcher->crossings.n;
    bool is_backwards = false;

    for (size_t first = 0, end = 0; first < n && writer_step(writer, first, n); first = end) {
        while (end < n && all[end].line == all[first].line)
            end++;
        if (draw_line(hatcher, all + first, end - first, is_backwards, writer))
            is_backwards = !is_backwards;
    }
}

static bool check_size(Hatcher *hatcher, const Shape *shape, GError **error)
{
    visit_climbs(hatcher, shape, count_crossings);
    if (!(hatcher->n_expected * ITEMS_PER_CROSSING <= MAX_ITEMS))
        return _cpml_fail_too_many_items(error);
    return hatcher->spacing > FINEST_SPACING * hatcher->margin ||
           _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                      "a spacing of %s is finer than doubles can hold at these coordinates",
                      _cpml_number_text(hatcher->spacing).text);
}

/**
 * cpml_path_hatch:
 * @path: a region
 * @spacing: the distance between lines; positive
 * @angle: their direction, in radians from the x axis towards the y axis
 * @options: (nullable): the tolerance and the fill rule
 * @error: return location for an error
 *
 * Fills a region with parallel lines, each a subpath of its own. They lie at whole multiples of
 * @spacing from the origin, so the hatchings of neighbouring regions line up. As with
 * cpml_path_clip(), a line along the border is kept; one that only touches it is not.
 *
 * The lines come in rows, in the order of their normal. The first row runs in the direction of
 * @angle, the next one back, and so on. Their ends are on the border but for rounding.
 *
 * Time grows as n log n in the primitives of @path and their crossings with the lines. More than
 * 2^23 crossings are %CPML_ERROR_TOO_LARGE, before any is found.
 *
 * Returns: (transfer full): the lines, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_hatch(const cairo_path_t *path, double spacing, double angle,
                              const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance = 0;
    RegionSpec spec;
    g_auto(Shape) shape;
    progress_begin(progress, 0, 0.1);
    if (!_cpml_shape_read_filled(&shape, path, progress, error) || !check_spacing(spacing, error) ||
        !_cpml_check_number(angle, "angle", error) ||
        !_cpml_options_tolerance_for(options, &shape, 0, &tolerance, error) ||
        !_cpml_region_spec_for(&shape, options, tolerance, &spec, error))
        return NULL;

    Hatcher hatcher = {.axis = axis_of(angle),
                       .spacing = spacing,
                       .margin = min2(contact_margin(shape.rough_box), tolerance),
                       .shortest = region_fine_tolerance(shape.rough_box, tolerance),
                       .fill = spec.fill};
    if (!check_size(&hatcher, &shape, error) || !check_progress(progress, error))
        return NULL;

    progress_begin(progress, 0.1, 0.5);
    flat_reserve(&hatcher.crossings, (guint)hatcher.n_expected + 1);
    visit_climbs(&hatcher, &shape, add_crossings);
    if (progress_look(progress))
        qsort(hatcher.crossings.at, hatcher.crossings.n, sizeof(HatchCrossing), compare_crossings);

    g_auto(Writer) writer = options_writer(options, tolerance);
    writer.progress = progress;
    progress_begin(progress, 0.8, 1);
    draw_lines(&hatcher, &writer);
    g_free(hatcher.crossings.at);
    return _cpml_writer_finish(&writer, error);
}
