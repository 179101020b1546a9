/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A wedge: two smooth arms that leave one corner, and the fillets and chamfers between them. */

#ifndef CPML_GEOM_PARALLEL_CORNER_FILLET_H
#define CPML_GEOM_PARALLEL_CORNER_FILLET_H

#include "geom/curve/piece.h"

/* A position on an arm is the length of the limbs before, plus time times length on its own limb.
 * That is the distance on lines and arcs, and on a cubic spares inverting the length. */
typedef struct {
    Piece piece; /* leads away from the corner, which is its origin */
    double start, length;
} Limb;

typedef struct {
    const Limb *limbs;
    size_t n; /* at least one */
} WedgeArm;

typedef struct {
    size_t index;
    double t;
} ArmPlace;

/* A radius or a distance, and the positions where it cuts the arms. All 0 for none. */
typedef struct {
    double size, at[2];
    /* Of a fillet from the first arm to the second: at most half a turn. It is taken where the fillet
     * was found, since a rounding further on an arm may have doubled back. */
    double sweep;
} WedgeCut;

typedef struct {
    WedgeArm arms[2];
    double margin; /* points closer than this are one */
    double side;   /* 1 if the second arm is on the side of the first one's normal, or else -1 */
    WedgeCut seed; /* a small fillet, from which the others are followed; none for a retrace */
} Wedge;

/* Fills n limbs from pieces that follow on smoothly, taken from their start or from their end. */
WedgeArm _cpml_arm_init(Limb *limbs, const Piece *pieces, size_t n, bool is_backwards);

static inline double arm_length(WedgeArm arm)
{
    return arm.limbs[arm.n - 1].start + arm.limbs[arm.n - 1].length;
}

ArmPlace _cpml_arm_locate(WedgeArm arm, double position);

Wedge _cpml_wedge_new(WedgeArm first, WedgeArm second, double margin);

/* The circle that grows out of the corner, touching both arms, until it has this radius or can grow
 * no further. */
WedgeCut _cpml_wedge_fillet(const Wedge *wedge, double radius);

/* This far along both arms, or as far as the shorter goes. */
WedgeCut _cpml_wedge_chamfer(const Wedge *wedge, double distance);

/* Moves one end of a fillet further along its arm, by a tiny share of its radius. */
void _cpml_wedge_stretch_fillet(const Wedge *wedge, WedgeCut *cut, int arm, double length);

#endif
