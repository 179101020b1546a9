/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What each type of primitive can do, and the doors from primitives to the kernels. */

#ifndef CPML_PRIMITIVE_VTABLE_H
#define CPML_PRIMITIVE_VTABLE_H

#include "cpml/cpml-curve.h"
#include "cpml/cpml-primitive.h"
#include "geom/curve/piece.h"
#include "types/convert.h"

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

/* The process's choice for a curve's parallel; never NONE or DEFAULT. */
G_GNUC_INTERNAL extern _Atomic CpmlCurveOffsetAlgorithm _cpml_offset_algorithm;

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
           primitive->data->header.length >= vtable_of_type(type)->n_points;
}

static inline Cubic primitive_cubic(const CpmlPrimitive *curve)
{
    const cairo_path_data_t *data = curve->data;
    return (Cubic){{vec2_from_item(curve->org), vec2_from_item(&data[1]), vec2_from_item(&data[2]),
                    vec2_from_item(&data[3])}};
}

static inline Piece primitive_arc(const CpmlPrimitive *arc)
{
    return _cpml_piece_through(vec2_from_item(arc->org), vec2_from_item(&arc->data[1]),
                               vec2_from_item(&arc->data[2]));
}

/* False for an unknown type. */
bool _cpml_primitive_to_piece(const CpmlPrimitive *primitive, Piece *piece);

/* Appends it with no move: a close as a line, an arc as curves, an unknown type not at all. */
void _cpml_primitive_append(const CpmlPrimitive *primitive, cairo_t *cr);

#endif
