/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What the two kinds of hatching share. */

#ifndef CPML_REGION_HATCH_H
#define CPML_REGION_HATCH_H

#include "path/error.h"

static inline bool check_spacing(double spacing, GError **error)
{
    return _cpml_check_number(spacing, "spacing", error) &&
           (spacing > 0 ||
            _cpml_fail(error, CPML_ERROR_INVALID_ARGUMENT, "the spacing is %s; it must be positive",
                       _cpml_number_text(spacing).text));
}

#endif
