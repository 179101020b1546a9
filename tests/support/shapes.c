/* SPDX-License-Identifier: LGPL-2.1-or-later */

#include "support/shapes.h"

/* Dips are looked for at this many times on each stretch that is monotone in x and y. */
#define N_SAMPLES 48

/* 0.618^72 is 1e-15: two samples' width comes down to the spacing of doubles. */
#define N_GOLDEN_STEPS 72

/* Simpson's rule may err by this much of the size on each of a few hundred panels. */
#define PANEL_ERROR 1e-15

/* No panel is believed before the range has been halved so many times. */
#define MIN_PANEL_DEPTH 4

/* Both ends, and two turning points for each coordinate. */
#define MAX_CUTS 6

typedef struct {
    long double x, y;
} Wide;

double random_magnitude(double low, double high)
{
    return pow(10, random_in(low, high));
}

double random_sign(void)
{
    return random_int(0, 1) ? 1 : -1;
}

Vec2 random_point(void)
{
    const double x = random_in(-1, 1);
    return vec2(x, random_in(-1, 1));
}

Vec2 random_direction(void)
{
    return vec2_from_angle(random_in(-G_PI, G_PI));
}

Placement random_placement(void)
{
    static const int exponents[] = {0, 0, 7, 10, -30, 30, -62, 62, -300, 300};
    const double scale = ldexp(1, exponents[random_int(0, G_N_ELEMENTS(exponents) - 1)]);
    const double away = random_int(0, 2) == 0 ? random_magnitude(1, 7) : 0;
    const Vec2 origin = vec2_scale(random_direction(), away);
    return (Placement){{round(origin.x) * scale, round(origin.y) * scale}, scale};
}

Vec2 place_point(Placement placement, Vec2 point)
{
    return vec2_along(placement.origin, point, placement.scale);
}

Cubic place_cubic(Placement placement, Cubic cubic)
{
    for (int i = 0; i < 4; i++)
        cubic.p[i] = place_point(placement, cubic.p[i]);
    return cubic;
}

Piece place_piece(Placement placement, Vec2 turn, Piece piece)
{
    const Vec2 from = place_point(placement, vec2_turn(piece_start(&piece), turn));

    if (piece.kind == PIECE_LINE)
        return piece_line(from, place_point(placement, vec2_turn(piece.line.to, turn)));
    if (piece.kind == PIECE_ARC)
        return piece_arc(arc_from_direction(from, vec2_turn(piece.arc.direction, turn),
                                            piece.arc.sweep, piece.arc.length * placement.scale));
    for (int i = 0; i < 4; i++)
        piece.cubic.p[i] = vec2_turn(piece.cubic.p[i], turn);
    return piece_cubic(place_cubic(placement, piece.cubic));
}

static Cubic general_cubic(void)
{
    Cubic cubic;
    for (int i = 0; i < 4; i++)
        cubic.p[i] = random_point();
    return cubic;
}

static Cubic retracted_cubic(double handle)
{
    Cubic cubic = general_cubic();
    const int ends = random_int(1, 3);

    if (ends & 1)
        cubic.p[1] = vec2_along(cubic.p[0], random_direction(), handle);
    if (ends & 2)
        cubic.p[2] = vec2_along(cubic.p[3], random_direction(), handle);
    return cubic;
}

/* Few bits, so that sums and products of them are exact. */
static Vec2 grid_point(void)
{
    const Vec2 point = random_point();
    return vec2(round(point.x * 64) / 64, round(point.y * 64) / 64);
}

/* B' / 3 = (t - cusp) (u (1 - t) + v t), whose Bernstein coefficients are the legs. */
static Cubic cusp_cubic(void)
{
    const double cusp = random_int(1, 63) / 64.0;
    const Vec2 u = grid_point(), v = grid_point();
    Cubic cubic = {{grid_point()}};

    /* That would be a line that doubles back, which is a family of its own. */
    if (vec2_cross(u, v) == 0)
        return cusp_cubic();

    cubic.p[1] = vec2_along(cubic.p[0], u, -cusp);
    cubic.p[2] = vec2_along(vec2_along(cubic.p[1], u, (1 - cusp) / 2), v, -cusp / 2);
    cubic.p[3] = vec2_along(cubic.p[2], v, 1 - cusp);
    return cubic;
}

