/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What each type of primitive can do, and the doors from primitives to the kernels. */

#ifndef CPML_PRIMITIVE_VTABLE_H
#define CPML_PRIMITIVE_VTABLE_H

#include "cpml/cpml-primitive.h"
#include "geom/curve/piece.h"
#include "common/convert.h"

/* Every slot is filled, and takes arguments that were already checked. */
typedef struct {
    const char *label; /* in dumps */
    int n_points;      /* with the origin */
    int n_items;       /* the least length of its header */
    Piece (*to_piece)(const CpmlPrimitive *primitive);
    double (*get_length)(const CpmlPrimitive *primitive);
    void (*put_extents)(const CpmlPrimitive *primitive, CpmlExtents *extents);
    Vec2 (*point_at)(const CpmlPrimitive *primitive, double pos);
    Vec2 (*vector_at)(const CpmlPrimitive *primitive, double pos);
    /* Along the normal of the direction of travel, for an arc too. */
    Piece (*parallel)(const CpmlPrimitive *primitive, double distance);
    /* Gives it the shape of a piece of its own kind, or of a line. */
    void (*store)(CpmlPrimitive *primitive, const Piece *piece);
    void (*append)(const CpmlPrimitive *primitive, cairo_t *cr);
} PrimitiveVtable;

G_GNUC_INTERNAL extern const PrimitiveVtable _cpml_line_vtable;
G_GNUC_INTERNAL extern const PrimitiveVtable _cpml_close_vtable;
G_GNUC_INTERNAL extern const PrimitiveVtable _cpml_arc_vtable;
G_GNUC_INTERNAL extern const PrimitiveVtable _cpml_curve_vtable;

/* NULL for a move or an unknown type. */
static inline const PrimitiveVtable *vtable_of_type(CpmlPrimitiveType type)
{
    if (G_LIKELY(type == CPML_CURVE))
        return &_cpml_curve_vtable;
    if (type == CPML_LINE)
        return &_cpml_line_vtable;
    if (type == CPML_CLOSE)
        return &_cpml_close_vtable;
    return (int)type == CPML_ARC ? &_cpml_arc_vtable : NULL;
}

/* Of a primitive that is not NULL. NULL for an unknown type and, with a critical, when a pointer
 * that its type needs is missing. */
static inline const PrimitiveVtable *vtable_of(const CpmlPrimitive *primitive)
{
    g_return_val_if_fail(primitive->data != NULL, NULL);
    const PrimitiveVtable *vtable = vtable_of_type(primitive->data->header.type);
    if (vtable == NULL)
        return NULL;

    g_return_val_if_fail(primitive->org != NULL, NULL);
    if (vtable == &_cpml_close_vtable)
        g_return_val_if_fail(primitive->segment != NULL && primitive->segment->data != NULL, NULL);
    return vtable;
}

/* The item that holds the end point of a primitive that has a vtable. */
static inline cairo_path_data_t *primitive_end_item(const CpmlPrimitive *primitive)
{
    const CpmlPrimitiveType type = primitive->data->header.type;
    if (type == CPML_CLOSE)
        return &primitive->segment->data[1];
    return &primitive->data[vtable_of_type(type)->n_items - 1];
}

static inline bool primitive_has_points(const CpmlPrimitive *primitive)
{
    return primitive != NULL && primitive->org != NULL && primitive->data != NULL;
}

/*
 * For the functions that take a curve or an arc on trust, whatever its type. One built by hand may
 * have a blank header; one from a segment has no more items than its header says.
 */
static inline bool primitive_can_be(const CpmlPrimitive *primitive, CpmlPrimitiveType type)
{
    if (!primitive_has_points(primitive))
        return false;
    return primitive->data->header.type == type || primitive->segment == NULL ||
           primitive->data->header.length < 1 ||
           (size_t)primitive->data->header.length >= cpml_primitive_type_get_n_points(type);
}

/* Moved along its normal. A line of no length stays. */
static inline Piece line_parallel(const Line *line, double distance)
{
    const Vec2 normal = vec2_normal(vec2_unit(vec2_sub(line->to, line->from)));
    return piece_line(vec2_along(line->from, normal, distance),
                      vec2_along(line->to, normal, distance));
}

/* False for an unknown type. */
bool _cpml_primitive_to_piece(const CpmlPrimitive *primitive, Piece *piece);

/* Appends it with no move: a close as a line, an arc as curves, an unknown type not at all. */
void _cpml_primitive_append(const CpmlPrimitive *primitive, cairo_t *cr);

/* Like cpml_primitive_from_segment(), but false if no whole primitive follows the move. */
bool _cpml_primitive_first(CpmlPrimitive *primitive, const CpmlSegment *segment);

/* The step for functions that were given the segment, and must keep within its num_data. Unlike
 * cpml_primitive_next(), it lands on moves too, and never on a header that ends past num_data. */
bool _cpml_primitive_next_whole(CpmlPrimitive *primitive);

#endif
