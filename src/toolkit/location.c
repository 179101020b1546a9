/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The primitive at a location, as one of the public curve types. */

#include "cpml/cpml-bezier.h"
#include "cpml/cpml-ellipse.h"

#include "path/measure/measure.h"
#include "types/convert.h"

static const Piece *piece_at(const CpmlMeasure *measure, const CpmlLocation *location)
{
    Place place;

    return shape_find_location(&measure->shape, location, &place)
               ? &measure->shape.pieces[place.piece]
               : NULL;
}

/**
 * cpml_measure_put_bezier:
 * @measure: a measure
 * @location: a location on its path
 * @bezier: (out caller-allocates): the curve; all zeros if there is none
 *
 * Gives the whole primitive at a location: a line or a close with the degree 1, and a curve with the
 * degree 3. The location's time is the Bézier curve's.
 *
 * Returns: %FALSE if the primitive is an arc, or the path has no such location
 *
 * Since: 1.1
 */
gboolean cpml_measure_put_bezier(const CpmlMeasure *measure, const CpmlLocation *location,
                                 CpmlBezier *bezier)
{
    g_return_val_if_fail(measure != NULL && location != NULL && bezier != NULL, FALSE);

    const Piece *piece = piece_at(measure, location);

    *bezier = (CpmlBezier){0};
    if (piece == NULL || piece->kind == PIECE_ARC)
        return FALSE;
    bezier->degree = piece->kind == PIECE_LINE ? 1 : 3;
    for (int i = 0; i <= bezier->degree; i++)
        bezier->points[i] = pair_from_vec2(piece->cubic.p[i]);
    return TRUE;
}

/**
 * cpml_measure_put_arc:
 * @measure: a measure
 * @location: a location on its path
 * @arc: (out caller-allocates): the arc; all zeros if there is none
 *
 * Gives the whole %CPML_ARC at a location, as part of a circle. Its u is (radius, 0) and its v is
 * (0, radius), so its angles are the usual ones. The location's time is the ellipse's.
 *
 * Returns: %FALSE if the primitive is no arc, or the path has no such location
 *
 * Since: 1.1
 */
gboolean cpml_measure_put_arc(const CpmlMeasure *measure, const CpmlLocation *location,
                              CpmlEllipse *arc)
{
    g_return_val_if_fail(measure != NULL && location != NULL && arc != NULL, FALSE);

    const Piece *piece = piece_at(measure, location);

    *arc = (CpmlEllipse){0};
    if (piece == NULL || piece->kind != PIECE_ARC)
        return FALSE;

    const double radius = arc_radius(&piece->arc), sweep = piece->arc.sweep;
    const Vec2 outwards = vec2_scale(vec2_normal(piece->arc.direction), sweep > 0 ? -1 : 1);

    *arc = (CpmlEllipse){pair_from_vec2(arc_center(&piece->arc)),
                         {radius, 0},
                         {0, radius},
                         atan2(outwards.y + 0.0, outwards.x),
                         sweep};
    return TRUE;
}
