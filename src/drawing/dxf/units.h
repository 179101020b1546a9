/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The units that the variable $INSUNITS names. */

#ifndef CPML_DRAWING_DXF_UNITS_H
#define CPML_DRAWING_DXF_UNITS_H

#include <stdbool.h>

#define DXF_NO_UNIT 0
#define DXF_MILLIMETRES 4

/* 0 for a code that names none, or one that is of no use on Earth. */
double dxf_unit_in_mm(int code);

/* DXF_NO_UNIT if no unit has this length. */
int dxf_unit_of(double mm);

bool dxf_unit_is_metric(int code);

#endif