static Cubic near_cusp_cubic(void)
{
    Cubic cubic = cusp_cubic();
    const double miss = random_magnitude(-12, -1);

    for (int i = 0; i < 4; i++)
        cubic.p[i] = vec2_along(cubic.p[i], random_point(), miss);
    return cubic;
}

/* Handles that reach past the other end cross over, and the curve with them. */
static Cubic loop_cubic(void)
{
    const double reach = random_in(0.4, 1.5), half_chord = random_in(0, 0.3);
    const Vec2 axis = random_direction(), center = random_point();
    Cubic cubic = {{{-half_chord, 0}, {reach, 1}, {-reach, 1}, {half_chord, 0}}};

    for (int i = 0; i < 4; i++)
        cubic.p[i] = vec2_add(center, vec2_turn(cubic.p[i], axis));
    return cubic;
}

/* Exactly collinear half of the time, and otherwise as far as rounding allows. */
static Cubic straight_cubic(bool doubles_back)
{
    const bool exact = random_int(0, 1);
    const Vec2 from = exact ? grid_point() : random_point();
    const Vec2 axis = exact ? vec2(1, random_int(-4, 4) / 4.0) : random_direction();
    const double first = (doubles_back ? random_int(-128, 192) : random_int(0, 64)) / 64.0;
    const double second = (doubles_back ? random_int(65, 192) : random_int(0, 64)) / 64.0;
    const Cubic cubic = {{from, vec2_along(from, axis, first), vec2_along(from, axis, second),
                          vec2_add(from, axis)}};
    return random_int(0, 1) ? cubic : cubic_reversed(&cubic);
}

static Cubic unplaced_cubic(CubicFamily family)
{
    const Cubic any = general_cubic();

    switch (family) {
    case CUBIC_RETRACTED:
        return retracted_cubic(0);
    case CUBIC_NEARLY_RETRACTED:
        return retracted_cubic(random_magnitude(-12, -1));
    case CUBIC_CUSP:
        return cusp_cubic();
    case CUBIC_NEAR_CUSP:
        return near_cusp_cubic();
    case CUBIC_LOOP:
        return loop_cubic();
    case CUBIC_COLLINEAR:
    case CUBIC_DOUBLED_BACK:
        return straight_cubic(family == CUBIC_DOUBLED_BACK);
    case CUBIC_QUADRATIC:
        return cubic_from_quadratic(any.p[0], any.p[1], any.p[2]);
    case CUBIC_POINT:
        return (Cubic){{any.p[0], any.p[0], any.p[0], any.p[0]}};
    default:
        return any;
    }
}

Cubic random_cubic(CubicFamily family, Placement placement)
{
    return place_cubic(placement, unplaced_cubic(family));
}

Arc arc_from_direction(Vec2 from, Vec2 direction, double sweep, double length)
{
    Piece piece =
        piece_arc((Arc){.from = from, .direction = direction, .sweep = sweep, .length = length});

    piece.arc.through = reference_point(&piece, 0.5);
    piece.arc.to = fabs(sweep) == 2 * G_PI ? from : reference_point(&piece, 1);
    return piece.arc;
}

Arc arc_from_angles(Vec2 center, double radius, double start, double sweep)
{
    const Vec2 radial = vec2_from_angle(start);
    return arc_from_direction(vec2_along(center, radial, radius),
                              vec2_scale(vec2_normal(radial), copysign(1, sweep)), sweep,
                              radius * fabs(sweep));
}

static double random_sweep(void)
{
    switch (random_int(0, 7)) {
    case 0:
    case 1:
        return random_magnitude(-9, -1);
    case 2:
        return 2 * G_PI - random_magnitude(-6, -1);
    case 3:
        return random_int(1, 4) * G_PI / 2;
    default:
        return random_in(0.1, 6.2);
    }
}

Arc random_arc(Placement placement)
{
    const Vec2 from = place_point(placement, random_point()), direction = random_direction();
    const double sweep = random_sweep(), length = random_in(0.5, 2) * max2(1, sweep / 2);
    return arc_from_direction(from, direction, random_sign() * sweep, length * placement.scale);
}

Piece random_piece(PieceKind kind, Placement placement)
{
    if (kind == PIECE_ARC)
        return piece_arc(random_arc(placement));
    if (kind == PIECE_CUBIC)
        return piece_cubic(
            random_cubic((CubicFamily)random_int(0, N_CUBIC_FAMILIES - 1), placement));

    const Vec2 from = place_point(placement, random_point());
    return piece_line(from, place_point(placement, random_point()));
}

