/* SPDX-License-Identifier: LGPL-2.1-or-later */

#ifndef PLAYGROUND_SHAPES_H
#define PLAYGROUND_SHAPES_H

#include <cpml.h>

/* The polygon and the curve have four points each. */
#define N_POINTS 4

cairo_path_t *make_polygon(const CpmlPair corners[N_POINTS], GError **error);
cairo_path_t *make_curve(const CpmlPair p[N_POINTS], GError **error);
cairo_path_t *make_disc(const CpmlPair *center, double radius, const CpmlOptions *options,
                        GError **error);

/* The outlines of the text, bent along the curve. */
cairo_path_t *make_text(const char *text, const CpmlPair curve[N_POINTS], GError **error);

#endif
