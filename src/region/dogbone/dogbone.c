/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Relief for a round cutter: what it sweeps on its way into every corner and neck is milled away too. */

#include "cpml/cpml-region.h"

#include "geom/fit/simplify-row.h"
#include "geom/fit/smooth-parts.h"
#include "region/dogbone/medial-axis.h"
#include "region/growth/border-specks.h"
#include "region/growth/growth.h"
#include "region/union-tree.h"

/* Of the tolerance: for making curves of the lines that the cutter's centre follows, and for their
 * parallels. With CENTRE_LINE_SHARE they are within the SIDE_SHARE of a growth. */
#define SMOOTHING_SHARE 0.125
#define SWEEP_SHARE 0.05

/* Of the tolerance, for cutting curves at their cusps, which moves them by a seventieth of that. */
#define CUSP_SHARE 0.0625

/* It works on a copy, in which cusps are corners. Specks are dropped from that: they have no say in the
 * corners, but stay in the region. Returns what is left of the tolerance. */
static double find_ways(Pocket pocket, Region *ways)
{
    g_auto(Region) plain;

    _cpml_region_init(&plain);
    for (guint i = 0; i < pocket.region->contours.n; i++) {
        const Chain contour = region_contour(pocket.region, i);

        for (size_t k = 0; k < contour.n_pieces && progress_tick(pocket.progress); k++)
            _cpml_add_smooth_parts(&plain.list, &contour.pieces[k], CUSP_SHARE * pocket.tolerance,
                                   0);
        region_end_contour(&plain, i, false);
    }
    if (progress_is_cancelled(pocket.progress))
        return pocket.tolerance;

    const double left = _cpml_region_drop_specks(&plain, pocket.tolerance, pocket.progress);
    pocket.region = &plain;
    pocket.depth = pocket.tolerance;
    pocket.tolerance = left;
    _cpml_find_cutter_ways(&pocket, ways);
    return left;
}

/* Appends the outline of what the pen sweeps along a way. */
static bool add_sweep(SidePen *pen, Chain way, double tolerance, PieceList *outline, GError **error)
{
    side_pen_draw_into(pen, outline);
    if (_cpml_side_is_empty(pen, way)) {
        _cpml_side_round(pen, piece_start(way.pieces), vec2(1, 0), vec2(-1, 0));
        _cpml_side_round(pen, piece_start(way.pieces), vec2(-1, 0), vec2(1, 0));
        _cpml_side_line_to(pen, pen->start);
        pen->has_started = false;
        return true;
    }

    const double scale = safe_scale(tolerance);
    g_auto(PieceList) lines;
    g_auto(PieceList) smooth;

    piece_list_init(&lines);
    piece_list_init(&smooth);
    _cpml_piece_list_append(&lines, way.pieces, way.n_pieces);
    _cpml_pieces_scale(lines.pieces, lines.n, scale);
    _cpml_simplify_row(&lines, false,
                       &(RowFitting){.tolerance = SMOOTHING_SHARE * tolerance * scale}, &smooth,
                       NULL);
    _cpml_pieces_scale(smooth.pieces, smooth.n, 1 / scale);

    lines.n = 0;
    for (int half = 0; half < 2; half++)
        _cpml_piece_list_append(&lines, smooth.pieces, smooth.n);
    _cpml_piece_list_reverse(&lines, smooth.n);
    return _cpml_growth_draw_closed(&(Growth){.error = error}, pen, NULL, _cpml_growth_draw_stroke,
                                    (Chain){lines.pieces, lines.n, true});
}

/* The ways come in the order of the border, which keeps near ones together. */
static bool unite_sweeps(SidePen pen, const Region *ways, Box box, double tolerance,
                         Progress *progress, PieceList *outlines, GError **error)
{
    g_auto(UnionTree) tree;
    _cpml_union_tree_init(&tree, box, CLEANING_SHARE * tolerance, progress);
    g_auto(PieceList) sweep;
    piece_list_init(&sweep);

    pen.kind = SIDE_ROUND;
    pen.join = CAIRO_LINE_JOIN_ROUND;
    side_pen_set_tolerance(&pen, SWEEP_SHARE * tolerance);
    for (guint i = 0; i < ways->contours.n; i++) {
        if (!progress_step(progress, i, ways->contours.n))
            return _cpml_fail_cancelled(error);
        sweep.n = 0;
        if (!add_sweep(&pen, region_contour(ways, i), tolerance, &sweep, error) ||
            !_cpml_union_tree_add(&tree, (Operand){sweep.pieces, sweep.n}, FILL_NONZERO, error))
            return false;
    }
    _cpml_union_tree_finish(&tree, outlines);
    return true;
}

