/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Putting unfilled contours back above or below the fills that they were drawn above or below. */

#ifndef CPML_DRAWING_PARTS_RESTACK_H
#define CPML_DRAWING_PARTS_RESTACK_H

#include "drawing/parts/parts.h"

/* An outline and its holes are one part, wherever they were in the order of painting. Where a fill
 * lay between them, this gives the contour back to its own element. With `keeps_names`, so it does where
 * that has an id or another layer. All the parts come from the drawing. */
Parts *restack_parts(const Call *call, const Parts *parts, const Drawing *drawing, bool keeps_names,
                     GError **error);

#endif