double reference_size(const Piece *piece)
{
    if (piece->kind == PIECE_ARC)
        return piece->arc.length;
    if (piece->kind == PIECE_LINE)
        return vec2_distance(piece->line.from, piece->line.to);

    const Vec2 *p = piece->cubic.p;
    return vec2_distance(p[0], p[1]) + vec2_distance(p[1], p[2]) + vec2_distance(p[2], p[3]);
}

double reference_rounding(const Piece *piece)
{
    return DBL_EPSILON * (vec2_max_abs(piece_start(piece)) + reference_size(piece));
}

static Wide wide_between(Vec2 from, Vec2 to)
{
    return (Wide){(long double)to.x - from.x, (long double)to.y - from.y};
}

static Wide wide_turned(Vec2 v, long double along, long double across)
{
    return (Wide){v.x * along - v.y * across, v.y * along + v.x * across};
}

static Wide sum_of_legs(const Cubic *cubic, long double w0, long double w1, long double w2)
{
    const Vec2 *p = cubic->p;
    const Wide a = wide_between(p[0], p[1]), b = wide_between(p[1], p[2]),
               c = wide_between(p[2], p[3]);
    return (Wide){w0 * a.x + w1 * b.x + w2 * c.x, w0 * a.y + w1 * b.y + w2 * c.y};
}

/* From the start to the point at t. */
static Wide displacement(const Piece *piece, long double t)
{
    if (piece->kind == PIECE_CUBIC)
        return sum_of_legs(&piece->cubic, t * (3 - t * (3 - t)), t * t * (3 - 2 * t), t * t * t);
    if (piece->kind == PIECE_LINE) {
        const Wide chord = wide_between(piece->line.from, piece->line.to);
        return (Wide){t * chord.x, t * chord.y};
    }

    const Arc *arc = &piece->arc;
    const long double half = t * arc->sweep / 2, sine = sinl(half);
    const long double chord = 2 * sine * arc->length / arc->sweep;
    return wide_turned(arc->direction, chord * cosl(half), chord * sine);
}

static Wide velocity(const Piece *piece, long double t)
{
    if (piece->kind == PIECE_CUBIC)
        return sum_of_legs(&piece->cubic, 3 * (1 - t) * (1 - t), 6 * t * (1 - t), 3 * t * t);
    if (piece->kind == PIECE_LINE)
        return wide_between(piece->line.from, piece->line.to);

    const Arc *arc = &piece->arc;
    return wide_turned(arc->direction, arc->length * cosl(t * arc->sweep),
                       arc->length * sinl(t * arc->sweep));
}

static long double wide_length(Wide v)
{
    return sqrtl(v.x * v.x + v.y * v.y);
}

Vec2 reference_point(const Piece *piece, double t)
{
    const Vec2 start = piece_start(piece);
    const Wide step = displacement(piece, t);
    return vec2((double)(start.x + step.x), (double)(start.y + step.y));
}

Vec2 reference_derivative(const Piece *piece, double t)
{
    const Wide v = velocity(piece, t);
    return vec2((double)v.x, (double)v.y);
}

Piece reference_part(const Piece *piece, double t0, double t1)
{
    const Vec2 from = reference_point(piece, t0), to = reference_point(piece, t1);
    const Vec2 leaving = vec2_scale(reference_derivative(piece, t0), t1 - t0);
    const Vec2 arriving = vec2_scale(reference_derivative(piece, t1), t1 - t0);

    if (piece->kind == PIECE_LINE)
        return piece_line(from, to);
    if (piece->kind == PIECE_ARC)
        return piece_arc(arc_from_direction(from, vec2_unit(leaving), piece->arc.sweep * (t1 - t0),
                                            piece->arc.length * fabs(t1 - t0)));
    return piece_cubic((Cubic){
        {from, vec2_along(from, leaving, 1.0 / 3), vec2_along(to, arriving, -1.0 / 3), to}});
}

double reference_distance_at(const Piece *piece, double t, Vec2 point)
{
    const Wide step = displacement(piece, t), target = wide_between(piece_start(piece), point);
    return (double)wide_length((Wide){step.x - target.x, step.y - target.y});
}

