/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef CPML_DRAWING_H
#define CPML_DRAWING_H

#include "cpml-drawing-elements.h"
#include "cpml-drawing-export.h"
#include "cpml-drawing-kerf.h"
#include "cpml-drawing-model.h"
#include "cpml-drawing-regions.h"
#include "cpml-drawing-render.h"
#include "cpml-drawing-size.h"
#include "cpml-drawing-stroke.h"
#include "cpml-drawing-svg.h"
#include "cpml-drawing-text.h"
#include "cpml-drawing-warnings.h"

#endif
