/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* Gauss-Legendre quadrature on [-1, 1].
 *
 * With n nodes the error falls as rho^(-2n), where rho is the sum of the semi-axes of the largest
 * ellipse with foci -1 and 1 in which the integrand is analytic. So knowing the integrand's
 * complex singularities picks a rule before any node is evaluated. */

#ifndef CPML_MATH_GAUSS_H
#define CPML_MATH_GAUSS_H

#include "math/vec2.h"

#define GAUSS_MAX_PAIRS 12

/* Two discs centred on the real axis, and their mirror images: as the lanes of one vector. */
#define GAUSS_N_DISCS 4

typedef struct {
    double centers[GAUSS_N_DISCS], radii[GAUSS_N_DISCS];
} DiscCover;

/* Discs, in terms of [0, 1], that cover the ellipses of the second and the third rule. They were
 * placed by a search for the smallest ellipse around them: rho = 1.93 and 1.67. */
static const DiscCover gauss_covers[] = {
    {{0.1725, 0.3825, 0.6175, 0.8275}, {0.267, 0.343, 0.343, 0.267}},
    {{0.1375, 0.365, 0.635, 0.8625}, {0.184, 0.258, 0.258, 0.184}},
};

typedef struct {
    int n_pairs; /* each node x stands for x and -x; a multiple of the widest vector */
    double rho;  /* the least for an error of 1e-10 of the integral, at a square-root branch */
    double nodes[GAUSS_MAX_PAIRS], weights[GAUSS_MAX_PAIRS];
} GaussRule;

static const GaussRule gauss_rules[] = {
    {4,
     3.6,
     {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363},
     {0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626}},
    {8,
     1.83,
     {0.09501250983763744, 0.2816035507792589, 0.45801677765722737, 0.6178762444026438,
      0.755404408355003, 0.8656312023878318, 0.9445750230732326, 0.9894009349916499},
     {0.1894506104550685, 0.18260341504492358, 0.16915651939500254, 0.14959598881657674,
      0.12462897125553388, 0.09515851168249279, 0.062253523938647894, 0.027152459411754096}},
    {12,
     1.53,
     {0.06405689286260563, 0.1911188674736163, 0.3150426796961634, 0.4337935076260451,
      0.5454214713888396, 0.6480936519369755, 0.7401241915785544, 0.820001985973903,
      0.8864155270044011, 0.9382745520027328, 0.9747285559713095, 0.9951872199970213},
     {0.12793819534675216, 0.1258374563468283, 0.12167047292780339, 0.1155056680537256,
      0.10744427011596563, 0.09761865210411388, 0.08619016153195327, 0.0733464814110803,
      0.05929858491543678, 0.04427743881741981, 0.028531388628933663, 0.0123412297999872}},
};

#define GAUSS_N_RULES ((int)G_N_ELEMENTS(gauss_rules))

/* Whether the complex number z lies inside the ellipse rho about [from, to]. A z that is not
 * finite does not. */
static inline bool is_within_ellipse(Vec2 z, double from, double to, double rho)
{
    const double major = (rho + 1 / rho) / 2, minor = (rho - 1 / rho) / 2;
    return square((z.x - (from + to) / 2) * (2 / major)) + square(z.y * (2 / minor)) <
           square(to - from);
}

#endif
