/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A stroke whose outline does not cross itself. */

#ifndef CPML_SHARED_CLEAN_STROKE_H
#define CPML_SHARED_CLEAN_STROKE_H

#include "shared/path-data.h"

Path *stroke_without_overlaps(const Path *path, const CpmlOptions *given, GError **error);

#endif
