/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/read/space.h"

/* The format's "arbitrary axis": an extrusion this near to the z axis gets an x axis that is square
 * to the world's y, and any other one that is square to its z. */
#define NEAR_Z (1.0 / 64)

/* A slope of this much shortens a line by less than 1e-8. */
#define LEAST_SLOPE 1e-4

DxfVector record_vector(const DxfRecord *record, int code)
{
    const CpmlPair point = record_point(record, code);

    return (DxfVector){point.x, point.y, record_number(record, code + 2 * X_TO_Y, 0)};
}

DxfVector dxf_cross(DxfVector a, DxfVector b)
{
    return (DxfVector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static DxfVector along(DxfVector start, DxfVector v, double factor)
{
    return (DxfVector){start.x + factor * v.x, start.y + factor * v.y, start.z + factor * v.z};
}

/* The z axis for a vector without a direction. */
static DxfVector unit(DxfVector v)
{
    const double length = hypot(hypot(v.x, v.y), v.z);

    return isnormal(length) ? (DxfVector){v.x / length, v.y / length, v.z / length}
                            : (DxfVector){0, 0, 1};
}

static DxfVector move_by(const DxfSpace *space, DxfVector start, DxfVector v)
{
    return along(along(along(start, space->x, v.x), space->y, v.y), space->z, v.z);
}

static DxfSpace compose(const DxfSpace *outer, DxfSpace inner)
{
    const DxfVector zero = {0, 0, 0};

    return (DxfSpace){move_by(outer, zero, inner.x), move_by(outer, zero, inner.y),
                      move_by(outer, zero, inner.z), move_by(outer, outer->origin, inner.origin)};
}

DxfVector dxf_extrusion_of(const DxfRecord *entity)
{
    return unit(record_vector(entity, CODE_EXTRUSION_X));
}

DxfSpace dxf_space_of_entity(const DxfSpace *outer, const DxfRecord *entity)
{
    const DxfVector z = dxf_extrusion_of(entity);
    const bool is_near_z = fabs(z.x) < NEAR_Z && fabs(z.y) < NEAR_Z;
    const DxfVector x = unit(dxf_cross(is_near_z ? (DxfVector){0, 1, 0} : (DxfVector){0, 0, 1}, z));

    return compose(outer, (DxfSpace){x, dxf_cross(z, x), .z = z});
}

/* The cells of an array turn with the block, but are not scaled with it. */
DxfSpace dxf_space_of_block(const DxfSpace *outer, const DxfRecord *insert, DxfVector base,
                            CpmlPair shift)
{
    const cairo_matrix_t turn = rotation_about(record_number(insert, CODE_ANGLE, 0), 0, 0);
    DxfSpace space = dxf_space_of_entity(outer, insert);

    space = compose(&space, (DxfSpace){{turn.xx, turn.yx, 0},
                                       {turn.xy, turn.yy, 0},
                                       {0, 0, 1},
                                       record_vector(insert, CODE_X)});
    space = compose(&space, (DxfSpace){{record_number(insert, CODE_SCALE_X, 1), 0, 0},
                                       {0, record_number(insert, CODE_SCALE_Y, 1), 0},
                                       {0, 0, record_number(insert, CODE_SCALE_Z, 1)},
                                       {shift.x, shift.y, 0}});
    space.origin = move_by(&space, space.origin, (DxfVector){-base.x, -base.y, -base.z});
    return space;
}

cairo_matrix_t dxf_space_flatten(const DxfSpace *space, double height)
{
    const DxfVector origin = along(space->origin, space->z, height);

    return (cairo_matrix_t){space->x.x, space->x.y, space->y.x, space->y.y, origin.x, origin.y};
}

bool dxf_is_slope(double rise, double run)
{
    return fabs(rise) > LEAST_SLOPE * run;
}

bool dxf_space_is_level(const DxfSpace *space)
{
    return !dxf_is_slope(space->x.z, hypot(space->x.x, space->x.y)) &&
           !dxf_is_slope(space->y.z, hypot(space->y.x, space->y.y));
}
