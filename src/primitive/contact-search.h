/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_PRIMITIVE_CONTACT_SEARCH_H
#define CPML_PRIMITIVE_CONTACT_SEARCH_H

#include "cpml/cpml-segment.h"
#include "geom/curve/piece.h"

/* Writes the first points where a segment meets some pieces, each once, in the segment's order, and
 * returns how many. A shared stretch counts as its two ends. */
size_t _cpml_segment_put_contacts(const CpmlSegment *segment, const Piece *others, size_t n_others,
                                  size_t n_dest, CpmlPair *dest);

#endif
