/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Media queries, for a light screen of the size of the page. */

#ifndef CPML_DRAWING_SVG_CSS_MEDIA_H
#define CPML_DRAWING_SVG_CSS_MEDIA_H

#include "cpml.h"

#include <stdbool.h>

/* The size is in pixels. A query that is faulty, or asks for an unknown feature, does not hold. */
bool media_holds(const char *queries, CpmlPair size);

#endif
