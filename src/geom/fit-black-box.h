/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A continuous curve that gives only points, as few lines and cubics. The error is estimated. */

#ifndef CPML_GEOM_FIT_BLACK_BOX_H
#define CPML_GEOM_FIT_BLACK_BOX_H

#include "geom/piece-list.h"
#include "geom/survey.h"

/* Appends at least one piece. The first starts and the last ends exactly where the curve does. */
SurveyOutcome _cpml_fit_black_box(const BlackBox *curve, PieceList *list);

#endif