static cairo_path_t *relieve(const cairo_path_t *path, double radius, bool is_pocket,
                             const CpmlOptions *options, GError **error)
{
    Progress storage, *const progress = options_progress(options, &storage);
    SidePen pen;
    RegionSpec spec;
    g_auto(Region) region;
    _cpml_region_init(&region);
    g_auto(Shape) shape;

    progress_begin(progress, 0, 0.1);
    if (!_cpml_shape_read_filled(&shape, path, progress, error) ||
        !_cpml_check_size(radius, "radius", error) ||
        !_cpml_side_pen_init(&pen, &shape, 2 * radius, options, error) ||
        !_cpml_region_spec_for(&shape, options, CLEANING_SHARE * pen.tolerance, &spec, error))
        return NULL;

    /* A crack or a hole that is nowhere as wide as the tolerance has no corners. */
    spec.thinnest = pen.tolerance;
    if (!_cpml_region_solve(&spec, &region, error))
        return NULL;

    g_auto(Region) ways;
    _cpml_region_init(&ways);
    g_auto(PieceList) sweeps;
    piece_list_init(&sweeps);
    double left = pen.tolerance;

    progress_begin(progress, 0.1, 0.6);
    if (radius > pen.tolerance)
        left = find_ways(
            (Pocket){&region, is_pocket ? 1 : -1, radius, pen.tolerance, .progress = progress},
            &ways);
    pen.distance = radius;
    progress_begin(progress, 0.6, 0.8);
    if (!unite_sweeps(pen, &ways, box_inflate(shape.rough_box, 2 * radius), left, progress, &sweeps,
                      error))
        return NULL;

    spec = region_spec(&region.list, FILL_NONZERO, UNION_SHARE * left, progress);
    spec.operands[1] = (Operand){sweeps.pieces, sweeps.n};
    spec.keeps[false][true] = spec.keeps[true][true] = is_pocket;
    spec.thinnest = pen.tolerance;
    progress_begin(progress, 0.8, 1);
    return _cpml_region_to_path(&spec, options, error);
}

/**
 * cpml_path_dogbone:
 * @path: a region: the material that is to stay
 * @radius: that of the cutter; not negative
 * @options: (nullable): the tolerance, the fill rule and keep_arcs
 * @error: return location for an error
 *
 * Makes room for a round cutter, so that it reaches every point outside the region, and a square part
 * fits into a milled slot.
 *
 * An inner corner of a right angle or more loses the disc that passes through it and has its centre on
 * the bisector. A sharper corner also gets a channel as wide as the cutter that leads there, and so
 * does one that is rounded tighter than the cutter. A slot, a neck or a hole that is narrower than the
 * cutter is widened to it, along its middle.
 *
 * What would bite no deeper than the tolerance is left alone, so the joints of a finely flattened curve
 * are no corners. What vanishes within the tolerance makes no corner and turns no bisector. The relief
 * is removed from all that it reaches, thin walls too.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.0
 */
cairo_path_t *cpml_path_dogbone(const cairo_path_t *path, double radius, const CpmlOptions *options,
                                GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return relieve(path, radius, false, options, error);
}

/**
 * cpml_path_dogbone_pocket:
 * @path: a region: what is milled away
 * @radius: that of the cutter; not negative
 * @options: (nullable): the tolerance, the fill rule and keep_arcs
 * @error: return location for an error
 *
 * As cpml_path_dogbone(), for a pocket that is drawn as a filled shape. It grows at its own corners,
 * until the cutter reaches every point that it had.
 *
 * Returns: (transfer full): the clean outline, for cpml_path_destroy(), or %NULL on error
 *
 * Since: 1.1
 */
cairo_path_t *cpml_path_dogbone_pocket(const cairo_path_t *path, double radius,
                                       const CpmlOptions *options, GError **error)
{
    g_return_val_if_fail(path != NULL, NULL);
    g_return_val_if_fail(error == NULL || *error == NULL, NULL);

    return relieve(path, radius, true, options, error);
}
