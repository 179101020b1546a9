/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Relief for a round cutter: a disc is taken out at each inner corner of a region. */

#include "cpml/cpml-region.h"
#include "region/growth/border-specks.h"
#include "region/growth/growth.h"
#include "region/union-tree.h"

/* The sine of a turn so near to a reversal that the bends of the pieces decide its side. */
#define DOUBTFUL_SINE 1e-6

/* Of a piece's time: far enough from a cusp for its two sides to have parted. */
#define PARTED_TIME 0x1p-4

/* At a cusp: whether it is the end of a crack, and not the tip of a horn. The shorter piece then
 * lies on the empty side of the other. */
static bool is_crack(const Piece *in, const Piece *out)
{
    const bool probes_out = _cpml_piece_length(out) < _cpml_piece_length(in);
    const Piece *other = probes_out ? in : out;
    const Vec2 probe =
        probes_out ? _cpml_piece_point(out, PARTED_TIME) : _cpml_piece_point(in, 1 - PARTED_TIME);
    const double t = _cpml_piece_closest_time(other, probe);
    return vec2_cross(_cpml_piece_direction(other, t),
                      vec2_sub(probe, _cpml_piece_point(other, t))) < 0;
}

/* Appends the diameter of the disc, from the corner, if there is one. The region is on the side of
 * the normals, so the border turns away from them at an inner corner. The disc bites into the edges
 * by radius (1 - cos(turn / 2)). */
static void add_diameter(PieceList *diameters, const Piece *in, const Piece *out, double radius,
                         double tolerance)
{
    const Vec2 arriving = _cpml_piece_direction(in, 1), leaving = _cpml_piece_direction(out, 0);
    const double bite = radius * (1 - vec2_length(vec2_add(arriving, leaving)) / 2);
    const double sine = vec2_cross(arriving, leaving);
    const bool is_cusp = fabs(sine) < DOUBTFUL_SINE && vec2_dot(arriving, leaving) < 0;

    if (bite <= tolerance || !(is_cusp ? is_crack(in, out) : sine < 0))
        return;
    const Vec2 corner = piece_start(out), bisector = vec2_unit(vec2_sub(leaving, arriving));
    piece_list_add(diameters, piece_line(corner, vec2_along(corner, bisector, 2 * radius)));
}

static void add_corners(PieceList *diameters, Chain contour, double radius, double tolerance)
{
    const Piece *in = NULL;

    /* The first round only finds the last piece that has a direction. */
    for (int round = 0; round < 2; round++) {
        for (const Piece *out = contour.pieces; out < contour.pieces + contour.n_pieces; out++) {
            if (_cpml_piece_is_point(out))
                continue;
            if (round == 1 && in != NULL)
                add_diameter(diameters, in, out, radius, tolerance);
            in = out;
        }
    }
}

/* Specks are dropped from a copy: they have no say in the corners, but stay in the region. */
static void find_diameters(const Region *region, double radius, double tolerance,
                           Progress *progress, PieceList *diameters)
{
    g_auto(Region) plain;
    _cpml_region_init(&plain);
    for (guint i = 0; i < region->contours.n; i++)
        _cpml_region_add_contour(&plain, region, i, i);
    _cpml_region_drop_specks(&plain, tolerance, progress);
    for (guint i = 0; i < plain.contours.n && progress_tick(progress); i++)
        add_corners(diameters, region_contour(&plain, i), radius, tolerance);
}

static Piece half_circle(Vec2 from, Vec2 to)
{
    Arc arc = _cpml_arc_around(vec2_lerp(from, to, 0.5), from, G_PI);
    arc.to = to;
    return piece_arc(arc);
}

static bool unite_discs(const PieceList *diameters, Box box, double tolerance, Progress *progress,
                        PieceList *outlines, GError **error)
{
    g_autofree guint *order = _cpml_union_order(diameters->pieces, diameters->n, progress);
    g_auto(UnionTree) tree;

    _cpml_union_tree_init(&tree, box, tolerance, progress);
    for (size_t i = 0; i < diameters->n; i++) {
        if (!progress_step(progress, i, diameters->n))
            return _cpml_fail_cancelled(error);
        const Line line = diameters->pieces[order[i]].line;
        const Piece disc[] = {half_circle(line.from, line.to), half_circle(line.to, line.from)};
        if (!_cpml_union_tree_add(&tree, (Operand){disc, 2}, FILL_NONZERO, error))
            return false;
    }
    _cpml_union_tree_finish(&tree, outlines);
    return true;
}

static bool check_radius(double radius, GError **error)
{
    return _cpml_check_number(radius, "radius", error) &&
           (radius >= 0 || _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT,
                                      "the radius is %s; it must not be negative",
                                      _cpml_number_text(radius).text));
}

/**
 * cpml_path_dogbone:
 * @path: a region: the material that is to stay
 * @radius: that of the cutter; not negative
 * @options: (nullable): the tolerance, the fill rule and keep_arcs
 * @error: return location for an error
 *
 * Makes room for a round cutter in the inner corners of a region, so that a square part fits into
 * a milled slot. At each corner where the region fills more than half a turn, it removes the disc
 * that passes through the corner and has its centre on the bisector, on the empty side.
 *
 * A corner is left alone if its disc would bite no deeper than the tolerance into straight edges,
 * so the joints of a finely flattened curve are none. What vanishes within the tolerance makes no
 * corner and turns no bisector. The discs are removed from all that they reach, thin walls too.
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

    Progress storage, *const progress = options_progress(options, &storage);
    double tolerance = 0;
    RegionSpec spec;
    g_auto(Region) region;
    g_auto(Shape) shape;
    _cpml_region_init(&region);
    progress_begin(progress, 0, 0.3);
    if (!_cpml_shape_read_filled(&shape, path, progress, error) || !check_radius(radius, error) ||
        !_cpml_options_tolerance_for(options, &shape, 2 * radius, &tolerance, error) ||
        !_cpml_region_spec_for(&shape, options, CLEANING_SHARE * tolerance, &spec, error))
        return NULL;

    /* A crack or a hole that is nowhere as wide as the tolerance has no corners. */
    spec.thinnest = tolerance;
    if (!_cpml_region_solve(&spec, &region, error))
        return NULL;

    g_auto(PieceList) diameters;
    g_auto(PieceList) discs;
    piece_list_init(&diameters);
    piece_list_init(&discs);
    progress_begin(progress, 0.3, 0.6);
    find_diameters(&region, radius, tolerance, progress, &diameters);
    if (!unite_discs(&diameters, box_inflate(shape.rough_box, 2 * radius),
                     CLEANING_SHARE * tolerance, progress, &discs, error))
        return NULL;

    spec = region_spec(&region.list, FILL_NONZERO, UNION_SHARE * tolerance, progress);
    spec.operands[1] = (Operand){discs.pieces, discs.n};
    spec.thinnest = tolerance;
    progress_begin(progress, 0.6, 1);
    return _cpml_region_to_path(&spec, options, error);
}
