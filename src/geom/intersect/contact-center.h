/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The centre of a contact of higher order, where two pieces are together for a while. */

#ifndef CPML_GEOM_INTERSECT_CONTACT_CENTER_H
#define CPML_GEOM_INTERSECT_CONTACT_CENTER_H

#include "geom/curve/piece.h"

/* From the times of a touch, the centre's time on the first piece; that of the touch for a plain
 * crossing. It is a proposal, which may be anything where the pieces coincide or have a cusp. */
double _cpml_contact_center(const Piece pieces[2], const double times[2], double margin);

#endif
