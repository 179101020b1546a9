/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Lines and closes, which differ only in where they keep their end. */

#include "primitive/vtable.h"

static Line line_of(const CpmlPrimitive *line)
{
    return (Line){vec2_from_item(line->org), vec2_from_item(primitive_end_item(line))};
}

static Piece to_piece(const CpmlPrimitive *primitive)
{
    const Line line = line_of(primitive);
    return piece_line(line.from, line.to);
}

static double get_length(const CpmlPrimitive *primitive)
{
    const Line line = line_of(primitive);
    return vec2_distance(line.from, line.to);
}

static void put_extents(const CpmlPrimitive *primitive, CpmlExtents *extents)
{
    const Line line = line_of(primitive);
    *extents = extents_from_box(box_of(line.from, line.to));
}

static Vec2 point_at(const CpmlPrimitive *primitive, double pos)
{
    const Piece piece = to_piece(primitive);
    return _cpml_piece_point(&piece, pos);
}

static Vec2 vector_at(const CpmlPrimitive *primitive, G_GNUC_UNUSED double pos)
{
    const Line line = line_of(primitive);
    return vec2_sub(line.to, line.from);
}

static Piece parallel(const CpmlPrimitive *primitive, double distance)
{
    const Line line = line_of(primitive);
    return line_parallel(&line, distance);
}

static void store(CpmlPrimitive *primitive, const Piece *piece)
{
    item_set_vec2(primitive->org, piece_start(piece));
    item_set_vec2(primitive_end_item(primitive), piece_end(piece));
}

static void append(const CpmlPrimitive *primitive, cairo_t *cr)
{
    const Line line = line_of(primitive);
    cairo_line_to(cr, line.to.x, line.to.y);
}

const PrimitiveVtable _cpml_line_vtable = {
    .label = "line to",
    .n_points = 2,
    .n_items = 2,
    .to_piece = to_piece,
    .get_length = get_length,
    .put_extents = put_extents,
    .point_at = point_at,
    .vector_at = vector_at,
    .parallel = parallel,
    .store = store,
    .append = append,
};

const PrimitiveVtable _cpml_close_vtable = {
    .label = "close",
    .n_points = 2,
    .n_items = 1,
    .to_piece = to_piece,
    .get_length = get_length,
    .put_extents = put_extents,
    .point_at = point_at,
    .vector_at = vector_at,
    .parallel = parallel,
    .store = store,
    .append = append,
};
