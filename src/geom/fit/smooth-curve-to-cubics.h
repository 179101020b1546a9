/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Any smooth curve as few cubics within a tolerance.
 *
 * The error is estimated, not proved: from the distance and its slope at samples. The source makes
 * that sound by cutting its range into panels, each so tame that FIT_BLOCK samples show all it
 * does. A cubic may span several panels, and then takes as many blocks of samples. */

#ifndef CPML_GEOM_FIT_SMOOTH_CURVE_TO_CUBICS_H
#define CPML_GEOM_FIT_SMOOTH_CURVE_TO_CUBICS_H

#include "geom/curve/curve-point.h"
#include "geom/curve/piece-list.h"
#include "geom/fit/handle-lengths.h"

typedef struct {
    const void *data;
    CurvePoint (*at)(const void *data, double t);
    /* Optional and quicker: writes the points and derivatives at target->n inner times. */
    void (*sample)(const void *data, const double *t, FitTarget *target);
    const double *knots; /* n_panels + 1 increasing times; no corner or cusp lies between */
    size_t n_panels;
    bool has_odd_timing; /* then fits start from lengths, not from its times and speeds */
    bool turns_evenly;   /* within each panel, so that no hairpin lies between two samples */
    double least_error;  /* that one cubic for all of it is likely to have; 0 if unknown */
} CurveSource;

/* Appends the cubics, which meet with equal tangents. Coordinates must be of a safe_scale(). False
 * if the curve is not finite or jumps, or if the list would grow past max_pieces. */
LANES_DECLARE(bool, _cpml_fit_curve,
              (const CurveSource *source, double tolerance, size_t max_pieces, PieceList *list));

#endif
