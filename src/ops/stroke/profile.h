/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A value that changes along a path, such as a width. It is given at *knots*, which are pairs of a place
 * and a value. It is linear between them, and constant beyond the first and the last. */

#ifndef CPML_OPS_STROKE_PROFILE_H
#define CPML_OPS_STROKE_PROFILE_H

#include "containers/flat-array.h"
#include "cpml/cpml-pair.h"
#include "ops/stroke/dash.h"

/* Their places do not fall. */
typedef struct {
    const CpmlPair *at;
    size_t n; /* one at least */
} ProfileKnots;

typedef FLAT_ARRAY(CpmlPair) KnotArray;

/* It starts as all zeros. */
typedef struct {
    CpmlProfileUnit unit;
    KnotArray knots; /* by shares of the length */
    guint *firsts;   /* of each subpath's knots, and then their number; NULL if all have the same */
    KnotArray part;  /* those of the dash at hand */
} Profile;

/* Checks the caller's knots, whose values have this name in an error and are at least `least`. Writes the
 * largest size of a value. */
bool _cpml_profile_check(ProfileKnots knots, CpmlProfileUnit unit, const char *name, double least,
                         double *largest, GError **error);

/* Places the knots on a shape as the caller gave it, which may then lose its specks. */
void _cpml_profile_place(Profile *profile, ProfileKnots knots, CpmlProfileUnit unit,
                         const Shape *shape);

void _cpml_profile_scale(Profile *profile, double factor);

/* By shares of the dash's length. They last until the next call. */
ProfileKnots _cpml_profile_along(Profile *profile, const DashPlace *dash);

void _cpml_profile_clear(Profile *profile);

#endif
