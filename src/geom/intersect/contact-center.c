/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* At a contact of order m the gap between two pieces has an m-fold root, which rounding scatters by
 * its own m-th root. But the derivative of order m - 1 has a simple root there, the mean of the
 * scattered ones. So the gap is expanded as a power series, and Newton's method finds that root. */

#include "geom/intersect/contact-center.h"

/* Two cubics meet with an order of 9 at most. */
#define N_TERMS 10

/* Radians: within a margin of a multiple root, the slope is about the margin's square root or less.
 * This is far above that, and spares plain crossings the work. */
#define SHALLOW_ANGLE 0x1p-12

/* In margins: the order is that of the term which first reaches this gap. It is far enough out for
 * the scatter not to count, and near enough for later terms not to. */
#define ORDER_GAP 1024

/* From the edge of a contact the order seems lower, and each step raises it or doubles the digits. */
#define MAX_STEPS 16

/* In time: the error after a step is about that step squared. */
#define LAST_STEP 0x1p-30

/* Coefficients of the powers of a step in time. */
typedef struct {
    double c[N_TERMS];
} Series;

typedef struct {
    Series x, y;
} Expansion;

/* The way from the point at time t, along and across an axis. */
static Expansion expand(const Piece *piece, double t, Vec2 axis)
{
    Vec2 terms[N_TERMS] = {{0, 0}, _cpml_piece_derivative(piece, t)};
    if (piece->kind == PIECE_CUBIC) {
        terms[2] = vec2_scale(cubic_second_derivative(&piece->cubic, t), 0.5);
        terms[3] = cubic_hodograph(&piece->cubic).a;
    }
    for (int k = 2; k < N_TERMS && piece->kind == PIECE_ARC; k++)
        terms[k] = vec2_scale(vec2_normal(terms[k - 1]), piece->arc.sweep / k);

    Expansion expansion;
    for (int k = 0; k < N_TERMS; k++) {
        expansion.x.c[k] = vec2_dot(axis, terms[k]);
        expansion.y.c[k] = vec2_cross(axis, terms[k]);
    }
    return expansion;
}

/* How far b is below a, at equal x, in a's time. With b's time as a series v, powers[j] is v^j. Its
 * term k needs only earlier terms of v if j > 1, so equal x gives the terms of v one by one. */
static Series gap_between(const Expansion *a, const Expansion *b)
{
    Series powers[N_TERMS] = {{{0}}}, gap = {{0}};
    for (int k = 1; k < N_TERMS; k++) {
        Vec2 rest = {a->x.c[k], a->y.c[k]};
        for (int j = 2; j <= k; j++) {
            for (int i = 1; i < k; i++)
                powers[j].c[k] += powers[1].c[i] * powers[j - 1].c[k - i];
            rest = vec2_along(rest, vec2(b->x.c[j], b->y.c[j]), -powers[j].c[k]);
        }
        powers[1].c[k] = rest.x / b->x.c[1];
        gap.c[k] = rest.y - b->y.c[1] * powers[1].c[k];
    }
    return gap;
}

static int order_of(const Series *gap, double margin)
{
    int order = 1;
    double steepest = 0;
    for (int k = 1; k < N_TERMS; k++) {
        const double rate = pow(fabs(gap->c[k]) / (ORDER_GAP * margin), 1.0 / k);
        if (rate > steepest) {
            steepest = rate;
            order = k;
        }
    }
    return order;
}

double _cpml_contact_center(const Piece pieces[2], const double times[2], double margin)
{
    double t = times[0], opposite = times[1];
    const Vec2 u = _cpml_piece_derivative(&pieces[0], t),
               v = _cpml_piece_derivative(&pieces[1], opposite);
    if (!(fabs(vec2_cross(u, v)) < SHALLOW_ANGLE * fabs(vec2_dot(u, v))))
        return t;

    for (int i = 0; i < MAX_STEPS; i++) {
        /* One step along the second piece puts its point exactly opposite the first's. */
        const Vec2 velocity = _cpml_piece_derivative(&pieces[1], opposite),
                   axis = vec2_unit(velocity);
        const Vec2 apart =
            vec2_sub(_cpml_piece_point(&pieces[0], t), _cpml_piece_point(&pieces[1], opposite));
        opposite += vec2_dot(apart, axis) / vec2_length(velocity);

        const Expansion a = expand(&pieces[0], t, axis), b = expand(&pieces[1], opposite, axis);
        const Series gap = gap_between(&a, &b);
        const int order = order_of(&gap, margin);
        const double step = order > 1 ? -gap.c[order - 1] / (order * gap.c[order]) : 0;
        t += step;
        opposite += step * a.x.c[1] / b.x.c[1];
        if (!(fabs(step) > LAST_STEP))
            break;
    }
    return t;
}
