/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "primitive/vtable.h"

#include "geom/curve/cubic-length.h"
#include "geom/parallel/cubic-offset.h"
#include "geom/parallel/parallel.h"

#include <stdatomic.h>

/* In quarter turns. A sweep measured from rounded points is off by far less than this, even a
 * million radii from the origin, and must not start another curve. */
#define QUARTER_SLACK 1e-9

_Atomic CpmlCurveOffsetAlgorithm _cpml_offset_algorithm = CPML_CURVE_OFFSET_ALGORITHM_FIT;

/* Lines and closes differ only in where they keep their end. */
static Line line_of(const CpmlPrimitive *line)
{
    return (Line){vec2_from_item(line->org), vec2_from_item(primitive_end_item(line))};
}

static Piece line_to_piece(const CpmlPrimitive *primitive)
{
    const Line line = line_of(primitive);
    return piece_line(line.from, line.to);
}

/* Lines and arcs keep an even pace, so their pos is their time and they share these measures. */
static inline Piece even_piece(const CpmlPrimitive *primitive)
{
    return (int)primitive->data->header.type == CPML_ARC ? primitive_arc(primitive)
                                                         : line_to_piece(primitive);
}

static double get_length(const CpmlPrimitive *primitive)
{
    const Piece piece = even_piece(primitive);
    return _cpml_piece_length(&piece);
}

static void put_extents(const CpmlPrimitive *primitive, CpmlExtents *extents)
{
    const Piece piece = even_piece(primitive);
    *extents = extents_from_box(piece_rough_box(&piece));
}

static Vec2 point_at(const CpmlPrimitive *primitive, double pos)
{
    const Piece piece = even_piece(primitive);
    return _cpml_piece_point(&piece, pos);
}

static Vec2 vector_at(const CpmlPrimitive *primitive, double pos)
{
    const Piece piece = even_piece(primitive);
    return piece.kind == PIECE_ARC ? _cpml_arc_direction(&piece.arc, pos)
                                   : _cpml_piece_derivative(&piece, pos);
}

static Piece line_moved(const CpmlPrimitive *primitive, double distance)
{
    const Line line = line_of(primitive);
    return line_parallel(&line, distance);
}

static void line_store(CpmlPrimitive *primitive, const Piece *piece)
{
    item_set_vec2(primitive->org, piece_start(piece));
    item_set_vec2(primitive_end_item(primitive), piece_end(piece));
}

static void line_append(const CpmlPrimitive *primitive, cairo_t *cr)
{
    const Line line = line_of(primitive);
    cairo_line_to(cr, line.to.x, line.to.y);
}

const PrimitiveVtable _cpml_line_vtable = {
    .label = "line to",
    .n_points = 2,
    .n_items = 2,
    .to_piece = line_to_piece,
    .get_length = get_length,
    .put_extents = put_extents,
    .point_at = point_at,
    .vector_at = vector_at,
    .parallel = line_moved,
    .store = line_store,
    .append = line_append,
};

const PrimitiveVtable _cpml_close_vtable = {
    .label = "close",
    .n_points = 2,
    .n_items = 1,
    .to_piece = line_to_piece,
    .get_length = get_length,
    .put_extents = put_extents,
    .point_at = point_at,
    .vector_at = vector_at,
    .parallel = line_moved,
    .store = line_store,
    .append = line_append,
};

static Vec2 shift_point(const Arc *arc, Vec2 point, double t, double distance)
{
    return vec2_along(point, vec2_normal(_cpml_arc_direction(arc, t)), distance);
}

/* The parallel is the arc scaled about its centre by 1 - distance * curvature. */
static Piece arc_parallel(const CpmlPrimitive *primitive, double distance)
{
    const Piece piece = primitive_arc(primitive);
    if (piece.kind == PIECE_LINE)
        return line_parallel(&piece.line, distance);

    const Arc *arc = &piece.arc;
    const double scale = 1 - distance * arc_curvature(arc);
    const Vec2 from = shift_point(arc, arc->from, 0, distance);
    const double noise = COORDINATE_NOISE * (vec2_max_abs(arc->from) + fabs(distance));
    if (fabs(scale) * arc_radius(arc) <= noise)
        return piece_line(from, from);

    return piece_arc((Arc){
        .from = from,
        .to = vec2_equal(arc->from, arc->to) ? from : shift_point(arc, arc->to, 1, distance),
        .through = shift_point(arc, arc->through, _cpml_arc_project(arc, arc->through), distance),
        .direction = scale > 0 ? arc->direction : vec2_negate(arc->direction),
        .sweep = arc->sweep,
        .length = arc->length * fabs(scale),
    });
}

/* The middle point of a straight arc keeps its place along the line if that is between the ends.
 * Anywhere else, the least rounding would turn the line into a huge circle. */
static Vec2 straight_middle(const CpmlPrimitive *arc, const Piece *line)
{
    const Piece old = primitive_arc(arc);
    const double t = _cpml_piece_closest_time(&old, vec2_from_item(&arc->data[1]));
    return _cpml_piece_point(line, t > 0 && t < 1 ? t : 0.5);
}

