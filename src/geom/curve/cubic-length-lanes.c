/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* The speed of a cubic is |z(t)| for a complex quadratic z, so its only singularities are z's two
 * roots. [0, 1] is cut into panels that keep clear of them, and each panel gets the smallest Gauss
 * rule that its distance allows. No error is estimated from samples, which a near cusp can fool. */

#include "geom/curve/cubic-length.h"

#include "geom/curve/hodograph-lanes.h"
#include "math/roots.h"

/* A root at distance e from the real axis rounds off the kink |t - r|, which changes the length by
 * about e^2 log(1 / e): under 1e-11 of it here. Such a root is cut at, and otherwise ignored. */
#define KINK_DISTANCE 0x1p-22

/* Panels shrink by this factor towards a root: what is left is then within the largest rule. */
#define GRADING 8

/* Reaching KINK_DISTANCE takes 8 gradings, on each of two sides of two roots, and a few more
 * panels lie between. This is twice that. */
#define MAX_PANELS 80

/* Predicted as for Newton's method, which Halley's then beats by several digits: so the time is
 * more exact than the length that it comes from. */
#define TIME_ERROR 0x1p-32

typedef struct {
    double from, to, length;
    const GaussRule *rule;
} Panel;

typedef struct {
    Hodograph h;
    double scale; /* of h against the curve */
    Vec2 roots[2];
} Speed;

typedef struct {
    Panel panels[MAX_PANELS];
    int n;
    double length;
} Partition;

static Speed speed_of(const Cubic *cubic)
{
    Speed speed = {.h = cubic_hodograph(cubic), .scale = safe_scale(cubic_reach(cubic))};
    if (G_UNLIKELY(speed.scale != 1)) {
        const Cubic scaled = cubic_relative(cubic, cubic->p[0], speed.scale);
        speed.h = cubic_hodograph(&scaled);
    }
    hodograph_roots(&speed.h, speed.roots);
    return speed;
}

/* About the panel's middle z is even + odd, so a node and its mirror image share their terms. */
ALWAYS_INLINE double integrate(const Hodograph *h, const GaussRule *rule, double from, double to)
{
    const double middle = (from + to) / 2, half = (to - from) / 2;
    const Lanes2 a = lanes2_all(vec2_scale(h->a, half * half));
    const Lanes2 b = lanes2_all(vec2_scale(vec2_along(h->b, h->a, 2 * middle), half));
    const Lanes2 c = lanes2_all(hodograph_at(h, middle));
    Lanes sum = {0};

#pragma GCC unroll 6
    FOR_EACH_VECTOR (i, rule->n_pairs) {
        const Lanes x = lanes_load(rule->nodes + i);
        const Lanes2 even = lanes2_along(c, a, x * x);
        const Lanes2 right = lanes2_along(even, b, x), left = lanes2_along(even, b, -x);
        sum += lanes_load(rule->weights + i) *
               (lanes_sqrt(lanes2_dot(right, right)) + lanes_sqrt(lanes2_dot(left, left)));
    }
    return 3 * half * lanes_sum(sum);
}

/* The same over [0, 1], where the times are constants and the test for roots has already put the
 * coefficients in lanes. */
ALWAYS_INLINE double integrate_whole(const Hodograph *h, const GaussRule *rule)
{
    Lanes sum = {0};

#pragma GCC unroll 6
    FOR_EACH_VECTOR (i, rule->n_pairs) {
        const Lanes x = lanes_load(rule->nodes + i);
        const Lanes2 right = lanes2_quadratic(h->a, h->b, h->c, (1 + x) / 2);
        const Lanes2 left = lanes2_quadratic(h->a, h->b, h->c, (1 - x) / 2);
        const Lanes term =
            1.5 * lanes_load(rule->weights + i) *
            (lanes_sqrt(lanes2_dot(right, right)) + lanes_sqrt(lanes2_dot(left, left)));
        sum = i == 0 ? term : sum + term;
    }
    return lanes_sum(sum);
}

/* NULL if even the largest rule is too close to a root. */
static const GaussRule *choose_rule(const Vec2 roots[2], double from, double to)
{
    for (int i = 0; i < GAUSS_N_RULES; i++)
        if (!is_within_ellipse(roots[0], from, to, gauss_rules[i].rho) &&
            !is_within_ellipse(roots[1], from, to, gauss_rules[i].rho))
            return &gauss_rules[i];
    return NULL;
}

