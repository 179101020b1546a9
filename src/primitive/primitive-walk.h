/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Walking the primitives of a segment that the caller gave. */

#ifndef CPML_PRIMITIVE_PRIMITIVE_WALK_H
#define CPML_PRIMITIVE_PRIMITIVE_WALK_H

#include "cpml/cpml-primitive.h"

#include <stdbool.h>

/* Like cpml_primitive_from_segment(), but false if no whole primitive follows the move. */
bool _cpml_primitive_first(CpmlPrimitive *primitive, const CpmlSegment *segment);

/* The step for functions that were given the segment, and must keep within its num_data. Unlike
 * cpml_primitive_next(), it lands on moves too, and never on a header that ends past num_data. */
bool _cpml_primitive_next_whole(CpmlPrimitive *primitive);

#endif