/* Adaptive Simpson. It samples a panel's ends, so a cusp cannot hide beside one. */
static long double integrate_speed(const Piece *piece, long double low, long double high,
                                   const long double speeds[3], double limit, int depth)
{
    const long double width = high - low, middle = low + width / 2;
    const long double left[] = {speeds[0], wide_length(velocity(piece, low + width / 4)),
                                speeds[1]};
    const long double right[] = {speeds[1], wide_length(velocity(piece, high - width / 4)),
                                 speeds[2]};
    const long double coarse = width / 6 * (speeds[0] + 4 * speeds[1] + speeds[2]);
    const long double fine =
        width / 12 * (speeds[0] + 4 * left[1] + 2 * speeds[1] + 4 * right[1] + speeds[2]);

    if (depth >= MIN_PANEL_DEPTH && !(fabsl(fine - coarse) > 15 * limit))
        return fine + (fine - coarse) / 15;
    return integrate_speed(piece, low, middle, left, limit, depth + 1) +
           integrate_speed(piece, middle, high, right, limit, depth + 1);
}

double reference_length(const Piece *piece, double t0, double t1)
{
    if (piece->kind != PIECE_CUBIC)
        return (t1 - t0) * reference_size(piece);

    const long double speeds[] = {wide_length(velocity(piece, t0)),
                                  wide_length(velocity(piece, ((long double)t0 + t1) / 2)),
                                  wide_length(velocity(piece, t1))};
    return (double)integrate_speed(piece, t0, t1, speeds, PANEL_ERROR * reference_size(piece), 0);
}

static Minimum lesser(Minimum a, Minimum b)
{
    return b.cost < a.cost ? b : a;
}

static Minimum probe(CostFunc cost, const void *data, double t)
{
    return (Minimum){t, cost(data, t)};
}

static Minimum golden_section(CostFunc cost, const void *data, double low, double high, int n_steps)
{
    const double ratio = (sqrt(5) - 1) / 2;
    Minimum left = probe(cost, data, high - ratio * (high - low));
    Minimum right = probe(cost, data, low + ratio * (high - low));

    for (int i = 0; i < n_steps; i++) {
        if (left.cost < right.cost) {
            high = right.t;
            right = left;
            left = probe(cost, data, high - ratio * (high - low));
        } else {
            low = left.t;
            left = right;
            right = probe(cost, data, low + ratio * (high - low));
        }
    }
    return lesser(left, right);
}

Minimum sampled_minimum(CostFunc cost, const void *data, double low, double high, int n,
                        int n_steps)
{
    Minimum before = {low, INFINITY}, here = probe(cost, data, low), best = here;

    for (int i = 1; i <= n + 1; i++) {
        const Minimum after =
            i <= n ? probe(cost, data, lerp(low, high, (double)i / n)) : (Minimum){high, INFINITY};
        if (here.cost < before.cost && here.cost <= after.cost)
            best =
                lesser(lesser(best, here), golden_section(cost, data, before.t, after.t, n_steps));
        before = here;
        here = after;
    }
    return best;
}

/* Inserts, in order, the roots in (0, 1) of the quadratic with these values at 0, 1/2 and 1. */
static int add_cuts(long double start, long double middle, long double end, double *cuts, int n)
{
    const long double a = 2 * (start - 2 * middle + end), b = end - start - a;
    const long double q = -(b + copysignl(sqrtl(b * b - 4 * a * start), b)) / 2;
    const double roots[] = {(double)(q / a), (double)(start / q)};

    for (int i = 0; i < 2; i++) {
        if (!(roots[i] > 0 && roots[i] < 1))
            continue;
        int at = n++;
        for (; at > 0 && cuts[at - 1] > roots[i]; at--)
            cuts[at] = cuts[at - 1];
        cuts[at] = roots[i];
    }
    return n;
}

/* Cutting a cubic where x or y turns back parts the two sides of a cusp, however close. */
static double least_over_piece(const Piece *piece, CostFunc cost, const void *data)
{
    double cuts[MAX_CUTS] = {0, 1}, least = INFINITY;
    int n = 2;

    if (piece->kind == PIECE_CUBIC) {
        const Wide start = velocity(piece, 0), middle = velocity(piece, 0.5),
                   end = velocity(piece, 1);
        n = add_cuts(start.x, middle.x, end.x, cuts, n);
        n = add_cuts(start.y, middle.y, end.y, cuts, n);
    }
    for (int i = 1; i < n; i++)
        least =
            min2(least,
                 sampled_minimum(cost, data, cuts[i - 1], cuts[i], N_SAMPLES, N_GOLDEN_STEPS).cost);
    return least;
}

typedef struct {
    const Piece *piece;
    Vec2 target;
} Query;

