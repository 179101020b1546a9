/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "math/roots.h"

/* An interval of [0, 1] this short holds only a few doubles: its roots are one. */
#define NARROWEST_INTERVAL (4 * DBL_EPSILON)

int _cpml_quadratic_roots(double a, double b, double c, double roots[2])
{
    const double scale = safe_scale(max2(max2(fabs(a), fabs(b)), fabs(c)));
    a *= scale;
    b *= scale;
    c *= scale;

    const double discriminant = b * b - 4 * a * c;
    if (discriminant < 0)
        return 0;

    /* q adds like signs, so nothing cancels; the roots are c / q and q / a. The second goes to
     * infinity, not astray, as a vanishes. */
    const double q = -(b + copysign(sqrt(discriminant), b)) / 2;
    const double small = c / q, large = q / a;
    int n = 0;
    if (isfinite(small))
        roots[n++] = small;
    if (isfinite(large) && (n == 0 || discriminant > 0))
        roots[n++] = large;
    if (n == 2) {
        roots[0] = min2(small, large);
        roots[1] = max2(small, large);
    }
    return n;
}

/* A polynomial on part of [0, 1], in that part's own Bernstein basis. */
typedef struct {
    double c[BERNSTEIN_MAX_DEGREE + 1];
    int degree;
    double from, to;
} Bernstein;

/* Divides out roots that lie exactly on an end, so that the ends have signs. */
static void deflate(Bernstein *p)
{
    for (; p->degree > 0 && p->c[0] == 0; p->degree--)
        for (int i = 0; i < p->degree; i++)
            p->c[i] = p->c[i + 1] * p->degree / (i + 1);
    for (; p->degree > 0 && p->c[p->degree] == 0; p->degree--)
        for (int i = 0; i < p->degree; i++)
            p->c[i] = p->c[i] * p->degree / (p->degree - i);
}

static int count_sign_changes(const Bernstein *p)
{
    int n = 0;
    double last = p->c[0];
    for (int i = 1; i <= p->degree; i++) {
        if (opposite_signs(last, p->c[i])) {
            last = p->c[i];
            n++;
        }
    }
    return n;
}

/* By de Casteljau's triangle, which stays accurate beside a multiple root at an end. */
static Slope evaluate(const void *data, double t)
{
    Bernstein p = *(const Bernstein *)data;
    for (int n = p.degree; n > 1; n--)
        for (int i = 0; i < n; i++)
            p.c[i] = lerp(p.c[i], p.c[i + 1], t);
    return (Slope){lerp(p.c[0], p.c[1], t), p.degree * (p.c[1] - p.c[0])};
}

/* Returns the first half and leaves the second in p. */
static Bernstein halve(Bernstein *p)
{
    Bernstein first = *p;
    for (int n = p->degree; n > 0; n--) {
        for (int i = 0; i < n; i++)
            p->c[i] = (p->c[i] + p->c[i + 1]) / 2;
        first.c[p->degree - n + 1] = p->c[0];
    }
    first.to = p->from = (p->from + p->to) / 2;
    return first;
}

/* The coefficients change sign at least as often as the polynomial, with the same parity, and
 * halving never adds a change: so halve until each part has one or none. */
static int isolate(Bernstein p, double *roots)
{
    deflate(&p);
    const int n_changes = count_sign_changes(&p);
    if (n_changes == 0)
        return 0;
    if (n_changes == 1 || p.to - p.from <= NARROWEST_INTERVAL) {
        if (n_changes % 2 == 0)
            return 0;
        const double t = bracketed_root(evaluate, &p, 0, 1, p.c[0], p.c[p.degree]);
        roots[0] = clamp(lerp(p.from, p.to, t), DBL_MIN, 1 - DBL_EPSILON / 2);
        return 1;
    }

    int n = isolate(halve(&p), roots);
    if (p.c[0] == 0)
        roots[n++] = p.from;
    return n + isolate(p, roots + n);
}

int _cpml_bernstein_roots(const double *coefficients, int degree, double *roots)
{
    Bernstein p = {.degree = degree, .from = 0, .to = 1};
    for (int i = 0; i <= degree; i++) {
        if (!isfinite(coefficients[i]))
            return 0;
        p.c[i] = coefficients[i];
    }
    return isolate(p, roots);
}
