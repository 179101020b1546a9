/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "drawing/dxf/units.h"

#include <glib.h>
#include <math.h>

/* Far more than a unit's length is rounded by on its way through pixels, and far less than the two
 * feet differ by. */
#define SAME_LENGTH 1e-12

static const struct {
    double mm;
    bool is_imperial;
} units[] = {
    [1] = {25.4, true},
    [2] = {304.8, true},
    [3] = {1609344, true},
    [4] = {1, false},
    [5] = {10, false},
    [6] = {1e3, false},
    [7] = {1e6, false},
    [8] = {25.4e-6, true},
    [9] = {25.4e-3, true},
    [10] = {914.4, true},
    [11] = {1e-7, false},
    [12] = {1e-6, false},
    [13] = {1e-3, false},
    [14] = {100, false},
    [15] = {1e4, false},
    [16] = {1e5, false},
    [21] = {1200e3 / 3937, true}, /* the foot of US surveys */
};

double dxf_unit_in_mm(int code)
{
    return code > 0 && code < (int)G_N_ELEMENTS(units) ? units[code].mm : 0;
}

int dxf_unit_of(double mm)
{
    for (int code = 1; code < (int)G_N_ELEMENTS(units); code++)
        if (fabs(units[code].mm - mm) <= SAME_LENGTH * mm)
            return code;
    return DXF_NO_UNIT;
}

bool dxf_unit_is_metric(int code)
{
    return dxf_unit_in_mm(code) == 0 || !units[code].is_imperial;
}
