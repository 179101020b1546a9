/* SPDX-License-Identifier: LGPL-2.1-or-later */

/* A spline as lines and cubics.
 *
 * Spans that are neither are halved until they are tame, and each run of tame parts that meet
 * smoothly goes to the fitter as its panels. Beside a cusp or a standstill nothing is tame: there
 * the halving ends with a speck, too small to matter. */

#include "geom/fit/spline-to-cubics.h"

#include "geom/fit/smooth-curve-to-cubics.h"

/* Parts of the tolerance. The ends of a fitted cubic may move by two specks, and the rest is a
 * margin for the fitter's estimate where the curvature jumps between panels. */
#define SPECK_SHARE (1.0 / 16)
#define FIT_SHARE 0.8

/* Directions that differ by less are one direction, rounded in two parts. */
#define SMOOTH_ANGLE 0x1p-30

/* Bounds the memory, and keeps the digits of times. It costs one piece in 30 at most. */
#define MAX_PANELS 256

typedef struct {
    bool is_exact;
    double tolerance;
    size_t max_pieces;
    PieceList *list;
    size_t first;   /* the first piece after the last gap */
    Vec2 pen;       /* where the pieces end: within two specks of where the next panel starts */
    GArray *panels; /* of Rational */
} Job;

static CurvePoint panels_at(const void *data, double t)
{
    const GArray *panels = data;
    const guint index = MIN((guint)t, panels->len - 1);
    return _cpml_rational_at(&g_array_index(panels, Rational, index), t - index);
}

static bool fit_panels(Job *job)
{
    if (job->panels->len == 0)
        return true;

    double times[MAX_PANELS + 1];
    for (guint i = 0; i <= job->panels->len; i++)
        times[i] = i;

    PieceList *list = job->list;
    const size_t first = list->n;
    /* The panels' timing is an accident of the weights, and a fit that starts from it takes up to
     * three times the pieces. */
    const CurveSource source = {.data = job->panels,
                                .at = panels_at,
                                .knots = times,
                                .n_panels = job->panels->len,
                                .has_odd_timing = true};
    if (!LANES_CALL(_cpml_fit_curve)(&source, FIT_SHARE * job->tolerance, job->max_pieces, list))
        return false;

    /* The handle moves with its end, to keep the direction. */
    Vec2 *p = list->pieces[first].cubic.p;
    p[1] = vec2_add(p[1], vec2_sub(job->pen, p[0]));
    p[0] = job->pen;
    job->pen = piece_end(&list->pieces[list->n - 1]);
    g_array_set_size(job->panels, 0);
    return true;
}

static bool add_piece(Job *job, Piece piece)
{
    if (!fit_panels(job) || job->list->n >= job->max_pieces)
        return false;
    piece.line.from = job->pen;
    job->pen = piece_end(&piece);
    if (!_cpml_piece_is_point(&piece))
        piece_list_add(job->list, piece);
    return true;
}

static bool goes_on_smoothly(const GArray *panels, const Rational *next)
{
    const Rational *last = &g_array_index(panels, Rational, panels->len - 1);
    const Vec2 in = vec2_sub(rational_end(last), last->controls[last->degree - 1].point);
    const Vec2 out = vec2_sub(next->controls[1].point, rational_start(next));
    return vec2_distance(vec2_unit(in), vec2_unit(out)) <= SMOOTH_ANGLE;
}

static bool add_panel(Job *job, const Rational *curve)
{
    const guint n = job->panels->len;
    if (n > 0 && (n == MAX_PANELS || !goes_on_smoothly(job->panels, curve)) && !fit_panels(job))
        return false;
    g_array_append_vals(job->panels, curve, 1);
    return true;
}

/* Specks are left out until they add up to something. */
static bool add_speck(Job *job, const Rational *curve, Box hull)
{
    if (!fit_panels(job))
        return false;
    return box_diagonal(box_add(hull, job->pen)) <= 2 * SPECK_SHARE * job->tolerance ||
           add_piece(job, piece_line(job->pen, rational_end(curve)));
}