/* `reserved` panels are still owed to what lies after `to`. */
static void add_panels(Partition *partition, const Speed *speed, double from, double to,
                       int reserved)
{
    const GaussRule *largest = &gauss_rules[GAUSS_N_RULES - 1];
    const GaussRule *rule = choose_rule(speed->roots, from, to);

    if (rule == NULL && partition->n + reserved + 1 < MAX_PANELS) {
        const Vec2 root = speed->roots[!is_within_ellipse(speed->roots[0], from, to, largest->rho)];
        const double least = (to - from) / GRADING, cut = clamp(root.x, from + least, to - least);
        add_panels(partition, speed, from, cut, reserved + 1);
        add_panels(partition, speed, cut, to, reserved);
        return;
    }
    rule = rule != NULL ? rule : largest;
    const double length = integrate(&speed->h, rule, from, to);
    partition->panels[partition->n++] = (Panel){from, to, length, rule};
    partition->length += length;
}

static void divide(Speed speed, Partition *partition)
{
    double kinks[] = {0, 0};
    for (int i = 0; i < 2; i++) {
        if (fabs(speed.roots[i].y) < KINK_DISTANCE) {
            kinks[i] = clamp(speed.roots[i].x, 0, 1);
            speed.roots[i].y = INFINITY;
        }
    }

    const double cuts[] = {0, min2(kinks[0], kinks[1]), max2(kinks[0], kinks[1]), 1};
    partition->n = 0;
    partition->length = 0;
    for (int i = 0; i < 3; i++)
        if (cuts[i] < cuts[i + 1])
            add_panels(partition, &speed, cuts[i], cuts[i + 1], 2 - i);
}

/* Out of line, so that the usual case does not pay for the partition's stack. */
G_GNUC_NO_INLINE static double length_by_panels(const Cubic *cubic)
{
    const Speed speed = speed_of(cubic);
    Partition partition;
    divide(speed, &partition);
    return partition.length / speed.scale;
}

/* Nearly every curve that people draw is one panel. Returns infinity for the others. */
ALWAYS_INLINE double length_of_one_panel(const Hodograph *h, const GaussRule **rule)
{
    /* Not a loop, so that each rule is unrolled with its nodes as constants. */
    if (has_no_root_in(h, &gauss_covers[0]))
        return integrate_whole(h, *rule = &gauss_rules[1]);
    if (has_no_root_in(h, &gauss_covers[1]))
        return integrate_whole(h, *rule = &gauss_rules[2]);
    return INFINITY;
}

double LANES_NAME(_cpml_cubic_length)(const Cubic *cubic)
{
    const Hodograph h = cubic_hodograph(cubic);
    const GaussRule *rule = NULL;
    const double length = length_of_one_panel(&h, &rule);
    return length < INFINITY ? length : length_by_panels(cubic);
}

typedef struct {
    const Hodograph *h;
    const Panel *panel;
    double length; /* wanted, from the panel's start */
} Walk;

/* A panel's rule also serves any part of it, whose ellipse lies within the panel's. */
ALWAYS_INLINE Slope overshoot(const void *data, double t)
{
    const Walk *walk = data;
    const Vec2 z = hodograph_at(walk->h, t), dz = vec2_along(walk->h->b, walk->h->a, 2 * t);
    const double length = sqrt(vec2_squared(z) + DBL_MIN);
    return halley_slope(integrate(walk->h, walk->panel->rule, walk->panel->from, t) - walk->length,
                        3 * length, 3 * vec2_dot(z, dz) / length);
}

/* The first guess inverts the cubic that has the panel's length and end speeds, by one step. */
ALWAYS_INLINE double time_in_panel(const Hodograph *h, const Panel *panel, double length)
{
    const Walk walk = {h, panel, length};
    const double per_length = 1 / panel->length, u = length * per_length,
                 unit = 3 * (panel->to - panel->from) * per_length;
    const double early = unit * sqrt(vec2_squared(hodograph_at(h, panel->from))) - 1;
    const double late = unit * sqrt(vec2_squared(hodograph_at(h, panel->to))) - 1;
    const double lead = u * (1 - u) * (early * (1 - u) - late * u);

    return root_from_guess(overshoot, &walk, (Bracket){panel->from, panel->to, true}, u - lead,
                           TIME_ERROR);
}

G_GNUC_NO_INLINE static double time_by_panels(const Cubic *cubic, double pos)
{
    const Speed speed = speed_of(cubic);
    Partition partition;
    divide(speed, &partition);
    if (!(partition.length > 0))
        return pos;

    double length = pos * partition.length;
    for (int i = 0; i < partition.n; i++) {
        if (length < partition.panels[i].length)
            return time_in_panel(&speed.h, &partition.panels[i], length);
        length -= partition.panels[i].length;
    }
    return 1;
}

double LANES_NAME(_cpml_cubic_time_at_pos)(const Cubic *cubic, double pos)
{
    if (!(pos > 0 && pos < 1))
        return clamp(pos, 0, 1);

    const Hodograph h = cubic_hodograph(cubic);
    Panel whole = {.from = 0, .to = 1};
    whole.length = length_of_one_panel(&h, &whole.rule);
    if (whole.length < INFINITY)
        return time_in_panel(&h, &whole, pos * whole.length);
    return time_by_panels(cubic, pos);
}
