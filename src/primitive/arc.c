/* SPDX-License-Identifier: LGPL-2.1-or-later */

/**
 * SECTION:cpml-arc
 * @title: Arcs
 * @short_description: Circular arcs through three points
 *
 * A %CPML_ARC runs from its origin through a middle point to its end. When the end equals the
 * origin it is a full circle of increasing angle, and the middle point lies opposite them.
 * Three collinear points are the straight line between the ends, everywhere but in
 * cpml_arc_info().
 *
 * Cairo has no arcs in its path data, so they reach it as curves.
 */

#include "cpml/cpml-arc.h"
#include "primitive/vtable.h"

#define CURVE_ITEMS 4

/* With a and b the other points as seen from the start, the centre c has 2 c.a = a.a and
 * 2 c.b = b.b. Unlike arc_center() this is exact for round coordinates, which decides between
 * pi and -pi for an end that lies level with the centre. */
static Vec2 circumcenter(const Arc *arc)
{
    if (vec2_equal(arc->from, arc->to))
        return vec2_lerp(arc->from, arc->through, 0.5);

    const double scale = safe_scale(arc->length);
    const Vec2 a = vec2_scale(vec2_sub(arc->through, arc->from), scale);
    const Vec2 b = vec2_scale(vec2_sub(arc->to, arc->from), scale);
    const Vec2 sum = vec2_normal(vec2_along(vec2_scale(a, vec2_squared(b)), b, -vec2_squared(a)));
    const double divisor = 2 * vec2_cross(a, b) * scale;
    return vec2_add(arc->from, vec2(sum.x / divisor, sum.y / divisor));
}

static double angle_from(Vec2 center, Vec2 point)
{
    const CpmlVector radial = pair_from_vec2(vec2_sub(point, center));
    return cpml_vector_angle(&radial);
}

/**
 * cpml_arc_info:
 * @arc: an arc
 * @center: (out caller-allocates) (optional): its centre
 * @r: (out) (optional): its radius
 * @start: (out) (optional): the angle of its origin
 * @end: (out) (optional): the angle of its end
 *
 * Finds the circle of @arc. Both angles are as cpml_vector_angle() gives them, with 2π added to
 * one if that is needed for @end − @start to be the sweep: positive for increasing angles.
 * Three equal points are a full circle of radius 0.
 *
 * Returns: (type gboolean): 1, or 0 with nothing written if the points are collinear
 *
 * Since: 0.9.4
 */
int cpml_arc_info(const CpmlPrimitive *arc, CpmlPair *center, double *r, double *start, double *end)
{
    g_return_val_if_fail(primitive_can_be(arc, CPML_ARC), 0);

    const Piece piece = primitive_arc(arc);
    const bool is_round = piece.kind == PIECE_ARC;
    if (!is_round && !_cpml_piece_is_point(&piece))
        return 0;

    const Vec2 middle = is_round ? circumcenter(&piece.arc) : piece_start(&piece);
    const double first = angle_from(middle, piece_start(&piece));
    const double last = angle_from(middle, piece_end(&piece));
    /* Either nothing or a whole turn, so half a turn tells them apart whatever the rounding. */
    const double missing = (is_round ? piece.arc.sweep : 2 * G_PI) - (last - first);

    if (center != NULL)
        *center = pair_from_vec2(middle);
    if (r != NULL)
        *r = vec2_distance(middle, piece_start(&piece));
    if (start != NULL)
        *start = missing < -G_PI ? first + 2 * G_PI : first;
    if (end != NULL)
        *end = missing > G_PI ? last + 2 * G_PI : last;
    return 1;
}

/**
 * cpml_arc_to_cairo:
 * @arc: an arc
 * @cr: a cairo context, whose current point is the origin of @arc
 *
 * Appends one curve for each started quarter turn, with no move before them.
 *
 * Since: 0.9.4
 */
void cpml_arc_to_cairo(const CpmlPrimitive *arc, cairo_t *cr)
{
    g_return_if_fail(primitive_can_be(arc, CPML_ARC));
    g_return_if_fail(cr != NULL);

    _cpml_arc_vtable.append(arc, cr);
}

static void put_cubic(const Piece *piece, size_t index, size_t n, Vec2 controls[4])
{
    if (piece->kind == PIECE_ARC) {
        _cpml_arc_put_cubic(&piece->arc, index, n, controls);
        return;
    }
    for (size_t i = 0; i < 4; i++)
        controls[i] = _cpml_piece_point(piece, (double)(3 * index + i) / (double)(3 * n));
}

/**
 * cpml_arc_to_curves: (skip)
 * @arc: an arc
 * @segment: a segment whose data has room for 4 × @n_curves items
 * @n_curves: how many curves to write
 *
 * Writes equal curves that follow @arc at the start of the data of @segment, with no move before
 * them, and sets its number of items. Each handle is 4/3 tan(sweep / 4) radii long, for the sweep
 * of one curve.
 *
 * Since: 0.9.4
 */
void cpml_arc_to_curves(const CpmlPrimitive *arc, CpmlSegment *segment, size_t n_curves)
{
    g_return_if_fail(primitive_can_be(arc, CPML_ARC));
    g_return_if_fail(segment != NULL && (segment->data != NULL || n_curves == 0));
    g_return_if_fail(n_curves <= G_MAXINT / CURVE_ITEMS);

    const Piece piece = primitive_arc(arc);
    for (size_t i = 0; i < n_curves; i++) {
        cairo_path_data_t *data = &segment->data[CURVE_ITEMS * i];
        Vec2 controls[4];
        put_cubic(&piece, i, n_curves, controls);
        data->header.type = CPML_CURVE;
        data->header.length = CURVE_ITEMS;
        for (int k = 1; k < CURVE_ITEMS; k++)
            item_set_vec2(&data[k], controls[k]);
    }
    segment->num_data = (int)n_curves * CURVE_ITEMS;
}
