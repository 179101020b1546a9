/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A continuous curve that gives only points, as few lines and cubics. The error is estimated. */

#ifndef CPML_GEOM_FIT_POINT_FUNCTION_TO_CUBICS_H
#define CPML_GEOM_FIT_POINT_FUNCTION_TO_CUBICS_H

#include "geom/curve/piece-list.h"
#include "geom/fit/chebyshev-series.h"

/* Appends at least one piece. The first starts and the last ends exactly where the curve does. */
SurveyOutcome _cpml_fit_black_box(const BlackBox *curve, PieceList *list);

#endif