static bool add_part(Job *job, const Rational *curve, int depth)
{
    if (_cpml_rational_is_tame(curve))
        return add_panel(job, curve);

    const Box hull = _cpml_rational_hull(curve);
    if (box_diagonal(hull) <= SPECK_SHARE * job->tolerance)
        return add_speck(job, curve, hull);
    if (depth == RATIONAL_MAX_DEPTH)
        return false;

    Rational halves[2];
    _cpml_rational_halve(curve, halves);
    return add_part(job, &halves[0], depth + 1) && add_part(job, &halves[1], depth + 1);
}

static bool add_span(Job *job, const Rational *curve)
{
    const Control *c = curve->controls;

    if (curve->degree == 1 || _cpml_rational_is_straight(curve))
        return add_piece(job, piece_line(c[0].point, rational_end(curve)));
    if (!job->is_exact)
        return add_part(job, curve, 0);
    if (curve->degree == 2)
        return add_piece(job,
                         piece_cubic(cubic_from_quadratic(c[0].point, c[1].point, c[2].point)));
    return add_piece(job, piece_cubic((Cubic){{c[0].point, c[1].point, c[2].point, c[3].point}}));
}

/* Makes the pieces end at the true end, which specks may have left out. */
static bool finish_stretch(Job *job, Vec2 end)
{
    if (!fit_panels(job))
        return false;
    if (job->list->n == job->first) {
        piece_list_add(job->list, piece_line(job->pen, end));
        return true;
    }

    Piece *last = &job->list->pieces[job->list->n - 1];
    if (last->kind == PIECE_LINE) {
        last->line.to = end;
    } else {
        last->cubic.p[2] = vec2_add(last->cubic.p[2], vec2_sub(end, last->cubic.p[3]));
        last->cubic.p[3] = end;
    }
    return true;
}

/* Two spans can be apart only if they share no control. Ends that meet but for rounding are made
 * equal, so that a periodic spline closes. */
static bool add_spans(Job *job, const Spline *spline, Vec2 origin, double scale, double noise)
{
    const size_t degree = (size_t)spline->degree;
    size_t previous = 0;
    Vec2 start = {0, 0}, end = {0, 0};

    for (size_t span = degree; span < spline->n; span++) {
        if (!spline_has_span(spline, span))
            continue;
        Rational curve;
        _cpml_spline_span(spline, span, origin, scale, &curve);
        if (previous == 0 ||
            (span - previous > degree && !vec2_equal(rational_start(&curve), end))) {
            if (previous != 0 && !finish_stretch(job, end))
                return false;
            job->first = job->list->n;
            job->pen = start = rational_start(&curve);
        }
        if (!add_span(job, &curve))
            return false;
        previous = span;
        end = rational_end(&curve);
    }
    return finish_stretch(job, vec2_distance(start, end) <= noise ? start : end);
}

/* Exact pieces are found in place, where control points that they take over keep their bits. */
bool _cpml_spline_pieces(const Spline *spline, Box box, double tolerance, size_t max_pieces,
                         PieceList *list)
{
    const bool is_exact = spline->degree == 1 || (spline->degree <= 3 && !spline->is_rational);
    const Vec2 origin = is_exact ? vec2(0, 0) : _cpml_spline_point(spline, -INFINITY);
    const double scale = safe_scale(box_diagonal(box));
    const size_t first = list->n;
    g_autoptr(GArray) panels = g_array_new(FALSE, FALSE, sizeof(Rational));
    Job job = {.is_exact = is_exact,
               .tolerance = tolerance * scale,
               .max_pieces = max_pieces,
               .list = list,
               .panels = panels};

    const double noise = COORDINATE_NOISE * (is_exact ? box_magnitude(box) : box_diagonal(box));
    if (!add_spans(&job, spline, origin, scale, min2(noise, SPECK_SHARE * tolerance) * scale))
        return false;
    for (size_t i = first; i < list->n; i++)
        piece_move_back(&list->pieces[i], origin, scale);
    return true;
}
