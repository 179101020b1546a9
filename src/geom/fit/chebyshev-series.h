/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A survey: a curve that gives only points, as polynomials that also give derivatives.
 *
 * The curve is cut into panels, at its kinks where it has any, until each is a short Chebyshev
 * series. The error is estimated: from the series' last terms, and from every other point seen. */

#ifndef CPML_GEOM_FIT_CHEBYSHEV_SERIES_H
#define CPML_GEOM_FIT_CHEBYSHEV_SERIES_H

#include "containers/progress.h"
#include "math/box.h"

#define SURVEY_DEGREE 8

typedef struct {
    Vec2 (*at)(const void *data, double t); /* for t in [0, 1]; not finite to give up */
    const void *data;
    double tolerance;
    double rounding;     /* of its points */
    int n_probes;        /* evenly spread times at which it is looked at, however tame it seems */
    unsigned max_panels; /* more would mean that it is too rough */
    Progress *progress;  /* or NULL; once it is cancelled, the fit ends with any failure */
} BlackBox;

typedef enum {
    SURVEY_DONE,
    SURVEY_NOT_FINITE,
    SURVEY_JUMPS,
    SURVEY_TOO_ROUGH
} SurveyStatus;

typedef struct {
    SurveyStatus status;
    double t; /* where it failed */
} SurveyOutcome;

typedef struct {
    double from, to;
    Vec2 terms[SURVEY_DEGREE + 1];
    bool ends_at_kink;
} SurveyPanel;

typedef struct {
    Vec2 point, derivative;
} SurveyPoint;

/* The part of the tolerance that the survey takes. Less would cost points; more, cubics. */
static inline double survey_accuracy(const BlackBox *curve)
{
    return clamp(curve->rounding, curve->tolerance / 16, curve->tolerance / 3);
}

/* Each probe is somewhere else in its cell, so that no period hides between them. */
static inline double survey_probe_time(int index, int n_probes)
{
    return (index + golden_fraction(index + 1)) / n_probes;
}

/* Appends SurveyPanel elements, in order. */
SurveyOutcome _cpml_survey(const BlackBox *curve, GArray *panels);

SurveyPoint _cpml_survey_panel_at(const SurveyPanel *panel, double t);

#endif
