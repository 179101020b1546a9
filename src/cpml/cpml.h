/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The whole public API. */

#ifndef CPML_H
#define CPML_H

#include "cpml-arc.h"
#include "cpml-bezier.h"
#include "cpml-bindings.h"
#include "cpml-builder.h"
#include "cpml-clip.h"
#include "cpml-continuity.h"
#include "cpml-corner.h"
#include "cpml-curve.h"
#include "cpml-dash.h"
#include "cpml-ellipse.h"
#include "cpml-error.h"
#include "cpml-extents.h"
#include "cpml-flatten.h"
#include "cpml-gobject.h"
#include "cpml-hatch.h"
#include "cpml-hit-test.h"
#include "cpml-hull.h"
#include "cpml-interpolate.h"
#include "cpml-intersection.h"
#include "cpml-iterator.h"
#include "cpml-join.h"
#include "cpml-measure.h"
#include "cpml-offset.h"
#include "cpml-options.h"
#include "cpml-pair.h"
#include "cpml-patch.h"
#include "cpml-path.h"
#include "cpml-primitive.h"
#include "cpml-region.h"
#include "cpml-segment.h"
#include "cpml-simplify.h"
#include "cpml-spiral.h"
#include "cpml-spline.h"
#include "cpml-stamp.h"
#include "cpml-stroke.h"
#include "cpml-svg.h"
#include "cpml-utils.h"
#include "cpml-version.h"
#include "cpml-warp.h"

#endif
