/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_PRIMITIVE_DUP_H
#define CPML_PRIMITIVE_DUP_H

#include "cpml/cpml-primitive.h"

/*
 * A view of a view, and a deep copy of a deep copy. Whoever takes a boxed copy may then free the
 * original, and with it the data of a deep copy.
 */
CpmlPrimitive *_cpml_primitive_dup_alike(const CpmlPrimitive *primitive);
CpmlSegment *_cpml_segment_dup_alike(const CpmlSegment *segment);

#endif
