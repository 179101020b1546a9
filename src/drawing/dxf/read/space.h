/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The coordinate systems of DXF. They have three dimensions, since a mirrored shape is one that is
 * seen from behind. */

#ifndef CPML_DRAWING_DXF_READ_SPACE_H
#define CPML_DRAWING_DXF_READ_SPACE_H

#include "drawing/dxf/read/records.h"

typedef struct {
    double x, y, z;
} DxfVector;

/* Where its axes and its origin lie in another. */
typedef struct {
    DxfVector x, y, z, origin;
} DxfSpace;

/* The code is that of x. What is missing is 0. */
DxfVector record_vector(const DxfRecord *record, int code);

DxfVector dxf_cross(DxfVector a, DxfVector b);

/* Of unit length. */
DxfVector dxf_extrusion_of(const DxfRecord *entity);

/* The system in which a flat entity is drawn: its z axis is the extrusion. */
DxfSpace dxf_space_of_entity(const DxfSpace *outer, const DxfRecord *entity);

/* That of the block of an INSERT, for one cell of its array. */
DxfSpace dxf_space_of_block(const DxfSpace *outer, const DxfRecord *insert, DxfVector base,
                            CpmlPair shift);

/* How the plane at a height looks from above. */
cairo_matrix_t dxf_space_flatten(const DxfSpace *space, double height);

/* Whether its planes are parallel to the paper. */
bool dxf_space_is_level(const DxfSpace *space);

/* Whether a rise over a run is more than the six digits of a file put down to rounding. */
bool dxf_is_slope(double rise, double run);

#endif