static double distance_cost(const void *data, double t)
{
    const Query *query = data;
    return reference_distance_at(query->piece, t, query->target);
}

double reference_distance(const Piece *piece, Vec2 point)
{
    return least_over_piece(piece, distance_cost, &(Query){piece, point});
}

static double height_cost(const void *data, double t)
{
    const Query *query = data;
    const Wide step = displacement(query->piece, t);
    return (double)(step.x * query->target.x + step.y * query->target.y);
}

static double lowest_along(const Piece *piece, double x, double y)
{
    return least_over_piece(piece, height_cost, &(Query){piece, {x, y}});
}

Box reference_box(const Piece *piece)
{
    const Vec2 start = piece_start(piece);
    return (Box){vec2_add(start, vec2(lowest_along(piece, 1, 0), lowest_along(piece, 0, 1))),
                 vec2_sub(start, vec2(lowest_along(piece, -1, 0), lowest_along(piece, 0, -1)))};
}

#define POINT_FORMAT "{%.17g, %.17g}"

const char *describe_piece(const Piece *piece)
{
    static char texts[4][400];
    static size_t n_used;
    char *text = texts[n_used++ % G_N_ELEMENTS(texts)];
    const Vec2 from = piece_start(piece), to = piece_end(piece);

    if (piece->kind == PIECE_LINE) {
        g_snprintf(text, sizeof texts[0], "line {" POINT_FORMAT ", " POINT_FORMAT "}", from.x,
                   from.y, to.x, to.y);
    } else if (piece->kind == PIECE_ARC) {
        const Arc *arc = &piece->arc;
        g_snprintf(text, sizeof texts[0],
                   "arc {" POINT_FORMAT ", " POINT_FORMAT ", " POINT_FORMAT ", " POINT_FORMAT
                   ", %.17g, %.17g}",
                   from.x, from.y, to.x, to.y, arc->through.x, arc->through.y, arc->direction.x,
                   arc->direction.y, arc->sweep, arc->length);
    } else {
        const Vec2 *p = piece->cubic.p;
        g_snprintf(text, sizeof texts[0],
                   "cubic {{" POINT_FORMAT ", " POINT_FORMAT ", " POINT_FORMAT ", " POINT_FORMAT
                   "}}",
                   from.x, from.y, p[1].x, p[1].y, p[2].x, p[2].y, to.x, to.y);
    }
    return text;
}

void assert_near_on_at(const char *file, int line, const char *what, const Piece *piece,
                       double value, double expected, double limit)
{
    if (value != expected && !(fabs(value - expected) <= limit))
        ck_abort_msg("%s:%d: %s is %.17g, expected %.17g within %g, on %s", file, line, what, value,
                     expected, limit, describe_piece(piece));
}

void assert_tight_box(const Piece *piece, Box box)
{
    const Box expected = reference_box(piece);
    const double limit = 8 * reference_rounding(piece);

    assert_point_on(piece, box.min, expected.min, limit);
    assert_point_on(piece, box.max, expected.max, limit);
    assert_true_on(piece, box_contains(box, piece_start(piece)));
    assert_true_on(piece, box_contains(box, piece_end(piece)));
}

void assert_closest_time(const Piece *piece, Vec2 point, double t)
{
    const double found = reference_distance_at(piece, t, point);
    const double least = reference_distance(piece, point);
    const double limit = 1e-8 * reference_size(piece) + 4 * DBL_EPSILON * least;

    if (!(t >= 0 && t <= 1 && fabs(found - least) <= limit))
        ck_abort_msg("time %.17g is %.17g from " POINT_FORMAT ", but the least is %.17g, on %s", t,
                     found, point.x, point.y, least, describe_piece(piece));
}

bool has_vanishing_handle(const Piece *piece, int end, double tolerance)
{
    if (piece->kind != PIECE_CUBIC)
        return false;

    const Piece curve = end == 0 ? *piece : reference_part(piece, 1, 0);
    const Vec2 *p = curve.cubic.p, lead = vec2_sub(p[vec2_equal(p[0], p[1]) ? 2 : 1], p[0]);

    if (vec2_length(lead) <= tolerance)
        return true;
    for (int i = 1; i < 1000 && reference_distance_at(&curve, i / 1e3, p[0]) <= tolerance; i++)
        if (vec2_dot(reference_derivative(&curve, i / 1e3), lead) < 0)
            return true;
    return false;
}
