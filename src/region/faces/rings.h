/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Parting a contour of a clean region, where it touches itself, into rings that do not. */

#ifndef CPML_REGION_FACES_RINGS_H
#define CPML_REGION_FACES_RINGS_H

#include "region/region.h"

/* Appends the rings. Points within `reach` of each other touch. Stops short if cancelled. */
void _cpml_add_rings(Chain contour, double reach, Progress *progress, Region *rings);

#endif
