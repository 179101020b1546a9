/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Bridging the gaps between the lines of a drawing. */

#ifndef CPML_REGION_FACES_GAPS_H
#define CPML_REGION_FACES_GAPS_H

#include "path/options.h"

/* Appends a line across each neck between the list's pieces that is no wider than the gap or the
 * tolerance, unless snapping will close it. */
bool _cpml_bridge_gaps(PieceList *lines, double gap, double tolerance, Progress *progress,
                       GError **error);

#endif