static void arc_store(CpmlPrimitive *arc, const Piece *piece)
{
    const Vec2 middle = piece->kind == PIECE_ARC ? piece->arc.through : straight_middle(arc, piece);
    item_set_vec2(arc->org, piece_start(piece));
    item_set_vec2(&arc->data[1], middle);
    item_set_vec2(&arc->data[2], piece_end(piece));
}

static void arc_append(const CpmlPrimitive *arc, cairo_t *cr)
{
    const Piece piece = primitive_arc(arc);
    if (piece.kind == PIECE_LINE) {
        cairo_line_to(cr, piece.line.to.x, piece.line.to.y);
        return;
    }

    const size_t n = (size_t)clamp(ceil(fabs(piece.arc.sweep) / G_PI_2 - QUARTER_SLACK), 1, 4);
    for (size_t i = 0; i < n; i++) {
        Vec2 p[4];
        _cpml_arc_put_cubic(&piece.arc, i, n, p);
        cairo_curve_to(cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    }
}

const PrimitiveVtable _cpml_arc_vtable = {
    .label = "arc to",
    .n_points = 3,
    .n_items = 3,
    .to_piece = primitive_arc,
    .get_length = get_length,
    .put_extents = put_extents,
    .point_at = point_at,
    .vector_at = vector_at,
    .parallel = arc_parallel,
    .store = arc_store,
    .append = arc_append,
};

static Piece curve_to_piece(const CpmlPrimitive *curve)
{
    return piece_cubic(primitive_cubic(curve));
}

static double curve_get_length(const CpmlPrimitive *curve)
{
    const Cubic cubic = primitive_cubic(curve);
    return cubic_length(&cubic);
}

static void curve_put_extents(const CpmlPrimitive *curve, CpmlExtents *extents)
{
    const Cubic cubic = primitive_cubic(curve);
    *extents = extents_from_box(cubic_box(&cubic));
}

static Vec2 curve_point_at(const CpmlPrimitive *curve, double pos)
{
    const Cubic cubic = primitive_cubic(curve);
    if (pos >= 0 && pos <= 1)
        return cubic_point(&cubic, cubic_time_at_pos(&cubic, pos));

    const double end = pos < 0 ? 0 : 1;
    return vec2_along(cubic_point(&cubic, end), _cpml_cubic_direction(&cubic, end),
                      (pos - end) * cubic_length(&cubic));
}

static Vec2 curve_vector_at(const CpmlPrimitive *curve, double pos)
{
    const Cubic cubic = primitive_cubic(curve);
    return vec2_scale(_cpml_cubic_direction(&cubic, cubic_time_at_pos(&cubic, pos)),
                      cubic_length(&cubic));
}

static Piece curve_parallel(const CpmlPrimitive *curve, double distance)
{
    const Cubic cubic = primitive_cubic(curve);
    switch (atomic_load(&_cpml_offset_algorithm)) {
    case CPML_CURVE_OFFSET_ALGORITHM_GEOMETRICAL:
        return piece_cubic(_cpml_cubic_offset_geometrical(&cubic, distance));
    case CPML_CURVE_OFFSET_ALGORITHM_HANDCRAFT:
        return piece_cubic(_cpml_cubic_offset_handcraft(&cubic, distance));
    case CPML_CURVE_OFFSET_ALGORITHM_BAIOCA:
        return piece_cubic(_cpml_cubic_offset_baioca(&cubic, distance));
    default:
        return piece_cubic(_cpml_cubic_offset_fit(&cubic, distance));
    }
}

static void curve_store(CpmlPrimitive *curve, const Piece *piece)
{
    for (int i = 0; i < 4; i++)
        item_set_vec2(i == 0 ? curve->org : &curve->data[i],
                      piece->kind == PIECE_CUBIC ? piece->cubic.p[i]
                                                 : _cpml_piece_point(piece, i / 3.0));
}

static void curve_append(const CpmlPrimitive *curve, cairo_t *cr)
{
    const Cubic cubic = primitive_cubic(curve);
    const Vec2 *p = cubic.p;
    cairo_curve_to(cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
}

const PrimitiveVtable _cpml_curve_vtable = {
    .label = "curve to",
    .n_points = 4,
    .n_items = 4,
    .to_piece = curve_to_piece,
    .get_length = curve_get_length,
    .put_extents = curve_put_extents,
    .point_at = curve_point_at,
    .vector_at = curve_vector_at,
    .parallel = curve_parallel,
    .store = curve_store,
    .append = curve_append,
};

bool _cpml_primitive_to_piece(const CpmlPrimitive *primitive, Piece *piece)
{
    const PrimitiveVtable *vtable = vtable_of(primitive);
    if (vtable == NULL)
        return false;

    *piece = vtable->to_piece(primitive);
    return true;
}

void _cpml_primitive_append(const CpmlPrimitive *primitive, cairo_t *cr)
{
    const PrimitiveVtable *vtable = vtable_of(primitive);
    if (vtable != NULL)
        vtable->append(primitive, cr);
}
