/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* What a CpmlKerfSettings is. */

#ifndef CPML_DRAWING_CUTTING_KERF_SETTINGS_H
#define CPML_DRAWING_CUTTING_KERF_SETTINGS_H

#include "cpml-drawing.h"

struct _CpmlKerfSettings {
    double gap; /* negative for the default */
    GStrv layers, colours;
    gboolean has_sheet;
};

#endif
