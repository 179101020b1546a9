/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_CONTINUITY_H
#define CPML_CONTINUITY_H

#include "cpml-measure.h"

G_BEGIN_DECLS

/**
 * CpmlContinuity:
 * @CPML_CONTINUITY_NONE: there is a gap
 * @CPML_CONTINUITY_C0: the primitives meet, at a corner
 * @CPML_CONTINUITY_G1: they meet in one direction
 * @CPML_CONTINUITY_C1: they meet in one direction and at one speed
 * @CPML_CONTINUITY_G2: they meet in one direction and with one curvature, at any speeds
 *
 * How smooth a joint is. A joint has the last value that applies.
 *
 * Since: 1.0
 */
typedef enum {
    CPML_CONTINUITY_NONE,
    CPML_CONTINUITY_C0,
    CPML_CONTINUITY_G1,
    CPML_CONTINUITY_C1,
    CPML_CONTINUITY_G2
} CpmlContinuity;

/**
 * CpmlJoint:
 * @point: the start of the later primitive
 * @before: the end of the earlier primitive
 * @after: the start of the later primitive, as a location
 * @angle: the turn from the earlier direction to the later, from -π to π
 * @continuity: how smooth the joint is
 * @is_c1: whether it is C1, which %CPML_CONTINUITY_G2 leaves open
 *
 * Where one primitive of a path gives way to the next.
 *
 * Since: 1.0
 */
typedef struct _CpmlJoint CpmlJoint;

struct _CpmlJoint {
    CpmlPair point;
    CpmlLocation before;
    CpmlLocation after;
    double angle;
    CpmlContinuity continuity;
    gboolean is_c1;
};

/**
 * CPML_TYPE_CONTINUITY:
 *
 * The enumeration type of #CpmlContinuity.
 *
 * Since: 1.0
 */
#define CPML_TYPE_CONTINUITY (cpml_continuity_get_type())

/**
 * CPML_TYPE_JOINT:
 *
 * The boxed type of #CpmlJoint.
 *
 * Since: 1.0
 */
#define CPML_TYPE_JOINT (cpml_joint_get_type())

CPML_API GType cpml_continuity_get_type(void);
CPML_API GType cpml_joint_get_type(void);

CPML_API gboolean cpml_path_find_joints(const cairo_path_t *path, CpmlJoint **joints,
                                        size_t *n_joints, const CpmlOptions *options,
                                        GError **error);
CPML_API cairo_path_t *cpml_path_smooth_joint(const cairo_path_t *path,
                                              const CpmlLocation *location,
                                              CpmlContinuity continuity, const CpmlOptions *options,
                                              GError **error);

G_END_DECLS

#endif
